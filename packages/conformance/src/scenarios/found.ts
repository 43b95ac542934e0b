// Shrunk from random sequences in which the runtime and Hibernate once disagreed.
import type { Scenario } from '../scenario.ts';
import { add, drop, find, ref, transaction } from '../steps.ts';
import { given } from './define.ts';

const onCarts = given('owning side', 'one-to-many', {
  cart: [{ id: 1 }, { id: 2 }],
  item: [{ id: 11 }],
  cart_none: [{ source_id: 1, target_id: 11 }],
});

export const found: readonly Scenario[] = [
  onCarts(
    'move an element between two one-to-many join tables',
    transaction(
      find('taker', 'Cart', 2),
      find('giver', 'Cart', 1),
      find('item', 'Item', 11),
      drop('giver.onNone', ref('item')),
      add('taker.onNone', ref('item')),
    ),
  ),
];

// Shrunk from random sequences in which the runtime and Hibernate once disagreed.
import type { Scenario } from '../scenario.ts';
import { add, drop, find, ref, remove, set, transaction } from '../steps.ts';
import { given } from './define.ts';

const onCarts = given('owning side', 'one-to-many', {
  cart: [{ id: 1 }, { id: 2 }],
  item: [{ id: 11 }],
  cart_none: [{ source_id: 1, target_id: 11 }],
});
const onTicket = given('orphans', 'to-one', {
  passport: [{ id: 1 }],
  citizen: [{ id: 11, orphan_id: 1 }],
  ticket: [{ id: 21, holder_id: 11 }],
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
  onTicket(
    'a reference to a one-to-one orphan is cleared in the same flush',
    transaction(
      find('ticket', 'Ticket', 21),
      find('citizen', 'Citizen', 11),
      set('citizen.onOrphan.onOrphan', null),
      set('citizen.onOrphan', null),
      set('ticket.holder', null),
      remove('citizen'),
    ),
  ),
];

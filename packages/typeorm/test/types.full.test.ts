import path from 'node:path';
import { createScratch, loadModel, typecheck } from '@jpa-bridge/test-support';
import { expect, test } from 'vitest';
import { writeTypeOrm } from '../src/write/index.ts';

const content = `
import { createEntityManager } from '@jpa-bridge/typeorm';
import { DataSource } from 'typeorm';
import { entities, Product, Shop } from './index.js';

const jpa = createEntityManager(new DataSource({ type: 'postgres', entities }));
export const prices: (string | null)[] = await jpa.transaction(async (em) => {
  const [shop] = await em.query(Shop, (manager) => manager.findBy(Shop, { name: 'corner' }));
  // @ts-expect-error The enum has no such constant.
  em.create(Product, { size: 'HUGE' });
  // @ts-expect-error The entity has no such attribute.
  await em.load(shop, 'price');
  // @ts-expect-error It may be null.
  (await em.find(Shop, '1')).name;
  return (await em.load(shop, 'products')).map(({ price }) => price);
});
`;

test('the entity manager knows the types of the entities', async () => {
  const scratch = await createScratch('typeorm-types');
  try {
    const { value: files } = await writeTypeOrm(await loadModel(path.join(import.meta.dirname, 'fixtures/shop')));
    await scratch.write('shop', [...files, { path: 'use.ts', content }]);
    expect(await typecheck(scratch)).toEqual([]);
  } finally {
    await scratch.remove();
  }
});

import path from 'node:path';
import { type Dialect, writeSql } from '@jpa-bridge/core';
import { createDatabase, createScratch, loadModel } from '@jpa-bridge/test-support';
import { In, LessThan, OptimisticLockVersionMismatchError } from 'typeorm';
import { afterAll, describe, expect, test } from 'vitest';
import { connect, generate } from './harness.ts';

// Its clocks went from 02:00 to 03:00 on 10 March 2024.
process.env.TZ = 'America/New_York';

export async function testPlainEntities(dialect: Dialect) {
  const [database, scratch] = await Promise.all([createDatabase(dialect), createScratch('typeorm-plain')]);
  const model = await loadModel(path.join(import.meta.dirname, 'fixtures/shop'), { dialect });
  await database.query(writeSql(model).value[0].content);
  const { dataSource, writes } = await connect(database, await generate(scratch, 'shop', model));
  afterAll(async () => {
    await dataSource.destroy();
    await Promise.all([database.drop(), scratch.remove()]);
  });

  const { manager } = dataSource;
  const save = (entity: string, values: object): Promise<any> => manager.save(manager.create(entity, values));
  const find = (entity: string, where: object, more = {}): Promise<any> =>
    manager.findOneOrFail(entity, { where, ...more });
  const asText = (column: string) => (dialect === 'mysql' ? `CAST(${column} AS CHAR)` : `(${column})::text`);
  const cells = async (column: string, from: string) =>
    (await database.query(`SELECT ${asText(column)} AS cell FROM ${from} ORDER BY 1`)).map(({ cell }) => cell);
  await save('Grade', { size: 'LARGE' });

  describe(`with only the entities, on ${dialect}`, () => {
    test('takes sequence ids in blocks that Hibernate will not use', async () => {
      const next = dialect === 'mysql' ? 'NEXTVAL(shop_ids)' : "nextval('shop_ids')";
      const drawBlock = async () => {
        const last = Number((await database.query(`SELECT ${next} AS drawn`))[0].drawn);
        return Array.from({ length: 10 }, (_, at) => String(last - at));
      };
      const before = await drawBlock();
      const shops = await manager.save(Array.from({ length: 25 }, () => manager.create('Shop', {})));
      const ids = [...before, ...shops.map(({ id }) => id), ...(await drawBlock())];
      expect(new Set(ids).size).toBe(45);
      expect(Math.max(...shops.map(({ id }) => Number(id)))).toBe(26);
    });

    test('saves and removes a new parent with children whose optional key points at it', async () => {
      const grade = { size: 'LARGE' };
      const shop = await save('Shop', { reviews: [{ grade }, { grade }] });
      const { id } = shop;
      expect(await cells('grade_size', `review WHERE shop_id = ${id}`)).toEqual(['2', '2']);
      await manager.remove(shop);
      expect(await cells('id', `shop WHERE id = ${id}`)).toEqual([]);
    });

    test('keeps every digit, in keys too', async () => {
      const [shop, id] = [await save('Shop', {}), '9007199254740993'];
      await save('Product', { id, shop, price: '123456789012345678901.2345' });
      expect(await cells('id', `product WHERE shop_id = ${shop.id}`)).toEqual([id]);
      expect(await find('Product', { id })).toMatchObject({
        id,
        price: '123456789012345678901.2345',
        doubled: '246913578024691357802.4690',
      });
    });

    test('stores times as given, in an hour that the zone skips, and finds them', async () => {
      const values = {
        listed: '2024-03-10T02:30:00.123456',
        expires: '2024-03-10',
        checked: new Date('2024-03-10T02:30:00.125Z'),
      };
      await save('Product', { id: '1', shop: await save('Shop', {}), ...values });
      expect(await cells('listed', 'product WHERE id = 1')).toEqual(['2024-03-10 02:30:00.123456']);
      expect(await cells('checked', 'product WHERE id = 1')).toEqual([
        expect.stringMatching(/^2024-03-10 02:30:00.1250*$/),
      ]);
      expect(
        await find('Product', { listed: values.listed, checked: LessThan(new Date('2024-03-10T02:31Z')) }),
      ).toMatchObject(values);
    });

    test("leaves the dates of the application's own queries local", async () => {
      const [{ noon }] = await dataSource.query("SELECT TIMESTAMP '2024-01-01 12:00:00' AS noon");
      expect(noon).toEqual(new Date('2024-01-01T17:00Z'));
    });

    test('maps ordinals, converters, large objects and creation times', async () => {
      const values = { size: 'MEDIUM', tags: ['a', 'b'], labels: '["new"]', manual: "it's é" };
      const saved = await save('Product', { id: '2', shop: await save('Shop', {}), ...values });
      expect(await cells('size', 'product WHERE id = 2')).toEqual(['1']);
      expect(await cells('tags', 'product WHERE id = 2')).toEqual(['a,b']);
      expect(
        await cells(dialect === 'mysql' ? 'manual' : "convert_from(lo_get(manual), 'UTF8')", 'product WHERE id = 2'),
      ).toEqual(["it's é"]);
      expect(saved.created).toBeInstanceOf(Date);
      expect(await find('Product', { size: In(['MEDIUM']) })).toMatchObject({ ...values, created: saved.created });
      await expect(save('Product', { id: '3', shop: saved.shop, size: 'HUGE' })).rejects.toThrow(
        'HUGE stands for none of SMALL, MEDIUM, LARGE',
      );
    });

    test('neither deletes nor unlinks a child that someone else added', async () => {
      const { id } = await save('Shop', {});
      const stale = await find('Shop', { id }, { relations: { products: true, reviews: true } });
      await database.query(
        `INSERT INTO product (id, shop_id, created) VALUES (4, ${id}, now()); INSERT INTO review (id, shop_id, grade_size) VALUES (900, ${id}, 2)`,
      );
      await manager.save(Object.assign(stale, { name: 'renamed' }));
      expect(await cells('id', `product WHERE shop_id = ${id}`)).toEqual(['4']);
      expect(await cells('id', `review WHERE shop_id = ${id}`)).toEqual(['900']);
    });

    test('finds an entity whose optional one-to-one over its own key has no target', async () => {
      await save('Maker', { id: '99' });
      expect(await find('Maker', { id: '99' }, { relations: { flagship: true } })).toMatchObject({ flagship: null });
    });

    test('writes no link through the inverse side', async () => {
      const maker = await save('Maker', { id: '1' });
      await save('Shop', { makers: [maker] });
      writes.length = 0;
      await manager.save(Object.assign(maker, { shops: [] }));
      expect(writes).toEqual([]);
    });

    test('writes a key through its own field while the read-only relation is loaded', async () => {
      await Promise.all(['2', '3'].map((id) => save('Maker', { id })));
      const { id } = await save('Review', { makerId: '2', grade: { size: 'LARGE' } });
      const review = await find('Review', { id });
      expect(review.maker.id).toBe('2');
      await manager.save(Object.assign(review, { makerId: '3' }));
      expect(await cells('maker_id', `review WHERE id = ${id}`)).toEqual(['3']);
    });

    test('does not save an initial value over a column that was not selected', async () => {
      const { id, motto } = await save('Shop', {});
      expect(motto).toBe('open');
      await manager.update('Shop', id, { motto: 'closed' });
      await manager.save(Object.assign(await find('Shop', { id }, { select: { id: true } }), { name: 'partial' }));
      expect(await cells('motto', `shop WHERE id = ${id}`)).toEqual(['closed']);
    });

    test('lets one of several writers with the same version win', async () => {
      const { id, version } = await save('Shop', {});
      expect(version).toBe('0');
      const copies = await Promise.all([1, 2, 3].map(() => find('Shop', { id })));
      const results = await Promise.allSettled(
        copies.map((copy, at) => manager.save(Object.assign(copy, { name: `writer ${at}` }))),
      );
      const refusals = results.flatMap((result) => (result.status === 'rejected' ? [result.reason] : []));
      expect(refusals).toEqual([
        expect.any(OptimisticLockVersionMismatchError),
        expect.any(OptimisticLockVersionMismatchError),
      ]);
      expect(await cells('version', `shop WHERE id = ${id}`)).toEqual(['1']);
    });

    test("with long: 'number', gives numbers and throws rather than round", async () => {
      const numbers = (await connect(database, await generate(scratch, 'numbers', model, { long: 'number' })))
        .dataSource;
      try {
        await database.query('INSERT INTO maker (id) VALUES (7), (8), (9007199254740993)');
        const shops = numbers.getRepository<any>('Shop');
        const shop = await shops.save(shops.create({ makers: [{ id: 7 }] }));
        await shops.save(Object.assign(shop, { makers: [{ id: 8 }] }));
        const found = await shops.findOneOrFail({ where: { id: shop.id }, relations: { makers: true } });
        expect(found).toMatchObject({ id: expect.any(Number), version: 0, makers: [{ id: 8 }] });
        await expect(numbers.manager.find('Maker')).rejects.toThrow('9007199254740993 is past 2^53');
      } finally {
        await numbers.destroy();
      }
    });
  });
}

import path from 'node:path';
import { writeSql } from '@jpa-bridge/core';
import { createDatabase, createScratch, loadModel } from '@jpa-bridge/test-support';
import { DataSource, EntitySchema } from 'typeorm';
import { afterAll, expect, test } from 'vitest';
import { createEntityManager, NotLoadedError, PersistenceError } from '../src/index.ts';
import { connect, generate } from './harness.ts';

const [database, scratch] = await Promise.all([createDatabase(), createScratch('typeorm-manager')]);
afterAll(() => Promise.all([database.drop(), scratch.remove()]));
const shop = await loadModel(path.join(import.meta.dirname, 'fixtures/shop'));

test('shares its transaction with TypeORM, and gives managed entities for its queries', async () => {
  await database.query(writeSql(shop).value[0].content);
  const { dataSource } = await connect(database, await generate(scratch, 'shop', shop));
  try {
    const jpa = createEntityManager(dataSource);
    const id = await jpa.transaction(async (em) => {
      const made = em.create('Shop', { name: 'corner' });
      made.products.push(
        em.create('Product', { id: '1', shop: made, price: '2.5', size: 'LARGE', manual: 'read me', tags: ['new'] }),
      );
      await em.persist(made);
      expect(await em.query('Shop', (manager) => manager.findBy('Shop', { name: 'corner' }))).toSatisfy(
        ([found]) => found === made,
      );
      return made.id;
    });
    expect(await jpa.find('Product', '1')).toMatchObject({ doubled: '5.0000', size: 'LARGE', shop: { id } });
    const detached = await jpa.find('Shop', id);
    expect(() => detached.products).toThrow(NotLoadedError);
  } finally {
    await dataSource.destroy();
  }
});

test('manages hand-written schemas, with their embeddables and lazy relations', async () => {
  const id = { type: Number, primary: true, generated: true } as const;
  const Team = new EntitySchema<any>({
    name: 'Team',
    columns: { id, founded: { type: 'timestamp', createDate: true } },
    relations: { players: { type: 'one-to-many', target: 'Player', inverseSide: 'team', cascade: true } },
  });
  const Name = new EntitySchema<any>({ name: 'Name', columns: { first: { type: String } } });
  const Player = new EntitySchema<any>({
    name: 'Player',
    columns: { id, foot: { type: 'enum', enum: ['left foot', 'right foot'], default: 'right foot' } },
    embeddeds: { name: { schema: Name } },
    relations: { team: { type: 'many-to-one', target: 'Team', inverseSide: 'players', lazy: true } },
  });
  const dataSource = await new DataSource({
    type: 'postgres',
    url: database.url,
    entities: [Team, Player],
    synchronize: true,
  }).initialize();
  try {
    const jpa = createEntityManager(dataSource);
    const team = jpa.create(Team);
    team.players.push(jpa.create(Player, { name: { first: 'Ann' }, team }));
    await jpa.transaction((em) => em.persist(team));
    expect(await database.query('SELECT "nameFirst", foot, "teamId" FROM player')).toEqual([
      { nameFirst: 'Ann', foot: 'right foot', teamId: team.id },
    ]);
    await jpa.transaction(async (em) => {
      const found = await em.find(Team, team.id);
      const [player] = await em.load(found, 'players');
      expect(await player.team).toMatchObject({ id: team.id });
      await em.remove(found);
    });
    expect(await database.query('SELECT id FROM player')).toEqual([]);
  } finally {
    await dataSource.destroy();
  }
});

test('refuses a data source that is not initialised', () => {
  expect(() => createEntityManager(new DataSource({ type: 'postgres' }))).toThrow(PersistenceError);
});

import { writeSql } from '@jpa-bridge/core';
import { createDatabase, createScratch } from '@jpa-bridge/test-support';
import { afterAll, expect, test } from 'vitest';
import { managerFor } from './support/managed.ts';
import { fixtureModel } from './support/models.ts';
import { plainProject } from './support/plain.ts';

const model = await fixtureModel('legacy', { dialect: 'mysql' });
const scratch = await createScratch('prisma-values');
const database = await createDatabase('mysql');
await database.query(writeSql(model).value[0]!.content);
const project = await plainProject(model, scratch, 'legacy');
const prisma = await project.connect(database);

afterAll(async () => {
  await prisma.$disconnect();
  await Promise.all([scratch.remove(), database.drop()]);
});

test('entities hold Java values over columns of other types, and a query finds them by a binary key', async () => {
  const em = managerFor(prisma, project.text);
  const values = { letter: 'é', shown: true, weight: 0.1, size: 'a b' };
  const badge = em.create('Badge', values);
  await em.transaction(() => em.persist(badge));
  expect(await database.query('SELECT HEX(LEFT(id, 16)) AS id, letter, shown, size FROM Badge')).toEqual([
    { id: badge.id.replaceAll('-', '').toUpperCase(), letter: 233, shown: 1, size: 'a b' },
  ]);
  expect(await em.query('Badge', (tx) => tx.badge.findMany())).toEqual([{ id: badge.id, ...values }]);
});

test('the plain client gets back a row whose generated UUID the column pads', async () => {
  expect((await prisma.badge.create({ data: {} })).id).toHaveLength(255);
});

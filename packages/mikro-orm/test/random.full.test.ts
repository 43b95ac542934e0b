import { writeSql } from '@jpa-bridge/core';
import { emptyDatabase } from '@jpa-bridge/jpa-oracle';
import { createDatabase, createScratch, randomModels, typecheck } from '@jpa-bridge/test-support';
import { afterAll, expect, test } from 'vitest';
import { listed, roundTripDifferences, start } from './harness.ts';
import { writeAndReadBack } from './object-graph.ts';

const scratch = await createScratch('mikro-orm');
const databases = { postgresql: await createDatabase('postgresql'), mysql: await createDatabase('mysql') };
afterAll(() => Promise.all([scratch.remove(), databases.postgresql.drop(), databases.mysql.drop()]));

const models = await randomModels({ count: Number(process.env.RANDOM_MODELS ?? 60) });

test.each(models)('random model $seed reads back, and stores a graph', async ({ seed, model }) => {
  const database = databases[model.settings.dialect];
  await emptyDatabase(database);
  await database.query(writeSql(model).value[0]?.content ?? '');
  const started = await start(scratch, `random-${seed}`, model, database.url);
  try {
    expect(...listed(roundTripDifferences(model, started.orm))).toEqual([]);
    await writeAndReadBack(started, model);
  } finally {
    await started.orm.close();
  }
});

test('the random models compile', async () => {
  expect(...listed(await typecheck(scratch))).toEqual([]);
});

import { execFile } from 'node:child_process';
import path from 'node:path';
import { promisify } from 'node:util';
import { createDatabase } from '@jpa-bridge/test-support';
import { afterAll, expect, test } from 'vitest';
import { defineConformanceTests, differencesOf, type KnownDifferences, runConformance } from '../src/index.ts';
import { authorDriver as driver, differences, filter, passing } from './author-driver.ts';

const database = await createDatabase();
afterAll(() => database.drop());

const leftOver = () => database.query(`SELECT relname FROM pg_class WHERE relnamespace = 'public'::regnamespace`);

/** The message of each declared test that fails. */
async function failures(knownDifferences: KnownDifferences) {
  const declared = new Map<string, () => Promise<void>>();
  defineConformanceTests((name, body) => declared.set(name, body), {
    driver,
    database: () => database,
    filter,
    knownDifferences,
  });
  const messages = {};
  for (const [name, body] of declared) await body().catch((error) => (messages[name] = error.message));
  return messages;
}

test('a run tells errors, observations and rows apart, and leaves the database empty', async () => {
  const results = await runConformance({ driver, database, filter });
  expect(differencesOf(results)).toEqual(differences);
  expect(results.filter((result) => result.differences.length === 0).map(({ scenario }) => scenario.name)).toEqual(
    passing,
  );
  expect(await leftOver()).toEqual([]);
});

test('a driver that cannot start ends the run, and the tables go', async () => {
  const broken = { open: () => Promise.reject(new Error('no such ORM')) };
  await expect(runConformance({ driver: broken, database })).rejects.toThrow('no such ORM');
  expect(await leftOver()).toEqual([]);
});

test('a known difference must occur exactly as listed', async () => {
  const { 'lifecycle: persist twice': _, ...rest } = differences;
  expect(
    await failures({
      ...rest,
      'lifecycle: refresh a new entity': ['something else'],
      'lifecycle: remove twice': ['mended'],
    }),
  ).toEqual({
    'lifecycle: persist twice': 'Differs from JPA:\n  duplicate error instead of success',
    'lifecycle: refresh a new entity': expect.stringContaining('But the known difference is:\n  something else'),
    'lifecycle: remove twice': expect.stringContaining('Behaves as JPA does.'),
  });
});

test('a known difference of no scenario is refused', async () => {
  await expect(failures({ 'lifecycle: renamed': [] })).rejects.toThrow('lifecycle: renamed');
});

test('the suite runs under node:test', async () => {
  const file = path.join(import.meta.dirname, 'fixtures/with-node-test.ts');
  const { stdout } = await promisify(execFile)(process.execPath, [
    '--conditions=@jpa-bridge/source',
    '--test-reporter=tap',
    file,
  ]);
  expect(stdout).toMatch(/# pass 8\n# fail 0/);
});

import { isDeepStrictEqual } from 'node:util';
import { expect, test } from 'vitest';
import { scenarios } from '../src/index.ts';
import { compareEffects, expectedEffects, loadRecorded, RULINGS } from '../src/internal.ts';

const models = [...new Set(scenarios.map((scenario) => scenario.model))];
const recorded = new Map(models.flatMap((model) => Object.entries(loadRecorded(model))));

test('each scenario has a name of its own and a recording, and no recording is left over', () => {
  expect([...recorded.keys()].sort()).toEqual(scenarios.map((scenario) => scenario.name).sort());
});

test('scenarios are plain data', () => {
  expect(JSON.parse(JSON.stringify(scenarios))).toStrictEqual(scenarios);
});

test.each(['postgresql', 'mariadb', 'mysql'] as const)(
  'on %s, no scenario expects an error that has no class',
  (dialect) => {
    const unclassified = scenarios.filter(
      (each) => expectedEffects(each, recorded.get(each.name), dialect).error === 'other',
    );
    expect(unclassified.map((scenario) => scenario.name)).toEqual([]);
  },
);

test.each(Object.keys(RULINGS))('the ruling %s tags only scenarios that it changes', (ruling) => {
  const decided = scenarios.filter((scenario) => scenario.ruling === ruling);
  const unchanged = decided.filter((scenario) => {
    const providers = recorded.get(scenario.name);
    return isDeepStrictEqual(expectedEffects(scenario, providers, 'postgresql'), providers?.hibernate);
  });
  expect(decided).not.toEqual([]);
  expect(unchanged.map((scenario) => scenario.name)).toEqual([]);
});

test('only what Hibernate gets wrong is restated', () => {
  const restated = scenarios.filter((scenario) => scenario.restated);
  expect(restated).not.toEqual([]);
  expect(restated.filter(({ name }) => !recorded.get(name)?.asWritten).map(({ name }) => name)).toEqual([]);
});

test('no ruling expects an error where Hibernate succeeds', () => {
  const refused = scenarios.filter((scenario) => {
    const providers = recorded.get(scenario.name);
    return expectedEffects(scenario, providers, 'postgresql').error && !providers?.hibernate.error;
  });
  expect(refused.map((scenario) => scenario.name)).toEqual([]);
});

test('a comparison counts equal rows', () => {
  const row = 'insert rating (stars=5)';
  expect(compareEffects({ observed: [], changes: [row, row] }, { observed: [], changes: [row] })).toEqual([
    `missing: ${row}`,
  ]);
  expect(compareEffects({ observed: [], changes: [row] }, { observed: [], changes: [row, row] })).toEqual([
    `unexpected: ${row}`,
  ]);
});

test('the right error with the wrong rows is a difference', () => {
  const expected = { observed: [], error: 'optimisticLock', changes: [] } as const;
  expect(compareEffects(expected, { ...expected, changes: ['delete a (id=1)'] })).toEqual([
    'unexpected: delete a (id=1)',
  ]);
});

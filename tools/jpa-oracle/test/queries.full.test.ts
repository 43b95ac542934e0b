import type { TestServer } from '@jpa-bridge/test-support';
import { expect, test } from 'vitest';
import { compareQueries } from '../src/random-queries/compare-queries.ts';
import { countBy, describe, endingOf, verdictOn } from '../src/random-queries/summary.ts';
import { drivers } from './managed-drivers.ts';

// docs/conformance.md has the longer run.
const total = Number(process.env.QUERIES ?? 96);
const seeds = Array.from({ length: total }, (_, index) => Number(process.env.FIRST_SEED ?? 0) + index);
// These count a to-one that has no key of its own, which few seeds do.
if (!process.env.FIRST_SEED) seeds.push(803440, 804807, 902846, 904800);
const server = (process.env.QUERY_SERVER ?? 'postgresql') as TestServer;

test(
  `${seeds.length} random queries give what they give on Hibernate`,
  { timeout: 300_000 + total * 200 },
  async () => {
    const comparisons = await compareQueries({ drivers, seeds, server });
    const [verdicts, endings] = [countBy(comparisons, verdictOn), countBy(comparisons, endingOf)];
    console.log({ verdicts, endings, forms: countBy(comparisons, ({ query }) => query.form) });
    expect(comparisons.filter((each) => verdictOn(each) === 'mismatch').map(describe)).toEqual([]);
    // Queries that fail or find nothing would agree without proving much.
    expect(endings.rows).toBeGreaterThan(total * 0.55);
    expect(verdicts.undecided ?? 0).toBeLessThan(total * 0.05);
  },
);

test('a driver that loses the last result is caught', async () => {
  const careless = {
    async open(target) {
      const backend = await drivers.typeorm!.open(target);
      const losing = (context) => ({ ...context, jpql: async (query) => (await context.jpql(query)).slice(0, -1) });
      return { ...backend, transaction: (work) => backend.transaction((context) => work(losing(context))) };
    },
  };
  const comparisons = await compareQueries({ drivers: { careless }, seeds: [0, 2, 4, 6, 8, 10], server });
  const withRows = comparisons.filter((each) => endingOf(each) === 'rows');
  expect(new Set(withRows.map(verdictOn))).toEqual(new Set(['mismatch']));
});

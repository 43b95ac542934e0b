import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { enter, json, shop } from './support.ts';

test('--measure runs each ORM both ways, also on a model for MySQL', async () => {
  enter(shop);
  const { code, services } = await json('compare . --dialect mysql --measure --html report.html');
  const { relations, runs, common } = services[0].measured;
  expect([code, relations, runs.length]).toEqual([0, { exercised: 2, total: 2 }, 6]);
  expect(common).toBeGreaterThan(0);
  for (const { mode, passed, total, statements } of runs) {
    expect(statements).toBeGreaterThanOrEqual(common);
    if (mode === 'managed') expect(passed).toBe(total);
  }
  expect(readFileSync('report.html', 'utf8')).toContain(JSON.stringify(runs));
});

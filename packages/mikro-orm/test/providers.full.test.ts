import { listSchemas, targets } from '@jpa-bridge/jpa-oracle';
import { createScratch, loadModel } from '@jpa-bridge/test-support';
import { afterAll, expect, test } from 'vitest';
import { listed, roundTripDifferences, start } from './harness.ts';

const scratch = await createScratch('mikro-orm');
afterAll(() => scratch.remove());

const cases = (['hibernate5-spring', 'eclipselink', 'openjpa'] as const).flatMap((target) =>
  listSchemas(target).map(({ name, folder }) => ({ target, name, folder })),
);

test.each(cases)('$name under $target reads back the same', async ({ target, name, folder }) => {
  const model = await loadModel(folder, targets[target]);
  const long = target === 'openjpa' ? 'number' : 'bigint';
  const { orm } = await start(scratch, `${target}-${name}`, model, undefined, { long });
  expect(...listed(roundTripDifferences(model, orm))).toEqual([]);
});

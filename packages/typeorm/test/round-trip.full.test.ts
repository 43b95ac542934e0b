import { listSchemas, targetNames, targets } from '@jpa-bridge/jpa-oracle';
import { createScratch, loadModel, randomModels } from '@jpa-bridge/test-support';
import { afterAll, describe, expect, test } from 'vitest';
import { generate, roundTripDifferences } from './harness.ts';

const scratch = await createScratch('typeorm-round-trip');
afterAll(() => scratch.remove());

// Hibernate 7 has tests on its own schemas, and Spring's naming changes only names.
describe.each(targetNames.filter((target) => !/^hibernate(-|$)|spring/.test(target)))('for %s', (target) => {
  test.each(listSchemas(target))('$name reads back the same', async ({ name, folder }) => {
    const model = await loadModel(folder, targets[target]);
    expect(await roundTripDifferences(model, await generate(scratch, `${target}-${name}`, model))).toEqual([]);
  });
});

test.each(await randomModels({ count: 60, seed: 100 }))(
  'random model $seed reads back the same',
  async ({ seed, model }) => {
    expect(await roundTripDifferences(model, await generate(scratch, `random${seed}`, model))).toEqual([]);
  },
);

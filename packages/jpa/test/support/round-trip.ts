import { diffModels, formatDifference } from '@jpa-bridge/core';
import { listSchemas, targets } from '@jpa-bridge/jpa-oracle';
import { createScratch, loadModel, modelArbitrary } from '@jpa-bridge/test-support';
import * as fc from 'fast-check';
import { afterAll, describe, expect, test } from 'vitest';
import { writeJava, writeOrmXml } from '../../src/index.ts';

const WRITERS = [
  ['Java', writeJava],
  ['orm.xml', writeOrmXml],
] as const;

/** Each oracle model that the target's provider accepts, and random ones, must come back the same with no flags. */
export async function defineRoundTrips(options: { targets: string[]; every?: number; random: number }) {
  const scratch = await createScratch('jpa-round-trip');
  afterAll(() => scratch.remove());
  let folders = 0;

  async function expectRoundTrip(model, write) {
    const { value, diagnostics } = write(model);
    const back = await loadModel(await scratch.write(String(folders++), value));
    expect(diffModels(model, back).map(formatDifference)).toEqual([]);
    expect(diagnostics.filter(({ code }) => !['jpa-needs-code', 'orm-xml-extension'].includes(code))).toEqual([]);
  }

  describe.each(options.targets)('under %s', (target) => {
    const schemas = listSchemas(target).filter((_, position) => position % (options.every ?? 1) === 0);
    test.each(schemas)('$name', async ({ folder }) => {
      const model = await loadModel(folder, targets[target]);
      for (const [, write] of WRITERS) await expectRoundTrip(model, write);
    });
  });

  test.each(WRITERS)('random models through %s', async (name, write) => {
    const property = fc.property(modelArbitrary(), (model) => expectRoundTrip(model, write));
    await fc.assert(property, { seed: name.length, numRuns: options.random });
  });
}

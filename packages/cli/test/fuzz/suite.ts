import { randomModels } from '@jpa-bridge/test-support';
import { expect, test } from 'vitest';
import { targets, trial } from './targets.ts';

/** Damages each stored form that many times. `FUZZ_SEED` starts at other seeds. */
export async function testDamagedInput(count: number) {
  const models = await randomModels({ count: Math.min(count, 30) });
  const first = Number(process.env.FUZZ_SEED ?? 1);

  test.each(Object.keys(targets))('damaged %s crashes no reader, writer, diff or comparison', async (target) => {
    const trials = [];
    for (let seed = first; seed < first + count; seed++) {
      trials.push(await trial(target as keyof typeof targets, models[seed % models.length]!.model, seed));
    }
    expect(trials.flatMap(({ crashes }) => crashes)).toEqual([]);
    expect(trials.filter(({ wasRead }) => wasRead).length).toBeGreaterThan(count / 5);
  });
}

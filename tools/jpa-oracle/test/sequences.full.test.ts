import { expect, test } from 'vitest';
import { compareSequences } from '../src/random/compare-sequences.ts';
import { drivers } from './managed-drivers.ts';

// The longer run: SEQUENCE_MODELS=40 SEQUENCES_PER_MODEL=50, and FIRST_SEED to try other models.
const models = Number(process.env.SEQUENCE_MODELS ?? 4);
const sequencesPerModel = Number(process.env.SEQUENCES_PER_MODEL ?? 15);
const seeds = Array.from({ length: models }, (_, index) => Number(process.env.FIRST_SEED ?? 1) + index);

test(
  `${models * sequencesPerModel} random sequences end as they do on Hibernate`,
  { timeout: models * 120_000 },
  async () => {
    const { played, mismatches } = await compareSequences({ drivers, seeds, sequencesPerModel });
    expect(mismatches).toEqual([]);
    // Sequences that break off or write nothing would agree without proving anything.
    expect(played.filter(({ error }) => error === 'other').length).toBeLessThan(played.length / 50);
    expect(played.filter(({ changes }) => changes.length > 0).length).toBeGreaterThan(played.length / 2);
  },
);

test('a driver that ignores remove is caught, and the sequence is shrunk to that', async () => {
  const careless = {
    async open(target) {
      const backend = await drivers.typeorm!.open(target);
      return { ...backend, transaction: (work) => backend.transaction((context) => work({ ...context, remove() {} })) };
    },
  };
  const { mismatches } = await compareSequences({ drivers: { careless }, seeds: [1], sequencesPerModel: 4 });
  expect(mismatches[0]?.steps.at(-1)).toMatchObject({ steps: [{ kind: 'find' }, { kind: 'remove' }] });
});

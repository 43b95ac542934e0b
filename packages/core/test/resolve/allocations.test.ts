import { readFileSync } from 'node:fs';
import path from 'node:path';
import { listModels } from '@jpa-bridge/jpa-oracle';
import { loadModel, repositoryRoot } from '@jpa-bridge/test-support';
import { expect, test } from 'vitest';

const recorded = JSON.parse(
  readFileSync(path.join(repositoryRoot, 'tools/jpa-oracle/recordings/allocations.json'), 'utf8'),
);
const folders = new Map(listModels().map(({ name, folder }) => [name, folder]));
const cases = Object.entries(recorded).flatMap(([provider, subjects]) =>
  Object.entries(subjects)
    .filter(([, starts]) => !starts.refused)
    .map(([subject, starts]) => ({ provider, subject, starts })),
);

/** What the next draw gives, from what the provider left in the generator that the model names. */
function nextDrawn(generation, stored) {
  if (generation.kind === 'sequence') {
    const last = stored.find((line) => line.startsWith(`${generation.sequence} `));
    return Number(last.split(' ')[1]) + generation.allocationSize;
  }
  const { table, key, valueColumn } = generation;
  const row = stored.find(
    (line) => line.startsWith(`${table} `) && new RegExp(`\\b${key.column}:${key.value}\\b`).test(line),
  );
  return Number(new RegExp(`\\b${valueColumn}:(\\d+)`).exec(row)[1]);
}

const firstId = (value, { drawn, allocationSize }) =>
  value + { first: 0, beforeFirst: 1, last: 1 - allocationSize, beforeLast: 2 - allocationSize }[drawn];

test.each(cases)(
  '$provider goes on from a stored value as the model says: $subject',
  async ({ provider, subject, starts }) => {
    const [name, entity] = subject.split('/');
    const model = await loadModel(folders.get(name), { provider, naming: 'jpa', dialect: 'postgresql' });
    const { generated } = model.entities.find((candidate) => candidate.name === entity).attributes[0];
    const predicted = starts.slice(0, -1).map(({ stored }) => String(firstId(nextDrawn(generated, stored), generated)));
    expect(predicted).toEqual(starts.slice(1).map(({ ids }) => ids[0]));
  },
);

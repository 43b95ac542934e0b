import { listSchemas, targets } from '@jpa-bridge/jpa-oracle';
import { loadModel, randomModels } from '@jpa-bridge/test-support';
import { expect, test } from 'vitest';
import {
  diffModels,
  formatDifference,
  liftLayout,
  lowerModel,
  scriptClassName,
  scriptFieldName,
} from '../src/internal.ts';

const names = { name: 'Test', className: scriptClassName, fieldName: scriptFieldName };
const native = { embeddables: true, baseClasses: true, singleTableInheritance: true, formulas: true, pivots: true };
const none = Object.fromEntries(Object.keys(native).map((feature) => [feature, false]));

// Between them these take each feature both ways.
const FEATURES = {
  rich: {
    ...names,
    ...native,
    sharedTables: true,
    sharedColumns: false,
    keyScalars: 'primary',
    pairedRelations: false,
    uniqueKeyReferences: 'any',
  },
  keyless: {
    ...names,
    ...native,
    sharedTables: false,
    sharedColumns: true,
    keyScalars: 'never',
    pairedRelations: false,
    uniqueKeyReferences: 'none',
  },
  flat: {
    ...names,
    ...none,
    sharedTables: false,
    sharedColumns: false,
    keyScalars: 'always',
    pairedRelations: true,
    uniqueKeyReferences: 'single',
    rejectsNullKeys: true,
  },
};

function lossesOf(model) {
  return Object.entries(FEATURES).flatMap(([name, features]) => {
    const lifted = liftLayout(lowerModel(model, features).value, features);
    const lines = [
      ...lifted.diagnostics.map(({ subject, message }) => `${subject} ${message}`),
      ...diffModels(model, lifted.value).map(formatDifference),
    ];
    return lines.map((line) => `${name}: ${line}`);
  });
}

test.each(['hibernate', 'hibernate-mysql', 'eclipselink', 'openjpa'])(
  'lifting undoes lowering on the %s models',
  async (target) => {
    const losses = [];
    for (const { name, folder } of listSchemas(target)) {
      losses.push(...lossesOf(await loadModel(folder, targets[target])).map((line) => `${name}, ${line}`));
    }
    expect(losses).toEqual([]);
  },
);

test('lifting undoes lowering on random models', async () => {
  const models = await randomModels({ count: Number(process.env.RANDOM_MODELS ?? 150) });
  expect(models.flatMap(({ seed, model }) => lossesOf(model).map((line) => `seed ${seed}, ${line}`))).toEqual([]);
});

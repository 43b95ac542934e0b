import { DIALECTS } from '@jpa-bridge/core/internal';
import { randomModels } from '@jpa-bridge/test-support';
import { describe } from 'vitest';
import { defineDatabaseTests } from './support/database-tests.ts';
import { withDdl } from './support/models.ts';

describe.each(DIALECTS)('random models on %s', async (dialect) => {
  const models = await randomModels({ count: 60, settings: { dialect } });
  await defineDatabaseTests(
    dialect,
    models.map(({ seed, model }) => withDdl(`seed-${seed}`, model)),
  );
});

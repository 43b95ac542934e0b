import path from 'node:path';
import { listSchemas, type Target, targets } from '@jpa-bridge/jpa-oracle';
import { loadModel } from '@jpa-bridge/test-support';

export function fixtureModel(name: string, settings = {}) {
  return loadModel(path.join(import.meta.dirname, '../fixtures', name), {
    provider: 'hibernate',
    naming: 'jpa',
    dialect: 'postgresql',
    ...settings,
  });
}

/** The models that a provider accepts, with the statements that Hibernate made their tables with. */
export async function oracleModels(target: Target) {
  const models = [];
  for (const { name, folder, schema } of listSchemas(target)) {
    models.push({ name, ddl: schema.ddl?.join(';\n'), model: await loadModel(folder, targets[target]) });
  }
  return models;
}

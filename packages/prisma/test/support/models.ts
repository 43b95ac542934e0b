import path from 'node:path';
import { type Model, writeSql } from '@jpa-bridge/core';
import { listSchemas, type Target, targets } from '@jpa-bridge/jpa-oracle';
import { loadModel, repositoryRoot } from '@jpa-bridge/test-support';

export function fixtureModel(name: string, settings = {}) {
  return loadModel(path.join(import.meta.dirname, '../fixtures', name), {
    provider: 'hibernate',
    naming: 'jpa',
    dialect: 'postgresql',
    ...settings,
  });
}

/** With our own statements for its tables. */
export function withDdl(name: string, model: Model) {
  return { name, model, ddl: writeSql(model).value[0]!.content };
}

export async function example(settings = {}) {
  return withDdl('example', await loadModel(path.join(repositoryRoot, 'docs/examples/magazine'), settings));
}

/** The models that a provider accepts, with the statements that Hibernate made their tables with. */
export async function oracleModels(target: Target) {
  const models = [];
  for (const { name, folder, schema } of listSchemas(target)) {
    models.push({ name, ddl: schema.ddl?.join(';\n'), model: await loadModel(folder, targets[target]) });
  }
  return models;
}

import { readFileSync } from 'node:fs';
import {
  callbackFiles,
  formatWith,
  type GeneratedFile,
  lowerModel,
  type Model,
  type Outcome,
  rulesOfManager,
  SharedSupport,
  standardSchemaFiles,
  withImportExtension,
  type WriteOptions,
} from '@jpa-bridge/core/internal';
import { features } from '../features.ts';
import { GENERATED_TYPES } from './callbacks.ts';
import { companionFiles } from './companions.ts';
import { costsOf } from './costs.ts';
import { externalFile, externalOf } from './external.ts';
import { migrationCostsOf } from './migration-costs.ts';
import { printSchema } from './printer.ts';
import { buildSchema } from './schema.ts';

export { writePrismaRepositories } from './repositories.ts';

/**
 * Writes a Prisma 7 schema over the model's tables, as `schema.prisma`. Beside it come a client extension, enum
 * values, converter scaffolds and the list of external tables, each only if the model needs it. Prisma itself is not loaded.
 */
export async function writePrisma(model: Model, options: WriteOptions = {}): Promise<Outcome<GeneratedFile[]>> {
  const { value: layout, diagnostics } = lowerModel(model, features);
  const schema = buildSchema(layout, model);
  const external = externalOf(schema, model);
  const companions = [
    ...companionFiles(layout, schema, standardSchemaFiles(model, new SharedSupport(readFileSync), '')),
    ...externalFile(external),
    ...callbackFiles(model, layout, GENERATED_TYPES),
  ];
  const output =
    companions.length > 0 ? await formatWith(() => import('@jpa-bridge/loader/format'), companions) : undefined;
  return {
    value: [
      { path: 'schema.prisma', content: printSchema(schema, options) },
      ...withImportExtension(output?.value ?? [], options.importExtension),
    ],
    diagnostics: [
      ...diagnostics,
      ...rulesOfManager(model, features.name, new Set()),
      ...costsOf(layout, schema, options),
      ...migrationCostsOf(layout, model, schema, external),
      ...(output?.diagnostics ?? []),
    ],
  };
}

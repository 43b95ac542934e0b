import { type GeneratedFile, type Model, type Outcome, type WriteOptions, writeJson, writeSql } from '@jpa-bridge/core';
import type { OutputFormat } from '../formats.ts';
import type { Sharing } from './plan.ts';

type Written = Outcome<readonly GeneratedFile[]>;
type Writer = (model: Model, options: WriteOptions) => Written | Promise<Written>;

/** Each adapter is loaded when its format is asked for. */
export const writers: Readonly<Record<OutputFormat, Writer>> = {
  typeorm: async (model, options) => (await import('@jpa-bridge/typeorm/write')).writeTypeOrm(model, options),
  'mikro-orm': async (model, options) => (await import('@jpa-bridge/mikro-orm/write')).writeMikroOrm(model, options),
  prisma: async (model, options) => (await import('@jpa-bridge/prisma/write')).writePrisma(model, options),
  java: async (model) => (await import('@jpa-bridge/jpa')).writeJava(model),
  'orm-xml': async (model) => (await import('@jpa-bridge/jpa')).writeOrmXml(model),
  json: (model) => writeJson(model),
  sql: (model) => writeSql(model),
};

/** The files of a format that the user writes in too. */
export async function sharedFiles(format: OutputFormat): Promise<ReadonlyMap<string, Sharing> | undefined> {
  if (format !== 'prisma') return undefined;
  return new Map([['schema.prisma', (await import('@jpa-bridge/prisma/internal')).sharedSchema]]);
}

import { execFile } from 'node:child_process';
import { existsSync } from 'node:fs';
import { readFile, writeFile } from 'node:fs/promises';
import { createRequire } from 'node:module';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { promisify } from 'node:util';
import type { TestDatabase } from '@jpa-bridge/test-support';
import type { MikroORM } from '@mikro-orm/core';
import type { DataSource } from 'typeorm';

// Each ORM is started on generated code the way its own manual says, with no help from us.

export type Orm = 'typeorm' | 'mikro-orm' | 'prisma';

export type Server = Pick<TestDatabase, 'dialect' | 'server' | 'url' | 'connection'>;

/** A client whose types exist only once it is generated. */
export type PrismaClient = Record<string, any>;

/** Generated code and the tests' helpers have no types that this program could know. */
export const load = (folder: string, file: string): Promise<any> => import(pathToFileURL(path.join(folder, file)).href);

export async function openTypeOrm(folder: string, { server, url }: Server): Promise<DataSource> {
  const [{ DataSource }, { entities }] = await Promise.all([import('typeorm'), load(folder, 'index.ts')]);
  const type = ({ postgresql: 'postgres', mysql: 'mariadb', mariadb: 'mariadb', mysql8: 'mysql' } as const)[server];
  // The database is left as it was found.
  return new DataSource({ type, url, entities, installExtensions: false }).initialize();
}

export async function openMikroOrm(folder: string, { dialect, server, url }: Server): Promise<MikroORM> {
  const { entities, existingSchema } = await load(folder, 'index.ts');
  const options = { entities, extensions: [existingSchema], clientUrl: url };
  if (server === 'mysql8') return (await import('@mikro-orm/mysql')).MikroORM.init(options);
  if (dialect !== 'postgresql') return (await import('@mikro-orm/mariadb')).MikroORM.init(options);
  return (await import('@mikro-orm/postgresql')).MikroORM.init(options);
}

/** Runs `prisma generate`, which validates the schema first. */
export async function generatePrismaClient(folder: string): Promise<void> {
  const schema = await readFile(path.join(folder, 'schema.prisma'), 'utf8');
  // The generator `jpa-bridge-prisma` is run from its sources, since nothing has been built.
  const source = path.join(import.meta.dirname, '../../../packages/prisma/src/generator/bin.ts');
  const command = `node --conditions=@jpa-bridge/source ${source}`;
  await writeFile(path.join(folder, 'schema.prisma'), schema.replace('"jpa-bridge-prisma"', JSON.stringify(command)));
  const prisma = createRequire(import.meta.url).resolve('prisma/build/index.js');
  // With any existing file named as its schema engine, the command does not try to download one.
  const env = { ...process.env, CHECKPOINT_DISABLE: '1', PRISMA_SCHEMA_ENGINE_BINARY: process.execPath };
  await promisify(execFile)(process.execPath, [prisma, 'generate', '--no-hints', '--schema', 'schema.prisma'], {
    cwd: folder,
    env,
  });
}

export async function openPrisma(folder: string, { dialect, url, connection }: Server): Promise<PrismaClient> {
  const { PrismaClient } = await load(folder, 'generated/prisma/client.ts');
  const adapter =
    dialect !== 'postgresql'
      ? new (await import('@prisma/adapter-mariadb')).PrismaMariaDb(connection)
      : new (await import('@prisma/adapter-pg')).PrismaPg({ connectionString: url, options: '-c TimeZone=UTC' });
  const client = new PrismaClient({ adapter, errorFormat: 'minimal' });
  return existsSync(path.join(folder, 'extension.ts'))
    ? client.$extends((await load(folder, 'extension.ts')).jpa)
    : client;
}

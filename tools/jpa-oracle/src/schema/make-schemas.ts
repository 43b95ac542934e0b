import { readdir, readFile } from 'node:fs/promises';
import path from 'node:path';
import { createDatabase, type TestDatabase } from '@jpa-bridge/test-support';
import { JavaError, startJvm, type Jvm } from '../jvm.ts';
import { targets, type Target } from '../targets.ts';
import type { Recording } from './models.ts';
import { emptyDatabase, readCatalogue } from './read-catalogue.ts';

/**
 * Compiles each folder of Java sources, lets a real provider make its schema, and reads that back.
 * A folder that does not compile is refused with javac's errors. Needs a JDK and Maven, and starts
 * a JVM, so pass all folders in one call.
 */
export async function makeSchemas(folders: readonly string[], target: Target = 'hibernate'): Promise<Recording[]> {
  const jvm = await startJvm(targets[target].provider);
  try {
    return await makeSchemasOn(jvm, folders, target);
  } finally {
    await jvm.stop();
  }
}

export async function makeSchemasOn(jvm: Jvm, folders: readonly string[], target: Target): Promise<Recording[]> {
  const { provider, naming, dialect } = targets[target];
  const keepsDdl = provider === 'hibernate' && naming === 'jpa';
  const database = await createDatabase(dialect);
  const recordings: Recording[] = [];
  try {
    for (const folder of folders) {
      if (provider === 'eclipselink' || provider === 'openjpa') await createNamedSchemas(database, folder);
      const ddl = await jvm.open({ folder, url: database.url, naming, createSchema: true }).catch(asRefusal);
      await jvm.request('close');
      recordings.push('refused' in ddl ? ddl : { ...(await readCatalogue(database)), ...(keepsDdl && { ddl }) });
      await emptyDatabase(database);
    }
    return recordings;
  } finally {
    await database.drop();
  }
}

/** The statements that make Hibernate's schema for a folder. `jvm` must be Hibernate's. */
export async function hibernateDdl(jvm: Jvm, folder: string, dialect: TestDatabase['dialect']): Promise<string[]> {
  const database = await createDatabase(dialect);
  try {
    return await jvm.open({ folder, url: database.url, createSchema: true });
  } finally {
    await jvm.request('close');
    await database.drop();
  }
}

/** Hibernate makes the schemas that a model names. The other providers expect to find them. */
async function createNamedSchemas(database: TestDatabase, folder: string): Promise<void> {
  const files = (await readdir(folder, { recursive: true })).filter((file) => /\.(java|xml)$/.test(file));
  for (const file of files) {
    const text = await readFile(path.join(folder, file), 'utf8');
    for (const [, name] of text.matchAll(/(?:\bschema\s*=\s*"|<schema>)(\w+)/g)) {
      await database.query(`CREATE SCHEMA IF NOT EXISTS ${name}`);
    }
  }
}

function asRefusal(error: unknown): { refused: string } {
  if (error instanceof JavaError) return { refused: error.message };
  throw error;
}

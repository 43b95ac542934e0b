import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { normalizeDefault } from '@jpa-bridge/core/internal';
import { emptyDatabase, readCatalogue } from '@jpa-bridge/jpa-oracle';
import type { TestDatabase } from '@jpa-bridge/test-support';
import { PrismaPg } from '@prisma/adapter-pg';
import * as glue from '@prisma/schema-engine-wasm/schema_engine_bg';

const require = createRequire(import.meta.url);
const { bindMigrationAwareSqlAdapterFactory } = createRequire(require.resolve('@prisma/adapter-pg'))(
  '@prisma/driver-adapter-utils',
);

// The package's own entry needs a bundler to load its WebAssembly.
const binary = path.join(path.dirname(require.resolve('@prisma/schema-engine-wasm')), 'schema_engine_bg.wasm');
const instance = new WebAssembly.Instance(new WebAssembly.Module(readFileSync(binary)), {
  './schema_engine_bg.js': glue,
});
glue.__wbg_set_wasm(instance.exports);
instance.exports.__wbindgen_start();

/** The SQL with which Prisma Migrate would create a PostgreSQL schema. The engine connects, but changes nothing. */
export async function prismaDdl(texts: readonly string[], database: TestDatabase): Promise<string> {
  const files = texts.map((content, at) => ({ path: `${at}.prisma`, content }));
  const factory = new PrismaPg({ connectionString: database.url, allowExitOnIdle: true, idleTimeoutMillis: 1 });
  const options = { datamodels: files.map((file) => [file.path, file.content]) };
  const engine = await glue.SchemaEngine.new(options, () => {}, bindMigrationAwareSqlAdapterFactory(factory));
  const { stdout } = await engine.diff({
    from: { tag: 'empty' },
    to: { tag: 'schemaDatamodel', files },
    script: true,
    exitCode: null,
    filters: { externalTables: [], externalEnums: [] },
  });
  engine.free();
  return stdout;
}

/** One line for each thing that the SQL creates. Constraints go without their names, which each tool makes up. */
export async function createdBy(sql: string, database: TestDatabase): Promise<string[]> {
  await emptyDatabase(database);
  await database.query(sql);
  const { tables } = await readCatalogue(database);
  return tables.flatMap(({ schema, name, columns, primaryKey, uniqueKeys, indexes, foreignKeys }) =>
    [
      ...columns.map((each) => `column ${each.name} ${each.type}${each.identity ? ' identity' : ''}`),
      ...columns.filter((each) => !each.nullable).map((each) => `required ${each.name}`),
      ...columns
        .filter((each) => each.default && !each.identity)
        .map((each) => `default ${each.name} ${normalizeDefault(each.default, 'postgresql')}`),
      ...(primaryKey.length > 0 ? [`key ${primaryKey.join()}`] : []),
      ...uniqueKeys.map((each) => `unique ${each.columns.join()}`),
      ...indexes.map((each) => `index ${each.columns.join()} ${each.descending?.join() ?? ''}`),
      ...foreignKeys.map(
        (each) =>
          `foreignKey ${pairs(each.columns, each.referencedColumns)} ${each.referencedTable} ${each.onDelete ?? ''}`,
      ),
    ].map((line) => `${schema ? `${schema}.` : ''}${name}: ${line.trim()}`),
  );
}

/** A foreign key is the same in any order of its pairs. */
export function pairs(columns: readonly string[], referenced: readonly string[]): string {
  return columns
    .map((name, at) => `${name}>${referenced[at]}`)
    .sort((a, b) => a.localeCompare(b))
    .join();
}

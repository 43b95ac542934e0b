// What `prisma db pull` does, on the WebAssembly build of its engine: the native one is not in any npm package.
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { PrismaPg } from '@prisma/adapter-pg';
import pg from 'pg';

const [connectionString, folder = ''] = process.argv.slice(2);
const require = createRequire(import.meta.url);
const { bindMigrationAwareSqlAdapterFactory, ColumnTypeEnum } = createRequire(require.resolve('@prisma/adapter-pg'))(
  '@prisma/driver-adapter-utils',
);

// The package's own entry needs a bundler to load its WebAssembly.
const glue = require('@prisma/schema-engine-wasm/schema_engine_bg');
const binary = path.join(path.dirname(require.resolve('@prisma/schema-engine-wasm')), 'schema_engine_bg.wasm');
const { instance } = await WebAssembly.instantiate(readFileSync(binary), { './schema_engine_bg.js': glue });
glue.__wbg_set_wasm(instance.exports);
(instance.exports['__wbindgen_start'] as () => void)();
Object.assign(globalThis, { PRISMA_WASM_PANIC_REGISTRY: { set_message: console.error } });

// The driver adapter refuses the catalogue's type "char". It is shown text there, and its answer is corrected.
const pool = new pg.Pool({ connectionString });
const factory = new PrismaPg(pool);
const queryable = Object.getPrototypeOf(Object.getPrototypeOf(await factory.connect()));
const { performIO, queryRaw } = queryable;
const characters = new WeakMap<object, number[]>();
const { CHAR, TEXT } = pg.types.builtins;
queryable.performIO = async function (query: object) {
  const result: pg.QueryResult = await performIO.call(this, query);
  const found = result.fields.filter(({ dataTypeID }) => dataTypeID === (CHAR as number));
  for (const field of found) field.dataTypeID = TEXT;
  characters.set(
    query,
    found.map((field) => result.fields.indexOf(field)),
  );
  return result;
};
queryable.queryRaw = async function (query: object) {
  const result = await queryRaw.call(this, query);
  for (const at of characters.get(query) ?? []) result.columnTypes[at] = ColumnTypeEnum.Character;
  return result;
};

const content = 'datasource db {\n  provider = "postgresql"\n}\n';
const engine = await glue.SchemaEngine.new(
  { datamodels: [['schema.prisma', content]] },
  () => {},
  bindMigrationAwareSqlAdapterFactory(factory),
);
const { schema } = await engine.introspect({
  schema: { files: [{ path: 'schema.prisma', content }] },
  baseDirectoryPath: '.',
  viewsDirectoryPath: 'views',
  force: false,
  compositeTypeDepth: 0,
  namespaces: null,
});
const pulled: string = schema.files[0].content;
await pool.end();
if (!pulled.includes('model ')) throw new Error('Prisma found no table');
mkdirSync(folder, { recursive: true });
writeFileSync(path.join(folder, 'schema.prisma'), pulled);

// What `prisma db pull` does, on the WebAssembly build of its engine: the native one is not in any npm package.
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { PrismaPg } from '@prisma/adapter-pg';
import pg from 'pg';

const [connectionString, folder = ''] = process.argv.slice(2);
const require = createRequire(import.meta.url);
const { bindMigrationAwareSqlAdapterFactory } = createRequire(require.resolve('@prisma/adapter-pg'))(
  '@prisma/driver-adapter-utils',
);

// The package's own entry needs a bundler to load its WebAssembly.
const glue = require('@prisma/schema-engine-wasm/schema_engine_bg');
const binary = path.join(path.dirname(require.resolve('@prisma/schema-engine-wasm')), 'schema_engine_bg.wasm');
const { instance } = await WebAssembly.instantiate(readFileSync(binary), { './schema_engine_bg.js': glue });
glue.__wbg_set_wasm(instance.exports);
(instance.exports['__wbindgen_start'] as () => void)();

// The driver adapter does not know the catalogue's type "char", so it is told that those columns are char(1).
const pool = new pg.Pool({ connectionString });
const { CHAR, BPCHAR } = pg.types.builtins;
pool.on('connect', ({ connection }) =>
  connection.prependListener('rowDescription', ({ fields }: { fields: pg.FieldDef[] }) => {
    for (const field of fields) if (field.dataTypeID === (CHAR as number)) field.dataTypeID = BPCHAR;
  }),
);

const content = 'datasource db {\n  provider = "postgresql"\n}\n';
const engine = await glue.SchemaEngine.new(
  { datamodels: [['schema.prisma', content]] },
  () => {},
  bindMigrationAwareSqlAdapterFactory(new PrismaPg(pool)),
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

import { createRequire } from 'node:module';
import path from 'node:path';
import type { TestDatabase } from '@jpa-bridge/test-support';
import { PrismaMariaDb } from '@prisma/adapter-mariadb';
import { PrismaPg } from '@prisma/adapter-pg';
import wasm from '@prisma/prisma-schema-wasm';

/** Loads generated TypeScript with Node's own type stripping, which is far cheaper than vitest's transform. */
export const load = createRequire(import.meta.url);
// Its ES module build does not resolve under Node.
const { generateClient } = load('@prisma/client-generator-ts');

/** Does what `prisma generate` does for the client, in this process. Returns the `PrismaClient` class. */
export async function generatePrismaClient(schema: string, folder: string) {
  const input = JSON.stringify({ prismaSchema: [['schema.prisma', schema]], noColor: true });
  const { config } = JSON.parse(wasm.get_config(input));
  const outputDir = path.join(folder, 'generated', 'prisma');
  await generateClient({
    datamodel: schema,
    schemaPath: path.join(folder, 'schema.prisma'),
    runtimeBase: '@prisma/client/runtime',
    outputDir,
    generator: { ...config.generators[0], isCustomOutput: true },
    dmmf: JSON.parse(wasm.get_dmmf(input)),
    datasources: config.datasources,
    binaryPaths: {},
    engineVersion: 'test',
    clientVersion: '7.10.1',
    activeProvider: config.datasources[0].activeProvider,
    target: 'nodejs',
    generatedFileExtension: 'ts',
    importFileExtension: 'ts',
    moduleFormat: 'esm',
    tsNoCheckPreamble: true,
    compilerBuild: 'fast',
  });
  return load(path.join(outputDir, 'client.ts')).PrismaClient;
}

export function driverAdapter(database: TestDatabase, connections = 5) {
  return database.dialect === 'postgresql'
    ? new PrismaPg({ connectionString: database.url, options: '-c TimeZone=UTC', max: connections })
    : new PrismaMariaDb({ ...database.connection, connectionLimit: connections });
}

import { createRequire } from 'node:module';
import path from 'node:path';
import { generateClient } from '../../src/conformance/client.ts';

/** Loads generated TypeScript with Node's own type stripping, which is far cheaper than vitest's transform. */
export const load = createRequire(import.meta.url);

/** Generates the client of a schema, and returns its `PrismaClient` class. */
export async function generatePrismaClient(schema: string, folder: string) {
  return load(path.join(await generateClient(schema, folder, 'esm'), 'client.ts')).PrismaClient;
}

import path from 'node:path';
import { createDatabase, type TestDatabase } from '@jpa-bridge/test-support';
import { JavaError, type Jvm, type Jvms } from './jvm.ts';
import { oracleRoot } from './paths.ts';
import { jsonFile, type RecordedFile } from './recorded-file.ts';
import { recordingsFolder } from './schema/models.ts';
import { emptyDatabase, readCatalogue } from './schema/read-catalogue.ts';
import { providers } from './targets.ts';

/** Each entity draws from a generator that nothing else in its model has drawn from. */
const subjects = [
  ['id-auto', 'PurchaseOrder'],
  ['id-sequence-default', 'PurchaseOrder'],
  ['id-sequence-named', 'Invoice'],
  ['id-sequence-named', 'Receipt'],
  ['id-sequence-named', 'Refund'],
  ['id-table-default', 'PurchaseOrder'],
  ['id-table-named', 'Product'],
  ['id-table-named', 'Category'],
] as const;

/** What one start of the application did: the ids of three inserts, and what the generator held afterwards. */
interface Draw {
  readonly ids: readonly string[];
  /** The last value of each sequence that was drawn from, and the rows of generator tables. */
  readonly stored: readonly string[];
}

/** By `model/Entity`: three starts, one after the other, on one database. */
type Allocations = Record<string, readonly Draw[] | { readonly refused: string }>;

/** Shows which block of ids a provider derives from a drawn value. Whoever shares its generators must do the same. */
export async function recordAllocations(jvms: Jvms): Promise<RecordedFile> {
  const entries = providers.map(async (provider) => [provider, await allocationsOf(await jvms.get(provider))]);
  return jsonFile(path.join(recordingsFolder, 'allocations.json'), Object.fromEntries(await Promise.all(entries)));
}

async function allocationsOf(jvm: Jvm): Promise<Allocations> {
  const database = await createDatabase();
  const allocations: Allocations = {};
  try {
    for (const [model, entity] of subjects) {
      allocations[`${model}/${entity}`] = await draw(jvm, database, model, entity).catch((error: unknown) => {
        if (error instanceof JavaError) return { refused: error.message };
        throw error;
      });
      await jvm.request('close');
      await emptyDatabase(database);
    }
    return allocations;
  } finally {
    await database.drop();
  }
}

async function draw(jvm: Jvm, database: TestDatabase, model: string, entity: string): Promise<Draw[]> {
  const draws: Draw[] = [];
  for (const createSchema of [true, false, false]) {
    await jvm.open({ folder: path.join(oracleRoot, 'models', model), url: database.url, createSchema });
    const ids = await jvm.request<string[]>('insert', { entity, count: 3 });
    draws.push({ ids, stored: await storedValues(database, entity) });
  }
  return draws;
}

async function storedValues(database: TestDatabase, entity: string): Promise<string[]> {
  const sequences = await database.query<{ text: string }>(
    `SELECT sequencename || ' ' || last_value AS text FROM pg_sequences WHERE last_value IS NOT NULL ORDER BY 1`,
  );
  const tables = (await readCatalogue(database)).tables.filter((table) => table.name !== entity.toLowerCase());
  const rows = tables.flatMap(({ name, rows = [] }) => rows.map((row) => `${name} ${JSON.stringify(row)}`));
  return [...sequences.map((row) => row.text), ...rows.map((row) => row.replaceAll('"', ''))];
}

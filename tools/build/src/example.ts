import path from 'node:path';
import { writeSql } from '@jpa-bridge/core/internal';
import { loadModel, repositoryRoot } from '@jpa-bridge/test-support';
import pg from 'pg';

const MODEL = path.join(repositoryRoot, 'docs/examples/magazine');
export const EXAMPLE = path.join(repositoryRoot, 'docs/examples/magazine-nestjs');
export const EXAMPLE_SOURCES = [MODEL, path.join(EXAMPLE, 'java')];

/** Gives the magazine model its tables in an empty database. */
export async function createTables(url: string): Promise<void> {
  const client = new pg.Client(url);
  await client.connect();
  try {
    for (const { content } of writeSql(await loadModel(MODEL)).value) await client.query(content);
  } finally {
    await client.end();
  }
}

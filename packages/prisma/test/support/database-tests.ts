import { emptyDatabase } from '@jpa-bridge/jpa-oracle';
import { createDatabase, createScratch, type Dialect } from '@jpa-bridge/test-support';
import { afterAll, expect, test } from 'vitest';
import { plainProject } from './plain.ts';
import { writeAndRead } from './samples.ts';

/** Each model writes and reads an object graph through the plain client, on the tables that `ddl` makes. */
export async function defineDatabaseTests(dialect: Dialect, models) {
  process.env.TZ = 'America/New_York';
  const scratch = await createScratch('prisma-database');
  const database = await createDatabase(dialect);
  afterAll(() => Promise.all([scratch.remove(), database.drop()]));

  test.each(models)('$name', async ({ name, model, ddl }) => {
    await emptyDatabase(database);
    // Hibernate learns a converter's values by running it, which the sample graph cannot.
    await database.query(
      model.converters.length > 0 ? ddl.replace(/ check \(\(?\w+ in \(.*?\)\)?\)(?=[,)]| )/g, '') : ddl,
    );
    const { connect, layout, schema } = await plainProject(model, scratch, name);
    const prisma = await connect(database, 1);
    try {
      const { expected, actual } = await writeAndRead(prisma, layout, schema);
      expect(actual.length).toBeGreaterThan(0);
      expect(actual).toEqual(expected);
    } finally {
      await prisma.$disconnect();
    }
  });
}

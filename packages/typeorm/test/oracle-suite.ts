import type { Dialect } from '@jpa-bridge/core';
import { withAnyStoredValues } from '@jpa-bridge/core/internal';
import { emptyDatabase, listSchemas, targets } from '@jpa-bridge/jpa-oracle';
import { createDatabase, createScratch, loadModel, mergeDatabase, type TestDatabase } from '@jpa-bridge/test-support';
import { afterAll, describe, expect, test } from 'vitest';
import { connect, draft, generate, roundTripDifferences } from './harness.ts';
import { writeAndReadBack } from './object-graph.ts';

// The sample timestamps lie in an hour that this zone skips.
process.env.TZ = 'America/New_York';

async function firstMigration(database: TestDatabase, entities): Promise<string[]> {
  // Only this driver knows MariaDB's own types.
  const { dataSource } = await connect(database, entities, database.dialect === 'mysql' ? 'mariadb' : undefined);
  return draft(dataSource).finally(() => dataSource.destroy());
}

export async function testOnHibernateSchemas(dialect: Dialect) {
  const target = dialect === 'mysql' ? 'hibernate-mysql' : 'hibernate';
  const [database, scratch] = await Promise.all([createDatabase(dialect), createScratch('typeorm')]);
  afterAll(() => Promise.all([database.drop(), scratch.remove()]));

  describe(`on the schema that Hibernate made in ${dialect}`, () => {
    test.each(listSchemas(target))('$name', async ({ name, folder, schema }) => {
      const read = await loadModel(folder, targets[target]);
      // The samples are made from the columns' types, so the converters must pass them through.
      const model = { ...read, converters: withAnyStoredValues(read).converters };
      const entities = await generate(scratch, name, model);
      expect(await roundTripDifferences(model, entities)).toEqual([]);

      await emptyDatabase(database);
      const ddl = schema.ddl.join(';\n');
      await database.query(ddl);
      expect(await firstMigration(database, entities)).toEqual([]);
      const merged = await generate(scratch, `${name}-merged`, await mergeDatabase(model, database));
      expect(await firstMigration(database, merged)).toEqual([]);

      // The samples do not know which values Bean Validation allows, or a converter gives.
      const unbounded = ddl.replace(/ check \(\(\w+>=[1-9]\d*\)\)/g, '');
      const lenient = model.converters.length > 0 ? unbounded.replace(/ check \(\(\w+ in \(.*?\)\)\)/g, '') : unbounded;
      if (lenient !== ddl) await emptyDatabase(database).then(() => database.query(lenient));
      const { dataSource, writes } = await connect(database, entities);
      try {
        const { rows, impossible } = await writeAndReadBack(dataSource, model, writes);
        expect(impossible).toEqual([]);
        expect(rows).toBeGreaterThan(0);
      } finally {
        await dataSource.destroy();
      }
    });
  });
}

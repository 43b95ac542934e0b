import type { Dialect } from '@jpa-bridge/core';
import { withAnyStoredValues } from '@jpa-bridge/core/internal';
import { emptyDatabase, listSchemas, readCatalogue, targets } from '@jpa-bridge/jpa-oracle';
import { createDatabase, createScratch, loadModel, mergeDatabase, typecheck } from '@jpa-bridge/test-support';
import { afterAll, describe, expect, test } from 'vitest';
import { writeMikroOrm } from '../src/write/index.ts';
import { draftOf, listed, loadApiary, roundTripDifferences, start } from './harness.ts';
import { writeAndReadBack } from './object-graph.ts';

// The sample timestamps lie in an hour that this zone skips.
process.env.TZ = 'America/New_York';

/** One line for each thing in a schema. MikroORM needs a key where a table has none, and keys a pivot by both ends. */
function partsOf({ tables }, original, pivots) {
  return tables.flatMap((table) => {
    const known = original.tables.find(({ name, schema }) => name === table.name && schema === table.schema);
    const hasKey = known?.primaryKey?.length > 0;
    const pairs = (key) => key.columns.map((name, at) => [name, key.referencedColumns?.[at]]).sort();
    const unnamed = (key) => ({ ...key, name: undefined, columns: pairs(key), referencedColumns: undefined });
    // MySQL would make the index of a foreign key by itself.
    const indexes = table.indexes.filter(
      (index) => !table.foreignKeys.some(({ columns }) => String(columns) === String(index.columns)),
    );
    const parts = [
      ...table.columns.map((column) => ({ name: column.name, type: column.type })),
      ...table.columns.filter(({ nullable }) => hasKey && !nullable).map(({ name }) => ({ notNull: name })),
      ...(hasKey && !pivots.includes(table.name) ? [{ key: table.primaryKey.toSorted() }] : []),
      ...[...table.uniqueKeys, ...table.foreignKeys, ...indexes].map(unnamed),
    ];
    return parts.map((part) => `${table.name} ${JSON.stringify(part)}`);
  });
}

export async function testOnHibernateSchemas(dialect: Dialect) {
  const target = dialect === 'mysql' ? 'hibernate-mysql' : 'hibernate';
  const database = await createDatabase(dialect);
  const [scratch, unchecked] = await Promise.all([createScratch('mikro-orm'), createScratch('mikro-orm-merged')]);
  afterAll(() => Promise.all([database.drop(), scratch.remove(), unchecked.remove()]));

  describe(`on the schema that Hibernate made in ${dialect}`, () => {
    test.each(listSchemas(target))('$name', async ({ name, folder, schema }) => {
      const read = await loadModel(folder, targets[target]);
      // The samples are made from the columns' types, so the converters must pass them through.
      const model = { ...read, converters: withAnyStoredValues(read).converters };
      const original = schema.ddl?.join(';\n') ?? '';
      await emptyDatabase(database);
      await database.query(original);
      const started = await start(scratch, name, model, database.url);
      try {
        expect.soft(...listed(await draftOf(started.orm))).toEqual([]);

        const real = await mergeDatabase(model, database);
        const merged = await start(unchecked, name, real, database.url);
        expect.soft(...listed(await draftOf(merged.orm).finally(() => merged.orm.close()))).toEqual([]);
        expect.soft(...listed(roundTripDifferences(real, merged.orm))).toEqual([]);

        // The model does not say which values Bean Validation allows.
        let ddl = original.replace(/ check \(\(\w+>=[1-9]\d*\)\)/g, '');
        // Only a converter's own code knows which values its column accepts.
        if (model.converters.length > 0) ddl = ddl.replace(/ check \(\(\w+ in \(.*?\)\)\)/g, '');
        if (ddl !== original) await emptyDatabase(database).then(() => database.query(ddl));
        expect.soft(...listed(roundTripDifferences(model, started.orm))).toEqual([]);
        const { rows, impossible } = await writeAndReadBack(started, model);
        expect(impossible).toEqual([]);
        expect(rows).toBeGreaterThan(0);

        await emptyDatabase(database);
        await database.query(await started.orm.schema.getCreateSchemaSQL());
        const pivots = [...started.orm.getMetadata()].filter((meta) => meta.pivotTable).map((meta) => meta.tableName);
        const known = partsOf(schema, schema, pivots);
        expect(
          ...listed(partsOf(await readCatalogue(database), schema, pivots).filter((part) => !known.includes(part))),
        ).toEqual([]);
      } finally {
        await started.orm.close();
      }
    });

    test('all of that compiles', async () => {
      // This one stands for all merged models, which would double the time.
      await emptyDatabase(database);
      await scratch.write('apiary', (await writeMikroOrm(await loadApiary(database))).value);
      const flags = [
        '--verbatimModuleSyntax',
        '--erasableSyntaxOnly',
        '--noUncheckedIndexedAccess',
        '--noUnusedLocals',
      ];
      expect(...listed(await typecheck(scratch, flags))).toEqual([]);
    });
  });
}

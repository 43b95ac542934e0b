import { emptyDatabase, listSchemas, targets } from '@jpa-bridge/jpa-oracle';
import { createDatabase } from '@jpa-bridge/test-support';
import { expect, onTestFinished, test } from 'vitest';
import { check } from '../src/index.ts';

test.each(['hibernate', 'hibernate-mysql'] as const)(
  'check --db finds no fault in the schemas that %s made',
  async (target) => {
    const database = await createDatabase(targets[target].dialect);
    onTestFinished(() => database.drop());
    const faults: string[] = [];
    expect(listSchemas(target).length).toBeGreaterThan(60);
    for (const { name, folder, schema } of listSchemas(target)) {
      await emptyDatabase(database);
      for (const statement of schema.ddl!) await database.query(statement);
      const { value, diagnostics } = await check({ paths: [folder], ...targets[target], db: database.url });
      expect(value.database, name).toBeDefined();
      faults.push(
        ...diagnostics.filter(({ code }) => code.startsWith('db-')).map(({ message }) => `${name}: ${message}`),
      );
    }
    expect(faults).toEqual([]);
  },
);

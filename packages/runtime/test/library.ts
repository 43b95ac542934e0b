import path from 'node:path';
import { writeSql } from '@jpa-bridge/core/internal';
import { createDatabase, createScratch, loadModel } from '@jpa-bridge/test-support';
import { createEntityManager } from '@jpa-bridge/typeorm';
import { writeTypeOrm } from '@jpa-bridge/typeorm/write';
import { DataSource } from 'typeorm';

/** The library model on TypeORM and PostgreSQL. The rules under test are the same code on every ORM. */
export async function openLibrary() {
  const model = await loadModel(path.join(import.meta.dirname, 'fixtures/library'));
  const [database, scratch] = [await createDatabase('postgresql'), await createScratch('runtime')];
  await database.query(writeSql(model).value[0].content);
  await database.query('CREATE INDEX ON book (shelf_id); CREATE INDEX ON book_reader (books_id)');
  const classes = await import(
    path.join(await scratch.write('library', (await writeTypeOrm(model)).value), 'index.ts')
  );
  const statements = [];
  const ignore = () => {};
  const logger = { logQuery: (sql) => statements.push(sql), logQueryError: ignore, logQuerySlow: ignore, log: ignore };
  const dataSource = new DataSource({ type: 'postgres', url: database.url, entities: classes.entities, logger });
  await dataSource.initialize();
  return {
    classes,
    statements,
    sql: (text) => database.query(text),
    manager: (options) => createEntityManager(dataSource, options),
    async close() {
      await dataSource.destroy();
      await Promise.all([database.drop(), scratch.remove()]);
    },
  };
}

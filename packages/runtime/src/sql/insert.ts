import type { MappedColumn, MappedTable } from '../mapping/types.ts';
import type { Tuple } from '../port.ts';
import { batches } from './batches.ts';
import type { Columns } from './columns.ts';
import type { Connection } from './connection.ts';
import { type Expression, type Insert, sqlText } from './tree.ts';

interface Sql {
  readonly connection: Connection;
  readonly columns: Columns;
}

interface NewRows {
  readonly table: MappedTable;
  /** Exactly what to write, discriminator and version included. It may be empty. */
  readonly columns: readonly MappedColumn[];
  readonly rows: readonly Tuple[];
  /** The column of the key that the database fills. */
  readonly generated: MappedColumn | undefined;
}

/** Resolves to the value of `generated` in each row. */
export async function insertRows(sql: Sql, rows: NewRows): Promise<unknown[]> {
  const { connection } = sql;
  const { table, columns, generated } = rows;
  const throughOrm = connection.session.ownInsert?.(table, columns);
  const converted = rows.rows.map((row) => ({
    row,
    values: columns.map((column, at) => sql.columns.value(column, row[at])),
  }));
  const ids: unknown[] = [];
  for (const batch of batches(converted, ({ values }) => values, connection.dialect.limits)) {
    let made: readonly unknown[];
    if (throughOrm) {
      connection.checkWritable(table);
      const tuples: Tuple[] = [];
      for (const { row, values } of batch) tuples.push(await withLargeObjects(sql, row, values));
      made = await connection.guarded(() => throughOrm(tuples, generated), rows);
    } else
      made = await insertBatch(
        sql,
        rows,
        batch.map(({ values }) => values),
      );
    for (const id of made) ids.push(id);
  }
  return ids;
}

async function insertBatch(
  sql: Sql,
  { table, columns, generated }: NewRows,
  rows: readonly Expression[][],
): Promise<unknown[]> {
  const { connection } = sql;
  const { returning, insertedIds } = connection.dialect;
  const insertOf = (names: readonly { readonly name: string }[], values: readonly Expression[][]): Insert => ({
    kind: 'insert',
    table: connection.qualified(table),
    columns: names.map(({ name }) => name),
    rows: values,
  });
  // An insert must name a column, even if the database fills them all.
  const anyColumn = generated ?? [...table.columns.values()].find(({ sqlType }) => sqlType);
  const insert =
    columns.length > 0 || !anyColumn
      ? insertOf(columns, rows)
      : insertOf(
          [anyColumn],
          rows.map(() => [sqlText('DEFAULT')]),
        );
  if (generated === undefined) return connection.execute(insert).then(() => []);

  const read = sql.columns.reader(generated);
  const { field } = generated.source;
  const made = returning || field.kind !== 'scalar' ? undefined : field.column;
  if (made?.autoIncrement && insertedIds) {
    await connection.execute(insert);
    const [numbers] = await connection.query(insertedIds);
    const [first, step] = [BigInt(String(numbers?.['first'])), BigInt(String(numbers?.['step']))];
    return rows.map((_, at) => read(String(first + BigInt(at) * step)));
  }
  if (made?.default !== undefined) {
    // Nothing would tell which value the default gave each row, so it is evaluated first.
    const select = { kind: 'select', columns: [sqlText(made.default)] } as const;
    const ids = (
      await connection.query({ kind: 'setOperation', operator: 'UNION ALL', queries: rows.map(() => select) })
    ).map((row) => read(row['c0']));
    const whole = rows.map((row, at) => [...row, sql.columns.value(generated, ids[at])]);
    await connection.execute(insertOf([...columns, generated], whole));
    return ids;
  }
  // MariaDB can do this under the dialect `mysql` too, for an id that a trigger makes.
  const found = await connection.query({ ...insert, returning: [sql.columns.selection(generated)] });
  // Prisma loses the names of what MariaDB returns.
  return found.map((row) => read(Object.values(row)[0]));
}

/** Stores a row's large objects, and puts their ids in their places. */
async function withLargeObjects({ connection }: Sql, row: Tuple, values: readonly Expression[]): Promise<Tuple> {
  const large = values.filter(({ kind }) => kind === 'fragment');
  const [ids] = large.length > 0 ? await connection.query({ kind: 'select', columns: large }) : [];
  return values.map((value, at) => (large.includes(value) ? ids?.[`c${large.indexOf(value)}`] : row[at]));
}

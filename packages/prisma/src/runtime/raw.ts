// The few statements that Prisma Client has no way to send.
import { type Dialect, quoteIdentifier, quoteQualifiedName } from '@jpa-bridge/core/internal';
import type { ColumnMapping, Condition, Update } from '@jpa-bridge/runtime/internal';
import type { TransactionClient } from './client.ts';
import { hexOf } from './codecs.ts';
import type { Fields } from './fields.ts';

/** The content for each id, or null for null. */
export async function readLargeObjects(client: TransactionClient, ids: readonly unknown[]): Promise<unknown[]> {
  if (ids.every((id) => id === null)) return [...ids];
  const sql =
    'SELECT lo_get(id::oid) AS value FROM json_array_elements_text($1::json) WITH ORDINALITY AS t(id, at) ORDER BY at';
  return (await client.$queryRawUnsafe(sql, JSON.stringify(ids))).map(({ value }) => value);
}

/** The id for each content, or null for null. */
export async function writeLargeObjects(client: TransactionClient, contents: readonly unknown[]): Promise<unknown[]> {
  if (contents.every((content) => content === null)) return [...contents];
  const sql = `SELECT lo_from_bytea(0, decode(hex, 'hex')) AS value FROM json_array_elements_text($1::json) WITH ORDINALITY AS t(hex, at) ORDER BY at`;
  const rows = await client.$queryRawUnsafe(
    sql,
    JSON.stringify(contents.map((content) => (content === null ? null : hexOf(content)))),
  );
  return rows.map(({ value }) => (value === null ? null : Number(value)));
}

/** An update that leaves `@updatedAt` fields alone, which Prisma sets in every update of its own. */
export function quietUpdate(
  client: TransactionClient,
  statement: Update,
  stored: readonly unknown[],
  fields: Fields,
  dialect: Dialect,
): Promise<number> {
  const parameters: unknown[] = [];
  const name = (column: ColumnMapping): string => quoteIdentifier(column.name, dialect);
  const bind = (column: ColumnMapping, value: unknown): string => {
    const { labels, type, list } = fields.of(column).client;
    const label = (each: unknown): unknown => labels?.find(([known]) => known === each)?.[1] ?? each;
    const plain =
      list && Array.isArray(value)
        ? value.map(label)
        : type === 'Json' && value !== null
          ? JSON.stringify(value)
          : label(value);
    const position = parameters.push(plain);
    return dialect === 'mysql' ? '?' : `$${position}`;
  };
  const given = (column: ColumnMapping, value: unknown): string => bind(column, fields.of(column).encode(value));
  const test = (condition: Condition): string => {
    switch (condition.kind) {
      case 'null':
        return `${name(condition.column)} IS NULL`;
      case 'range':
        return `${name(condition.column)} >= ${given(condition.column, condition.from)} AND ${name(condition.column)} < ${given(condition.column, condition.below)}`;
      case 'in': {
        const tuples = condition.tuples.map(
          (tuple) => `(${condition.columns.map((column, at) => given(column, tuple[at])).join(', ')})`,
        );
        return `(${condition.columns.map(name).join(', ')}) IN (${tuples.join(', ')})`;
      }
    }
  };
  const changes = statement.columns.map((column, at) => `${name(column)} = ${bind(column, stored[at])}`);
  const where = statement.where.map(test).join(' AND ') || '1 = 1';
  return client.$executeRawUnsafe(
    `UPDATE ${quoteQualifiedName(statement.table, dialect)} SET ${changes.join(', ')} WHERE ${where}`,
    ...parameters,
  );
}

import { type CustomSql, is, quoteIdentifier, type Token, tokenize } from '@jpa-bridge/core/internal';
import { OptimisticLockError, PersistenceError } from '../errors.ts';
import type { ChangeSet } from '../flush/action-queue.ts';
import type { MappedColumn, MappedTable } from '../mapping/types.ts';
import { versionOf } from '../operations/lifecycle.ts';
import { describe } from '../state/keys.ts';
import type { PersistenceContext } from '../state/persistence-context.ts';

/** Runs an `@SQLDelete` or `@SQLDeleteAll` for the rows of one change set. */
export async function sendCustom(context: PersistenceContext, changeSet: ChangeSet, custom: CustomSql): Promise<void> {
  const { table, checkedEntry: entry } = changeSet;
  const values = new Map(changeSet.columns.map((column, at) => [column, changeSet.values[at]]));
  const version = entry && versionOf(entry.type)?.column;
  if (version?.table === table) values.set(version, entry?.values.get(version));

  const { parts, names } = split(context, table, custom.sql);
  const columns = parameterColumns(names, [...values.keys()], changeSet.columns, custom.sql);
  const count = await context.statements.custom(
    table,
    parts,
    columns,
    columns.map((column) => values.get(column)),
  );
  if (count > 0) return;
  const subject = entry ? describe(context, entry) : `A row of ${table.name}`;
  if (custom.counted) throw new OptimisticLockError(`${subject} has been changed or deleted since it was read.`);
  // Hibernate does not count the rows unless it is told to, and says nothing.
  if (entry) context.unit.warnings.warn(`${subject} was removed, but its statement hit no row: ${custom.sql}`);
}

interface Split {
  /** The text around the question marks. */
  readonly parts: readonly string[];
  /** For each question mark that stands in `name = ?`, that name in lower case. */
  readonly names: readonly (string | undefined)[];
}

function split({ connection, unit }: PersistenceContext, table: MappedTable, statement: string): Split {
  const { dialect } = unit.mapping.model.settings;
  const { schema } = connection.qualified(table);
  const prefix = schema === undefined ? '' : `${quoteIdentifier(schema, dialect)}.`;
  const sql = statement.replaceAll('{h-schema}', () => prefix);
  const tokens = tokenize(sql, dialect);
  const target = is(tokens[0], 'update') ? 1 : is(tokens[1], 'from') ? 2 : -1;
  const [parts, names]: [string[], (string | undefined)[]] = [[], []];
  let [part, end] = ['', 0];
  for (const [at, token] of tokens.entries()) {
    const start = sql.indexOf(token.text, end);
    part += sql.slice(end, start);
    end = start + token.text.length;
    // The search path might lead to a table of that name in another schema than the one that was read.
    if (at === target && nameOf(token) === table.name.toLowerCase() && !is(tokens[at + 1], '.')) part += prefix;
    if (is(token, '?')) {
      parts.push(part);
      names.push(is(tokens[at - 1], '=') ? nameOf(tokens[at - 2]) : undefined);
    }
    part = is(token, '?') ? '' : part + token.text;
  }
  return { parts: [...parts, part], names };
}

function nameOf(token: Token | undefined): string | undefined {
  return token?.kind === 'word' || token?.kind === 'identifier' ? token.value.toLowerCase() : undefined;
}

/**
 * Hibernate binds by position, in an order of its own that the model does not keep for a composite key. A statement that
 * works there has each value beside its column's name, so the names decide, and the rest go by position.
 */
function parameterColumns(
  names: Split['names'],
  available: readonly MappedColumn[],
  key: readonly MappedColumn[],
  sql: string,
): MappedColumn[] {
  const named = names.map((name) => available.find((column) => column.name.toLowerCase() === name));
  const rest = available.filter((column) => !named.includes(column));
  const isAmbiguous = named.includes(undefined) && rest.filter((column) => key.includes(column)).length > 1;
  const columns = named.map((column) => column ?? rest.shift());
  if (
    !isAmbiguous &&
    columns.every((column) => column !== undefined) &&
    key.every((column) => columns.includes(column))
  )
    return columns;
  const wanted = available.map(({ name }) => `${name} = ?`).join(' AND ');
  throw new PersistenceError(`The parameters of this statement cannot be filled: ${sql}. Write them as ${wanted}.`);
}

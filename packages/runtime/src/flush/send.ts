import {
  ConstraintViolationError,
  EntityExistsError,
  IllegalStateError,
  OptimisticLockError,
  PersistenceError,
} from '../errors.ts';
import type { MappedColumn } from '../mapping/types.ts';
import { versionOf } from '../operations/lifecycle.ts';
import type { Tuple } from '../port.ts';
import { sendCustom } from '../rules/custom-sql.ts';
import type { Condition } from '../sql/columns.ts';
import { fingerprintOf, PendingId, resolved, tupleFingerprint } from '../state/fingerprints.ts';
import { groupBy } from '../state/groups.ts';
import { isMutable } from '../state/instance.ts';
import { describe } from '../state/keys.ts';
import type { PersistenceContext } from '../state/persistence-context.ts';
import type { ChangeSet, ColumnValues, Row } from './action-queue.ts';
import { handsOverValues } from './key-order.ts';

function known(column: MappedColumn | undefined, value: unknown): unknown {
  const result = resolved(value);
  if (!(result instanceof PendingId)) return result;
  throw new IllegalStateError(
    `New rows need each other's ids, and ${column?.table.name}.${column?.name} may not be null meanwhile.`,
  );
}

/**
 * Keeps the first fingerprint of each value, so that if a shared value changes between two statements, all its rows are
 * written again.
 */
function noteSent({ sentFingerprints }: PersistenceContext, columnValues: ColumnValues): void {
  for (const [column, value] of columnValues)
    if (isMutable(column, value) && !sentFingerprints.has(value))
      sentFingerprints.set(value, fingerprintOf(column, value));
}

/** Inserts rows that do not depend on each other, with one statement for all that have the same columns. */
export async function sendInserts(context: PersistenceContext, rows: readonly Row[]): Promise<void> {
  for (const ofTable of groupBy(rows, ({ table }) => table).values()) {
    // A missing column is the same as a null, unless the database has a value of its own for it.
    const batchKeyOf = ({ columnValues }: Row): string =>
      [...columnValues.keys()]
        .flatMap((column) => (column.hasDefault || column.autoIncrement ? [column.name] : []))
        .join('\0');
    for (const group of groupBy(ofTable, batchKeyOf).values()) {
      const { table, generated } = group[0];
      const columns = [...table.columns.values()].filter(
        (column) => column !== generated && group.some(({ columnValues }) => columnValues.has(column)),
      );
      const tuples = group.map(({ columnValues }) =>
        columns.map((column) => known(column, columnValues.get(column) ?? null)),
      );
      for (const { columnValues } of group) noteSent(context, columnValues);
      const ids = await context.statements.insert(table, columns, tuples, generated);
      if (generated)
        for (const [at, { entry }] of group.entries()) if (entry?.pendingId) entry.pendingId.value = ids[at];
    }
  }
}

/** Sends changes that may go in any order, with one statement for all that are alike. */
export async function sendUnordered(context: PersistenceContext, changeSets: readonly ChangeSet[]): Promise<void> {
  const assigned = ({ columnValues }: ChangeSet): string =>
    JSON.stringify(Array.from(columnValues ?? [], ([column, value]) => fingerprintOf(column, value)));
  for (const changeSet of changeSets) if (changeSet.custom) await sendCustom(context, changeSet, changeSet.custom);
  const ordinary = changeSets.filter(({ custom }) => custom === undefined);
  for (const ofBatch of groupBy(ordinary.map(prepare), ({ batchKey }) => batchKey).values())
    for (const group of groupBy(ofBatch, assigned).values()) await send(context, group);
}

/** Sends the updates of entities, in as few statements as their order allows: unique keys may depend on it. */
export async function sendInOrder(context: PersistenceContext, changeSets: readonly ChangeSet[]): Promise<void> {
  for (const ofTable of groupBy(changeSets.map(prepare), ({ table }) => table).values()) {
    const together = async (): Promise<void> => {
      for (const group of groupBy(ofTable, ({ batchKey }) => batchKey).values()) await send(context, group);
    };
    if (!handsOverValues(ofTable)) await together();
    // Equal values are mostly chance, and the table may have unique keys that the model does not know. So one statement
    // is tried first, and the rows go one by one only if the database refuses it.
    else if (ofTable.length < WORTH_AN_ATTEMPT || !(await context.connection.attempt(together, isDuplicate)))
      for (const changeSet of ofTable) await send(context, [changeSet]);
  }
}

const WORTH_AN_ATTEMPT = 8;

function isDuplicate(error: unknown): boolean {
  // An exclusion constraint depends on the order too.
  return error instanceof EntityExistsError || error instanceof ConstraintViolationError;
}

interface Prepared extends ChangeSet {
  readonly also: readonly Condition[];
  /** How many of `columns` find the row. The version may follow them. */
  readonly identifying: number;
  /** It is equal for change sets that differ only in their values, which can share a statement. */
  readonly batchKey: unknown;
}

/** Puts the version into the statement's own condition: a check made any earlier would leave a gap. */
function prepare(changeSet: ChangeSet): Prepared {
  const { table, checkedEntry } = changeSet;
  const columnValues =
    changeSet.columnValues &&
    new Map([...changeSet.columnValues].map(([column, value]) => [column, known(column, value)]));
  let columns = changeSet.columns;
  let values: Tuple = changeSet.values.map((value, at) => known(columns[at], value));
  const { filters = [] } = changeSet;
  const also: Condition[] = [...filters];
  const version = checkedEntry && versionOf(checkedEntry.type)?.column;
  if (version?.table === table) {
    const stored = checkedEntry?.values.get(version);
    if (stored === null) also.push({ kind: 'null', column: version });
    else if (stored instanceof Date)
      also.push({ kind: 'range', column: version, from: stored, below: new Date(stored.getTime() + 1) });
    else
      [columns, values] = [
        [...columns, version],
        [...values, stored],
      ];
  }
  const names = (each: Iterable<MappedColumn>): string => Array.from(each, ({ name }) => name).join('\0');
  const batchKey = `${table.schema}\0${table.name}\0\0${names(columns)}\0\0${columnValues && names(columnValues.keys())}\0\0${checkedEntry !== undefined}\0${filters.map(({ name }) => name).join('\0')}`;
  return {
    ...changeSet,
    columnValues,
    columns,
    values,
    also,
    identifying: changeSet.columns.length,
    batchKey: also.length > filters.length ? changeSet : batchKey,
  };
}

async function send(context: PersistenceContext, group: readonly [Prepared, ...Prepared[]]): Promise<void> {
  const { table, columnValues, columns: key, identifying, also, checkedEntry } = group[0];
  for (const changeSet of group) if (changeSet.columnValues) noteSent(context, changeSet.columnValues);
  const rows = group.map((changeSet) => ({
    key: changeSet.values,
    values: [...(changeSet.columnValues?.values() ?? [])],
  }));
  const count = await (columnValues
    ? context.statements.update(table, { columns: [...columnValues.keys()], key, identifying, rows, also })
    : context.statements.delete(table, { columns: key, tuples: group.map(({ values }) => values) }, also));
  // The real table may have no key on the id.
  if (count > group.length && group.every(({ isById }) => isById ?? checkedEntry !== undefined)) {
    throw new PersistenceError(
      `A statement by id has hit ${count} rows of ${table.name} in place of ${group.length}, because several have the same id.`,
    );
  }
  if (checkedEntry === undefined || count >= group.length) return;
  const stale = group.length === 1 ? checkedEntry : (await staleAmong(context, group))?.checkedEntry;
  const which = stale ? describe(context, stale) : `One of ${group.length} rows of ${checkedEntry.type.name}`;
  throw new OptimisticLockError(`${which} has been changed or deleted since it was read.`);
}

/**
 * Finds the stale entity after a delete of several rows: a row that is still there has another version. One that was
 * already gone cannot be told from those just deleted.
 */
async function staleAmong(
  context: PersistenceContext,
  group: readonly [Prepared, ...Prepared[]],
): Promise<ChangeSet | undefined> {
  const { table, columnValues, identifying } = group[0];
  if (columnValues) return group.find(({ looksStale }) => looksStale);
  const columns = group[0].columns.slice(0, identifying);
  const [left] = await context.statements.select(table, columns, {
    columns,
    tuples: group.map(({ values }) => values.slice(0, identifying)),
  });
  return left && group.find(({ values }) => tupleFingerprint(columns, values) === tupleFingerprint(columns, left));
}

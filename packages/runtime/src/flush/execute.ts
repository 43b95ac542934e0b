import { versionOf } from '../operations/lifecycle.ts';
import { entityRemoval, keepsRow } from '../rules/removal.ts';
import { PendingId, resolved } from '../state/fingerprints.ts';
import type { EntityEntry } from '../state/instance.ts';
import type { PersistenceContext } from '../state/persistence-context.ts';
import { type ActionQueue, type ChangeSet, columnValuesOf, type Row } from './action-queue.ts';
import { rowsAtRiskOfCascade } from './delete-rules.ts';
import { storedRows } from './entity-writes.ts';
import { byKey, lockInKeyOrder } from './key-order.ts';
import { dependenciesAmong, type Dependency, orderRows } from './order.ts';
import { sendInOrder, sendInserts, sendUnordered } from './send.ts';
import { planHandover } from './unique-keys.ts';

/** Sends the actions in an order in which every foreign key holds after each statement. */
export async function execute(
  context: PersistenceContext,
  actions: ActionQueue,
  removed: readonly EntityEntry[],
): Promise<void> {
  const rows = removed.flatMap(storedRows);
  const isKept = ({ entry, table }: Row): boolean => entry !== undefined && keepsRow(entry.type, table);
  const deletes = rows.filter((row) => !isKept(row));
  const dependencies = dependenciesAmong(deletes);
  const early = rowsInTheWay(deletes, dependencies);
  const atRisk = rowsAtRiskOfCascade(deletes);
  const late = deletes.filter((row) => !early.has(row));

  const { releases, phases } = planHandover(await lockInKeyOrder(context, actions), actions.inserts, late);
  await sendUnordered(context, byKey([...atRisk].flatMap(versionCheckOf)));
  await sendUnordered(context, actions.unlinks);
  // Rows that stay break no foreign key, and flagging them first frees the keys of a partial unique index.
  await sendUnordered(context, byKey(rows.filter(isKept).flatMap((row) => removalOf(context, row, true))));
  await sendUnordered(context, [...releasesOf(early, actions), ...releases]);
  await deleteRows(context, [...early], dependencies, atRisk);
  for (const { inserts, updates } of phases) {
    await insertRows(context, inserts);
    await sendInOrder(context, updates);
  }
  await sendUnordered(context, actions.links);
  await deleteRows(context, late, dependencies, atRisk);
}

/** Finds the rows that must be deleted before any insert, and the rows that refer to them. */
function rowsInTheWay(rows: readonly Row[], dependencies: readonly Dependency[]): Set<Row> {
  const early = new Set(rows.filter(({ entry }) => entry?.isDeletedFirst));
  for (let size = 0; early.size > size;) {
    size = early.size;
    for (const { from, to } of dependencies) if (early.has(to)) early.add(from);
  }
  return early;
}

/** Sets to null the foreign keys that point at rows deleted early, since their own updates come too late. */
function releasesOf(early: ReadonlySet<Row>, { written }: ActionQueue): ChangeSet[] {
  if (early.size === 0) return [];
  const updated = [...written.keys()].filter(({ isStored }) => isStored).flatMap(storedRows);
  return dependenciesAmong([...updated, ...early]).flatMap(({ from, to, nullableColumns }) => {
    const changing = nullableColumns.filter((column) => from.entry && written.get(from.entry)?.has(column));
    const isInTheWay = early.has(to) && !early.has(from) && changing.length > 0;
    return isInTheWay ? [{ ...locate(from), columnValues: columnValuesOf(changing, []) }] : [];
  });
}

function locate({ table, key, columnValues }: Row): ChangeSet {
  return { table, columns: key, values: key.map((column) => columnValues.get(column)) };
}

/** Checks and locks the version of a row that may be gone by the time its own delete is sent. */
function versionCheckOf(row: Row): ChangeSet[] {
  const version = row.entry && versionOf(row.entry.type)?.column;
  if (version?.table !== row.table) return [];
  return [
    {
      ...locate(row),
      columnValues: columnValuesOf([version], [row.columnValues.get(version)]),
      checkedEntry: row.entry,
    },
  ];
}

async function insertRows(context: PersistenceContext, rows: readonly Row[]): Promise<void> {
  // A row may point at itself from the start, unless its id is yet to be made.
  const isPending = ({ from, nullableColumns }: Dependency): boolean =>
    nullableColumns.some((column) => resolved(from.columnValues.get(column)) instanceof PendingId);
  const { levels, cut } = orderRows(
    rows,
    dependenciesAmong(rows).filter((dependency) => dependency.from !== dependency.to || isPending(dependency)),
  );
  const later = new Map<Row, ChangeSet>();
  for (const { from, nullableColumns } of cut) {
    const changeSet = later.get(from) ?? { ...locate(from), columnValues: new Map() };
    later.set(from, changeSet);
    for (const column of nullableColumns) {
      if (!changeSet.columnValues?.has(column)) changeSet.columnValues?.set(column, from.columnValues.get(column));
      from.columnValues.set(column, null);
    }
  }
  for (const level of levels) await sendInserts(context, level);
  await sendUnordered(context, [...later.values()]);
}

async function deleteRows(
  context: PersistenceContext,
  rows: readonly Row[],
  all: readonly Dependency[],
  atRisk: ReadonlySet<Row>,
): Promise<void> {
  const included = new Set(rows);
  const mindsSelf = !context.connection.dialect.deletesSelfReferringRows;
  const dependencies = all.filter(
    ({ from, to }) => included.has(from) && included.has(to) && (from !== to || mindsSelf),
  );
  const { levels, cut } = orderRows(rows, dependencies);
  await sendUnordered(
    context,
    cut.map(({ from, nullableColumns }) => ({ ...locate(from), columnValues: columnValuesOf(nullableColumns, []) })),
  );
  for (const level of levels.toReversed())
    await sendUnordered(context, byKey(level.flatMap((row) => removalOf(context, row, !atRisk.has(row)))));
}

function removalOf(context: PersistenceContext, row: Row, isChecked: boolean): ChangeSet[] {
  const { entry } = row;
  if (entry === undefined) return [locate(row)];
  const deletion = { ...locate(row), isById: true, checkedEntry: entry };
  return entityRemoval(context, entry.type, deletion).map((each) =>
    isChecked || each.custom ? each : { ...each, checkedEntry: undefined },
  );
}

import type { JoinTableProperty } from '../mapping/types.ts';
import type { Tuple } from '../port.ts';
import { providerWould } from '../providers.ts';
import { linkFilters } from '../rules/filters.ts';
import { hasRules, linkRemoval, markLive } from '../rules/removal.ts';
import { isComplete, resolved, tupleFingerprint } from '../state/fingerprints.ts';
import { valueFor } from '../state/generated-values.ts';
import { groupBy } from '../state/groups.ts';
import { giveInitialValues } from '../state/initial-values.ts';
import type { EntityEntry, RowSnapshot } from '../state/instance.ts';
import { columnValue, keyOf } from '../state/keys.ts';
import { type Member, membersOf } from '../state/members.ts';
import type { PersistenceContext } from '../state/persistence-context.ts';
import { wrongRow } from '../state/row-objects.ts';
import { type ActionQueue, type ColumnValues, columnValuesOf } from './action-queue.ts';

interface CurrentRow extends RowSnapshot {
  readonly columnValues: ColumnValues;
}

/** The rows that the collection's objects stand for, without the owner's key. Undefined when it is not loaded. */
export function currentRows(
  context: PersistenceContext,
  owner: EntityEntry,
  relation: JoinTableProperty,
): CurrentRow[] | undefined {
  const { payload, orderColumn, identity, collection } = relation;
  const all = membersOf(context, owner, relation)?.map((member) => payloadOf(context, relation, member));
  // As in Java, a set holds a value once and a map a key once; and providers store no null element.
  const distinctBy = { set: payload, map: identity, list: undefined }[collection?.kind ?? 'list'];
  const filled = all?.filter((values) => values.some((value) => value !== null));
  const distinctKeyOf = (values: Tuple): string =>
    tupleFingerprint(
      distinctBy ?? [],
      (distinctBy ?? []).map((column) => values[payload.indexOf(column)]),
    );
  const isDistinct = distinctBy !== undefined && distinctBy.length > 0;
  const kept =
    filled && isDistinct ? [...new Map(filled.map((values) => [distinctKeyOf(values), values])).values()] : filled;
  return kept?.map((values, position) => {
    const columnValues = columnValuesOf(payload, values);
    if (orderColumn) columnValues.set(orderColumn, valueFor(context, orderColumn, position));
    return {
      columnValues,
      fingerprint: tupleFingerprint(payload, values),
      identity: identity.map((column) => columnValues.get(column)),
    };
  });
}

function payloadOf(context: PersistenceContext, relation: JoinTableProperty, { target, row }: Member): Tuple {
  const { payload, targetSide } = relation;
  if (row) giveInitialValues(context.unit, row);
  const key = targetSide && target && keyOf(context, target, targetSide.join.referencedColumns);
  const values = payload.map((column) => {
    const value = key?.[targetSide?.join.columns.indexOf(column) ?? -1] ?? (row && columnValue(context, row, column));
    return resolved(value) ?? null;
  });
  if (row && !target && targetSide?.join.columns.some((column) => values[payload.indexOf(column)] === null))
    throw wrongRow(context.unit, relation, row.type, `one without its ${targetSide.target.name}`);
  return values;
}

/** Deletes and inserts only the rows that differ. Says whether any do. */
export function scheduleJoinTableRows(
  context: PersistenceContext,
  actions: ActionQueue,
  owner: EntityEntry,
  relation: JoinTableProperty,
): boolean {
  const now = relation.mappedBy === undefined ? currentRows(context, owner, relation) : undefined;
  const before = owner.isStored ? (owner.relations.get(relation)?.rows ?? []) : [];
  if (
    now === undefined ||
    (now.length === before.length && now.every(({ fingerprint }, at) => fingerprint === before[at]?.fingerprint))
  )
    return false;

  const { table, join } = relation;
  const key = keyOf(context, owner, join.referencedColumns);
  // Hibernate empties a collection with one statement, which also takes the links to targets that are hidden.
  const isEmptied = now.length === 0 && hasRules(context, relation);
  const columns = !isEmptied && before.every(({ identity }) => isComplete(identity)) ? relation.identity : [];
  const grouped = <Row extends RowSnapshot>(rows: readonly Row[]): Map<string, Row[]> =>
    groupBy(rows, ({ identity }) => tupleFingerprint(columns, identity));
  const [old, current] = [grouped(before), grouped(now)];
  const contents = (rows: readonly RowSnapshot[] = []): string =>
    JSON.stringify(rows.map(({ fingerprint }) => fingerprint).toSorted());
  const changed = new Set(
    [...old.keys(), ...current.keys()].filter((id) => contents(old.get(id)) !== contents(current.get(id))),
  );

  for (const [id, [row]] of old) {
    if (!changed.has(id) || row === undefined) continue;
    const deletion = {
      table,
      columns: [...join.columns, ...columns],
      values: [...key, ...row.identity.slice(0, columns.length)],
    };
    // Hibernate updates the row at a position or key that gets another element, so that one leaves no trace.
    const isReplaced = columns.length > 0 && current.has(id);
    actions.unlinks.push(
      isReplaced ? { ...deletion, filters: linkFilters(context, relation) } : linkRemoval(context, relation, deletion),
    );
  }
  for (const { columnValues, identity } of now) {
    if (!changed.has(tupleFingerprint(columns, identity))) continue;
    const row = { table, key: [], columnValues: new Map([...columnValues, ...columnValuesOf(join.columns, key)]) };
    markLive(context, table, relation.collection?.softDelete, row.columnValues);
    actions.inserts.push(row);
  }
  return changed.size > 0;
}

export function scheduleJoinTableRowsOfRemoved(
  context: PersistenceContext,
  actions: ActionQueue,
  owner: EntityEntry,
  relation: JoinTableProperty,
): void {
  const { table, join, mappedBy } = relation;
  if (mappedBy !== undefined && !providerWould(context, 'deleteInverseJoinRows')) return;
  const values = keyOf(context, owner, join.referencedColumns);
  actions.unlinks.push(linkRemoval(context, relation, { table, columns: join.columns, values }));
}

// What takes the place of a DELETE: a flag, or the application's own statement.
import { type CustomSql, type SoftDelete, softDeleteValues } from '@jpa-bridge/core/internal';
import type { ChangeSet, ColumnValues } from '../flush/action-queue.ts';
import type { EntityType, JoinTableProperty, MappedColumn, MappedTable } from '../mapping/types.ts';
import { timeFor, valueFor } from '../state/generated-values.ts';
import type { PersistenceContext } from '../state/persistence-context.ts';
import { hidesRows, indicatorOf, linkFilters, liveRows, liveValue, softDeleteOf } from './filters.ts';

/** The statement that removes an entity's row from one of its tables. A subclass in the same table has none. */
export function customDeleteOf(type: EntityType, table: MappedTable): CustomSql | undefined {
  const mainTable = ({ entityTables }: EntityType): MappedTable | undefined =>
    entityTables.findLast(({ optional }) => !optional)?.table;
  return type.lineage.findLast((each) => mainTable(each) === table)?.entity.sqlDelete;
}

/** Whether a removed entity's row stays in this table, so that its keys must stay too. */
export function keepsRow(type: EntityType, table: MappedTable | undefined = type.entityTables[0]?.table): boolean {
  const custom = table && customDeleteOf(type, table);
  return custom ? !/^\s*delete\b/i.test(custom.sql) : softDeleteOf(type) !== undefined;
}

/** Turns the delete of an entity's row into what its rules ask for. A flag is set in the first table alone. */
export function entityRemoval(context: PersistenceContext, type: EntityType, deletion: ChangeSet): ChangeSet[] {
  const { table } = deletion;
  const custom = customDeleteOf(type, table);
  const softDelete = softDeleteOf(type);
  if (custom) return [{ ...deletion, custom }];
  if (softDelete === undefined) return [deletion];
  if (table !== type.entityTables[0]?.table) return [];
  return [{ ...deletion, ...flagging(context, table, softDelete), filters: [liveRows(context, table, softDelete)] }];
}

/** Whether its table may hold rows that are not read, or keeps those that are removed. */
export function hasRules(context: PersistenceContext, { collection, targetSide }: JoinTableProperty): boolean {
  if (targetSide && hidesRows(context, targetSide.target)) return true;
  const { restriction, joinTableRestriction, softDelete, sqlDelete, sqlDeleteAll } = collection ?? {};
  return (restriction ?? joinTableRestriction ?? softDelete ?? sqlDelete ?? sqlDeleteAll) !== undefined;
}

/** The same for rows of a join or collection table: all those of an owner, or one of them. */
export function linkRemoval(context: PersistenceContext, relation: JoinTableProperty, deletion: ChangeSet): ChangeSet {
  if (!hasRules(context, relation)) return deletion;
  const { softDelete, sqlDelete, sqlDeleteAll } = relation.collection ?? {};
  const custom = deletion.columns.length > relation.join.columns.length ? sqlDelete : sqlDeleteAll;
  if (custom) return { ...deletion, custom };
  const filters = linkFilters(context, relation);
  return { ...deletion, ...(softDelete && flagging(context, relation.table, softDelete)), filters };
}

/** Fills the indicator of a new row, unless the application has. */
export function markLive(
  context: PersistenceContext,
  table: MappedTable | undefined,
  softDelete: SoftDelete | undefined,
  columnValues: ColumnValues,
): void {
  if (table === undefined || softDelete === undefined) return;
  const indicator = indicatorOf(table, softDelete);
  columnValues.set(indicator, columnValues.get(indicator) ?? liveValue(context, indicator, softDelete));
}

function flagging(
  context: PersistenceContext,
  table: MappedTable,
  softDelete: SoftDelete,
): Pick<ChangeSet, 'columnValues'> {
  return { columnValues: new Map([removedValue(context, table, softDelete)]) };
}

export function removedValue(
  context: PersistenceContext,
  table: MappedTable,
  softDelete: SoftDelete,
): [MappedColumn, unknown] {
  const [indicator, values] = [indicatorOf(table, softDelete), softDeleteValues(softDelete)];
  return [indicator, values ? valueFor(context, indicator, values.removed) : timeFor(context, indicator, Date.now())];
}

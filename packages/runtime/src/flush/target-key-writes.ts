import { mapKeyColumns } from '../mapping/join-tables.ts';
import { columnsNamed, sourcesOf } from '../mapping/joins.ts';
import type { EntityType, MappedColumn, TargetForeignKeyProperty } from '../mapping/types.ts';
import { restrictionsOf } from '../rules/filters.ts';
import { keepsRow } from '../rules/removal.ts';
import { isComplete } from '../state/fingerprints.ts';
import { valueFor } from '../state/generated-values.ts';
import type { EntityEntry, Instance } from '../state/instance.ts';
import { idOf, keyOf } from '../state/keys.ts';
import { changesBetween, storedTargets, targetsOf } from '../state/members.ts';
import type { PersistenceContext } from '../state/persistence-context.ts';
import { type ActionQueue, addColumnValues, type ColumnValues, columnValuesOf } from './action-queue.ts';

/** Writes the key and the position that a collection keeps in its elements' rows. Says whether an owning side changed. */
export function scheduleTargetKeys(
  context: PersistenceContext,
  actions: ActionQueue,
  owner: EntityEntry,
  relation: TargetForeignKeyProperty,
): boolean {
  const orderColumn = relation.collection?.orderColumn;
  const isOwning = relation.mappedBy === undefined;
  const children = isOwning || orderColumn !== undefined ? targetsOf(context, owner, relation) : undefined;
  if (children === undefined) return false;
  const before = storedTargets(owner, relation);
  const { added, dropped } = changesBetween(context, before, children);
  // An inverse list may have held a child since before it was persisted.
  const isReordered =
    orderColumn !== undefined &&
    children.some((child, at) => child.parts[0] !== before[at]?.parts[0] || context.entryOf(child)?.isStored === false);
  if (added.length === 0 && dropped.length === 0 && !isReordered) return false;

  const key = keyOf(context, owner, relation.join.referencedColumns);
  for (const child of dropped) {
    const columnValues = nulls(child.type, relation);
    const entry = context.entryOf(child);
    if (columnValues === undefined || isDeleted(context, child)) continue;
    const { table, columns, values } = rowOf(context, child, columnValues);
    const ownerKey = columnsNamed(child.type, relation.join.names);
    actions.unlinks.push({ table, columnValues, columns: [...columns, ...ownerKey], values: [...values, ...key] });
    if (entry && !actions.written.get(entry)?.has(ownerKey[0] as MappedColumn)) actions.note(entry, columnValues);
  }
  const joining = new Set(added);
  for (const [position, child] of children.entries()) {
    const entry = context.entryOf(child);
    const writesKey = joining.has(child) && (entry?.isStored === false ? relation.insertable : relation.updatable);
    const columnValues = writesKey
      ? columnValuesOf(columnsNamed(child.type, relation.join.names), key)
      : new Map<MappedColumn, unknown>();
    for (const column of orderColumn === undefined ? [] : columnsNamed(child.type, [orderColumn])) {
      const value = valueFor(context, column, position);
      if (writesKey || !entry?.holds(column, value)) columnValues.set(column, value);
    }
    if (columnValues.size === 0 || (entry === undefined && !isComplete(idOf(context, child)))) continue;
    if (entry && !entry.isStored) addColumnValues(actions.fromParents, entry, columnValues);
    else actions.links.push({ ...rowOf(context, child, columnValues), columnValues });
    if (entry?.isStored) actions.note(entry, columnValues);
  }
  return isOwning;
}

/** The children of a removed owner lose their key, unless they all go with it. */
export function scheduleTargetKeysOfRemoved(
  context: PersistenceContext,
  actions: ActionQueue,
  owner: EntityEntry,
  relation: TargetForeignKeyProperty,
): void {
  if (owner.relations.get(relation)?.targets.every((child) => isDeleted(context, child))) return;
  for (const source of sourcesOf(relation.target)) {
    const columnValues = nulls(source, relation);
    const columns = columnsNamed(source, relation.join.names);
    const table = columns[0]?.table;
    if (columnValues && table)
      actions.unlinks.push({
        table,
        columnValues,
        columns,
        values: keyOf(context, owner, relation.join.referencedColumns),
        filters: restrictionsOf(context, source, relation.collection?.restriction).filter(
          (each) => each.table === table,
        ),
      });
  }
}

function isDeleted(context: PersistenceContext, child: Instance): boolean {
  return context.entryOf(child)?.isRemoved === true && !keepsRow(child.type);
}

/**
 * Returns the nulls that unlink a child, or undefined if its key cannot be cleared. The child then stays with its
 * parent, as it does in Hibernate.
 */
function nulls(type: EntityType, { join, collection, updatable }: TargetForeignKeyProperty): ColumnValues | undefined {
  const columns = updatable ? columnsNamed(type, join.names) : [];
  const table = columns[0]?.table;
  if (table === undefined || !columns.every(({ nullable }) => nullable)) return undefined;
  const extras = [
    ...mapKeyColumns(collection?.key),
    ...(collection?.orderColumn === undefined ? [] : [collection.orderColumn]),
  ]
    .flatMap((name) => table.columns.get(name) ?? [])
    .filter((column) => column.nullable && !type.basics.some((basic) => basic.column === column));
  return columnValuesOf([...columns, ...extras], []);
}

function rowOf(
  context: PersistenceContext,
  child: Instance,
  columnValues: ColumnValues,
): Pick<ActionQueue['links'][number], 'table' | 'columns' | 'values'> {
  const [column] = columnValues.keys();
  const entityTable = child.type.entityTables.find(({ table }) => table === column?.table);
  if (entityTable === undefined) throw new Error(`${child.type.name} has no row in the table of its collection's key`);
  return { table: entityTable.table, columns: entityTable.key, values: idOf(context, context.entryOf(child) ?? child) };
}

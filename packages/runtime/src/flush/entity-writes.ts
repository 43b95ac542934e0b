import { isOverridable } from '@jpa-bridge/core/internal';
import { rootOf } from '../mapping/joins.ts';
import type { EntityTable, MappedColumn } from '../mapping/types.ts';
import { defaultedIdOf, generatedIdOf, versionOf } from '../operations/lifecycle.ts';
import { checkNaturalId, hasChanged, raisesVersion } from '../rules/changes.ts';
import { markLive } from '../rules/removal.ts';
import { nextVersion, timeFor, valueFor } from '../state/generated-values.ts';
import type { EntityEntry, StoredValues } from '../state/instance.ts';
import type { PersistenceContext } from '../state/persistence-context.ts';
import { ActionQueue, type ColumnValues, columnValuesOf, type Row } from './action-queue.ts';
import { dirtyValues } from './dirty-check.ts';
import { scheduleJoinTableRows } from './join-table-writes.ts';
import { scheduleTargetKeys } from './target-key-writes.ts';

export function scheduleInsert(context: PersistenceContext, actions: ActionQueue, entry: EntityEntry): void {
  const { type } = entry;
  const columnValues = new Map([...dirtyValues(context, entry), ...(actions.fromParents.get(entry) ?? [])]);
  const { discriminatorValue } = type.entity;
  if (type.discriminator && discriminatorValue !== undefined) {
    columnValues.set(
      type.discriminator,
      discriminatorValue === 'null' ? null : valueFor(context, type.discriminator, discriminatorValue),
    );
  }
  markLive(context, type.entityTables[0]?.table, rootOf(type).entity.softDelete, columnValues);
  entry.missingTables = [];
  for (const entityTable of type.entityTables) {
    const own = columnValuesIn(entityTable, columnValues);
    if (entityTable.optional && [...own.values()].every((value) => value === null))
      entry.missingTables = [...entry.missingTables, entityTable.table];
    else actions.inserts.push(newRow(actions, entry, entityTable, own));
  }
  actions.note(entry, columnValues);
}

function newRow(actions: ActionQueue, entry: EntityEntry, entityTable: EntityTable, own: ColumnValues): Row {
  const { table, key } = entityTable;
  const id = columnValuesOf(key, entry.id ?? []);
  actions.note(entry, id);
  const generated =
    entry.pendingId && !entry.isStored ? (generatedIdOf(entry.type) ?? defaultedIdOf(entry.type))?.column : undefined;
  return {
    table,
    key,
    entry,
    columnValues: new Map([...id, ...own]),
    generated: generated?.table === table ? generated : undefined,
  };
}

/** Schedules the changes to an entity's collections. Says whether they raise its version. */
export function scheduleCollections(context: PersistenceContext, actions: ActionQueue, entry: EntityEntry): boolean {
  const ownsChanges = entry.type.relations.map((relation) => {
    if (relation.kind === 'foreignKey') return false;
    const isWritten =
      relation.kind === 'joinTable'
        ? scheduleJoinTableRows(context, actions, entry, relation)
        : scheduleTargetKeys(context, actions, entry, relation);
    if (relation.versioned === undefined) return isWritten;
    return relation.versioned && (isWritten || hasChanged(context, entry, relation));
  });
  return ownsChanges.includes(true);
}

/** Whether a flush would update a stored entity's row. A null that a listener may yet replace is no error here. */
export function needsUpdate(context: PersistenceContext, entry: EntityEntry): boolean {
  if (dirtyValues(context, entry, () => undefined).size > 0) return true;
  return versionOf(entry.type) !== undefined && scheduleCollections(context, new ActionQueue(), entry);
}

/** `ownsChanges` says that a collection which the entity owns has changed, which raises its version too. */
export function scheduleUpdate(
  context: PersistenceContext,
  actions: ActionQueue,
  entry: EntityEntry,
  ownsChanges: boolean,
): void {
  const { type } = entry;
  if (type.lineage.some(({ entity }) => entity.immutable)) return;
  checkNaturalId(context, entry);
  const columnValues = dirtyValues(context, entry);
  const version = versionOf(type);
  if (columnValues.size === 0 && !(ownsChanges && version)) return;

  if (version && (ownsChanges || raisesVersion(entry, columnValues)))
    columnValues.set(version.column, nextVersion(context, version.column, entry.values.get(version.column)));
  for (const { column, attribute } of type.basics) {
    const isStamped = attribute.generated?.kind === 'timestamp' && attribute.generated.on === 'write';
    const isGiven = isOverridable(attribute.generated) && columnValues.has(column);
    if (isStamped && !isGiven && attribute.updatable !== false && !attribute.version)
      columnValues.set(column, timeFor(context, column, Date.now()));
  }
  for (const entityTable of type.entityTables) {
    const own = columnValuesIn(entityTable, columnValues);
    if (own.size > 0) scheduleTableUpdate(actions, entry, entityTable, own);
  }
  actions.note(entry, columnValues);
}

function scheduleTableUpdate(
  actions: ActionQueue,
  entry: EntityEntry,
  entityTable: EntityTable,
  columnValues: ColumnValues,
): void {
  const { table, key, optional } = entityTable;
  const isNull = (column: MappedColumn): boolean =>
    key.includes(column) || (columnValues.has(column) ? columnValues : entry.values).get(column) === null;
  const isEmpty = optional && [...table.columns.values()].every(isNull);
  const wasAbsent = entry.missingTables.includes(table);
  entry.missingTables = [...entry.missingTables.filter((other) => other !== table), ...(isEmpty ? [table] : [])];
  const where = { table, columns: key, values: entry.id ?? [] };
  if (!wasAbsent) actions.updates.push(isEmpty ? where : { ...where, columnValues, checkedEntry: entry });
  else if (!isEmpty) actions.inserts.push(newRow(actions, entry, entityTable, columnValues));
}

export function storedRows(entry: EntityEntry): Row[] {
  return entry.type.entityTables
    .filter(({ table }) => !entry.missingTables.includes(table))
    .map((entityTable) => ({
      table: entityTable.table,
      key: entityTable.key,
      entry,
      columnValues: columnValuesIn(entityTable, entry.values),
    }));
}

function columnValuesIn({ table }: EntityTable, columnValues: ColumnValues | StoredValues): ColumnValues {
  const own: ColumnValues = new Map();
  columnValues.forEach((value, column) => column.table === table && own.set(column, value));
  return own;
}

import type { RowLock } from '@jpa-bridge/core/internal';
import { OptimisticLockError } from '../errors.ts';
import { dirtyValues } from '../flush/dirty-check.ts';
import { isLoaded, loadAttributes, type LoadRequest } from '../load/attributes.ts';
import { selectByKeys } from '../load/by-keys.ts';
import { resetReference } from '../load/hydrate.ts';
import type { EntityTable, MappedColumn } from '../mapping/types.ts';
import { versionOf } from '../operations/lifecycle.ts';
import type { Tuple } from '../port.ts';
import { tupleFingerprint } from '../state/fingerprints.ts';
import { groupBy } from '../state/groups.ts';
import type { EntityEntry } from '../state/instance.ts';
import { describe } from '../state/keys.ts';
import type { PersistenceContext } from '../state/persistence-context.ts';
import { rememberPlainValues } from '../state/plain-values.ts';

/**
 * Locks the rows of entities that were read earlier, and resolves to those that it skipped. An entity whose row has
 * changed meanwhile is refused if its version shows that. Otherwise it takes the new values, since a lock on a stale
 * entity would lose the other transaction's update.
 */
export async function lockRows(
  context: PersistenceContext,
  entries: readonly EntityEntry[],
  lock: RowLock,
): Promise<Set<EntityEntry>> {
  const skipped = new Set<EntityEntry>();
  const requests: LoadRequest[] = [];
  for (const [type, group] of groupBy(entries, (entry) => entry.type)) {
    const changes = new Map(group.map((entry) => [entry, new Map<MappedColumn, unknown>()]));
    for (const entityTable of type.entityTables) {
      const { table, optional } = entityTable;
      const columns = [...table.columns.values()].filter((column) =>
        group.some(({ values }) => values.get(column) !== undefined),
      );
      // A secondary row that was skipped would look like one that does not exist.
      const own = optional && lock.onLocked === 'skip' ? { strength: lock.strength } : lock;
      const rowOf = await readRows(context, entityTable, columns, [...changes.keys()], own);
      for (const [entry, changed] of changes) {
        const row = rowOf(entry);
        if (row === undefined && !optional) {
          if (lock.onLocked !== 'skip') throw stale(context, entry);
          skipped.add(entry);
          changes.delete(entry);
          continue;
        }
        if (optional)
          entry.missingTables = [...entry.missingTables.filter((each) => each !== table), ...(row ? [] : [table])];
        for (const [at, column] of columns.entries()) {
          const value = row ? row[at] : null;
          const isKnown = value !== undefined && entry.values.get(column) !== undefined;
          if (isKnown && !entityTable.key.includes(column) && !entry.holds(column, value)) changed.set(column, value);
        }
      }
    }
    for (const [entry, changed] of changes) if (changed.size > 0) requests.push(...catchUp(context, entry, changed));
  }
  await loadAttributes(context, requests);
  return skipped;
}

/** Reads rows in the order of their keys, so that two transactions which lock the same ones cannot deadlock. */
export async function readRows(
  context: PersistenceContext,
  { table, key }: EntityTable,
  columns: readonly MappedColumn[],
  entries: readonly EntityEntry[],
  lock: RowLock | undefined,
): Promise<(entry: EntityEntry) => Tuple | undefined> {
  const keys = { columns: key, tuples: entries.map(({ id = [] }) => id) };
  const orderBy = key.map((column) => ({ column, direction: 'asc' as const }));
  const { rows, keysOf } = await selectByKeys(context, table, { columns, keys, orderBy, lock });
  const byId = new Map(rows.map((row) => [tupleFingerprint(key, keysOf(row)[0] ?? []), row]));
  return ({ id = [] }) => byId.get(tupleFingerprint(key, id));
}

/** The transaction can only roll back afterwards, as after any other conflict. */
export function stale(context: PersistenceContext, entry: EntityEntry): OptimisticLockError {
  const error = new OptimisticLockError(`${describe(context, entry)} has been changed or deleted since it was read.`);
  context.fail(error);
  return error;
}

/** Puts the changed columns into the entity, and returns the references that must be loaded again. */
function catchUp(
  context: PersistenceContext,
  entry: EntityEntry,
  changed: ReadonlyMap<MappedColumn, unknown>,
): LoadRequest[] {
  const { basics, syntheticFields, relations } = entry.type;
  const edited = dirtyValues(context, entry, () => undefined);
  const version = versionOf(entry.type)?.column;
  if ([...changed.keys()].some((column) => column === version || edited.has(column))) throw stale(context, entry);
  for (const [column, value] of changed) entry.remember(column, value);
  for (const { location, column } of [...basics, ...syntheticFields])
    if (changed.has(column)) context.access.set(entry, location, changed.get(column));
  rememberPlainValues(entry, entry.values);
  return relations.flatMap((property) => {
    if (property.kind !== 'foreignKey' || !property.join.columns.some((column) => changed.has(column))) return [];
    const wasLoaded = isLoaded(context, { entry, property });
    resetReference(context, entry, property, entry.values);
    return wasLoaded && !isLoaded(context, { entry, property }) ? [{ entry, property }] : [];
  });
}

import { byKey } from '../flush/key-order.ts';
import { sendUnordered } from '../flush/send.ts';
import type { BasicProperty, EntityTable } from '../mapping/types.ts';
import { versionOf } from '../operations/lifecycle.ts';
import { nextVersion } from '../state/generated-values.ts';
import { groupBy } from '../state/groups.ts';
import type { EntityEntry } from '../state/instance.ts';
import type { PersistenceContext } from '../state/persistence-context.ts';
import { readRows, stale } from './rows.ts';

/** Does what the optimistic locks ask for, after the last flush. As in Hibernate, a detached entity has lost its lock. */
export async function completeOptimisticLocks(context: PersistenceContext): Promise<void> {
  const locks = [...context.locks.atCommit].filter(([entry]) => context.entries.has(entry) && entry.isStored);
  const entriesTo = (action: string): EntityEntry[] => locks.flatMap(([entry, own]) => (own === action ? [entry] : []));
  await incrementVersions(context, entriesTo('increment'));
  // The shared lock reads past the transaction's snapshot, and keeps the version as it is until the commit.
  const lock = context.connection.isReadOnly ? undefined : ({ strength: 'read' } as const);
  for (const group of groupBy(entriesTo('check'), ({ type }) => type).values()) {
    const { version, entityTable } = versionIn(group[0]);
    const rowOf = await readRows(context, entityTable, [version.column], group, lock);
    for (const entry of group) {
      const row = rowOf(entry);
      if (row === undefined || !entry.holds(version.column, row[0])) throw stale(context, entry);
    }
  }
}

/** Raises each version, once in a transaction. */
export async function incrementVersions(context: PersistenceContext, entries: readonly EntityEntry[]): Promise<void> {
  const { incrementedFrom } = context.locks;
  const increments = entries.flatMap((entry) => {
    const { version, entityTable } = versionIn(entry);
    const before = entry.values.get(version.column);
    if (incrementedFrom.has(entry) && !entry.holds(version.column, incrementedFrom.get(entry))) return [];
    return [{ entry, version, entityTable, before, next: nextVersion(context, version.column, before) }];
  });
  for (const group of groupBy(increments, ({ entityTable }) => entityTable.table).values()) {
    const changeSets = group.map(({ entry, version, entityTable: { table, key }, next }) => ({
      table,
      columns: key,
      values: entry.id ?? [],
      columnValues: new Map([[version.column, next]]),
      checkedEntry: entry,
    }));
    await sendUnordered(context, byKey(changeSets)).catch((error: unknown) => {
      context.fail(error);
      throw error;
    });
  }
  for (const { entry, version, before, next } of increments) {
    incrementedFrom.set(entry, before);
    entry.remember(version.column, next);
    context.access.set(entry, version.location, next);
  }
}

/** For an entity that is known to have a version. */
function versionIn({ type }: EntityEntry): { version: BasicProperty; entityTable: EntityTable } {
  const version = versionOf(type) as BasicProperty;
  return { version, entityTable: type.entityTables.find(({ table }) => table === version.column.table) as EntityTable };
}

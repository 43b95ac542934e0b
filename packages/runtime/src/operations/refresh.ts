import type { RowLock } from '@jpa-bridge/core/internal';
import { EntityNotFoundError, IllegalArgumentError } from '../errors.ts';
import { isLoaded, loadAttributes, loading, type LoadRequest } from '../load/attributes.ts';
import { lockEntries, withoutSkipping } from '../locks/lock.ts';
import { type LockOptions, rowLockOf } from '../locks/options.ts';
import { groupBy } from '../state/groups.ts';
import type { EntityEntry, Instance } from '../state/instance.ts';
import { describe } from '../state/keys.ts';
import { cascadeTargets } from '../state/members.ts';
import type { PersistenceContext } from '../state/persistence-context.ts';

/** Overwrites the root with what the database holds, and so with all that it reaches through REFRESH, before or after. */
export async function refresh(context: PersistenceContext, root: Instance, options: LockOptions = {}): Promise<void> {
  const lock = rowLockOf(context, withoutSkipping(options));
  const start = context.entryOf(root);
  if (start === undefined || start.isRemoved)
    throw new IllegalArgumentError(`${describe(context, root)} is not managed, so it cannot be refreshed.`);
  // What this call loads for the first time is fresh already.
  const stale = new Set(context.entries);
  const seen = new Set([start]);
  for (let level = [start]; level.length > 0;) {
    const reachedBefore = level.flatMap((entry) => cascadeTargets(context, entry, 'refresh'));
    const requests = level.flatMap((entry) => attributesToKeep(context, entry));
    const gone = await reload(
      context,
      level.filter((entry) => stale.has(entry)),
      (entry) => (entry === start ? lock : undefined) ?? context.locks.heldOn(entry),
    );
    if (gone.has(start)) throw new EntityNotFoundError(`${describe(context, start)} has no row to be refreshed from.`);
    await loadAttributes(
      context,
      requests.filter((request) => !gone.has(request.entry) && !isLoaded(context, request)),
    );
    level = [...reachedBefore, ...level.flatMap((entry) => cascadeTargets(context, entry, 'refresh'))]
      .flatMap((instance) => context.entryOf(instance) ?? [])
      .filter((entry) => !entry.isRemoved && !seen.has(entry) && seen.add(entry));
  }
  await lockEntries(context, [start], options, () => true);
}

/**
 * Lists the attributes to load again: those that cascade, and those that were loaded, since JavaScript cannot load on
 * access.
 */
function attributesToKeep(context: PersistenceContext, entry: EntityEntry): LoadRequest[] {
  return [...entry.type.basics, ...entry.type.relations]
    .map((property): LoadRequest => ({ entry, property }))
    .filter(
      (request) =>
        (request.property.kind !== 'basic' && request.property.cascade.has('refresh')) || isLoaded(context, request),
    );
}

function reload(
  context: PersistenceContext,
  entries: readonly EntityEntry[],
  lockOf: (entry: EntityEntry) => RowLock | undefined,
): Promise<Set<EntityEntry>> {
  return loading(context, async (loader) => {
    const gone = new Set(entries.filter(({ isStored }) => !isStored));
    for (const [type, group] of groupBy(
      entries.filter(({ isStored }) => isStored),
      (entry) => entry.type,
    )) {
      for (const [lock, alike] of groupBy(group, lockOf))
        for (const entry of await loader.reload(type, alike, lock)) gone.add(entry);
    }
    return gone;
  });
}

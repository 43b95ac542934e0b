import { EntityNotFoundError, IllegalArgumentError } from '../errors.ts';
import { isLoaded, loadAttributes, loading, type Need } from '../load/attributes.ts';
import type { Context } from '../state/context.ts';
import { groupBy } from '../state/groups.ts';
import type { Entry, Instance } from '../state/instance.ts';
import { describe } from '../state/keys.ts';
import { cascadeTargets } from '../state/members.ts';

/** Overwrites the root with what the database holds, and so with all that it reaches through REFRESH, before or after. */
export async function refresh(context: Context, root: Instance): Promise<void> {
  const start = context.entryOf(root);
  if (start === undefined || start.isRemoved)
    throw new IllegalArgumentError(`${describe(context, root)} is not managed, so it cannot be refreshed.`);
  // What this call loads for the first time is fresh already.
  const stale = new Set(context.entries);
  const seen = new Set([start]);
  for (let level = [start]; level.length > 0;) {
    const reachedBefore = level.flatMap((entry) => cascadeTargets(context, entry, 'refresh'));
    const needs = level.flatMap((entry) => attributesToKeep(context, entry));
    const gone = await reload(
      context,
      level.filter((entry) => stale.has(entry)),
    );
    if (gone.has(start)) throw new EntityNotFoundError(`${describe(context, start)} has no row to be refreshed from.`);
    await loadAttributes(
      context,
      needs.filter((need) => !gone.has(need.entry) && !isLoaded(context, need)),
    );
    level = [...reachedBefore, ...level.flatMap((entry) => cascadeTargets(context, entry, 'refresh'))]
      .flatMap((instance) => context.entryOf(instance) ?? [])
      .filter((entry) => !entry.isRemoved && !seen.has(entry) && seen.add(entry));
  }
}

/** Those that the cascade goes through, and those that the caller could read before: JavaScript cannot load on access. */
function attributesToKeep(context: Context, entry: Entry): Need[] {
  return [...entry.type.basics, ...entry.type.relations]
    .map((property): Need => ({ entry, property }))
    .filter(
      (need) => (need.property.kind !== 'basic' && need.property.cascade.has('refresh')) || isLoaded(context, need),
    );
}

function reload(context: Context, entries: readonly Entry[]): Promise<Set<Entry>> {
  return loading(context, async (loader) => {
    const gone = new Set(entries.filter(({ isStored }) => !isStored));
    for (const [type, group] of groupBy(
      entries.filter(({ isStored }) => isStored),
      (entry) => entry.type,
    )) {
      for (const entry of await loader.reload(type, group)) gone.add(entry);
    }
    return gone;
  });
}

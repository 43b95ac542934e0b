import type { RelationProperty } from '../mapping/types.ts';
import type { Context } from '../state/context.ts';
import type { Entry, Instance } from '../state/instance.ts';

/** A quick look that spares a flush after mere reading. False means only that the flush has to look closer. */
export function isUntouched(context: Context): boolean {
  for (const entry of context.entries) {
    if (!entry.isStored || entry.isRemoved || !hasStoredValues(context, entry)) return false;
    for (const relation of entry.type.relations) if (!hasStoredTargets(context, entry, relation)) return false;
  }
  return true;
}

function hasStoredValues({ access }: Context, entry: Entry): boolean {
  for (const fields of [entry.type.basics, entry.type.mirrors]) {
    for (const { slot, column } of fields) {
      const value = access.get(entry, slot);
      if (value !== undefined && !entry.holds(column, value)) return false;
    }
  }
  return true;
}

function hasStoredTargets(context: Context, entry: Entry, relation: RelationProperty): boolean {
  const value = context.access.get(entry, relation.slot);
  if (value === undefined) return true;
  const stored = entry.relations.get(relation);
  // The objects of rows have values of their own, which may have changed in place.
  if (stored === undefined || (relation.kind === 'rows' && relation.row && stored.rows?.length !== 0)) return false;
  const { targets } = stored;
  const isStill = (object: unknown, target: Instance | undefined): boolean =>
    target !== undefined && context.entryHolding(object) === target;
  if (Array.isArray(value))
    return value.length === targets.length && targets.every((target, at) => isStill(value[at], target));
  return value === null ? targets.length === 0 : targets.length === 1 && isStill(value, targets[0]);
}

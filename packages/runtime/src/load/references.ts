import { EntityNotFoundError } from '../errors.ts';
import type { ForeignKeyProperty } from '../mapping/types.ts';
import type { Tuple } from '../port.ts';
import { hidesRows } from '../rules/filters.ts';
import { isComplete, tupleFingerprint } from '../state/fingerprints.ts';
import type { EntityEntry } from '../state/instance.ts';
import type { Loader } from './loader.ts';

/**
 * Loads what some foreign keys point at, and returns a way to look each up. A key that points at nothing is an error,
 * except that an optional eager relation is null where its target is hidden, as after Hibernate's outer join.
 */
export async function loadTargets(
  loader: Loader,
  {
    subject,
    target,
    join,
    mayDangle,
    eager,
    optional,
  }: Pick<ForeignKeyProperty, 'subject' | 'target' | 'join'> & Partial<ForeignKeyProperty>,
  all: readonly Tuple[],
): Promise<(key: Tuple) => EntityEntry | undefined> {
  const keys = all.filter(isComplete);
  const byAlternate = new Map<string, EntityEntry>();
  if (join.referencedColumns === undefined) await loader.loadIds(target, keys);
  else {
    for (const { entry, record } of await loader.loadBy(target, join.referencedColumns, keys, { mayRepeat: true }))
      for (const key of record.foundBy) byAlternate.set(tupleFingerprint(join.columns, key), entry);
  }
  return (key) => {
    if (!isComplete(key)) return undefined;
    const entry = join.referencedColumns
      ? byAlternate.get(tupleFingerprint(join.columns, key))
      : loader.find(target, key);
    const mayBeHidden = hidesRows(loader.context, target);
    if (entry || mayDangle || (mayBeHidden && eager && optional)) return entry;
    throw new EntityNotFoundError(
      `${subject} refers to ${target.name} ${tupleFingerprint(join.columns, key)}, which does not exist${mayBeHidden ? ' or is hidden' : ''}.`,
    );
  };
}

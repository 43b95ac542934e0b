import { IllegalStateError } from '../errors.ts';
import { detachedAmong } from '../operations/lifecycle.ts';
import type { Context } from '../state/context.ts';
import type { Entry } from '../state/instance.ts';
import { describe } from '../state/keys.ts';
import { type Edge, edgesOf } from '../state/members.ts';

/** A managed entity may refer to managed and to detached ones, but not to one that is new or removed. */
export async function checkReferences(context: Context, entries: readonly Entry[]): Promise<void> {
  const doubtful = entries.flatMap((entry) =>
    edgesOf(context, entry, ({ cascade }) => !cascade.has('persist'))
      .filter((edge) => isDoubtful(context, edge))
      .map((edge) => ({ entry, ...edge })),
  );
  const unmanaged = doubtful.map(({ target }) => target).filter((target) => context.entryOf(target) === undefined);
  const detached = await detachedAmong(context, unmanaged);
  const broken = doubtful.find(({ target }) => !detached.has(target));
  if (broken === undefined) return;
  const { entry, relation, target } = broken;
  const problem = context.entryOf(target)
    ? 'which has been removed. Take it out of the relation'
    : 'which has not been persisted. Persist it, or let the relation cascade PERSIST';
  throw new IllegalStateError(
    `${relation.subject} of ${describe(context, entry)} refers to ${describe(context, target)}, ${problem}.`,
  );
}

/** Providers let a removed entity linger in an inverse collection, from which nothing is written. */
function isDoubtful(context: Context, { relation, target }: Edge): boolean {
  const entry = context.entryOf(target);
  return (
    entry === undefined || (entry.isRemoved && (relation.mappedBy === undefined || relation.collection === undefined))
  );
}

import { FlushEvents } from '../events/flush-events.ts';
import type { EntityEntry } from '../state/instance.ts';
import type { PersistenceContext } from '../state/persistence-context.ts';
import { validate } from '../validation/validator.ts';
import { ActionQueue } from './action-queue.ts';
import { scheduleCollections, scheduleInsert, scheduleUpdate } from './entity-writes.ts';
import { execute } from './execute.ts';
import { scheduleJoinTableRowsOfRemoved } from './join-table-writes.ts';
import { postFlush } from './post-flush.ts';
import { afterCascading } from './prepare.ts';
import { takeSnapshots } from './snapshots.ts';
import { scheduleTargetKeysOfRemoved } from './target-key-writes.ts';
import { isUntouched } from './untouched.ts';

/**
 * Makes the database agree with the managed entities as they are at one moment, and says whether that took any write.
 * What the application changes while the statements are under way is left for the next flush.
 */
export async function flush(context: PersistenceContext): Promise<boolean> {
  if (isUntouched(context)) return false;
  const events = new FlushEvents(context);
  const { actions, removed, stored, snapshots } = await afterCascading(context, events, (entries) => {
    const gone = [...context.entries].filter(({ isRemoved }) => isRemoved);
    const toDelete = gone.filter(({ isStored }) => isStored);
    validate(context, entries, toDelete);
    const writes = scheduleWrites(context, entries, toDelete);
    return { actions: writes, removed: gone, stored: toDelete, snapshots: takeSnapshots(context, writes, entries) };
  });
  await execute(context, actions, stored);
  for (const entry of removed) context.evict(entry);
  await postFlush(context, snapshots);
  await events.afterWrites(stored);
  return (
    stored.length + actions.unlinks.length + actions.inserts.length + actions.updates.length + actions.links.length > 0
  );
}

function scheduleWrites(
  context: PersistenceContext,
  entries: readonly EntityEntry[],
  removed: readonly EntityEntry[],
): ActionQueue {
  const actions = new ActionQueue();
  for (const entry of removed) {
    for (const relation of entry.type.relations) {
      if (relation.kind === 'joinTable') scheduleJoinTableRowsOfRemoved(context, actions, entry, relation);
      else if (relation.kind === 'targetForeignKey' && relation.updatable)
        scheduleTargetKeysOfRemoved(context, actions, entry, relation);
    }
  }
  // Collections come first: they put keys and positions into the rows of new children.
  const ownsChanges = entries.map((entry) => scheduleCollections(context, actions, entry));
  for (const [at, entry] of entries.entries()) {
    if (entry.isStored) scheduleUpdate(context, actions, entry, ownsChanges[at] === true);
    else scheduleInsert(context, actions, entry);
  }
  return actions;
}

import { IllegalStateError } from '../errors.ts';
import type { FlushEvents } from '../events/flush-events.ts';
import { isLoaded, loadAttributes } from '../load/attributes.ts';
import type { ManagedType, RelationProperty } from '../mapping/types.ts';
import { persist } from '../operations/persist.ts';
import { orphansOf, remove } from '../operations/remove.ts';
import type { EntityEntry, Instance } from '../state/instance.ts';
import { targetsOf } from '../state/members.ts';
import type { PersistenceContext } from '../state/persistence-context.ts';
import { reconcileInverses } from './inverses.ts';
import { checkReferences } from './references.ts';

/** How often a flush or a commit starts over before it gives up on entities that never stop changing. */
export const MAX_ROUNDS = 100;

export function tooManyFlushes(): IllegalStateError {
  return new IllegalStateError(
    `The entities were changed again in each of ${MAX_ROUNDS} flushes. Await the code that changes them.`,
  );
}

/**
 * Applies the cascades and checks of a flush, and then calls `schedule` on the managed entities. The cascades await the
 * database, so if other code changes a relation meanwhile, they run again first. So they do after listeners.
 */
export async function afterCascading<Result>(
  context: PersistenceContext,
  events: FlushEvents,
  schedule: (entries: EntityEntry[]) => Result,
): Promise<Result> {
  const managed = (): EntityEntry[] => [...context.entries].filter(({ isRemoved }) => !isRemoved);
  const reported = new Set<string>();
  const adoptions: Adoption[] = [];
  const told = new Set<EntityEntry>();
  let before = linksOf(context);
  for (let round = 0; round < MAX_ROUNDS; round++) {
    await readWhatWasReplaced(context, managed());
    for (const adoption of adoptionsIn(context, managed())) adoptions.push(adoption);
    await persist(context, managed());
    await reconcileInverses(context, reported);
    // An orphan that a PERSIST relation has taken in meanwhile has only moved.
    if (await removeOrphans(context, managed(), adoptions, told)) await persist(context, managed());
    const failure = await checkReferences(context, managed()).catch((error: unknown) => ({ error }));

    const now = linksOf(context);
    const isUnchanged = now.length === before.length && now.every((link, at) => link === before[at]);
    if (failure && (isUnchanged || !(failure.error instanceof IllegalStateError))) throw failure.error;
    const listening = isUnchanged ? events.beforeWrites(managed()) : undefined;
    if (isUnchanged && listening === undefined) return schedule(managed());
    await listening;
    before = now;
  }
  throw tooManyFlushes();
}

/** Every managed entity and each object that its relations hold, as one list that is cheap to compare. */
function linksOf({ access, entries }: PersistenceContext): unknown[] {
  const links: unknown[] = [];
  const add = (holder: Instance<ManagedType>): void => {
    for (const relation of holder.type.relations) {
      const value = access.get(holder, relation.location);
      const objects = Array.isArray(value) ? (value as unknown[]) : [value];
      links.push(objects.length);
      for (const object of objects) {
        links.push(object);
        if (object && relation.kind === 'joinTable' && relation.row) add({ type: relation.row, parts: [object] });
      }
    }
  };
  for (const entry of entries) {
    if (entry.isRemoved) continue;
    links.push(entry);
    add(entry);
  }
  return links;
}

/**
 * Reads the stored state of lazy relations that were assigned without being loaded, to tell what has changed in them.
 */
function readWhatWasReplaced(context: PersistenceContext, entries: readonly EntityEntry[]): Promise<void> {
  const watchesInverses = (context.unit.options.inverses ?? 'ignore') !== 'ignore';
  const requests = entries.flatMap((entry) =>
    entry.type.relations
      .filter((property) => entry.isStored && !entry.relations.has(property))
      .filter(
        ({ kind, mappedBy, orphanRemoval }) =>
          watchesInverses || orphanRemoval || (kind !== 'foreignKey' && mappedBy === undefined),
      )
      .map((property) => ({ entry, property })),
  );
  return loadAttributes(
    context,
    requests.filter((request) => isLoaded(context, request)),
  );
}

/**
 * New entities in a relation with orphan removal. No snapshot has them yet, so they are noted here in case they leave
 * it.
 */
interface Adoption {
  readonly parent: EntityEntry;
  readonly relation: RelationProperty;
  readonly children: readonly Instance[];
}

function adoptionsIn(context: PersistenceContext, entries: readonly EntityEntry[]): Adoption[] {
  return entries.flatMap((parent) =>
    parent.type.relations.flatMap((relation) => {
      const held = relation.orphanRemoval ? targetsOf(context, parent, relation) : undefined;
      const children = held?.filter((child) => context.entryOf(child) === undefined) ?? [];
      return children.length > 0 ? [{ parent, relation, children }] : [];
    }),
  );
}

function abandoned(context: PersistenceContext, { parent, relation, children }: Adoption): EntityEntry[] {
  const held = new Set(targetsOf(context, parent, relation)?.map(({ parts }) => parts[0]));
  return children.flatMap((child) => (held.has(child.parts[0]) ? [] : (context.entryOf(child) ?? [])));
}

async function removeOrphans(
  context: PersistenceContext,
  entries: readonly EntityEntry[],
  adoptions: readonly Adoption[],
  told: Set<EntityEntry>,
): Promise<boolean> {
  const orphans = entries.flatMap((entry) =>
    entry.type.relations.flatMap((relation) =>
      // The orphan of an inverse one-to-one holds the unique key that its successor needs.
      orphansOf(context, entry, relation).map((orphan) => ({
        orphan,
        isDeletedFirst: relation.kind === 'targetForeignKey' && !relation.collection,
      })),
    ),
  );
  for (const adoption of adoptions)
    for (const orphan of abandoned(context, adoption)) orphans.push({ orphan, isDeletedFirst: false });
  await remove(
    context,
    orphans.map(({ orphan }) => orphan),
    told,
  );
  for (const { orphan, isDeletedFirst } of orphans) orphan.isDeletedFirst ||= isDeletedFirst;
  return orphans.length > 0;
}

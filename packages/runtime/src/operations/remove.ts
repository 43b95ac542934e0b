import { IllegalArgumentError } from '../errors.ts';
import { fire } from '../events/listeners.ts';
import { loadAttributes } from '../load/attributes.ts';
import type { RelationProperty } from '../mapping/types.ts';
import { providerWould } from '../providers.ts';
import type { EntityEntry, Instance } from '../state/instance.ts';
import { describe } from '../state/keys.ts';
import { cascadeTargets, changesBetween, targetsOf } from '../state/members.ts';
import type { PersistenceContext } from '../state/persistence-context.ts';
import { detachedAmong } from './lifecycle.ts';

/**
 * Marks the roots for deletion, and all that they reach through REMOVE, loaded or not. Resolves to those it marked.
 * `told` holds those that have had their `preRemove`, for a flush that starts over.
 */
export async function remove(
  context: PersistenceContext,
  roots: readonly Instance[],
  told = new Set<EntityEntry>(),
): Promise<EntityEntry[]> {
  const seen = new Set<unknown>();
  const doomed: EntityEntry[] = [];
  for (let reached = roots; reached.length > 0;) {
    const level = reached.filter(({ parts }) => !seen.has(parts[0]) && seen.add(parts[0]));
    const unmanaged = level.filter((instance) => context.entryOf(instance) === undefined);
    const [detached] = await detachedAmong(context, unmanaged);
    if (detached)
      throw new IllegalArgumentError(
        `${describe(context, detached)} is detached. Find it or merge it, and remove the result.`,
      );

    const entries = level.flatMap((instance) => context.entryOf(instance) ?? []).filter(({ isRemoved }) => !isRemoved);
    if (context.unit.listeners.has('preRemove'))
      await fire(
        context,
        'preRemove',
        entries.filter((entry) => !told.has(entry) && told.add(entry)),
      );
    const requests = entries.flatMap((entry) =>
      entry.type.relations.flatMap((property) =>
        (cascadesRemove(property) || mayUndoRemoval(context, property)) && !entry.relations.has(property)
          ? [{ entry, property }]
          : [],
      ),
    );
    await loadAttributes(context, requests);
    for (const request of requests)
      if (!cascadesRemove(request.property)) warnIfUndone(context, request.entry, request.property);
    for (const entry of entries) doomed.push(entry);
    // A new entity is ignored, but the cascade goes on through it.
    reached = [
      ...[...entries, ...unmanaged].flatMap((instance) => cascadeTargets(context, instance, 'remove')),
      ...entries.flatMap((entry) => entry.type.relations.flatMap((relation) => orphansOf(context, entry, relation))),
    ];
  }
  for (const entry of doomed) entry.isRemoved = true;
  return doomed;
}

function cascadesRemove(relation: RelationProperty): boolean {
  return (
    relation.cascade.has('remove') ||
    (relation.kind === 'joinTable' && relation.row?.relations.some(cascadesRemove) === true)
  );
}

/** Hibernate loads the owner of a one-to-one even if that is lazy, and the owner's PERSIST then brings the entity back. */
function mayUndoRemoval(context: PersistenceContext, relation: RelationProperty): boolean {
  return (
    relation.kind === 'targetForeignKey' &&
    !relation.collection &&
    providerWould(context, 'loadLazyInverseOneToOnes') &&
    relation.target.relations.some(({ path, cascade }) => path === relation.mappedBy && cascade.has('persist'))
  );
}

function warnIfUndone(context: PersistenceContext, entry: EntityEntry, relation: RelationProperty): void {
  const [owner] = targetsOf(context, entry, relation) ?? [];
  if (owner === undefined) return;
  const message = `${describe(context, entry)} was not deleted, because ${describe(context, owner)} still holds it and cascades PERSIST. Take it out of ${owner.type.name}.${relation.mappedBy} first.`;
  context.atCommit.set(`undone ${relation.subject}`, () => {
    if (context.entries.has(entry)) context.unit.warnings.warnOnce(`undone ${relation.subject}`, message);
  });
}

/** The managed entities that were taken out of a relation with orphan removal. */
export function orphansOf(context: PersistenceContext, entry: EntityEntry, relation: RelationProperty): EntityEntry[] {
  const before = relation.orphanRemoval ? entry.relations.get(relation)?.targets : undefined;
  const now = before?.length ? targetsOf(context, entry, relation) : undefined;
  if (before === undefined || now === undefined) return [];
  return changesBetween(context, before, now).dropped.flatMap((orphan) => context.entryOf(orphan) ?? []);
}

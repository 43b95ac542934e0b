import { EntityNotFoundError, IllegalArgumentError, IllegalStateError, OptimisticLockError } from '../errors.ts';
import { isLoaded, loadAttributes, loading } from '../load/attributes.ts';
import { rootOf } from '../mapping/joins.ts';
import type { Tuple } from '../port.ts';
import { providerWould } from '../providers.ts';
import { isComplete, PendingId, resolved } from '../state/fingerprints.ts';
import { groupBy } from '../state/groups.ts';
import { mergeEffect } from '../state/initial-values.ts';
import type { EntityEntry, Instance } from '../state/instance.ts';
import { revived } from '../state/json-forms.ts';
import { describe, identityOf, idOf } from '../state/keys.ts';
import { cascadeTargets, edgesOf, reachable } from '../state/members.ts';
import type { PersistenceContext } from '../state/persistence-context.ts';
import { copyState } from './copy-state.ts';
import { countsAsStored, defaultedIdOf, generatedIdOf, looksStored, versionOf } from './lifecycle.ts';
import { prePersist, register } from './persist.ts';

/** Copies the root, and all that it reaches through MERGE, onto the managed instances. Resolves to the root's. */
export async function merge(
  context: PersistenceContext,
  root: Instance,
  others: readonly Instance[] = [],
): Promise<Instance> {
  const sources = reachable([root, ...others], (instance) => cascadeTargets(context, instance, 'merge'));
  const unmanaged = sources.filter((source) => context.entryOf(source) === undefined);
  const referred = unmanaged.flatMap((source) => edgesOf(context, source, () => true).map(({ target }) => target));
  await loadTwins(context, [...unmanaged, ...referred]);
  await loadWhatIsAddedTo(context, unmanaged);
  const rival = [...groupBy(unmanaged, (source) => identityOf(context, source)).values()].find(
    (group) => group.length > 1,
  );
  if (rival && !providerWould(context, 'mergeSeveralCopies'))
    throw new IllegalStateError(
      `Two detached objects stand for ${describe(context, rival[0])}, so neither can be merged.`,
    );

  const copies = new Map<unknown, Instance>();
  const created: Instance[] = [];
  for (const source of sources) {
    const twin = twinOf(context, source);
    checkMergeable(context, source, twin);
    const copy = twin ?? context.access.create(source.type);
    if (twin === undefined) {
      context.access.adopt(copy);
      created.push(copy);
    }
    copies.set(source.parts[0], copy);
  }
  const unknown = referred.filter((target) => !copies.has(target.parts[0]) && !twinOf(context, target));
  if (unknown.length > 0 && providerWould(context, 'mergeMissingTargets'))
    return merge(context, root, [...others, ...unknown]);
  const missing = unknown.find((target) => storedIdOf(context, target));
  if (missing)
    throw new EntityNotFoundError(`The merged entity refers to ${describe(context, missing)}, which does not exist.`);
  const counterpart = (instance: Instance): Instance =>
    copies.get(instance.parts[0]) ?? twinOf(context, instance) ?? instance;
  for (const source of sources) copyState(context, source, counterpart(source), counterpart);
  await prePersist(context, created);
  await register(context, created);
  for (const twin of unmanaged.flatMap((source) => twinOf(context, source) ?? []))
    twin.isRemoved = twin.isDeletedFirst = false;
  return counterpart(root);
}

function storedIdOf(context: PersistenceContext, instance: Instance): Tuple | undefined {
  const id = idOf(context, instance);
  const isUnset = generatedIdOf(instance.type) !== undefined && !looksStored(context, instance);
  return isComplete(id) && !isUnset && !id.some((value) => resolved(value) instanceof PendingId) ? id : undefined;
}

function loadTwins(context: PersistenceContext, instances: readonly Instance[]): Promise<void> {
  const unmanaged = instances.filter((instance) => context.entryOf(instance) === undefined);
  return loading(context, async (loader) => {
    for (const [type, group] of groupBy(unmanaged, (instance) => rootOf(instance.type))) {
      await loader.loadIds(
        type,
        group.map((instance) => storedIdOf(context, instance)).filter((id) => id !== undefined),
      );
    }
  });
}

function loadWhatIsAddedTo(context: PersistenceContext, sources: readonly Instance[]): Promise<void> {
  const requests = sources.flatMap((source) => {
    const entry = twinOf(context, source);
    const added = source.type.relations.filter((relation) => mergeEffect(context.unit, source, relation) === 'add');
    return entry?.type.lineage.includes(source.type) ? added.map((property) => ({ entry, property })) : [];
  });
  return loadAttributes(
    context,
    requests.filter((request) => !isLoaded(context, request)),
  );
}

function twinOf(context: PersistenceContext, instance: Instance): EntityEntry | undefined {
  const id = storedIdOf(context, instance);
  return context.entryOf(instance) ?? (id && context.withId(instance.type, id));
}

function checkMergeable(context: PersistenceContext, source: Instance, twin: EntityEntry | undefined): void {
  const name = describe(context, source);
  const mayComeBack = context.entryOf(source) === undefined && providerWould(context, 'mergeOntoRemoved');
  if (twin?.isRemoved && !mayComeBack)
    throw new IllegalArgumentError(`${name} has been removed, and cannot be merged.`);
  if (twin === undefined) {
    const wasManaged = defaultedIdOf(source.type) && context.unit.everManaged.get(source.parts[0] as object);
    if (wasManaged || countsAsStored(context, source, 'merge'))
      throw new OptimisticLockError(`${name} has been deleted since it was read.`);
    return;
  }
  if (!twin.type.lineage.includes(source.type))
    throw new IllegalArgumentError(`${name} is stored as ${twin.type.name}.`);
  const version = twin === source || !twin.isStored ? undefined : versionOf(source.type);
  if (
    version &&
    !twin.holds(
      version.column,
      revived(context.values, version.column, context.access.get(source, version.location)) ?? null,
    )
  ) {
    throw new OptimisticLockError(`${name} has been changed since it was read.`);
  }
}

import { isOverridable } from '@jpa-bridge/core/internal';
import { EntityExistsError, IllegalArgumentError, PersistenceError } from '../errors.ts';
import { notePersisted } from '../events/flush-events.ts';
import { fire } from '../events/listeners.ts';
import { fillGaps, generateValues } from '../ids/generate.ts';
import { idColumnsOf } from '../mapping/joins.ts';
import { providerWould } from '../providers.ts';
import { isComplete, PendingId, resolved } from '../state/fingerprints.ts';
import { markValue } from '../state/initial-values.ts';
import type { EntityEntry, Instance } from '../state/instance.ts';
import { columnValue, describe, idOf } from '../state/keys.ts';
import { cascadeTargets, reachable, setMembers, targetsOf } from '../state/members.ts';
import type { PersistenceContext } from '../state/persistence-context.ts';
import { countsAsStored, defaultedIdOf, detachedAmong, generatedIdOf, looksStored, versionOf } from './lifecycle.ts';

/** Makes the roots managed, and all that they reach through PERSIST. A removed one comes back. */
export async function persist(context: PersistenceContext, roots: readonly Instance[]): Promise<void> {
  const { instances, fresh } = await cascadePersist(context, roots);
  // A flush persists the managed entities again, which is the last moment for an id that was missing at first.
  const managedRoots = roots.flatMap((root) => context.entryOf(root) ?? []);
  for (const entry of managedRoots) if (entry.id === undefined) identify(context, entry);
  await register(context, fresh, managedRoots.length === 0 && providerWould(context, 'takeIdsUntilTheFlush'));
  for (const instance of instances) {
    const entry = context.entryOf(instance);
    if (entry) entry.isRemoved = entry.isDeletedFirst = false;
  }
}

/** Finds all that the roots reach, and fires `prePersist` for the new ones, whose listeners may bring in more. */
async function cascadePersist(
  context: PersistenceContext,
  roots: readonly Instance[],
): Promise<{ instances: Instance[]; fresh: Instance[] }> {
  const started = new Set<unknown>();
  for (;;) {
    const instances = reachable(roots, (instance) => cascadeTargets(context, instance, 'persist'));
    const unmanaged = instances.filter((instance) => context.entryOf(instance) === undefined);
    const passed = await detachedToPass(context, unmanaged, roots);
    const fresh = unmanaged.filter((instance) => !passed.has(instance));
    const next = fresh.filter(({ parts }) => !started.has(parts[0]));
    const [detached] = await detachedAmong(
      context,
      next.filter((instance) => mayBeDetached(context, instance)),
    );
    if (detached) {
      throw new EntityExistsError(
        `${describe(context, detached)} is detached, and cannot be persisted again. Merge it, or find it.`,
      );
    }
    if (!(await prePersist(context, next))) return { instances, fresh };
    for (const { parts } of next) started.add(parts[0]);
  }
}

/**
 * Where the provider accepts a new entity with a version, only an existing row shows it to be detached, unless that row
 * is about to be deleted.
 */
function mayBeDetached(context: PersistenceContext, instance: Instance): boolean {
  if (countsAsStored(context, instance, 'persist')) return true;
  if (generatedIdOf(instance.type) || !looksStored(context, instance)) return false;
  const id = idOf(context, instance);
  return isComplete(id) && !context.withId(instance.type, id)?.isRemoved;
}

async function detachedToPass(
  context: PersistenceContext,
  unmanaged: readonly Instance[],
  roots: readonly Instance[],
): Promise<Set<Instance>> {
  if (!providerWould(context, 'cascadePersistPastDetached')) return new Set();
  const wasManaged = ({ parts }: Instance): boolean => context.unit.everManaged.get(parts[0] as object) === true;
  return detachedAmong(
    context,
    unmanaged.filter((instance) => wasManaged(instance) && !roots.includes(instance)),
  );
}

/** Gives new entities the state that they start with, and fires `prePersist`. Says whether any has a listener. */
export async function prePersist(context: PersistenceContext, instances: readonly Instance[]): Promise<boolean> {
  const abstract = instances.find(({ type }) => type.entity.abstract);
  if (abstract) throw new IllegalArgumentError(`${abstract.type.name} is abstract. Persist one of its subclasses.`);
  for (const instance of instances) {
    const id = generatedIdOf(instance.type);
    const keepsId = providerWould(context, 'persistGivenGeneratedIds') && looksStored(context, instance);
    if (id && !keepsId) context.access.set(instance, id.location, undefined);
    const version = providerWould(context, 'restartGivenVersions') ? versionOf(instance.type) : undefined;
    if (version) context.access.set(instance, version.location, undefined);
    fillGaps(context, instance);
  }
  if (!instances.some(({ type }) => context.unit.listeners.has('prePersist', type))) return false;
  // Listeners see what an initializer has made, but only Hibernate's see a generated id.
  const seesIds = context.unit.mapping.model.settings.provider === 'hibernate';
  await generateValues(
    context,
    instances,
    ({ id, attribute }) => isOverridable(attribute.generated) || (id && seesIds),
  );
  await fire(context, 'prePersist', instances);
  return true;
}

/** Adds new entities to the context, all or none. They have been through `prePersist`. */
export async function register(
  context: PersistenceContext,
  instances: readonly Instance[],
  idsMayWait = false,
): Promise<void> {
  await generateValues(context, instances);
  const entries = instances.map((instance) => context.add(instance));
  try {
    for (const entry of entries) {
      const defaulted = defaultedIdOf(entry.type);
      if (defaulted && isComplete([context.access.get(entry, defaulted.location)])) continue;
      const kind = (defaulted ?? generatedIdOf(entry.type))?.attribute.generated?.kind;
      if (kind === 'identity' || kind === 'database') entry.pendingId = new PendingId();
    }
    for (const entry of entries) if (!idsMayWait || isComplete(idOf(context, entry))) identify(context, entry);
  } catch (error) {
    for (const entry of entries) context.evict(entry);
    throw error;
  }
  for (const entry of entries) startRelations(context, entry);
  notePersisted(context, entries);
}

function identify(context: PersistenceContext, entry: EntityEntry): void {
  const id = idOf(context, entry);
  if (!isComplete(id)) {
    const missing = idColumnsOf(entry.type).filter((_, at) => !isComplete([id[at]]));
    throw new PersistenceError(
      `${entry.type.name} has no id. Set ${missing.map(({ name }) => name).join(' and ')} before it is persisted.`,
    );
  }
  const rival = context.withId(entry.type, id);
  if (rival && !rival.isRemoved)
    throw new EntityExistsError(`Another object is already managed as ${describe(context, rival)}.`);
  if (rival) rival.isDeletedFirst = true;
  context.identify(entry, id);
  copyIdToFields(context, entry);
}

/** Copies the id into the attributes that take it from a relation or from the database, once it is known. */
export function copyIdToFields({ access }: PersistenceContext, entry: EntityEntry): void {
  for (const [at, column] of idColumnsOf(entry.type).entries()) {
    const value = resolved(entry.id?.[at]);
    if (value instanceof PendingId) continue;
    for (const basic of entry.type.basics)
      if (basic.id && basic.column === column) access.set(entry, basic.location, value);
  }
}

/** Makes the unset relations of a new entity empty, since the database has nothing to load for them. */
function startRelations(context: PersistenceContext, entry: EntityEntry): void {
  for (const relation of entry.type.relations) {
    const targets = targetsOf(context, entry, relation);
    const hasOnlyKey =
      targets === undefined &&
      relation.kind === 'foreignKey' &&
      isComplete(relation.join.columns.map((column) => columnValue(context, entry, column)));
    if (hasOnlyKey) continue;
    if (targets === undefined) {
      setMembers(context, entry, relation, []);
      if (!relation.eager) markValue(context.unit, entry, relation, false);
    }
    entry.relations.set(relation, { targets: targets ?? [] });
  }
}

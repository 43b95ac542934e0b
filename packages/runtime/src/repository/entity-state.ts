// What Spring's rules need to know of an entity, whatever shape the ORM gives it.
import { IllegalArgumentError, NotLoadedError } from '../errors.ts';
import { stepInto } from '../load/fetch-plan.ts';
import type { EntityType, ManagedType, Property } from '../mapping/types.ts';
import { generatedIdOf, versionOf } from '../operations/lifecycle.ts';
import type { Access } from '../state/access.ts';
import { PendingId, resolved } from '../state/fingerprints.ts';
import { groupBy } from '../state/groups.ts';
import type { Instance } from '../state/instance.ts';
import { idOf } from '../state/keys.ts';
import { membersOf, targetTypeOf } from '../state/members.ts';
import type { PersistenceContext } from '../state/persistence-context.ts';

const isUnset = (value: unknown): boolean => value === undefined || value === null;

/** An entity is new if it lacks its version or its id. */
export function isNew(context: PersistenceContext, instance: Instance): boolean {
  const version = versionOf(instance.type);
  if (version && isUnset(context.access.get(instance, version.location))) return true;
  // A primitive starts as zero, and people put a zero where a generated id's type demands a number.
  const zeroIsUnset = generatedIdOf(instance.type) !== undefined;
  return idOf(context, instance).every((value) => isUnset(value) || (zeroIsUnset && String(value) === '0'));
}

/** Whether the entity gets its id only when it is inserted. */
export function awaitsId(context: PersistenceContext, entity: object): boolean {
  const instance = context.instanceOf(entity);
  const id = idOf(context, context.entryOf(instance) ?? instance);
  return id.some((value) => isUnset(value) || resolved(value) instanceof PendingId);
}

/** The value at a dotted path of attributes. It is null if anything on the way is. */
export function valueAt(access: Access, entity: object, type: EntityType, path: string): unknown {
  const instance = access.instanceOf(entity, type);
  const step = stepInto(instance.type, path);
  if (step === undefined) throw new IllegalArgumentError(`${type.name} has no attribute ${path}.`);
  const { property, rest } = step;
  const value = access.get(instance, property.location);
  if (value === undefined && !property.eager) throw new NotLoadedError(`${property.subject} is not loaded.`);
  const target = property.kind === 'basic' || rest === '' ? undefined : targetTypeOf(property);
  return target && value ? valueAt(access, value, target, rest) : (value ?? null);
}

/** The steps of a path that are loaded before `project` reads it. An embeddable stands for all that it holds. */
export function pathsToLoad(type: EntityType, path: string): string[] {
  const step = stepInto(type, path);
  if (step === undefined) return inside(type, path).map((property) => property.path);
  const target = step.property.kind === 'basic' ? undefined : targetTypeOf(step.property);
  if (target === undefined || step.rest === '') return [step.property.path];
  return pathsToLoad(target, step.rest).map((rest) => `${step.property.path}.${rest}`);
}

function inside({ basics, relations }: ManagedType, prefix: string): Property[] {
  return [...basics, ...relations].filter(({ path }) => path.startsWith(`${prefix}.`));
}

/** A plain object with the values at these paths, nested as they are. `prefix` leads into an embeddable. */
export function project(
  context: PersistenceContext,
  instance: Instance<ManagedType>,
  paths: readonly string[],
  prefix = '',
): Record<string, unknown> {
  const groups = groupBy(paths, (path) => path.split('.', 1)[0] ?? '');
  return Object.fromEntries(
    [...groups].map(([name, group]) => {
      const rest = group.map((path) => path.slice(name.length + 1)).filter(Boolean);
      return [name, projectAttribute(context, instance, prefix + name, rest)];
    }),
  );
}

function projectAttribute(
  context: PersistenceContext,
  instance: Instance<ManagedType>,
  path: string,
  rest: readonly string[],
): unknown {
  const { basics, relations } = instance.type;
  const property = [...basics, ...relations].find((each) => each.path === path);
  if (property === undefined) {
    const held = inside(instance.type, path);
    if (held.length === 0) throw new IllegalArgumentError(`${instance.type.name} has no attribute ${path}.`);
    // An embeddable whose values are all null is null itself.
    if (held.every(({ location }) => isUnset(context.access.get(instance, location)))) return null;
    const wanted = rest.length > 0 ? rest : held.map((each) => each.path.slice(path.length + 1));
    return project(context, instance, wanted, `${path}.`);
  }
  if (property.kind === 'basic') return context.access.get(instance, property.location) ?? null;
  const elements = (membersOf(context, instance, property) ?? []).map(({ target, row }) => {
    if (target && rest.length > 0) return project(context, target, rest);
    if (target) return context.access.partFor(target, targetTypeOf(property)?.parts.at(-1)?.name);
    if (row === undefined) return null;
    const all = row.type.basics.map((basic) => basic.path);
    const value = row.type.basics.find((basic) => basic.path === '');
    return value ? context.access.get(row, value.location) : project(context, row, rest.length > 0 ? rest : all);
  });
  return property.collection ? elements : (elements[0] ?? null);
}

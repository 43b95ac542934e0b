import type { LoadOptions } from '../entity-manager.ts';
import { IllegalArgumentError, NotLoadedError } from '../errors.ts';
import { checkPath, fetchPaths, loadPath, stepInto } from '../load/fetch-plan.ts';
import type { EntityType, Property } from '../mapping/types.ts';
import { isComplete } from '../state/fingerprints.ts';
import type { Instance } from '../state/instance.ts';
import { columnValue, describe } from '../state/keys.ts';
import { mapKeyLocationOf } from '../state/map-keys.ts';
import { membersOf, targetTypeOf } from '../state/members.ts';
import type { PersistenceContext } from '../state/persistence-context.ts';
import { findAll } from './find.ts';
import { detachedAmong } from './lifecycle.ts';

export function propertyNamed({ type }: Instance, name: string): Property {
  const step = stepInto(type, name);
  if (step?.rest !== '') throw new IllegalArgumentError(`${type.name} has no attribute ${name}.`);
  return step.property;
}

/** Loads attributes along dotted paths. The entity must be managed, unless they are loaded already. */
export async function load(
  context: PersistenceContext,
  instances: readonly Instance[],
  options: LoadOptions,
): Promise<void> {
  const types = [...new Set(instances.map(({ type }) => type))];
  const paths = new Set(types.flatMap((type) => fetchPaths(context.unit.mapping, type, options)));
  for (const path of paths) {
    for (const type of new Set(instances.map((instance) => instance.type.lineage[0] ?? instance.type)))
      checkPath(type, path);
    for (const instance of instances) {
      const property = context.entryOf(instance) ? undefined : stepInto(instance.type, path)?.property;
      if (property === undefined || context.access.get(instance, property.location) !== undefined) continue;
      if (await isUnsetReference(context, instance, property)) {
        context.access.set(instance, property.location, null);
        continue;
      }
      throw new NotLoadedError(
        `${property.subject} cannot be loaded, because ${describe(context, instance)} is not managed.`,
      );
    }
    await loadPath(
      context,
      instances.flatMap((instance) => context.entryOf(instance) ?? []),
      path,
      false,
    );
  }
}

/**
 * Whether a to-one was never set on a new entity, which makes it null, as in Java. On any other entity it is just not
 * loaded.
 */
async function isUnsetReference(context: PersistenceContext, instance: Instance, property: Property): Promise<boolean> {
  if (property.kind === 'basic' || property.collection) return false;
  const key = property.kind === 'foreignKey' ? property.join.columns : [];
  const hasKey = key.length > 0 && isComplete(key.map((column) => columnValue(context, instance, column)));
  return !hasKey && (await detachedAmong(context, [instance])).size === 0;
}

/** A key of several columns is an array of their values. An element is an entity, a basic value, or its row's object. */
export async function asMap(
  context: PersistenceContext,
  instance: Instance,
  property: Property,
): Promise<Map<unknown, unknown>> {
  if (property.kind === 'basic' || property.collection?.kind !== 'map')
    throw new IllegalArgumentError(`${property.subject} is not a map.`);
  const { access } = context;
  const members = membersOf(context, instance, property) ?? [];
  const keys = members.map((member) => {
    const mapKey = mapKeyLocationOf(property, member);
    return mapKey?.columns.map((column) => columnValue(context, mapKey.holder, column)) ?? [];
  });
  const { key } = property.collection;
  const keyType = key?.kind === 'entity' ? context.unit.mapping.type(key.target) : undefined;
  if (keyType) await findAll(context, keyType, keys, []);
  const objectOf = (entity: Instance, type: EntityType | undefined): object =>
    access.partFor(entity, type?.parts.at(-1)?.name);
  return new Map(
    members.map(({ target, row }, at) => {
      const values = keys[at] ?? [];
      const keyEntity = keyType && context.withId(keyType, values);
      const value = row?.type.basics.find(({ path }) => path === '');
      const element = target ? objectOf(target, targetTypeOf(property)) : row?.parts[0];
      return [
        keyEntity ? objectOf(keyEntity, keyType) : values.length === 1 ? values[0] : values,
        row && value ? access.get(row, value.location) : element,
      ];
    }),
  );
}

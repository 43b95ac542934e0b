import type { Field } from '@jpa-bridge/core/internal';
import { type ObjectAccess, plainProperties } from '@jpa-bridge/runtime/internal';
import { Collection, Reference, ScalarReference } from '@mikro-orm/core';
import type { Meta, Prop } from '../read/metadata.ts';
import type { Classes } from './classes.ts';
import { ManagedCollection } from './managed-collection.ts';

export function isToMany(field: Field): boolean {
  return field.kind === 'pivot' || (field.kind === 'inverse' && field.many);
}

/** What a property holds, without MikroORM's wrappers. */
export function unwrapped(value: unknown): unknown {
  if (typeof value !== 'object' || value === null) return value;
  if (value instanceof Collection) {
    if (!value.isInitialized()) return undefined;
    return value instanceof ManagedCollection ? value.members() : value.getItems();
  }
  return value instanceof Reference || value instanceof ScalarReference ? value.unwrap() : value;
}

/** A clone may have the prototype of a collection, without its private fields. MikroORM 6 has none, and no way to ask. */
function isCollection(value: object): value is Collection<object> {
  return value instanceof Collection && (!('isCollection' in Collection) || Collection.isCollection(value));
}

/** Undefined if the collection is not loaded. A clone of one is a mere object, with each item under its index. */
function itemsOf(value: unknown): unknown {
  if (typeof value !== 'object' || value === null || Array.isArray(value)) return value;
  if (isCollection(value) && value.isInitialized()) return unwrapped(value);
  const items = Object.entries(value).flatMap(([key, item]: [string, unknown]) => (/^\d+$/.test(key) ? [item] : []));
  return items.length > 0 || ('isComplete' in value && value.isComplete === true) ? items : undefined;
}

/** Instances of the user's classes that belong to no unit of work of MikroORM's. */
export function objectAccess(classes: Classes): ObjectAccess {
  return {
    nullEmbeddables: true,
    create: (layoutClass) => instantiate(classes.meta(layoutClass)),
    classOf: (object) => classes.ofObject(object)?.className,
    get: (object, field) => (isToMany(field) ? itemsOf : unwrapped)(plainProperties.get(object, field)),
    unwrap: unwrapped,
    isUntouched: (collection) =>
      isCollection(collection) &&
      !(collection instanceof ManagedCollection) &&
      !collection.isDirty() &&
      collection.count() === 0,
    set(object, field, value) {
      const prop = classes.prop(object, field);
      if (prop && isToMany(field))
        define(
          object,
          prop,
          new ManagedCollection(
            object,
            prop,
            (itemsOf(value === null ? [] : value) as unknown[] | undefined)?.map((item) => entityFor(prop, item)),
          ),
        );
      else if (prop) define(object, prop, wrapped(prop, field, value));
      else plainProperties.set(object, field, value);
    },
    unload(object, field) {
      const prop = classes.prop(object, field);
      if (prop && isToMany(field)) define(object, prop, new ManagedCollection(object, prop, undefined));
      else plainProperties.unload(object, field);
    },
  };
}

function instantiate(meta: Meta): object {
  const Class = meta.class as new () => Record<string, unknown>;
  // A constructor that takes values cannot run without them.
  const object = meta.constructorParams?.length
    ? (Object.create(meta.prototype) as Record<string, unknown>)
    : new Class();
  for (const prop of meta.hydrateProps) {
    if (object[prop.name] instanceof Collection) define(object, prop, new ManagedCollection(object, prop, []));
    // MikroORM's setter on the prototype would change the other side too.
    else if (prop.mappedBy || prop.inversedBy) define(object, prop, object[prop.name]);
  }
  return object;
}

function wrapped(prop: Prop, field: Field, given: unknown): unknown {
  if (field.kind === 'scalar' || field.kind === 'formula')
    return prop.ref ? new ScalarReference(unwrapped(given), true) : given;
  if (given === null || given === undefined || field.kind === 'embedded') return given;
  return prop.ref ? Reference.create(entityFor(prop, unwrapped(given))) : entityFor(prop, given);
}

/** In MikroORM's JSON a related entity is its id. That becomes an object which has nothing else, and so merges nothing. */
function entityFor({ targetMeta }: Prop, given: unknown): object {
  const [key, second] = targetMeta?.primaryKeys ?? [];
  if (typeof given === 'object' || !targetMeta || key === undefined || second !== undefined) return given as object;
  return Object.assign(Object.create(targetMeta.prototype) as object, { [key]: given });
}

function define(object: object, { name, setter }: Prop, value: unknown): void {
  if (setter) Reflect.set(object, name, value);
  else Object.defineProperty(object, name, { value, configurable: true, enumerable: true, writable: true });
}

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

/** Instances of the user's classes that belong to no unit of work of MikroORM's. */
export function objectAccess(classes: Classes): ObjectAccess {
  return {
    nullEmbeddables: true,
    create: (layoutClass) => instantiate(classes.meta(layoutClass)),
    classOf: (object) => classes.ofObject(object)?.className,
    get: (object, field) => unwrapped(plainProperties.get(object, field)),
    set(object, field, value) {
      const prop = classes.prop(object, field);
      if (prop && isToMany(field))
        define(object, prop, new ManagedCollection(object, prop, (unwrapped(value) ?? []) as object[]));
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
    const { onCreate } = prop;
    if (onCreate && 'initial' in onCreate) define(object, prop, onCreate.initial);
    else if (object[prop.name] instanceof Collection) define(object, prop, new ManagedCollection(object, prop, []));
    // MikroORM's setter on the prototype would change the other side too.
    else if (prop.mappedBy || prop.inversedBy) define(object, prop, object[prop.name]);
  }
  return object;
}

function wrapped(prop: Prop, field: Field, given: unknown): unknown {
  if (!prop.ref) return given;
  const value = unwrapped(given);
  if (field.kind === 'scalar' || field.kind === 'formula') return new ScalarReference(value, true);
  return value && Reference.create(value);
}

function define(object: object, { name, setter }: Prop, value: unknown): void {
  if (setter) Reflect.set(object, name, value);
  else Object.defineProperty(object, name, { value, configurable: true, enumerable: true, writable: true });
}

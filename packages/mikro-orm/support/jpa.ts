import { type EntitySchema, Utils } from '@mikro-orm/core';
import { type Facts, beforeCreate, beforeDelete, beforeUpdate, onLoad } from './hooks.js';
import { guardInverseSides } from './inverse-sides.js';
import { acceptNullKey, deleteByNullKey } from './keyless-rows.js';
import { lowestVersion, model } from './model.js';

if (Utils.getORMVersion().localeCompare(lowestVersion, 'en', { numeric: true }) < 0)
  throw new Error(`These entities need MikroORM ${lowestVersion} or later.`);
// This code changes members that MikroORM does not promise to keep.
if (parseInt(Utils.getORMVersion()) > 7)
  throw new Error('These entities were written for MikroORM 7. Convert them again for this release.');

/** Keeps, in a property's metadata, what JPA says about it and MikroORM has no option for. */
export function jpa<Builder>(builder: Builder, facts: Facts): Builder {
  Object.assign((builder as { '~options': object })['~options'], { jpa: facts });
  return builder;
}

/** Does the same for a class, and adds the hooks that act on those facts. */
export function jpaEntity(schema: Pick<EntitySchema, 'meta' | 'addHook'>, facts: Facts = {}): void {
  // Functions, because MikroORM makes deep copies of all other metadata.
  Object.assign(schema.meta, { jpa: () => facts, jpaModel: () => model });
  if (schema.meta.embeddable) return;
  // The mark tells the entity manager that a hook is none of the application's.
  const addHook: typeof schema.addHook = (event, hook) => schema.addHook(event, Object.assign(hook, { jpa: true }));
  addHook('onInit', guardInverseSides);
  // #if hierarchies
  addHook('onLoad', onLoad);
  // #endif
  addHook('beforeCreate', beforeCreate);
  addHook('beforeUpdate', beforeUpdate);
  addHook('beforeDelete', beforeDelete);
  // #if collectionTables
  if (facts['role'] !== 'collectionTable') return;
  addHook('onInit', acceptNullKey);
  addHook('beforeDelete', deleteByNullKey);
  // #endif
}

/** For `onCreate`: the value of a field initializer in Java. Unlike a default, it leaves an explicit null alone. */
export function initially<const Value>(property: string, initial: Value): (entity: Record<string, unknown>) => Value {
  const create = (entity: Record<string, unknown>) =>
    (entity[property] === undefined ? initial : entity[property]) as Value;
  return Object.assign(create, { initial });
}

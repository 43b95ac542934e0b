import * as typeorm from 'typeorm';
import type { DataSource } from 'typeorm';
import { type Facts, factsOf, type ModelFacts, openFacts } from './facts.js';
import { keepJsonDigits } from './json.js';
import { correctMetadata } from './metadata.js';
import { correctSchemaBuilder } from './schema.js';
import { JpaSubscriber } from './subscriber.js';

// TypeORM does not tell its version. `Or` came with the event `beforeQuery`, which the subscriber needs.
if (!('Or' in typeorm)) throw new Error('These entities need TypeORM 0.3.18 or later.');

/** This code changes members that TypeORM does not promise to keep, and must not do half of that in silence. */
function checkRelease({ driver, entityMetadatas: [entity] }: DataSource): void {
  const hasAll = (object: object, ...names: string[]): boolean => names.every((name) => name in object);
  const isKnown =
    hasAll(driver, 'createSchemaBuilder', 'findChangedColumns', 'prepareHydratedValue', 'preparePersistentValue') &&
    (!entity || hasAll(entity, 'isAlwaysUsingConstructor', 'relationsWithJoinColumns', 'allEmbeddeds'));
  if (!isKnown)
    throw new Error('These entities were written for TypeORM 0.3 and 1. Convert them again for this release.');
}

/** Makes the `@Jpa` decorator of one model. */
export function jpaDecorator(model: ModelFacts): (facts?: Facts) => (target: object, field?: string) => void {
  const prepared = new WeakSet<object>();

  function prepare(dataSource: DataSource): void {
    if (prepared.has(dataSource.entityMetadatas)) return;
    prepared.add(dataSource.entityMetadatas);
    const entities = dataSource.entityMetadatas.filter(({ target }) => factsOf(target)?.model === model);
    checkRelease(dataSource);
    for (const entity of entities) correctMetadata(entity, dataSource.driver);
    correctSchemaBuilder(dataSource, entities);
    // #if json
    keepJsonDigits([...new Set(entities.flatMap(({ columns }) => columns))], dataSource.driver);
    // #endif
    dataSource.subscribers.push(new JpaSubscriber(new Set(entities), model, dataSource.driver));
  }

  return (facts = {}) =>
    (target, field) => {
      if (field !== undefined) {
        openFacts(target.constructor, model).fields.set(field, facts);
        return;
      }
      openFacts(target, model).own = facts;
      onDataSource(target, prepare);
    };
}

/**
 * TypeORM hands each data source, once its metadata is built, to the entities that have the static methods of
 * `BaseEntity`. That is how listing an entity is all the set-up it needs.
 */
function onDataSource(
  entity: { useDataSource?(dataSource: DataSource): void },
  listener: (dataSource: DataSource) => void,
): void {
  const parent = Object.getPrototypeOf(entity) as typeof entity;
  const define = (name: string, value: unknown): unknown =>
    Object.defineProperty(entity, name, { value, configurable: true });
  define('useDataSource', function (this: unknown, dataSource: DataSource | null): void {
    parent.useDataSource?.call(this, dataSource as DataSource);
    if (dataSource) listener(dataSource);
  });
  for (const name of ['hasId', 'save'].filter((each) => !(each in entity))) {
    define(name, () => {
      throw new TypeError(`This entity is no BaseEntity: call ${name}() on its repository.`);
    });
  }
}

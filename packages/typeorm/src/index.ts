import {
  type EntityManager,
  type HandWrittenEntity,
  PersistenceError,
  type RuntimeOptions,
  type StrictEntityManager,
} from '@jpa-bridge/runtime';
import { manageEntities, type OrmTypes } from '@jpa-bridge/runtime/internal';
import type * as TypeOrm from 'typeorm';
import { typeOrmAdapter } from './runtime/adapter.ts';

export * from '@jpa-bridge/runtime';

type EntityOf<Token> = Token extends abstract new (...parameters: never[]) => infer Entity
  ? Entity
  : Token extends TypeOrm.EntitySchema<infer Entity>
    ? Entity
    : TypeOrm.ObjectLiteral;

interface TypeOrmTypes extends OrmTypes {
  readonly token: (abstract new (...parameters: never[]) => object) | TypeOrm.EntitySchema | string;
  readonly entity: EntityOf<this['given']>;
  readonly data: Partial<EntityOf<this['given']>>;
  readonly orm: TypeOrm.EntityManager;
  readonly handle: TypeOrm.EntityManager;
}

/** Entities are named by their class, schema or name, and queries get TypeORM's own manager for the transaction. */
export type TypeOrmEntityManager = EntityManager<TypeOrmTypes>;

/** What `createEntityManager` gives under `{ strict: true }`. */
export type StrictTypeOrmEntityManager = StrictEntityManager<TypeOrmTypes, HandWrittenEntity>;

/**
 * Adds JPA's operations to an initialised data source, over its own entities, pool and transactions. Make one for each
 * data source and keep it: it holds the blocks of ids that it has drawn.
 *
 * Throws a `PersistenceError` if the entities and their facts make no valid model.
 */
export function createEntityManager(
  dataSource: TypeOrm.DataSource,
  options: RuntimeOptions & { readonly strict: true },
): StrictTypeOrmEntityManager;
export function createEntityManager(dataSource: TypeOrm.DataSource, options?: RuntimeOptions): TypeOrmEntityManager;
export function createEntityManager(dataSource: TypeOrm.DataSource, options?: RuntimeOptions): unknown {
  if (dataSource.isInitialized === undefined)
    throw new PersistenceError('The entity manager needs a DataSource of TypeORM 0.3 or later.');
  return manageEntities<TypeOrmTypes>(typeOrmAdapter(dataSource), options);
}

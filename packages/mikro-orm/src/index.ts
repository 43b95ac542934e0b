import type { EntityManager, HandWrittenEntity, RuntimeOptions, StrictEntityManager } from '@jpa-bridge/runtime';
import { manageEntities, type OrmTypes } from '@jpa-bridge/runtime/internal';
import type * as MikroOrm from '@mikro-orm/core';
import { checkVersion } from './check-version.ts';
import { mikroOrmAdapter } from './runtime/adapter.ts';

export * from '@jpa-bridge/runtime';

type EntityOf<Token> = Token extends abstract new (...parameters: never[]) => infer Entity
  ? Entity
  : Token extends string
    ? Record<string, unknown>
    : MikroOrm.InferEntity<Token>;

type DataOf<Entity> = {
  readonly [Key in keyof Entity]?: Entity[Key] extends MikroOrm.Collection<infer Item> ? readonly Item[] : Entity[Key];
};

interface MikroOrmTypes<Manager> extends OrmTypes {
  readonly token: (abstract new (...parameters: never[]) => object) | { readonly meta: object } | string;
  readonly entity: EntityOf<this['given']>;
  readonly data: DataOf<EntityOf<this['given']>>;
  readonly orm: Manager;
  readonly handle: Manager;
}

/** Entities are named by their class, schema or name, and queries get a fork of MikroORM's manager in the transaction. */
export type MikroOrmEntityManager<Manager = MikroOrm.EntityManager> = EntityManager<MikroOrmTypes<Manager>>;

/** What `createEntityManager` gives under `{ strict: true }`. */
export type StrictMikroOrmEntityManager<Manager = MikroOrm.EntityManager> = StrictEntityManager<
  MikroOrmTypes<Manager>,
  HandWrittenEntity
>;

/**
 * Adds JPA's operations to a started MikroORM 7, over its own entities, pool and transactions. Make one for each ORM and
 * keep it: it holds the blocks of ids that it has drawn.
 *
 * Throws a `PersistenceError` if the entities and their facts make no valid model, or if MikroORM is too old.
 */
export function createEntityManager<Manager extends MikroOrm.EntityManager>(
  orm: Pick<MikroOrm.MikroORM, 'getMetadata'> & { readonly em: Manager },
  options: RuntimeOptions & { readonly strict: true },
): StrictMikroOrmEntityManager<Manager>;
export function createEntityManager<Manager extends MikroOrm.EntityManager>(
  orm: Pick<MikroOrm.MikroORM, 'getMetadata'> & { readonly em: Manager },
  options?: RuntimeOptions,
): MikroOrmEntityManager<Manager>;
export function createEntityManager(orm: object, options?: RuntimeOptions): unknown {
  checkVersion(orm as MikroOrm.MikroORM);
  return manageEntities<MikroOrmTypes<unknown>>(mikroOrmAdapter(orm as MikroOrm.MikroORM), options);
}

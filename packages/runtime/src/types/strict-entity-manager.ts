import type { DataOf, EntityManager, EntityOf, OrmTypes, QueryPage } from '../entity-manager.ts';
import type { LockOptions } from '../locks/options.ts';
import type { LockMode, NativeQuery, Query } from '../query.ts';
import type { TransactionOptions } from '../transaction/options.ts';
import type { AnyEntity, CreateArguments, Fetched, RowsOf, StrictFetchOptions } from './arguments.ts';
import type { Along, Fact, IdOf } from './facts.ts';
import type { JoinFetches } from './join-fetches.ts';
import type { ClassOf, Loaded, PathsOf, Result } from './loaded.ts';

type Unchanged = 'orm' | 'createNamedQuery' | 'loadMap' | 'isLoaded' | 'serialize' | 'flush' | 'clear';
type Rows = readonly object[] | object | null;

/** A query for entities, whose type follows what it fetches. */
export type EntityQuery<Entity, Joined extends string, Base> = {
  [Name in Exclude<keyof Base, 'setFetch'>]: Base[Name] extends (...given: infer Given) => Base
    ? (...given: Given) => EntityQuery<Entity, Joined, Base>
    : Base[Name];
} & {
  /** Loads more of the selected entities, as `find` does with these options. */
  setFetch<Path extends string = never, Plan extends string = never>(
    options: StrictFetchOptions<Entity, Path, Plan>,
  ): 'getRowList' extends keyof Base
    ? NativeQuery<Result<Entity, Fetched<Joined | Path, Plan>>>
    : Query<Result<Entity, Fetched<Joined | Path, Plan>>>;
};

/**
 * The entity manager under `{ strict: true }`. It has the operations of `EntityManager`, with types that know each
 * entity's id, its required attributes, and what is loaded. `Unmarked` is what else may pass for an entity.
 */
export interface StrictEntityManager<Types extends OrmTypes = OrmTypes, Unmarked = never> extends Pick<
  EntityManager<Types>,
  Unchanged
> {
  /** Runs `work` in a transaction, or in the one that is running. See {@link EntityManager.transaction}. */
  transaction<Value>(work: (manager: this) => Promise<Value> | Value, options?: TransactionOptions): Promise<Value>;

  /** A new entity, not yet persisted. What `data` leaves out starts as in Java, so its collections can be read. */
  create<Token extends Types['token']>(
    entity: Token,
    ...data: CreateArguments<EntityOf<Types, Token>, Token, DataOf<Types, Token>>
  ): Result<EntityOf<Types, Token>, Fact<Along<EntityOf<Types, Token>, 'superclass'>, 'lazy'>>;

  /** The entity with that id and all its eager state, or null. */
  find<Token extends Types['token'], Path extends string = never, Plan extends string = never>(
    entity: Token,
    id: IdOf<EntityOf<Types, Token>>,
    options?: StrictFetchOptions<EntityOf<Types, Token>, Path, Plan> & LockOptions,
  ): Promise<Result<EntityOf<Types, Token>, Fetched<Path, Plan>> | null>;

  /** As `find`, but rejects with `EntityNotFoundError` if there is no such entity. It is no proxy: the row is read. */
  getReference<Token extends Types['token']>(
    entity: Token,
    id: IdOf<EntityOf<Types, Token>>,
  ): Promise<Result<EntityOf<Types, Token>>>;

  /** Flushes, runs a query of the ORM in this transaction, and gives the managed entity for each row. Ids are enough. */
  query<Token extends Types['token'], Found extends Rows, Path extends string = never, Plan extends string = never>(
    entity: Token,
    run: (orm: Types['orm']) => PromiseLike<Found> & RowsOf<EntityOf<Types, Token>, Found>,
    options?: StrictFetchOptions<EntityOf<Types, Token>, Path, Plan>,
  ): Promise<Result<EntityOf<Types, Token>, Fetched<Path, Plan>>[]>;

  /** As `query`, for one entity or null. Rejects with `NonUniqueResultError` if there are several. */
  querySingle<
    Token extends Types['token'],
    Found extends Rows,
    Path extends string = never,
    Plan extends string = never,
  >(
    entity: Token,
    run: (orm: Types['orm']) => PromiseLike<Found> & RowsOf<EntityOf<Types, Token>, Found>,
    options?: StrictFetchOptions<EntityOf<Types, Token>, Path, Plan>,
  ): Promise<Result<EntityOf<Types, Token>, Fetched<Path, Plan>> | null>;

  /** As `query`, for a query that gives its rows and the number of all rows, as `findAndCount` does. */
  queryPage<
    Token extends Types['token'],
    Found extends readonly [rows: readonly object[], total: number],
    Path extends string = never,
    Plan extends string = never,
  >(
    entity: Token,
    run: (orm: Types['orm']) => PromiseLike<Found> & RowsOf<EntityOf<Types, Token>, Found[0]>,
    options?: StrictFetchOptions<EntityOf<Types, Token>, Path, Plan>,
  ): Promise<QueryPage<Result<EntityOf<Types, Token>, Fetched<Path, Plan>>>>;

  /** A query in JPQL, over the names that the entities and attributes have in JPA. */
  createQuery<Value = unknown>(jpql: string): Query<Value>;
  /** The same for a query that selects one entity. What its text names in `join fetch` can be read. */
  createQuery<Token extends Types['token'], Jpql extends string>(
    jpql: Jpql,
    entity: Token,
  ): EntityQuery<EntityOf<Types, Token>, JoinFetches<Jpql>, Query<Result<EntityOf<Types, Token>, JoinFetches<Jpql>>>>;

  /** A query in the database's own SQL, with the parameters `:name`, `?1` or `?`. Several columns give an array. */
  createNativeQuery<Value = unknown>(sql: string): NativeQuery<Value>;
  /** The same, with the managed entity for each row. The rows must have the columns of its id. */
  createNativeQuery<Token extends Types['token']>(
    sql: string,
    entity: Token,
  ): EntityQuery<EntityOf<Types, Token>, never, NativeQuery<Result<EntityOf<Types, Token>>>>;

  /** Loads dotted paths for many entities together. Resolves to the same entities, typed so that they can be read. */
  load<Entity extends AnyEntity | Unmarked, Path extends string = never, Plan extends string = never>(
    entities: readonly Entity[],
    options: StrictFetchOptions<ClassOf<Entity>, Path, Plan>,
  ): Promise<Loaded<ClassOf<Entity>, Fetched<PathsOf<Entity> | Path, Plan>>[]>;
  /** The same for one entity. */
  load<Entity extends AnyEntity | Unmarked, Path extends string = never, Plan extends string = never>(
    entity: Entity,
    options: StrictFetchOptions<ClassOf<Entity>, Path, Plan>,
  ): Promise<Loaded<ClassOf<Entity>, Fetched<PathsOf<Entity> | Path, Plan>>>;
  /** Loads a lazy attribute if need be, and resolves to its value. */
  load<Entity extends AnyEntity | Unmarked, Name extends keyof Entity & string>(
    entity: Entity,
    attribute: Name,
  ): Promise<ValueOf<Loaded<ClassOf<Entity>, PathsOf<Entity> | Name>, Name>>;

  /** Makes a new entity managed. It has its id afterwards, or after the next flush if the database makes that. */
  persist(entity: AnyEntity | Unmarked): Promise<void>;

  /** Copies a detached or new entity onto the managed one, which it resolves to. What is not loaded is not copied. */
  merge<Entity extends AnyEntity | Unmarked>(entity: Entity): Promise<Loaded<Entity>>;

  remove(entity: AnyEntity | Unmarked): Promise<void>;

  /** Overwrites the entity, changes included, with what the database holds. */
  refresh(entity: AnyEntity | Unmarked, options?: Parameters<EntityManager['refresh']>[1]): Promise<void>;

  /** Locks a managed entity until the transaction ends. See {@link EntityManager.lock}. */
  lock(entity: AnyEntity | Unmarked, mode: LockMode, options?: Parameters<EntityManager['lock']>[2]): Promise<void>;

  /** Stops managing the entity. Changes that were not flushed are never written. */
  detach(entity: AnyEntity | Unmarked): void;

  contains(entity: AnyEntity | Unmarked): boolean;
}

type ValueOf<Entity, Name> = Entity extends unknown ? Exclude<Entity[Name & keyof Entity], undefined> : never;

import type { SerializeOptions } from './json/serialize.ts';
import type { LockOptions } from './locks/options.ts';
import type { LockMode, NativeQuery, Query } from './query.ts';
import type { TransactionOptions } from './transaction/options.ts';

/**
 * The types of one ORM. `entity` and `data` are functions of `this['given']`, which is the class, schema or name that
 * a call was given.
 */
export interface OrmTypes {
  readonly given: unknown;
  /** What may name an entity. */
  readonly token: unknown;
  readonly entity: unknown;
  /** What `create` takes. */
  readonly data: unknown;
  /** What users query with inside a transaction. */
  readonly orm: unknown;
  /** The ORM's own handle, inside a transaction or outside. */
  readonly handle: unknown;
}

export type EntityOf<Types extends OrmTypes, Token> = (Types & { readonly given: Token })['entity'];
export type DataOf<Types extends OrmTypes, Token> = (Types & { readonly given: Token })['data'];

/** The id's value, or for a composite id an object with the value of each of its fields. */
export type EntityId = string | number | bigint | boolean | object;

export interface FetchOptions {
  /** Lazy attributes to load as well, dotted to go on through a relation: `['mags', 'mags.articles']`. */
  readonly fetch?: readonly string[];
}

export interface LoadOptions extends FetchOptions {
  /** The name of a fetch plan, which was a `@NamedEntityGraph` or a fetch group. Its paths add to `fetch`. */
  readonly plan?: string;
}

export interface QueryPage<Entity> {
  readonly content: Entity[];
  /** How many rows there are on all pages together. */
  readonly total: number;
}

/**
 * JPA's operations over the ORM's own entities. Inside `transaction`, and in everything that it awaits, they work on
 * that transaction's persistence context. Outside, `create`, `find` and `query` work and give detached entities.
 */
export interface EntityManager<Types extends OrmTypes = OrmTypes> {
  /**
   * The ORM's own handle, which may be kept. Inside a transaction its statements see the managed entities' changes, and
   * commit or roll back with them. Outside, each stands alone.
   */
  readonly orm: Types['handle'];

  /**
   * Runs `work` in a transaction, then flushes and commits. It rolls back and rejects if `work` throws, if the database
   * refused any statement, even one whose error was caught, or if an operation that was not awaited fails. Its entities
   * are detached afterwards. `propagation` says what happens inside another transaction.
   */
  transaction<Result>(work: (manager: this) => Promise<Result> | Result, options?: TransactionOptions): Promise<Result>;

  /**
   * A new entity, not yet persisted. What `data` leaves out starts as in Java: a collection empty, a value with its initializer or a
   * primitive's zero. `data` may be a copy of an entity: `merge` passes over the collections and lazy values that it lacks.
   */
  create<Token extends Types['token']>(entity: Token, data?: DataOf<Types, Token>): EntityOf<Types, Token>;

  /** The entity with that id and all its eager state, or null. */
  find<Token extends Types['token']>(
    entity: Token,
    id: EntityId,
    options?: LoadOptions & LockOptions,
  ): Promise<EntityOf<Types, Token> | null>;

  /** As `find`, but rejects with `EntityNotFoundError` if there is no such entity. It is no proxy: the row is read. */
  getReference<Token extends Types['token']>(entity: Token, id: EntityId): Promise<EntityOf<Types, Token>>;

  /** Flushes, runs a query of the ORM in this transaction, and gives the managed entity for each row. Ids are enough. */
  query<Token extends Types['token']>(
    entity: Token,
    run: (orm: Types['orm']) => PromiseLike<readonly object[] | object | null>,
    options?: LoadOptions,
  ): Promise<EntityOf<Types, Token>[]>;

  /** As `query`, for one entity or null. Rejects with `NonUniqueResultError` if there are several. */
  querySingle<Token extends Types['token']>(
    entity: Token,
    run: (orm: Types['orm']) => PromiseLike<readonly object[] | object | null>,
    options?: LoadOptions,
  ): Promise<EntityOf<Types, Token> | null>;

  /** As `query`, for a query that gives its rows and the number of all rows, as `findAndCount` does. */
  queryPage<Token extends Types['token']>(
    entity: Token,
    run: (orm: Types['orm']) => PromiseLike<readonly [rows: readonly object[], total: number]>,
    options?: LoadOptions,
  ): Promise<QueryPage<EntityOf<Types, Token>>>;

  /** A query in JPQL, over the names that the entities and attributes have in JPA. */
  createQuery<Result = unknown>(jpql: string): Query<Result>;
  /** The same for a query that selects one entity, which gives its results their type. */
  createQuery<Token extends Types['token']>(jpql: string, entity: Token): Query<EntityOf<Types, Token>>;

  /** The query of that name in the model, with its lock mode. Throws `IllegalArgumentError` if there is none. */
  createNamedQuery<Result = unknown>(name: string): Query<Result>;

  /** A query in the database's own SQL, with the parameters `:name`, `?1` or `?`. Several columns give an array. */
  createNativeQuery<Result = unknown>(sql: string): NativeQuery<Result>;
  /** The same, with the managed entity for each row. The rows must have the columns of its id. */
  createNativeQuery<Token extends Types['token']>(sql: string, entity: Token): NativeQuery<EntityOf<Types, Token>>;

  /** Loads a lazy attribute if need be, and resolves to its value. */
  load<Entity extends object, Name extends keyof Entity & string>(
    entity: Entity,
    attribute: Name,
  ): Promise<Exclude<Entity[Name], undefined>>;
  /** Loads dotted paths for many entities together, in one statement for each step. */
  load(entities: object | readonly object[], options: LoadOptions): Promise<void>;

  /** Loads a collection that is a `Map` in Java, and gives its elements by their keys. The result is a copy. */
  loadMap(entity: object, attribute: string): Promise<Map<unknown, unknown>>;

  isLoaded<Entity extends object>(entity: Entity, attribute: keyof Entity & string): boolean;

  /**
   * Turns entities, also inside arrays, pages and plain objects, into data for a JSON response. It has what is loaded,
   * under JPA's names, with cycles cut to ids, and is the same on every ORM. It needs no transaction.
   */
  serialize(value: unknown, options?: SerializeOptions): unknown;

  /** Makes a new entity managed. It has its id afterwards, or after the next flush if the database makes that. */
  persist(entity: object): Promise<void>;

  /** Copies a detached or new entity onto the managed one, which it resolves to. What is not loaded is not copied. */
  merge<Entity extends object>(entity: Entity): Promise<Entity>;

  remove(entity: object): Promise<void>;

  /** Overwrites the entity, changes included, with what the database holds. */
  refresh(entity: object, options?: LockOptions & { readonly onLocked?: 'wait' | 'fail' }): Promise<void>;

  /**
   * Locks a managed entity until the transaction ends. If its row has changed since it was read, a pessimistic lock
   * rejects with `OptimisticLockError`, or gives an entity without a version the new values.
   */
  lock(entity: object, mode: LockMode, options?: { readonly onLocked?: 'wait' | 'fail' }): Promise<void>;

  /** Stops managing the entity. Changes that were not flushed are never written. */
  detach(entity: object): void;

  contains(entity: object): boolean;

  flush(): Promise<void>;

  /** Detaches every entity. */
  clear(): void;
}

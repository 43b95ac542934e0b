import type { Dialect, Model } from '@jpa-bridge/core';
import type { DeclaredRepositories } from '@jpa-bridge/core/internal';

export type Awaitable<T> = T | Promise<T>;

/** One of the ORM's own entity objects. The runner only hands it back, and compares it with `===`. */
export type Instance = object;

/**
 * A basic value, spelled the same for every ORM:
 *
 * - a boolean or number for `boolean`, `byte`, `short`, `int`, `float` and `double`;
 * - decimal digits in a string for `long`, `bigInteger` and `bigDecimal`;
 * - ISO text for `localDate` (`2024-02-29`), `localTime`, `localDateTime` (`2024-02-29T13:30:00.25`) and `instant`
 *   (the same, ending in `Z`);
 * - lower-case hex for `bytes`, and the constant's name for an enum, however it is stored.
 *
 * `Backend.get` may also return a bigint, a `Uint8Array`, or a `Date` whose UTC fields hold the value.
 */
export type BasicValue = string | number | boolean | null;

/** An embeddable in a collection, or a composite id: basic values by dotted attribute path. */
export type Fields = Readonly<Record<string, BasicValue>>;

/** The id attribute's value, or the `Fields` of a composite id. A relation in an id stands as its target's id. */
export type Id = BasicValue | Fields;

export type Element = BasicValue | Fields | Instance;

/** A list or set is an array of elements, and a map an array of `[key, element]` pairs. */
export type Value = Element | readonly Element[] | readonly (readonly [Element, Element])[];

/** What `Backend.get` returns for state that has not been read from the database. */
export const NOT_LOADED: unique symbol = Symbol.for('jpa-bridge.conformance.notLoaded');

/** The classes of error that scenarios tell apart. */
export type ErrorKind =
  /** `EntityExistsException`, or a violated primary or unique key: JPA allows either for an id that is taken. */
  | 'duplicate'
  /** A violated foreign key, null where none is allowed or a changed natural id, whether the ORM or the database notices. */
  | 'constraint'
  /** `OptimisticLockException`: the row was changed or deleted by someone else. */
  | 'optimisticLock'
  /** `IllegalStateException` at flush: a reference to a new or removed entity that does not cascade PERSIST. */
  | 'illegalState'
  /** `IllegalArgumentException`: the entity is in the wrong state, as when a detached one is removed. */
  | 'illegalArgument'
  /** `EntityNotFoundException`. */
  | 'notFound'
  /** `NoResultException` and `NonUniqueResultException`: a query was to give one result. */
  | 'noResult'
  | 'nonUniqueResult'
  /** The ORM has no such operation. */
  | 'unsupported'
  | 'other';

/**
 * A parameter or a result of a query. A basic value is a `BasicValue`, with two exceptions in a result: a whole number
 * of up to 64 bits is a number or a bigint, and a fraction has no trailing zeros. An entity's type is its name. A list
 * and a row of several items are arrays. An embeddable, a composite id, a map's entry and the result of `new` are maps
 * by the names of their fields.
 */
export type QueryValue = BasicValue | bigint | Instance | readonly QueryValue[] | ReadonlyMap<string, QueryValue>;

/** A JPQL statement, and how to run it. */
export interface Jpql {
  readonly text: string;
  /** By name, or by the digits of a position. */
  readonly parameters: Readonly<Record<string, QueryValue>>;
  /** For parameters whose place may not tell their type: its kind, as in a model, or the name of an enum. */
  readonly types?: Readonly<Record<string, string>>;
  readonly firstResult?: number;
  readonly maxResults?: number;
  /** `getResultList`, `getSingleResult`, `getSingleResultOrNull`, Hibernate's `getResultCount` or `executeUpdate`. */
  readonly result: 'list' | 'single' | 'singleOrNull' | 'count' | 'update';
}

export interface SortKey {
  readonly property: string;
  readonly direction?: 'asc' | 'desc';
  readonly ignoreCase?: true;
  readonly nulls?: 'first' | 'last';
}

/** The types whose values are spelled as text, and held in another form by some ORMs. */
export type TypedKind = 'long' | 'bigDecimal' | 'localDate' | 'localDateTime' | 'instant';

/** A `Limit` is a number or null. An object of the project's own, and a composite id, is a map. */
export type RepositoryArgument<Given = QueryValue> =
  | { readonly value: Given; readonly type?: TypedKind }
  | { readonly sort: readonly SortKey[] }
  | { readonly pageable: { readonly page?: number; readonly size?: number; readonly sort: readonly SortKey[] } };

/** A call of a method of a Spring Data repository. A projection, a `Page` and a `Slice` come back as maps. */
export interface RepositoryCall {
  readonly repository: string;
  readonly method: string;
  readonly arguments: readonly RepositoryArgument[];
}

/**
 * What only some drivers can do. With `jpql` or `call`, each `Context` has the method of that name.
 * With `callbacks`, the driver runs the steps of each entity's `callbacks`,
 * and the current user is `auditor`, or the entity with that id. With
 * `converters`, it applies each converter's `logic`, and `get` and `set` deal in what that says is `held`. With
 * `validation`, it checks each entity's `constraints`, and a violation is a `constraint` error.
 */
export type Capability = 'jpql' | 'call' | 'callbacks' | 'converters' | 'validation';

/** Connects the suite to one ORM, used in one way. */
export interface Driver {
  /** A scenario that needs any other is left out of the driver's tests and score. Default: none. */
  readonly capabilities?: readonly Capability[];
  /**
   * It goes through the ORM's own API, and is judged by rows, values and errors alone. Scenarios call `contains` only to
   * look into a persistence context, so they do not ask this driver. Default: false.
   */
  readonly plain?: boolean;
  /** Starts the ORM on one of the suite's models. The tables exist already, and must not be altered. */
  open(target: Target): Promise<Backend>;
}

export interface Target {
  /** The model's name, in kebab case. It stands for the same entities on every call with the same server. */
  readonly name: string;
  readonly model: Model;
  /** The model's Spring Data repositories, if it has any. */
  readonly repositories?: DeclaredRepositories;
  readonly dialect: Dialect;
  /** The server that the runner found. Here `mysql` is MySQL itself, whereas as a `dialect` it may be MariaDB. */
  readonly server?: Dialect;
  /** `postgresql://…` or `mysql://…`. */
  readonly url: string;
  /** The PostgreSQL schema that holds the tables, if not `public`. `url` sets the search path to it as well. */
  readonly schema?: string;
  /** If given, the driver should call it with each statement that the ORM sends. */
  readonly onStatement?: (sql: string) => void;
}

/**
 * A running ORM. Entities and attributes go by their names in the model. An attribute inside an embeddable is
 * dotted (`address.city`); the embeddable itself is never read or set as a whole.
 *
 * `create`, `get` and `set` work on objects in memory and send no SQL. Setting one side of a relation leaves the
 * other as it is.
 */
export interface Backend {
  /** Like Java's `new`: every collection is empty, and every other attribute null or not set. */
  create(entity: string): Awaitable<Instance>;
  /** The instance's most specific entity. */
  entityOf(instance: Instance): Awaitable<string>;
  /** Returns null for an attribute of an embeddable that is null. */
  get(instance: Instance, attribute: string): Awaitable<Value | typeof NOT_LOADED>;
  /** Creates an embeddable on the way if need be. A collection, loaded or not, comes to hold just the given elements. */
  set(instance: Instance, attribute: string, value: Value): Awaitable<void>;
  /**
   * Runs `work` in a new transaction with an empty persistence context, then flushes and commits. If anything throws,
   * rolls back and throws it on. Afterwards the instances are detached. A call made while another is running stands for a
   * second user, and takes a connection and a context of its own.
   */
  transaction(work: (context: Context) => Promise<void>): Promise<void>;
  classify(error: unknown): ErrorKind;
  close(): Promise<void>;
}

/** The operations of JPA's `EntityManager`. */
export interface Context {
  /** `fetch` names lazy attributes to load as well. */
  find(entity: string, id: Id, fetch: readonly string[]): Awaitable<Instance | null>;
  /** Every instance of the entity and its subclasses, in any order, through the ORM's own query API. */
  query(entity: string): Awaitable<readonly Instance[]>;
  /** Needed only with the capability `jpql`. */
  jpql?(statement: Jpql): Awaitable<QueryValue>;
  /** Needed only with the capability `call`. */
  call?(call: RepositoryCall): Awaitable<QueryValue>;
  /** Loads a lazy attribute, as reading it would in Java. Does nothing if it is loaded. */
  load(instance: Instance, attribute: string): Awaitable<void>;
  persist(instance: Instance): Awaitable<void>;
  merge(instance: Instance): Awaitable<Instance>;
  remove(instance: Instance): Awaitable<void>;
  refresh(instance: Instance): Awaitable<void>;
  detach(instance: Instance): Awaitable<void>;
  contains(instance: Instance): Awaitable<boolean>;
  flush(): Awaitable<void>;
  clear(): Awaitable<void>;
}

import { LOCK_MODES, type LockMode } from '@jpa-bridge/core/internal';
import type { LoadOptions } from './entity-manager.ts';
import type { LockOptions } from './locks/options.ts';

export { LOCK_MODES, type LockMode };

/** One key to sort by. It may come from a request: it is checked against the model, and never becomes SQL itself. */
export interface SortOrder {
  /** A dotted path from the query's first entity or from one of its variables, or the alias of a select item. */
  readonly property: string;
  /** Default: `asc`. */
  readonly direction?: 'asc' | 'desc';
  readonly ignoreCase?: boolean;
  /** Default: as the database sorts them. */
  readonly nulls?: 'first' | 'last';
}

/**
 * JPA's `Query`. The setters change this query and return it. Nothing is checked or sent until a result is asked for,
 * so a mistake in the text or in a parameter rejects there, with an `IllegalArgumentError`.
 */
export interface Query<Result = unknown> {
  /** Gives `:name` or `?1` its value, as an entity would hold it. A parameter after `in` takes an array. */
  setParameter(name: string | number, value: unknown): this;
  /** How many results to skip. */
  setFirstResult(position: number): this;
  setMaxResults(count: number): this;
  /** Locks the entities that the query selects, until the transaction ends. */
  setLockMode(mode: LockMode, options?: Pick<LockOptions, 'onLocked'>): this;
  /** Loads more of the selected entities, as `find` does with these options. */
  setFetch(options: LoadOptions): this;
  /** Sorts by these keys, after those of the query's own `order by`. */
  addOrder(orders: readonly SortOrder[]): this;

  /** Flushes, and runs the query. With several select items each result is an array. Entities are managed. */
  getResultList(): Promise<Result[]>;
  /** Rejects with `NoResultError` or `NonUniqueResultError` unless there is exactly one result. */
  getSingleResult(): Promise<Result>;
  /** Rejects with `NonUniqueResultError` if there are several results. */
  getSingleResultOrNull(): Promise<Result | null>;
  /** How many results there are, whatever the first result and the maximum. The database counts them. */
  getResultCount(): Promise<number>;
  /** Flushes, runs an `update` or `delete`, and resolves to the number of entities. Managed entities are not changed. */
  executeUpdate(): Promise<number>;
}

/**
 * A query in the database's own SQL. Its parameters and results are values as the columns hold them. `addOrder` takes
 * the names of result columns, or attributes of the result entity. It takes no lock mode: the SQL says `FOR UPDATE`.
 */
export interface NativeQuery<Result = unknown> extends Query<Result> {
  /** As `getResultList`, but each result is an object with the row's values by column name. Of equal names, the first counts. */
  getRowList(): Promise<Record<string, unknown>[]>;
}

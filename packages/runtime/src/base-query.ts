// What JPQL and native queries share: their settings, and the forms of their results.
import { didYouMean } from '@jpa-bridge/core/internal';
import type { LoadOptions } from './entity-manager.ts';
import { IllegalArgumentError, InvalidInputError, NonUniqueResultError, NoResultError } from './errors.ts';
import { isLocking, type LockOptions } from './locks/options.ts';
import type { LockMode, Query, SortOrder } from './query.ts';
import type { Transaction } from './transaction/transaction.ts';

/** Runs `work` in its turn, after a flush. With a `name`, it needs a running transaction. */
export type RunQuery = <Result>(work: (transaction: Transaction) => Promise<Result>, name?: string) => Promise<Result>;

export interface QuerySettings {
  readonly values: ReadonlyMap<string | number, unknown>;
  readonly firstResult?: number;
  readonly maxResults?: number;
  readonly lockOptions?: LockOptions;
  readonly fetch?: LoadOptions;
  readonly orders: readonly SortOrder[];
}

/** One run of a query. */
export interface QueryExecution {
  results(): Promise<unknown[]>;
  count(): Promise<number>;
  update(): Promise<number>;
}

type Start<Execution> = (transaction: Transaction, settings: QuerySettings) => Execution | Promise<Execution>;

export class BaseQuery<Execution extends QueryExecution = QueryExecution> implements Query {
  readonly #run: RunQuery;
  readonly #start: Start<Execution>;
  /** It is replaced and never changed, so that a call which waits for its turn keeps what it was made with. */
  #settings: QuerySettings = { values: new Map(), orders: [] };

  constructor(run: RunQuery, start: Start<Execution>) {
    this.#run = run;
    this.#start = start;
  }

  setParameter(name: string | number, value: unknown): this {
    return this.#set({ values: new Map(this.#settings.values).set(name, value) });
  }

  setFirstResult(firstResult: number): this {
    return this.#set({ firstResult });
  }

  setMaxResults(maxResults: number): this {
    return this.#set({ maxResults });
  }

  setLockMode(lock: LockMode, { onLocked }: LockOptions = {}): this {
    // A mode that was left out must not pass for `none`.
    return this.#set({ lockOptions: { lock: String(lock) as LockMode, onLocked } });
  }

  setFetch(fetch: LoadOptions): this {
    return this.#set({ fetch });
  }

  addOrder(orders: readonly SortOrder[]): this {
    return this.#set({ orders: [...this.#settings.orders, ...orders] });
  }

  getResultList(): Promise<unknown[]> {
    return this.#results((results) => results);
  }

  getSingleResult(): Promise<unknown> {
    return this.#single(true);
  }

  getSingleResultOrNull(): Promise<unknown> {
    return this.#single(false);
  }

  getResultCount(): Promise<number> {
    return this.execute((execution) => execution.count());
  }

  executeUpdate(): Promise<number> {
    return this.execute((execution) => execution.update(), 'executeUpdate');
  }

  protected execute<Result>(
    work: (execution: Execution, transaction: Transaction) => Promise<Result>,
    name?: string,
  ): Promise<Result> {
    const settings = this.#settings;
    return this.#run(async (transaction) => work(await this.#start(transaction, settings), transaction), name);
  }

  #results<Result>(take: (results: unknown[], transaction: Transaction) => Result): Promise<Result> {
    const name = isLocking(this.#settings.lockOptions ?? {}) ? 'A query with a lock' : undefined;
    return this.execute(async (execution, transaction) => take(await execution.results(), transaction), name);
  }

  async #single(isRequired: boolean): Promise<unknown> {
    // A join may give one entity in several rows.
    const results = await this.#results((all, { context }) => (context.entryHolding(all[0]) ? [...new Set(all)] : all));
    if (results.length > 1)
      throw new NonUniqueResultError(`The query was to give one result, but gave ${results.length}.`);
    if (results.length === 0 && isRequired) throw new NoResultError('The query was to give one result, but gave none.');
    return results[0] ?? null;
  }

  #set(changes: Partial<QuerySettings>): this {
    this.#settings = { ...this.#settings, ...changes };
    return this;
  }
}

export function parameterLabel(name: string | number): string {
  return typeof name === 'number' ? `?${name}` : `:${name}`;
}

export function checkCounts({ firstResult, maxResults }: QuerySettings): void {
  for (const [name, count] of Object.entries({ setFirstResult: firstResult, setMaxResults: maxResults })) {
    if (count !== undefined && !(Number.isSafeInteger(count) && count >= 0))
      throw new InvalidInputError(`${name} takes a whole number from 0, not ${String(count)}.`);
  }
}

export function checkParameters({ values }: QuerySettings, parameters: ReadonlySet<string | number>): void {
  for (const name of values.keys()) {
    if (parameters.has(name)) continue;
    const hint = didYouMean({ name: parameterLabel(name), candidates: [...parameters].map(parameterLabel) }, '');
    throw new IllegalArgumentError(`The query has no parameter ${parameterLabel(name)}. ${hint.trim()}`.trimEnd());
  }
  const missing = [...parameters].filter((name) => !values.has(name)).map(parameterLabel);
  if (missing.length > 0) throw new IllegalArgumentError(`No value was set for ${missing.join(', ')}.`);
}

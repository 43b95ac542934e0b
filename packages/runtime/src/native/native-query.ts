import { didYouMean } from '@jpa-bridge/core/internal';
import type { FetchOptions } from '../entity-manager.ts';
import { IllegalArgumentError, IllegalStateError, NonUniqueResultError, NoResultError } from '../errors.ts';
import { checkPath, fetchPaths, loadPath } from '../load/fetch-plan.ts';
import type { EntityType } from '../mapping/types.ts';
import type { NativeColumn, NativeStatement, Tuple } from '../port.ts';
import type { LockMode, NativeQuery, SortOrder } from '../query.ts';
import { readOnlyViolation } from '../sql/connection.ts';
import { checkStatement } from '../transaction/handle.ts';
import type { Transaction } from '../transaction/transaction.ts';
import { bind, parameterLabel } from './bind.ts';
import { entitiesOf } from './entities.ts';
import { parseSql, type SqlText, type Token } from './sql-text.ts';
import { nativeValues } from './values.ts';

/** Runs `work` in its turn, after a flush. With a `name`, it needs a running transaction. */
export type RunQuery = <Result>(work: (transaction: Transaction) => Promise<Result>, name?: string) => Promise<Result>;

interface Settings {
  readonly values: ReadonlyMap<string | number, unknown>;
  readonly firstResult?: number;
  readonly maxResults?: number;
  readonly lockMode?: LockMode;
  readonly fetch?: FetchOptions;
  readonly orders: readonly SortOrder[];
}

interface Table {
  readonly columns: readonly NativeColumn[];
  readonly rows: readonly Tuple[];
}

/** A query in the database's own SQL. */
export class SqlQuery implements NativeQuery {
  readonly #run: RunQuery;
  readonly #sql: string;
  readonly #typeOf: () => EntityType | undefined;
  /** It is replaced and never changed, so that a call which waits for its turn keeps what it was made with. */
  #settings: Settings = { values: new Map(), orders: [] };

  constructor(run: RunQuery, sql: string, typeOf: () => EntityType | undefined) {
    this.#run = run;
    this.#sql = sql;
    this.#typeOf = typeOf;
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

  setLockMode(lockMode: LockMode): this {
    return this.#set({ lockMode });
  }

  setFetch(fetch: FetchOptions): this {
    return this.#set({ fetch });
  }

  addOrder(orders: readonly SortOrder[]): this {
    return this.#set({ orders: [...this.#settings.orders, ...orders] });
  }

  getResultList(): Promise<unknown[]> {
    return this.#execute((execution) => execution.results());
  }

  getRowList(): Promise<Record<string, unknown>[]> {
    return this.#execute(async (execution) => {
      const { columns, rows } = await execution.page();
      const firsts = [...columns.entries()].filter(
        ([at, { name }]) => columns.findIndex((c) => c.name === name) === at,
      );
      return rows.map((row) => Object.fromEntries(firsts.map(([at, { name }]) => [name, row[at]])));
    });
  }

  getSingleResult(): Promise<unknown> {
    return this.#single(true);
  }

  getSingleResultOrNull(): Promise<unknown> {
    return this.#single(false);
  }

  getResultCount(): Promise<number> {
    return this.#execute((execution) => execution.count());
  }

  executeUpdate(): Promise<number> {
    return this.#execute((execution) => execution.update(), 'executeUpdate');
  }

  async #single(isRequired: boolean): Promise<unknown> {
    const results = await this.getResultList();
    // A join may give one entity in several rows.
    const count = this.#typeOf() ? new Set(results).size : results.length;
    if (count > 1) throw new NonUniqueResultError(`The query was to give one result, but gave ${count}.`);
    if (count === 0 && isRequired) throw new NoResultError('The query was to give one result, but gave none.');
    return results[0] ?? null;
  }

  #set(changes: Partial<Settings>): this {
    this.#settings = { ...this.#settings, ...changes };
    return this;
  }

  #execute<Result>(work: (execution: Execution) => Promise<Result>, name?: string): Promise<Result> {
    const settings = this.#settings;
    return this.#run((transaction) => work(new Execution(transaction, this.#sql, this.#typeOf(), settings)), name);
  }
}

class Execution {
  readonly #transaction: Transaction;
  readonly #text: SqlText;
  readonly #type: EntityType | undefined;
  readonly #settings: Settings;

  constructor(transaction: Transaction, sql: string, type: EntityType | undefined, settings: Settings) {
    if (typeof sql !== 'string') throw new IllegalArgumentError('A native query is a string of SQL.');
    this.#transaction = transaction;
    this.#text = parseSql(sql, transaction.unit.mapping.model.settings.dialect);
    this.#type = type;
    this.#settings = settings;
    checkSettings(settings, this.#text);
    checkStatement(transaction, { sql });
  }

  async results(): Promise<unknown[]> {
    const { context } = this.#transaction;
    const type = this.#type;
    if (type === undefined) return (await this.page()).rows.map((row) => (row.length === 1 ? row[0] : row));
    const paths = fetchPaths(context.unit.mapping, type, this.#settings.fetch ?? {});
    for (const path of paths) checkPath(type, path);
    const strength = this.#text.lock;
    const entries = await entitiesOf(context, type, await this.page(), strength && { strength });
    const distinct = [...new Set(entries)].filter((entry) => entry !== null);
    for (const path of paths) await loadPath(context, distinct, path);
    return entries.map((entry) => entry && context.access.partFor(entry, type.parts.at(-1)?.name));
  }

  async page(): Promise<Table> {
    const { body, tail, isSelect, hasLimit } = this.#text;
    const { firstResult, maxResults } = this.#settings;
    const order = await this.#order();
    if (order === undefined) return { columns: [], rows: [] };
    if (isSelect && !hasLimit) return this.#query(body, order, this.#limit(maxResults, firstResult), tail);
    // Such a statement takes no LIMIT, or has one already.
    const { columns, rows } = await this.#query(body, tail);
    return { columns, rows: rows.slice(firstResult).slice(0, maxResults) };
  }

  async count(): Promise<number> {
    const { body, isSelect } = this.#text;
    if (!isSelect) throw new IllegalStateError('Only the results of a select can be counted.');
    const { repeatsColumnNames } = this.#transaction.context.connection.dialect.native;
    const columns = repeatsColumnNames ? undefined : await this.#columns();
    if (columns?.length === 0) return 0;
    const names = columns ? ` (${columns.map((_, at) => `c${at}`).join(', ')})` : '';
    const { rows } = await this.#query(`WITH counted${names} AS (`, body, ') SELECT COUNT(*) FROM counted');
    return Number(rows[0]?.[0]);
  }

  update(): Promise<number> {
    const { options, context, session } = this.#transaction;
    if (options.readOnly) throw readOnlyViolation('executeUpdate writes');
    const statement = this.#bind(this.#text.body, this.#text.tail);
    this.#noteWrite();
    return context.connection.guarded(() => session.executeNative(statement));
  }

  /**
   * The keys of `addOrder` are printed as the positions of result columns, so no part of a request becomes SQL.
   * Undefined if there is no row to sort.
   */
  async #order(): Promise<string | undefined> {
    const { orders } = this.#settings;
    if (orders.length === 0) return '';
    const { isSelect, hasLimit, hasOrder } = this.#text;
    if (!isSelect || hasLimit)
      throw new IllegalArgumentError('A native query can be sorted only if it is a select without a limit of its own.');
    const columns = await this.#columns();
    if (columns.length === 0) return undefined;
    const keys = orders.map(({ property, direction = 'asc', ignoreCase, nulls }) => {
      if (direction !== 'asc' && direction !== 'desc')
        throw new IllegalArgumentError(`A direction is asc or desc, not ${String(direction)}.`);
      if (ignoreCase || nulls)
        throw new IllegalArgumentError(
          'A native query cannot be sorted with ignoreCase or nulls. Say that in its SQL.',
        );
      const mapped = this.#type?.basics.find(({ path }) => path === property)?.column.name;
      const at = columns.findIndex(({ name }) => name.toLowerCase() === String(mapped ?? property).toLowerCase());
      if (at >= 0) return `${at + 1} ${direction === 'asc' ? 'ASC' : 'DESC'}`;
      const hint = didYouMean({ name: String(property), candidates: columns.map(({ name }) => name) }, 'Name one.');
      throw new IllegalArgumentError(`The query has no column ${property} to sort by. ${hint}`);
    });
    return `${hasOrder ? ',' : ' ORDER BY'} ${keys.join(', ')}`;
  }

  /** None if the query has no rows, since not every driver then tells them. */
  async #columns(): Promise<readonly NativeColumn[]> {
    const { columns, rows } = await this.#query(this.#text.body, this.#text.hasLimit ? '' : this.#limit(1));
    return rows.length > 0 ? columns : [];
  }

  #limit(limit: number | undefined, offset?: number): string {
    const { dialect } = this.#transaction.context.connection;
    return limit === undefined && offset === undefined ? '' : ` ${dialect.limit(limit, offset)}`;
  }

  async #query(...parts: readonly (string | readonly Token[])[]): Promise<Table> {
    const { unit, context, session } = this.#transaction;
    const statement = this.#bind(...parts);
    if (!this.#text.isSelect) this.#noteWrite();
    const result = await context.connection.guarded(() => session.queryNative(statement));
    return { columns: result.columns, rows: nativeValues(unit, result) };
  }

  #bind(...parts: readonly (string | readonly Token[])[]): NativeStatement {
    return bind(this.#transaction.context, parts, this.#settings.values);
  }

  #noteWrite(): void {
    this.#transaction.hasWritten = true;
    this.#transaction.forgetQueried();
  }
}

function checkSettings(
  { values, firstResult, maxResults, lockMode = 'none' }: Settings,
  { parameters }: SqlText,
): void {
  if (lockMode !== 'none')
    throw new IllegalStateError('A native query takes no lock mode. Write FOR UPDATE in its SQL.');
  for (const [name, count] of Object.entries({ setFirstResult: firstResult, setMaxResults: maxResults })) {
    if (count !== undefined && !(Number.isSafeInteger(count) && count >= 0))
      throw new IllegalArgumentError(`${name} takes a whole number from 0, not ${String(count)}.`);
  }
  for (const name of values.keys()) {
    if (parameters.has(name)) continue;
    const hint = didYouMean({ name: parameterLabel(name), candidates: [...parameters].map(parameterLabel) }, '');
    throw new IllegalArgumentError(`The query has no parameter ${parameterLabel(name)}. ${hint.trim()}`.trimEnd());
  }
  const missing = [...parameters].filter((name) => !values.has(name)).map(parameterLabel);
  if (missing.length > 0) throw new IllegalArgumentError(`No value was set for ${missing.join(', ')}.`);
}

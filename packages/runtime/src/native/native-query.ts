import { didYouMean } from '@jpa-bridge/core/internal';
import {
  BaseQuery,
  checkCounts,
  checkParameters,
  type QueryExecution,
  type QuerySettings,
  type RunQuery,
} from '../base-query.ts';
import { IllegalArgumentError, InvalidInputError, IllegalStateError } from '../errors.ts';
import { checkPath, fetchPaths, loadPath } from '../load/fetch-plan.ts';
import { isLocking } from '../locks/options.ts';
import type { EntityType } from '../mapping/types.ts';
import type { NativeColumn, NativeStatement, Tuple } from '../port.ts';
import type { NativeQuery } from '../query.ts';
import { readOnlyViolation } from '../sql/connection.ts';
import { checkStatement } from '../transaction/handle.ts';
import type { Transaction } from '../transaction/transaction.ts';
import { bind } from './bind.ts';
import { entitiesOf } from './entities.ts';
import { parseSql, type SqlText, type Token } from './sql-text.ts';
import { nativeValues } from './values.ts';

interface Table {
  readonly columns: readonly NativeColumn[];
  readonly rows: readonly Tuple[];
}

/** A query in the database's own SQL. */
export class SqlQuery extends BaseQuery<Execution> implements NativeQuery {
  constructor(run: RunQuery, sql: string, typeOf: () => EntityType | undefined) {
    super(run, (transaction, settings) => new Execution(transaction, sql, typeOf(), settings));
  }

  getRowList(): Promise<Record<string, unknown>[]> {
    return this.execute(async (execution) => {
      const { columns, rows } = await execution.page();
      const firsts = [...columns.entries()].filter(
        ([at, { name }]) => columns.findIndex((c) => c.name === name) === at,
      );
      return rows.map((row) => Object.fromEntries(firsts.map(([at, { name }]) => [name, row[at]])));
    });
  }
}

class Execution implements QueryExecution {
  readonly #transaction: Transaction;
  readonly #text: SqlText;
  readonly #type: EntityType | undefined;
  readonly #settings: QuerySettings;

  constructor(transaction: Transaction, sql: string, type: EntityType | undefined, settings: QuerySettings) {
    if (typeof sql !== 'string') throw new IllegalArgumentError('A native query is a string of SQL.');
    this.#transaction = transaction;
    this.#text = parseSql(sql, transaction.unit.mapping.model.settings.dialect);
    this.#type = type;
    this.#settings = settings;
    if (isLocking(settings.lockOptions ?? {}))
      throw new IllegalStateError('A native query takes no lock mode. Write FOR UPDATE in its SQL.');
    checkCounts(settings);
    checkParameters(settings, this.#text.parameters);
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
      throw new InvalidInputError('A native query can be sorted only if it is a select without a limit of its own.');
    const columns = await this.#columns();
    if (columns.length === 0) return undefined;
    const keys = orders.map(({ property, direction = 'asc', ignoreCase, nulls }) => {
      if (direction !== 'asc' && direction !== 'desc')
        throw new InvalidInputError(`A direction is asc or desc, not ${String(direction)}.`);
      if (ignoreCase || nulls)
        throw new InvalidInputError('A native query cannot be sorted with ignoreCase or nulls. Say that in its SQL.');
      const mapped = this.#type?.basics.find(({ path }) => path === property)?.column.name;
      const at = columns.findIndex(({ name }) => name.toLowerCase() === String(mapped ?? property).toLowerCase());
      if (at >= 0) return `${at + 1} ${direction === 'asc' ? 'ASC' : 'DESC'}`;
      const hint = didYouMean({ name: String(property), candidates: columns.map(({ name }) => name) }, 'Name one.');
      throw new InvalidInputError(`The query has no column ${property} to sort by. ${hint}`);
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

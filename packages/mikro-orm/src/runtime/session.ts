import type { Dialect, TableClass } from '@jpa-bridge/core/internal';
import type { CompiledStatement, NativeResult, ResultRow, Session } from '@jpa-bridge/runtime/internal';
import type { EntityManager, QueryResult, Transaction } from '@mikro-orm/core';
import type { Classes } from './classes.ts';
import { shownRows } from './filters.ts';
import type { Forks } from './forks.ts';
import { NATIVE_READERS } from './native.ts';

/** The driver's public `execute`, whose type lies in `@mikro-orm/sql`. */
interface SqlDriver {
  execute<Result>(
    sql: string,
    parameters: readonly unknown[],
    method: 'all' | 'run',
    transaction: Transaction,
  ): Promise<Result>;
}

/** The part of a Kysely transaction that MikroORM sends a statement through. */
interface Executor {
  executeQuery(query: { readonly sql: unknown }): Promise<{ readonly rows: unknown[] }>;
}

/** Runs the runtime's SQL through MikroORM's driver, on one transaction. */
export class MikroOrmSession implements Session<EntityManager> {
  readonly #em: EntityManager;
  readonly #transaction: Transaction;
  readonly #forks: Forks;
  readonly #dialect: Dialect;
  readonly #classes: Classes;

  constructor(em: EntityManager, transaction: Transaction, forks: Forks, dialect: Dialect, classes: Classes) {
    this.#dialect = dialect;
    this.#em = em;
    this.#transaction = transaction;
    this.#forks = forks;
    this.#classes = classes;
  }

  handle(): EntityManager {
    return this.#forks.kept();
  }

  queryHandle(): EntityManager {
    return this.#forks.fresh();
  }

  flushHandle(): Promise<void> {
    return this.#forks.flush();
  }

  saveHandle(): () => Promise<void> {
    return this.#forks.save();
  }

  defaultSchema(): string | undefined {
    this.#forks.checkSessionContext();
    const schema = this.#forks.schema() ?? this.#em.config.get('schema');
    // MikroORM leaves the database's default schema out of its statements, so the search path decides.
    return schema === this.#em.getPlatform().getDefaultSchemaName() ? undefined : schema;
  }

  shownRows(tableClass: TableClass): Promise<string | undefined> {
    return shownRows(this.#forks.current(), this.#classes.meta(tableClass));
  }

  query(statement: CompiledStatement): Promise<ResultRow[]> {
    return this.#run(statement, 'all');
  }

  async execute(statement: CompiledStatement): Promise<number> {
    return (await this.#run<QueryResult>(statement, 'run')).affectedRows;
  }

  async queryNative(statement: CompiledStatement): Promise<NativeResult> {
    const transaction = this.#transaction as Executor;
    let result: NativeResult = { columns: [], rows: [] };
    // MikroORM still binds the parameters, logs the statement and converts its errors.
    const reader: Executor = {
      executeQuery: async (query) => {
        const send = async (sql: object): Promise<unknown[]> =>
          (await transaction.executeQuery({ ...query, sql })).rows;
        result = await NATIVE_READERS[this.#dialect](send, query.sql as string);
        return { rows: [...result.rows] };
      },
    };
    await this.#run(statement, 'all', reader);
    return result;
  }

  executeNative(statement: CompiledStatement): Promise<number> {
    return this.execute(statement);
  }

  #run<Result>({ sql, parameters }: CompiledStatement, method: 'all' | 'run', on = this.#transaction): Promise<Result> {
    return (this.#em.getDriver() as unknown as SqlDriver).execute(sql, parameters, method, on);
  }
}

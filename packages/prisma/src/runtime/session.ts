import type {
  ColumnMapping,
  CompiledStatement,
  NativeResult,
  OwnInsert,
  ResultRow,
  Savepoint,
  Session,
  TableMapping,
} from '@jpa-bridge/runtime/internal';
import type { TransactionClient } from './client.ts';
import { clientInsert } from './client-insert.ts';
import type { Fields } from './fields.ts';
import { nativeResult } from './native.ts';
import { Savepoints } from './savepoints.ts';

interface Clients {
  readonly transaction: TransactionClient;
  /** The same transaction, for the application. */
  readonly handle: TransactionClient;
}

/** Runs the runtime's SQL in one interactive transaction. */
export class PrismaSession implements Session<TransactionClient> {
  readonly #clients: Clients;
  readonly #savepoints: Savepoints;
  readonly #fields: Fields;
  readonly #schema: string | undefined;

  constructor(clients: Clients, fields: Fields, schema: string | undefined) {
    this.#clients = clients;
    this.#savepoints = new Savepoints(clients.transaction);
    this.#fields = fields;
    this.#schema = schema;
  }

  handle(): TransactionClient {
    return this.#clients.handle;
  }

  queryHandle(): TransactionClient {
    return this.#clients.handle;
  }

  savepoint(): Promise<Savepoint> {
    return this.#savepoints.set();
  }

  defaultSchema(): string | undefined {
    return this.#schema;
  }

  query({ sql, parameters }: CompiledStatement): Promise<ResultRow[]> {
    return this.#clients.transaction.$queryRawUnsafe(sql, ...parameters);
  }

  execute({ sql, parameters }: CompiledStatement): Promise<number> {
    return this.#clients.transaction.$executeRawUnsafe(sql, ...parameters);
  }

  queryNative(statement: CompiledStatement): Promise<NativeResult> {
    return nativeResult(this.#clients.transaction, this.#fields.dialect, () => this.query(statement));
  }

  executeNative(statement: CompiledStatement): Promise<number> {
    return this.execute(statement);
  }

  ownInsert(table: TableMapping, columns: readonly ColumnMapping[]): OwnInsert | undefined {
    return clientInsert(this.#clients.transaction, this.#fields, table, columns);
  }
}

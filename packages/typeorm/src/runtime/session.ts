import type {
  CompiledStatement,
  NativeResult,
  NativeStatement,
  ResultRow,
  Session,
} from '@jpa-bridge/runtime/internal';
import type { EntityManager, QueryRunner } from 'typeorm';
import { type NativeSettings, sendNative } from './native.ts';
import type { Handles } from './transaction.ts';

/** Runs the runtime's SQL on the query runner of one transaction. */
export class TypeOrmSession implements Session<EntityManager> {
  readonly #handles: Handles;
  readonly #schema: string | undefined;
  readonly #native: NativeSettings;

  constructor(handles: Handles, schema: string | undefined, native: NativeSettings) {
    this.#native = native;
    this.#handles = handles;
    this.#schema = schema;
  }

  handle(): EntityManager {
    return this.#handles.handle;
  }

  queryHandle(): EntityManager {
    return this.#handles.handle;
  }

  defaultSchema(): string | undefined {
    return this.#schema;
  }

  async query({ sql, parameters }: CompiledStatement): Promise<ResultRow[]> {
    return (await this.#handles.runner.query(sql, [...parameters], true)).records ?? [];
  }

  async execute({ sql, parameters }: CompiledStatement): Promise<number> {
    return (await this.#handles.runner.query(sql, [...parameters], true)).affected ?? 0;
  }

  queryNative(statement: NativeStatement): Promise<NativeResult & { readonly count: number }> {
    return sendNative(this.#handles.handle.queryRunner as QueryRunner, this.#native, statement);
  }

  async executeNative(statement: NativeStatement): Promise<number> {
    return (await this.queryNative(statement)).count;
  }
}

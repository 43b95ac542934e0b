import { type QualifiedName, sqlDialect, type StatementDialect } from '@jpa-bridge/core/internal';
import { IllegalStateError } from '../errors.ts';
import type { OrmAdapter, ResultRow, Savepoint, Session } from '../port.ts';
import { compile } from './compiler.ts';
import { translated } from './database-errors.ts';
import type { Statement } from './tree.ts';

export interface ConnectionOptions {
  readonly readOnly?: boolean;
  readonly onError?: (error: unknown) => void;
}

/** Compiles statements and runs them on one session, and gives their errors JPA's classes. */
export class Connection {
  readonly dialect: StatementDialect;
  readonly session: Session;
  readonly #adapter: OrmAdapter;
  readonly #options: ConnectionOptions;
  #savepoints = 0;
  #isAttempting = false;

  constructor(adapter: OrmAdapter, session: Session, options: ConnectionOptions = {}) {
    this.dialect = sqlDialect(adapter.layout.settings.dialect).statements;
    this.session = session;
    this.#adapter = adapter;
    this.#options = options;
  }

  get isReadOnly(): boolean {
    return this.#options.readOnly === true;
  }

  /** A table or sequence that the model puts in no schema lies in the one that the ORM is set to. */
  qualified({ name, schema }: QualifiedName): QualifiedName {
    return { name, schema: schema ?? this.session.defaultSchema() };
  }

  /** Resolves to the rows that it gives. Text is for the dialect's own statements, which have no parameters. */
  query(statement: Statement | string): Promise<readonly ResultRow[]> {
    if (typeof statement === 'string')
      return this.guarded(() => this.session.query({ sql: statement, parameters: [] }));
    const compiled = this.#compile(statement);
    return this.guarded(() => this.session.query(compiled), statement);
  }

  /** Resolves to the number of rows that matched. */
  execute(statement: Statement): Promise<number> {
    const compiled = this.#compile(statement);
    return this.guarded(() => this.session.execute(compiled), statement);
  }

  async savepoint(): Promise<Savepoint> {
    const own = await this.guarded(async () => this.session.savepoint?.());
    if (own) return { release: () => this.guarded(() => own.release()), rollback: () => own.rollback() };
    const name = `jpa_bridge_${++this.#savepoints}`;
    const release = async (): Promise<void> => {
      await this.query(`RELEASE SAVEPOINT ${name}`);
    };
    await this.query(`SAVEPOINT ${name}`);
    return { release, rollback: () => this.query(`ROLLBACK TO SAVEPOINT ${name}`).then(release) };
  }

  /** Runs `work` after a savepoint. If it fails in the expected way, it is undone and the result is false. */
  async attempt(work: () => Promise<void>, isExpected: (error: unknown) => boolean): Promise<boolean> {
    const savepoint = await this.savepoint();
    this.#isAttempting = true;
    try {
      await work().finally(() => (this.#isAttempting = false));
    } catch (error) {
      if (!isExpected(error)) this.#options.onError?.(translated(this.#adapter, error));
      // The first error says why, even if the database has ended the whole transaction.
      await savepoint.rollback().catch(() => Promise.reject(error));
      if (!isExpected(error)) throw error;
      return false;
    }
    await savepoint.release();
    return true;
  }

  checkWritable({ name }: QualifiedName): void {
    if (this.#options.readOnly) throw readOnlyViolation(`There is a change to write to ${name}`);
  }

  async guarded<Result>(send: () => Promise<Result>, statement?: object): Promise<Result> {
    try {
      return await send();
    } catch (cause) {
      const error = translated(this.#adapter, cause, (statement as { table?: QualifiedName } | undefined)?.table?.name);
      // An error of our own classes is about a value, and leaves the database's transaction whole.
      if (error !== cause && !this.#isAttempting) this.#options.onError?.(error);
      throw error;
    }
  }

  #compile(statement: Statement): ReturnType<typeof compile> {
    if ('table' in statement) this.checkWritable(statement.table);
    return compile(statement, this.#adapter.layout.settings.dialect, this.#adapter.parameters);
  }
}

export function readOnlyViolation(what: string): IllegalStateError {
  return new IllegalStateError(`${what}, but the transaction is read-only. Take the change out, or drop readOnly.`);
}

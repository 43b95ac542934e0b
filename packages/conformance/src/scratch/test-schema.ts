import { createHash } from 'node:crypto';
import {
  type Model,
  type QualifiedName,
  quoteQualifiedName,
  sqlDialect,
  tableId,
  writeSql,
} from '@jpa-bridge/core/internal';
import type { Database } from '../database.ts';
import type { Server } from '../servers/index.ts';
import { functionsIn, ReachesOutside, redirect, redirectStatement } from './own-sql.ts';

/** Leaves room for what the databases append when they name a key or an identity's sequence. */
const LONGEST_NAME_BYTES = 48;

/** An extension belongs to the whole database, so a shared one is not given any. */
const EXTENSION = /^CREATE EXTENSION .*$/gm;

/** Where Hibernate's DDL names a table or a sequence. */
const NAME_IN_DDL =
  /\b(create table|alter table(?: if exists)?|create sequence|insert into|references|comment on column) (\w+)/g;

/**
 * Where a model's tables lie in a database. In a scratch schema, each table and sequence is qualified and also has a name
 * made for this run. A statement that lacks the schema, or that a pooler sends elsewhere, therefore finds no table.
 */
export class TestSchema {
  readonly server: Server;
  /** The model with the names that its tables really have. Drivers are opened on this one. */
  readonly model: Model;
  readonly #database: Database;
  readonly #original: Model;
  /** The defaults, formulas, restrictions and deletes that the model contains. */
  readonly #ownSql = new Set<string>();

  /** The model must have nothing in a named schema. Throws `ReachesOutside` if its own SQL leads out of the scratch schema. */
  constructor(database: Database, server: Server, model: Model) {
    this.server = server;
    this.#database = database;
    this.#original = withoutRules(model);
    // ORMs take a MySQL database from the URL, and Prisma cannot name one in a model.
    const isDatabase = sqlDialect(server.name).names.qualifier === 'database';
    this.model = this.#withRunNames(isDatabase ? undefined : database.scratchSchema);
  }

  /** The quoted name of a table or sequence, for a statement. */
  sql(name: string): string {
    return quoteQualifiedName(
      { name: this.#rename(name), schema: this.#database.scratchSchema },
      this.#database.dialect,
    );
  }

  /** Makes the tables, from the statements that Hibernate gave for them or else from the model. */
  async create(recorded?: readonly string[]): Promise<void> {
    const { scratchSchema } = this.#database;
    await this.#refuseUserFunctions();
    const ddl = recorded
      ? recorded.map((statement) => this.#qualify(statement)).join(';\n')
      : writeSql(this.#withRunNames(scratchSchema))
          .value.map(({ content }) => content)
          .join('');
    await this.#database.query(scratchSchema === undefined ? ddl : this.server.sharedDdl(ddl.replace(EXTENSION, '')));
  }

  /** Runs the statements in one round trip and in UTC, and returns the rows of the last. */
  run(statements: readonly string[]): Promise<readonly object[]> {
    const isShared = this.#database.scratchSchema !== undefined;
    return this.#database.query(this.server.withSettings(statements, isShared).join(';\n'));
  }

  #rename(name: string): string {
    const { scratchSchema } = this.#database;
    if (scratchSchema === undefined) return name;
    const prefix = `jb${digest(scratchSchema).slice(0, 10)}_`;
    return prefix + (Buffer.byteLength(prefix + name) > LONGEST_NAME_BYTES ? digest(name).slice(0, 16) : name);
  }

  #withRunNames(schema: string | undefined): Model {
    if (this.#database.scratchSchema === undefined) return this.#original;
    const place = (name: string): QualifiedName => ({ name: this.#rename(name), ...(schema && { schema }) });
    const model = JSON.parse(JSON.stringify(this.#original), (key, value: unknown) => {
      if (typeof value === 'string') {
        if (key === 'table' || key === 'referencedTable') return tableId(place(value));
        return ['default', 'restriction', 'joinTableRestriction'].includes(key) ? this.#redirect(value) : value;
      }
      const { kind, name, sql, sequence } = (value ?? {}) as Record<string, string | undefined>;
      if (kind === 'sequence' && sequence !== undefined)
        return { ...(value as object), sequence: this.#rename(sequence), ...(schema && { schema }) };
      if (sql === undefined) return value;
      if (key.startsWith('sqlDelete')) return { ...(value as object), sql: this.#redirect(sql, redirectStatement) };
      const isEnum = kind === undefined && name === 'enum';
      return { ...(value as object), sql: isEnum ? tableId({ name: sql, schema }) : this.#redirect(sql) };
    }) as Model;
    return {
      ...model,
      tables: model.tables.map((table) => ({ ...table, ...place(table.name) })),
      sequences: model.sequences.map((sequence) => ({ ...sequence, ...place(sequence.name) })),
    };
  }

  #redirect(sql: string, how = redirect): string {
    this.#ownSql.add(sql);
    // A name that two schemas shared has been given its schema as a prefix.
    return how(sql, this.#database.dialect, (parts) => this.#copyOf(parts.join('_')) ?? this.#copyOf(parts.at(-1)));
  }

  #copyOf(name: string | undefined): string | undefined {
    const names = [...this.#original.tables, ...this.#original.sequences].map((object) => object.name);
    const found =
      names.find((each) => each === name) ?? names.find((each) => each.toLowerCase() === name?.toLowerCase());
    return found === undefined ? undefined : this.sql(found);
  }

  #qualify(statement: string): string {
    if (this.#database.scratchSchema === undefined) return statement;
    if (statement.search(NAME_IN_DDL) !== 0) throw new Error(`No table or sequence is found in: ${statement}`);
    return statement.replaceAll(
      NAME_IN_DDL,
      (_, words: string, name: string) => `${words} ${this.#copyOf(name) ?? this.sql(name)}`,
    );
  }

  /** A function of the user's may write to any table. */
  async #refuseUserFunctions(): Promise<void> {
    const calls = [...this.#ownSql].flatMap((sql) => functionsIn(sql, this.server.name).map((name) => ({ sql, name })));
    if (calls.length === 0) return;
    const names = calls.map(({ name }) => name);
    const own = await this.server.userFunctions(this.#database, names);
    const call = calls.find(({ name }) => own.includes(name));
    if (call) throw new ReachesOutside(call.sql, `the function ${call.name}`);
  }
}

/** Made-up values would break a check or a partial index, and the SQL of a real database names its own objects. */
function withoutRules(model: Model): Model {
  const tables = model.tables.map(({ name, schema, columns, primaryKey, uniques, indexes, foreignKeys }) => ({
    ...{ name, ...(schema !== undefined && { schema }), primaryKey, uniques, indexes, foreignKeys },
    columns: columns.map(({ storedDefault: __, ...column }) => column),
  }));
  const { unmapped: _, ...mapped } = model;
  return { ...mapped, tables };
}

function digest(text: string): string {
  return createHash('sha256').update(text).digest('hex');
}

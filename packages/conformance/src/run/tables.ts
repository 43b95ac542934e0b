import { type Model, quoteIdentifier, type Table } from '@jpa-bridge/core/internal';
import type { Rows } from '../scenario.ts';
import type { TestSchema } from '../scratch/test-schema.ts';
import type { Snapshot } from './changes.ts';
import { RowCodec } from './row-codec.ts';

/** Identities start above the ids of the starting rows. */
const FIRST_IDENTITY = 100;

/** The tables of one of the suite's models. Filling and reading them take one round trip each, and need no special rights. */
export class Tables {
  readonly #schema: TestSchema;
  readonly #model: Model;
  readonly #codec: RowCodec;
  readonly #selectAll: string;
  /** The ids of the large objects that were seen. These belong to the database, and would outlive their rows and schema. */
  readonly #largeObjects = new Set<string>();
  /** The tables of id generators, which an ORM expects to keep their rows. */
  #seeded: readonly Table[] = [];
  #filled: readonly Table[] = [];
  /** What the tables hold, for as long as only read-only scenarios have run on it. */
  #untouched: { readonly rows: Rows; readonly snapshot: Snapshot } | undefined;

  constructor(schema: TestSchema, model: Model) {
    this.#schema = schema;
    this.#model = model;
    this.#codec = new RowCodec(schema, model);
    this.#selectAll = this.#codec.selectAll(model.tables);
  }

  async create(ddl: readonly string[]): Promise<void> {
    await this.#schema.create(ddl);
    this.#seeded = [...(await this.read()).keys()];
  }

  /** Replaces whatever the last scenario left. */
  fill(rows: Rows): Promise<Snapshot> {
    const { server } = this.#schema;
    this.#untouched = undefined;
    const stale = this.#filled.filter((table) => !this.#seeded.includes(table));
    const inserts = Object.entries(rows).flatMap(([name, list]) => list.map((row) => this.#insert(name, row)));
    return this.#runAndRead([
      ...server.inAnyOrder(stale.map((table) => `DELETE FROM ${this.#schema.sql(table.name)}`)),
      ...server.inAnyOrder(inserts),
      ...this.#model.tables.flatMap((table) => this.#restartIdentity(table)),
    ]);
  }

  /** For a scenario that changes nothing. It sends no statement if the last one was such a scenario on the same rows. */
  async fillToRead(rows: Rows): Promise<Snapshot> {
    if (this.#untouched?.rows !== rows) this.#untouched = { rows, snapshot: await this.fill(rows) };
    return this.#untouched.snapshot;
  }

  read(): Promise<Snapshot> {
    return this.#runAndRead([]);
  }

  async drop(): Promise<void> {
    const names = (objects: readonly { name: string }[]): string =>
      objects.map(({ name }) => this.#schema.sql(name)).join();
    const { tables, sequences } = this.#model;
    const { unlinkLargeObjects } = this.#schema.server;
    const ids = [...this.#largeObjects].join();
    const statements = ids && unlinkLargeObjects ? [unlinkLargeObjects(ids, names(tables.slice(0, 1)))] : [];
    statements.push(`DROP TABLE IF EXISTS ${names(tables)}`);
    if (sequences.length > 0) statements.push(`DROP SEQUENCE IF EXISTS ${names(sequences)}`);
    await this.#schema.run(statements);
  }

  async #runAndRead(statements: readonly string[]): Promise<Snapshot> {
    const snapshot = this.#codec.parse(this.#model.tables, await this.#schema.run([...statements, this.#selectAll]));
    this.#filled = [...snapshot.keys()];
    for (const table of this.#filled) await this.#noteLargeObjects(table);
    return snapshot;
  }

  #insert(tableName: string, row: Rows[string][number]): string {
    const table = named(this.#model.tables, tableName);
    return this.#codec.insert(
      table,
      Object.entries(row).map(([name, value]) => [named(table.columns, name), value]),
    );
  }

  #restartIdentity({ name, columns }: Table): string[] {
    const column = columns.find((candidate) => candidate.autoIncrement);
    return column ? [this.#schema.server.restartIdentity(this.#schema.sql(name), column.name, FIRST_IDENTITY)] : [];
  }

  async #noteLargeObjects(table: Table): Promise<void> {
    for (const { name } of table.columns.filter((column) => column.type.name === 'oid')) {
      const column = quoteIdentifier(name, this.#schema.server.name);
      const rows = await this.#schema.run([`SELECT ${column}::text AS id FROM ${this.#schema.sql(table.name)}`]);
      for (const { id } of rows as { id: string | null }[]) if (id !== null) this.#largeObjects.add(id);
    }
  }
}

function named<Part extends { readonly name: string }>(parts: readonly Part[], name: string): Part {
  const part = parts.find((candidate) => candidate.name.toLowerCase() === name.toLowerCase());
  if (!part) throw new Error(`The starting rows name ${name}, which the model lacks.`);
  return part;
}

import { leavesOf, type Model, quoteIdentifier, type Table, writeSql } from '@jpa-bridge/core/internal';
import type { Database } from '../../database.ts';
import { Cells } from '../../run/cells.ts';
import type { StoredRow } from '../../run/changes.ts';
import type { Row } from '../world/rows.ts';

export type Snapshot = ReadonlyMap<Table, readonly StoredRow[]>;

/** The tables of a user's model, in a scratch schema that the caller drops. Each call is one round trip. */
export class Stage {
  readonly #database: Database;
  readonly #model: Model;
  readonly #cells: Cells;
  /** All but those of id generators, whose rows must last. */
  readonly #tables: readonly Table[];
  #filled: readonly Table[] = [];

  constructor(database: Database, model: Model) {
    this.#database = database;
    this.#model = model;
    this.#cells = new Cells(model);
    const attributes = model.entities.flatMap((entity) =>
      leavesOf(entity.attributes).map(({ attribute }) => attribute),
    );
    const generators = attributes.map((each) =>
      each.kind === 'basic' && each.generated?.kind === 'table' ? each.generated.table : '',
    );
    this.#tables = model.tables.filter(({ name }) => !generators.includes(name));
  }

  async create(): Promise<void> {
    const settings = this.#isMysql
      ? [`SET foreign_key_checks = 0, time_zone = '+00:00'`]
      : [
          // A driver that leaves a transaction open would otherwise block the next scenario for ever.
          `SET lock_timeout = '50s'; SET TIME ZONE 'UTC'; SET jit = off`,
          'CREATE TEMPORARY TABLE IF NOT EXISTS large_objects (id oid)',
        ];
    await this.#database.query([...settings, ...writeSql(this.#model).value.map(({ content }) => content)].join(';\n'));
    // Planning a select over hundreds of tables takes far longer than running it.
    if (!this.#isMysql) await this.#database.query(`DEALLOCATE ALL; PREPARE snapshot AS ${this.#selectAll()}`);
  }

  /** Replaces whatever the last scenario left. */
  async fill(rows: readonly Row[]): Promise<Snapshot> {
    const deletes = this.#filled.map(({ name }) => `DELETE FROM ${this.#quote(name)}`);
    // MariaDB keeps the rows that came before one that it refuses.
    this.#filled = [...new Set([...this.#filled, ...rows.map(({ table }) => table)])];
    return this.#runAndRead([...this.#together(deletes), ...this.#together(rows.map((row) => this.#insert(row)))]);
  }

  read(): Promise<Snapshot> {
    return this.#runAndRead([]);
  }

  /** Large objects belong to the database, and would outlive the schema. */
  async close(): Promise<void> {
    if (this.#isMysql) return;
    await this.#database.query(
      'SELECT lo_unlink(oid) FROM pg_largeobject_metadata WHERE oid IN (SELECT id FROM pg_temp.large_objects)',
    );
  }

  get #isMysql(): boolean {
    return this.#database.dialect === 'mysql';
  }

  async #runAndRead(statements: readonly string[]): Promise<Snapshot> {
    const read = this.#isMysql ? [this.#selectAll()] : [...this.#noteLargeObjects(), 'EXECUTE snapshot'];
    const found = await this.#database.query([...statements, ...read].join(';\n'));
    const snapshot = new Map<Table, StoredRow[]>();
    for (const { place, cells } of found as { place: number | string; cells: string }[]) {
      const table = this.#tables[Number(place)];
      if (table) snapshot.set(table, [...(snapshot.get(table) ?? []), this.#parse(table, cells)]);
    }
    this.#filled = [...snapshot.keys()];
    return snapshot;
  }

  #noteLargeObjects(): string[] {
    return this.#tables.flatMap(({ name, columns }) =>
      columns
        .filter(({ type }) => type.name === 'oid')
        .map(
          (column) => `INSERT INTO pg_temp.large_objects SELECT ${this.#quote(column.name)} FROM ${this.#quote(name)}`,
        ),
    );
  }

  #selectAll(): string {
    const selects = this.#tables.map((table, place) => {
      const cells = table.columns.map((column) => this.#cells.select(column)).join(', ');
      const array = this.#isMysql ? `CAST(JSON_ARRAY(${cells}) AS CHAR)` : `to_json(ARRAY[${cells}])::text`;
      return `SELECT ${place} AS place, ${array} AS cells FROM ${this.#quote(table.name)}`;
    });
    return selects.join(' UNION ALL ');
  }

  #parse({ columns }: Table, json: string): StoredRow {
    const texts = JSON.parse(json) as (string | null)[];
    const cells = columns.flatMap((column, at) => {
      const text = texts[at];
      return typeof text === 'string' ? [[column.name, this.#cells.tidy(column, text)]] : [];
    });
    return Object.assign(Object.create(null) as StoredRow, Object.fromEntries(cells) as StoredRow);
  }

  /** Every column is named, so that none takes its default. */
  #insert({ table, cells }: Row): string {
    const literals = table.columns.map((column) => {
      const cell = cells.get(column.name);
      if (typeof cell !== 'string') return 'NULL';
      return this.#isMysql && column.type.name === 'bit' ? cell : this.#cells.literal(column, cell);
    });
    const names = table.columns.map(({ name }) => this.#quote(name));
    return `INSERT INTO ${this.#quote(table.name)} (${names.join()}) VALUES (${literals.join()})`;
  }

  /** PostgreSQL checks foreign keys at the end of a statement, so within one the order does not matter. */
  #together(statements: readonly string[]): readonly string[] {
    if (this.#isMysql || statements.length === 0) return statements;
    return [`WITH ${statements.map((statement, at) => `s${at} AS (${statement})`).join(', ')} SELECT 1`];
  }

  #quote(name: string): string {
    return quoteIdentifier(name, this.#database.dialect);
  }
}

import { PersistenceError } from '../errors.ts';
import type { MappedColumn, MappedTable } from '../mapping/types.ts';
import type { OrmAdapter, ResultRow, Tuple } from '../port.ts';
import { fingerprintOf } from '../state/fingerprints.ts';
import { joined } from '../state/groups.ts';
import { batches, chunks } from './batches.ts';
import { Columns, type Condition, type Keys, ROW } from './columns.ts';
import type { Connection } from './connection.ts';
import { insertRows } from './insert.ts';
import { type Expression, type Select, sqlText } from './tree.ts';

const MAX_KEYS = 30_000;
/** A composite key becomes a list of ORs, which planners walk recursively. */
const MAX_COMPOSITE_KEYS = 500;
/** The database goes through a CASE from its start for every row. */
const MAX_BRANCHES = 250;

export interface Ordering {
  readonly column: MappedColumn;
  readonly direction: 'asc' | 'desc';
}

/** New values for rows that are each found by a key. The first `identifying` columns of the key tell them apart. */
export interface RowUpdates {
  readonly columns: readonly MappedColumn[];
  readonly key: readonly MappedColumn[];
  readonly identifying: number;
  readonly rows: readonly { readonly key: Tuple; readonly values: Tuple }[];
  readonly also: readonly Condition[];
}

export function keysPerStatement(columns: readonly MappedColumn[]): number {
  return columns.length > 1 ? MAX_COMPOSITE_KEYS : MAX_KEYS;
}

/** Reads and writes any number of rows of mapped tables, in as few statements as the database allows. */
export class Statements {
  readonly #connection: Connection;
  readonly #columns: Columns;

  constructor(adapter: OrmAdapter, connection: Connection) {
    this.#connection = connection;
    this.#columns = new Columns(adapter);
  }

  /** One tuple for each row, duplicates included, in the order of `columns`. */
  async select(
    table: MappedTable,
    columns: readonly MappedColumn[],
    keys: Keys | undefined,
    orderBy: readonly Ordering[] = [],
    lock?: Select['lock'],
  ): Promise<Tuple[]> {
    const order = orderBy.map(({ column, direction }) => ({
      expression: this.#columns.reference(column, ROW),
      direction,
    }));
    const pieces = await this.#inTurn(piecesOf(keys), async (piece) =>
      this.#tuples(
        columns,
        await this.#connection.query({ ...this.#select(table, columns, piece), orderBy: order, lock }),
      ),
    );
    return joined(pieces);
  }

  /** For each key, the values in those rows that the database takes as equal to it. */
  async equalKeys(table: MappedTable, { columns, tuples }: Keys): Promise<Tuple[][]> {
    const found = tuples.map((): Tuple[] => []);
    await this.#inTurn(chunks([...tuples.entries()], MAX_BRANCHES), async (piece) => {
      const queries = piece.map(([at, tuple]) => {
        const select = this.#select(table, columns, { columns, tuples: [tuple] });
        return { ...select, columns: [...select.columns, sqlText(String(at))] };
      });
      const rows = await this.#connection.query({ kind: 'setOperation', operator: 'UNION ALL', queries });
      for (const [at, tuple] of this.#tuples(columns, rows).entries())
        found[Number(rows[at]?.[`c${columns.length}`])]?.push(tuple);
    });
    return found;
  }

  /** Takes the locks that an update of these rows would, in the order of their keys, and reads `columns` of each. */
  lock(table: MappedTable, keys: Keys, columns: readonly MappedColumn[]): Promise<Tuple[]> {
    this.#connection.checkWritable(table);
    return this.select(
      table,
      columns,
      keys,
      keys.columns.map((column) => ({ column, direction: 'asc' })),
      'update',
    );
  }

  /** Resolves to the value that the database gave `generated` in each row. */
  async insert(
    table: MappedTable,
    columns: readonly MappedColumn[],
    rows: readonly Tuple[],
    generated?: MappedColumn,
  ): Promise<unknown[]> {
    const sql = { connection: this.#connection, columns: this.#columns };
    return joined(await this.#inTurn([rows], () => insertRows(sql, { table, columns, rows, generated })));
  }

  /** Resolves to the number of rows that matched. Values that differ between the rows are chosen by a CASE. */
  async update(table: MappedTable, { columns, key, identifying, rows, also }: RowUpdates): Promise<number> {
    const isShared = columns.map((column, at) =>
      rows.every(({ values }) => isSame(column, values[at], rows[0]?.values[at])),
    );
    const varying = columns.flatMap((column, at) => (isShared[at] ? [] : [{ column, at }]));
    const id = key.slice(0, identifying);
    const send = async (
      batch: readonly { readonly key: Tuple; readonly values: readonly Expression[] }[],
    ): Promise<number> => {
      const assignments = columns.map((column, at): [string, Expression] => {
        if (isShared[at]) return [column.name, this.#columns.value(column, rows[0]?.values[at])];
        const position = varying.findIndex((each) => each.at === at);
        const branches = batch.map((row) => ({
          when: this.#columns.among({ columns: id, tuples: [row.key] }),
          result: row.values[position] as Expression,
        }));
        const otherwise = this.#connection.dialect.typesCaseByElse ? this.#columns.reference(column) : undefined;
        return [column.name, { kind: 'case', branches, otherwise }];
      });
      const where = this.#columns.where({ columns: key, tuples: batch.map((row) => row.key) }, also);
      return this.#connection.execute({ kind: 'update', table: this.#connection.qualified(table), assignments, where });
    };
    const counts = await this.#inTurn([rows], () => {
      const converted = rows.map((row) => ({
        key: row.key,
        values: varying.map(({ column, at }) => this.#columns.result(column, row.values[at])),
      }));
      const { limits } = this.#connection.dialect;
      const perRow = key.length + varying.length * (identifying + 1);
      const most = Math.min(
        varying.length > 0 ? MAX_BRANCHES : keysPerStatement(key),
        (limits.parameters - columns.length) / perRow,
      );
      return this.#inTurn(
        batches(converted, (row) => row.values, limits, most),
        send,
      );
    });
    return sum(joined(counts));
  }

  async delete(table: MappedTable, keys: Keys, also: readonly Condition[] = []): Promise<number> {
    const send = (piece: Keys | undefined): Promise<number> =>
      this.#connection.execute({
        kind: 'delete',
        table: this.#connection.qualified(table),
        where: this.#columns.where(piece, also),
      });
    return sum(await this.#inTurn(piecesOf(keys), send));
  }

  /** Runs the application's own statement about one table. `parts` are the pieces of its text around the parameters. */
  async custom(
    table: MappedTable,
    parts: readonly string[],
    columns: readonly MappedColumn[],
    values: Tuple,
  ): Promise<number> {
    const send = (): Promise<number> =>
      this.#connection.execute({
        kind: 'custom',
        table,
        text: {
          kind: 'fragment',
          operands: columns.map((column, at) => this.#columns.comparand(column, values[at])),
          print: (...operands) => parts.map((part, at) => part + (operands[at] ?? '')).join(''),
        },
      });
    return sum(await this.#inTurn([values], send));
  }

  /** A value as an entity holds it, to be compared with its column. */
  comparand(column: MappedColumn, value: unknown): Expression {
    return this.#columns.comparand(column, value);
  }

  increment(table: MappedTable, column: MappedColumn, by: bigint, keys: Keys | undefined): Promise<number> {
    const total: Expression = {
      kind: 'binary',
      operator: '+',
      left: this.#columns.reference(column),
      right: sqlText(String(by)),
    };
    return this.#connection.execute({
      kind: 'update',
      table: this.#connection.qualified(table),
      assignments: [[column.name, total]],
      where: this.#columns.where(keys),
    });
  }

  /** Returns the function that converts what the driver gives for a column. */
  readerOf(column: MappedColumn): (stored: unknown) => unknown {
    return this.#columns.reader(column);
  }

  #select(table: MappedTable, columns: readonly MappedColumn[], keys: Keys | undefined): Select {
    return {
      kind: 'select',
      columns: columns.map((column) => this.#columns.selection(column, ROW)),
      from: { table: this.#connection.qualified(table), alias: ROW },
      where: this.#columns.where(keys, [], ROW),
    };
  }

  #tuples(columns: readonly MappedColumn[], rows: readonly ResultRow[]): Tuple[] {
    const readers = columns.map((column, at) => ({ read: this.#columns.reader(column), name: `c${at}` }));
    return rows.map((row) => readers.map(({ read, name }) => read(row[name])));
  }

  async #inTurn<Piece, Result>(pieces: readonly Piece[], send: (piece: Piece) => Promise<Result>): Promise<Result[]> {
    const results: Result[] = [];
    try {
      for (const piece of pieces) results.push(await send(piece));
    } catch (cause) {
      // A converter or a type of the application's own may throw anything.
      throw cause instanceof PersistenceError
        ? cause
        : new PersistenceError(cause instanceof Error ? cause.message : String(cause), { cause });
    }
    return results;
  }
}

function isSame(column: MappedColumn, a: unknown, b: unknown): boolean {
  return a === b || (a instanceof Date && b instanceof Date && fingerprintOf(column, a) === fingerprintOf(column, b));
}

function piecesOf(keys: Keys | undefined): (Keys | undefined)[] {
  if (keys === undefined) return [undefined];
  return chunks(keys.tuples, keysPerStatement(keys.columns)).map((tuples) => ({ ...keys, tuples }));
}

function sum(counts: readonly number[]): number {
  return counts.reduce((total, count) => total + count, 0);
}

import type { CustomSql } from '@jpa-bridge/core/internal';
import type { MappedColumn, MappedTable } from '../mapping/types.ts';
import type { Tuple } from '../port.ts';
import type { RowFilter } from '../sql/columns.ts';
import type { EntityEntry } from '../state/instance.ts';

export type ColumnValues = Map<MappedColumn, unknown>;

/** A row to insert or delete. The keys among its values decide its place in the order of statements. */
export interface Row {
  readonly table: MappedTable;
  readonly columnValues: ColumnValues;
  /** The primary key. It is empty for a row of a collection. */
  readonly key: readonly MappedColumn[];
  readonly entry?: EntityEntry;
  /** The column of its key that the database fills. */
  readonly generated?: MappedColumn;
}

/** An update of the rows whose `columns` hold `values`. Without `columnValues` it is a delete. */
export interface ChangeSet {
  readonly table: MappedTable;
  readonly columnValues?: ColumnValues;
  readonly columns: readonly MappedColumn[];
  readonly values: Tuple;
  /** Rows that do not pass these are left alone. */
  readonly filters?: readonly RowFilter[];
  /** The application's statement, which is sent in place of the delete. */
  readonly custom?: CustomSql;
  /** The entity to check optimistically: its row must still exist, with the version that was read. */
  readonly checkedEntry?: EntityEntry;
  /** `columns` are an entity's id, which no second row may have. A `checkedEntry` implies it. */
  readonly isById?: boolean;
  /**
   * The row was missing or had another version when it was locked. This only tells which entity to name in the error.
   * The statement's own condition decides whether there is one.
   */
  readonly looksStale?: boolean;
}

/**
 * Everything that one flush writes, like Hibernate's action queue. The lists are sent in the order of these properties.
 */
export class ActionQueue {
  /** Rows leave their collections first, which frees unique keys for those that join. */
  readonly unlinks: ChangeSet[] = [];
  readonly inserts: Row[] = [];
  readonly updates: ChangeSet[] = [];
  readonly links: ChangeSet[] = [];
  /** The column values that the flush writes for each entry, which go into its snapshot afterwards. */
  readonly written = new Map<EntityEntry, ColumnValues>();
  /** The foreign keys and positions that its parents' collections put into the row of a new entity. */
  readonly fromParents = new Map<EntityEntry, ColumnValues>();

  note(entry: EntityEntry, columnValues: Iterable<readonly [MappedColumn, unknown]>): void {
    addColumnValues(this.written, entry, columnValues);
  }
}

export function addColumnValues(
  byEntry: Map<EntityEntry, ColumnValues>,
  entry: EntityEntry,
  columnValues: Iterable<readonly [MappedColumn, unknown]>,
): void {
  const known = byEntry.get(entry) ?? new Map<MappedColumn, unknown>();
  for (const [column, value] of columnValues) known.set(column, value);
  byEntry.set(entry, known);
}

export function columnValuesOf(columns: readonly MappedColumn[], values: Tuple): ColumnValues {
  return new Map(columns.map((column, at) => [column, values[at] ?? null]));
}

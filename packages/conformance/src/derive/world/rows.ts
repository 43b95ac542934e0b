import type { Entity, Table } from '@jpa-bridge/core';
import type { Basic, Site } from '../sites.ts';

/** An entity of one scenario. */
export interface Node {
  readonly entity: Entity;
  /** It is no starting row: the scenario creates it. */
  readonly isNew: boolean;
  /** Which of the sample values it has. */
  readonly n: number;
}

/** An id that is known only once the ORM has drawn it. Keys that point at it hold this very object. */
export interface Generated {
  readonly node: Node;
  readonly site: Basic;
}

/** JPA's rules do not fix the value, as with the time of an update. */
export const ANY: unique symbol = Symbol('any');

export type Cell = string | Generated | typeof ANY;

export interface Row {
  readonly table: Table;
  /** By column. Those that are absent are null. */
  readonly cells: Map<string, Cell>;
  /** The entity that it is a part of, or whose collection it belongs to. */
  readonly node: Node;
  /** For the row of a join or collection table. */
  readonly site?: Site;
  /** For the row of a secondary table, which providers may leave out while it is empty: its key columns. */
  readonly secondaryKey?: readonly string[];
}

export function copyOf(rows: readonly Row[]): Row[] {
  return rows.map((row) => ({ ...row, cells: new Map(row.cells) }));
}

export function put({ cells }: Row, column: string, cell: Cell | undefined): void {
  if (cell === undefined) cells.delete(column);
  else cells.set(column, cell);
}

export function hasColumn({ table }: Row, column: string): boolean {
  return table.columns.some(({ name }) => name === column);
}

export function isRequired({ table }: Row, column: string): boolean {
  return table.columns.some(({ name, nullable }) => name === column && !nullable);
}

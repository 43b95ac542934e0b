import type { RowLock } from '@jpa-bridge/core/internal';
import type { MappedColumn, MappedTable } from '../mapping/types.ts';
import type { Tuple } from '../port.ts';
import type { Keys } from '../sql/columns.ts';
import type { Ordering } from '../sql/statements.ts';
import { tupleFingerprint } from '../state/fingerprints.ts';
import type { PersistenceContext } from '../state/persistence-context.ts';

/** Two values of these kinds are equal in the database only if they are equal here. */
const EXACT_KINDS: ReadonlySet<string> = new Set(['byte', 'short', 'int', 'long', 'bigInteger', 'boolean', 'uuid']);

export interface KeyedRows {
  readonly rows: readonly Tuple[];
  /** Those of the keys that the database takes as equal to the row's own, as they were spelled when asked for. */
  readonly keysOf: (row: Tuple) => readonly Tuple[];
}

export interface KeyedSelect {
  /** The columns to select, which come first in each row. */
  readonly columns: readonly MappedColumn[];
  readonly keys: Keys;
  readonly orderBy?: readonly Ordering[];
  /** The keys come from users or from foreign keys, so several of them may be spellings of one. */
  readonly mayRepeat?: boolean;
  readonly lock?: RowLock;
}

/**
 * Selects rows by their keys, and tells which key found each. Under a collation or in a padded column that need not be the
 * text in the row, so where the two differ, the database is asked.
 */
export async function selectByKeys(
  context: PersistenceContext,
  table: MappedTable,
  select: KeyedSelect,
): Promise<KeyedRows> {
  const { keys, orderBy, mayRepeat = false } = select;
  const columns = [...new Set([...select.columns, ...keys.columns])];
  const rows = await context.statements.select(table, columns, keys, orderBy, select.lock);
  const positions = keys.columns.map((column) => columns.indexOf(column));
  const ownKey = (row: Tuple): Tuple => positions.map((at) => row[at]);
  const asStored = { rows, keysOf: (row: Tuple) => [ownKey(row)] };
  if (rows.length === 0 || keys.columns.every(({ source }) => EXACT_KINDS.has(source.field.type.kind))) return asStored;

  const fingerprint = (key: Tuple): string => tupleFingerprint(keys.columns, key);
  const asked = new Map(keys.tuples.map((key) => [fingerprint(key), key]));
  if (asked.size === 1) return { rows, keysOf: () => keys.tuples.slice(0, 1) };
  const stored = new Set(rows.map((row) => fingerprint(ownKey(row))));
  const hasStrays = [...stored].some((key) => !asked.has(key));
  const doubtful = [...asked].filter(([key]) => (mayRepeat ? !stored.has(key) : hasStrays)).map(([, key]) => key);
  if (doubtful.length === 0) return asStored;

  const equals = await context.statements.equalKeys(table, { columns: keys.columns, tuples: doubtful });
  const byStored = new Map([...stored].map((key) => [key, new Set(asked.has(key) ? [asked.get(key) as Tuple] : [])]));
  for (const [at, key] of doubtful.entries())
    for (const equal of equals[at] ?? []) byStored.get(fingerprint(equal))?.add(key);
  return { rows, keysOf: (row) => [...(byStored.get(fingerprint(ownKey(row))) ?? [])] };
}

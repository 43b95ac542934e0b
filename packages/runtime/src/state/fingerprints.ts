import { stringifyJson } from '@jpa-bridge/core/internal';
import type { MappedColumn } from '../mapping/types.ts';
import type { Tuple } from '../port.ts';

/** An id that the database has yet to make. */
export class PendingId {
  static #count = 0;
  readonly fingerprint = `\0pending ${++PendingId.#count}`;
  value: unknown;
}

export function resolved(value: unknown): unknown {
  return value instanceof PendingId ? (value.value ?? value) : value;
}

const NULL = '\0';
const NORMALISED = new Set(['json', 'uuid', 'bigDecimal', 'localDateTime', 'localTime']);

/**
 * Returns a value's fingerprint: text that is equal for equal values, and that later changes to a mutable value leave
 * as it is.
 */
export function fingerprintOf(column: MappedColumn, given: unknown): string {
  if (given === null || given === undefined) return NULL;
  // A `char` column pads its text with spaces, which do not count.
  if (typeof given === 'string' && column.sqlType?.name === 'char') given = given.replace(/ +$/, '');
  if (typeof given !== 'object' && !NORMALISED.has(column.source.field.type.kind)) return String(given as string);
  const value = resolved(given);
  if (value instanceof PendingId) return value.fingerprint;
  if (value instanceof Date) return String(value.getTime());
  const { type } = column.source.field;
  if (type.kind === 'json') return stringifyJson(value, plainly);
  const fingerprint = typeof value === 'object' ? stringifyJson(value, plainly) : String(value as string);
  if (type.kind === 'uuid') return fingerprint.toLowerCase();
  // A database spells a fraction of a second without the zeros at its end.
  if (type.kind.endsWith('Time')) return fingerprint.replace(/\.0*$|(\.\d*?[1-9])0+$/, '$1');
  // 1.50 and 1.5 are one number.
  return type.kind === 'bigDecimal'
    ? fingerprint.replace(/^"(.*)"$/, '$1').replace(/^(-?\d*)(?:\.0*|(\.\d*?)0+)$/, '$1$2')
    : fingerprint;
}

function plainly(value: unknown, original: unknown): unknown {
  if (original instanceof Uint8Array)
    return Buffer.from(original.buffer, original.byteOffset, original.length).toString('base64');
  if (value instanceof Map || value instanceof Set) return [...value];
  const isNoJson = typeof value === 'number' ? !Number.isFinite(value) : original instanceof Date && value === null;
  return isNoJson ? `${NULL}${String(original)}` : value;
}

export function tupleFingerprint(columns: readonly MappedColumn[], values: Tuple): string {
  const only = columns[0];
  if (only && columns.length === 1) return fingerprintOf(only, values[0]);
  return JSON.stringify(columns.map((column, at) => fingerprintOf(column, values[at])));
}

export function isComplete(values: Tuple): boolean {
  for (const value of values) if (value === null || value === undefined) return false;
  return true;
}

// Gives the values of a native query the types that its Java method returns, as Spring's conversions do.
import { shiftDate } from '@jpa-bridge/core/internal';
import { PersistenceError } from '../errors.ts';
import { digitsLostBy } from '../native/values.ts';
import { withFinerDigits } from '../state/fractions.ts';

/** An enum is given as the names of its constants. */
export type ColumnKind =
  | ('any' | 'string' | 'number' | 'bigint' | 'boolean' | 'uuid' | 'instant' | 'localDate' | 'localDateTime')
  | readonly string[];

/** `zone` is the one in which timestamps are stored. */
export function converted(value: unknown, kind: ColumnKind, zone: string): unknown {
  if (value === null || value === undefined) return null;
  const result = convert(value, kind, zone);
  if (result !== undefined) return result;
  const wanted = typeof kind === 'string' ? `a ${kind}` : `one of ${kind.join(', ')}`;
  throw new PersistenceError(`The query gave ${textOf(value)}, but the method returns ${wanted}.`);
}

function convert(value: unknown, kind: ColumnKind, zone: string): unknown {
  if (typeof kind !== 'string') return typeof value === 'number' ? kind[value] : kind.find((name) => name === value);
  const clock =
    value instanceof Date
      ? withFinerDigits(shiftDate(value, 'UTC', zone).toISOString(), digitsLostBy(value)).replace(/\.?0*Z$/, '')
      : undefined;
  switch (kind) {
    case 'any':
      return value;
    case 'string':
      return textOf(value);
    case 'number':
      // A bigint stands for more than a number can hold.
      return typeof value === 'bigint' || Number.isNaN(Number(value)) ? undefined : Number(value);
    case 'bigint':
      return /^-?\d+(\.0*)?$/.test(textOf(value)) ? BigInt(textOf(value).replace(/\..*/, '')) : undefined;
    case 'boolean':
      // MySQL has no boolean, and gives a number or a bit.
      return value instanceof Uint8Array ? value.some(Boolean) : BOOLEANS.get(textOf(value));
    case 'uuid':
      if (!(value instanceof Uint8Array)) return textOf(value);
      return Buffer.from(value)
        .toString('hex')
        .replace(/^(.{8})(.{4})(.{4})(.{4})/, '$1-$2-$3-$4-');
    case 'instant':
      return value instanceof Date
        ? value
        : /^\d{4}-\d\d-\d\d$/.test(textOf(value))
          ? new Date(textOf(value))
          : undefined;
    case 'localDate':
      return clock?.slice(0, 10) ?? textOf(value);
    case 'localDateTime':
      return clock ?? textOf(value);
  }
}

const BOOLEANS = new Map(Object.entries({ true: true, false: false, 1: true, 0: false }));

function textOf(value: unknown): string {
  if (value instanceof Date) return withFinerDigits(value.toISOString(), digitsLostBy(value));
  if (value instanceof Uint8Array) return Buffer.from(value).toString();
  return typeof value === 'object' ? JSON.stringify(value) : String(value as string);
}

/** A projection's `firstName` is the column of that name in any case, or else `first_name`. */
export function columnOf(row: Readonly<Record<string, unknown>>, property: string): unknown {
  const wanted = [property, property.replace(/(?<=.)(?=\p{Lu})/gu, '_')].map((name) => name.toLowerCase());
  const name = wanted.map((each) => Object.keys(row).find((key) => key.toLowerCase() === each)).find(Boolean);
  return name === undefined ? null : row[name];
}

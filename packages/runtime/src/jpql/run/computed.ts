import { type Settings, shiftDate, zonesOf } from '@jpa-bridge/core/internal';
import type { Cell } from '../translate/results.ts';

/** Drivers give numbers as numbers, bigints, texts or decimals of their own. */
function digitsOf(value: unknown): string {
  return typeof value === 'object' && value !== null && 'toFixed' in value
    ? (value as { toFixed(): string }).toFixed()
    : textOf(value);
}

function textOf(value: unknown): string {
  return value instanceof Uint8Array ? Buffer.from(value).toString() : String(value as string);
}

function withoutTrailingZeros(text: string): string {
  return text.includes('.') && !/e/i.test(text) ? text.replace(/\.?0*$/, '') : text;
}

/** A fraction is cut off, as JDBC does with MySQL's quotient of two integers. */
function whole(value: unknown): number | bigint {
  const digits =
    typeof value === 'number' ? BigInt(Math.trunc(value)) : BigInt(digitsOf(value).replace(/\..*/, '') || 0);
  return Number.isSafeInteger(Number(digits)) ? Number(digits) : digits;
}

/** Reads a value that the query computes. It is the same on every ORM, since no attribute says how to hold it. */
export function computedReader({ type, isUtc }: Cell, settings: Settings): (value: unknown) => unknown {
  switch (type?.kind) {
    case 'byte':
    case 'short':
    case 'int':
    case 'long':
    case 'bigInteger':
      return whole;
    case 'float':
    case 'double':
      return (value) => Number(digitsOf(value));
    case 'bigDecimal':
      return (value) => withoutTrailingZeros(digitsOf(value));
    case 'boolean':
      return (value) => (value instanceof Uint8Array ? value.some(Boolean) : Number(value) !== 0);
    case 'localDate':
    case 'localTime':
    case 'localDateTime':
      return (value) => withoutTrailingZeros(textOf(value).replace(' ', 'T'));
    case 'instant':
      return (value) =>
        shiftDate(new Date(`${textOf(value).replace(' ', 'T')}Z`), isUtc ? 'UTC' : zonesOf(settings).jvm, 'UTC');
    case undefined:
      return (value) => {
        if (typeof value === 'bigint') return whole(value);
        return typeof value === 'object' && value !== null && 'toFixed' in value ? digitsOf(value) : value;
      };
    default:
      return textOf;
  }
}

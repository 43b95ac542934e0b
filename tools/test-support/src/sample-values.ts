import type { Enum, SimpleValueKind, SqlType, ValueType } from '@jpa-bridge/core/internal';

/**
 * A value in no ORM's terms. `long` is a bigint; decimals, big integers, `localDate` and the times of day are strings;
 * `localDateTime` is a Date whose UTC fields are the wall clock; `duration` is a bigint of nanoseconds; an enum is its
 * constant's name.
 */
export type SampleValue = string | number | boolean | bigint | Date | Uint8Array | { n: number } | SampleValue[];

const TWO_TO_THE_53 = 2n ** 53n;
const SMALL_INTEGERS = new Set(['tinyint', 'smallint', 'mediumint', 'integer', 'bit']);

/** The `n`th value of a type, from 1. It fits the column, and is one that a careless mapping would change. */
export function sampleValue(type: ValueType, column: SqlType, n: number, enums: readonly Enum[]): SampleValue {
  if (type.kind === 'array') return [n, n + 1].map((each) => sampleValue(type.element, column, each, enums));
  if (type.kind !== 'enum') return simpleValues[type.kind](column, n);
  const constants = enums.find((each) => each.name === type.name)?.constants ?? [];
  const constant = constants[n % constants.length];
  if (!constant) throw new Error(`The enum ${type.name} has no constants`);
  return constant.name;
}

const simpleValues: Record<SimpleValueKind, (column: SqlType, n: number) => SampleValue> = {
  boolean: (_, n) => n % 2 === 1,
  byte: (_, n) => n % 128,
  short: (_, n) => n,
  int: (_, n) => n,
  long: (column, n) => (holdsLongs(column) ? TWO_TO_THE_53 + BigInt(2 * n - 1) : BigInt(n)),
  float: (_, n) => n + 0.5,
  double: (_, n) => n + 0.25,
  bigInteger: (column, n) => (holdsLongs(column) ? String(TWO_TO_THE_53 + BigInt(2 * n - 1)) : String(n)),
  bigDecimal: decimal,
  char: (_, n) => letter(n),
  string: text,
  bytes: (column, n) => bytes(column, n),
  uuid: (_, n) => uuid(n),
  json: (_, n) => ({ n }),
  localDate: (_, n) => new Date(Date.UTC(2024, 2, 9 + n)).toISOString().slice(0, 10),
  localTime: (_, n) => timeOfDay(n),
  localDateTime: moment,
  offsetTime: (column, n) => timeOfDay(n) + (column.name === 'timetz' ? '+02' : ''),
  instant: moment,
  duration: (_, n) => BigInt(n) * 1_000_000_000n,
  year: (_, n) => 2000 + n,
};

function holdsLongs(column: SqlType): boolean {
  if (column.name === 'numeric') return (column.precision ?? 38) - (column.scale ?? 0) >= 16;
  return !SMALL_INTEGERS.has(column.name);
}

/** Uses every digit that the column has, up to 19 before the point. */
function decimal(column: SqlType, n: number): string {
  if (column.name !== 'numeric') return String(n);
  const scale = column.scale ?? (column.precision === undefined ? 2 : 0);
  const digits = Math.min((column.precision ?? 38) - scale, 19);
  const whole = digits === 0 ? '0' : String(10n ** BigInt(digits) - 1n - (BigInt(n) % 10n ** BigInt(digits - 1)));
  return scale === 0 ? whole : `${whole}.${'7'.repeat(scale)}`;
}

function text(column: SqlType, n: number): string {
  if (column.name === 'uuid') return uuid(n);
  if (column.name === 'json' || column.name === 'jsonb') return String(n);
  if (column.name === 'enum') return column.values?.[n % column.values.length] ?? '';
  if (column.name === 'char')
    return (letter(n) + String(n)).padEnd(column.length ?? 1, 'x').slice(0, column.length ?? 1);
  return `${letter(n)}${n} it's é`.slice(0, column.length).trimEnd();
}

function bytes(column: SqlType, n: number): Uint8Array {
  const length = column.name === 'binary' ? (column.length ?? 1) : Math.min(column.length ?? 4, 4);
  return Uint8Array.from({ length }, (_, index) => [n % 256, 0, 255, 39][index % 4] ?? 0);
}

/** In the hour that New York's clocks skipped in 2024. */
function moment(column: SqlType, n: number): Date {
  if (column.name === 'date') return new Date(Date.UTC(2024, 2, 9 + n));
  return new Date(Date.UTC(2024, 2, 10, 2, 0, n, (column.precision ?? 0) >= 3 ? 125 : 0));
}

const letter = (n: number): string => String.fromCodePoint(65 + (n % 26));
const uuid = (n: number): string => `123e4567-e89b-42d3-a456-${String(n).padStart(12, '0')}`;
const timeOfDay = (n: number): string => new Date(Date.UTC(2024, 0, 1, 2, 30, n)).toISOString().slice(11, 19);

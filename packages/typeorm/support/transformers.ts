/// <reference lib="es2022" />
/// <reference types="node" />
import type { ColumnOptions, ValueTransformer } from 'typeorm';
import { withText } from './driver-texts.js';
import { parseJson, stringifyJson } from './exact-json.js';
import { TimestampLiteral, wallClock } from './timestamps.js';
import { clockIn, shiftDate, shiftText } from './wall-clock.js';

/** Null and undefined pass through. */
function transformer<Value, Stored>(to: (value: Value) => unknown, from: (stored: Stored) => Value): ValueTransformer {
  return {
    to: (value?: Value | null) => (value === null || value === undefined ? value : to(value)),
    from: (stored?: Stored | null) => (stored === null || stored === undefined ? stored : from(stored)),
  };
}

/** TypeORM finds changes by transforming the old and the new value, one after the other, and comparing with `===`. */
function sameForSameText<Result>(make: (text: string) => Result): (text: string) => Result {
  let last: { text: string; result: Result } | undefined;
  return (text) => {
    if (last?.text !== text) last = { text, result: make(text) };
    return last.result;
  };
}

const timestamp = sameForSameText((text) => new TimestampLiteral(text));

/** A timestamp without a zone as ISO 8601 text. */
export const localDateTime = transformer(timestamp, (stored: Date | number) =>
  stored instanceof Date ? wallClock(stored) : String(stored).toLowerCase(),
);

/** A day as ISO 8601 text, where the driver would give a Date. */
export const localDate = transformer(timestamp, (stored: Date | string) =>
  stored instanceof Date ? wallClock(stored).slice(0, 10) : stored,
);

/** A Date in a column without a zone, which holds what the clock shows in the given one. */
export function instantIn(zone: string): ValueTransformer {
  return transformer(
    (value: Date) => timestamp(clockIn(zone, new Date(value))),
    (stored: Date) => withText(shiftDate(new Date(`${wallClock(stored)}Z`), zone, 'UTC'), wallClock(stored)),
  );
}

export const utcInstant = instantIn('UTC');

/** A date or time as text on the clock of the JVM's zone, in a column that shows the clock of another. */
export function shifted(jvmZone: string, columnZone: string): ValueTransformer {
  return transformer(
    (value: string) => shiftText(value, jvmZone, columnZone),
    (stored: string) => shiftText(stored, columnZone, jvmZone),
  );
}

/** ISO 8601 text without a zone, in a column with one. */
export const utcDateTime = transformer(
  (value: string) => timestamp(`${value}Z`),
  (stored: Date) => stored.toISOString().replace(/\.?0*Z$/, ''),
);

/** A Date in a `date` column, which holds the day that it falls on in the given zone. */
export function instantOnDay(zone: string): ValueTransformer {
  return transformer(
    (value: Date) => clockIn(zone, new Date(value)).slice(0, 10),
    (stored: string) => shiftDate(new Date(`${stored}T00:00Z`), zone, 'UTC'),
  );
}

/** A date and time as ISO 8601 text, in a `date` column. */
export const dateTimeOnDay = transformer(
  (value: string) => value.slice(0, 10),
  (stored: string) => `${stored.slice(0, 10)}T00:00:00`,
);

/** A day as ISO 8601 text, in a column with a zone. That holds the moment at which the day starts in the given zone. */
export function dayIn(zone: string): ValueTransformer {
  return transformer(
    (value: string) => timestamp(shiftDate(new Date(`${value}T00:00Z`), zone, 'UTC').toISOString()),
    (stored: Date) => clockIn(zone, stored).slice(0, 10),
  );
}

function exactNumber(value: string | number): number {
  const number = Number(value);
  if (/^-?\d+$/.test(String(value)) && !Number.isSafeInteger(number)) {
    throw new RangeError(`${value} is past 2^53, where a number loses digits.`);
  }
  return number;
}

/** A number where the driver gives text. It throws rather than round a whole number. */
export const asNumber = transformer(exactNumber, exactNumber);

/** Digits as text where the driver gives a number. */
export const asString = transformer(exactNumber, (stored: number): string => String(stored));

/** Text in a column of numbers. Other text is refused, since MySQL would match it with 0. */
export const numberText = transformer((value: string) => {
  if (!/^\s*[-+]?(\d+\.?\d*|\.\d+)(e[-+]?\d+)?\s*$/i.test(value)) throw new RangeError(`"${value}" is no number.`);
  return Number(value);
}, String);

/** A number in MySQL's `bit` column, which the driver gives as bytes. */
export const bitNumber = transformer(exactNumber, (stored: Buffer | string | number) =>
  exactNumber(Buffer.isBuffer(stored) ? BigInt(`0x${stored.toString('hex')}`).toString() : stored),
);

/** A boolean in a `bit` or number column. */
export const asBoolean = transformer(
  (value: boolean) => Number(value),
  (stored: Buffer | string | number) => Number(Buffer.isBuffer(stored) ? stored.at(-1) : stored) !== 0,
);

/** A boolean in a character column. Every usual spelling is read, and any other text is refused. */
export function booleanText(yes: string, no: string): ValueTransformer {
  const read = (stored: unknown): boolean => {
    const text = String(stored).trim();
    if (/^(?:t|true|y|yes|1)$/i.test(text)) return true;
    if (/^(?:f|false|n|no|0|)$/i.test(text)) return false;
    throw new RangeError(`"${text}" stands for neither true nor false.`);
  };
  return transformer((value: boolean) => (read(value) ? yes : no), read);
}

/** A character as its code, which is how OpenJPA stores it. */
export const charCode = transformer(
  (value: string) => value.charCodeAt(0),
  (stored: number | string) => (typeof stored === 'string' ? stored : String.fromCharCode(stored)),
);

/** A UUID in a binary column. */
export const binaryUuid = transformer(
  (value: string) => Buffer.from(value.replaceAll('-', ''), 'hex'),
  (stored: Buffer | string) =>
    typeof stored === 'string'
      ? stored
      : stored.toString('hex', 0, 16).replace(/^(.{8})(.{4})(.{4})(.{4})/, '$1-$2-$3-$4-'),
);

/** JSON in a text column. */
export const jsonInText = transformer(stringifyJson, parseJson);

/** Text in a JSON column. */
export const textInJson = transformer(parseJson, stringifyJson);

/** A PostgreSQL interval as text. */
export const intervalText = transformer(
  (value: string) => value,
  (stored: { toPostgres(): string } | string) => (typeof stored === 'string' ? stored : stored.toPostgres()),
);

/** A PostgreSQL point or circle as text, where the driver would give an object that it cannot write. */
export const shapeText = transformer(
  (value: string) => value,
  (stored: { x: number; y: number; radius?: number } | string) => {
    if (typeof stored === 'string') return stored;
    const point = `(${stored.x},${stored.y})`;
    return stored.radius === undefined ? point : `<${point},${stored.radius}>`;
  },
);

/** An enum whose column holds the given value for each constant. */
export function byValue(values: Readonly<Record<string, string | number>>): ValueTransformer {
  const names = new Map(Object.entries(values).map(([name, value]) => [String(value), name]));
  const refuse = (value: unknown): never => {
    throw new RangeError(`${String(value)} stands for none of ${Object.keys(values).join(', ')}.`);
  };
  const isName = (name: string): boolean => Object.hasOwn(values, name);
  return transformer(
    (name: string) => (isName(name) ? values[name] : refuse(name)),
    // On MySQL, TypeORM transforms a second time what it reads back after an insert.
    (stored: string | number) =>
      names.get(String(stored).trimEnd()) ?? (isName(String(stored)) ? String(stored) : refuse(stored)),
  );
}

/** An enum whose column holds each constant's name, and pads it with spaces. */
export function byName(constants: object): ValueTransformer {
  return byValue(Object.fromEntries(Object.keys(constants).map((name) => [name, name])));
}

/** An enum whose column holds each constant's position. Add new constants at the end only. */
export function ordinal(constants: object): ValueTransformer {
  return byValue(Object.fromEntries(Object.keys(constants).map((name, position) => [name, position])));
}

export function converted<Value, Stored>(converter: {
  readonly convertsNull?: boolean;
  toDatabase(value: Value): Stored;
  fromDatabase(stored: Stored): Value;
}): ValueTransformer & { readonly convertsNull?: true } {
  const ofValues = transformer(
    (value: Value) => converter.toDatabase(value),
    (stored: Stored) => converter.fromDatabase(stored),
  );
  if (!converter.convertsNull) return ofValues;
  // TypeORM also transforms the nulls of a row that a join did not find, which a converter must not refuse.
  const fromNull = (): Value | null => {
    try {
      return converter.fromDatabase(null as Stored);
    } catch {
      return null;
    }
  };
  return {
    convertsNull: true,
    to: (value?: Value) => (value === undefined ? value : converter.toDatabase(value)),
    from: (stored: unknown): unknown => (stored === null ? fromNull() : ofValues.from(stored)),
  };
}

/** For the elements of an array. */
export function each(element: ValueTransformer): ValueTransformer {
  return transformer(
    (values: unknown[]) => values.map((value): unknown => element.to(value)),
    (stored: unknown[]) => stored.map((value): unknown => element.from(value)),
  );
}

/** The options of a column that holds the id of a PostgreSQL large object. The field holds the object's content. */
export function largeObject(content: 'text' | 'bytes', options: ColumnOptions & { name: string }): ColumnOptions {
  const create = sameForSameText((hex) => () => `lo_from_bytea(0, decode('${hex}', 'hex'))`);
  const own = transformer(
    (value: string | Buffer) => create(Buffer.from(value).toString('hex')),
    (stored: Buffer) => (content === 'text' ? stored.toString() : stored),
  );
  const query = (alias: string): string => `lo_get(${alias}."${options.name.replaceAll('"', '""')}")`;
  return { ...options, type: 'bytea', query, transformer: [options.transformer ?? [], own].flat() };
}

/**
 * The options of a MySQL geometry column. The field holds its bytes as hexadecimal text, since the driver would parse
 * them and lose the shape's kind and reference system.
 */
export function geometryHex(options: ColumnOptions & { name: string }): ColumnOptions {
  const bytes = sameForSameText((hex) => Buffer.from(hex, 'hex'));
  const own = transformer(
    (value?: string) => value && bytes(value),
    // What MariaDB returns from an insert is parsed all the same, so the field stays unset.
    (stored: string | object) => (typeof stored === 'string' ? stored : undefined),
  );
  const query = (alias: string): string => `hex(${alias}.\`${options.name.replaceAll('`', '``')}\`)`;
  return { ...options, query, transformer: [options.transformer ?? [], own].flat() };
}

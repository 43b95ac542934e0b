import {
  type Enum,
  type Layout,
  parseJson,
  type ScalarField,
  shiftDate,
  type SqlType,
  stringifyJson,
  type ValueType,
  type ZoneShift,
} from '@jpa-bridge/core/internal';
import { IllegalArgumentError, PersistenceError } from '@jpa-bridge/runtime';
import { Decimal, isJsonNull, JsonNull } from '@prisma/client/runtime/client';
import { clockShiftOf } from '../schema/clock-shift.ts';
import { storedConstants } from '../schema/enum-storage.ts';
import type { ClientField } from './model.ts';
import { elementType, heldAs, valueForm } from './value-forms.ts';

/** Between a value as an entity holds it and as Prisma Client takes it. Neither side is ever given null. */
export interface Codec {
  encode(value: unknown): unknown;
  decode(stored: unknown): unknown;
}

/** The port of a JPA `AttributeConverter`, as in the generated `converters` folder. */
export interface Converter<Value = unknown, Stored = unknown> {
  /** Without this, null never reaches it. */
  readonly convertsNull?: boolean;
  /** For a Json field it takes and gives the text of the document, and not the document. */
  readonly takesText?: boolean;
  toDatabase(value: Value): Stored;
  fromDatabase(stored: Stored): Value;
}

const same = (value: unknown): unknown => value;

/** For a large object this gives its content, which the session then stores. */
export function storageCodec(field: ScalarField, client: ClientField, { enums, settings }: Layout): Codec {
  const shift = client.type === 'DateTime' ? clockShiftOf(settings, field) : undefined;
  const held = heldAs(field, client);
  const codec = shift ? zoneCodec(shift, field.column.type) : elementCodec(field, held, enums);
  if (held !== client) return bitsCodec(codec, held, client, field);
  if (!client.list) return codec;
  const each = (change: (value: unknown) => unknown) => (values: unknown) => (values as unknown[]).map(change);
  return { encode: each((value) => codec.encode(value)), decode: each((stored) => codec.decode(stored)) };
}

function elementCodec(field: ScalarField, client: ClientField, enums: readonly Enum[]): Codec {
  switch (valueForm(field, client)) {
    case 'prisma':
      return {
        encode: (value) => inPrismaType(value, client),
        decode: field.column.type.name === 'real' ? shortestFloat : same,
      };
    case 'constant':
    case 'label':
      return enumCodec(field, client, enums);
    case 'uuid':
      return uuidCodec(field.column.type);
    case 'charCode':
      return {
        encode: (value) => (value as string).charCodeAt(0),
        decode: (stored) => String.fromCharCode(stored as number),
      };
    case 'flag':
      if (client.type === 'String') return booleanTextCodec(field.type);
      return { encode: (value) => inPrismaType(value ? '1' : '0', client), decode: (stored) => Number(stored) !== 0 };
    case 'largeText':
      return {
        encode: (value) => Buffer.from(value as string),
        decode: (stored) => Buffer.from(stored as Uint8Array).toString(),
      };
    case 'largeBytes':
      return { encode: same, decode: same };
  }
}

/** Prisma takes one bit as a boolean, and more as bytes with the highest first. */
function bitsCodec(number: Codec, held: ClientField, client: ClientField, { name, column }: ScalarField): Codec {
  const { length = 1 } = column.type;
  return {
    encode(value) {
      const bits = BigInt(number.encode(value) as number | bigint);
      if (bits !== BigInt.asUintN(length, bits))
        throw new IllegalArgumentError(`${name} cannot be ${String(value)}: its column is a bit(${length}).`);
      if (client.type === 'Boolean') return bits === 1n;
      return Buffer.from(bits.toString(16).padStart(2 * Math.ceil(length / 8), '0'), 'hex');
    },
    decode: (stored) =>
      number.decode(inPrismaType(typeof stored === 'boolean' ? Number(stored) : BigInt(`0x0${hexOf(stored)}`), held)),
  };
}

function zoneCodec({ value, column }: ZoneShift, { name }: SqlType): Codec {
  const shift = (from: string, to: string) => (given: unknown) => {
    const date = new Date(given as Date);
    // Prisma has a time of day on 1 January 1970.
    const onItsDay = (clock: Date): Date =>
      name === 'time' ? new Date(new Date(clock).setUTCFullYear(1970, 0, 1)) : clock;
    return onItsDay(shiftDate(onItsDay(date), from, to));
  };
  return { encode: shift(value, column), decode: shift(column, value) };
}

/** Every usual spelling is read, and any other text is refused. */
function booleanTextCodec(type: ValueType): Codec {
  const [yes, no] = (type.kind === 'boolean' && type.texts) || ['1', '0'];
  const decode = (stored: unknown): boolean => {
    const text = String(stored).trim();
    if (/^(?:t|true|y|yes|1)$/i.test(text)) return true;
    if (/^(?:f|false|n|no|0|)$/i.test(text)) return false;
    throw new RangeError(`"${text}" stands for neither true nor false.`);
  };
  return { encode: (value) => (value ? yes : no), decode };
}

/** Hibernate 5 puts the 16 bytes in a `binary(255)`, which pads them with zeros that a comparison counts. */
function uuidCodec({ name, length = 16 }: SqlType): Codec {
  return {
    encode: (value) =>
      Buffer.concat([Buffer.from((value as string).replaceAll('-', ''), 'hex')], name === 'binary' ? length : 16),
    decode: (stored) => hexOf(stored).replace(/^(.{8})(.{4})(.{4})(.{4})(.{12}).*/, '$1-$2-$3-$4-$5'),
  };
}

function enumCodec(field: ScalarField, client: ClientField, enums: readonly Enum[]): Codec {
  const type = elementType(field, client);
  const labels = client.labels ?? [];
  const inColumn =
    type.kind === 'enum' ? [...storedConstants(type, enums)] : labels.map(([, label]) => [label, label] as const);
  const inClient = (stored: string | number): unknown =>
    client.type === 'enum'
      ? labels.find(([, label]) => label === String(stored))?.[0]
      : inPrismaType(String(stored), client);
  const stored = new Map<unknown, unknown>(inColumn.map(([name, value]) => [name, inClient(value)]));
  // A `char` column pads its value.
  const print = (value: unknown): string => String(value).trimEnd();
  const names = new Map([...stored].map(([name, value]) => [print(value), name]));
  return {
    encode(value) {
      if (stored.has(value)) return stored.get(value);
      throw new IllegalArgumentError(
        `${field.name} cannot be ${String(value)}. Its values are ${[...stored.keys()].join(', ')}.`,
      );
    },
    decode(value) {
      if (names.has(print(value))) return names.get(print(value));
      throw new PersistenceError(
        `The column ${field.column.name} holds ${String(value)}, which is no constant of its enum.`,
      );
    },
  };
}

/** A key may be copied from a column of another numeric type. */
export function inPrismaType(value: unknown, { type }: ClientField): unknown {
  if (type === 'Int' || type === 'Float') return Number(value);
  if (type === 'BigInt')
    return typeof value === 'bigint' ? value : BigInt(Decimal.isDecimal(value) ? value.toFixed() : (value as string));
  return type === 'Decimal' && !Decimal.isDecimal(value) ? new Decimal(String(value)) : value;
}

/** MariaDB's driver widens a float, so that 0.1 arrives as 0.10000000149011612. */
export function shortestFloat(stored: unknown): unknown {
  if (typeof stored !== 'number') return stored;
  const candidates = [6, 7, 8, 9].map((digits) => Number(stored.toPrecision(digits)));
  return candidates.find((candidate) => Math.fround(candidate) === Math.fround(stored)) ?? stored;
}

export function hexOf(bytes: unknown): string {
  return Buffer.from(bytes as Uint8Array).toString('hex');
}

/** A converter sees a decimal as text, so that its file needs no import. */
export function converterCodec(converter: Converter | undefined, client: ClientField): Codec {
  if (!converter) return { encode: same, decode: same };
  if (converter.takesText && client.type === 'Json') {
    return {
      encode(value) {
        const text = converter.toDatabase(value);
        return typeof text === 'string' ? (parseJson(text) ?? JsonNull) : text;
      },
      decode: (stored) =>
        converter.fromDatabase(stored === null ? null : isJsonNull(stored) ? 'null' : stringifyJson(stored)),
    };
  }
  return {
    encode: (value) => converter.toDatabase(value),
    decode: (stored) =>
      converter.fromDatabase(client.type === 'Decimal' && Decimal.isDecimal(stored) ? stored.toFixed() : stored),
  };
}

import { parseJson } from '@jpa-bridge/core/internal';
import { PersistenceError } from '@jpa-bridge/runtime';
import {
  type ColumnMapping,
  type NeutralValue,
  nullMeetsConverter,
  readNull,
  type Storage,
  type ValueCodec,
} from '@jpa-bridge/runtime/internal';
import { Decimal, isDbNull, isJsonNull, JsonNull } from '@prisma/client/runtime/client';
import { DATABASES } from '../databases.ts';
import { inPrismaType } from './codecs.ts';
import type { BoundField, Fields } from './fields.ts';
import { textOfJson } from './json.ts';
import { fromNeutral, toNeutral } from './neutral.ts';
import { heldAs } from './value-forms.ts';

/** Converts values for raw statements, in which Prisma goes by the column's type and knows nothing of the field. */
export class Values implements ValueCodec {
  readonly #fields: Fields;

  constructor(fields: Fields) {
    this.#fields = fields;
  }

  toSql(column: ColumnMapping, value: unknown): unknown {
    const field = this.#fields.of(column);
    const stored = field.encode(value);
    if (stored === null || isDbNull(stored)) return null;
    if (field.client.type === 'unsupported')
      throw new PersistenceError(
        `Prisma Client cannot write ${column.source.tableClass.name}.${field.name}. Use $executeRaw for it.`,
      );
    return field.client.list
      ? (stored as unknown[]).map((each) => parameterOf(field, each))
      : parameterOf(field, stored);
  }

  fromSql(column: ColumnMapping, stored: unknown): unknown {
    const field = this.#fields.of(column);
    const { type, list } = field.client;
    if (type === 'unsupported') return undefined;
    if (stored === null || stored === undefined) {
      // Prisma's types allow no null for a list.
      if (list) return field.decode([]);
      return field.ported?.convertsNull && nullMeetsConverter(column)
        ? readNull(() => field.converter.decode(null))
        : null;
    }
    if (type === 'Json')
      return field.decode(parseJson(stored as string) ?? (field.ported?.takesText ? JsonNull : null));
    if (field.isLargeObject) return field.decode(stored);
    return field.decode(
      list ? (stored as unknown[]).map((each) => clientValueOf(field, each)) : clientValueOf(field, stored),
    );
  }

  storageOf(column: ColumnMapping): Storage {
    const { client, field, isLargeObject } = this.#fields.of(column);
    if (client.type === 'unsupported') return { readAs: 'nothing' };
    if (client.type === 'Json') return { readAs: 'json' };
    if (client.type === 'enum' && client.list) return { readAs: 'labels' };
    const { name, sql = '' } = field.column.type;
    const [, cast] =
      DATABASES[this.#fields.dialect].rawCasts.find(([type]) => name === 'other' && type.test(sql)) ?? [];
    if (cast !== undefined) return { select: (each) => `CAST(${each} AS ${cast}${client.list ? '[]' : ''})` };
    return isLargeObject ? { readAs: 'largeObject' } : {};
  }

  toOrm(column: ColumnMapping, value: NeutralValue): unknown {
    const { field, client, converter } = this.#fields.of(column);
    return converter.decode(fromNeutral(value, field, heldAs(field, client)));
  }

  fromOrm(column: ColumnMapping, value: unknown): NeutralValue {
    const { field, converter } = this.#fields.of(column);
    return toNeutral(converter.encode(value), field);
  }
}

/** From a value as the client takes it. */
function parameterOf({ client, field }: BoundField, value: unknown): unknown {
  if (value === null) return null;
  if (client.type === 'Json') return isJsonNull(value) ? 'null' : textOfJson(value);
  if (client.labels) return client.labels.find(([name]) => name === value)?.[1] ?? value;
  if (client.type === 'DateTime') {
    const date = new Date(value as Date);
    const { name } = field.column.type;
    if (name === 'date') return date.toISOString().split('T')[0];
    return name === 'time' || name === 'timetz' ? date.toISOString().slice(-13, -1) : date;
  }
  // Parameters travel as JSON, which has no NaN, and text is much cheaper there than a bigint or a Decimal.
  if (typeof value === 'number')
    return Number.isFinite(value) && !Object.is(value, -0) ? value : Object.is(value, -0) ? '-0' : String(value);
  if (typeof value === 'bigint') return String(value);
  return Decimal.isDecimal(value) ? value.toFixed() : value;
}

/** To a value as the client gives it. */
function clientValueOf({ client }: BoundField, value: unknown): unknown {
  if (value === null) return null;
  if (client.labels) return client.labels.find(([, label]) => label === value)?.[0] ?? value;
  if (client.type === 'Boolean') return value instanceof Uint8Array ? value.some(Boolean) : Boolean(Number(value));
  // Text in a binary column, or under a binary collation, comes as bytes.
  if (client.type === 'String') return value instanceof Uint8Array ? Buffer.from(value).toString() : value;
  return inPrismaType(value, client);
}

import type { ColumnMapping, NeutralValue, ValueCodec } from '@jpa-bridge/runtime/internal';
import { type Platform, raw } from '@mikro-orm/core';
import type { Prop } from '../read/metadata.ts';
import type { Classes } from './classes.ts';

const DIGITS = new Set(['long', 'bigInteger', 'bigDecimal']);

/** Converts values as MikroORM does, with the type of the property whose values they are. */
export class Values implements ValueCodec {
  readonly #platform: Platform;
  readonly #classes: Classes;
  readonly #props = new WeakMap<ColumnMapping, Prop>();

  constructor(platform: Platform, classes: Classes) {
    this.#platform = platform;
    this.#classes = classes;
  }

  prop(column: ColumnMapping): Prop {
    const prop = this.#props.get(column) ?? this.#classes.source(column.source);
    this.#props.set(column, prop);
    return prop;
  }

  /** A parameter of a statement. */
  toSql(column: ColumnMapping, value: unknown): unknown {
    if (value === null || value === undefined) return null;
    const { customType, hasConvertToDatabaseValueSQL } = this.prop(column);
    if (!customType) return value;
    const stored: unknown = customType.convertToDatabaseValue(value, this.#platform, { mode: 'query-data' });
    const sql = hasConvertToDatabaseValueSQL && customType.convertToDatabaseValueSQL?.('?', this.#platform);
    return sql && stored !== null ? raw(sql, [stored]) : stored;
  }

  /** What to select for a column or formula. */
  selection(column: ColumnMapping, expression: string): string {
    const { customType, hasConvertToJSValueSQL } = this.prop(column);
    return (hasConvertToJSValueSQL && customType?.convertToJSValueSQL?.(expression, this.#platform)) || expression;
  }

  fromSql(column: ColumnMapping, stored: unknown): unknown {
    if (stored === null || stored === undefined) return null;
    const { customType, runtimeType } = this.prop(column);
    if (customType) return customType.convertToJSValue(stored, this.#platform, { mode: 'hydration' });
    if (runtimeType === 'boolean') return Boolean(stored);
    // A key may be a bigint where the column that it points at is an integer.
    if (runtimeType === 'number') return Number(stored);
    return runtimeType === 'Date' && typeof stored === 'string' ? this.#dateOf(stored) : stored;
  }

  toOrm(column: ColumnMapping, value: NeutralValue): unknown {
    const { type, traits } = column.source.field;
    if (type.kind === 'bytes') return this.fromSql(column, Buffer.from(String(value), 'hex'));
    if (traits.converter === undefined) {
      if (type.kind === 'instant') return new Date(String(value));
      if (type.kind === 'enum' || type.kind === 'boolean' || type.kind === 'char') return value;
    }
    return this.fromSql(column, value);
  }

  fromOrm(column: ColumnMapping, given: unknown): NeutralValue {
    const { type, traits } = column.source.field;
    const value =
      traits.converter === undefined
        ? given
        : this.prop(column).customType?.convertToDatabaseValue(given, this.#platform);
    if (value instanceof Date) return value.toISOString();
    if (value instanceof Uint8Array) return Buffer.from(value).toString('hex');
    return DIGITS.has(type.kind) ? String(value as NeutralValue) : (value as NeutralValue);
  }

  #dateOf(text: string): Date {
    const zone = this.#platform.getTimezone();
    const lacksZone = !/[Z+]/.test(text) && text.lastIndexOf('-') <= 10;
    return this.#platform.parseDate(lacksZone && zone && zone !== 'local' ? text + zone : text);
  }
}

import { type Dialect, parseJson, sqlDialect } from '@jpa-bridge/core/internal';
import {
  checkStorable,
  type ColumnMapping,
  inAttribute,
  jsonText,
  type NeutralValue,
  nullMeetsConverter,
  readNull,
  type Storage,
  type ValueCodec,
} from '@jpa-bridge/runtime/internal';
import { type Platform, raw } from '@mikro-orm/core';
import type { TypeFacts } from '../facts.ts';
import { type Prop, typeFacts } from '../read/metadata.ts';
import { isConvertedByUser } from '../read/value-types.ts';
import type { Classes } from './classes.ts';

const DIGITS = new Set(['long', 'bigInteger', 'bigDecimal']);
const TIMES = new Set(['instant', 'localDateTime', 'localDate', 'localTime']);

/** Converts values as MikroORM does, with the type of the property whose values they are. */
export class Values implements ValueCodec {
  readonly #platform: Platform;
  readonly #classes: Classes;
  readonly #dialect: Dialect;
  readonly #props = new WeakMap<ColumnMapping, Prop>();

  constructor(platform: Platform, classes: Classes, dialect: Dialect) {
    this.#dialect = dialect;
    this.#platform = platform;
    this.#classes = classes;
  }

  prop(column: ColumnMapping): Prop {
    const prop = this.#props.get(column) ?? this.#classes.source(column.source);
    this.#props.set(column, prop);
    return prop;
  }

  toSql(column: ColumnMapping, value: unknown = null): unknown {
    if (value === null && !this.#converterOfNull(column)) return null;
    const { customType, hasConvertToDatabaseValueSQL } = this.prop(column);
    const converted = this.#converted(column, value);
    // MikroORM prints a number as a bare word. In quotes it takes its column's type as a parameter would, and NaN is valid.
    const stored =
      typeof converted === 'number' && sqlDialect(this.#dialect).statements.typesCaseByElse
        ? String(converted)
        : converted;
    const sql = hasConvertToDatabaseValueSQL && customType?.convertToDatabaseValueSQL?.('?', this.#platform);
    return sql && stored !== null ? raw(sql, [stored]) : stored;
  }

  #converted(column: ColumnMapping, value: unknown): unknown {
    if (this.#isDocument(column)) return jsonText(column, value);
    const prop = this.prop(column);
    const isUsers = isConvertedByUser(prop);
    if (!isUsers) checkStorable(column, value, this.#dialect);
    const { customType } = prop;
    if (!customType) return value;
    const stored = inAttribute<unknown>(column, () =>
      value === null
        ? this.#converterOfNull(column)?.write?.(null)
        : customType.convertToDatabaseValue(value, this.#platform, { mode: 'query-data' }),
    );
    if (isUsers) checkStorable(column, stored, this.#dialect);
    return stored;
  }

  /** The type of a converter that is called for null, if this column's nulls are for it. */
  #converterOfNull(column: ColumnMapping): TypeFacts | undefined {
    const facts = nullMeetsConverter(column) ? typeFacts(this.prop(column)) : undefined;
    return facts?.readNull && facts;
  }

  /** Whether the property holds parsed JSON, whose numbers the driver or MikroORM would round. */
  #isDocument(column: ColumnMapping): boolean {
    return column.source.field.type.kind === 'json' && !isConvertedByUser(this.prop(column));
  }

  storageOf(column: ColumnMapping): Storage {
    const { field } = column.source;
    const prop = this.prop(column);
    const formula = field.kind === 'formula' ? () => field.sql : undefined;
    const isParsed = column.sqlType
      ? column.sqlType.name.startsWith('json') && !column.sqlType.array
      : this.#isDocument(column);
    if (isParsed && (this.#isDocument(column) || typeFacts(prop))) return { formula, readAs: 'json' };
    const select = (name: string): string => prop.customType?.convertToJSValueSQL?.(name, this.#platform) ?? name;
    return { formula, select: prop.hasConvertToJSValueSQL ? select : undefined };
  }

  fromSql(column: ColumnMapping, stored: unknown): unknown {
    if (stored === null || stored === undefined) return readNull(() => this.#converterOfNull(column)?.readNull?.());
    if (typeof stored === 'string' && this.#isDocument(column)) return parseJson(stored);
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
    const value = traits.converter === undefined ? given : this.#unconverted(column, given);
    if (value instanceof Date) return value.toISOString();
    if (value instanceof Uint8Array) return Buffer.from(value).toString('hex');
    return DIGITS.has(type.kind) ? String(value as NeutralValue) : (value as NeutralValue);
  }

  /** What a converter makes of a value. A time is taken back from its column's form, which may be in another zone. */
  #unconverted(column: ColumnMapping, value: unknown): unknown {
    const prop = this.prop(column);
    const stored: unknown = prop.customType?.convertToDatabaseValue(value, this.#platform);
    const read = TIMES.has(column.source.field.type.kind) ? typeFacts(prop)?.readUnconverted : undefined;
    return read && stored !== null ? read(stored, this.#platform) : stored;
  }

  #dateOf(text: string): Date {
    const zone = this.#platform.getTimezone();
    const lacksZone = !/[Z+]/.test(text) && text.lastIndexOf('-') <= 10;
    return this.#platform.parseDate(lacksZone && zone && zone !== 'local' ? text + zone : text);
  }
}

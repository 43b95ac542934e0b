import {
  type Dialect,
  type Enum,
  type EnumConstant,
  impliedType,
  parseJson,
  type SqlType,
} from '@jpa-bridge/core/internal';
import { IllegalArgumentError } from '@jpa-bridge/runtime';
import {
  checkStorable,
  type ColumnMapping,
  inAttribute,
  jsonText,
  type NeutralValue,
  nullMeetsConverter,
  SqlValue,
  type Storage,
  type ValueCodec,
} from '@jpa-bridge/runtime/internal';
import type { DataSource, EntityMetadata, ValueTransformer } from 'typeorm';
import { isGenerated } from '../read/columns.ts';
import type { TypeOrmLayout } from '../read/layout.ts';
import type { ColumnMetadata } from '../read/reading.ts';

const WHOLE_NUMBERS = new Set(['byte', 'short', 'int', 'long', 'bigInteger']);

function arrivesAsNumber(type: SqlType): boolean {
  // A whole number lies in a boolean column only on MySQL, where that is a `tinyint(1)`.
  return ['boolean', 'byte', 'short', 'int', 'float', 'double'].includes(impliedType(type).kind);
}

/** Converts values as TypeORM does, with the transformers of the column whose values they are. */
export class Values implements ValueCodec {
  readonly #driver: DataSource['driver'];
  readonly #entities: ReadonlyMap<string, EntityMetadata>;
  readonly #dialect: Dialect;
  readonly #enums: readonly Enum[];
  readonly #columns = new WeakMap<ColumnMapping, ColumnMetadata>();

  constructor(dataSource: DataSource, { entities, layout }: TypeOrmLayout) {
    this.#dialect = layout.settings.dialect;
    this.#enums = layout.enums;
    this.#driver = dataSource.driver;
    this.#entities = entities;
  }

  metadata(column: ColumnMapping): ColumnMetadata {
    const known = this.#columns.get(column);
    if (known) return known;
    const { tableClass, field } = column.source;
    const candidates = (this.#entities.get(tableClass.name)?.columns ?? []).filter((each) =>
      field.kind === 'formula'
        ? each.query && each.propertyName === field.name
        : each.databaseName === field.column.name,
    );
    const found = candidates.find(({ isVirtual }) => !isVirtual) ?? candidates[0];
    if (found === undefined) throw new Error(`TypeORM has no column for ${tableClass.name}.${field.name}`);
    this.#columns.set(column, found);
    return found;
  }

  toSql(column: ColumnMapping, value: unknown = null): unknown {
    const converter = this.#converterOfNull(column);
    if (value === null && !converter) return null;
    const metadata = this.metadata(column);
    if (this.#isJson(column)) {
      // Once it is parsed, the text of JSON's null would be taken for SQL's.
      if (converter && this.#jsonTransformers(column).length > 1 && converter.to(value) === 'null') return 'null';
      const document = this.#jsonTransformers(column).reduce<unknown>((each, own) => own.to(each), value);
      return document === null || document === undefined ? null : jsonText(column, document);
    }
    const isUsers = isGenerated(metadata) ? column.source.field.traits.converter : metadata.transformer;
    if (!isUsers) checkStorable(column, value, this.#dialect);
    if (!isUsers && isGenerated(metadata)) this.#checkConstant(column, value);
    const stored: unknown = inAttribute(column, () => this.#driver.preparePersistentValue(value, metadata));
    if (isUsers) checkStorable(column, stored, this.#dialect);
    return typeof stored === 'function' ? new SqlValue((stored as () => string)()) : stored;
  }

  /** The transformer of a converter that is called for null, if this column's nulls are for it. */
  #converterOfNull(column: ColumnMapping): ValueTransformer | undefined {
    if (!nullMeetsConverter(column)) return undefined;
    return [this.metadata(column).transformer ?? []].flat().find((each) => 'convertsNull' in each);
  }

  /** A constant that is stored by its name has no transformer to refuse another text, which Java could not read. */
  #checkConstant({ source: { field }, subject = field.name }: ColumnMapping, value: unknown): void {
    const { type } = field;
    const known =
      type.kind === 'enum' && type.storage === 'string'
        ? this.#enums.find(({ name }) => name === type.name)
        : undefined;
    const names = known?.constants.map(({ name }) => name) ?? [];
    if (names.length > 0 && !names.includes(value as string))
      throw new IllegalArgumentError(`${subject} cannot be ${String(value)}. Its values are ${names.join(', ')}.`);
  }

  /** JSON is read as text, since the drivers would round its numbers. */
  storageOf(column: ColumnMapping): Storage {
    return { formula: this.metadata(column).query, readAs: this.#isJson(column) ? 'json' : undefined };
  }

  /** Whether TypeORM or our own transformer would parse the column's text. */
  #isJson(column: ColumnMapping): boolean {
    const { type, isArray } = this.metadata(column);
    if (type === 'json' || type === 'jsonb' || type === 'simple-json') return !isArray;
    return this.#isGeneratedDocument(column) && /char$|text$/.test(String(type));
  }

  #isGeneratedDocument(column: ColumnMapping): boolean {
    const { type, traits } = column.source.field;
    return type.kind === 'json' && traits.converter === undefined && isGenerated(this.metadata(column));
  }

  /** Those between the property and the parsed document. */
  #jsonTransformers(column: ColumnMapping): ValueTransformer[] {
    const { type, transformer = [] } = this.metadata(column);
    return /json/.test(String(type)) ? [transformer].flat() : [];
  }

  fromSql(column: ColumnMapping, stored: unknown): unknown {
    if (stored === null && column.source.field.traits.converter && !nullMeetsConverter(column)) return null;
    if (this.#isJson(column)) {
      const converter = stored === 'null' && this.#jsonTransformers(column).length > 1 && this.#converterOfNull(column);
      if (converter) return converter.from(stored);
      const document = stored === null ? null : parseJson(stored as string);
      return this.#jsonTransformers(column).reduceRight<unknown>((each, own) => own.from(each), document);
    }
    const { field } = column.source;
    // A key may be a bigint where the column that it points at is an integer, or the other way round. MySQL gives the
    // id of an insert as a bigint too.
    const isWhole = field.kind === 'scalar' && WHOLE_NUMBERS.has(field.type.kind);
    const differs =
      isWhole &&
      stored !== null &&
      (column.sqlType?.name !== field.column.type.name || (field.column.autoIncrement && typeof stored === 'string'));
    const value = differs ? asDriverGives(field.column.type, stored as string | number) : stored;
    const metadata = this.metadata(column);
    const isClockText =
      typeof value === 'string' && isGenerated(metadata) && /^(datetime|timestamp)$/.test(String(metadata.type));
    return this.#driver.prepareHydratedValue(isClockText ? withClockText(value) : value, metadata);
  }

  toOrm(column: ColumnMapping, value: NeutralValue): unknown {
    const { field } = column.source;
    if (field.type.kind === 'enum') return this.#heldByValue(column).find(({ name }) => name === value)?.value ?? value;
    if (field.type.kind === 'instant') return new Date(String(value));
    if (field.type.kind === 'bytes') return Buffer.from(String(value), 'hex');
    if (field.kind === 'formula' || typeof value === 'boolean' || !WHOLE_NUMBERS.has(field.type.kind)) return value;
    return this.#driver.prepareHydratedValue(asDriverGives(field.column.type, value), this.metadata(column));
  }

  /** The constants of a hand-written enum column, whose property holds what the column does. */
  #heldByValue(column: ColumnMapping): readonly EnumConstant[] {
    const { type } = column.source.field;
    if (type.kind !== 'enum' || this.metadata(column).transformer) return [];
    return this.#enums.find(({ name }) => name === type.name)?.constants ?? [];
  }

  fromOrm(column: ColumnMapping, value: unknown): NeutralValue {
    const { field } = column.source;
    const constant = this.#heldByValue(column).find((each) => String(each.value) === String(value));
    if (constant) return constant.name;
    if (value instanceof Date) return value.toISOString();
    if (value instanceof Uint8Array) return Buffer.from(value).toString('hex');
    const isDigits = ['long', 'bigInteger', 'bigDecimal'].includes(field.type.kind);
    return isDigits ? String(value as NeutralValue) : (value as NeutralValue);
  }
}

/**
 * Under `dateStrings` TypeORM makes a Date in the process's zone, which has no room for the hour that daylight saving
 * skips. The generated transformers go by the text that a Date carries.
 */
function withClockText(text: string): Date {
  return Object.defineProperty(new Date(text.replace(' ', 'T')), Symbol.for('jpa-bridge.timestampText'), {
    value: text,
    configurable: true,
  });
}

function asDriverGives(type: SqlType, value: string | number): string | number {
  return arrivesAsNumber(type) ? Number(value) : String(value);
}

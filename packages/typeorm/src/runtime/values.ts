import { impliedType, type SqlType } from '@jpa-bridge/core/internal';
import type { ColumnMapping, NeutralValue, ValueCodec } from '@jpa-bridge/runtime/internal';
import type { DataSource, EntityMetadata } from 'typeorm';
import type { ColumnMetadata } from '../read/reading.ts';

const WHOLE_NUMBERS = new Set(['byte', 'short', 'int', 'long', 'bigInteger']);

function arrivesAsNumber(type: SqlType): boolean {
  return ['byte', 'short', 'int', 'float', 'double'].includes(impliedType(type).kind);
}

/** Converts values as TypeORM does, with the transformers of the column whose values they are. */
export class Values implements ValueCodec {
  readonly #driver: DataSource['driver'];
  readonly #entities: ReadonlyMap<string, EntityMetadata>;
  readonly #columns = new WeakMap<ColumnMapping, ColumnMetadata>();

  constructor(dataSource: DataSource, entities: ReadonlyMap<string, EntityMetadata>) {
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

  toSql(column: ColumnMapping, value: unknown): unknown {
    return value === null || value === undefined
      ? null
      : this.#driver.preparePersistentValue(value, this.metadata(column));
  }

  fromSql(column: ColumnMapping, stored: unknown): unknown {
    const { field } = column.source;
    // A key may be a bigint where the column that it points at is an integer, or the other way round.
    const differs = stored !== null && field.kind === 'scalar' && column.sqlType?.name !== field.column.type.name;
    const value =
      differs && WHOLE_NUMBERS.has(field.type.kind)
        ? asDriverGives(field.column.type, stored as string | number)
        : stored;
    return this.#driver.prepareHydratedValue(value, this.metadata(column));
  }

  toOrm(column: ColumnMapping, value: NeutralValue): unknown {
    const { field } = column.source;
    if (field.type.kind === 'instant') return new Date(String(value));
    if (field.type.kind === 'bytes') return Buffer.from(String(value), 'hex');
    if (field.kind === 'formula' || typeof value === 'boolean' || !WHOLE_NUMBERS.has(field.type.kind)) return value;
    return this.#driver.prepareHydratedValue(asDriverGives(field.column.type, value), this.metadata(column));
  }

  fromOrm({ source: { field } }: ColumnMapping, value: unknown): NeutralValue {
    if (value instanceof Date) return value.toISOString();
    if (value instanceof Uint8Array) return Buffer.from(value).toString('hex');
    const isDigits = ['long', 'bigInteger', 'bigDecimal'].includes(field.type.kind);
    return isDigits ? String(value as NeutralValue) : (value as NeutralValue);
  }
}

function asDriverGives(type: SqlType, value: string | number): string | number {
  return arrivesAsNumber(type) ? Number(value) : String(value);
}

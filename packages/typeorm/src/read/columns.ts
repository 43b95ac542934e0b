import {
  type Column,
  compact,
  type FieldTraits,
  flag,
  type FormulaField,
  type Generation,
  impliedType,
  mergeFacts,
  rawType,
  type RowRules,
  type ScalarField,
  sqlDialect,
  type SqlType,
  type ValueType,
} from '@jpa-bridge/core/internal';
import type { EntityMetadata } from 'typeorm';
import { defaultSql, initialOf, sqlTypeOf } from '../column-type.ts';
import { enumTypeOf } from './enums.ts';
import { placedGenerator } from './generator-table.ts';
import { type ColumnMetadata, type Reading, storedFacts } from './reading.ts';

/** Stands for the alias of the entity's own table in a formula. */
const OWN_ROW = '\u{1F}';

/** Whether the column's entity is one that we wrote, which states its JPA meaning in full. */
export function isGenerated({ entityMetadata }: Pick<ColumnMetadata, 'entityMetadata'>): boolean {
  return storedFacts(entityMetadata.target) !== undefined;
}

export function columnType(reading: Reading, column: ColumnMetadata): SqlType {
  if (column.isVirtual && column.referencedColumn) return columnType(reading, column.referencedColumn);
  const type = typeName(reading, column);
  const { implicit, hasNamedEnums } = sqlDialect(reading.dialect).types;
  const length =
    implicit.varyingLength !== undefined && (type === 'varchar' || type === 'varbinary')
      ? column.length || (column.type === 'uuid' ? 36 : implicit.varyingLength)
      : column.length;
  const stated = sqlTypeOf(
    {
      type,
      length: length ? Number(length) : undefined,
      precision: column.precision ?? undefined,
      scale: column.scale,
      unsigned: flag(column.unsigned),
      array: flag(column.isArray),
      enum: column.enum?.map(String),
      enumName: hasNamedEnums ? enumTypeName(column) : undefined,
    },
    reading.dialect,
  );
  return reading.fieldFacts(column.target, column.propertyName).sqlType ?? stated;
}

function typeName({ source: { dataSource } }: Reading, column: ColumnMetadata): string {
  if (column.type === Boolean || column.type === 'bool' || column.type === 'boolean') return 'boolean';
  // Unconnected, the driver cannot know that MariaDB has this type.
  if (column.type === 'uuid' && (dataSource.options.type === 'mariadb' || isGenerated(column))) return 'uuid';
  return column.type === 'json' ? 'json' : dataSource.driver.normalizeType(column);
}

function enumTypeName({ enumName, entityMetadata, databaseName }: ColumnMetadata): string {
  return enumName ?? `${entityMetadata.tableName}_${databaseName.toLowerCase()}_enum`;
}

export function columnOf(reading: Reading, column: ColumnMetadata): Column {
  const type = columnType(reading, column);
  const autoIncrement = column.isGenerated && column.generationStrategy !== 'uuid';
  const { uuidGenerator } = reading.source.dataSource.driver as { uuidGenerator?: string };
  const option: unknown =
    column.generationStrategy === 'uuid' && uuidGenerator ? (column.default ?? (() => uuidGenerator)) : column.default;
  return compact({
    name: column.databaseName,
    type,
    nullable: column.isNullable && !column.isPrimary,
    autoIncrement: flag(autoIncrement),
    default: autoIncrement ? undefined : defaultSql(option, type, reading.dialect),
  });
}

/** `blank` is a new instance of the entity. */
export function columnField(reading: Reading, column: ColumnMetadata, blank: object): ScalarField | FormulaField {
  const { target, propertyName: name } = column;
  const facts = reading.fieldFacts(target, name);
  const element = compact({ name, doc: column.comment, location: reading.place(target, name).location });
  const traits = { ...facts, ...placedGenerator(reading, facts), type: undefined, sqlType: undefined };
  const type = facts.type ?? valueType(reading, column);
  reportUncarried(reading, column);
  if (column.query && facts.sqlType === undefined) {
    return {
      kind: 'formula',
      ...element,
      sql: column.query(OWN_ROW).replaceAll(`${OWN_ROW}.`, ''),
      type,
      traits: compact(traits),
    };
  }
  const stated = statedTraits(reading, column, initialValueOf(column, blank), type);
  return {
    kind: 'scalar',
    ...element,
    column: columnOf(reading, column),
    type,
    primary: column.isPrimary,
    traits: mergeFacts(stated, traits),
  };
}

function initialValueOf(column: ColumnMetadata, blank: object): unknown {
  const holder = column.embeddedMetadata ? newEmbeddable(column.embeddedMetadata.type) : blank;
  // JPA writes every column, so what a hand-written entity leaves to the default must be there from the start.
  return Reflect.get(holder, column.propertyName) ?? (isGenerated(column) ? undefined : column.default);
}

/** Not TypeORM's `create()`, which generated code tells to skip the constructor, and with it the initial values. */
function newEmbeddable(type: unknown): object {
  try {
    return new (type as new () => object)();
  } catch {
    // A schema with no class, or a constructor that needs arguments.
    return {};
  }
}

function statedTraits(reading: Reading, column: ColumnMetadata, initial: unknown, type: ValueType): FieldTraits {
  // JPA lets only one attribute write a column.
  const isTwin = !isGenerated(column) && !column.isPrimary && column.relationMetadata?.persistenceEnabled === true;
  const isTypeProperty = column.isDiscriminator && !column.isVirtual && !isGenerated(column);
  const isReadOnly = isTwin || isTypeProperty || column.asExpression !== undefined;
  const isImmutable = (storedFacts(column.entityMetadata.target)?.own as { immutable?: true } | undefined)?.immutable;
  const isUpdate = isImmutable ? declaredUpdate(reading, column) : column.isUpdate;
  const constant =
    type.kind === 'enum'
      ? reading.enums
          .find(({ name }) => name === type.name)
          ?.constants.find(({ value }) => value !== undefined && String(value) === String(initial))
      : undefined;
  return {
    invented: flag(column.isVirtual && !column.isDiscriminator),
    declared: flag(isTypeProperty),
    version: flag(column.isVersion),
    lazy: flag(!column.isSelect),
    generated: generation(column),
    initial: initial === undefined ? undefined : initialOf(constant?.name ?? initial, type),
    insertable: isReadOnly || !column.isInsert ? false : undefined,
    updatable: isReadOnly || !isUpdate || column.isCreateDate ? false : undefined,
  };
}

function declaredUpdate({ source }: Reading, { target, propertyName }: ColumnMetadata): boolean {
  return (
    source.storage.columns.find((each) => each.target === target && each.propertyName === propertyName)?.options
      .update !== false
  );
}

function generation(column: ColumnMetadata): Generation | undefined {
  if (column.generationStrategy === 'uuid') return { kind: 'uuid', format: 'standard', overridable: true };
  if (column.isCreateDate || column.isUpdateDate)
    return { kind: 'timestamp', on: column.isCreateDate ? 'insert' : 'write', overridable: true };
  return column.asExpression === undefined ? undefined : { kind: 'database', on: 'write' };
}

function valueType(reading: Reading, column: ColumnMetadata): ValueType {
  const type = columnType(reading, column);
  const implied = rawType({ ...type, array: undefined }, reading.dialect);
  if (isGenerated(column) && (column.transformer || implied.kind !== 'localDateTime')) return impliedType(type);
  const element = handWrittenType(reading, column, implied);
  return type.array && element.kind !== 'array' ? { kind: 'array', element } : element;
}

function handWrittenType(reading: Reading, column: ColumnMetadata, implied: ValueType): ValueType {
  if (column.enum?.length) return enumTypeOf(reading, column);
  if (column.type === 'simple-json') return { kind: 'json' };
  if (column.type === 'uuid' && implied.kind === 'uuid') return implied;
  // Such a property holds a Date.
  return implied.kind === 'localDateTime' ? { kind: 'instant' } : implied;
}

function hasRowRules({ target, parentEntityMetadata: parent }: EntityMetadata): boolean {
  const facts = storedFacts(target)?.own as RowRules | undefined;
  return (facts?.softDelete ?? facts?.restriction) !== undefined || (parent !== undefined && hasRowRules(parent));
}

function reportUncarried(reading: Reading, column: ColumnMetadata): void {
  reading.notCarried(reading.place(column.target, column.propertyName), {
    'the code of a transformer': column.transformer && !isGenerated(column),
    'the splitting of its text into an array': column.type === 'simple-array' || column.type === 'set',
    'the filter on soft-deleted rows': column.isDeleteDate && !hasRowRules(column.entityMetadata),
  });
  // A generated entity repeats these details of the database for TypeORM's schema tools alone.
  if (isGenerated(column)) return;
  reading.notCarried(reading.place(column.target, column.propertyName), {
    'the expression that computes its column': column.asExpression,
    'an ON UPDATE expression': column.onUpdate && !column.isUpdateDate,
    'a character set or collation': column.charset ?? column.collation,
  });
}

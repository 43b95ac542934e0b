// The check constraints that a mapping declares, and those that the provider derives from it.
import type { DeclaredCheck } from '../../declared/index.ts';
import { sqlDialect } from '../../dialect/index.ts';
import {
  type Attribute,
  BOOLEAN_CONVERTERS,
  type Column,
  type Dialect,
  type Entity,
  isToOne,
  type SqlType,
} from '../../model/index.ts';
import { quoteIdentifier, quoteLiteral } from '../../sql/index.ts';
import type { EntityNode } from '../hierarchy.ts';
import type { CheckCause } from '../profiles/profile.ts';
import type { PropertyBase, Scalar } from '../properties/property.ts';
import { primaryTableOf } from './mapped-tables.ts';
import type { MappedTable, Mapper } from './mapper.ts';

type Value = string | number;

/** What each of Hibernate's own converters writes for false and for true. */
export const BOOLEAN_VALUES = new Map<string | undefined, readonly [no: Value, yes: Value]>(
  Object.values(BOOLEAN_CONVERTERS).map(({ converter, values }) => [converter, values]),
);

function columnSql(name: string, dialect: Dialect): string {
  const { keepsCase, reserved } = sqlDialect(dialect).names;
  const isBare = (keepsCase ? /^[a-z_]\w*$/i : /^[a-z_][a-z\d_]*$/).test(name) && !reserved.has(name.toLowerCase());
  return isBare ? name : quoteIdentifier(name, dialect);
}

/** The databases store a list of one as an equality. */
function among(values: readonly Value[], dialect: Dialect): string {
  const list = values.map((value) => quoteLiteral(value, dialect)).join(', ');
  return values.length === 1 ? `= ${list}` : `IN (${list})`;
}

/** `condition` is what follows the column's name. */
export function addColumnCheck(
  cause: CheckCause,
  { tables }: MappedTable,
  column: string,
  condition: string,
  { profile, schema, settings }: Mapper,
): void {
  if (!profile.constraints.checks.includes(cause)) return;
  for (const table of tables)
    schema.addCheck(table, { column, sql: `${columnSql(column, settings.dialect)} ${condition}` });
}

/** Without `column` they belong to the table, and under TABLE_PER_CLASS the subclasses do not inherit them. */
export function addDeclaredChecks(
  checks: readonly DeclaredCheck[] | undefined,
  { id, tables }: MappedTable,
  column: string | undefined,
  { profile, schema, names }: Mapper,
): void {
  if (!profile.constraints.checks.includes(column === undefined ? 'table' : 'column')) return;
  for (const table of tables.filter((each) => column !== undefined || each === id))
    for (const { name, sql } of checks ?? []) schema.addCheck(table, { name: names.constraint(name), column, sql });
}

/** Hibernate lists the value of a live row first, which for a flag that means active is that of true. */
export function addIndicatorCheck(
  scalar: Scalar,
  column: string,
  isActive: boolean,
  mappedTable: MappedTable,
  mapper: Mapper,
): void {
  const values = BOOLEAN_VALUES.get(scalar.converter);
  if (values === undefined) return;
  addColumnCheck(
    'values',
    mappedTable,
    column,
    among(isActive ? values.toReversed() : values, mapper.settings.dialect),
    mapper,
  );
}

/** Limits the column to the values of its enum or boolean, and to the bounds of Bean Validation. */
export function addValueChecks(
  scalar: Scalar & Partial<Pick<PropertyBase, 'extensions'>>,
  column: Pick<Column, 'name' | 'type'>,
  mappedTable: MappedTable,
  mapper: Mapper,
): void {
  const { min, max } = scalar.extensions?.validation ?? {};
  addDeclaredChecks(scalar.extensions?.checks, mappedTable, column.name, mapper);
  const allowed = scalar.storage === undefined ? allowedValues(scalar, column.type, mapper) : undefined;
  if (allowed !== undefined) addColumnCheck('values', mappedTable, column.name, allowed, mapper);
  if (max !== undefined) addColumnCheck('bounds', mappedTable, column.name, `<= ${max}`, mapper);
  if (min !== undefined) addColumnCheck('bounds', mappedTable, column.name, `>= ${min}`, mapper);
}

function allowedValues(
  scalar: Scalar,
  column: SqlType,
  { profile, settings: { dialect } }: Mapper,
): string | undefined {
  const { type, jdbcType = '' } = scalar;
  const constants = scalar.enum?.constants ?? [];
  if (type.kind === 'enum') {
    // Where Hibernate would choose an enum type, it adds no check even if a `columnDefinition` gives another type.
    const isNative = jdbcType
      ? jdbcType.endsWith('ENUM')
      : type.storage === 'string' && profile.constraints.nativeEnums;
    if (constants.length === 0 || isNative || (column.name === 'enum' && profile.constraints.nativeEnums))
      return undefined;
    if (type.storage === 'ordinal') return `BETWEEN 0 AND ${constants.length - 1}`;
    return among(
      constants.map(({ name, value }) => (type.storage === 'value' ? (value ?? name) : name)),
      dialect,
    );
  }
  const spelled = /^N?CHAR$/.test(jdbcType) ? ['F', 'T'] : /^N?VARCHAR$/.test(jdbcType) ? ['N', 'Y'] : undefined;
  const numbered = /^(TINY|SMALL)INT$/.test(jdbcType) ? [0, 1] : undefined;
  const values = type.kind === 'boolean' ? (spelled ?? numbered) : BOOLEAN_VALUES.get(scalar.converter);
  return values && among(values, dialect);
}

/** Limits a discriminator to its values, and requires in a subclass's rows what their shared table cannot. */
export function addHierarchyChecks(root: EntityNode, entities: ReadonlyMap<string, Entity>, mapper: Mapper): void {
  const { hierarchy, profile, schema, settings } = mapper;
  const column = entities.get(root.name)?.inheritance?.discriminator;
  const mappedTable = primaryTableOf(root, mapper);
  const valueOf = ({ name }: EntityNode): Value | undefined => {
    const value = entities.get(name)?.discriminatorValue;
    if (value === undefined || value === 'null') return undefined;
    return root.declared.discriminatorColumn?.type === 'integer' && /^-?\d+$/.test(value) ? Number(value) : value;
  };
  const values = [root, ...subclassesOf(root, mapper)].flatMap((entity) => valueOf(entity) ?? []);
  if (column === undefined || values.length === 0 || values.includes('not null')) return;
  addColumnCheck('values', mappedTable, column, among([...new Set(values)], settings.dialect), mapper);
  if (hierarchy.strategy(root) !== 'singleTable' || !profile.constraints.checks.includes('subclass')) return;
  for (const entity of hierarchy.family(root).slice(1)) {
    const value = valueOf(entity);
    const required = hierarchy
      .lineage(entity)
      .slice(1)
      .flatMap(({ name }) => requiredColumns(entities.get(name)?.attributes ?? []))
      .filter((name) => schema.column(mappedTable.id, name)?.nullable);
    if (value === undefined || required.length === 0) continue;
    const filled = required.map((name) => `${columnSql(name, settings.dialect)} IS NOT NULL`).join(' AND ');
    const isOther = `${columnSql(column, settings.dialect)} <> ${quoteLiteral(value, settings.dialect)}`;
    schema.addCheck(mappedTable.id, { sql: `${isOther} OR (${filled})` });
  }
}

/** In Hibernate's order, which has the direct subclasses last. */
function subclassesOf(entity: EntityNode, mapper: Mapper): EntityNode[] {
  const direct = mapper.hierarchy.family(entity).filter(({ superclass }) => superclass === entity.name);
  return [...direct.flatMap((subclass) => subclassesOf(subclass, mapper)), ...direct];
}

function requiredColumns(attributes: readonly Attribute[]): string[] {
  return attributes
    .toSorted((a, b) => (a.name < b.name ? -1 : 1))
    .flatMap((attribute) => {
      if (attribute.kind === 'basic') return attribute.optional || attribute.table ? [] : [attribute.column];
      if (!isToOne(attribute) || attribute.optional) return [];
      const { link } = attribute;
      return link.kind === 'foreignKey' && !link.table ? link.columns.map(({ name }) => name) : [];
    });
}

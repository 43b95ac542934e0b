import type { DeclaredColumn, ValidationConstraints } from '../../declared/index.ts';
import type { Place } from '../../diagnostics/index.ts';
import { sqlDialect } from '../../dialect/index.ts';
import { type Dialect, type SimpleValueType, type SqlType, type ValueType, zoneShiftOf } from '../../model/index.ts';
import { type ColumnDefinition, parseColumnDefinition, parseSqlType } from '../../sql/index.ts';
import type { Context } from '../context.ts';
import { HIBERNATE_DIALECTS } from '../profiles/hibernate-dialects.ts';
import type { ColumnTypes, Size, TypeRule } from '../profiles/profile.ts';
import { type JavaKind, JDBC_KINDS, MEANINGS } from '../properties/java-types.ts';
import type { Scalar } from '../properties/property.ts';
import { compact, given } from '../support.ts';

/** The type that the provider gives a value's column, unless a `columnDefinition` says otherwise. */
export function implicitType(
  scalar: Scalar,
  validation: ValidationConstraints | undefined,
  place: Place,
  context: Context,
): SqlType {
  const { dialect } = context.settings;
  const labels = scalar.enum?.constants.map((constant) => constant.name);
  const size = { ...sizeOf(scalar, validation), labels };
  const forced = scalar.jdbcType === undefined ? undefined : forcedRule(scalar, scalar.jdbcType, context);
  const rule = forced ?? ruleFor(scalar, context.profile.types);
  const parsed = creatable(parseSqlType(typeof rule === 'string' ? rule : rule(size), dialect), place, context);
  const type =
    scalar.jdbcType === 'NAMED_ENUM' && sqlDialect(dialect).types.hasNamedEnums ? namedEnum(scalar) : undefined;
  return scalar.type.kind === 'array' ? { ...(type ?? parsed), array: true } : (type ?? parsed);
}

const UTC_KINDS: readonly JavaKind[] = ['instant', 'offsetDateTime', 'zonedDateTime'];

/** Since version 6, Hibernate writes the instants of `java.time` in UTC, whichever zone it writes a `Date` in. */
export function valueTypeIn(scalar: Scalar, column: SqlType | undefined, { settings }: Context): ValueType {
  const { type, javaKind, jdbcType } = scalar;
  if (type.kind === 'boolean') return compact({ ...type, texts: booleanTexts(jdbcType, column, settings.dialect) });
  const isUtc = jdbcType === 'TIMESTAMP_UTC' || (jdbcType !== 'TIMESTAMP' && UTC_KINDS.includes(javaKind));
  const isInstant = MEANINGS[javaKind] === 'instant';
  if (settings.provider !== 'hibernate' || !isUtc || !isInstant || !zoneShiftOf(settings, type, column)) return type;
  const element = { kind: 'instant', utc: true } as const;
  return type.kind === 'array' ? { kind: 'array', element } : element;
}

/** Hibernate spells a boolean by its JDBC type. With none, the database casts it. */
function booleanTexts(jdbcType = '', column: SqlType | undefined, dialect: Dialect): SimpleValueType['texts'] {
  if (column && !/char$|text$/.test(column.name)) return undefined;
  if (/^N?CHAR$/.test(jdbcType)) return ['T', 'F'];
  if (jdbcType.endsWith('VARCHAR')) return ['Y', 'N'];
  const holdsWords = column && (column.length ?? (column.name === 'char' ? 1 : Infinity)) >= 'false'.length;
  return sqlDialect(dialect).types.hasBoolean && holdsWords ? ['true', 'false'] : undefined;
}

const WIDE_DECIMAL = { precision: 38, scale: 19 };

/** A project with a schema of its own never finds out that it has swapped precision and scale. */
function creatable(type: SqlType, place: Place, { report, settings }: Context): SqlType {
  const { precision = 0, scale = 0 } = type;
  const limits = sqlDialect(settings.dialect).types.numericLimits;
  const fits = precision <= limits.precision && scale <= limits.scale;
  if (type.name !== 'numeric' || (fits && scale >= 0 && scale <= precision)) return type;
  report('impossible-precision', place, { precision, scale });
  return { ...type, ...WIDE_DECIMAL };
}

function namedEnum(scalar: Scalar, name = scalar.enum?.simpleName.toLowerCase()): SqlType | undefined {
  const type = scalar.type.kind === 'array' ? scalar.type.element : scalar.type;
  const byValue = type.kind === 'enum' && type.storage === 'value';
  const values = scalar.enum?.constants.map((constant) => (byValue ? String(constant.value) : constant.name));
  return values && { name: 'enum', values, sql: name };
}

function sizeOf({ column, javaKind, type }: Scalar, validation: ValidationConstraints | undefined): Size {
  const { maxSize, digits } = (type.kind !== 'array' && validation) || {};
  const positive = (value: number | undefined): number | undefined => (value && value > 0 ? value : undefined);
  const bounded = javaKind === 'string' && type.kind === 'string' && maxSize !== undefined && maxSize < 2 ** 31 - 1;
  return {
    length: positive(bounded ? maxSize : column?.length),
    precision: positive(digits ? digits.integer + digits.fraction : column?.precision),
    scale: digits ? digits.fraction : column?.scale,
    secondPrecision: (column?.secondPrecision ?? -1) >= 0 ? column?.secondPrecision : undefined,
  };
}

function ruleFor(scalar: Scalar, types: ColumnTypes): TypeRule {
  const type = scalar.type.kind === 'array' ? scalar.type.element : scalar.type;
  const meaning = MEANINGS[scalar.javaKind];
  if (type.kind === 'enum' && type.storage === 'string') return types.enumName;
  if (type.kind === 'enum' && type.storage === 'ordinal')
    return (scalar.element && types.ordinalElement) || types.ordinal;
  if (type.kind === 'enum' && meaning !== 'string' && meaning !== 'char' && types.enumNumber) return types.enumNumber;
  if (scalar.lob && meaning === 'string') return types.clob;
  if (scalar.lob && meaning === 'bytes') return types.blob;
  return types[scalar.javaKind] ?? types.serialized;
}

/** What `@JdbcTypeCode` asks for. */
function forcedRule(scalar: Scalar, jdbcType: string, { profile: { types }, settings }: Context): TypeRule | undefined {
  const forced = HIBERNATE_DIALECTS[settings.dialect].jdbcTypes;
  const uuid = scalar.javaKind === 'uuid';
  const sized = (rule: TypeRule | undefined, fallback: number): TypeRule | undefined =>
    typeof rule === 'function' ? (size) => rule({ ...size, length: size.length ?? fallback }) : rule;
  switch (jdbcType.replace(/N(?=(VAR)?CHAR$)/, '')) {
    case 'VARCHAR':
      return sized(types.string, uuid ? (types.uuidLength ?? 36) : scalar.javaKind === 'boolean' ? 1 : 255);
    case 'CHAR':
      return sized(
        forced.CHAR ?? types.string,
        uuid ? (types.uuidLength ?? 36) : ['char', 'boolean'].includes(scalar.javaKind) ? 1 : 255,
      );
    case 'LONGVARCHAR':
      return types.longString ?? sized(types.string, 32_600);
    case 'LONG32VARCHAR':
      return forced.LONG32VARCHAR;
    case 'BINARY':
      return sized(forced.BINARY, uuid ? 16 : 255);
    case 'LONGVARBINARY':
      return types.longBytes ?? sized(types.bytes, 32_600);
    case 'LONG32VARBINARY':
      return forced.LONG32VARBINARY;
    case 'SQLXML':
      return forced.SQLXML;
    case 'NUMERIC':
      return scalar.javaKind === 'duration' ? types.duration : types.bigDecimal;
    case 'INTERVAL_SECOND':
      return forced.INTERVAL_SECOND;
    default: {
      const kind = JDBC_KINDS.get(jdbcType);
      return kind && types[kind];
    }
  }
}

/** What a `columnDefinition` says, without a type that this database cannot be known to have. */
export function definitionOf(
  column: DeclaredColumn | undefined,
  place: Place,
  { settings: { dialect, provider }, report }: Context,
  scalar?: Scalar,
): ColumnDefinition | undefined {
  const text = given(column?.columnDefinition);
  if (text === undefined) return undefined;
  const definition = parseColumnDefinition(text, dialect);
  const at = { ...place, location: column?.location };
  if (definition.type && !definition.unknownType) {
    const isLargeObject =
      scalar?.lob && provider.startsWith('hibernate') && sqlDialect(dialect).statements.largeObjects;
    if (isLargeObject && /^(text|varchar)$/.test(definition.type.name)) report('large-object-in-text', at, {});
    if (definition.rest !== undefined) report('column-clause-not-carried', at, { clause: definition.rest });
    return definition;
  }
  const type =
    scalar && definition.type && sqlDialect(dialect).types.hasNamedEnums
      ? userEnum(scalar, definition.type)
      : undefined;
  if (type) return { ...definition, type };
  report('unknown-column-type', at, { text, dialect });
  return { ...definition, type: undefined };
}

const OTHER_DATABASES_TEXT = /^(n?varchar|n?clob|(tiny|medium|long|n)text$)/;

/** Under an enum that is stored as text, a type that PostgreSQL lacks is the user's own enum type. */
function userEnum(scalar: Scalar, { sql, array }: SqlType): SqlType | undefined {
  if (sql === undefined || sql.includes('(') || OTHER_DATABASES_TEXT.test(sql) || scalar.javaKind !== 'string')
    return undefined;
  const name = sql.replace(/"((?:[^"]|"")*)"/g, (_, inner: string) => inner.replaceAll('""', '"'));
  const type = namedEnum(scalar, name);
  return type && array ? { ...type, array } : type;
}

import type { Dialect, SqlType, SqlTypeName } from '@jpa-bridge/core/internal';
import type { BuiltInType, NativeType, ScalarType } from './tree.ts';

export type BuiltIn = Extract<ScalarType, { kind: 'builtIn' }>;

type Row = readonly [sql: SqlTypeName, type: BuiltInType, native: string, fixed?: Partial<SqlType>];

const UNSIGNED = { unsigned: true } as const;

/** The first row for an SQL type is the one that is written. */
const ROWS: Record<Dialect, readonly Row[]> = {
  postgresql: [
    ['boolean', 'Boolean', 'Boolean'],
    ['smallint', 'Int', 'SmallInt'],
    ['integer', 'Int', 'Integer'],
    ['bigint', 'BigInt', 'BigInt'],
    ['oid', 'Int', 'Oid'],
    ['real', 'Float', 'Real'],
    ['double', 'Float', 'DoublePrecision'],
    ['numeric', 'Decimal', 'Decimal'],
    ['char', 'String', 'Char'],
    ['varchar', 'String', 'VarChar'],
    ['text', 'String', 'Text'],
    ['bit', 'String', 'Bit'],
    ['uuid', 'String', 'Uuid'],
    ['xml', 'String', 'Xml'],
    ['bytea', 'Bytes', 'ByteA'],
    ['date', 'DateTime', 'Date'],
    ['time', 'DateTime', 'Time'],
    ['timetz', 'DateTime', 'Timetz'],
    ['timestamp', 'DateTime', 'Timestamp'],
    ['timestamptz', 'DateTime', 'Timestamptz'],
    ['json', 'Json', 'Json'],
    ['jsonb', 'Json', 'JsonB'],
    ['other', 'Decimal', 'Money', { sql: 'money' }],
    ['other', 'String', 'Inet', { sql: 'inet' }],
    ['other', 'String', 'Citext', { sql: 'citext' }],
    ['other', 'String', 'VarBit', { sql: 'varbit' }],
  ],
  mysql: [
    ['boolean', 'Boolean', 'TinyInt'],
    ['bit', 'Boolean', 'Bit', { length: 1 }],
    ['bit', 'Bytes', 'Bit'],
    ['tinyint', 'Int', 'TinyInt'],
    ['tinyint', 'Int', 'UnsignedTinyInt', UNSIGNED],
    ['tinyint', 'Boolean', 'UnsignedTinyInt', UNSIGNED],
    ['smallint', 'Int', 'SmallInt'],
    ['smallint', 'Int', 'UnsignedSmallInt', UNSIGNED],
    ['mediumint', 'Int', 'MediumInt'],
    ['mediumint', 'Int', 'UnsignedMediumInt', UNSIGNED],
    ['integer', 'Int', 'Int'],
    ['integer', 'Int', 'UnsignedInt', UNSIGNED],
    ['bigint', 'BigInt', 'BigInt'],
    ['bigint', 'BigInt', 'UnsignedBigInt', UNSIGNED],
    ['year', 'Int', 'Year'],
    ['real', 'Float', 'Float'],
    ['double', 'Float', 'Double'],
    ['numeric', 'Decimal', 'Decimal'],
    ['char', 'String', 'Char'],
    ['varchar', 'String', 'VarChar'],
    ['tinytext', 'String', 'TinyText'],
    ['text', 'String', 'Text'],
    ['mediumtext', 'String', 'MediumText'],
    ['longtext', 'String', 'LongText'],
    ['binary', 'Bytes', 'Binary'],
    ['varbinary', 'Bytes', 'VarBinary'],
    ['tinyblob', 'Bytes', 'TinyBlob'],
    ['blob', 'Bytes', 'Blob'],
    ['mediumblob', 'Bytes', 'MediumBlob'],
    ['longblob', 'Bytes', 'LongBlob'],
    ['date', 'DateTime', 'Date'],
    ['time', 'DateTime', 'Time'],
    ['datetime', 'DateTime', 'DateTime'],
    ['timestamp', 'DateTime', 'Timestamp'],
    ['json', 'Json', 'Json'],
  ],
};

const native = (name: string, ...args: number[]): NativeType => ({ name, args });

/** What Prisma takes a field for when it has no native type. */
const DEFAULTS: Record<Dialect, Record<BuiltInType, NativeType>> = {
  postgresql: {
    String: native('Text'),
    Boolean: native('Boolean'),
    Int: native('Integer'),
    BigInt: native('BigInt'),
    Float: native('DoublePrecision'),
    Decimal: native('Decimal', 65, 30),
    DateTime: native('Timestamp', 3),
    Json: native('JsonB'),
    Bytes: native('ByteA'),
  },
  mysql: {
    String: native('VarChar', 191),
    Boolean: native('TinyInt'),
    Int: native('Int'),
    BigInt: native('BigInt'),
    Float: native('Double'),
    Decimal: native('Decimal', 65, 30),
    DateTime: native('DateTime', 3),
    Json: native('Json'),
    Bytes: native('LongBlob'),
  },
};

const SIZED = new Set<SqlTypeName>(['char', 'varchar', 'bit', 'binary', 'varbinary']);
const TIMED = new Set<SqlTypeName>(['time', 'timetz', 'timestamp', 'timestamptz', 'datetime']);
const DEFAULT_SECOND_DIGITS: Record<Dialect, number> = { postgresql: 6, mysql: 0 };

/** The Prisma type that names this SQL type, leaving aside whether it is an array. */
export function builtInFor(type: SqlType, dialect: Dialect): BuiltIn | undefined {
  const row = ROWS[dialect].find(
    ([sql, , , fixed]) =>
      sql === type.name &&
      fixed?.sql === type.sql &&
      (fixed?.unsigned === type.unsigned || !/int/.test(sql)) &&
      (fixed?.length === undefined || fixed.length === (type.length ?? 1)),
  );
  if (!row) return undefined;
  const [, name, nativeName] = row;
  const args = argumentsOf(type);
  const usual = DEFAULTS[dialect][name];
  const isUsual = usual.name === nativeName && usual.args.join() === args.join();
  return isUsual || !acceptsArguments(type, dialect)
    ? { kind: 'builtIn', name }
    : { kind: 'builtIn', name, native: { name: nativeName, args } };
}

function argumentsOf({ name, length, precision, scale }: SqlType): number[] {
  if (SIZED.has(name)) return length === undefined ? (name.startsWith('var') ? [] : [1]) : [length];
  if (precision === undefined) return [];
  return name === 'numeric' ? [precision, scale ?? 0] : TIMED.has(name) ? [precision] : [];
}

/** Prisma refuses the sizes that the database would, which a mapping may still ask for. */
function acceptsArguments({ name, length, precision = 0, scale = 0 }: SqlType, dialect: Dialect): boolean {
  if (TIMED.has(name)) return precision <= 6;
  if (name === 'numeric')
    return scale <= precision && (dialect === 'mysql' ? precision <= 65 && scale <= 30 : precision <= 1000);
  if (dialect === 'postgresql' || !SIZED.has(name)) return true;
  return name.startsWith('var')
    ? length !== undefined && length <= 65_535
    : (length ?? 1) <= (name === 'bit' ? 64 : 255);
}

/** The column that Prisma would create. Undefined for a native type of another database. */
export function sqlTypeOf({ name, native: stated }: BuiltIn, dialect: Dialect): SqlType | undefined {
  const { name: nativeName, args } = stated ?? DEFAULTS[dialect][name];
  const row = ROWS[dialect].find(([, type, candidate]) => type === name && candidate === nativeName);
  if (!row) return undefined;
  const [sql, , , fixed] = row;
  const [first, second] = args;
  const type: SqlType = { name: sql, ...fixed };
  if (TIMED.has(sql)) return { ...type, precision: first ?? DEFAULT_SECOND_DIGITS[dialect] };
  if (first === undefined) return sql === 'char' || sql === 'bit' ? { ...type, length: 1 } : type;
  if (sql === 'numeric') return { ...type, precision: first, scale: second ?? 0 };
  return sql === 'other' ? { ...type, sql: `${type.sql}(${first})` } : { ...type, length: first };
}

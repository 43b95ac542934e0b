import type { Dialect, SqlTypeName } from '../model/index.ts';

type Spellings = Partial<Record<SqlTypeName, readonly string[]>>;

const VARCHAR = [
  ...['varchar', 'character varying', 'char varying', 'nchar varying', 'national character varying'],
  'national char varying',
];
const CHAR = ['char', 'character', 'nchar', 'national char', 'national character'];

const POSTGRESQL: Spellings = {
  boolean: ['boolean', 'bool'],
  bit: ['bit'],
  smallint: ['smallint', 'int2', 'smallserial', 'serial2'],
  integer: ['integer', 'int', 'int4', 'serial', 'serial4'],
  bigint: ['bigint', 'int8', 'bigserial', 'serial8'],
  real: ['real', 'float4'],
  double: ['double precision', 'float8', 'float', 'double'],
  numeric: ['numeric', 'decimal', 'dec'],
  char: [...CHAR, 'bpchar'],
  varchar: VARCHAR,
  text: ['text'],
  bytea: ['bytea'],
  oid: ['oid'],
  date: ['date'],
  time: ['time', 'time without time zone'],
  timetz: ['timetz', 'time with time zone'],
  timestamp: ['timestamp', 'timestamp without time zone'],
  timestamptz: ['timestamptz', 'timestamp with time zone'],
  interval: ['interval', 'interval second', 'interval day to second'],
  uuid: ['uuid'],
  json: ['json'],
  jsonb: ['jsonb'],
  xml: ['xml'],
  enum: ['enum'],
};

const MYSQL: Spellings = {
  boolean: ['boolean', 'bool'],
  bit: ['bit'],
  tinyint: ['tinyint', 'int1'],
  smallint: ['smallint', 'int2'],
  mediumint: ['mediumint', 'int3', 'middleint'],
  integer: ['integer', 'int', 'int4'],
  bigint: ['bigint', 'int8', 'serial'],
  real: ['float', 'float4'],
  double: ['double', 'double precision', 'float8', 'real'],
  numeric: ['numeric', 'decimal', 'dec', 'fixed'],
  char: CHAR,
  varchar: [...VARCHAR, 'nvarchar', 'national varchar', 'nchar varchar'],
  tinytext: ['tinytext'],
  text: ['text'],
  mediumtext: ['mediumtext', 'long', 'long varchar'],
  longtext: ['longtext'],
  binary: ['binary', 'char byte'],
  varbinary: ['varbinary'],
  tinyblob: ['tinyblob'],
  blob: ['blob'],
  mediumblob: ['mediumblob', 'long varbinary'],
  longblob: ['longblob'],
  date: ['date'],
  time: ['time'],
  timestamp: ['timestamp'],
  datetime: ['datetime'],
  year: ['year'],
  uuid: ['uuid'],
  json: ['json'],
  enum: ['enum'],
};

const INTERVAL_FIELDS = [
  ...['year', 'month', 'day', 'hour', 'minute', 'year to month', 'day to hour', 'day to minute', 'hour to minute'],
  ...['hour to second', 'minute to second'],
];

/** Types that the database or a common extension has, but the model has no name for. */
const OTHERS: Record<Dialect, readonly string[]> = {
  postgresql: [
    ...['varbit', 'bit varying', 'money', 'inet', 'cidr', 'macaddr', 'macaddr8', 'tsvector', 'tsquery', 'name'],
    ...['point', 'line', 'lseg', 'box', 'path', 'polygon', 'circle', 'jsonpath', 'pg_lsn', 'regclass'],
    ...['int4', 'int8', 'num', 'ts', 'tstz', 'date'].flatMap((base) => [`${base}range`, `${base}multirange`]),
    ...['citext', 'hstore', 'ltree', 'cube', 'geometry', 'geography', 'vector', 'halfvec', 'sparsevec'],
    ...INTERVAL_FIELDS.map((fields) => `interval ${fields}`),
  ],
  mysql: [
    ...['set', 'geometry', 'point', 'linestring', 'polygon', 'multipoint', 'multilinestring', 'multipolygon'],
    ...['geometrycollection', 'geomcollection', 'inet4', 'inet6', 'vector'],
  ],
};

function bySpelling(spellings: Spellings, others: readonly string[]): ReadonlyMap<string, SqlTypeName> {
  const entries = Object.entries({ ...spellings, other: others }) as [SqlTypeName, readonly string[]][];
  return new Map(entries.flatMap(([name, words]) => words.map((word) => [word, name] as const)));
}

/** Each spelling that a dialect has, in lower case and with no arguments. */
export const TYPE_NAMES: Record<Dialect, ReadonlyMap<string, SqlTypeName>> = {
  postgresql: bySpelling(POSTGRESQL, OTHERS.postgresql),
  mysql: bySpelling(MYSQL, OTHERS.mysql),
};

export const INTEGER_TYPES: readonly SqlTypeName[] = ['tinyint', 'smallint', 'mediumint', 'integer', 'bigint'];
export const NUMBER_TYPES: readonly SqlTypeName[] = [...INTEGER_TYPES, 'real', 'double', 'numeric'];
export const TEXT_TYPES: readonly SqlTypeName[] = ['tinytext', 'text', 'mediumtext', 'longtext'];
export const BLOB_TYPES: readonly SqlTypeName[] = ['tinyblob', 'blob', 'mediumblob', 'longblob'];

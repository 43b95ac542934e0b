import type { Constant } from './values.ts';

const CODES = `
  BIT=-7 TINYINT=-6 SMALLINT=5 INTEGER=4 BIGINT=-5 FLOAT=6 REAL=7 DOUBLE=8 NUMERIC=2 DECIMAL=3 CHAR=1 VARCHAR=12
  LONGVARCHAR=-1 NCHAR=-15 NVARCHAR=-9 LONGNVARCHAR=-16 CLOB=2005 NCLOB=2011 BINARY=-2 VARBINARY=-3 LONGVARBINARY=-4
  BLOB=2004 BOOLEAN=16 OTHER=1111 ARRAY=2003 SQLXML=2009 DATE=91 TIME=92 TIMESTAMP=93 TIME_WITH_TIMEZONE=2013
  TIMESTAMP_WITH_TIMEZONE=2014 STRUCT=2002 LONG32VARCHAR=4001 LONG32NVARCHAR=4002 LONG32VARBINARY=4003 UUID=3000
  JSON=3001 INET=3002 TIMESTAMP_UTC=3003 JSON_ARRAY=3018 INTERVAL_SECOND=3100 ENUM=6000 NAMED_ENUM=6001`;

/** The codes of `java.sql.Types`, and those that Hibernate's `SqlTypes` adds. */
export const SQL_TYPE_CODES: Readonly<Record<string, number>> = Object.fromEntries(
  [...CODES.matchAll(/(\w+)=(\S+)/g)].map(([, name, code]) => [name, Number(code)]),
);

type Constants = Readonly<Record<string, Constant>>;

function typed<T>(values: Readonly<Record<string, T>>, make: (value: T) => Constant): Constants {
  return Object.fromEntries(Object.entries(values).map(([name, value]) => [name, make(value)]));
}

const ints = (values: Readonly<Record<string, number>>): Constants =>
  typed(values, (value) => ({ kind: 'int', value: BigInt(value) }));
const strings = (values: Readonly<Record<string, string>>): Constants =>
  typed(values, (value) => ({ kind: 'string', value }));
const range = (kind: 'int' | 'long', bits: bigint): Constants =>
  typed({ MIN_VALUE: -(2n ** (bits - 1n)), MAX_VALUE: 2n ** (bits - 1n) - 1n }, (value) => ({ kind, value }));
const DECIMALS = typed({ ZERO: '0', ONE: '1', TWO: '2', TEN: '10' }, (value) => ({ kind: 'decimal', value }));

const CONSTANTS = new Map<string, Constants>([
  ['java.lang.Byte', range('int', 8n)],
  ['java.lang.Short', range('int', 16n)],
  ['java.lang.Integer', range('int', 32n)],
  ['java.lang.Long', range('long', 64n)],
  ['java.lang.Boolean', typed({ TRUE: true, FALSE: false }, (value) => ({ kind: 'boolean', value }))],
  ['java.math.BigDecimal', DECIMALS],
  ['java.math.BigInteger', DECIMALS],
  ['java.sql.Types', ints(SQL_TYPE_CODES)],
  ['org.hibernate.type.SqlTypes', ints(SQL_TYPE_CODES)],
  [
    'org.hibernate.Length',
    ints({ DEFAULT: 255, LONG: 32_600, LONG16: 32_767, LONG32: 2 ** 31 - 1, LOB_DEFAULT: 2 ** 20 }),
  ],
  [
    'org.hibernate.id.enhanced.SequenceStyleGenerator',
    strings({
      SEQUENCE_PARAM: 'sequence_name',
      INITIAL_PARAM: 'initial_value',
      INCREMENT_PARAM: 'increment_size',
      OPT_PARAM: 'optimizer',
    }),
  ],
  [
    'org.apache.openjpa.persistence.Generator',
    strings({
      UUID_HEX: 'uuid-hex',
      UUID_STRING: 'uuid-string',
      UUID_TYPE4_HEX: 'uuid-type4-hex',
      UUID_TYPE4_STRING: 'uuid-type4-string',
    }),
  ],
  ['org.apache.commons.lang3.StringUtils', strings({ EMPTY: '', SPACE: ' ' })],
]);

export function libraryConstant(owner: string, name: string): Constant | undefined {
  const constants = CONSTANTS.get(owner);
  return constants && Object.hasOwn(constants, name) ? constants[name] : undefined;
}

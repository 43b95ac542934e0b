import type { QueryDialect } from '../query-dialect.ts';

const casts: QueryDialect['casts'] = {
  int: 'CAST({0} AS SIGNED)',
  long: 'CAST({0} AS SIGNED)',
  float: 'CAST({0} AS FLOAT)',
  double: 'CAST({0} AS DOUBLE)',
  bigInteger: 'CAST({0} AS DECIMAL(65, 0))',
  bigDecimal: 'CAST({0} AS DECIMAL(65, 20))',
  // The result of a CAST has a collation of its own, which may clash with a column's.
  string: "concat({0}, '')",
  localDate: 'CAST({0} AS DATE)',
  localTime: 'CAST({0} AS TIME(6))',
  localDateTime: 'CAST({0} AS DATETIME(6))',
  instant: 'CAST({0} AS DATETIME(6))',
};

export const queries: QueryDialect = {
  functions: {
    concat: 'concat({0}, {1})',
    'trunc/1': 'truncate({0}, 0)',
    'trunc/2': 'truncate({0}, {1})',
    'lpad/2': "lpad({0}, {1}, ' ')",
    'rpad/2': "rpad({0}, {1}, ' ')",
    every: 'min({0})',
    listagg: 'group_concat({0} SEPARATOR {1})',
    rand: 'rand()',
    now: 'current_timestamp(6)',
  },
  fields: {
    week: 'weekofyear({0})',
    second: '(second({0}) + microsecond({0}) / 1e6)',
    'day of week': 'dayofweek({0})',
    'day of year': 'dayofyear({0})',
    epoch: 'unix_timestamp({0})',
  },
  casts,
  typed: { ...casts, string: undefined, float: casts.double },
  uuid: undefined,
  oneValue: (operands) => `concat_ws(',', ${operands.map((operand) => `hex(${operand})`).join(', ')})`,
  like: "({0} LIKE replace({1}, '\\\\', '\\\\\\\\'))",
  ilike: undefined,
  isNotDistinct: '({0} <=> {1})',
  plus: (unit) => `({0} + INTERVAL {1} ${unit})`,
  inZone: undefined,
  sortsNulls: false,
  filtersAggregates: false,
  hasFullJoin: false,
  readsTarget: false,
  limitsInSubquery: false,
};

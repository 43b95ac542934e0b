import type { QueryDialect } from '../query-dialect.ts';
import { quoting } from './quoting.ts';

const casts: QueryDialect['casts'] = {
  int: 'CAST({0} AS integer)',
  long: 'CAST({0} AS bigint)',
  float: 'CAST({0} AS real)',
  double: 'CAST({0} AS double precision)',
  bigInteger: 'CAST({0} AS numeric(38, 0))',
  bigDecimal: 'CAST({0} AS numeric)',
  string: 'CAST({0} AS text)',
  localDate: 'CAST({0} AS date)',
  localTime: 'CAST({0} AS time)',
  localDateTime: 'CAST({0} AS timestamp)',
  instant: 'CAST({0} AS timestamptz)',
};

export const queries: QueryDialect = {
  functions: {
    concat: '({0} || {1})',
    'locate/2': 'position({0} in {1})',
    'locate/3':
      '(CASE position({0} in substr({1}, {2})) WHEN 0 THEN 0 ELSE position({0} in substr({1}, {2})) + {2} - 1 END)',
    // SUBSTRING would take an untyped parameter for a pattern.
    'substring/2': 'substr({0}, {1})',
    'substring/3': 'substr({0}, {1}, {2})',
    'round/2': 'round(CAST({0} AS numeric), {1})',
    'round/floating': '(floor({0} * 1e{1} + 0.5) / 1e{1})',
    'trunc/2': 'trunc(CAST({0} AS numeric), {1})',
    'log/2': 'log(CAST({0} AS numeric), CAST({1} AS numeric))',
    every: 'bool_and({0})',
    listagg: 'string_agg({0}, {1})',
    rand: 'random()',
    now: 'current_timestamp',
  },
  fields: {
    'day of week': '(EXTRACT(dow FROM {0}) + 1)',
    'day of year': 'EXTRACT(doy FROM {0})',
  },
  casts,
  typed: casts,
  uuid: 'CAST({0} AS uuid)',
  oneValue: (operands) => `(${operands.join(', ')})`,
  like: "({0} LIKE {1} ESCAPE '')",
  ilike: 'ILIKE',
  isNotDistinct: '({0} IS NOT DISTINCT FROM {1})',
  plus: (unit) => `({0} + {1} * INTERVAL '${unit === 'quarter' ? '3 month' : `1 ${unit}`}')`,
  // PostgreSQL reads an offset in a string with POSIX's sign, and an interval with ISO's.
  inZone: (zone) => `({0} AT TIME ZONE ${/^[+-]/.test(zone) ? 'INTERVAL ' : ''}${quoting.string(zone)})`,
  sortsNulls: true,
  filtersAggregates: true,
  hasFullJoin: true,
  readsTarget: true,
  limitsInSubquery: true,
};

import type { CastTarget } from '@jpa-bridge/core/internal';
import { type Expression, filled } from '../../sql/tree.ts';
import { Mistake, misspelt } from '../mistakes.ts';
import type { Node, NodeOf } from '../syntax.ts';
import { converted } from './clock.ts';
import { flag, isFlag, NULL } from './literals.ts';
import { useParameter } from './parameters.ts';
import { type Basic, basic, like } from './terms.ts';
import type { Translation } from './translation.ts';
import { asClock, checkFamily, familyOf } from './types.ts';

const FIELDS = [
  'year',
  'quarter',
  'month',
  'week',
  'day',
  'hour',
  'minute',
  'second',
  'epoch',
  'day of week',
  'day of year',
  'day of month',
  'date',
  'time',
];

const CAST_TARGETS: Readonly<Record<string, CastTarget | 'boolean' | 'uuid'>> = {
  ...{ string: 'string', text: 'string', char: 'string', character: 'string', varchar: 'string' },
  ...{ integer: 'int', int: 'int', short: 'int', byte: 'int', long: 'long', float: 'float', double: 'double' },
  ...{ bigdecimal: 'bigDecimal', big_decimal: 'bigDecimal', biginteger: 'bigInteger', big_integer: 'bigInteger' },
  ...{ date: 'localDate', localdate: 'localDate', time: 'localTime', localtime: 'localTime' },
  ...{ timestamp: 'localDateTime', localdatetime: 'localDateTime', boolean: 'boolean', uuid: 'uuid' },
  ...{ instant: 'instant', offsetdatetime: 'instant', zoneddatetime: 'instant' },
};

export function extract(t: Translation, given: string, operand: Node, place: Node): Basic {
  if (!FIELDS.includes(given)) throw misspelt({ text: given, at: place.at }, FIELDS, `A date has no field ${given}.`);
  const term = t.basic(operand, basic(NULL, 'localDateTime'));
  checkFamily(t, term, ['date', 'time'], operand);
  if (given === 'date' || given === 'time') return converted(t, term, given === 'date' ? 'localDate' : 'localTime');
  const field = given === 'day of month' ? 'day' : given;
  const { fields, casts } = t.dialect.queries;
  const sql = filled(fields[field] ?? `EXTRACT(${field} FROM {0})`, (field === 'epoch' ? term : asClock(t, term)).sql);
  if (field === 'second') return basic(sql, 'float');
  return field === 'epoch' ? basic(filled('floor({0})', sql), 'long') : basic(filled(casts.int, sql), 'int');
}

/** A date or a time, plus or minus HQL's `3 day`. */
export function shifted(t: Translation, term: Basic, operator: '+' | '-', { amount, unit }: NodeOf<'duration'>): Basic {
  checkFamily(t, term, ['date', 'time'], amount);
  const { plus, casts } = t.dialect.queries;
  const { sql: count } = t.basic(amount, basic(NULL, 'int'));
  const sql = filled(plus(unit), term.sql, operator === '-' ? filled('(- {0})', count) : count);
  if (term.type?.kind !== 'localDate') return like(term, sql);
  return /hour|minute|second/.test(unit) ? basic(sql, 'localDateTime') : like(term, filled(casts.localDate, sql));
}

export function cast(t: Translation, { operand, type, sizes }: NodeOf<'cast'>): Basic {
  const name = type.text.toLowerCase();
  const kind = Object.hasOwn(CAST_TARGETS, name) ? CAST_TARGETS[name] : undefined;
  if (kind === undefined) throw misspelt(type, Object.keys(CAST_TARGETS), `There is no type ${type.text} to cast to.`);
  if (
    operand.kind === 'parameter' &&
    (useParameter(t, operand, { ...basic(NULL, kind), isWeak: true }) ?? null) === null
  )
    return kind === 'boolean' || kind === 'uuid' ? basic(NULL, kind) : converted(t, basic(NULL), kind);
  // A parameter's own value says what it is cast from.
  const term = t.basic(operand, basic(NULL));
  if (kind === 'uuid') return basic(t.dialect.queries.uuid ? filled(t.dialect.queries.uuid, term.sql) : term.sql, kind);
  if (kind === 'boolean') {
    if (term.origin?.heldAs === 'boolean') return basic(filled('({0} = {1})', term.sql, flag(t, term, true)), kind);
    const template = familyOf(term.type) === 'text' ? "(lower({0}) IN ('true', 't', 'y', '1'))" : '({0} <> 0)';
    return term.type?.kind === 'boolean' ? term : basic(filled(template, term.sql), kind);
  }
  if (isFlag(term)) {
    const results = kind === 'string' ? ["'true'", "'false'"] : ['1', '0'];
    const flags: Expression[] = [flag(t, term, true), flag(t, term, false)];
    return basic(
      filled(`(CASE {0} WHEN {1} THEN ${results[0]} WHEN {2} THEN ${results[1]} END)`, term.sql, ...flags),
      kind,
    );
  }
  if (kind === 'bigDecimal') {
    // Hibernate's default for a decimal has two places.
    const [precision = 38, scale = sizes.length > 0 ? 0 : 2] = sizes;
    return basic(filled(`CAST({0} AS DECIMAL(${precision}, ${scale}))`, term.sql), kind);
  }
  const result = converted(t, term, kind);
  if (kind === 'string' && sizes.length > 1) throw new Mistake(type, 'A string has one length.');
  return kind === 'string' && sizes[0] ? like(result, filled(`left({0}, ${sizes[0]})`, result.sql)) : result;
}

import type { Enum, EnumValueType } from '@jpa-bridge/core/internal';
import { type Expression, filled, sqlText } from '../../sql/tree.ts';
import { Mistake, misspelt } from '../mistakes.ts';
import type { Name, Names, NodeOf } from '../syntax.ts';
import { type Basic, basic, like, type Term } from './terms.ts';
import type { Translation, Use } from './translation.ts';
import { castTargetOf, familyOf, isTemporal } from './types.ts';

export const NULL = sqlText('NULL');

const MAX_INT = 2n ** 31n - 1n;
const TIMES: Readonly<Record<string, RegExp>> = {
  localDate: /^\d{4}-\d\d?-\d\d?$/,
  localTime: /^\d\d?:\d\d(:\d\d(\.\d+)?)?$/,
  localDateTime: /^\d{4}-\d\d?-\d\d?[ T]\d\d?:\d\d(:\d\d(\.\d+)?)?$/,
};

const JAVA_CONSTANTS: Readonly<Record<string, Basic>> = {
  'Integer.MAX_VALUE': basic(sqlText('2147483647'), 'int'),
  'Integer.MIN_VALUE': basic(sqlText('(-2147483648)'), 'int'),
  'Long.MAX_VALUE': basic(sqlText('9223372036854775807'), 'long'),
  'Long.MIN_VALUE': basic(sqlText('(-9223372036854775808)'), 'long'),
  'Double.MAX_VALUE': basic(sqlText('1.7976931348623157E308'), 'double'),
};

/** Literals are printed, so that an expression in SELECT is the same to the database as that in GROUP BY. */
export function literal(t: Translation, node: NodeOf<'literal'>, hint: Term | undefined, use: Use = 'compared'): Basic {
  const { quoting, queries } = t.dialect;
  const { type, text } = node;
  const column = hint?.kind === 'basic' ? hint : undefined;
  if (column?.origin?.converted && isOfEntitySide(type, column)) {
    const value = type === 'boolean' ? text === 'true' : familyOf({ kind: type }) === 'number' ? Number(text) : text;
    return like(column, t.bindings?.bind(column.origin, value, use) ?? NULL);
  }
  if (type === 'boolean')
    return column?.type?.kind === 'boolean'
      ? like(column, flag(t, column, text === 'true'))
      : basic(sqlText(text.toUpperCase()), 'boolean');
  if (type === 'string') {
    const isConverted =
      column?.origin &&
      (column.type?.kind === 'uuid' || (column.type?.kind === 'string' && column.sqlType?.name === 'oid'));
    const sql = isConverted ? (t.bindings?.bind(column.origin, text, use) ?? NULL) : sqlText(quoting.string(text));
    return { ...basic(sql, 'string'), literal: node };
  }
  if (isTemporal({ kind: type })) {
    if (!TIMES[type]?.test(text)) throw new Mistake(node, `${text} is no ${type}.`);
    return basic(
      filled(queries.casts[castTargetOf({ kind: type }) ?? 'localDate'], sqlText(quoting.string(text))),
      type,
    );
  }
  if (/^(int|long|bigInteger)$/.test(type) && !/^\d+$/.test(text))
    throw new Mistake(node, `${text} is no whole number.`);
  const kind = type === 'int' && BigInt(text) > MAX_INT ? 'long' : type;
  // The database would divide 1D by 2 as whole numbers.
  const needsPoint = /^(float|double)$/.test(kind) && /^\d+$/.test(text);
  return { ...basic(sqlText(needsPoint ? `${text}.0` : text), kind), literal: node };
}

/** A literal of another family than the column's can only be meant for the converter. */
function isOfEntitySide(kind: NodeOf<'literal'>['type'], { type, origin }: Basic): boolean {
  const family = familyOf({ kind });
  if (isTemporal({ kind })) return false;
  return family !== familyOf(type) || origin?.heldAs === family;
}

export function isFlag({ type, origin }: Basic): boolean {
  return type?.kind === 'boolean' || origin?.heldAs === 'boolean';
}

/** True or false, as the term's column holds it. */
export function flag({ dialect, bindings }: Translation, { type, sqlType, origin }: Basic, value: boolean): Expression {
  if (origin?.heldAs === 'boolean') return bindings?.bind(origin, value, 'compared') ?? NULL;
  if (sqlType === undefined || sqlType.name === 'boolean') return sqlText(value ? 'TRUE' : 'FALSE');
  if (sqlType.name === 'bit') return sqlText(value ? "B'1'" : "B'0'");
  if (/int|numeric/.test(sqlType.name)) return sqlText(value ? '1' : '0');
  const [yes, no] = (type?.kind === 'boolean' && type.texts) || ['1', '0'];
  return sqlText(dialect.quoting.string(value ? yes : no));
}

function enumNamed({ model }: Translation, name: string | undefined): Enum | undefined {
  return model.model.enums.find((each) => each.name === name || each.className?.replace(/^.*[.$]/, '') === name);
}

/** An enum's constant, written with its class or, beside an attribute of that enum, without. */
export function constant(t: Translation, names: Names, hint: Term | undefined): Basic | undefined {
  const name = names.at(-1) as Name;
  const qualifier = names.at(-2)?.text.replace(/^.*\$/, '');
  if (qualifier === 'Boolean' && /^(TRUE|FALSE)$/.test(name.text))
    return literal(t, { kind: 'literal', at: name.at, type: 'boolean', text: name.text.toLowerCase() }, hint);
  const limit = JAVA_CONSTANTS[`${qualifier}.${name.text}`];
  if (limit) return limit;
  const column = hint?.kind === 'basic' ? hint : undefined;
  const looksConstant = /^\p{Lu}/u.test(qualifier ?? name.text);
  // The model has no enum for an attribute that a converter stores, so the converter judges the name.
  if (column?.origin?.converted && looksConstant)
    return like(column, t.bindings?.bind(column.origin, name.text, 'compared') ?? NULL);
  const stated = qualifier === undefined ? undefined : enumNamed(t, qualifier);
  const hinted = column?.type?.kind === 'enum' ? column.type : undefined;
  // An enum may have been renamed to keep its name unique.
  const fits = hinted && (qualifier === undefined || (looksConstant && (!stated || hinted.name.includes(qualifier))));
  if (column && fits && (looksConstant || hasConstant(t, hinted, name.text)))
    return like(column, stored(t, hinted, name, column));
  if (stated === undefined) return undefined;
  const type: EnumValueType = { kind: 'enum', name: stated.name, storage: 'string' };
  return { kind: 'basic', type, sql: stored(t, type, name) };
}

function hasConstant(t: Translation, type: EnumValueType, name: string): boolean {
  return enumNamed(t, type.name)?.constants.some((each) => each.name === name) === true;
}

function stored(t: Translation, type: EnumValueType, name: Name, column?: Basic): Expression {
  const { constants = [] } = t.model.model.enums.find((each) => each.name === type.name) ?? {};
  const at = constants.findIndex((each) => each.name === name.text);
  // An enum whose source was not among the input has no constants to check against.
  if (at < 0 && (constants.length > 0 || type.storage !== 'string'))
    throw misspelt(
      name,
      constants.map((each) => each.name),
      `${type.name} has no constant ${name.text}.`,
    );
  const value = type.storage === 'ordinal' ? at : type.storage === 'value' ? constants[at]?.value : name.text;
  const isNumber = typeof value === 'number' && !/char|text|enum/.test(column?.sqlType?.name ?? '');
  return sqlText(isNumber ? String(value) : t.dialect.quoting.string(String(value)));
}

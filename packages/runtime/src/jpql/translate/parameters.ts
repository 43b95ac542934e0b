import { type CastTarget, shiftDate, type ValueType, zonesOf } from '@jpa-bridge/core/internal';
import { parameterLabel } from '../../base-query.ts';
import { IllegalArgumentError } from '../../errors.ts';
import { type Expression, filled, sqlText } from '../../sql/tree.ts';
import { finerDigitsOf, withFinerDigits } from '../../state/fractions.ts';
import { fitsColumn, fitsJavaType } from '../../state/ranges.ts';
import { BadValue } from '../mistakes.ts';
import type { NodeOf } from '../syntax.ts';
import { NULL } from './literals.ts';
import { typeLiteral } from './paths.ts';
import {
  type Basic,
  basic,
  composite,
  type EntityTerm,
  fieldsOf,
  keyOnly,
  like,
  type Term,
  typeNameOf,
} from './terms.ts';
import type { Translation, Use } from './translation.ts';
import { castTargetOf, familyOf, isTemporal, isWhole } from './types.ts';

type Parameter = NodeOf<'parameter'>;

const DECIMAL = /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i;

/** Notes a use of a parameter, and gives its value. An attribute says more of its type than a function does. */
export function useParameter(t: Translation, { name }: Parameter, hint?: Term, many = false): unknown {
  const known = t.parameters.get(name) ?? { many };
  const rank = (term: Term | undefined): number =>
    term === undefined ? 0 : term.kind !== 'basic' || term.origin ? 4 : !term.type ? 1 : term.isWeak ? 2 : 3;
  t.parameters.set(name, { many: known.many || many, term: rank(hint) > rank(known.term) ? hint : known.term });
  return t.bindings?.valueOf(name);
}

export function parameter(t: Translation, node: Parameter, hint: Term | undefined, use: Use = 'compared'): Term {
  const value = useParameter(t, node, hint);
  const elsewhere = t.parameters.get(node.name)?.term;
  if (hint?.kind === 'basic' && hint.isLoose && value !== undefined && value !== null && typeof value !== 'string')
    return bound(t, node, value, undefined, use);
  // Away from its attribute, a value is compared as it was given and not as it is stored.
  const own =
    elsewhere?.kind === 'basic' && !hint && familyOf(elsewhere.type) !== 'enum' && !elsewhere.origin?.converted
      ? { ...basic(NULL), type: elsewhere.type }
      : elsewhere;
  return bound(t, node, value, hint ?? own, use);
}

/** The term for one value of a parameter. */
export function bound(t: Translation, node: Parameter, value: unknown, hint: Term | undefined, use: Use): Term {
  try {
    return termFor(t, value ?? null, hint, use);
  } catch (error) {
    if (!(error instanceof IllegalArgumentError)) throw error;
    throw new BadValue(node, `The value of ${parameterLabel(node.name)} does not fit. ${error.message}`);
  }
}

function termFor(t: Translation, value: unknown, hint: Term | undefined, use: Use): Term {
  switch (hint?.kind) {
    case 'entity':
      return entityFor(t, value, hint, use);
    case 'composite': {
      if (typeof value !== 'object') throw misfit(value, hint);
      const fields = fieldsOf(hint).map(([name, field]): [string, Term] => {
        const held = value === null ? null : (value as Readonly<Record<string, unknown>>)[name];
        // Taking a missing field for null would find nothing, or overwrite a column.
        if (held === undefined && !(name in (value as object))) throw new IllegalArgumentError(`It has no ${name}.`);
        return [name, termFor(t, held ?? null, field, use)];
      });
      return composite(fields, hint.className);
    }
    case 'type': {
      if (value === null) return { kind: 'type', sql: NULL };
      const name = t.bindings?.entityNamedBy(value);
      if (name === undefined) throw misfit(value, hint);
      return typeLiteral(t, name);
    }
    default:
      return basicFor(t, value, hint?.kind === 'basic' ? hint : undefined, use);
  }
}

function entityFor(t: Translation, value: unknown, hint: EntityTerm, use: Use): EntityTerm {
  const { bindings } = t;
  const id = value === null ? undefined : bindings?.idOf(hint.entity, value);
  // The key of an entity of its own brings no join into the query.
  const key = (hint.hasKey ? hint.key() : t.node(hint.entity).key()).map((column, at) =>
    like(column, id && column.origin && bindings ? bindings.bind(column.origin, id[at], use) : NULL),
  );
  return keyOnly(hint, key);
}

function basicFor(t: Translation, value: unknown, hint: Basic | undefined, use: Use): Basic {
  const { type, origin } = hint ?? {};
  if (hint && value !== null && type && !origin?.converted && !fits(value, type)) throw misfit(value, hint);
  // A fraction may be compared with more digits than its column could store.
  const isFraction = familyOf(type) === 'number' && !isWhole(type) && !origin?.converted && use === 'compared';
  if (hint && origin && !isFraction && !(use === 'compared' && exceedsColumn(value, hint))) {
    const isNull = value === null && !(origin.converted && use === 'stored');
    return like(hint, isNull ? NULL : (t.bindings?.bind(origin, value, use) ?? NULL));
  }
  if (typeof value === 'boolean') return basic(sqlText(value ? 'TRUE' : 'FALSE'), 'boolean');
  const kind = kindFor(value, type);
  // Beside a function that only the database knows, the database picks the type.
  const typed = kind && !(hint && !type && kind === 'string') ? t.dialect.queries.typed[kind] : undefined;
  const sql: Expression = value === null ? NULL : { kind: 'parameter', value: textOf(t, value, kind) };
  const zoned = kind === 'instant' && t.dialect.queries.inZone !== undefined;
  return { ...basic(typed ? filled(typed, sql) : sql, kind), ...(type?.kind === 'enum' && { type }), zoned };
}

/** A `long` may lie in a narrower column, whose type PostgreSQL would take for that of the parameter. */
function exceedsColumn(value: unknown, { type, sqlType, origin }: Basic): boolean {
  if (!type || !isWhole(type) || origin?.converted || !/^-?\d+$/.test(String(value as string))) return false;
  const whole = BigInt(String(value as string));
  return fitsJavaType(whole, type) && fitsColumn(whole, sqlType) === false;
}

/** JavaScript takes the 30th of February for a day in March. */
function isRealDay(text: string): boolean {
  const [day] = /^\d{4}-\d\d-\d\d/.exec(text) ?? [];
  return day === undefined || new Date(day).toJSON()?.startsWith(day) === true;
}

function isDecimal(value: unknown): value is { toFixed(): string } {
  return typeof value === 'object' && value !== null && 'toFixed' in value;
}

function isNumber(value: unknown): boolean {
  return typeof value === 'string' ? DECIMAL.test(value) : /^(number|bigint)$/.test(typeof value) || isDecimal(value);
}

/** A driver would make SQL of an object or a list, and MySQL finds that every text equals the number zero. */
function fits(value: unknown, type: ValueType): boolean {
  const family = familyOf(type);
  if (family === 'number') return isNumber(value);
  if (family === 'boolean') return typeof value === 'boolean';
  if (family === 'text' || type.kind === 'uuid') return typeof value === 'string';
  if (family === 'enum' || type.kind === 'year') return /^(string|number)$/.test(typeof value);
  if (type.kind === 'bytes') return value instanceof Uint8Array;
  if (type.kind === 'array') return Array.isArray(value);
  if (type.kind === 'duration') return isNumber(value) || typeof value === 'string';
  if (!isTemporal(type)) return true;
  return value instanceof Date
    ? !Number.isNaN(value.getTime())
    : typeof value === 'string' && /^[+-]?\d+[-:]\d\d/.test(value) && isRealDay(value);
}

function kindFor(value: unknown, type: ValueType | undefined): CastTarget | undefined {
  const stated = type && castTargetOf(type);
  if (value === null || (stated && !isWhole(type))) return stated;
  if (value instanceof Date) return 'instant';
  if (typeof value === 'string' && !stated) return type?.kind === 'uuid' ? undefined : 'string';
  if (!isNumber(value)) throw new IllegalArgumentError(`${shown(value)} is no text, number, boolean or date.`);
  const text = isDecimal(value) ? value.toFixed() : String(value as number);
  if (!/^[+-]?\d+$/.test(text)) return typeof value === 'number' && !stated ? 'double' : 'bigDecimal';
  const bits =
    BigInt.asIntN(32, BigInt(text)) === BigInt(text)
      ? 'int'
      : BigInt.asIntN(64, BigInt(text)) === BigInt(text)
        ? 'long'
        : 'bigInteger';
  return bits === 'int' ? (stated ?? bits) : bits;
}

function textOf({ dialect, model }: Translation, value: unknown, kind: CastTarget | undefined): string {
  if (kind === 'instant') {
    const date = new Date(value as Date);
    const text = dialect.queries.inZone
      ? date.toISOString()
      : shiftDate(date, 'UTC', zonesOf(model.model.settings).jvm).toISOString().slice(0, -1);
    return withFinerDigits(text, typeof value === 'string' ? finerDigitsOf(value) : '');
  }
  if (!(value instanceof Date)) return isDecimal(value) ? value.toFixed() : String(value as string);
  const [date = '', time = ''] = value.toISOString().slice(0, -1).split('T');
  return kind === 'localDate' ? date : kind === 'localTime' ? time : `${date} ${time}`;
}

/** The value itself stays out of the message, since it may be a secret. */
function shown(value: unknown): string {
  if (Array.isArray(value)) return 'An array';
  return value instanceof Date ? 'A date' : typeof value === 'object' ? 'An object' : `A ${typeof value}`;
}

function misfit(value: unknown, hint: Term): IllegalArgumentError {
  return new IllegalArgumentError(`${shown(value)} was given where the query needs ${typeNameOf(hint)}.`);
}

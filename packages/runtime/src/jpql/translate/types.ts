// The types of JPQL's values: which can be compared, and what arithmetic makes of them.
import { type CastTarget, type ValueType, zonesOf } from '@jpa-bridge/core/internal';
import { filled } from '../../sql/tree.ts';
import { Mistake } from '../mistakes.ts';
import { type Basic, basic, like, typeNameOf } from './terms.ts';
import type { Translation } from './translation.ts';

export type Family = 'number' | 'text' | 'boolean' | 'date' | 'time' | 'enum' | 'other';

/** From the narrowest to the widest, as JPA promotes them. */
const NUMBERS = ['byte', 'short', 'int', 'long', 'bigInteger', 'bigDecimal', 'float', 'double'] as const;
export type NumberKind = (typeof NUMBERS)[number];

const FAMILIES: Readonly<Record<string, Family>> = {
  ...Object.fromEntries(NUMBERS.map((kind) => [kind, 'number'])),
  ...{ string: 'text', char: 'text', boolean: 'boolean', enum: 'enum' },
  ...{ localDate: 'date', localDateTime: 'date', instant: 'date', localTime: 'time', offsetTime: 'time' },
};

export function familyOf(type: ValueType | undefined): Family | undefined {
  return type && (FAMILIES[type.kind] ?? 'other');
}

export function isWhole(type: ValueType | undefined): boolean {
  return NUMBERS.slice(0, 5).includes(type?.kind as NumberKind);
}

export function isTemporal(type: ValueType | undefined): boolean {
  return familyOf(type) === 'date' || familyOf(type) === 'time';
}

export function widest(terms: readonly Basic[]): NumberKind | undefined {
  const ranks = terms.map(({ type }) => NUMBERS.indexOf(type?.kind as NumberKind));
  return ranks.every((rank) => rank < 0) ? undefined : NUMBERS[Math.max(NUMBERS.indexOf('int'), ...ranks)];
}

export function castTargetOf({ kind }: ValueType): CastTarget | undefined {
  if (kind === 'byte' || kind === 'short') return 'int';
  if (kind === 'char') return 'string';
  return kind === 'offsetTime' || !/number|text|date|time/.test(FAMILIES[kind] ?? '')
    ? undefined
    : (kind as CastTarget);
}

/** The family of what the column holds, where that is all that the database sees. */
function storedFamilyOf({ type, sqlType }: Basic): Family | undefined {
  if (type?.kind === 'enum')
    return /int|numeric/.test(sqlType?.name ?? (type.storage === 'ordinal' ? 'int' : '')) ? 'number' : 'text';
  return familyOf(type);
}

function isOpaque(term: Basic): boolean {
  return term.type === undefined || term.origin?.converted === true || familyOf(term.type) === 'other';
}

/** MySQL would compare a text with a number without complaint, and take most texts for zero. */
export function checkComparable(t: Translation, left: Basic, right: Basic, place: { readonly at: number }): void {
  if (!t.isStrict || isOpaque(left) || isOpaque(right)) return;
  const families = [left, right].map(storedFamilyOf);
  const areEnums = left.type?.kind === 'enum' && right.type?.kind === 'enum';
  const fits = areEnums ? left.type.name === right.type.name : families[0] === families[1];
  const isDateAsText =
    [left, right].some(({ type }) => isTemporal(type)) &&
    [left, right].some(({ literal }) => literal?.type === 'string');
  if (!fits && !isDateAsText)
    throw new Mistake(place, `${typeNameOf(left)} cannot be compared with ${typeNameOf(right)}.`);
}

export function checkFamily(
  t: Translation,
  term: Basic,
  wanted: readonly Family[],
  place: { readonly at: number },
): void {
  if (!t.isStrict || isOpaque(term) || wanted.includes(storedFamilyOf(term) as Family)) return;
  throw new Mistake(place, `This must be a ${wanted.join(' or a ')}, but is ${typeNameOf(term)}.`);
}

/** PostgreSQL has no operators of text for its enums, numbers and UUIDs. */
export function asText({ dialect }: Translation, term: Basic): Basic {
  const isText = storedFamilyOf(term) === 'text' && !/enum|json|uuid/.test(term.sqlType?.name ?? '');
  return isText || term.type === undefined ? term : basic(filled(dialect.queries.casts.string, term.sql), 'string');
}

/** A JDBC session has the JVM's zone, which decides what date and hour a moment has. Ours may have any. */
export function asClock({ dialect, model }: Translation, term: Basic): Basic {
  const inZone = term.zoned ? dialect.queries.inZone?.(zonesOf(model.model.settings).jvm) : undefined;
  return inZone === undefined ? term : basic(filled(inZone, term.sql), 'localDateTime');
}

/** Makes a term fit to stand beside, or be stored in, another. */
export function beside(t: Translation, term: Basic, other: Basic): Basic {
  return familyOf(other.type) === 'date' && !other.zoned ? asClock(t, term) : term;
}

/** The type of a CASE or a COALESCE with these results. An attribute's conversion holds if it fits them all. */
export function common(terms: readonly Basic[], sql: Basic['sql']): Basic {
  const typed = terms.filter(({ type }) => type !== undefined);
  const first = typed.find(({ origin }) => origin) ?? typed[0];
  if (first === undefined) return basic(sql);
  const widestKind = familyOf(first.type) === 'number' && !first.origin?.converted ? widest(typed) : undefined;
  const isWider =
    widestKind !== undefined &&
    widestKind !== first.type?.kind &&
    typed.some(({ type }) => type?.kind !== first.type?.kind);
  if (isWider) return basic(sql, widestKind);
  // A longer text than one character must not go through the conversion of a char.
  return first.type?.kind === 'char' && typed.some(({ type }) => type?.kind === 'string')
    ? basic(sql, 'string')
    : like(first, sql);
}

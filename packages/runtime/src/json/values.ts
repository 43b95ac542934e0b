import type { MappedColumn } from '../mapping/types.ts';
import type { ValueCodec } from '../port.ts';

/** Spells the value of an attribute alike for every ORM. What only the application knows the form of goes to `other`. */
export function jsonValue(
  values: ValueCodec,
  column: MappedColumn,
  value: unknown,
  other: (value: unknown) => unknown,
): unknown {
  const { type, traits } = column.source.field;
  if (traits.converter !== undefined || type.kind === 'json') return other(value);
  const spell = (kind: string, held: unknown): unknown => {
    if (held === null || held === undefined) return null;
    if (Array.isArray(held)) return held.map((element) => spell(kind, element));
    if (held instanceof Date) return dateText(kind, held);
    if (kind === 'enum' && type.kind === 'enum') return values.fromOrm(column, held);
    if (typeof held === 'object' && !isDecimal(held)) return other(held);
    const text = isDecimal(held) ? held.toFixed() : String(held as string);
    if (kind === 'bigDecimal') return decimalText(text, column.sqlType?.scale);
    if (['long', 'bigInteger', 'duration'].includes(kind)) return text;
    if (['byte', 'short', 'int', 'year', 'float', 'double'].includes(kind)) return other(Number(text));
    if (kind === 'offsetTime') return inUtc(text);
    return kind === 'localTime' || kind === 'localDateTime' ? clockText(text) : other(held);
  };
  return spell(type.kind === 'array' ? type.element.kind : type.kind, value);
}

function isDecimal(value: unknown): value is { toFixed(): string } {
  return typeof value === 'object' && value !== null && 'toFixed' in value && typeof value.toFixed === 'function';
}

/** Prisma's decimals forget their trailing zeros, so the column's scale decides how many there are. */
function decimalText(text: string, scale = 0): string {
  const [, whole, fraction = ''] = /^(-?\d+)(?:\.(\d*))?$/.exec(text) ?? [];
  if (whole === undefined) return text;
  const digits = fraction.replace(/0+$/, '').padEnd(scale, '0');
  return digits === '' ? whole : `${whole}.${digits}`;
}

/** Prisma holds a value that has no zone in the UTC fields of a `Date`. */
function dateText(kind: string, date: Date): string {
  const text = date.toISOString();
  const [day = '', clock = ''] = text.slice(0, -1).split('T');
  if (kind === 'localDate') return day;
  if (kind === 'localDateTime') return `${day}T${clockText(clock)}`;
  if (kind === 'offsetTime') return `${clockText(clock)}Z`;
  return kind === 'localTime' ? clockText(clock) : text;
}

/** Always with seconds, and with no more of their fraction than is needed. */
function clockText(text: string): string {
  return text
    .replace(/(?<=\d) (?=\d)/, 'T')
    .replace(/(?<=^|T)\d\d:\d\d$/, '$&:00')
    .replace(/(\.\d*?)0+$/, '$1')
    .replace(/\.$/, '');
}

/** Prisma keeps no offset, so the time is given in UTC. A column without a zone is taken to hold that. */
function inUtc(text: string): string {
  const [, clock, fraction = '', offset = 'Z'] = /^([\d:]+)(\.\d+)?(Z|[+-]\d\d(?::\d\d)?)?$/.exec(text) ?? [];
  if (clock === undefined) return text;
  const date = new Date(`1970-01-01T${clock}${offset.length === 3 ? `${offset}:00` : offset}`);
  return `${clockText(date.toISOString().slice(11, 19) + fraction)}Z`;
}

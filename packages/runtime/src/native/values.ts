import { shiftDate, zonesOf } from '@jpa-bridge/core/internal';
import type { NativeColumn, NativeResult, NativeType, Tuple } from '../port.ts';
import { finerDigitsOf } from '../state/fractions.ts';
import type { PersistenceUnit } from '../state/persistence-context.ts';

type Reader = (given: unknown, zone: string) => unknown;

const READERS: Readonly<Record<NativeType, Reader>> = {
  integer: (given) => (Number.isSafeInteger(Number(given)) ? Number(given) : BigInt(given as string)),
  float: Number,
  decimal: String,
  boolean: (given) => given === true || given === 't',
  text: String,
  bytes: (given) => Buffer.from(given as Uint8Array),
  json: (given) => given,
  date: (given) => String(given).replace(/T.*/, ''),
  time: (given) => String(given).replace(/\.0*$|(\.\d*?[1-9])0+$/, '$1'),
  instant: (given) => dateOf(String(given), 'UTC'),
  timestamp: (given, zone) => dateOf(String(given), zone),
  timestampOrInstant: (given, zone) => dateOf(String(given), zone),
};

/** The rows of a native query, with values that do not depend on the ORM or its driver. */
export function nativeValues(unit: PersistenceUnit, { columns, rows }: NativeResult): Tuple[] {
  const zone = zonesOf(unit.mapping.model.settings).stored;
  if (zone !== 'UTC' && columns.some(({ type }) => type === 'timestampOrInstant')) {
    unit.warnings.warnOnce(
      'native timestamps',
      `The ORM does not say whether a timestamp in a native query's result has a time zone. Each is read as a clock in ${zone}, ` +
        `so select one that has a zone as "x AT TIME ZONE '${zone}'".`,
    );
  }
  const read = (column: NativeColumn, given: unknown): unknown => {
    if (given === null || given === undefined) return null;
    const isList = column.type !== 'json' && Array.isArray(given);
    return isList ? given.map((item) => read(column, item)) : READERS[column.type](given, zone);
  };
  return rows.map((row) => columns.map((column, at) => read(column, row[at])));
}

const finerDigits = new WeakMap<Date, string>();

/** The digits after the milliseconds that the database gave for a timestamp in a result. */
export function digitsLostBy(date: Date): string {
  return finerDigits.get(date) ?? '';
}

/** What no `Date` can hold, such as `infinity`, stays text. */
function dateOf(text: string, zone: string): Date | string {
  const [, clock, sign, offset = ''] = /^(\d{4}-\d\d-\d\d[T ][\d:.]+)(?:Z|([+-])([\d:]+))?$/.exec(text) ?? [];
  const date = new Date(`${clock?.replace(' ', 'T')}Z`);
  if (Number.isNaN(date.getTime())) return text;
  const seconds = offset.split(':').reduce((sum, part, at) => sum + Number(part) * 60 ** (2 - at), 0);
  const moment = shiftDate(new Date(date.getTime() - (sign === '-' ? -1000 : 1000) * seconds), zone, 'UTC');
  const digits = finerDigitsOf(text);
  if (digits !== '') finerDigits.set(moment, digits);
  return moment;
}

import { shiftDate, zonesOf } from '@jpa-bridge/core/internal';
import type { MappedColumn } from '../mapping/types.ts';
import type { PersistenceContext } from './persistence-context.ts';

const NUMBER_KINDS: ReadonlySet<string> = new Set(['byte', 'short', 'int', 'float', 'double', 'year']);

/** Converts a number or a text to the kind of value that the ORM holds for this column. */
export function valueFor(
  { values }: Pick<PersistenceContext, 'values'>,
  column: MappedColumn,
  value: string | number | bigint | boolean,
): unknown {
  const { kind } = column.source.field.type;
  if (kind === 'boolean') return values.toOrm(column, value === true || value === 'true');
  return values.toOrm(column, NUMBER_KINDS.has(kind) ? Number(value) : String(value));
}

/** A moment as the column's kind of value. One without a zone shows the clock of the JVM, as Java's `now()` does. */
export function timeFor(context: PersistenceContext, column: MappedColumn, milliseconds: number): unknown {
  return clockFor(context, column, clockAt(context, column, milliseconds));
}

function clockAt({ unit }: PersistenceContext, { source }: MappedColumn, milliseconds: number): number {
  if (!/^(local|year)/.test(source.field.type.kind)) return milliseconds;
  return shiftDate(new Date(milliseconds), 'UTC', zonesOf(unit.mapping.model.settings).jvm).getTime();
}

/** A moment as the column's kind of value. One without a zone shows the clock of UTC. */
export function clockFor(context: PersistenceContext, column: MappedColumn, milliseconds: number): unknown {
  const iso = new Date(milliseconds - (milliseconds % tickOf(column))).toISOString();
  const spellings: Readonly<Record<string, string>> = {
    instant: iso,
    localDateTime: iso.slice(0, -1),
    localDate: iso.slice(0, 10),
    localTime: iso.slice(11, -1),
    offsetTime: iso.slice(11),
    year: iso.slice(0, 4),
  };
  return valueFor(context, column, spellings[column.source.field.type.kind] ?? milliseconds);
}

/** The smallest step of time, in milliseconds, that the column keeps. */
function tickOf({ sqlType }: MappedColumn): number {
  const isTime = sqlType !== undefined && /time/.test(sqlType.name);
  return isTime ? 10 ** Math.max(0, 3 - (sqlType.precision ?? 3)) : 1;
}

/** The version that follows `current`, or the first one. */
export function nextVersion(context: PersistenceContext, column: MappedColumn, current: unknown): unknown {
  const known = current === null || current === undefined ? undefined : String(context.values.fromOrm(column, current));
  const { kind } = column.source.field.type;
  if (kind === 'instant' || kind === 'localDateTime') {
    const before = known === undefined ? 0 : Date.parse(kind === 'instant' ? known : `${known}Z`);
    return clockFor(context, column, Math.max(clockAt(context, column, Date.now()), before + tickOf(column)));
  }
  if (known === undefined)
    return valueFor(context, column, context.unit.mapping.model.settings.provider.startsWith('hibernate') ? 0 : 1);
  // Like Java's, the number wraps round.
  const bits = { byte: 8, short: 16, int: 32 }[kind as string] ?? 64;
  return valueFor(context, column, BigInt.asIntN(bits, BigInt(known) + 1n));
}

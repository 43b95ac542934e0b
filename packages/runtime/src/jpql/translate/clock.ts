import type { CastTarget } from '@jpa-bridge/core/internal';
import { filled, sqlText } from '../../sql/tree.ts';
import { type Basic, basic } from './terms.ts';
import type { Translation } from './translation.ts';
import { asClock } from './types.ts';

const CLOCKS: Readonly<Record<string, CastTarget>> = {
  ...{ current_date: 'localDate', local_date: 'localDate', current_time: 'localTime', local_time: 'localTime' },
  ...{
    current_timestamp: 'instant',
    current_instant: 'instant',
    offset_datetime: 'instant',
    instant: 'instant',
    now: 'instant',
  },
  ...{ local_datetime: 'localDateTime', local_timestamp: 'localDateTime' },
};

/** The database's clock, if the name is one of those for it. */
export function clock(t: Translation, name: string): Basic | undefined {
  if (!Object.hasOwn(CLOCKS, name)) return undefined;
  const { functions, inZone } = t.dialect.queries;
  const now = { ...basic(sqlText(functions.now as string), 'instant'), zoned: inZone !== undefined };
  return converted(t, now, CLOCKS[name] as CastTarget);
}

/** A CAST, in which a moment has the date and time of the JVM's zone. */
export function converted(t: Translation, term: Basic, kind: CastTarget): Basic {
  const { casts, inZone } = t.dialect.queries;
  if (kind === 'instant' && term.type?.kind === 'instant') return term;
  const sql = filled(casts[kind], (kind === 'instant' ? term : asClock(t, term)).sql);
  return { ...basic(sql, kind), zoned: kind === 'instant' && inZone !== undefined };
}

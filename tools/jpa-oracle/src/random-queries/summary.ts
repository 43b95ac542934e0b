import { isDeepStrictEqual } from 'node:util';
import type { Comparison } from './compare-queries.ts';

/**
 * `restated`: the drivers agree with Hibernate once the query avoids its known faults. `undecided`: Hibernate crashed or
 * sent SQL that the database refused, and the drivers all give one result.
 */
export type Verdict = 'agreed' | 'restated' | 'undecided' | 'mismatch';

export function verdictOn({ hibernate, restated, dissenters }: Comparison, drivers: number): Verdict {
  const theirs = Object.values(dissenters).map(({ effects }) => effects);
  if (theirs.length === 0) return restated ? 'restated' : 'agreed';
  const isUnanimous = theirs.length === drivers && theirs.every((each) => isDeepStrictEqual(each, theirs[0]));
  const isCrash = (restated ?? hibernate).effects.error === 'other';
  return isCrash && isUnanimous && theirs[0]?.error !== 'other' && theirs[0]?.error !== 'illegalArgument'
    ? 'undecided'
    : 'mismatch';
}

export function countBy<Item>(items: readonly Item[], keyOf: (item: Item) => string): Record<string, number> {
  const counts: Record<string, number> = {};
  for (const key of items.map(keyOf)) counts[key] = (counts[key] ?? 0) + 1;
  return counts;
}

export function endingOf({ hibernate, restated = hibernate }: Comparison): string {
  const { error, observed } = restated.effects;
  return error ?? (/^1\. (list: \[\]|update: 0)$/.test(observed[0] ?? '') ? 'no rows' : 'rows');
}

export function describe({ seed, query, hibernate, restated = hibernate, dissenters }: Comparison): object {
  const { text, parameters, firstResult, maxResults } = query.statement;
  return { seed, text, parameters, firstResult, maxResults, hibernate: restated, ...dissenters };
}

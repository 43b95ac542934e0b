import { isDeepStrictEqual } from 'node:util';
import type { Comparison } from './compare-queries.ts';

/**
 * `restated`: the drivers agree with Hibernate once the query avoids its known faults. `undecided`: Hibernate crashed or
 * sent SQL that the database refused, and the drivers all give one result.
 */
export type Verdict = 'agreed' | 'restated' | 'undecided' | 'mismatch';

export function verdictOn({ hibernate, restated, ours }: Comparison): Verdict {
  const [own, ...others] = Object.values(ours).map(({ effects }) => effects);
  if (others.some((other) => !isDeepStrictEqual(other, own))) return 'mismatch';
  if (isDeepStrictEqual(own, hibernate.effects)) return 'agreed';
  if (isDeepStrictEqual(own, restated?.effects)) return 'restated';
  const isCrash = (restated ?? hibernate).effects.error === 'other' && hibernate.effects.error === 'other';
  return isCrash && own?.error !== 'other' && own?.error !== 'illegalArgument' ? 'undecided' : 'mismatch';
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

export function describe({ seed, query, hibernate, restated, ours }: Comparison): object {
  const { text, parameters, firstResult, maxResults } = query.statement;
  return { seed, text, parameters, firstResult, maxResults, hibernate, restated, ...ours };
}

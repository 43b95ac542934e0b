import type { SourceLocation } from '../../diagnostics/index.ts';
import { didYouMean, type Misspelling } from '../suggest.ts';
import { warning } from './define.ts';

export const QUERY_DIAGNOSTICS = {
  'query-name-taken': warning(
    'Two named queries or two fetch plans have one name.',
    ({ what, other }: { what: string; other: SourceLocation }) => [
      `The ${what} at ${other.file}:${other.line} has this name too, and is the one that is kept.`,
      'Rename one of them.',
    ],
  ),
  'query-result-class': warning(
    'The result class of a named native query is no entity.',
    ({ name }: { name: string }) => [
      `${name} is no entity, so the query gives its columns' values.`,
      'Make the objects from them in the service.',
    ],
  ),
  'fetch-plan-unknown-name': warning(
    'An entity graph or a fetch group names an attribute or a subgraph that does not exist.',
    ({ what, ...misspelling }: Misspelling & { what: string }) => [
      `There is no ${what} named "${misspelling.name}", so the fetch plan goes without it.`,
      didYouMean(misspelling, 'Correct the name.'),
    ],
  ),
  'fetch-plan-cut': warning(
    'An entity graph or a fetch group is recursive without a limit, or very large.',
    ({ depth }: { depth: number }) => [
      `A fetch plan is a list of paths, so this one stops ${depth} attributes deep.`,
      'Load what lies deeper with load().',
    ],
  ),
};

import { defineDiagnostics } from '@jpa-bridge/core/internal';
import { count, some } from './words.ts';

interface EagerGraph {
  readonly reached: number;
  readonly total: number;
  readonly collections: readonly string[];
  /** The relation whose laziness would help most. */
  readonly cut: string;
  readonly dependants: readonly string[];
}

export const compareDiagnostics = defineDiagnostics({
  'model-eager-graph': {
    severity: 'warning',
    summary: 'Loading one entity eagerly loads much of the database. Reported by `compare`.',
    explain: ({ reached, total, collections, cut, dependants }: EagerGraph) => ({
      message: [
        `eagerly loads ${reached} of the ${count(total - 1, 'other entity', 'other entities')}`,
        collections.length > 0 ? `, with whole collections: ${some(collections, 2)}.` : '.',
        dependants.length > 0 ? ` So does loading ${some(dependants, 3)}.` : '',
      ].join(''),
      fix: `Make relations lazy, starting with ${cut}, and fetch them in the queries that need them.`,
    }),
  },
  'model-remove-shared': {
    severity: 'warning',
    summary: 'REMOVE cascades across a many-to-one or a many-to-many. Reported by `compare`.',
    explain: ({ kind, source, target }: Readonly<Record<'kind' | 'source' | 'target', string>>) => ({
      message: `cascades REMOVE across a ${kind}: removing one ${source} removes ${target} rows that others may still use.`,
      fix: 'List the cascade types that you mean, without REMOVE or ALL. If nothing shares the target, map it as one-to-one or one-to-many.',
    }),
  },
  'model-sides-unpaired': {
    severity: 'warning',
    summary: 'Two relations look like the two sides of one, but neither has `mappedBy`. Reported by `compare`.',
    explain: ({
      other,
      path,
      sameColumns,
    }: {
      readonly other: string;
      readonly path: string;
      readonly sameColumns: boolean;
    }) => ({
      message: sameColumns
        ? `writes the same columns as ${other}, since neither has mappedBy.`
        : `looks like the other side of ${other}, but each is stored on its own, so they can disagree.`,
      fix: `If they are one relation, give this side mappedBy = "${path}"${sameColumns ? '' : ', once the links that only it holds are moved'}.`,
    }),
  },
  'compare-html-unwritable': {
    severity: 'error',
    summary: 'The page of `compare --html` cannot be written.',
    explain: ({ cause }: { readonly cause: string }) => ({
      message: `cannot be written: ${cause}`,
      fix: 'Give the path of a new file, or of an earlier page, in a folder that you may write to.',
    }),
  },
});

import type { CodeKind, CodeToPort } from '@jpa-bridge/jpa';
import { count } from './count.ts';

/** The persistence code of a Java project that no conversion carries over. It is counted by patterns in the text. */
export interface LeftToPort {
  readonly counts: Readonly<Record<CodeKind, number>>;
  /** One for each class and kind. */
  readonly places: readonly CodeToPort[];
}

const NOUNS: Readonly<Record<CodeKind, readonly [singular: string, plural?: string]>> = {
  repositoryMethods: ['repository method'],
  criteriaClasses: ['class with Criteria code', 'classes with Criteria code'],
  querydslClasses: ['class with Querydsl code', 'classes with Querydsl code'],
  builtQueries: ['query built at run time', 'queries built at run time'],
  fixedQueries: ['query written in the code', 'queries written in the code'],
  entityMethods: ['method of an entity', 'methods of entities'],
};
const KINDS = Object.keys(NOUNS) as CodeKind[];

export function leftToPortOf(places: readonly CodeToPort[]): LeftToPort {
  const sum = (kind: CodeKind): number =>
    places.reduce((all, place) => all + (place.kind === kind ? place.count : 0), 0);
  return { counts: Object.fromEntries(KINDS.map((kind) => [kind, sum(kind)])) as LeftToPort['counts'], places };
}

/** Once repositories are generated, only their abstract methods are left, and each has a diagnostic with its place. */
export function withAbstractMethods({ counts, places }: LeftToPort, repositoryMethods: number): LeftToPort {
  return {
    counts: { ...counts, repositoryMethods },
    places: places.filter(({ kind }) => kind !== 'repositoryMethods'),
  };
}

export function totalLeft(left: LeftToPort | undefined): number {
  return KINDS.reduce((total, kind) => total + (left?.counts[kind] ?? 0), 0);
}

/** A phrase for each kind that there is, such as `80 repository methods`. */
export function describeLeft(left: LeftToPort | undefined): { kind: CodeKind; text: string }[] {
  return KINDS.flatMap((kind) => (left?.counts[kind] ? { kind, text: count(left.counts[kind], ...NOUNS[kind]) } : []));
}

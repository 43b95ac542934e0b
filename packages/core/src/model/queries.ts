import type { Element } from './attribute.ts';

export const LOCK_MODES = [
  'none',
  'optimistic',
  'optimistic-force-increment',
  'pessimistic-read',
  'pessimistic-write',
  'pessimistic-force-increment',
] as const;

/** JPA's `LockModeType`. */
export type LockMode = (typeof LOCK_MODES)[number];

/** `@NamedQuery` or `@NamedNativeQuery`. Its name is unique in the model. */
export interface NamedQuery extends Element {
  /** JPQL, or SQL if it is `native`. */
  readonly query: string;
  readonly native?: true;
  /** The entity that each row of a native query is. Without it, the results are the columns' values. */
  readonly resultEntity?: string;
  readonly lockMode?: LockMode;
}

/**
 * What to load together with an entity: a `@NamedEntityGraph`, or an OpenJPA fetch group, which is named `Entity.group`.
 * Its name is unique in the model.
 */
export interface FetchPlan extends Element {
  readonly entity: string;
  /** Dotted paths of attributes, as `fetch` takes them. None is the start of another. */
  readonly paths: readonly string[];
}

/** The part of a model that serves queries. Each list is absent when it would be empty. */
export interface Queries {
  readonly namedQueries?: readonly NamedQuery[];
  readonly fetchPlans?: readonly FetchPlan[];
}

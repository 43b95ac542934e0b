import type { Feature } from '@jpa-bridge/core/internal';
import type {
  BasicValue,
  Capability,
  ErrorKind,
  Fields,
  Id,
  Jpql,
  RepositoryArgument,
  RepositoryCall,
} from './driver.ts';
import type { RulingName } from './rulings.ts';

export const TOPICS = [
  ...(['everyday', 'cascade', 'orphans', 'owning side', 'fetch', 'order', 'lifecycle', 'versions'] as const),
  ...(['values', 'inheritance', 'keys', 'ids', 'soft deletes', 'callbacks', 'queries'] as const),
  ...(['converters', 'validation', 'repositories'] as const),
] as const;

export type Topic = (typeof TOPICS)[number];

/** Starting rows by table. Values are spelled as `BasicValue`s, except that an enum is given as it is stored. */
export type Rows = Readonly<Record<string, readonly Readonly<Record<string, BasicValue>>[]>>;

export interface Scenario {
  /** Unique in the suite. */
  readonly name: string;
  readonly topic: Topic;
  readonly model: string;
  readonly rows: Rows;
  /** The steps stop at the first error. */
  readonly steps: readonly Step[];
  /** Only Hibernate runs it. The others would store its values differently, or have another query language. */
  readonly hibernateOnly?: true;
  /** What a driver must be able to do for it. */
  readonly needs?: readonly Capability[];
  /** Its transactions only read and are rolled back, so the rows are not read again, and serve the next scenario too. */
  readonly readOnly?: true;
  /**
   * The features whose support it measures. Such a scenario needs as little else as possible: an ORM with no identity
   * map should not fail composite ids for that.
   */
  readonly features?: readonly Feature[];
  /** Where Hibernate fails on `steps` or gets them wrong: steps that mean the same, and give the expected value. */
  readonly restated?: readonly Step[];
  /** The rule under which it expects another provider's result than Hibernate's. */
  readonly ruling?: RulingName;
}

/**
 * A variable, then attributes, with dots between. After a collection comes an element's id, after a map a key:
 * `company.mags.11.title`. Whatever is lazy on the way is loaded, as in Java, except by `see`.
 */
export type Path = string;

export type StepValue = BasicValue | { readonly ref: Path } | { readonly fields: Fields } | readonly StepValue[];

export type Step =
  /** Commits at its end, unless `rollback` is set. One inside another is a second user's. */
  | { readonly kind: 'transaction'; readonly steps: readonly Step[]; readonly rollback?: true }
  | {
      readonly kind: 'create';
      readonly as: string;
      readonly entity: string;
      readonly values: Readonly<Record<string, StepValue>>;
    }
  | {
      readonly kind: 'find';
      readonly as: string;
      readonly entity: string;
      readonly id: Id;
      readonly fetch: readonly string[];
    }
  | { readonly kind: 'query'; readonly as: string; readonly entity: string }
  | JpqlStep
  | CallStep
  /** `bind` gives what the path leads to a name of its own. */
  | { readonly kind: 'merge' | 'bind'; readonly as: string; readonly path: Path }
  | { readonly kind: 'persist' | 'remove' | 'refresh' | 'detach' | 'load'; readonly path: Path }
  | { readonly kind: 'flush' | 'clear' }
  /** For a map, `add` takes a `[key, element]` pair and `drop` a key. */
  | { readonly kind: 'set' | 'add' | 'drop'; readonly path: Path; readonly value: StepValue }
  /** Observations: `see` a value as it is in memory, `read` it with loading, or ask whether it is managed. */
  | { readonly kind: 'see' | 'read' | 'contains'; readonly path: Path }
  | { readonly kind: 'same'; readonly path: Path; readonly other: Path };

/** Runs a statement, and observes what it gives. */
export interface JpqlStep extends Omit<Jpql, 'parameters'> {
  readonly kind: 'jpql';
  readonly parameters: Readonly<Record<string, StepValue>>;
  /** Whether the order of a list counts. The query must then leave no ties between results that differ. */
  readonly ordered: boolean;
  /** A variable for the entity that is the single result, or else for all the entities in the results. */
  readonly as?: string;
}

export type CallArgument = RepositoryArgument<StepValue>;

/** Calls a repository's method, and observes what it gives. */
export interface CallStep extends Omit<RepositoryCall, 'arguments'>, Pick<JpqlStep, 'ordered' | 'as'> {
  readonly kind: 'call';
  readonly arguments: readonly CallArgument[];
}

/** What a scenario led to. */
export interface Effects {
  /** One line for each observation that was reached: `2. company.mags: not loaded`. */
  readonly observed: readonly string[];
  readonly error?: ErrorKind;
  /** How the committed rows differ from the starting rows: `update company (id=1): name=Acme`. Sorted. */
  readonly changes: readonly string[];
}

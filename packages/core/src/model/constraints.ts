import type { SourceLocation } from '../diagnostics/index.ts';
import type { ConstraintKind } from '../../support/constraints.ts';

/** When a constraint is checked: before a statement, or by the entity's Standard Schema. */
export const OCCASIONS = ['insert', 'update', 'delete', 'request'] as const;

export type Occasion = (typeof OCCASIONS)[number];

/** Those of a constraint in the default group, under JPA's default settings. */
export const USUAL_OCCASIONS: readonly Occasion[] = ['insert', 'update', 'request'];

export const PATTERN_FLAGS = ['CASE_INSENSITIVE', 'DOTALL'] as const;

/** An annotation of Bean Validation. Its elements have their Java names, and are absent where they have their defaults. */
export interface ConstraintAnnotation {
  readonly kind: ConstraintKind;
  /** It stands on a type argument. The elements of a map are its values. */
  readonly on?: 'elements' | 'keys';
  /** These three are decimal text, which keeps every digit. */
  readonly value?: string;
  readonly min?: string;
  readonly max?: string;
  readonly inclusive?: false;
  readonly integer?: number;
  readonly fraction?: number;
  /** In Java's syntax. */
  readonly regexp?: string;
  readonly flags?: readonly (typeof PATTERN_FLAGS)[number][];
  readonly message?: string;
  /** Carries no meaning. */
  readonly location?: SourceLocation;
}

export interface Constraint extends ConstraintAnnotation {
  /** Dotted, through embeddables and the elements of element collections. */
  readonly attribute: string;
  /** Default: `USUAL_OCCASIONS`. */
  readonly when?: readonly Occasion[];
  /** Java holds the day as a `Date`, and so compares its midnight with the present moment. */
  readonly midnight?: true;
}

/** How a bound is spelled. */
export const DECIMAL = /^[-+]?(?:\d+(?:\.\d*)?|\.\d+)(?:[eE][-+]?\d{1,9})?$/;

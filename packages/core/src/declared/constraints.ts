import type { ConstraintAnnotation, Occasion } from '../model/index.ts';

export const DEFAULT_GROUP = 'jakarta.validation.groups.Default';

export type DeclaredConstraint = (
  | ConstraintAnnotation
  | (Pick<ConstraintAnnotation, 'on' | 'location'> & { readonly kind: 'Valid' })
  /** One that cannot be carried over. `reason` completes "is not checked:". */
  | (Pick<ConstraintAnnotation, 'on' | 'location'> & {
      readonly kind: 'other';
      readonly name: string;
      readonly reason: string;
    })
) & {
  /** Qualified. Default: the default group alone. */
  readonly groups?: readonly string[];
};

/** The groups that the provider validates before each statement, with the groups that those extend. */
export type ValidationGroups = Readonly<Record<Exclude<Occasion, 'request'>, readonly string[]>>;

export const USUAL_GROUPS: ValidationGroups = { insert: [DEFAULT_GROUP], update: [DEFAULT_GROUP], delete: [] };

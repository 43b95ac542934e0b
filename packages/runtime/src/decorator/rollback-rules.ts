type ErrorClass = abstract new (...parameters: never[]) => object;

/** JavaScript has no checked exceptions, so every error rolls back unless a rule says otherwise. */
export interface RollbackRules {
  /** Errors of these classes and their subclasses leave the transaction to commit, and are then thrown. */
  readonly noRollbackFor?: readonly ErrorClass[];
  /** Subclasses of those in `noRollbackFor` that roll back all the same. */
  readonly rollbackFor?: readonly ErrorClass[];
}

/** As in Spring, the rule for the nearest class wins, and of two for one class that which rolls back. */
export function rollsBack({ rollbackFor = [], noRollbackFor = [] }: RollbackRules, error: unknown): boolean {
  for (let ancestor: unknown = Object(error); ancestor !== null; ancestor = Object.getPrototypeOf(ancestor)) {
    if (rollbackFor.some(({ prototype }) => prototype === ancestor)) return true;
    if (noRollbackFor.some(({ prototype }) => prototype === ancestor)) return false;
  }
  return true;
}

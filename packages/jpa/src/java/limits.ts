import { INPUT_LIMITS } from '@jpa-bridge/core/internal';

/** Where the reader refuses. Each lies far above what real sources need. */
export const LIMITS = {
  fileBytes: INPUT_LIMITS.fileBytes,
  /** What is left of a Java file without its comments and method bodies. */
  declarationCharacters: 1024 * 1024,
  /** Of classes, brackets, type arguments and expressions within a declaration. */
  nesting: INPUT_LIMITS.nesting,
  /** Of superclasses, and of constants defined by other constants. */
  chain: 200,
  /** The longest string constant that a class file can hold. */
  stringLength: 65_535,
} as const;

/** Ends the reading of one file, and becomes a diagnostic. */
export class LimitError extends Error {
  readonly offset: number;

  constructor(limit: string, offset: number) {
    super(limit);
    this.offset = offset;
  }
}

export function checkNesting(depth: number, offset: number): void {
  if (depth > LIMITS.nesting) throw new LimitError(`declarations nest at most ${LIMITS.nesting} deep`, offset);
}

import type { Diagnostic, Outcome } from '@jpa-bridge/core';

/** What a command found. Bad input ends up in `diagnostics`; only a bug throws. */
export interface Result<T> extends Outcome<T> {
  /** Whether the command would exit with 0. */
  readonly ok: boolean;
}

export interface StrictOption {
  /** Makes warnings fail like errors. Default: false. */
  readonly strict?: boolean;
}

export function fails(diagnostics: readonly Diagnostic[], { strict }: StrictOption): boolean {
  return diagnostics.some(({ severity }) => severity === 'error' || (strict === true && severity === 'warning'));
}

/** Several writers, or both sides of a diff, may report the very same thing. */
export function withoutRepeats(diagnostics: readonly Diagnostic[]): Diagnostic[] {
  return [...new Map(diagnostics.map((diagnostic) => [JSON.stringify(diagnostic), diagnostic])).values()];
}

export function messageOf(error: unknown): string {
  // A refused connection to a name with two addresses has no message of its own.
  if (error instanceof AggregateError && !error.message) return error.errors.map(messageOf).join('; ');
  return error instanceof Error ? error.message : String(error);
}

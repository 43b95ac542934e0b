/** A place in a source file. Lines and columns count from 1. */
export interface SourceLocation {
  readonly file: string;
  readonly line: number;
  readonly column: number;
  /** Characters to underline on that line. */
  readonly length?: number;
}

/** An error means a wrong or missing result, a warning something to act on, a note a cost to know about. */
export type Severity = 'error' | 'warning' | 'note';

/** A problem in the user's input, with its place, its cause and what to do. */
export interface Diagnostic {
  /** Stable across releases, so scripts can match on it. */
  readonly code: string;
  readonly severity: Severity;
  /** What it is about, usually `Entity` or `Entity.attribute`. */
  readonly subject?: string;
  readonly message: string;
  readonly fix: string;
  readonly location?: SourceLocation;
}

/** A result together with every problem met on the way. With errors, `value` holds what could be saved. */
export interface Outcome<T> {
  readonly value: T;
  readonly diagnostics: readonly Diagnostic[];
}

export function hasErrors(diagnostics: readonly Diagnostic[]): boolean {
  return diagnostics.some((diagnostic) => diagnostic.severity === 'error');
}

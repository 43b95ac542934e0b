import type { Statement } from './syntax.ts';

export function parse(text: string): Statement;

declare class GrammarError extends Error {
  /** Null if an action refused the text. */
  readonly expected: readonly { readonly type: string; readonly text?: string }[] | null;
  readonly location: { readonly start: { readonly offset: number } };
}

export { GrammarError as SyntaxError };

import { didYouMean } from '@jpa-bridge/core/internal';
import { IllegalArgumentError, InvalidInputError } from '../errors.ts';
import type { Name } from './syntax.ts';

/** What is wrong at an offset in a query. A negative offset stands for something that is not in the text. */
export class Mistake extends Error {
  readonly at: number;

  constructor({ at }: { readonly at: number }, message: string) {
    super(message);
    this.at = at;
  }
}

/** The text is right, and the value of a parameter is not. */
export class BadValue extends Mistake {}

/** `problem` is a sentence about the name. */
export function misspelt(name: Name, candidates: readonly string[], problem: string): Mistake {
  return new Mistake(name, `${problem} ${didYouMean({ name: name.text, candidates }, '').trim()}`.trim());
}

const EXCERPT = 60;

/** Runs `work`, and gives a mistake its place in the text. */
export function locating<Result>(text: string, work: () => Result): Result {
  try {
    return work();
  } catch (error) {
    if (!(error instanceof Mistake)) throw error;
    const Refusal = error instanceof BadValue ? InvalidInputError : IllegalArgumentError;
    if (error.at < 0) throw new Refusal(error.message);
    const lines = text.slice(0, error.at).split('\n');
    const before = lines.at(-1) ?? '';
    const shown = before.slice(-EXCERPT).trimStart();
    const excerpt = shown + (text.slice(error.at, error.at + EXCERPT).split('\n')[0] ?? '');
    throw new Refusal(
      `${error.message} At line ${lines.length}, column ${before.length + 1} of the query:\n` +
        `  ${excerpt.replaceAll(/\p{Cc}/gu, ' ')}\n  ${' '.repeat(shown.length)}^`,
    );
  }
}

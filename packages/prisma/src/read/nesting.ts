import { type Diagnostic, INPUT_LIMITS, limitExceeded, locationAt } from '@jpa-bridge/core/internal';
import { type SchemaFile, TOKEN } from './outline.ts';

/** The refusal of a file whose brackets nest too deeply. Prisma's parser would run out of stack on it. */
export function passedNesting({ path, text }: SchemaFile): Diagnostic | undefined {
  let depth = 0;
  for (const { 0: token, index } of text.matchAll(TOKEN)) {
    if (token === ')' || token === ']' || token === '}') depth = Math.max(depth - 1, 0);
    else if ((token === '(' || token === '[' || token === '{') && ++depth > INPUT_LIMITS.nesting) {
      return limitExceeded(locationAt(text, index, path), `brackets nest at most ${INPUT_LIMITS.nesting} deep`);
    }
  }
  return undefined;
}

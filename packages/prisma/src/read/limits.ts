import { type Diagnostic, INPUT_LIMITS, limitExceeded, locationAt } from '@jpa-bridge/core/internal';
import { type SchemaFile, TOKEN } from './outline.ts';

/** Prisma's parser reads the file again for each error that it reports. */
const MAX_LINES = 50_000;

/** The refusal of a file that is too long, or on whose brackets Prisma's parser would run out of stack. */
export function passedLimit({ path, text }: SchemaFile): Diagnostic | undefined {
  const end = locationAt(text, text.length - 1, path);
  if (end.line > MAX_LINES) return limitExceeded(end, `it may have ${MAX_LINES.toLocaleString('en')} lines`);
  let depth = 0;
  for (const { 0: token, index } of text.matchAll(TOKEN)) {
    if (token === ')' || token === ']' || token === '}') depth = Math.max(depth - 1, 0);
    else if ((token === '(' || token === '[' || token === '{') && ++depth > INPUT_LIMITS.nesting) {
      return limitExceeded(locationAt(text, index, path), `brackets nest at most ${INPUT_LIMITS.nesting} deep`);
    }
  }
  return undefined;
}

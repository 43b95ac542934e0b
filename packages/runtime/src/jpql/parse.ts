import { didYouMean } from '@jpa-bridge/core/internal';
import { parse, SyntaxError as GrammarError } from './grammar.js';
import { Mistake } from './mistakes.ts';
import { type Statement, walk } from './syntax.ts';

export const MAX_LENGTH = 100_000;
export const MAX_DEPTH = 200;

/** Throws a `Mistake`. */
export function parseStatement(text: string): Statement {
  if (text.length > MAX_LENGTH)
    throw new Mistake({ at: MAX_LENGTH }, `A query may have ${MAX_LENGTH} characters. Pass long lists as parameters.`);
  const statement = parsed(text);
  walk(statement, ({ at = 0, ...part }, depth) => {
    if (depth > MAX_DEPTH) throw tooDeep(at);
    if (part.kind === 'literal' && part.text?.includes('\0')) throw new Mistake({ at }, 'A string cannot hold a NUL.');
  });
  return statement;
}

function parsed(text: string): Statement {
  try {
    return parse(text);
  } catch (error) {
    if (error instanceof RangeError) throw tooDeep(0);
    throw error instanceof GrammarError ? unexpected(text, error) : error;
  }
}

function tooDeep(at: number): Mistake {
  return new Mistake({ at }, `A query may nest ${MAX_DEPTH} levels deep.`);
}

function unexpected(text: string, { expected, location, message }: GrammarError): Mistake {
  if (expected === null) return new Mistake({ at: location.start.offset }, message);
  // A keyword that is only the start of a word fails inside that word.
  const at = location.start.offset - (/\w*$/.exec(text.slice(0, location.start.offset).slice(-100))?.[0].length ?? 0);
  const start = /\w/.test(text[location.start.offset] ?? '') ? at : location.start.offset;
  const found = /^(?:\w+|[^])/u.exec(text.slice(start))?.[0];
  if (found === "'" || found === '"') {
    if (!text.includes(found, start + 1)) return new Mistake({ at: start }, 'This string is not closed.');
  }
  if (/^\s*(?:insert|with)\b/i.test(text))
    return new Mistake({ at: 0 }, 'JPQL has select, update and delete. Use createNativeQuery for other statements.');
  if (found === '?') return new Mistake({ at: start }, 'A parameter needs a number or a name, as in ?1 or :name.');
  const candidates = expected.flatMap(({ text: word = '' }) => (/^[a-z]{2,}$/.test(word) ? [word] : []));
  // A misspelt keyword is often taken for an alias, so that the word after it fails.
  const previous = /(\w*)\s*$/.exec(text.slice(Math.max(0, start - 100), start))?.[1];
  const hint = [found, previous]
    .filter((name): name is string => name !== undefined && name.length > 2)
    .filter((name) => !candidates.includes(name.toLowerCase()))
    .map((name) => didYouMean({ name, candidates }, ''))
    .find((sentence) => sentence.startsWith('Did'));
  const problem = found === undefined ? 'The query ends too early.' : `${JSON.stringify(found)} cannot stand here.`;
  return new Mistake({ at: start }, hint ? `${problem} ${hint}` : problem);
}

import { printValue } from '@jpa-bridge/core/internal';
import { isWord, neighbour, type Token, tokenize } from '../query-text.ts';

const LINE_LENGTH = 80;
const INDENT = ' '.repeat(7);
const CLAUSES = ['from', 'where', 'group', 'having', 'order', 'set', 'union', 'limit', 'returning', 'values'];
const JOINS = ['left', 'right', 'full', 'inner', 'cross', 'join'];

/** A query as a string literal. Java's pieces made one long line of it, so it is broken at its clauses again. */
export function printText(text: string): string {
  const tokens = tokenize(text.trim());
  const hasLines = tokens.some(({ kind, text: space }) => kind === 'space' && space.includes('\n'));
  const isShort = !hasLines && text.trim().length <= LINE_LENGTH;
  let column = 0;
  const pieces = tokens.map((token, at) => {
    if (token.kind !== 'space' || token.text.trim() !== '') {
      column += token.text.length;
      return token.text;
    }
    if (hasLines) return token.text.replace(/[^\S\n]+\n/g, '\n').replaceAll('\n', `\n${INDENT}`);
    const indent = isShort ? undefined : indentAfter(tokens, at, column);
    column = indent ?? column + 1;
    return indent === undefined ? ' ' : `\n${INDENT}${' '.repeat(indent)}`;
  });
  const joined = pieces.join('');
  // A template would turn a carriage return into a line feed.
  if (!joined.includes('\n') || joined.includes('\r')) return printValue(joined);
  return `\`${joined.replace(/[\\`]|\$(?=\{)/g, '\\$&')}\``;
}

/** The indentation of a new line in place of this space, if one is due. */
function indentAfter(tokens: readonly Token[], at: number, column: number): number | undefined {
  const [before, next] = [tokens[neighbour(tokens, at, -1)], tokens[at + 1]];
  if (next?.depth === 0) {
    const continues = isWord(before, ...JOINS, 'outer', 'delete', 'distinct') || tokens[at + 2]?.text === '(';
    if (isWord(next, ...CLAUSES, ...JOINS) && !continues) return 0;
    const isRange = isWord(
      tokens.slice(0, at).findLast((token) => isWord(token, 'between', 'and')),
      'between',
    );
    if (isWord(next, 'and', 'or') && !isRange) return 2;
  }
  const isGoodPlace = before?.text === ',' || isWord(next, 'and', 'or', 'when', 'else', 'on', ...CLAUSES);
  return column > (isGoodPlace ? LINE_LENGTH - 25 : LINE_LENGTH + 5) ? 4 : undefined;
}

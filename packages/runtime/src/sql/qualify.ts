import { type Dialect, is, quoteIdentifier, type Token, tokenize } from '@jpa-bridge/core/internal';

/** Puts a table's alias before its columns in the application's own SQL, which was written for that table alone. */
export function qualify(sql: string, alias: string, dialect: Dialect, columns: readonly string[]): string {
  const known = new Set(columns.map((name) => name.toLowerCase()));
  const tokens = tokenize(sql, dialect);
  const isColumn = ({ kind, value }: Token, at: number): boolean => {
    const [before, after] = [tokens[at - 1], tokens[at + 1]];
    if ((kind !== 'word' && kind !== 'identifier') || !known.has(value.toLowerCase())) return false;
    // A table, a function, a type or a field of EXTRACT may have a column's name.
    const isField = is(tokens[at - 2], 'extract') && is(after, 'from');
    const isTable =
      is(before, 'join') || (is(before, 'from') && !is(tokens[at - 4], 'extract') && !is(tokens[at - 2], 'distinct'));
    return !isField && !isTable && !is(before, '.', '::', 'as') && !is(after, '.', '(') && after?.kind !== 'string';
  };
  let end = 0;
  const parts = tokens.map((token, at) => {
    // The space is kept, since a line break may end a comment.
    const space = sql.slice(end, sql.indexOf(token.text, end));
    end += space.length + token.text.length;
    return `${space}${isColumn(token, at) ? `${quoteIdentifier(alias, dialect)}.` : ''}${token.text}`;
  });
  return parts.join('') + sql.slice(end);
}

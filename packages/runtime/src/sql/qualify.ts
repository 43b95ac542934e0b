import { type Dialect, sqlDialect } from '@jpa-bridge/core/internal';

/** Words that may stand where a column could, and that a database does not reserve. */
const WORDS = new Set(
  'true false null unknown escape between exists interval at time zone date timestamp year month day hour minute second precision'.split(
    ' ',
  ),
);

/**
 * Puts a table's alias before the columns in the application's own SQL, which was written for that table alone. Without
 * `columns`, every name that is no keyword, function, table or alias counts as one, as in Hibernate.
 */
export function qualify(sql: string, alias: string, dialect: Dialect, columns?: readonly string[]): string {
  const { quoting, names } = sqlDialect(dialect);
  const token = new RegExp(
    `(?:${quoting.stringPattern.source})|\\d[\\w.]*|("(?:[^"]|"")*"|\`[^\`]*\`)|([\\p{L}_][\\p{L}\\d_$]*)|::|\\S`,
    'giu',
  );
  const known = columns && new Set(columns.map((name) => name.toLowerCase()));
  const tokens = [...sql.matchAll(token)];
  const isKeyword = (word: string): boolean =>
    WORDS.has(word) || names.reserved.has(word) || names.reserved.has(word.toUpperCase());
  let result = '';
  let end = 0;
  let follows = '';
  for (const [at, { 0: text, 1: quoted, 2: bare, index }] of tokens.entries()) {
    const [before = '', after = ''] = [tokens[at - 1]?.[0].toLowerCase(), tokens[at + 1]?.[0]];
    const name = (quoted?.slice(1, -1) ?? bare)?.toLowerCase();
    const isWord = bare !== undefined && isKeyword(bare.toLowerCase());
    // What comes straight after another name is an alias.
    const namesNoColumn = /^(\.|::|as|from|join|collate)$/.test(before) || follows === 'name' || /^[.(']/.test(after);
    const isColumn = name !== undefined && !namesNoColumn && (known ? known.has(name) : !isWord);
    result += sql.slice(end, index) + (isColumn ? `${quoting.identifier(alias)}.` : '') + text;
    end = index + text.length;
    follows = name !== undefined && !isWord ? 'name' : '';
  }
  return result + sql.slice(end);
}

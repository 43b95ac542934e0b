// Reads just enough of the application's SQL to find its parameters and its last clauses.
import { type Dialect, type LockStrength, sqlDialect } from '@jpa-bridge/core/internal';
import { IllegalArgumentError } from '../errors.ts';

export interface Token {
  /** The white space and comments before it. */
  readonly gap: string;
  readonly text: string;
  /** In lower case, for a word that may be a keyword or a function. */
  readonly word?: string;
  readonly parameter?: string | number;
  /** How many parentheses are open around it. */
  readonly depth: number;
  /** The word before the innermost of them. */
  readonly within?: string;
}

export interface SqlText {
  /** All but the locking clause. */
  readonly body: readonly Token[];
  /** `FOR UPDATE` and what follows it. */
  readonly tail: readonly Token[];
  readonly lock: LockStrength | undefined;
  readonly parameters: ReadonlySet<string | number>;
  /** Whether it only reads, so that clauses can be added to it and it can be run again. */
  readonly isSelect: boolean;
  readonly hasOrder: boolean;
  readonly hasLimit: boolean;
}

/** As JDBC drivers and Hibernate take them. */
const ESCAPES: Readonly<Record<string, string>> = { '??': '?', '\\?': '?', '\\:': ':' };
const NAME = String.raw`[\p{L}_][\p{L}\p{N}_$]*`;

export function parseSql(sql: string, dialect: Dialect): SqlText {
  const tokens = tokenize(sql, dialect);
  const topAt = (first: RegExp, second?: RegExp): number =>
    tokens.findIndex(
      ({ word, depth }, at) =>
        depth === 0 && first.test(word ?? '') && (second?.test(tokens[at + 1]?.word ?? '') ?? true),
    );
  const tailAt = topAt(/^(?:for|lock)$/, /^(?:update|share|no|key|in)$/);
  const [body, tail] = tailAt < 0 ? [tokens, []] : [tokens.slice(0, tailAt), tokens.slice(tailAt)];
  const writes = tokens.some(
    ({ word = '' }, at) => /^(?:update|delete|into)$/.test(word) && !/^(?:for|key)$/.test(tokens[at - 1]?.word ?? ''),
  );
  return {
    body,
    tail,
    lock: tailAt < 0 ? undefined : tail.some(({ word }) => word === 'update') ? 'update' : 'read',
    parameters: new Set(tokens.flatMap(({ parameter }) => parameter ?? [])),
    isSelect: /^(?:select|with|\()$/i.test(tokens[0]?.text ?? '') && !writes,
    hasOrder: topAt(/^order$/, /^by$/) >= 0,
    hasLimit: topAt(/^(?:limit|offset|fetch)$/) >= 0,
  };
}

const patterns = new Map<Dialect, { readonly gap: RegExp; readonly token: RegExp }>();

function patternsOf(dialect: Dialect): { readonly gap: RegExp; readonly token: RegExp } {
  const { quoting, statements } = sqlDialect(dialect);
  const { quoted, lineComment } = statements.native;
  const known = patterns.get(dialect) ?? {
    gap: new RegExp(String.raw`\s+|${lineComment.source}`, 'y'),
    token: new RegExp(
      String.raw`${quoting.stringPattern.source}|${quoted.source}|(?<word>${NAME})|::+|\?\?|\\[?:]|\{h-schema\}` +
        String.raw`|:(?<name>${NAME})|\?(?<position>\d*)|\d\w*|.`,
      'isuy',
    ),
  };
  patterns.set(dialect, known);
  return known;
}

function tokenize(sql: string, dialect: Dialect): Token[] {
  const pattern = patternsOf(dialect).token;
  const tokens: Token[] = [];
  const open: (string | undefined)[] = [];
  const styles = new Set<string>();
  let [anonymous, hasEnded] = [0, false];
  for (let from = 0, at = endOfGap(sql, 0, dialect); at < sql.length; at = endOfGap(sql, from, dialect)) {
    pattern.lastIndex = at;
    const { 0: text, groups: { word, name, position } = {} } = pattern.exec(sql) as RegExpExecArray;
    const gap = sql.slice(from, at);
    from = at + text.length;
    if (text === ';') {
      hasEnded = true;
      continue;
    }
    if (hasEnded) throw refusal(sql, at, 'A native query is one statement, but a second starts');
    if (/^['"`]$/.test(text)) throw refusal(sql, at, 'There is no end to the quotes that start');
    if (position !== undefined || name !== undefined) styles.add(position === '' ? '?' : 'named');
    if (styles.size > 1)
      throw refusal(sql, at, 'A plain ? cannot be mixed with ?1 or :name, and an operator is written ??. They meet');
    if (text === ')') open.pop();
    const previous = tokens.at(-1);
    tokens.push({
      gap,
      text: ESCAPES[text.length === 2 ? text : ''] ?? text,
      word: previous?.text === '.' ? undefined : word?.toLowerCase(),
      parameter: name ?? (position === undefined ? undefined : position === '' ? ++anonymous : Number(position)),
      depth: open.length,
      within: open.at(-1),
    });
    if (text === '(') open.push(previous?.word);
  }
  if (tokens.length === 0) throw new IllegalArgumentError('The native query is empty.');
  return tokens;
}

function endOfGap(sql: string, start: number, dialect: Dialect): number {
  const { gap } = patternsOf(dialect);
  for (let at = start; ;) {
    gap.lastIndex = at;
    if (gap.test(sql)) at = gap.lastIndex;
    else if (sql.startsWith('/*', at)) at = endOfComment(sql, at, sqlDialect(dialect).statements.native.nestsComments);
    else return at;
  }
}

function endOfComment(sql: string, start: number, nests: boolean): number {
  const marks = nests ? /\/\*|\*\//g : /\*\//g;
  marks.lastIndex = start + 2;
  for (let depth = 1; depth > 0;) {
    const mark = marks.exec(sql);
    if (mark === null) throw refusal(sql, start, 'There is no end to the comment that starts');
    depth += mark[0] === '/*' ? 1 : -1;
  }
  return marks.lastIndex;
}

function refusal(sql: string, at: number, problem: string): IllegalArgumentError {
  const lines = sql.slice(0, at).split('\n');
  return new IllegalArgumentError(`${problem} at line ${lines.length}, column ${(lines.at(-1)?.length ?? 0) + 1}.`);
}

// Just enough of JPQL and SQL to edit a query's text without touching its strings and comments.

export interface Token {
  readonly kind: 'space' | 'quoted' | 'expression' | 'parameter' | 'word' | 'symbol';
  readonly text: string;
  /** How many parentheses are open around it. */
  readonly depth: number;
}

const NAME = String.raw`[\p{L}_$][\p{L}\p{N}_$]*`;
const KINDS = {
  space: String.raw`\s+|--[^\n]*|/\*[^]*?\*/`,
  quoted: String.raw`'(?:[^']|'')*'|"[^"]*"|\x60[^\x60]*\x60`,
  expression: String.raw`[:?]?[#$]\{(?:[^{}']|'[^']*'|\{[^{}]*\})*\}`,
  // Two colons are a cast, and Hibernate takes a colon or a question mark after a backslash literally.
  parameter: String.raw`(?<![:\\]):${NAME}|(?<!\\)\?\d*(?![|&])`,
  word: String.raw`${NAME}(?:\.${NAME})*`,
  symbol: String.raw`<>|[<>!]=|\d[\w.]*|[^]`,
} as const;
const KIND_NAMES = Object.keys(KINDS) as Token['kind'][];
const TOKEN = new RegExp(
  Object.values(KINDS)
    .map((pattern) => `(${pattern})`)
    .join('|'),
  'gu',
);

/** The tokens' texts, joined, are the whole text again. */
export function tokenize(text: string): Token[] {
  let depth = 0;
  return [...text.matchAll(TOKEN)].map(([token, ...groups]) => {
    if (token === ')') depth--;
    const kind = KIND_NAMES[groups.findIndex((group) => group !== undefined)] ?? 'symbol';
    return { kind, text: token, depth: token === '(' ? depth++ : depth };
  });
}

export function textOf(tokens: readonly Token[]): string {
  return tokens.map(({ text }) => text).join('');
}

export function isWord(token: Token | undefined, ...words: readonly string[]): boolean {
  return token?.kind === 'word' && words.includes(token.text.toLowerCase());
}

/** The position of the nearest token in that direction which is no space, or one outside the list. */
export function neighbour(tokens: readonly Token[], at: number, step: 1 | -1): number {
  let next = at + step;
  while (tokens[next]?.kind === 'space') next += step;
  return next;
}

/** The position of the first of these keywords that stands in no parentheses, or else the end. */
export function clauseAt(tokens: readonly Token[], keywords: readonly string[], from = 0): number {
  const at = tokens.findIndex((token, each) => each >= from && token.depth === 0 && isWord(token, ...keywords));
  return at < 0 ? tokens.length : at;
}

/** Spring's rule for derived queries: a comparison with a null argument asks whether the attribute is null. */
export function withNullTests(jpql: string, nulls: ReadonlySet<string>): { text: string; unused: Set<string> } {
  const tokens = tokenize(jpql);
  const unused = new Set<string>();
  for (let at = tokens.length - 1; at >= 0; at--) {
    const token = tokens[at];
    if (token?.kind !== 'parameter' || !nulls.has(token.text.slice(1))) continue;
    const isWrapped = isWord(tokens[at - 2], 'upper', 'lower') && tokens[at + 1]?.text === ')';
    const start = neighbour(tokens, isWrapped ? at - 2 : at, -1);
    const operator = tokens[start]?.text;
    if (operator !== '=' && operator !== '<>') continue;
    const test = { ...token, kind: 'word' as const, text: operator === '=' ? ' is null' : ' is not null' };
    tokens.splice(start, at - start + (isWrapped ? 2 : 1), test);
    unused.add(token.text.slice(1));
    at = start;
  }
  for (const { kind, text } of tokens) if (kind === 'parameter') unused.delete(text.slice(1));
  return { text: textOf(tokens), unused };
}

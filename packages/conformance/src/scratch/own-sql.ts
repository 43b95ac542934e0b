// The SQL that a model brings along, in defaults, formulas, restrictions and deletes, is the one place where a run could name something of the user's.
import { type Dialect, is, quoteLiteral, sqlDialect, type Token, tokenize } from '@jpa-bridge/core/internal';

/** The model's SQL names something that lies outside the scratch schema. */
export class ReachesOutside extends Error {
  constructor(sql: string, name: string) {
    super(`\`${sql}\` uses ${name}, which is no part of the model`);
  }
}

/** Gives the SQL for the scratch copy of the model's table or sequence with these name parts, if it has one. */
export type CopyOf = (name: readonly string[]) => string | undefined;

const SEQUENCE_FUNCTIONS = ['nextval', 'currval', 'setval', 'lastval'];
const AFTER_FROM_LIST = ['where', 'group', 'having', 'order', 'limit', 'fetch', 'offset', 'union', 'window', 'set'];
const JOIN_WORDS = ['join', 'left', 'right', 'full', 'inner', 'cross', 'natural', 'on', 'using'];

/** Points the tables and sequences in the text at their copies. Throws `ReachesOutside` for one that has none. */
export function redirect(sql: string, dialect: Dialect, copyOf: CopyOf): string {
  const tokens = tokenize(sql, dialect);
  const tables = tablePositions(tokens);
  let result = '';
  for (let at = 0, token = tokens[0]; token; token = tokens[at]) {
    if (is(token, ';')) throw new ReachesOutside(sql, 'a second statement');
    const isArgument = is(tokens[at - 1], '(') && is(tokens[at - 2], ...SEQUENCE_FUNCTIONS);
    const isSequence = isArgument || (is(tokens[at - 1], 'for') && is(tokens[at - 2], 'value'));
    const isQuoted = isSequence && token.kind === 'string';
    const name = isQuoted ? nameAt(tokenize(token.value, dialect), 0) : nameAt(tokens, at);
    const end = isQuoted || name.length === 0 ? at + 1 : at + 2 * name.length - 1;
    const isCall = is(tokens[end], '(');
    const isObject = isSequence || (tables.has(at) && name.length > 0 && !isCall);
    const copy = isObject ? copyOf(name) : undefined;
    // On MySQL and MariaDB a bare name stays in the scratch database. On PostgreSQL it would be found among the user's tables.
    const isOutside =
      sqlDialect(dialect).names.qualifier === 'database' ? (isObject || isCall) && name.length > 1 : isObject;
    if (isOutside && copy === undefined) throw new ReachesOutside(sql, name.join('.') || 'a computed sequence');

    const written = tokens.slice(at, end).map(({ text }) => text);
    result += token.spaced ? ' ' : '';
    if (copy === undefined) result += written.join('');
    else if (isSequence) result += isQuoted ? quoteLiteral(copy, dialect) : copy;
    // MariaDB takes no alias in a DELETE.
    else result += isAlias(tokens[end]) || is(tokens[at - 2], 'delete') ? copy : `${copy} ${written.at(-1)}`;
    at = end;
  }
  return result;
}

/** The same for the statement of an `@SQLDelete`. Any but an UPDATE or a DELETE may write where it likes. */
export function redirectStatement(sql: string, dialect: Dialect, copyOf: CopyOf): string {
  const [verb] = tokenize(sql, dialect);
  if (!is(verb, 'update', 'delete')) throw new ReachesOutside(sql, `a statement that starts with ${verb?.text}`);
  return redirect(sql.replaceAll('{h-schema}', ''), dialect, copyOf);
}

/** The unqualified names of all that the text calls. */
export function functionsIn(sql: string, dialect: Dialect): string[] {
  const tokens = tokenize(sql, dialect);
  return tokens.flatMap((token, at) => (isName(token) && is(tokens[at + 1], '(') ? token.value : []));
}

/** Where the FROM lists of subqueries expect a table. The `FROM` in `extract(year FROM born)` starts no such list. */
function tablePositions(tokens: readonly Token[]): Set<number> {
  const positions = new Set<number>();
  const clauses: ('expression' | 'select' | 'from')[] = ['expression'];
  for (const [at, token] of tokens.entries()) {
    const clause = clauses.pop() ?? 'expression';
    if (is(token, ')')) continue;
    const opensList = clause === 'select' && is(token, 'from') && !is(tokens[at - 1], 'distinct');
    const opensUpdate = at === 0 && is(token, 'update');
    const isUsing = clause === 'from' && is(token, 'using') && !is(tokens[at + 1], '(');
    const isQuery =
      is(token, 'select') || (at === 0 && is(token, 'delete')) || (clause === 'from' && is(token, ...AFTER_FROM_LIST));
    clauses.push(opensList || opensUpdate ? 'from' : isQuery ? 'select' : clause);
    const opensJoin = is(token, '(') && positions.has(at) && !is(tokens[at + 1], 'select');
    if (is(token, '(')) clauses.push(opensJoin ? 'from' : 'expression');
    if (
      opensList ||
      opensJoin ||
      opensUpdate ||
      isUsing ||
      is(token, 'table') ||
      (clause === 'from' && is(token, ',', 'join'))
    )
      positions.add(at + 1);
  }
  return positions;
}

function nameAt(tokens: readonly Token[], at: number): string[] {
  const token = tokens[at];
  if (!token || !isName(token)) return [];
  return [token.value, ...(is(tokens[at + 1], '.') ? nameAt(tokens, at + 2) : [])];
}

function isName({ kind }: Token): boolean {
  return kind === 'word' || kind === 'identifier';
}

function isAlias(token: Token | undefined): boolean {
  return token !== undefined && isName(token) && !is(token, ...AFTER_FROM_LIST, ...JOIN_WORDS);
}

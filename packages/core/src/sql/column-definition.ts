import type { Dialect, SqlType } from '../model/index.ts';
import { normalizeDefault } from './defaults.ts';
import { parseTypePrefix } from './parse-type.ts';
import { closingBracket, is, sourceText, type Token, tokenize } from './tokens.ts';

/** What the text of a `columnDefinition` says. An absent property was not stated. */
export interface ColumnDefinition {
  /** Absent when the text does not start with a type, as in `0`, `default 5` or a blank. */
  readonly type?: SqlType;
  /** The type is an `other` that the dialect lacks: one the user made, or another database's (`clob`, `number`). */
  readonly unknownType?: true;
  readonly nullable?: boolean;
  /** Normalized. */
  readonly default?: string;
  readonly autoIncrement?: true;
  readonly unique?: true;
  /** The clauses that none of the above holds, as written: `CHECK (…)`, `ON UPDATE …`, `COMMENT '…'`. */
  readonly rest?: string;
}

const CLAUSE_WORDS = [
  ...['not', 'null', 'default', 'auto_increment', 'generated', 'unique', 'primary', 'check', 'references'],
  ...['constraint', 'comment', 'collate', 'on', 'as'],
];

export function parseColumnDefinition(text: string, dialect: Dialect): ColumnDefinition {
  const tokens = tokenize(text, dialect);
  const prefix = is(tokens[0], ...CLAUSE_WORDS) ? undefined : parseTypePrefix(tokens, 0, dialect);
  let definition: ColumnDefinition = {
    ...(prefix && { type: prefix.type }),
    ...(prefix?.known === false && { unknownType: true }),
    ...(prefix?.serial && { autoIncrement: true, nullable: false }),
  };
  for (const clause of splitClauses(tokens.slice(prefix?.end ?? 0))) {
    const rest = [definition.rest, sourceText(clause)].filter(Boolean).join(' ');
    definition = { ...definition, ...(readClause(clause, dialect, prefix?.type) ?? { rest }) };
  }
  return definition;
}

function splitClauses(tokens: readonly Token[]): Token[][] {
  const clauses: Token[][] = [];
  for (let position = 0; position < tokens.length;) {
    const clause = clauses.at(-1);
    const token = tokens[position];
    const end = is(token, '(') ? Math.max(closingBracket(tokens, position), position) + 1 : position + 1;
    if (clause && (!is(token, ...CLAUSE_WORDS) || continues(clause, token)))
      clause.push(...tokens.slice(position, end));
    else clauses.push(tokens.slice(position, end));
    position = end;
  }
  return clauses;
}

/** Whether a word that could open a clause belongs to this one: `NOT NULL`, `DEFAULT NULL`, `BY DEFAULT AS`. */
function continues(clause: readonly Token[], token: Token | undefined): boolean {
  if (is(token, 'as')) return is(clause[0], 'generated');
  return is(clause.at(-1), 'not', 'by', 'set') || (clause.length === 1 && is(clause[0], 'default'));
}

function readClause(clause: readonly Token[], dialect: Dialect, type?: SqlType): ColumnDefinition | undefined {
  if (is(clause[0], 'default')) {
    const value = normalizeDefault(sourceText(clause.slice(1)), dialect, type);
    return value === undefined ? {} : { default: value };
  }
  const words = sourceText(clause).toLowerCase();
  if (words === 'null') return { nullable: true };
  if (words === 'not null' || words === 'primary key') return { nullable: false };
  if (words === 'unique' || words === 'unique key') return { unique: true };
  const identity = /^(auto_increment$|generated (always|by default) as identity\b)/.test(words);
  return identity ? { autoIncrement: true, nullable: false } : undefined;
}

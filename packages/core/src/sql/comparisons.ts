import type { Dialect, Literal, ValueType } from '../model/index.ts';
import { is, type Token, tokenize } from './tokens.ts';

/** A column is, or is not, a constant or null. */
export interface Comparison {
  /** In lower case. */
  readonly column: string;
  readonly isNegated: boolean;
  /** Absent for null. */
  readonly constant?: Token;
}

/** Reads a condition that only compares columns with constants, each column once, joined by AND. */
export function comparisonsIn(sql: string, dialect: Dialect): Comparison[] | undefined {
  const terms: Token[][] = [[]];
  for (const token of tokenize(sql, dialect)) {
    if (is(token, 'and')) terms.push([]);
    else terms.at(-1)?.push(token);
  }
  const comparisons = terms.flatMap((term) => comparisonOf(term) ?? []);
  return new Set(comparisons.map(({ column }) => column)).size === terms.length ? comparisons : undefined;
}

function comparisonOf([name, ...rest]: readonly Token[]): Comparison | undefined {
  const last = rest.pop();
  if ((name?.kind !== 'word' && name?.kind !== 'identifier') || last === undefined) return undefined;
  const column = name.value.toLowerCase();
  const operator = rest.map(({ text }) => text.toLowerCase()).join('');
  if (is(last, 'null'))
    return ['is', 'isnot'].includes(operator) ? { column, isNegated: operator !== 'is' } : undefined;
  return ['=', '<>', '!='].includes(operator) ? { column, isNegated: operator !== '=', constant: last } : undefined;
}

/** The value of that type which a constant in SQL stands for, where that is certain. */
export function constantOf(type: ValueType, token: Token): Literal | undefined {
  const isWhole = token.kind === 'number' && /^\d{1,9}$/.test(token.value);
  const text = token.kind === 'string' ? token.value : undefined;
  switch (type.kind) {
    case 'boolean':
      if (type.texts) return text !== undefined && type.texts.includes(text) ? text === type.texts[0] : undefined;
      if (is(token, 'true', 'false')) return token.value === 'true';
      return isWhole && Number(token.value) < 2 ? token.value === '1' : undefined;
    case 'byte':
    case 'short':
    case 'int':
    case 'long':
      return isWhole ? Number(token.value) : undefined;
    case 'char':
    case 'string':
      return text;
    case 'enum':
      return type.storage === 'string' ? text : undefined;
    default:
      return undefined;
  }
}

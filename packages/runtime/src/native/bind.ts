import { parameterLabel } from '../base-query.ts';
import {
  type NativeDialect,
  type NativeParameterType,
  quoteIdentifier,
  shiftDate,
  zonesOf,
} from '@jpa-bridge/core/internal';
import { InvalidInputError } from '../errors.ts';
import type { NativeStatement } from '../port.ts';
import type { PersistenceContext } from '../state/persistence-context.ts';
import type { Token } from './sql-text.ts';

export type NativeArguments = ReadonlyMap<string | number, unknown>;

/** Joins the application's tokens and our own SQL into a statement, with a placeholder for each value. */
export function bind(
  context: PersistenceContext,
  parts: readonly (string | readonly Token[])[],
  values: NativeArguments,
): NativeStatement {
  const binder = new Binder(context, values);
  for (const part of parts) {
    if (typeof part === 'string') binder.write(part);
    else binder.tokens(part);
  }
  const { pieces, parameters } = binder;
  const style = context.unit.adapter.parameters;
  const escaped = parameters.length > 0 ? pieces.map((piece) => style.escapeText?.(piece) ?? piece) : pieces;
  const sql = escaped.map((piece, at) => (at === 0 ? '' : style.placeholder(at)) + piece).join('');
  return { sql, pieces, parameters };
}

class Binder {
  readonly pieces = [''];
  readonly parameters: unknown[] = [];
  readonly #context: PersistenceContext;
  readonly #dialect: NativeDialect;
  readonly #values: NativeArguments;

  constructor(context: PersistenceContext, values: NativeArguments) {
    this.#context = context;
    this.#dialect = context.connection.dialect.native;
    this.#values = values;
  }

  write(sql: string): void {
    this.pieces[this.pieces.length - 1] += sql;
  }

  tokens(tokens: readonly Token[]): void {
    for (let at = 0; at < tokens.length; at++) {
      const token = tokens[at] as Token;
      this.write(token.gap);
      const emptyUntil = this.#endOfEmptyList(tokens, at);
      if (emptyUntil !== undefined) {
        this.write(` ${this.#dialect.emptyList[token.word === 'not' ? 'notIn' : 'in']}`);
        at = emptyUntil;
      } else if (token.parameter !== undefined) {
        this.#parameter(token, tokens[at - 1], tokens[at + 1]);
        // MariaDB names each such column of a prepared statement `?`, and then refuses the repeated name.
        if (!this.#dialect.repeatsColumnNames && isItemOfSubquery(tokens, at)) this.write(` AS parameter_${at}`);
      } else this.write(token.text === '{h-schema}' ? this.#schemaPrefix() : token.text);
    }
  }

  /** Where `[NOT] IN :list` or `[NOT] IN (:list)` ends, if that starts here and the list is empty. */
  #endOfEmptyList(tokens: readonly Token[], start: number): number | undefined {
    const at = tokens[start]?.word === 'not' ? start + 1 : start;
    if (tokens[at]?.word !== 'in') return undefined;
    const isEnclosed = tokens[at + 1]?.text === '(' && tokens[at + 3]?.text === ')';
    const name = tokens[at + (isEnclosed ? 2 : 1)]?.parameter;
    const isEmpty = name !== undefined && listOf(this.#values.get(name))?.length === 0;
    return isEmpty ? at + (isEnclosed ? 3 : 1) : undefined;
  }

  #parameter({ parameter = '', within = '' }: Token, previous: Token | undefined, next: Token | undefined): void {
    const value = this.#values.get(parameter);
    const list = listOf(value);
    if (list && this.#dialect.arrayFunctions?.test(within)) return this.#bound(this.#arrayOf(list, parameter));
    const isTested = next?.word === 'is';
    // Whether a list is null does not depend on its items.
    const items = list && isTested ? [''] : (list ?? [value]);
    const needsParentheses = previous?.word === 'in' && within !== 'position';
    this.write(needsParentheses ? ' (' : ' ');
    for (const [at, item] of (items.length > 0 ? items : [null]).entries()) {
      if (at > 0) this.write(', ');
      this.#scalar(item, parameter, isTested || this.#dialect.untyped?.functions.test(within) === true);
    }
    if (needsParentheses) this.write(')');
  }

  #scalar(given: unknown, name: string | number, isUntyped: boolean): void {
    // As a parameter, a null would need a type that nothing tells.
    if (given === null) return this.write('NULL');
    const [type, value] = this.#converted(given, name);
    const cast = this.#dialect.casts[type] ?? (isUntyped ? this.#dialect.untyped?.cast : undefined);
    if (cast === undefined) return this.#bound(value);
    this.write('CAST(');
    this.#bound(type === 'bytes' ? value : String(value));
    this.write(` AS ${cast})`);
  }

  #bound(value: unknown): void {
    this.parameters.push(value);
    this.pieces.push('');
  }

  #converted(value: unknown, name: string | number): [NativeParameterType, string | number | Buffer] {
    if (typeof value === 'string' && !value.includes('\0')) return ['text', value];
    if (typeof value === 'boolean') return ['boolean', Number(value)];
    if (typeof value === 'bigint' || Number.isSafeInteger(value)) {
      const whole = BigInt(value as bigint);
      if (BigInt.asIntN(32, whole) === whole) return ['int', Number(whole)];
      return [BigInt.asIntN(64, whole) === whole ? 'long' : 'decimal', String(whole)];
    }
    if (typeof value === 'number' && Number.isFinite(value)) return ['decimal', value];
    if (value instanceof Date && !Number.isNaN(value.getTime())) return ['text', this.#clockOf(value)];
    if (value instanceof Uint8Array) return ['bytes', Buffer.from(value)];
    if (isDecimal(value)) return ['decimal', value.toFixed()];
    const what = typeof value === 'string' ? 'text with a NUL character' : describeValue(value);
    throw new InvalidInputError(
      `${parameterLabel(name)} cannot be ${what}. A native query takes a value as its column holds it, such as an entity's id.`,
    );
  }

  /** The clock of the zone in which the model stores timestamps, with its offset for a column that has a zone. */
  #clockOf(moment: Date): string {
    const clock = shiftDate(moment, 'UTC', zonesOf(this.#context.unit.mapping.model.settings).stored);
    const text = clock.toISOString().slice(0, -1).replace('T', ' ');
    if (!this.#dialect.takesOffsets) return text;
    const offset = clock.getTime() - moment.getTime();
    return `${text}${offset < 0 ? '-' : '+'}${new Date(Math.abs(offset)).toISOString().slice(11, 19)}`;
  }

  #arrayOf(items: readonly unknown[], name: string | number): string {
    const texts = items.map((item) => {
      if (item === null) return 'NULL';
      const [, value] = this.#converted(item, name);
      const text = typeof value === 'object' ? `\\x${value.toString('hex')}` : String(value);
      return `"${text.replace(/["\\]/g, '\\$&')}"`;
    });
    return `{${texts.join(',')}}`;
  }

  #schemaPrefix(): string {
    const schema = this.#context.connection.session.defaultSchema();
    return schema === undefined ? '' : `${quoteIdentifier(schema, this.#context.unit.mapping.model.settings.dialect)}.`;
  }
}

/** Whether the token is all of an item in the select list of a subquery. */
function isItemOfSubquery(tokens: readonly Token[], at: number): boolean {
  const [previous, depth, next] = [tokens[at - 1], tokens[at]?.depth ?? 0, tokens[at + 1]];
  if (depth === 0 || !/^(?:,|select|distinct)$/i.test(previous?.text ?? '')) return false;
  if (!/^(?:[,)]|from|where|union)$/i.test(next?.text ?? '')) return false;
  for (let before = at - 1; (tokens[before]?.depth ?? 0) >= depth; before--) {
    const { word = '', depth: own } = tokens[before] as Token;
    if (own === depth && /^(?:select|from|by|limit)$/.test(word)) return word === 'select';
  }
  return false;
}

function listOf(value: unknown): readonly unknown[] | undefined {
  return Array.isArray(value) ? value : value instanceof Set ? [...value] : undefined;
}

/** Prisma's `Decimal`, and its likes. */
function isDecimal(value: unknown): value is { toFixed(): string } {
  return typeof value === 'object' && value !== null && typeof (value as { toFixed?: unknown }).toFixed === 'function';
}

function describeValue(value: unknown): string {
  if (value instanceof Date) return 'an invalid date';
  return typeof value === 'number' || value === undefined ? String(value) : `this ${typeof value}`;
}

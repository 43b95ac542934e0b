import type { Literal, SimpleValueKind, ValueType } from '../model/index.ts';
import { printValue } from './literal.ts';

export interface ScriptTypeOptions {
  /** What holds a Java `long`. */
  readonly long: 'bigint' | 'number' | 'string';
  /** The TypeScript name of one of the model's enums. */
  readonly enumName: (name: string) => string;
}

/**
 * A `Date` is an instant. Dates and times without a zone are ISO 8601 text (`2024-03-31T02:30:00.123456`), which no
 * time zone can shift. Decimals are text too, and so keep every digit; a duration is whatever its column holds, as text.
 */
const SCRIPT_TYPES: Readonly<Record<Exclude<SimpleValueKind, 'long' | 'bigInteger'>, string>> = {
  boolean: 'boolean',
  byte: 'number',
  short: 'number',
  int: 'number',
  float: 'number',
  double: 'number',
  bigDecimal: 'string',
  char: 'string',
  string: 'string',
  bytes: 'Buffer',
  uuid: 'string',
  json: 'unknown',
  localDate: 'string',
  localTime: 'string',
  localDateTime: 'string',
  offsetTime: 'string',
  instant: 'Date',
  duration: 'string',
  year: 'number',
};

/** An enum's values are its constants' names, however the column stores them. */
export function scriptType(type: ValueType, options: ScriptTypeOptions): string {
  switch (type.kind) {
    case 'enum':
      return options.enumName(type.name);
    case 'array':
      return `${scriptType(type.element, options)}[]`;
    case 'long':
      return options.long;
    case 'bigInteger':
      return options.long === 'string' ? 'string' : 'bigint';
    default:
      return SCRIPT_TYPES[type.kind];
  }
}

/** An attribute's initial value as an expression of its type, or undefined for a type that has no such literal. */
export function initialValue(initial: Literal, type: ValueType, options: ScriptTypeOptions): string | undefined {
  switch (type.kind === 'enum' ? 'string' : scriptType(type, options)) {
    case 'bigint':
      return /^-?\d+$/.test(String(initial)) ? printValue(BigInt(initial)) : undefined;
    case 'number':
      return Number.isFinite(Number(initial)) ? printValue(Number(initial)) : undefined;
    case 'string':
      return printValue(String(initial));
    case 'boolean':
      return typeof initial === 'boolean' ? printValue(initial) : undefined;
    default:
      return undefined;
  }
}

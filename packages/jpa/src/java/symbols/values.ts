// Java's constant values and the operators on them (Java Language Specification, 15.29).
import type { PrimitiveName } from '@jpa-bridge/core/internal';
import { LIMITS } from '../limits.ts';

type Whole = { readonly kind: 'char' | 'int' | 'long'; readonly value: bigint };
type Numeric = Whole | { readonly kind: 'float' | 'double'; readonly value: number };

export type Constant =
  | Numeric
  | { readonly kind: 'boolean'; readonly value: boolean }
  /** An enum constant's value is its name; a `BigDecimal`'s or `BigInteger`'s is its digits. */
  | { readonly kind: 'string' | 'enum' | 'decimal'; readonly value: string }
  | { readonly kind: 'null'; readonly value: null };

export interface Unknown {
  readonly kind: 'unknown';
  readonly reason: string;
}

export type Value = Constant | Unknown;

export const unknown = (reason: string): Unknown => ({ kind: 'unknown', reason });
export const NOT_CONSTANT = unknown('it is not a constant');

export function isWhole(value: Value): value is Whole {
  return value.kind === 'char' || value.kind === 'int' || value.kind === 'long';
}

function isNumeric(value: Value): value is Numeric {
  return isWhole(value) || value.kind === 'float' || value.kind === 'double';
}

const BITS = { byte: 8, short: 16, int: 32, long: 64 } as const;

export function whole(type: keyof typeof BITS, value: bigint): Whole {
  return { kind: type === 'long' ? 'long' : 'int', value: BigInt.asIntN(BITS[type], value) };
}

export function cast(value: Value, type: PrimitiveName): Value {
  if (!isNumeric(value) || type === 'boolean') return value;
  if (type === 'double') return { kind: type, value: Number(value.value) };
  if (type === 'float') return { kind: type, value: Math.fround(Number(value.value)) };
  const integer = isWhole(value) ? value.value : truncate(value.value, type === 'long' ? 63n : 31n);
  return type === 'char' ? { kind: type, value: BigInt.asUintN(16, integer) } : whole(type, integer);
}

function truncate(value: number, bits: bigint): bigint {
  if (Number.isNaN(value)) return 0n;
  const limit = 2n ** bits;
  return value >= limit ? limit - 1n : value <= -limit ? -limit : BigInt(Math.trunc(value));
}

/** As string concatenation spells it. */
export function toText(constant: Constant): string {
  if (constant.kind === 'char') return String.fromCharCode(Number(constant.value));
  if (constant.kind !== 'float' && constant.kind !== 'double') return String(constant.value);
  const number = constant.kind === 'float' ? shortestFloat(constant.value) : constant.value;
  return Number.isInteger(number) ? number.toFixed(1) : String(number);
}

/** The shortest decimal that stands for this 32-bit value: 0.1, not 0.10000000149011612. */
export function shortestFloat(value: number): number {
  for (let digits = 1; digits < 10; digits++) {
    const candidate = Number(value.toPrecision(digits));
    if (Math.fround(candidate) === value) return candidate;
  }
  return value;
}

export function applyUnary(operator: string, operand: Value): Value {
  if (operand.kind === 'unknown') return operand;
  if (operator === '!') return operand.kind === 'boolean' ? { kind: 'boolean', value: !operand.value } : NOT_CONSTANT;
  if (operator === '~') return applyBinary('^', operand, whole('int', -1n));
  return applyBinary('*', whole('int', operator === '-' ? -1n : 1n), operand);
}

export function applyBinary(operator: string, left: Value, right: Value): Value {
  if (left.kind === 'unknown') return left;
  if (right.kind === 'unknown') return right;
  if (operator === '+' && (left.kind === 'string' || right.kind === 'string')) {
    const value = toText(left) + toText(right);
    return value.length > LIMITS.stringLength ? unknown('it is longer than Java allows') : { kind: 'string', value };
  }
  const compared = compare(operator, left, right);
  if (compared !== undefined) return { kind: 'boolean', value: compared };
  if (!isNumeric(left) || !isNumeric(right)) return NOT_CONSTANT;
  if (isWhole(left) && isWhole(right)) return applyWhole(operator, left, right);
  const value = FLOATING.get(operator)?.(Number(left.value), Number(right.value));
  if (value === undefined) return NOT_CONSTANT;
  return cast({ kind: 'double', value }, left.kind === 'double' || right.kind === 'double' ? 'double' : 'float');
}

function compare(operator: string, left: Constant, right: Constant): boolean | undefined {
  if (isNumeric(left) && isNumeric(right)) return ORDERING.get(operator)?.(left.value, right.value);
  if (operator === '==' || operator === '!=') return (left.value === right.value) === (operator === '==');
  if (left.kind !== 'boolean' || right.kind !== 'boolean') return undefined;
  if (operator === '^') return left.value !== right.value;
  if (operator.startsWith('&')) return left.value && right.value;
  return operator.startsWith('|') ? left.value || right.value : undefined;
}

function applyWhole(operator: string, left: Whole, right: Whole): Value {
  if (operator === '<<' || operator.startsWith('>>')) {
    const type = left.kind === 'long' ? 'long' : 'int';
    const distance = right.value & BigInt(BITS[type] - 1);
    const shifted = operator === '>>>' ? BigInt.asUintN(BITS[type], left.value) : left.value;
    return whole(type, operator === '<<' ? shifted << distance : shifted >> distance);
  }
  if (right.value === 0n && (operator === '/' || operator === '%')) return unknown('it divides by zero');
  const value = INTEGRAL.get(operator)?.(left.value, right.value);
  if (value === undefined) return NOT_CONSTANT;
  return whole(left.kind === 'long' || right.kind === 'long' ? 'long' : 'int', value);
}

const ORDERING = new Map<string, (a: bigint | number, b: bigint | number) => boolean>([
  ['<', (a, b) => a < b],
  ['<=', (a, b) => a <= b],
  ['>', (a, b) => a > b],
  ['>=', (a, b) => a >= b],
  // `===` never holds between a bigint and a number.
  ['==', (a, b) => !(a < b) && a <= b],
  ['!=', (a, b) => a < b || !(a <= b)],
]);

const INTEGRAL = new Map<string, (a: bigint, b: bigint) => bigint>([
  ['+', (a, b) => a + b],
  ['-', (a, b) => a - b],
  ['*', (a, b) => a * b],
  ['/', (a, b) => a / b],
  ['%', (a, b) => a % b],
  ['&', (a, b) => a & b],
  ['|', (a, b) => a | b],
  ['^', (a, b) => a ^ b],
]);

const FLOATING = new Map<string, (a: number, b: number) => number>([
  ['+', (a, b) => a + b],
  ['-', (a, b) => a - b],
  ['*', (a, b) => a * b],
  ['/', (a, b) => a / b],
  ['%', (a, b) => a % b],
]);

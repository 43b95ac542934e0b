// What simple Java expressions stand for, in terms of the fields of one entity.
import type { CallbackOperand, CallbackValue, Literal } from '@jpa-bridge/core/internal';
import { erasure } from '../symbols/beans.ts';
import { convert } from '../symbols/constants.ts';
import { applyBinary, type Constant, shortestFloat, toText, type Value } from '../symbols/values.ts';
import type { JavaType, TypeSyntax } from '../syntax/tree.ts';

/** Thrown for code whose effect is not certain. */
export class NotSimple extends Error {}

export function refuse(): never {
  throw new NotSimple();
}

/** A field as it was when it was read. With an empty path it is the entity itself. */
export interface FieldTerm {
  readonly kind: 'field';
  readonly path: string;
  readonly type: TypeSyntax;
  readonly declaration: JavaType | undefined;
  /** How many writes came before it was read. */
  readonly readAt: number;
}

export interface FreshTerm {
  readonly kind: 'fresh';
  readonly fresh: 'now' | 'nowInUtc' | 'uuid';
  /** The simple name of its class. */
  readonly type: string;
  /** Steps make a new UUID at each use, so one may be used only once. */
  readonly uses: { count: number };
}

export type Term =
  | FieldTerm
  | FreshTerm
  | { readonly kind: 'constant'; readonly value: Constant }
  | { readonly kind: 'concat'; readonly parts: readonly Term[] }
  | { readonly kind: 'embeddable' | 'emptyCollection' | 'unknown' };

const BOXES: Readonly<Record<string, string>> = { int: 'Integer', char: 'Character' };
const SPELLED_ALIKE = ['String', 'Character', 'Boolean', 'Byte', 'Short', 'Integer', 'Long', 'UUID'];

export function constantTerm(value: Value): Term {
  const isFinite = value.kind !== 'unknown' && (typeof value.value !== 'number' || Number.isFinite(value.value));
  return isFinite ? { kind: 'constant', value } : refuse();
}

export function toLiteral(constant: Constant): Literal | null {
  switch (constant.kind) {
    case 'int':
      return Number(constant.value);
    case 'float':
      return shortestFloat(constant.value);
    case 'long':
    case 'char':
      return toText(constant);
    default:
      return constant.value;
  }
}

function boxedName(type: TypeSyntax): string {
  const name = erasure(type);
  return type.kind === 'primitive' ? (BOXES[name] ?? name.charAt(0).toUpperCase() + name.slice(1)) : name;
}

function typeNameOf(term: Term): string | undefined {
  if (term.kind === 'field') return boxedName(term.type);
  if (term.kind === 'fresh') return term.type;
  return term.kind === 'concat' || (term.kind === 'constant' && term.value.kind === 'string') ? 'String' : undefined;
}

/** The term as a variable of this type holds it. Widening, and unboxing what may be null, are refused. */
export function assignedTo(type: TypeSyntax, term: Term): Term {
  const name = boxedName(type);
  if (name === 'var' || (term.kind === 'field' && term.path === '')) return term;
  if (term.kind === 'constant') {
    const isUntyped = ['Object', 'Number', 'Serializable', 'CharSequence'].includes(name) && term.value.kind !== 'null';
    return isUntyped ? refuse() : constantTerm(convert(term.value, type));
  }
  const own = typeNameOf(term);
  if (own === undefined) return term;
  if (term.kind === 'field' && type.kind === 'primitive' && term.type.kind !== 'primitive') refuse();
  return own === name || (own === 'Timestamp' && name === 'Date') ? term : refuse();
}

/** Java's binary operators on constants, and `+` on strings. */
export function combined(operator: string, left: Term, right: Term): Term {
  if (operator === '+' && [left, right].some((term) => typeNameOf(term) === 'String')) {
    const parts: Term[] = [];
    for (const part of [left, right].flatMap(textParts)) {
      const last = parts.at(-1);
      if (part.kind === 'constant' && last?.kind === 'constant')
        parts[parts.length - 1] = constantTerm(applyBinary('+', last.value, part.value));
      else parts.push(part);
    }
    return parts.length === 1 && parts[0]?.kind === 'constant' ? parts[0] : { kind: 'concat', parts };
  }
  if (left.kind !== 'constant' || right.kind !== 'constant') return refuse();
  // On objects `==` compares identities, which only the comparison with null is sure of.
  const kinds = [left.value.kind, right.value.kind];
  if (!kinds.includes('null') && (kinds.includes('string') || kinds.includes('decimal'))) refuse();
  return constantTerm(applyBinary(operator, left.value, right.value));
}

function textParts(term: Term): readonly Term[] {
  if (term.kind === 'concat') return term.parts;
  if (term.kind !== 'constant')
    return SPELLED_ALIKE.includes(typeNameOf(term) ?? '') && !isTime(term) ? [term] : refuse();
  // An enum may have a `toString` of its own, and Java has its own way to spell fractions.
  if (['enum', 'float', 'double', 'decimal'].includes(term.value.kind)) refuse();
  return [{ kind: 'constant', value: { kind: 'string', value: toText(term.value) } }];
}

export function isDate(term: Term): boolean {
  return ['Date', 'Timestamp'].includes(typeNameOf(term) ?? '') && (term.kind !== 'field' || !term.declaration);
}

function isTime(term: Term): boolean {
  return term.kind === 'fresh' && term.fresh !== 'uuid';
}

/** Among the writes, it stands for one that may be of any field. */
export const ANY_FIELD = '*';

/** Refuses a field that has been written since it was read, because a step sees only its present value. */
export function checkCurrent({ path, readAt }: FieldTerm, writes: readonly string[]): void {
  if (
    path === '' ||
    writes.slice(readAt).some((written) => written === ANY_FIELD || `${path}.`.startsWith(`${written}.`))
  )
    refuse();
}

export function valueOf(term: Term, writes: readonly string[]): CallbackValue {
  if (term.kind !== 'concat') return operandOf(term, writes);
  return { concat: term.parts.map((part) => operandOf(part, writes)).filter((operand) => operand !== '') };
}

function operandOf(term: Term, writes: readonly string[]): CallbackOperand {
  if (term.kind === 'constant') return toLiteral(term.value);
  if (term.kind === 'fresh') return term.fresh === 'uuid' && term.uses.count++ > 0 ? refuse() : { fresh: term.fresh };
  if (term.kind !== 'field') return refuse();
  checkCurrent(term, writes);
  return { attribute: term.path };
}

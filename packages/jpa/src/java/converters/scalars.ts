// Java's operators and methods for texts and whole numbers.
import { foldCase, type TextStep } from '@jpa-bridge/core/internal';
import { type Machine, methods } from './machine.ts';
import {
  after,
  as,
  asText,
  type Input,
  is,
  isBlank,
  items,
  literalOf,
  nonNull,
  TEXT,
  Thrown,
  throwRuntime,
  unsupported,
  type Value,
  type Whole,
  WHOLE_BITS,
  type WholeType,
  whole,
} from './values.ts';

const NUMBER_FORMAT = ['NumberFormatException', 'IllegalArgumentException'];

export function isText(value: Value | undefined): value is string | Input {
  return typeof value === 'string' || (is(value, 'input') && value.type.kind === 'text');
}

/** The type of a whole number, known or not. */
export function wholeTypeOf(value: Value | undefined): Pick<Whole, 'type' | 'boxed'> | undefined {
  if (is(value, 'whole')) return value;
  return is(value, 'input') && value.type.kind === 'whole' ? value.type : undefined;
}

export function castWhole(value: Value | undefined, type: WholeType, boxed = false): Value {
  const given = nonNull(value);
  if (is(given, 'whole')) return whole(type, given.value, boxed);
  const from = wholeTypeOf(given)?.type;
  if (!is(given, 'input') || from === undefined || (from === 'char') !== (type === 'char')) return unsupported();
  const to = { kind: 'whole', type, boxed } as const;
  return WHOLE_BITS[type] < WHOLE_BITS[from]
    ? after(given, { kind: 'narrow', bits: WHOLE_BITS[type] }, to)
    : { ...given, type: to };
}

export function parseWhole(value: Value | undefined, type: WholeType, { explorer }: Machine): Value {
  const bits = WHOLE_BITS[type];
  if (is(value, 'input') && isText(value))
    return explorer.mayFail(
      after(value, { kind: 'parse', bits }, { kind: 'whole', type }),
      new Thrown([...NUMBER_FORMAT, 'RuntimeException']),
    );
  const text = value === null ? '' : asText(value);
  const isWhole = /^[-+]?\d+$/.test(text) && BigInt.asIntN(bits, BigInt(text)) === BigInt(text);
  return isWhole ? whole(type, BigInt(text)) : throwRuntime(...NUMBER_FORMAT);
}

/** `String.valueOf`. */
export function textOf(value: Value | undefined, machine: Machine): Value {
  if (value === null || typeof value === 'boolean') return String(value);
  if (isText(value)) return value;
  if (is(value, 'whole')) return String(literalOf(value));
  if (is(value, 'instance')) return machine.call(value, 'toString', []);
  const input: Input = as(value, 'input');
  return input.type.kind === 'whole' && input.type.type !== 'char'
    ? after(input, { kind: 'toText' }, TEXT)
    : unsupported();
}

function sameWhole(a: Value, b: Value, { explorer }: Machine): boolean {
  const [known, other] = is(a, 'whole') ? [a, b] : [as(b, 'whole'), a];
  if (is(other, 'whole')) return known.value === other.value;
  const asInput = whole(wholeTypeOf(other)?.type ?? unsupported(), known.value);
  return asInput.value === known.value && explorer.decide(as(other, 'input'), 'equals', literalOf(asInput));
}

/** Whether it is an input that may have become null, as a JSON document may. */
function mayBeNull(value: Value): boolean {
  return is(value, 'input') && value.steps.at(-1)?.kind === 'fromJson';
}

export function isNull(value: Value | undefined): boolean {
  return value === undefined || mayBeNull(value) || is(value, 'opaque') ? unsupported() : value === null;
}

/** `Objects.equals`. */
export function areEqual(
  a: Value | undefined = unsupported(),
  b: Value | undefined = unsupported(),
  machine: Machine,
): boolean {
  if (a === null || b === null) return isNull(a) && isNull(b);
  if (isText(a) && isText(b)) {
    const [known, other] = typeof a === 'string' ? [a, b] : [asText(b), a];
    return typeof other === 'string' ? known === other : machine.explorer.decide(other, 'equals', known);
  }
  if (wholeTypeOf(a)) return wholeTypeOf(a)?.type === wholeTypeOf(b)?.type ? sameWhole(a, b, machine) : unsupported();
  return isComparedByIdentity(a) && isComparedByIdentity(b) ? a === b : unsupported();
}

function isComparedByIdentity(value: Value): boolean {
  return typeof value === 'boolean' || (is(value, 'instance') && value.constant !== undefined);
}

/** `==`, where neither side is the literal `null`. Strings and boxes would be compared by their addresses. */
export function areSame(a: Value, b: Value, machine: Machine): boolean {
  const [left, right] = [wholeTypeOf(a), wholeTypeOf(b)];
  if ((left && !left.boxed) || (right && !right.boxed)) return sameWhole(nonNull(a), nonNull(b), machine);
  // Whether a boolean is boxed is not kept, and that decides if null is refused.
  if (a === null || b === null) return typeof (a ?? b) === 'boolean' ? unsupported() : isNull(a) && isNull(b);
  return isComparedByIdentity(a) && isComparedByIdentity(b) ? a === b : unsupported();
}

/** Whether `a >= b`. */
export function isAtLeast(a: Value, b: Value, { explorer }: Machine): boolean {
  const [left, right] = [nonNull(a), nonNull(b)];
  if (is(left, 'whole') && is(right, 'whole')) return left.value >= right.value;
  const input = is(left, 'input') ? left : as(right, 'input');
  if (!/byte|short|int/.test(wholeTypeOf(input)?.type ?? '')) return unsupported();
  if (input === left) return explorer.decide(input, 'atLeast', Number(as(right, 'whole').value));
  return !explorer.decide(input, 'atLeast', Number(as(left, 'whole').value) + 1);
}

export function isBlankText(value: Value | undefined, { explorer }: Machine): boolean {
  if (!isText(value)) return unsupported();
  return typeof value === 'string' ? isBlank(value) : explorer.decide(value, 'blank');
}

export function equalsIgnoreCase(a: Value | undefined, b: Value | undefined, { explorer }: Machine): boolean {
  if (a === null || b === null) return a === b;
  const [known, other] = typeof a === 'string' ? [a, b] : [asText(b), a];
  if (!isText(other)) return unsupported();
  return typeof other === 'string'
    ? foldCase(known) === foldCase(other)
    : explorer.decide(other, 'equalsIgnoreCase', known);
}

/** The text that a regular expression matches, if it matches just one. */
function separatorOf(pattern: string): string {
  const isPlain = /^(?:[^\\.$|()[\]{}^?*+]|\\[^\w\s])+$/.test(pattern);
  return isPlain ? pattern.replace(/\\(.)/g, '$1') : unsupported();
}

function split(text: string | Input, [pattern, limit]: readonly Value[]): Value {
  const separator = separatorOf(asText(pattern));
  const count = limit === undefined ? 0n : as(limit, 'whole').value;
  if (count > 0n) return unsupported();
  if (typeof text !== 'string') {
    const step = { kind: 'split', separator, ...(count < 0n && { keepsTrailing: true as const }) } as const;
    return after(text, step, { kind: 'items', container: 'array', element: TEXT });
  }
  const parts = text.split(separator);
  if (count === 0n && text !== '') while (parts.at(-1) === '') parts.pop();
  return items('array', parts);
}

function changed(text: string | Input, kind: TextStep): Value {
  if (typeof text !== 'string') return after(text, { kind });
  if (kind !== 'trim') return kind === 'upperCase' ? text.toUpperCase() : text.toLowerCase();
  const isKept = text.split('').map((each) => each > ' ');
  return isKept.includes(true) ? text.slice(isKept.indexOf(true), isKept.lastIndexOf(true) + 1) : '';
}

export const TEXT_METHODS = methods<string | Input>({
  'isEmpty/0': (text, _, machine) => areEqual(text, '', machine),
  'isBlank/0': (text, _, machine) => isBlankText(text, machine),
  'equals/1': (text, [other], machine) => areEqual(text, other, machine),
  'equalsIgnoreCase/1': (text, [other], machine) => equalsIgnoreCase(text, other, machine),
  'toString/0': (text) => text,
  'trim/0': (text) => changed(text, 'trim'),
  // The only locales that can be evaluated are those without rules of their own.
  'toUpperCase/0 toUpperCase/1': (text) => changed(text, 'upperCase'),
  'toLowerCase/0 toLowerCase/1': (text) => changed(text, 'lowerCase'),
  'split/1 split/2': split,
  'length/0': (text) => whole('int', asText(text).length),
});

export const WHOLE_METHODS = methods<Value>({
  'equals/1': (value, [other], machine) => areEqual(value, other, machine),
  'toString/0': (value, _, machine) => textOf(value, machine),
  'byteValue/0': (value) => castWhole(value, 'byte'),
  'shortValue/0': (value) => castWhole(value, 'short'),
  'charValue/0': (value) => castWhole(value, 'char'),
  'intValue/0': (value) => castWhole(value, 'int'),
  'longValue/0': (value) => castWhole(value, 'long'),
});

export const BOOLEAN_METHODS = methods<boolean>({
  'equals/1': (value, [other], machine) => areEqual(value, other, machine),
  'toString/0': (value) => String(value),
  'booleanValue/0': (value) => value,
});

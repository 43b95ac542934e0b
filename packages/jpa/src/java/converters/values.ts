// The values that a converter's code works on while it is run here: Java's own, and an input that is not known.
import type { ConversionStep, DocumentShape, Literal } from '@jpa-bridge/core/internal';
import type { JavaType } from '../syntax/tree.ts';

export const WHOLE_BITS = { byte: 8, short: 16, char: 16, int: 32, long: 64 } as const;

export type WholeType = keyof typeof WHOLE_BITS;

export const BOXES: ReadonlyMap<string, WholeType> = new Map(
  Object.entries({ Byte: 'byte', Short: 'short', Character: 'char', Integer: 'int', Long: 'long' } as const),
);

export interface Whole {
  readonly kind: 'whole';
  readonly type: WholeType;
  readonly value: bigint;
  readonly boxed?: boolean;
}

/** Of a class among the sources. */
export interface Instance {
  readonly kind: 'instance';
  readonly type: JavaType;
  /** By the field's declaration. */
  readonly fields: Map<object, Value | Unsupported>;
  readonly constant?: { readonly name: string; readonly ordinal: number };
}

export type Container = 'list' | 'set' | 'array' | 'stream';

/** The items of a stream are made as they are asked for, as in Java. */
export interface Items {
  readonly kind: 'items';
  readonly container: Container;
  readonly items: Iterable<Value>;
}

export interface Table {
  readonly kind: 'map';
  readonly entries: [Value, Value][];
}

export type InputType =
  | { readonly kind: 'text' }
  | { readonly kind: 'whole'; readonly type: WholeType; readonly boxed?: boolean }
  | { readonly kind: 'items'; readonly container: Container; readonly element: InputType }
  | ({ readonly kind: 'json' } & DocumentShape)
  /** These two have so few values that each is tried in turn. */
  | { readonly kind: 'enum'; readonly type: JavaType; readonly values: readonly Instance[] }
  | { readonly kind: 'boolean' }
  /** A value that can only be passed on. */
  | { readonly kind: 'other'; readonly name: string };

/** Whatever the method was given, other than null, after some steps. */
export interface Input {
  readonly kind: 'input';
  /** Tells the input of a method from an element of it. */
  readonly origin: object;
  readonly type: InputType;
  readonly steps: readonly ConversionStep[];
}

export type Value =
  | null
  | boolean
  | string
  | Whole
  | Instance
  | Items
  | Table
  | Input
  | { readonly kind: 'optional'; readonly value: Value }
  | { readonly kind: 'function'; readonly call: (values: readonly Value[]) => Value }
  /** A class literal, or a token for a generic type. `shape` is what JSON gives for it, if it is a document's. */
  | {
      readonly kind: 'class';
      readonly source: JavaType | undefined;
      readonly shape: DocumentShape | 'inferred' | undefined;
    }
  | { readonly kind: 'collector'; readonly collect: (stream: Items | Input) => Value }
  | { readonly kind: 'jackson' | 'gson'; readonly omitsNulls?: boolean }
  /** Nothing may depend on these: a logger, a caught exception, a message. */
  | { readonly kind: 'logger' | 'opaque' };

/** The code does something whose effect is not known for certain. */
export class Unsupported extends Error {
  /** Whether the message names the code at fault yet. */
  readonly isPlaced: boolean;

  constructor(message = '', isPlaced = message !== '') {
    super(message);
    this.isPlaced = isPlaced;
  }
}

/** The Java code throws. `types` are the simple names of the exception's class and superclasses, as far as they are known. */
export class Thrown extends Error {
  readonly types: readonly string[];
  readonly isKnown: boolean;

  constructor(types: readonly string[] = [], isKnown = types.length > 0) {
    super();
    this.types = types;
    this.isKnown = isKnown;
  }
}

export function unsupported(): never {
  throw new Unsupported();
}

export function throwRuntime(...types: string[]): never {
  throw new Thrown([...types, 'RuntimeException']);
}

export function nonNull<Given extends Value>(value: Given | undefined): NonNullable<Given> {
  return value === undefined ? unsupported() : (value ?? throwRuntime('NullPointerException'));
}

type Kinded = Extract<Value, { kind: string }>;
type OfKind<Kind, Each = Kinded> = Each extends { kind: infer Own } ? (Kind extends Own ? Each : never) : never;

export function is<Kind extends Kinded['kind']>(value: Value | undefined, kind: Kind): value is OfKind<Kind> {
  return typeof value === 'object' && value?.kind === kind;
}

export function as<Kind extends Kinded['kind']>(value: Value | undefined, kind: Kind): OfKind<Kind> {
  const given: Value = nonNull(value);
  return is(given, kind) ? given : unsupported();
}

export function asBoolean(value: Value | undefined): boolean {
  const given = nonNull(value);
  return typeof given === 'boolean' ? given : unsupported();
}

export function asText(value: Value | undefined): string {
  return typeof value === 'string' ? value : unsupported();
}

export function whole(type: WholeType, value: bigint | number, boxed = false): Whole {
  const cut = type === 'char' ? BigInt.asUintN(16, BigInt(value)) : BigInt.asIntN(WHOLE_BITS[type], BigInt(value));
  return { kind: 'whole', type, value: cut, boxed };
}

/** As a model spells it. */
export function literalOf({ type, value }: Whole): Literal {
  if (type === 'char') return String.fromCharCode(Number(value));
  return type === 'long' ? String(value) : Number(value);
}

export function items(container: Container, values: Iterable<Value>): Items {
  return { kind: 'items', container, items: values };
}

export function after(input: Input, step: ConversionStep, type: InputType = input.type): Input {
  return { ...input, type, steps: [...input.steps, step] };
}

export const TEXT: InputType = { kind: 'text' };

export function isBlank(text: string): boolean {
  // oxlint-disable-next-line no-control-regex -- Java counts these separators as white space.
  return /^[\t-\r\x1c-\x20\u1680\u2000-\u2006\u2008-\u200a\u2028\u2029\u205f\u3000]*$/.test(text);
}

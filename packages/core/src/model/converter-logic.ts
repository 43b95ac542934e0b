import type { Literal, SimpleValueKind } from './value-type.ts';

/** What a converter's two methods do, where that is known for every input. */
export interface ConverterLogic {
  readonly held: HeldType;
  readonly toDatabase: Conversion;
  readonly fromDatabase: Conversion;
}

/** An enum is held as its constant's name. */
export type HeldElement =
  | { readonly kind: 'basic'; readonly type: SimpleValueKind }
  | { readonly kind: 'enum'; readonly constants: readonly string[] };

/** How an entity holds the converted attribute outside Java. */
export type HeldType =
  | HeldElement
  /** As the value of the class's only field. With `mayBeEmpty`, null also stands for an instance whose field is null. */
  | { readonly kind: 'wrapper'; readonly type: SimpleValueKind; readonly mayBeEmpty?: true }
  /** A list or a set, as an array. */
  | { readonly kind: 'list'; readonly element: HeldElement }
  /** As the document that the Java value is written as. */
  | ({ readonly kind: 'json' } & DocumentShape);

export interface DocumentShape {
  readonly root?: 'object' | 'array';
  /** The members of the root are strings. */
  readonly texts?: true;
}

/** The first case whose test holds decides. */
export interface Conversion {
  readonly cases: readonly { readonly when: ValueTest; readonly gives: ConversionResult }[];
  readonly otherwise: ConversionResult;
}

export const TEXT_STEPS = ['trim', 'upperCase', 'lowerCase'] as const;

export type TextStep = (typeof TEXT_STEPS)[number];

/** Each means what Java's method does. `empty` is for collections, and `blank` for text. */
export interface ValueTest {
  readonly kind: 'null' | 'empty' | 'blank' | 'equals' | 'equalsIgnoreCase' | 'atLeast';
  readonly value?: Literal;
  /** What is done to a text before the test. */
  readonly after?: readonly TextStep[];
}

export type ConstantValue = Literal | null | readonly Literal[] | Readonly<Record<string, never>>;

export type ConversionResult =
  | { readonly kind: 'error' }
  | { readonly kind: 'constant'; readonly value: ConstantValue }
  /** The input after these steps. If one fails, the result is `onError`, or without that an error. */
  | { readonly kind: 'steps'; readonly steps: readonly ConversionStep[]; readonly onError?: ConstantValue };

export type ConversionStep =
  | { readonly kind: TextStep | 'distinct' | 'toText' }
  /** Java drops the empty texts at the end, unless it is given a negative limit. */
  | { readonly kind: 'split'; readonly separator: string; readonly keepsTrailing?: true }
  | { readonly kind: 'join'; readonly separator: string }
  /** `type` is that of the resulting elements. The conversion of a `filter` gives booleans. */
  | { readonly kind: 'map' | 'filter'; readonly type: HeldElement; readonly conversion: Conversion }
  /** `parse` refuses a number that does not fit, and `narrow` cuts it as a cast does. */
  | { readonly kind: 'parse' | 'narrow'; readonly bits: number }
  | { readonly kind: 'toJson'; readonly omitsNulls?: true }
  | ({ readonly kind: 'fromJson'; readonly blankIsNull?: true } & DocumentShape);

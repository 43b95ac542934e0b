import type * as Zod from 'zod';
import * as onDemand from '#zod';

export interface ZodModule extends Omit<typeof Zod.z, 'core'> {
  readonly core: Pick<typeof Zod.core, 'toDotPath'>;
}

export type Schema<Value> = Zod.ZodType<Value>;

/** A schema for each property, the optional ones too, so a new property does not compile until it has one. */
export type Shape<Value> = { readonly [Key in keyof Required<Value>]: Schema<Value[Key]> };

/** Loads zod when it is first needed: that takes about as long as converting a small model. */
export function loadZod(): typeof Zod.z {
  return onDemand.loadZod() as typeof Zod.z;
}

/** An object with exactly the properties of `Value`. */
export function exact<Value>(shape: Shape<Value>): Zod.ZodObject & Schema<Value> {
  return loadZod().strictObject(shape as Zod.ZodRawShape) as unknown as Zod.ZodObject & Schema<Value>;
}

/** A union told apart by `kind`, so that an error names the property at fault. */
export function oneKindOf<Value>(first: Zod.ZodObject & Schema<Value>, ...rest: (typeof first)[]): Schema<Value> {
  return loadZod().discriminatedUnion('kind', [first, ...rest]) as unknown as Schema<Value>;
}

export function once<Value>(make: () => Value): () => Value {
  let made: Value | undefined;
  return () => (made ??= make());
}

/** Up to this many values, all faults are looked for. */
const THOROUGH_VALUES = 20_000;

/** As `safeParse`, but large data is followed only to its first fault: a list of all could fill the memory. */
export function parseBounded<Value>(schema: Schema<Value>, data: unknown): Zod.ZodSafeParseResult<Value> {
  let left = THOROUGH_VALUES;
  const isLarge = (value: unknown): boolean =>
    --left < 0 || (typeof value === 'object' && value !== null && Object.values(value).some(isLarge));
  // The option that zod's own `validate` passes. Its types leave it out.
  return schema.safeParse(data, { abortEarly: isLarge(data) } as Zod.core.ParseContext<Zod.core.$ZodIssue>);
}

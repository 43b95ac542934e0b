import type * as M from '../model/index.ts';
import { SIMPLE_VALUE_KINDS, TEXT_STEPS } from '../model/index.ts';
import { valueSchemas } from './value-schemas.ts';
import { exact, loadZod, once, oneKindOf, type Schema } from './zod.ts';

export const converterLogicSchema = once((): Schema<M.ConverterLogic> => {
  const z = loadZod();
  const { literal } = valueSchemas();
  const flag = z.literal(true).optional();
  const type = z.enum(SIMPLE_VALUE_KINDS);
  const shape = { root: z.enum(['object', 'array']).optional(), texts: flag };
  const elements = [
    z.strictObject({ kind: z.literal('basic'), type }),
    z.strictObject({ kind: z.literal('enum'), constants: z.array(z.string()).min(1) }),
  ] as const;
  const element = oneKindOf<M.HeldElement>(...elements);
  const constant = z.union([literal, z.null(), z.array(literal), z.strictObject({})]);
  const step = oneKindOf<M.ConversionStep>(
    z.strictObject({ kind: z.enum([...TEXT_STEPS, 'distinct', 'toText']) }),
    z.strictObject({ kind: z.literal('split'), separator: z.string().min(1), keepsTrailing: flag }),
    z.strictObject({ kind: z.literal('join'), separator: z.string() }),
    z.strictObject({ kind: z.enum(['map', 'filter']), type: element, conversion: z.lazy(() => conversion) }),
    z.strictObject({ kind: z.enum(['parse', 'narrow']), bits: z.int().min(1).max(64) }),
    z.strictObject({ kind: z.literal('toJson'), omitsNulls: flag }),
    z.strictObject({ kind: z.literal('fromJson'), blankIsNull: flag, ...shape }),
  );
  const result = oneKindOf<M.ConversionResult>(
    z.strictObject({ kind: z.literal('error') }),
    z.strictObject({ kind: z.literal('constant'), value: constant }),
    z.strictObject({ kind: z.literal('steps'), steps: z.array(step), onError: constant.optional() }),
  ).meta({ id: 'ConversionResult' });
  const test = exact<M.ValueTest>({
    kind: z.enum(['null', 'empty', 'blank', 'equals', 'equalsIgnoreCase', 'atLeast']),
    value: literal.optional(),
    after: z.array(z.enum(TEXT_STEPS)).optional(),
  });
  const conversion: Schema<M.Conversion> = exact<M.Conversion>({
    cases: z.array(z.strictObject({ when: test, gives: result })),
    otherwise: result,
  }).meta({ id: 'Conversion' });
  const held = oneKindOf<M.HeldType>(
    ...elements,
    z.strictObject({ kind: z.literal('wrapper'), type, mayBeEmpty: flag }),
    z.strictObject({ kind: z.literal('list'), element }),
    z.strictObject({ kind: z.literal('json'), ...shape }),
  );
  return exact<M.ConverterLogic>({ held, toDatabase: conversion, fromDatabase: conversion });
});

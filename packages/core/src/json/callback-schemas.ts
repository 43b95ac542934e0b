import { type Callback, CALLBACK_EVENTS, type CallbackStep } from '../model/index.ts';
import { elementShape } from './attribute-schemas.ts';
import { valueSchemas } from './value-schemas.ts';
import { exact, loadZod, once, type Schema } from './zod.ts';

export const callbackSchemas = once(() => {
  const z = loadZod();
  const { name, location } = elementShape();
  const operand = z.union([
    valueSchemas().literal,
    z.null(),
    z.strictObject({ attribute: name }),
    z.strictObject({ fresh: z.enum(['now', 'nowInUtc', 'uuid']) }),
  ]);
  const steps = z.array(z.lazy((): Schema<CallbackStep> => step)).optional();
  const step: Schema<CallbackStep> = z
    .union([
      z.strictObject({ set: name, to: z.union([operand, z.strictObject({ concat: z.array(operand) })]) }),
      z.strictObject({ ifNull: name, steps, otherwise: steps }),
      z.strictObject({ audit: name }),
    ])
    .meta({ id: 'CallbackStep' });
  const on = z.array(z.enum(CALLBACK_EVENTS));
  return { callbacks: z.array(exact<Callback>({ name, on, steps, java: z.string().optional(), location })).optional() };
});

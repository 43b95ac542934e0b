import { CONSTRAINT_KINDS } from '../../support/constraints.ts';
import type * as M from '../model/index.ts';
import { DECIMAL, OCCASIONS, PATTERN_FLAGS } from '../model/index.ts';
import { elementShape } from './attribute-schemas.ts';
import { exact, loadZod, once, type Shape } from './zod.ts';

export const constraintSchemas = once(() => {
  const z = loadZod();
  const decimal = z.string().regex(DECIMAL, 'Expected a decimal number').optional();
  const constraintShape: Shape<M.ConstraintAnnotation> = {
    kind: z.enum(CONSTRAINT_KINDS),
    on: z.enum(['elements', 'keys']).optional(),
    value: decimal,
    min: decimal,
    max: decimal,
    inclusive: z.literal(false).optional(),
    integer: z.int().optional(),
    fraction: z.int().optional(),
    regexp: z.string().optional(),
    flags: z.array(z.enum(PATTERN_FLAGS)).optional(),
    message: z.string().optional(),
    location: elementShape().location,
  };
  const constraint = exact<M.Constraint>({
    attribute: z.string().min(1),
    ...constraintShape,
    when: z.array(z.enum(OCCASIONS)).optional(),
    midnight: z.literal(true).optional(),
  });
  return { constraintShape, constraints: z.array(constraint).optional() };
});

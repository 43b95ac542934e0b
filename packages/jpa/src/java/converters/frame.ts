import type { Code, Statement } from '../syntax/code.ts';
import type { JavaType, TypeSyntax } from '../syntax/tree.ts';
import { type Argument, simpleNameOf } from './members.ts';
import { castWhole, wholeTypeOf } from './scalars.ts';
import { BOXES, type Instance, nonNull, type Value, WHOLE_BITS, type WholeType } from './values.ts';

/** Where code runs. */
export interface Frame {
  readonly owner: JavaType;
  readonly instance: Instance | undefined;
  /** Java lets no local variable hide another, so one map serves all the blocks of a method. */
  readonly locals: Map<string, Argument>;
}

export interface Interpreter {
  /** Gives what the body returns, or null. */
  run(body: Statement, frame: Frame): Value;
  evaluate(code: Code, frame: Frame): Value;
  argument(code: Code, frame: Frame): Argument;
}

export function frameIn(owner: JavaType, instance?: Instance): Frame {
  return { owner, instance, locals: new Map() };
}

/** What becomes of a value in a variable of this type. A primitive refuses null. */
export function coerce(value: Value, type: TypeSyntax): Value {
  const name = simpleNameOf(type);
  const own = wholeTypeOf(value);
  if (type.kind !== 'primitive')
    return own && name !== 'var' ? castWhole(value, BOXES.get(name) ?? own.type, true) : value;
  if (own && Object.hasOwn(WHOLE_BITS, name)) return castWhole(value, name as WholeType);
  const given = nonNull(value);
  return typeof given === 'boolean' ? given : { kind: 'opaque' };
}

// Between Java's values and the way in which entities hold them elsewhere.
import type { HeldElement, Literal } from '@jpa-bridge/core/internal';
import type { Machine } from './machine.ts';
import { as, type InputType, is, literalOf, TEXT, unsupported, type Value } from './values.ts';

export function typeOf(value: Value, machine: Machine): InputType {
  if (typeof value === 'string') return TEXT;
  if (typeof value === 'boolean') return { kind: 'boolean' };
  if (is(value, 'input')) return value.type;
  if (is(value, 'whole')) return { kind: 'whole', type: value.type, boxed: true };
  if (!is(value, 'instance') || !value.constant) return unsupported();
  return { kind: 'enum', type: value.type, values: machine.constantsOf(value.type) };
}

export function heldElementOf(type: InputType): HeldElement {
  if (type.kind === 'enum') return { kind: 'enum', constants: type.values.map(constantOf).map(String) };
  if (type.kind === 'text' || type.kind === 'boolean')
    return { kind: 'basic', type: type.kind === 'text' ? 'string' : 'boolean' };
  if (type.kind === 'whole') return { kind: 'basic', type: type.type };
  if (type.kind === 'other' && type.name === 'java.util.UUID') return { kind: 'basic', type: 'uuid' };
  return type.kind === 'other' && type.name === 'java.math.BigDecimal'
    ? { kind: 'basic', type: 'bigDecimal' }
    : unsupported();
}

export function constantOf(value: Value): Literal {
  if (typeof value === 'string' || typeof value === 'boolean') return value;
  if (is(value, 'whole')) return literalOf(value);
  return value === null ? unsupported() : (as(value, 'instance').constant?.name ?? unsupported());
}

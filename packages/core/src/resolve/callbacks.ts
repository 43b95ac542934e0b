// Keeps the steps of a callback only where they certainly do to the attributes what the Java does to the fields.
import type { DeclaredCallback } from '../declared/index.ts';
import {
  allSteps,
  type BasicAttribute,
  type Callback,
  type CallbackOperand,
  type CallbackStep,
  isOverridable,
  isToOne,
  type Leaf,
  type Model,
  ModelIndex,
  operandsOf,
} from '../model/index.ts';
import type { Report } from './diagnostics.ts';
import type { Hierarchy } from './hierarchy.ts';
import { compact } from './support.ts';

const TIMES = ['instant', 'localDateTime', 'localDate', 'localTime'];
const NUMBERS = ['byte', 'short', 'int', 'float', 'double'];
const DIGITS = ['long', 'bigInteger', 'bigDecimal'];
/** The kinds whose values Java and JavaScript spell alike. */
const SPELLED_ALIKE = ['string', 'char', 'boolean', 'byte', 'short', 'int', 'long', 'uuid'];

type LeafAt = (path: string) => Leaf | undefined;

export function withCallbacks(model: Model, hierarchy: Hierarchy, report: Report): Model {
  const index = new ModelIndex(model);
  const entities = model.entities.map((entity) => {
    const { callbacks = [] } = hierarchy.entity(entity.name).declared;
    const leafAt: LeafAt = (path) => index.leaf(entity, path);
    return callbacks.length > 0
      ? { ...entity, callbacks: callbacks.map((callback) => checked(callback, leafAt, report)) }
      : entity;
  });
  return { ...model, entities };
}

function checked(declared: DeclaredCallback, leafAt: LeafAt, report: Report): Callback {
  const { name, on, steps, java, location, isUnknownListener } = declared;
  // Whether Java stores such a change depends on when it next flushes.
  const isLate = steps?.length !== 0 && (on.includes('postPersist') || on.includes('postUpdate'));
  if (steps && !isLate && allSteps(steps).every((step) => fits(step, leafAt)))
    return compact({ name, on, steps, location });
  const place = { subject: name, location };
  if (isUnknownListener) report('listener-not-carried', place, {});
  else report('callback-not-carried', place, {});
  return compact({ name, on, java, location });
}

function fits(step: CallbackStep, leafAt: LeafAt): boolean {
  if ('ifNull' in step) return plainAttribute(leafAt(step.ifNull)) !== undefined;
  if ('audit' in step) {
    const leaf = leafAt(step.audit);
    return leaf !== undefined && (isToOne(leaf.attribute) || plainAttribute(leaf) !== undefined);
  }
  const target = plainAttribute(leafAt(step.set));
  const { to } = step;
  if (target === undefined || to === null) return target !== undefined;
  if (isConverted(target)) return false;
  const { kind } = target.type;
  if (typeof to === 'boolean') return kind === 'boolean';
  if (typeof to === 'number') return NUMBERS.includes(kind);
  if (typeof to === 'string') return ['string', 'char', 'enum', ...DIGITS].includes(kind);
  if ('fresh' in to) return (to.fresh === 'uuid' ? ['uuid', 'string'] : [...TIMES, 'long']).includes(kind);
  if ('attribute' in to) return kindOf(to, leafAt) === kind && !['json', 'array', 'bytes'].includes(kind);
  return kind === 'string' && operandsOf(to).every((operand) => SPELLED_ALIKE.includes(kindOf(operand, leafAt) ?? ''));
}

function kindOf(operand: CallbackOperand, leafAt: LeafAt): string | undefined {
  if (typeof operand !== 'object' || operand === null) return 'string';
  if ('fresh' in operand) return operand.fresh;
  const source = plainAttribute(leafAt(operand.attribute));
  return source && !isConverted(source) ? source.type.kind : undefined;
}

/** Providers differ in whether they make a generated value before or after a callback. */
function plainAttribute(leaf: Leaf | undefined): BasicAttribute | undefined {
  const attribute = leaf?.attribute;
  if (attribute?.kind !== 'basic' || attribute.version) return undefined;
  return attribute.generated === undefined || isOverridable(attribute.generated) ? attribute : undefined;
}

function isConverted({ converter, origin }: BasicAttribute): boolean {
  return converter !== undefined || origin?.storage !== undefined;
}

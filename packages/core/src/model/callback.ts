import type { SourceLocation } from '../diagnostics/index.ts';
import type { Literal } from './value-type.ts';

/** In the order of orm.xml's schema. */
export const CALLBACK_EVENTS = [
  ...(['prePersist', 'postPersist', 'preRemove', 'postRemove'] as const),
  ...(['preUpdate', 'postUpdate', 'postLoad'] as const),
] as const;

export type CallbackEvent = (typeof CALLBACK_EVENTS)[number];

/** A callback method of an entity or of one of its listeners. */
export interface Callback {
  /** The class and the method, as in `Order.stamp`. A listener whose source is missing has only its class. */
  readonly name: string;
  readonly on: readonly CallbackEvent[];
  /** All that it does. Absent if it does more than steps can say, so that it must be ported. */
  readonly steps?: readonly CallbackStep[];
  /** The source of one that must be ported. It carries no meaning, like `location`. */
  readonly java?: string;
  readonly location?: SourceLocation;
}

/** Attributes are given by their dotted paths. They are basic, except that `audit` may name a to-one. */
export type CallbackStep =
  | { readonly set: string; readonly to: CallbackValue }
  | { readonly ifNull: string; readonly steps?: readonly CallbackStep[]; readonly otherwise?: readonly CallbackStep[] }
  /** Sets the attribute to the current user, if there is one. */
  | { readonly audit: string };

/** A constant is spelled as an attribute's `initial`. `concat` spells its parts as Java does, null as `null`. */
export type CallbackValue = CallbackOperand | { readonly concat: readonly CallbackOperand[] };

export type CallbackOperand =
  | Literal
  | null
  | { readonly attribute: string }
  /** `now` is one moment for the whole callback. Where it has no zone, it is on the clock of the JVM. */
  | { readonly fresh: 'now' | 'nowInUtc' | 'uuid' };

/** The steps and all those nested in them. */
export function allSteps(steps: readonly CallbackStep[] = []): CallbackStep[] {
  return steps.flatMap((step) =>
    'ifNull' in step ? [step, ...allSteps(step.steps), ...allSteps(step.otherwise)] : [step],
  );
}

export function operandsOf(value: CallbackValue): readonly CallbackOperand[] {
  return typeof value === 'object' && value !== null && 'concat' in value ? value.concat : [value];
}

export function attributesReadBy(value: CallbackValue): string[] {
  return operandsOf(value).flatMap((operand) =>
    typeof operand === 'object' && operand !== null && 'attribute' in operand ? [operand.attribute] : [],
  );
}

/** The paths that the steps read or write. */
export function pathsIn(steps: readonly CallbackStep[] | undefined): string[] {
  return allSteps(steps).flatMap((step) =>
    'set' in step ? [step.set, ...attributesReadBy(step.to)] : ['audit' in step ? step.audit : step.ifNull],
  );
}

/** The first callback of each name. */
export function distinctCallbacks(callbacks: readonly Callback[]): Callback[] {
  const names = new Set<string>();
  return callbacks.filter(({ name }) => !names.has(name) && names.add(name));
}

import type { ConstraintKind, Rule } from '../../support/constraints.ts';
import { compact } from '../layout/data.ts';
import {
  type Attribute,
  type BasicValue,
  type Constraint,
  type Entity,
  type FormulaAttribute,
  type ModelIndex,
  type Occasion,
  USUAL_OCCASIONS,
} from '../model/index.ts';
import { javaRegExp } from './java-regexp.ts';

/** Bean Validation's own, in English. */
const MESSAGES: Readonly<Record<ConstraintKind, string>> = {
  NotNull: 'must not be null',
  Null: 'must be null',
  NotEmpty: 'must not be empty',
  NotBlank: 'must not be blank',
  AssertTrue: 'must be true',
  AssertFalse: 'must be false',
  Size: 'size must be between {min} and {max}',
  Length: 'length must be between {min} and {max}',
  Min: 'must be greater than or equal to {value}',
  Max: 'must be less than or equal to {value}',
  DecimalMin: 'must be greater than or equal to {value}',
  DecimalMax: 'must be less than or equal to {value}',
  Range: 'must be between {min} and {max}',
  Positive: 'must be greater than 0',
  PositiveOrZero: 'must be greater than or equal to 0',
  Negative: 'must be less than 0',
  NegativeOrZero: 'must be less than or equal to 0',
  Digits: 'numeric value out of bounds (<{integer} digits>.<{fraction} digits> expected)',
  Past: 'must be a past date',
  PastOrPresent: 'must be a date in the past or in the present',
  Future: 'must be a future date',
  FutureOrPresent: 'must be a date in the present or in the future',
  Pattern: 'must match "{regexp}"',
  Email: 'must be a well-formed email address',
};

/** Those whose check does not depend on the kind of value. */
const UNTYPED = /^(?:NotNull|Null|NotBlank|Assert\w+|Pattern|Email)$/;

/** The constraints of an entity that apply on an occasion, the inherited ones included. */
export function rulesOf(index: ModelIndex, entity: Entity, occasion: Occasion): Rule[] {
  return index
    .lineage(entity)
    .flatMap(({ constraints = [] }) => constraints)
    .filter(({ when = USUAL_OCCASIONS }) => when.includes(occasion))
    .flatMap((constraint) => ruleOf(constraint, index.attributes(entity)) ?? []);
}

/** Why the constraint cannot be checked on an entity with these attributes, as a sentence. */
export function faultOfConstraint(constraint: Constraint, attributes: readonly Attribute[]): string | undefined {
  const { kind, attribute, regexp, flags, value } = constraint;
  const subject = `The constraint ${kind} on ${attribute}`;
  if (!follow(attribute, attributes)) return `${subject} names no attribute.`;
  if (/Min$|Max$/.test(kind) && value === undefined) return `${subject} has no value.`;
  if (regexp === undefined ? kind === 'Pattern' : !javaRegExp(regexp, flags))
    return `${subject} has no regexp that can be translated.`;
  return undefined;
}

function follow(
  dotted: string,
  attributes: readonly Attribute[],
): { path: string[]; attribute: Attribute } | undefined {
  const [name = '', ...rest] = dotted.split('.');
  const attribute = attributes.find((each) => each.name === name);
  if (!attribute || rest.length === 0) return attribute && { path: [name], attribute };
  const holder = attribute.kind === 'elementCollection' ? attribute.element : attribute;
  const inner = holder.kind === 'embedded' ? follow(rest.join('.'), holder.attributes) : undefined;
  return inner && { ...inner, path: [name, ...(holder === attribute ? [] : ['[]']), ...inner.path] };
}

function valueOf(attribute: Attribute, on: Constraint['on']): BasicValue | FormulaAttribute | undefined {
  const key = 'collection' in attribute ? attribute.collection.key : undefined;
  const element = attribute.kind === 'elementCollection' ? attribute.element : undefined;
  const value = on === 'keys' ? key : on === 'elements' ? element : attribute;
  return value?.kind === 'formula' || (value?.kind === 'basic' && value.converter === undefined) ? value : undefined;
}

function ruleOf(constraint: Constraint, attributes: readonly Attribute[]): Rule | undefined {
  const found = follow(constraint.attribute, attributes);
  if (!found || faultOfConstraint(constraint, attributes) !== undefined) return undefined;
  const { attribute, path } = found;
  const { kind, on, value, min, max, inclusive, integer, fraction, regexp, flags, midnight } = constraint;
  return compact<Rule>({
    kind,
    path: on ? [...path, on === 'keys' ? '{}' : '[]'] : path,
    message: messageOf(constraint),
    type: midnight ? 'midnight' : UNTYPED.test(kind) ? undefined : valueOf(attribute, on)?.type.kind,
    ...{ value, min, max, inclusive, integer, fraction },
    pattern: regexp === undefined ? undefined : javaRegExp(regexp, flags),
    optional: (!on && startsWithValue(attribute, kind)) || undefined,
  });
}

function startsWithValue(attribute: Attribute, kind: ConstraintKind): boolean {
  if (attribute.kind === 'basic')
    return (attribute.initial ?? attribute.generated ?? attribute.version ?? attribute.storedInitial) !== undefined;
  return attribute.kind === 'formula' || ('collection' in attribute && kind === 'NotNull');
}

/** Fills in the annotation's elements. A key of a message bundle and an expression stay as they are written. */
function messageOf(constraint: Constraint): string {
  const { kind, message, inclusive, value, min = '0', integer, fraction, regexp = '.*' } = constraint;
  const { max = kind === 'Range' ? '9223372036854775807' : '2147483647' } = constraint;
  const elements = new Map(Object.entries({ value, min, max, integer, fraction, regexp }));
  const usual = inclusive === false ? MESSAGES[kind].replace('or equal to ', '') : MESSAGES[kind];
  return (message ?? usual).replace(/\\([\\{}$])|\{(\w+)\}/g, (written, escaped?: string, name = '') =>
    String(escaped ?? elements.get(name as string) ?? written),
  );
}

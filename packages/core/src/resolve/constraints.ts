// Works out which constraints of Bean Validation the provider checks on each entity, and when.
import {
  DEFAULT_GROUP,
  type DeclaredClass,
  type DeclaredConstraint,
  type DeclaredMember,
  type TypeRef,
  USUAL_GROUPS,
} from '../declared/index.ts';
import { sameData } from '../layout/data.ts';
import {
  type Constraint,
  type ConstraintAnnotation,
  type Entity,
  type HeldType,
  type Occasion,
  OCCASIONS,
  USUAL_OCCASIONS,
} from '../model/index.ts';
import type { Context } from './context.ts';
import type { Hierarchy } from './hierarchy.ts';
import { erasure } from './properties/java-types.ts';
import { layersOf } from './properties/layers.ts';
import type { Composite, KeyShape, Property, Scalar } from './properties/property.ts';
import { compact, flag } from './support.ts';

/** The kinds of value that each constraint is for. Those that are not listed are for any. */
const SUITS: readonly [constraints: RegExp, values: RegExp][] = [
  [/^(?:NotBlank|Length|Pattern|Email)$/, /^string$/],
  [/^(?:NotEmpty|Size)$/, /^(?:string|bytes|array|collection)$/],
  [/^Assert/, /^boolean$/],
  [/Min$|Max$|^(?:Range|Digits|Positive|Negative)/, /^(?:string|byte|short|int|long|float|double|big\w+)$/],
  [/^(?:Past|Future)/, /^(?:instant|local\w+|year)$/],
];
const OLD_DATES = /^java\.(?:util|sql)\./;

export function withConstraints(entities: readonly Entity[], hierarchy: Hierarchy, context: Context): Entity[] {
  return entities.map((entity) => {
    const node = hierarchy.entity(entity.name);
    const classes = layersOf(node.declared, [], context.types).map(({ declared }) => declared);
    const own = classes.slice(classes.indexOf(hierarchy.parent(node)?.declared as DeclaredClass) + 1);
    const constraints = collect(
      own,
      hierarchy.lineage(node).flatMap(({ properties }) => properties),
      '',
      context,
    );
    return constraints.length > 0 ? { ...entity, constraints } : entity;
  });
}

function occasionsOf({ groups = [DEFAULT_GROUP] }: DeclaredConstraint, { defaults }: Context): Occasion[] {
  const validated = defaults.beanValidation === false ? undefined : (defaults.validationGroups ?? USUAL_GROUPS);
  return OCCASIONS.filter((occasion) =>
    (occasion === 'request' ? [DEFAULT_GROUP] : validated?.[occasion])?.some((group) => groups.includes(group)),
  );
}

function collect(
  classes: readonly DeclaredClass[],
  properties: readonly Property[],
  prefix: string,
  context: Context,
): Constraint[] {
  const entered = new Set<Property>();
  return classes.flatMap((owner) =>
    [owner, ...owner.members].flatMap((holder) => {
      const member = holder === owner ? undefined : (holder as DeclaredMember);
      const property = properties.find(({ name }) => name === member?.name);
      return (holder.constraints ?? []).flatMap((declared): Constraint[] => {
        const when = occasionsOf(declared, context);
        const refuse = (reason: string): [] => {
          const place = {
            subject: [owner.simpleName, member?.name].filter(Boolean).join('.'),
            location: declared.location,
          };
          const name = declared.kind === 'other' ? declared.name : declared.kind;
          if (when.some((occasion) => occasion !== 'request'))
            context.report('validation-not-carried', place, { name, reason });
          return [];
        };
        if (declared.kind === 'other') return refuse(declared.reason);
        if (!member || !property) return refuse('it stands on no persistent attribute');
        if (declared.kind !== 'Valid') {
          const reason = obstacleOf(declared, property, member.type, context);
          return reason === undefined ? constraintOf(declared, prefix, property, when) : refuse(reason);
        }
        const inner = valueAt(property, declared.on ?? (property.kind === 'elements' ? 'elements' : undefined));
        // A provider never validates through a relation.
        if (inner?.kind !== 'embedded') return property.kind === 'relation' ? [] : refuse('its class is no embeddable');
        if (declared.on === 'keys') return refuse('it stands on the keys of a map');
        if (entered.has(property)) return [];
        entered.add(property);
        return collect(classesOf(inner, context), inner.properties, `${prefix}${property.name}.`, context);
      });
    }),
  );
}

function classesOf({ embeddable }: Composite, { types }: Context): DeclaredClass[] {
  const declared = types.classes.get(embeddable);
  return declared ? layersOf(declared, [], types).map((layer) => layer.declared) : [];
}

function constraintOf(
  declared: ConstraintAnnotation & DeclaredConstraint,
  prefix: string,
  property: Property,
  when: readonly Occasion[],
): Constraint[] {
  const { groups: _groups, ...annotation } = declared;
  const isOldDay =
    property.kind === 'basic' && property.type.kind === 'localDate' && OLD_DATES.test(property.origin.javaType ?? '');
  const midnight = flag(isOldDay && /^(?:Past|Future)/.test(declared.kind));
  if (when.length === 0) return [];
  return [
    compact({
      attribute: prefix + property.name,
      ...annotation,
      when: sameData(when, USUAL_OCCASIONS) ? undefined : when,
      midnight,
    }),
  ];
}

function valueAt(property: Property, on: ConstraintAnnotation['on']): Property | KeyShape | undefined {
  if (on === undefined || property.kind === 'basic') return property.kind === 'formula' ? property.value : property;
  if (on === 'keys') return 'collection' in property ? property.collection?.key : undefined;
  return property.kind === 'elements'
    ? property.element
    : property.kind === 'relation'
      ? { kind: 'entity', target: property.target }
      : undefined;
}

function obstacleOf(
  { kind, on }: ConstraintAnnotation,
  property: Property,
  type: TypeRef,
  context: Context,
): string | undefined {
  const value = valueAt(property, on);
  const written = on && type.kind === 'class' ? type.arguments.at(on === 'keys' ? 0 : -1) : type;
  let held = value && 'collection' in value && value.collection ? 'collection' : 'object';
  if (value?.kind === 'basic') {
    const logic = context.types.converters.get(value.converter ?? '')?.logic;
    if (value.converter !== undefined && typeof logic !== 'object') return 'its converter is not translated';
    if (typeof logic === 'object' && logic.held.kind === 'wrapper' && logic.held.mayBeEmpty)
      return 'an empty wrapper is held as null';
    held =
      typeof logic === 'object'
        ? heldKind(logic.held, property.kind === 'basic' ? on : undefined)
        : storedKind(value, written, property.kind === 'basic' && on !== undefined);
  }
  const isSuited = SUITS.every(([constraints, values]) => !constraints.test(kind) || values.test(held));
  return value && isSuited && (on !== 'keys' || value.kind === 'basic') ? undefined : 'it is not known for this type';
}

function heldKind(held: HeldType, on: ConstraintAnnotation['on']): string {
  if (held.kind === 'list') return on ? heldKind(held.element, undefined) : 'collection';
  if (held.kind === 'json')
    return on === 'keys' || (on && held.texts) ? 'string' : !on && held.root ? 'collection' : 'object';
  return held.kind === 'basic' ? held.type : 'object';
}

function storedKind({ type, storage }: Scalar, written: TypeRef | undefined, isInside: boolean): string {
  const javaType = written ? erasure(written) : '';
  if (storage !== undefined) return 'object';
  if (isInside)
    return javaType === 'java.lang.String' ? 'string' : type.kind === 'array' ? type.element.kind : 'object';
  if (type.kind === 'json') return /^java\.util\.\w*(?:Map|List|Set)$|\[\]$/.test(javaType) ? 'collection' : 'object';
  // Such a time is one of the first day of 1970.
  return type.kind === 'localTime' && OLD_DATES.test(javaType) ? 'object' : type.kind;
}

import type { DeclaredClass, DeclaredMember, TypeRef, ValidationConstraints } from '../../declared/index.ts';
import type { AccessType, AttributeOrigin } from '../../model/index.ts';
import type { Context } from '../context.ts';
import { compact } from '../support.ts';
import { checkPlacement } from './annotation-placement.ts';
import { elementsProperty, relationProperty } from './associations.ts';
import { collectionKindOf, elementOf, erasure, formatType, isSerializable, shortType } from './java-types.ts';
import { layersOf } from './layers.ts';
import { classAccess, type Member, membersOf, placementOf } from './members.ts';
import { keyColumnsOf, valueColumnsOf } from './named-columns.ts';
import { below, checkOverrides, forItself, namesInside, overridden, type Overrides, overridesOf } from './overrides.ts';
import { type Composite, isId, type Property, type PropertyBase, type Scalar } from './property.ts';
import { converterFor, isWhole, type ScalarHints, scalarOf } from './scalars.ts';
import type { Candidate, Scope } from './scope.ts';

export const MOST_ATTRIBUTES = 5000;
const DEEPEST_EMBEDDING = 32;
const MAP_INFIXES = { key: '_mapkey_key_', value: '_value_' };

/** Decides what kind of attribute each member is. One that cannot be mapped is reported, and keeps the columns that it names. */
export function classify(members: readonly Member[], scope: Scope): Property[] {
  const taken = new Set(members.map(({ declared }) => declared.name));
  return members.flatMap((member): Property[] => {
    if (scope.budget.remaining-- <= 0) return [];
    const candidate = candidateOf(member, scope);
    const property = member.declared.leftOut ? undefined : propertyOf(candidate);
    if (!property) return namedColumns(candidate, taken);
    checkPlacement(property, scope.within.length > 0, scope.context);
    checkOverrides(property.mapping, property.place.subject ?? '', () => namesInside(property), scope.context);
    return [property];
  });
}

function namedColumns({ base, type, overrides, context }: Candidate, taken: Set<string>): Property[] {
  const isValue = !base.mapping.relations?.length && context.types.classes.get(erasure(type))?.kind !== 'embeddable';
  return [...(isValue ? valueColumnsOf(base, overrides, taken, context) : []), ...keyColumnsOf(base, taken, context)];
}

function candidateOf(member: Member, scope: Scope): Candidate {
  const { declared, owner, type, access } = member;
  const { context } = scope;
  const overrides = overridesOf([declared.mapping], below(scope.overrides, declared.name));
  const base: PropertyBase = {
    name: declared.name,
    path: scope.prefix + declared.name,
    implicitName: (context.profile.names.spellsPaths ? scope.namePrefix : '') + declared.name,
    place: { subject: `${context.types.nameOf(owner)}.${declared.name}`, location: declared.location },
    member: declared,
    mapping: overridden(declared.mapping, overrides, context),
    extensions: { ...declared.extensions, validation: validationOf(declared, scope) },
    origin: compact({
      declaredIn: owner.kind === 'mappedSuperclass' ? context.types.nameOf(owner) : undefined,
      access,
    }),
  };
  const { valid, notNull } = base.extensions.validation ?? {};
  const validated = !valid ? 'none' : notNull ? 'all' : 'sizes';
  const embed: Candidate['embed'] = (embeddable, embeddedType, inner, role) => {
    const prefixes = { prefix: `${base.path}.`, namePrefix: base.implicitName + (role ? MAP_INFIXES[role] : '_') };
    return compositeOf(embeddable, embeddedType, base, access, { ...scope, ...prefixes, overrides: inner, validated });
  };
  return { base, type, access, overrides, context, embed };
}

function validationOf({ extensions, type }: DeclaredMember, { validated }: Scope): ValidationConstraints | undefined {
  if (validated === 'none') return undefined;
  // Hibernate takes a size for the column's length only from a String, whatever a converter makes of another type.
  const isText = type.kind === 'class' && type.name === 'java.lang.String';
  const own = isText
    ? extensions?.validation
    : extensions?.validation && { ...extensions.validation, maxSize: undefined };
  return validated === 'all' ? own : { ...own, notNull: false, notEmpty: false };
}

function propertyOf(candidate: Candidate): Property | undefined {
  const { base, context } = candidate;
  const { relations = [], elementCollection } = base.mapping;
  const kinds = [...relations.map(({ kind }) => kind), ...(elementCollection ? ['elementCollection'] : [])];
  if (kinds.length > 1) context.report('conflicting-mappings', base.place, { kinds });
  if (relations[0]) return relationProperty(candidate, relations[0]);
  if (elementCollection) return elementsProperty(candidate);
  return valueProperty(candidate);
}

function valueProperty(candidate: Candidate): Property | undefined {
  const { base, type, context } = candidate;
  const hints = hintsOf(candidate);
  const declared = context.types.classes.get(erasure(type));
  const embedded = base.mapping.embedded ?? base.mapping.embeddedId;
  const typed = hints.extensions?.jdbcType ?? hints.extensions?.customType ?? hints.convert?.converter;
  const basic = typed !== undefined || (!embedded && converterFor(type, hints, context) !== undefined);
  if (basic) return basicProperty(candidate, hints);
  if (declared?.kind === 'embeddable' || (embedded && declared?.kind === 'unmapped')) {
    const composite = candidate.embed(declared, type, candidate.overrides);
    return composite && { ...base, ...composite };
  }
  const isForeign = !declared && type.kind === 'class' && isSerializable(type) === undefined;
  const hasParts = embedded ?? candidate.overrides.columns.some(({ name }) => name !== '');
  if (hasParts && isForeign && !type.name.startsWith('java.')) {
    context.report('unknown-type', base.place, { type: shortType(type), kept: 'columns' });
    return undefined;
  }
  if (embedded) {
    context.report('not-embeddable', base.place, { type: shortType(type) });
    return undefined;
  }
  const target = context.types.classes.get(erasure(elementOf(type) ?? type));
  return target?.kind === 'entity' ? unannotatedRelation(candidate, target, hints) : basicProperty(candidate, hints);
}

function hintsOf({ base, overrides, context }: Candidate): ScalarHints {
  const { column, enumerated, temporal, lob, version, generatedValue } = base.mapping;
  const numbered = version !== undefined || ['identity', 'sequence', 'table'].includes(generatedValue?.strategy ?? '');
  const reserved = isId(base) || version !== undefined;
  const direct = context.profile.attributes.converters === 'direct';
  const convert = forItself((direct ? overridesOf([base.mapping]) : overrides).converts);
  return {
    column,
    enumerated,
    temporal,
    lob: lob !== undefined,
    convert,
    extensions: base.extensions,
    reserved,
    numbered,
  };
}

function basicProperty({ base, type, context }: Candidate, hints: ScalarHints): Property | undefined {
  const scalar = scalarOf(type, hints, base.place, context);
  const details = { type: shortType(type) };
  if (!scalar) {
    context.report(base.mapping.basic ? 'unmappable-type' : 'not-persistent', base.place, details);
    return undefined;
  }
  if (scalar.javaKind === 'serialized' && !scalar.converter) context.report('serialized-value', base.place, details);
  const origin = originOf(base, type, scalar);
  const sql = base.extensions.formula;
  return sql === undefined
    ? { ...base, ...scalar, origin }
    : { ...base, kind: 'formula', value: { ...scalar, converter: undefined }, sql, origin };
}

function originOf({ origin }: PropertyBase, type: TypeRef, { storage }: Scalar): AttributeOrigin {
  return compact({ ...origin, javaType: formatType(type), storage });
}

function unannotatedRelation(candidate: Candidate, target: DeclaredClass, hints: ScalarHints): Property | undefined {
  const { base, type, context } = candidate;
  const many = collectionKindOf(type) !== undefined;
  const inferred = context.profile.attributes.infersRelations && type.kind === 'class';
  const known = withKnownSerializable(type, target);
  const scalar = inferred || !isWhole(known, hints, context) ? undefined : scalarOf(known, hints, base.place, context);
  const becomes = inferred ? 'relation' : scalar ? 'serialized' : 'nothing';
  context.report('unannotated-relation', base.place, { target: target.simpleName, many, becomes });
  if (inferred)
    return relationProperty(candidate, { kind: many ? 'oneToMany' : 'oneToOne', location: base.member.location });
  return scalar && { ...base, ...scalar, origin: originOf(base, type, scalar) };
}

function withKnownSerializable(type: TypeRef, target: DeclaredClass): TypeRef {
  return type.kind === 'class' && type.name === target.name ? { ...type, serializable: target.serializable } : type;
}

function compositeOf(
  embeddable: DeclaredClass,
  type: TypeRef,
  holder: PropertyBase,
  inherited: AccessType,
  scope: Scope,
): Composite | undefined {
  const { context, within } = scope;
  if (within.includes(embeddable)) {
    const cycle = [...within.slice(within.indexOf(embeddable)), embeddable].map((each) => each.simpleName);
    context.report('self-embedding', holder.place, { cycle });
    return undefined;
  }
  if (within.length >= DEEPEST_EMBEDDING) scope.budget.remaining = 0;
  const layers = layersOf(embeddable, type.kind === 'class' ? type.arguments : [], context.types).filter(
    ({ declared }) => declared === embeddable || declared.kind === 'mappedSuperclass' || declared.kind === 'embeddable',
  );
  const classes = layers.map((layer) => layer.declared);
  const members = membersOf(layers, embeddableAccess(classes, classAccess(embeddable, inherited), context), context);
  if (members.length === 0) context.report('empty-embeddable', holder.place, { type: embeddable.simpleName });
  const overrides: Overrides = overridesOf(classes.toReversed(), scope.overrides);
  const properties = classify(members, { ...scope, overrides, within: [...within, embeddable] });
  const isLost = ({ declared }: Member): boolean => !properties.some(({ name }) => name === declared.name);
  // With only some parts of its id, an entity would take different rows for one.
  if (properties.length === 0 || (isId(holder) && members.some(isLost))) return undefined;
  return { kind: 'embedded', embeddable: embeddable.name, properties };
}

/** An embeddable follows whatever holds it, unless the provider goes by its own annotations or it has no getters. */
function embeddableAccess(classes: readonly DeclaredClass[], inherited: AccessType, { profile }: Context): AccessType {
  const hasProperties = classes.some((type) => type.members.some((member) => member.hasSetter));
  if (inherited === 'property' && !hasProperties) return 'field';
  return (profile.attributes.embeddableAccess === 'own' ? placementOf(classes) : undefined) ?? inherited;
}

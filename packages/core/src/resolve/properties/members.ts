import type { DeclaredClass, DeclaredMember, TypeRef } from '../../declared/index.ts';
import type { AccessType } from '../../model/index.ts';
import type { Context } from '../context.ts';
import { groupBy } from '../support.ts';
import { bind, type Layer } from './layers.ts';

/** A field or getter that holds persistent state, if its type can be stored. */
export interface Member {
  readonly declared: DeclaredMember;
  readonly owner: DeclaredClass;
  readonly type: TypeRef;
  readonly access: AccessType;
}

const accessOf = (member: DeclaredMember): AccessType => (member.kind === 'field' ? 'field' : 'property');

/** `@Transient` on a helper getter is common and harmless, and so says nothing about access. */
export function isMapped({ mapping }: DeclaredMember): boolean {
  return Object.entries(mapping).some(([key, value]) => value !== undefined && key !== 'transient');
}

/** Where the id is annotated, or failing that any mapping, decides for the classes that have no `@Access`. */
export function placementOf(classes: readonly DeclaredClass[]): AccessType | undefined {
  const telling = (types: readonly DeclaredClass[]): DeclaredMember[] =>
    types.flatMap((type) => type.members).filter((member) => isMapped(member) && !member.mapping.access);
  const isId = ({ mapping }: DeclaredMember): boolean => Boolean(mapping.id ?? mapping.embeddedId);
  const implicit = telling(classes.filter((type) => !type.access));
  const member = implicit.find(isId) ?? telling(classes).find(isId) ?? implicit[0];
  return member && accessOf(member);
}

export function classAccess(type: DeclaredClass, inherited: AccessType): AccessType {
  return type.record ? 'field' : (type.access?.type ?? inherited);
}

/** The persistent members of mapped classes, those of superclasses first. */
export function membersOf(layers: readonly Layer[], access: AccessType, context: Context): Member[] {
  const members = new Map<string, Member>();
  for (const layer of layers) {
    for (const member of ownMembers(layer, classAccess(layer.declared, access), context)) {
      const inherited = members.get(member.declared.name);
      if (!inherited || replaces(member, inherited, context)) members.set(member.declared.name, member);
    }
    for (const { name, initial, fresh, startsNull, startsEmpty } of layer.declared.inheritedStarts ?? []) {
      const member = members.get(name);
      if (member)
        members.set(name, { ...member, declared: { ...member.declared, initial, fresh, startsNull, startsEmpty } });
    }
  }
  return [...members.values()];
}

function replaces({ declared, owner }: Member, inherited: Member, { profile, report }: Context): boolean {
  if (profile.attributes.redeclared === 'subclass' || declared.mapping.id) return true;
  const place = { subject: `${owner.simpleName}.${declared.name}`, location: declared.location };
  if (isMapped(declared)) report('attribute-redeclared', place, { superclass: inherited.owner.simpleName });
  return false;
}

function ownMembers(layer: Layer, access: AccessType, context: Context): Member[] {
  const owner = layer.declared;
  // The members that the class's access type names come first, and so set the order.
  const members = owner.members.toSorted((a, b) => Number(accessOf(b) === access) - Number(accessOf(a) === access));
  return [...groupBy(members, (member) => member.name).values()].flatMap((namesakes): Member[] => {
    const declared = chosenOf(namesakes, access, context);
    const place = { subject: `${owner.simpleName}.${namesakes[0]?.name}` };
    for (const other of namesakes) {
      if (other === declared || !isMapped(other) || other.mapping.transient || owner.record || onlySwitches(other))
        continue;
      context.report(
        'mixed-access',
        { ...place, location: other.location },
        { access: accessOf(other) === 'field' ? 'property' : 'field' },
      );
    }
    if (!declared || !holdsState(declared, owner, context)) return [];
    return [{ declared, owner, type: bind(declared.type, layer), access: accessOf(declared) }];
  });
}

function onlySwitches(member: DeclaredMember): boolean {
  return !isMapped({ ...member, mapping: { ...member.mapping, access: undefined } });
}

/** Of a field and the getter of the same name, the one whose mapping counts. */
function chosenOf(
  namesakes: readonly DeclaredMember[],
  access: AccessType,
  { profile }: Context,
): DeclaredMember | undefined {
  const usual = namesakes.find((member) => accessOf(member) === access);
  const switched = namesakes.find((member) => member.mapping.access?.type === accessOf(member));
  if (!switched) return usual;
  const borrows = profile.attributes.getterTakesFieldMapping && onlySwitches(switched);
  return borrows && usual && isMapped(usual) && !usual.mapping.transient ? usual : switched;
}

function holdsState(member: DeclaredMember, owner: DeclaredClass, { profile, report }: Context): boolean {
  const place = { subject: `${owner.simpleName}.${member.name}`, location: member.location };
  if (member.leftOut && !member.keepsColumns) return false;
  const mapped = isMapped(member);
  const modifier = member.modifiers.find((candidate) => candidate !== 'final');
  if (modifier ?? member.mapping.transient) {
    if (mapped) report('mapping-on-transient', place, { cause: modifier ?? '@Transient' });
    return false;
  }
  if (member.kind === 'getter') {
    if (mapped && !member.hasSetter) report('missing-setter', place, member);
    return mapped || member.hasSetter === true;
  }
  if (mapped || owner.record || !member.modifiers.includes('final')) return true;
  if (profile.attributes.finalFields) report('final-field', place, {});
  return profile.attributes.finalFields;
}

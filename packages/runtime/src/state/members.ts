import type { CascadeType } from '@jpa-bridge/core/internal';
import type { EntityType, FieldLocation, ForeignKeyProperty, ManagedType, RelationProperty } from '../mapping/types.ts';
import { mapDefined } from './groups.ts';
import type { EntityEntry, Instance } from './instance.ts';
import { identityOf } from './keys.ts';
import type { PersistenceContext, PersistenceUnit } from './persistence-context.ts';
import { misfitOf, wrongRow } from './row-objects.ts';

/** One element of a relation or an element collection: an entity, the object of a row, or both. */
export interface Member {
  readonly target?: Instance;
  readonly row?: Instance<ManagedType>;
}

export function targetTypeOf(relation: RelationProperty): EntityType | undefined {
  return relation.kind === 'joinTable' ? relation.targetSide?.target : relation.target;
}

/** The reference from the row of a join table to the entity at its other end. */
export function targetReferenceOf(relation: RelationProperty): ForeignKeyProperty | undefined {
  const end = relation.kind === 'joinTable' && relation.targetSide ? relation.row?.relations[0] : undefined;
  return end?.kind === 'foreignKey' ? end : undefined;
}

/** Lists what the relation holds, or returns undefined if it is not loaded. */
export function membersOf(
  context: PersistenceContext,
  holder: Instance<ManagedType>,
  relation: RelationProperty,
): Member[] | undefined {
  const value = context.access.get(holder, relation.location);
  if (value === undefined) return undefined;
  const objects = (Array.isArray(value) ? (value as unknown[]) : [value]).filter(
    (item) => item !== null && item !== undefined,
  );
  const rowType = relation.kind === 'joinTable' ? relation.row : undefined;
  if (relation.kind !== 'joinTable' || rowType === undefined)
    return objects.map((object) => ({ target: context.instanceOf(object, targetTypeOf(relation)) }));
  const end = targetReferenceOf(relation);
  return objects.map((object) => {
    const misfit = misfitOf(context.unit, rowType, object);
    if (misfit !== undefined) throw wrongRow(context.unit, relation, rowType, misfit);
    const row = { type: rowType, parts: [object] };
    return { row, target: end && targetsOf(context, row, end)?.[0] };
  });
}

export function targetsOf(
  context: PersistenceContext,
  holder: Instance<ManagedType>,
  relation: RelationProperty,
): Instance[] | undefined {
  const members = membersOf(context, holder, relation);
  return members && mapDefined(members, ({ target }) => target);
}

export function setMembers(
  context: PersistenceContext,
  holder: Instance<ManagedType>,
  relation: RelationProperty,
  members: readonly Member[],
): void {
  const { access } = context;
  const rowType = relation.kind === 'joinTable' ? relation.row : undefined;
  const end = targetReferenceOf(relation);
  const objects = members.map(({ target, row: given }) => {
    if (rowType === undefined) return target && access.partFor(target, classHeldBy(relation.location));
    const row = given ?? access.create(rowType);
    if (end && target) setMembers(context, row, end, [{ target }]);
    linkToOwner(context.unit, holder, relation, row.parts[0] as object);
    return row.parts[0];
  });
  const { field } = relation.location;
  const isMany = field.kind === 'pivot' || (field.kind === 'inverse' && field.many);
  access.set(holder, relation.location, isMany ? objects : (objects[0] ?? null));
}

/**
 * Sets the reference from a link or an element to its owner. It is not enumerable, since it would put a cycle into
 * every copy and every JSON text of the owner.
 */
export function linkToOwner(
  { access, adapter, mapping }: PersistenceUnit,
  owner: Instance<ManagedType>,
  { location }: RelationProperty,
  row: object,
): void {
  const { field, unknownToOrm } = location;
  const back = field.kind === 'inverse' && field.traits.holds && !unknownToOrm && mapping.layout.opposite(field);
  if (!back || !Object.isExtensible(row)) return;
  const object = access.partFor(owner, back.target);
  if (adapter.objects.get(row, back) === object) return;
  adapter.objects.set(row, back, object);
  if (Object.hasOwn(row, back.name)) Object.defineProperty(row, back.name, { enumerable: false });
}

export function classHeldBy({ field }: FieldLocation): string | undefined {
  return 'target' in field ? field.target : undefined;
}

/** An entity that another refers to, and the relation through which it does. */
export interface Edge {
  readonly relation: RelationProperty;
  readonly target: Instance;
}

/** Every loaded reference of the holder, those inside the elements of its collections too. */
export function edgesOf(
  context: PersistenceContext,
  holder: Instance<ManagedType>,
  wanted: (relation: RelationProperty) => boolean,
): Edge[] {
  const edges: Edge[] = [];
  for (const relation of holder.type.relations) {
    const hasElements = relation.kind === 'joinTable' && relation.targetSide === undefined;
    if (hasElements ? !relation.row?.relations.some(wanted) : !wanted(relation)) continue;
    for (const { target, row } of membersOf(context, holder, relation) ?? []) {
      if (hasElements && row) edges.push(...edgesOf(context, row, wanted));
      else if (target) edges.push({ relation, target });
    }
  }
  return edges;
}

export function cascadeTargets(context: PersistenceContext, holder: Instance, type: CascadeType): Instance[] {
  return edgesOf(context, holder, ({ cascade }) => cascade.has(type)).map(({ target }) => target);
}

/**
 * Lists the roots and all that `next` reaches from them, each once and a parent before its children. It does not
 * recurse, so a graph may be of any depth.
 */
export function reachable(roots: readonly Instance[], next: (instance: Instance) => readonly Instance[]): Instance[] {
  const found = new Map<unknown, Instance>();
  const stack = roots.toReversed();
  for (let instance = stack.pop(); instance; instance = stack.pop()) {
    if (found.has(instance.parts[0])) continue;
    found.set(instance.parts[0], instance);
    for (const target of next(instance).toReversed()) stack.push(target);
  }
  return [...found.values()];
}

export interface Changes {
  readonly added: readonly Instance[];
  readonly dropped: readonly Instance[];
}

export function changesBetween(
  context: PersistenceContext,
  before: readonly Instance[],
  now: readonly Instance[],
): Changes {
  if (before.length === now.length && before.every(({ parts }, at) => parts[0] === now[at]?.parts[0]))
    return { added: [], dropped: [] };
  const missingFrom = (these: readonly Instance[], those: readonly Instance[]): Instance[] => {
    const known = new Set(those.map((instance) => identityOf(context, instance)));
    return these.filter((instance) => !known.has(identityOf(context, instance)));
  };
  return { added: missingFrom(now, before), dropped: missingFrom(before, now) };
}

/** The targets that the database holds for the relation, as far as they have been read. */
export function storedTargets(entry: EntityEntry, relation: RelationProperty): readonly Instance[] {
  return entry.isStored ? (entry.relations.get(relation)?.targets ?? []) : [];
}

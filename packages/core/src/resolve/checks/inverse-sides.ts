import type { MemberMapping } from '../../declared/index.ts';
import type { RelationKind } from '../../model/index.ts';
import type { Context } from '../context.ts';
import type { EntityNode, Hierarchy } from '../hierarchy.ts';
import { leafProperties, type Property, type RelationProperty, rewrite } from '../properties/property.ts';

const OPPOSITE: Record<RelationKind, RelationKind> = {
  oneToMany: 'manyToOne',
  manyToOne: 'oneToMany',
  oneToOne: 'oneToOne',
  manyToMany: 'manyToMany',
};

const OWNER_ONLY: readonly (readonly [keyof MemberMapping & ('join' | 'joinTable' | 'mapsId'), string])[] = [
  ['join', '@JoinColumn'],
  ['joinTable', '@JoinTable'],
  ['mapsId', '@MapsId'],
];

/** Keeps an inverse side only if its `mappedBy` names a relation that owns a link back to it. */
export function checkInverseSides(hierarchy: Hierarchy, context: Context): Hierarchy {
  return hierarchy.map((entity) =>
    rewrite(entity.properties, (property) => {
      if (property.kind !== 'relation' || property.mappedBy === undefined) return property;
      reportOwnerMappings(property, context);
      return isSound(property, property.mappedBy, entity, hierarchy, context) ? property : undefined;
    }),
  );
}

function reportOwnerMappings(
  { member, place, target, mappedBy, collection }: RelationProperty,
  { report }: Context,
): void {
  const code = collection ? 'mapping-on-inverse-side' : 'mapping-on-inverse-to-one';
  for (const [key, annotation] of OWNER_ONLY) {
    const location = member.mapping[key]?.location;
    if (location) report(code, { ...place, location }, { annotation, owner: `${target}.${mappedBy}` });
  }
}

function isSound(
  inverse: RelationProperty,
  name: string,
  entity: EntityNode,
  hierarchy: Hierarchy,
  { report }: Context,
): boolean {
  const place = { ...inverse.place, location: inverse.relation.location };
  const { kind } = inverse.relation;
  const owning = hierarchy.owningSide(inverse)?.property;
  const owner = `${inverse.target}.${name}`;
  const pointsBack = (property: Property): boolean =>
    property.kind === 'relation' && isRelated(entity, hierarchy.entity(property.target), hierarchy);
  const candidates = (): string[] =>
    [...hierarchy.paths(hierarchy.entity(inverse.target)).values()]
      .filter(({ property }) => property.kind === 'relation' && property.mappedBy === undefined && pointsBack(property))
      .map(({ property }) => property.path);
  if (!owning) {
    const declared = hierarchy.members(hierarchy.entity(inverse.target), name);
    if (declared.some(({ mapping }) => mapping.relations?.length)) report('owning-side-left-out', place, { owner });
    else report('unknown-mapped-by', place, { target: inverse.target, name, candidates: candidates() });
    return false;
  }
  if (kind === 'oneToMany' && holdsIdOf(owning, entity, hierarchy.entity(inverse.target), hierarchy)) {
    report('mapped-by-basic', place, { owner });
    return true;
  }
  const details = {
    owner,
    expected: OPPOSITE[kind],
    found: owning.kind === 'relation' ? owning.relation.kind : owning.kind,
  };
  if (owning.kind !== 'relation' || (kind === 'manyToMany') !== (owning.collection !== undefined)) {
    report('mapped-by-wrong-kind', place, { ...details, candidates: candidates() });
  } else if (owning.mappedBy !== undefined) report('mapped-by-both-sides', place, { owner });
  else if (!pointsBack(owning))
    report('mapped-by-wrong-target', place, { owner, target: owning.target, entity: entity.name });
  else {
    if (details.found !== details.expected) report('mapped-by-cardinality', place, details);
    return details.found !== 'oneToMany';
  }
  return false;
}

function isRelated(a: EntityNode, b: EntityNode, hierarchy: Hierarchy): boolean {
  return hierarchy.lineage(a).includes(b) || hierarchy.lineage(b).includes(a);
}

/** Hibernate lets a one-to-many be mapped by a plain attribute that holds the owner's id. */
function holdsIdOf(property: Property, entity: EntityNode, target: EntityNode, hierarchy: Hierarchy): boolean {
  const [id, ...others] = leafProperties(hierarchy.ids(entity));
  if (property.kind !== 'basic' || id?.kind !== 'basic' || others.length > 0) return false;
  const isWholeId = property.mapping.id !== undefined && hierarchy.ids(target).length === 1;
  return property.type.kind === id.type.kind && !isWholeId;
}

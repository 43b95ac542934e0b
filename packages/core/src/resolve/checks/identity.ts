import type { MemberMapping } from '../../declared/index.ts';
import type { Context } from '../context.ts';
import type { EntityNode, Hierarchy } from '../hierarchy.ts';
import { layersOf } from '../properties/layers.ts';
import { flatten, isId, type Property, type RelationProperty, rewrite } from '../properties/property.ts';
import { given } from '../support.ts';

const VERSION_TYPES = ['byte', 'short', 'int', 'long', 'instant', 'localDateTime', 'bigInteger', 'bigDecimal'];

/** Leaves `id`, `embeddedId` and `version` only where they hold, and finds what each `@MapsId` fills. */
export function checkIdentity(hierarchy: Hierarchy, context: Context): Hierarchy {
  const marked = hierarchy.map((entity) => {
    const properties = rewrite(entity.properties, withoutMisplacedMarks);
    return withSoundIds(entity, properties, context);
  });
  const versioned = marked.map((entity) => withOneVersion(entity, marked, context));
  return versioned.map((entity) =>
    entity.properties.map((property) =>
      property.kind === 'relation' ? withMapsId(property, versioned.ids(entity), context) : property,
    ),
  );
}

function unmark<P extends Property>(property: P, ...marks: (keyof MemberMapping)[]): P {
  const cleared = Object.fromEntries(marks.map((mark) => [mark, undefined]));
  return { ...property, mapping: { ...property.mapping, ...cleared } };
}

function withoutMisplacedMarks(property: Property): Property {
  const many = property.kind === 'elements' || (property.kind === 'relation' && property.collection);
  if (property.path !== property.name || many || property.kind === 'formula') {
    return unmark(property, 'id', 'embeddedId', 'version', 'mapsId');
  }
  return property.kind === 'basic' ? property : unmark(property, 'version');
}

function withSoundIds(entity: EntityNode, properties: readonly Property[], context: Context): Property[] {
  const first = properties.find(isId);
  const result = properties.map((property) => {
    if (!isId(property) || isSoundId(property, first ?? property, entity, context)) return property;
    return unmark(property, 'id', 'embeddedId');
  });
  if (entity.superclass === undefined) checkIdClass(entity, result.filter(isId), context);
  return result;
}

function isSoundId(id: Property, first: Property, entity: EntityNode, { report }: Context): boolean {
  if (entity.superclass !== undefined) report('id-in-subclass', id.place, { superclass: entity.superclass });
  else if (id !== first && (id.mapping.embeddedId ?? first.mapping.embeddedId))
    report('conflicting-ids', id.place, first);
  else if (id.kind === 'relation' && (id.mappedBy !== undefined || id.mapping.joinTable))
    report('id-without-column', id.place, {});
  else return true;
  return false;
}

export function idClassOf(entity: EntityNode): EntityNode['declared']['idClass'] {
  return [entity.declared, ...entity.mappedSuperclasses].find((type) => type.idClass)?.idClass;
}

function checkIdClass(entity: EntityNode, ids: readonly Property[], { types, report }: Context): void {
  const idClass = idClassOf(entity);
  const names = ids.map((id) => id.name);
  if (!idClass && ids.length > 1) report('missing-id-class', entity.place, { names });
  const declared = idClass && types.classes.get(idClass.name);
  if (!declared) return;
  const members = layersOf(declared, [], types).flatMap((layer) => layer.declared.members);
  const candidates = [...new Set(members.map((member) => member.name))];
  for (const { name, place, kind } of ids) {
    // A lone relation as id may name the id class of its target.
    if (candidates.includes(name) || (kind === 'relation' && ids.length === 1)) continue;
    report('id-class-mismatch', place, { idClass: declared.simpleName, name, candidates });
  }
}

function withOneVersion(entity: EntityNode, hierarchy: Hierarchy, { report }: Context): Property[] {
  const isVersion = (property: Property): boolean => property.mapping.version !== undefined;
  const first = hierarchy.lineage(entity).flatMap((ancestor) => ancestor.properties.filter(isVersion))[0];
  return entity.properties.map((property) => {
    if (!isVersion(property) || property.kind !== 'basic') return property;
    if (first && property !== first) report('multiple-versions', property.place, first);
    else if (isId(property) || !VERSION_TYPES.includes(property.type.kind))
      report('invalid-version', property.place, {});
    else return property;
    return unmark(property, 'version');
  });
}

function withMapsId(relation: RelationProperty, ids: readonly Property[], { report }: Context): RelationProperty {
  const [id] = ids;
  const { mapsId } = relation.mapping;
  if (!id || isId(relation) || relation.mappedBy !== undefined) return relation;
  if (!mapsId) return isForeignSource(relation, id) ? { ...relation, mapsId: id.path } : relation;
  const name = given(mapsId.attribute);
  const parts = flatten(ids).filter((part) => part.kind === 'basic' || part.kind === 'embedded');
  const filled =
    name === undefined || (id.kind === 'basic' && ids.length === 1)
      ? id
      : (parts.find((part) => part.path === `${id.name}.${name}`) ?? parts.find((part) => part.path === name));
  if (filled) return { ...relation, mapsId: filled.path };
  const candidates = parts.filter((part) => part.kind === 'basic').map((part) => part.name);
  report('unknown-maps-id', { ...relation.place, location: mapsId.location }, { name: name ?? '', candidates });
  return relation;
}

/** Hibernate's `foreign` generator is the older spelling of `@MapsId`. */
function isForeignSource(relation: RelationProperty, id: Property): boolean {
  return (id.mapping.generators ?? []).some(
    (generator) =>
      generator.kind === 'generic' &&
      /(^foreign|\.ForeignGenerator)$/.test(generator.strategy) &&
      generator.parameters.some(({ name, value }) => name === 'property' && value === relation.name),
  );
}

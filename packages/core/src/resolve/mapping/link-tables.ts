import type { DeclaredJoinedTable } from '../../declared/index.ts';
import type { JoinTableLink } from '../../model/index.ts';
import type { EntityNode } from '../hierarchy.ts';
import type { LinkTableShape, Part } from '../profiles/profile.ts';
import type { ElementsProperty, PropertyBase, RelationProperty } from '../properties/property.ts';
import { given } from '../support.ts';
import { addJoinColumns, constrain } from './foreign-keys.ts';
import { homeOf, implicitQualifiers, otherHome } from './homes.ts';
import { planJoin } from './keys.ts';
import type { Home, Mapper, Site } from './mapper.ts';

export function joinTableOf(relation: RelationProperty, owner: EntityNode, mapper: Mapper): Home {
  const { names, profile, hierarchy } = mapper;
  const declared = relation.mapping.joinTable;
  const tableOf = (entity: EntityNode): Home['logical'] => homeOf(entity, mapper).logical;
  const [ownerTable, targetTable] = [tableOf(owner), tableOf(hierarchy.entity(relation.target))];
  const parts = { ownerTable: ownerTable.text, targetTable: targetTable.text, attribute: relation.name };
  const text = profile.names.joinTable({ ...parts, map: relation.collection?.kind === 'map' });
  const implicit = names.derived(text, { joinedTable: ownerTable.quoted || targetTable.quoted });
  return otherHome(names.written(declared?.name) ?? implicit, declared ?? implicitQualifiers(owner, mapper), mapper);
}

export function addJoinTable(relation: RelationProperty, owner: EntityNode, mapper: Mapper): JoinTableLink {
  const { hierarchy, profile } = mapper;
  const { place, mapping, extensions, collection } = relation;
  const declared = mapping.joinTable;
  const home = joinTableOf(relation, owner, mapper);
  checkInherited(relation, declared, owner, mapper);
  const opposite = hierarchy.inverseSide(relation);
  const inverse = opposite?.target === owner.name ? opposite.name : undefined;
  const ownerPrefix = profile.names.ownerPrefix({
    entity: owner.entityName,
    inverse,
    relation: relation.relation.kind,
  });
  const key = collection?.key ? (collection.key.kind === 'attribute' ? 'attribute' : 'column') : 'none';
  const targetPrefix = profile.names.targetPrefix({ attribute: relation.implicitName, key });
  const target = hierarchy.entity(relation.target);
  const toOwner = planJoin({ declared: declared?.join, target: owner, home, place, prefix: ownerPrefix }, mapper);
  const toTarget = planJoin({ declared: declared?.inverseJoin, target, home, place, prefix: targetPrefix }, mapper);
  const ownerColumns = addJoinColumns(toOwner, home, {}, mapper);
  const targetColumns = addJoinColumns(toTarget, home, {}, mapper);
  constrain(toOwner, home, { declared: declared?.join?.foreignKey, onDelete: extensions.onDelete }, mapper);
  constrain(toTarget, home, { declared: declared?.inverseJoin?.foreignKey }, mapper);
  if (declared) mapper.constraints.push({ home, declared, place });
  return { kind: 'joinTable', table: home.id, ownerColumns, targetColumns };
}

/** A model has one table for a collection, where some providers make one for each class that inherits it. */
export function checkInherited(
  holder: PropertyBase,
  declared: DeclaredJoinedTable | undefined,
  owner: EntityNode,
  mapper: Mapper,
): void {
  const { hierarchy, profile } = mapper;
  const repeated =
    profile.keys.linkTablePerSubclass &&
    hierarchy.strategy(owner) === 'tablePerClass' &&
    hierarchy.hasSubclasses(owner);
  if (repeated && given(declared?.name) === undefined) mapper.report('table-per-subclass', holder.place, {});
}

/** Hibernate also takes `@JoinTable` for an element collection. */
export function declaredCollectionTable({ mapping }: ElementsProperty): DeclaredJoinedTable | undefined {
  return mapping.collectionTable ?? mapping.joinTable;
}

export function collectionShapeOf({
  collection,
  mapping,
}: RelationProperty | ElementsProperty): LinkTableShape['collection'] {
  if (!collection) return 'single';
  if (collection.kind === 'list') return mapping.orderColumn ? 'indexed' : 'bag';
  if (!collection.key) return 'set';
  return collection.key.kind === 'attribute' ? 'keyed' : 'indexed';
}

/** Gives a join or collection table the keys that the provider gives it. */
export function addLinkKeys(
  home: Home,
  shape: Omit<LinkTableShape, 'elementRequired'>,
  columns: Readonly<Record<Part, readonly string[]>>,
  { schema, profile }: Mapper,
): void {
  // A table that an entity or another relation maps too keeps the keys that it has.
  if (schema.primaryKey(home.id).length > 0) return;
  const elementRequired = columns.element.every((name) => schema.column(home.id, name)?.nullable === false);
  const keys = profile.keys.linkTable({ ...shape, elementRequired });
  const columnsOf = (parts: readonly Part[]): string[] => [...new Set(parts.flatMap((part) => columns[part]))];
  schema.require(home.id, columnsOf(keys.required));
  schema.setPrimaryKey(home.id, columnsOf(keys.primaryKey));
  if (keys.unique) schema.addUnique(home.id, { columns: columnsOf(keys.unique) });
}

export function addJoinTableKeys(
  property: RelationProperty,
  link: JoinTableLink,
  index: string[],
  site: Site,
  mapper: Mapper,
): void {
  const columns = {
    owner: link.ownerColumns.map(({ name }) => name),
    element: link.targetColumns.map(({ name }) => name),
    index,
  };
  const shape = { holds: property.relation.kind, collection: collectionShapeOf(property) };
  addLinkKeys(joinTableOf(property, site.entity, mapper), shape, columns, mapper);
}

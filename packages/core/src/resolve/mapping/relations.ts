import {
  CASCADE_TYPES,
  type ForeignKeyLink,
  type JoinColumn,
  type JoinTableLink,
  type RelationAttribute,
  type TargetForeignKeyLink,
  type ToManyAttribute,
  type ToOneAttribute,
} from '../../model/index.ts';
import type { Owned } from '../hierarchy.ts';
import { type CollectionShape, isId, leafProperties, type RelationProperty } from '../properties/property.ts';
import { compact, flag, given } from '../support.ts';
import { indexColumns, mapCollection, type MapNested } from './collections.ts';
import { isRequired, planBasic, writabilityOf } from './columns.ts';
import { elementOf } from './element.ts';
import { addJoinColumns, constrain, type ConstraintOptions } from './foreign-keys.ts';
import { homeFor, homeOf } from './homes.ts';
import { derivedColumns, keyOf, planJoin, type PlannedJoinColumn, planRelation } from './keys.ts';
import { addJoinTable, addLinkKeys, collectionShapeOf, joinTableOf } from './link-tables.ts';
import type { Home, KeyColumn, Mapper, Site } from './mapper.ts';

export function mapRelation(
  property: RelationProperty,
  site: Site,
  nested: MapNested,
  mapper: Mapper,
): RelationAttribute {
  const { relation, extensions, collection } = property;
  const orphanRemoval = Boolean((relation.orphanRemoval && relation.kind.startsWith('oneTo')) || extensions.dependent);
  const asked = [...(relation.cascade ?? []), ...(extensions.cascade ?? [])];
  const implied = {
    persist: mapper.defaults.cascadePersist,
    remove: orphanRemoval,
    merge: false,
    refresh: false,
    detach: false,
  };
  const cascade = CASCADE_TYPES.filter((type) => asked.includes(type) || asked.includes('all') || implied[type]);
  const fetch = relation.fetch ?? (collection ? 'lazy' : 'eager');
  const common = { ...elementOf(property), target: property.target, cascade, fetch, orphanRemoval };
  if (!collection)
    return { kind: relation.kind as ToOneAttribute['kind'], ...common, ...mapToOne(property, site, mapper) };
  return {
    kind: relation.kind as ToManyAttribute['kind'],
    ...common,
    ...mapToMany(property, collection, site, nested, mapper),
  };
}

function mapToOne(
  property: RelationProperty,
  site: Site,
  mapper: Mapper,
): Pick<ToOneAttribute, 'link' | 'optional' | 'id' | 'mapsId'> {
  const optional = property.relation.optional !== false;
  if (property.mappedBy !== undefined) return { link: { kind: 'mappedBy', attribute: property.mappedBy }, optional };
  const derived = derivedJoin(property, site, mapper);
  if (property.mapping.joinTable && !derived) {
    const link = addJoinTable(property, site.entity, mapper);
    addJoinTableKeys(property, link, [], site, mapper);
    return { link, optional };
  }
  const id = isId(property);
  const inKey = id || site.inId || derived !== undefined;
  const link =
    (inKey ? undefined : primaryKeyLink(property, site, mapper)) ??
    foreignKeyLink(property, derived, { ...site, inId: inKey }, mapper);
  return compact({ link, optional: optional && !inKey, id: flag(id), mapsId: derived && property.mapsId });
}

/** Under `@MapsId` the join columns are those of the key. */
function derivedJoin(property: RelationProperty, { entity }: Site, mapper: Mapper): PlannedJoinColumn[] | undefined {
  const columns = derivedColumns(property, entity, mapper).map(([path, column]) => {
    const own = keyOf(entity, mapper).find((part) => part.path === path);
    return { ...column, ...(own && { name: own.name, type: own.type }) };
  });
  return columns.length > 0 ? columns : undefined;
}

function constraintOf(property: RelationProperty, { hierarchy }: Mapper): ConstraintOptions {
  const { mapping, extensions } = property;
  return {
    declared: (mapping.join ?? mapping.primaryKeyJoin)?.foreignKey,
    requested: extensions.foreignKey,
    onDelete: extensions.onDelete ?? hierarchy.inverseSide(property)?.extensions.onDelete,
  };
}

function foreignKeyLink(
  property: RelationProperty,
  derived: PlannedJoinColumn[] | undefined,
  site: Site,
  mapper: Mapper,
): ForeignKeyLink {
  const { home, table } = homeFor(property.mapping.join?.columns[0]?.table, site, property.place, mapper);
  const planned = derived ?? planRelation(property, home, mapper);
  const { kind, optional } = property.relation;
  const { keys } = mapper.profile;
  const causes = { requiredRelation: optional === false, notNull: property.extensions.validation?.notNull };
  const columns = addJoinColumns(planned, home, { required: isRequired(causes, mapper, site.shared) }, mapper);
  const constrained = !site.inCollection || keys.constraintsInElements;
  constrain(planned, home, { ...constraintOf(property, mapper), constrained, indexed: !site.inId }, mapper);
  const unique = keys.uniqueOneToOne === 'always' || (keys.uniqueOneToOne === 'required' && optional === false);
  if (kind === 'oneToOne' && unique && !isAlsoBasic(columns, site, mapper)) {
    for (const each of home.tables) mapper.schema.addUnique(each, { columns: columns.map(({ name }) => name) });
  }
  const written = columns.map((column, position) => ({
    ...column,
    ...writabilityOf(derived ? undefined : planned[position]?.declared),
  }));
  return compact({ kind: 'foreignKey', table, columns: written });
}

/** `@PrimaryKeyJoinColumn`: the entity's own key points at the target, and the id writes it. */
function primaryKeyLink(property: RelationProperty, site: Site, mapper: Mapper): ForeignKeyLink | undefined {
  const { join, primaryKeyJoin } = property.mapping;
  const key = keyOf(site.entity, mapper);
  const declared = join ? (joinsOnKey(property, key, site, mapper) ? join : undefined) : primaryKeyJoin;
  if (!declared || site.inCollection) return undefined;
  const target = mapper.hierarchy.entity(property.target);
  const joined = planJoin({ declared, target, home: site.home, place: property.place }, mapper);
  if (joined.length !== key.length) return undefined;
  const planned = joined.map((column, position) => {
    const named = given(column.declared?.name) === undefined ? undefined : key.find(({ name }) => name === column.name);
    return { ...column, name: (named ?? key[position] ?? column).name };
  });
  const constrained = property.relation.optional === false;
  constrain(planned, site.home, { ...constraintOf(property, mapper), constrained, indexed: false }, mapper);
  const readOnly = { insertable: false, updatable: false } as const;
  return {
    kind: 'foreignKey',
    columns: planned.map(({ name, references }) => ({ name, references: references.name, ...readOnly })),
  };
}

function joinsOnKey(property: RelationProperty, key: readonly KeyColumn[], site: Site, mapper: Mapper): boolean {
  if (
    property.relation.kind !== 'oneToOne' ||
    !mapper.profile.keys.detectsKeyJoin ||
    property.mapping.join?.columns[0]?.table
  )
    return false;
  const columns = planRelation(property, site.home, mapper);
  return columns.length === key.length && columns.every(({ name }) => key.some((part) => part.name === name));
}

/** Hibernate takes a column's options from the basic attribute that maps it, if one does. */
function isAlsoBasic(columns: readonly JoinColumn[], site: Site, mapper: Mapper): boolean {
  return leafProperties(site.entity.properties).some(
    (other) =>
      other.kind === 'basic' && columns.length === 1 && planBasic(other, site.home, mapper).name === columns[0]?.name,
  );
}

function mapToMany(
  property: RelationProperty,
  shape: CollectionShape,
  site: Site,
  nested: MapNested,
  mapper: Mapper,
): Pick<ToManyAttribute, 'link' | 'collection'> {
  const { mapping, mappedBy, relation } = property;
  const targetHome = homeOf(mapper.hierarchy.entity(property.target), mapper);
  const collectionIn = (home: Home) => mapCollection(property, shape, { ...site, home }, nested, mapper);
  const owning = mapper.hierarchy.owningSide(property);
  if (owning && mappedBy !== undefined) {
    if (owning.property.kind !== 'relation')
      return { link: basicLink(owning, site, mapper), collection: collectionIn(targetHome) };
    const throughTable = owning.property.collection ?? owning.property.mapping.joinTable;
    const home = throughTable ? joinTableOf(owning.property, owning.entity, mapper) : targetHome;
    return { link: { kind: 'mappedBy', attribute: mappedBy }, collection: collectionIn(home) };
  }
  if (relation.kind === 'oneToMany' && mapping.join && !mapping.joinTable) {
    return { link: targetLink(property, site, targetHome, mapper), collection: collectionIn(targetHome) };
  }
  const link = addJoinTable(property, site.entity, mapper);
  const collection = collectionIn(joinTableOf(property, site.entity, mapper));
  addJoinTableKeys(property, link, indexColumns(collection), site, mapper);
  return { link, collection };
}

function addJoinTableKeys(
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

function targetLink(property: RelationProperty, site: Site, home: Home, mapper: Mapper): TargetForeignKeyLink {
  const { mapping, place } = property;
  const prefix = mapper.names.implicit(property.name).text;
  const planned = planJoin({ declared: mapping.join, target: site.entity, home, place, prefix }, mapper);
  const columns = addJoinColumns(planned, home, {}, mapper);
  constrain(planned, home, { ...constraintOf(property, mapper), indexed: property.collection?.kind === 'map' }, mapper);
  return { kind: 'targetForeignKey', columns, ...writabilityOf(planned[0]?.declared) };
}

/** A collection that is mapped by a plain attribute only reads that attribute's column. */
function basicLink({ entity, property }: Owned, site: Site, mapper: Mapper): TargetForeignKeyLink {
  const home = homeOf(entity, mapper);
  const own = property.kind === 'basic' ? planBasic(property, home, mapper) : undefined;
  const joined = planJoin({ declared: undefined, target: site.entity, home, place: property.place }, mapper);
  const planned = joined.map((column) => ({ ...column, ...own }));
  const columns = addJoinColumns(planned, home, {}, mapper);
  return { kind: 'targetForeignKey', columns, insertable: false, updatable: false };
}

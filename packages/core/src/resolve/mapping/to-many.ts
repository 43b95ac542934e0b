import type { Collection, TargetForeignKeyLink, ToManyAttribute } from '../../model/index.ts';
import type { Owned } from '../hierarchy.ts';
import type { CollectionShape, RelationProperty } from '../properties/property.ts';
import { indexColumns, mapCollection, type MapNested } from './collections.ts';
import { planBasic, writabilityOf } from './columns.ts';
import { addJoinColumns, constrain, constraintOf } from './foreign-keys.ts';
import { homeOf } from './homes.ts';
import { planJoin } from './keys.ts';
import { addJoinTable, addJoinTableKeys, joinTableOf } from './link-tables.ts';
import type { Home, Mapper, Site } from './mapper.ts';

export function mapToMany(
  property: RelationProperty,
  shape: CollectionShape,
  site: Site,
  nested: MapNested,
  mapper: Mapper,
): Pick<ToManyAttribute, 'link' | 'collection'> {
  const { mapping, mappedBy, relation } = property;
  const targetHome = homeOf(mapper.hierarchy.entity(property.target), mapper);
  const collectionIn = (home: Home): Collection => mapCollection(property, shape, { ...site, home }, nested, mapper);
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

function targetLink(property: RelationProperty, site: Site, home: Home, mapper: Mapper): TargetForeignKeyLink {
  const { mapping, place } = property;
  const prefix = mapper.names.implicit(property.implicitName).text;
  const planned = planJoin({ declared: mapping.join, target: site.entity, home, place, prefix }, mapper);
  const columns = addJoinColumns(planned, home, {}, mapper);
  // On a collection, OpenJPA's `@ForeignKey` speaks of a join table, of which there is none.
  constrain(
    planned,
    home,
    { ...constraintOf(property, mapper), requested: undefined, indexed: property.collection?.kind === 'map' },
    mapper,
  );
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

import { isRelation, isToMany, isToOne } from '../../model/index.ts';
import type { Lowering } from './draft.ts';
import { placeElementCollection } from './element-collections.ts';
import { placeForeignKey, placeTargetForeignKey } from './foreign-keys.ts';
import { placeInverse } from './inverses.ts';
import { placeJoinTable, sharedJoinTables } from './join-tables.ts';
import { SPANS_TABLES } from './references.ts';
import { type Site, spill } from './site.ts';

/** Places relations and element collections, each kind after those whose fields it may pair with. */
export function placeRelations(lowering: Lowering, all: readonly Site[]): void {
  const sites = all.flatMap((site) => {
    const { attribute } = site;
    const holdsItsKey = isRelation(attribute) && attribute.link.kind === 'foreignKey';
    if (!holdsItsKey && !lowering.homes.has(site.holder.entity?.name ?? '')) {
      spill(lowering, site, SPANS_TABLES);
      return [];
    }
    return attribute.kind === 'elementCollection' ? placeElementCollection(lowering, { ...site, attribute }) : [site];
  });
  const shared = sharedJoinTables(lowering);

  for (const { attribute, ...site } of sites) {
    if (isToOne(attribute) && attribute.link.kind === 'foreignKey') {
      placeForeignKey(lowering, { ...site, attribute }, attribute.link);
    } else if (site.holder.entity === undefined) {
      spill(lowering, { ...site, attribute }, 'it lies in an element of a collection, which has no identity');
    } else if (isRelation(attribute) && attribute.link.kind === 'joinTable') {
      placeJoinTable(lowering, { ...site, attribute }, attribute.link, shared.has(attribute.link.table));
    }
  }
  const ofEntities = sites.filter(({ holder }) => holder.entity !== undefined);
  for (const { attribute, ...site } of ofEntities) {
    if (isRelation(attribute) && attribute.link.kind === 'mappedBy') {
      placeInverse(lowering, { ...site, attribute }, attribute.link);
    }
  }
  for (const { attribute, ...site } of ofEntities) {
    if (isToMany(attribute) && attribute.link.kind === 'targetForeignKey') {
      placeTargetForeignKey(lowering, { ...site, attribute }, attribute.link);
    }
  }
}

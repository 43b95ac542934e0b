import type { Operand, Plan } from '../scenario.ts';
import { holdsMany, isInverse, isUpdatable, type Relation, type Sites } from '../sites.ts';
import { copyOf, type Node } from '../world/rows.ts';
import { createAll } from './creation.ts';
import { endsOf, linked, nounsOf } from './linked.ts';
import { memberOf } from './operands.ts';
import type { Draft, Script } from './script.ts';

export function owningSideDrafts(sites: Sites, site: Relation): Draft[] {
  const isFixed = sites.isImmutable(site.entity) || site.id || 'mapsId' in site.attribute;
  const link: Draft = {
    label: 'link',
    topic: 'owning side',
    ways: [(script: Script) => (isFixed ? linkNew : linkStored)(script, site)],
  };
  if (isFixed) return [link];
  const ways = [(script: Script) => unlink(script, site)];
  if (site.attribute.orphanRemoval) return [link, { label: 'orphan', topic: 'orphans', ways }];
  return canBeEmptied(sites, site) ? [link, { label: 'unlink', topic: 'owning side', ways }] : [link];
}

/** Providers disagree on taking a child out of a collection that owns its required key. */
function canBeEmptied(sites: Sites, site: Relation): boolean {
  const { attribute } = site;
  if ('optional' in attribute) return attribute.optional;
  const { table } = sites.target(site);
  if (attribute.link.kind !== 'targetForeignKey' || table === undefined) return true;
  const names = attribute.link.columns.map(({ name }) => name);
  return !sites.table(table).columns.some(({ name, nullable }) => names.includes(name) && !nullable);
}

function linkStored(script: Script, site: Relation): Plan {
  const { population, world } = script;
  const { source } = linked(script, site, holdsMany(site) && !script.isNarrow ? 1 : 0);
  const spare = population.stored(endsOf(world.sites, site)[1]);
  const member = futureMember(script, source, site, spare);
  script.find(source);
  script.reach(source, site);
  script.find(spare);
  script.connect(source, site, spare, member);
  script.releaseRemoved();
  script.commit();
  const { aSource, aTarget } = nounsOf(site);
  const change = holdsMany(site) ? `adding ${aTarget} to ${aSource}` : `giving ${aSource} ${aTarget}`;
  return script.plan(`${change} ${effectOn(script, site, 'should write the link')}`);
}

/** A map's key comes from the row of the link, which is not there yet. Linking twice gives the same key. */
function futureMember({ population, world }: Script, source: Node, site: Relation, target: Node): Operand {
  if (!('collection' in site.attribute) || !site.attribute.collection.key) return { node: target };
  const [rows, count] = [copyOf(world.rows), world.nodes.length];
  population.link(source, site, target);
  const member = memberOf(world, source, site, target);
  const added = world.nodes.slice(count);
  world.rows = [...rows, ...world.rows.filter(({ node }) => added.includes(node))];
  return member;
}

/** For a relation that is set once, when its entity is created. */
function linkNew(script: Script, site: Relation): Plan {
  const { population, world } = script;
  const [from, to] = endsOf(world.sites, site);
  const { aSource, aTarget, source: noun } = nounsOf(site);
  const source = population.start(from, true);
  const target = population.stored(to);
  if (!isInverse(site)) population.link(source, site, target);
  population.complete(source);
  createAll(script);
  if (isInverse(site)) script.connect(source, site, target);
  for (const node of [source, ...population.companions]) script.persist(node);
  script.commit();
  const change = isInverse(site)
    ? `giving a new ${noun} ${aTarget}`
    : `persisting ${aSource} with ${aTarget} that exists`;
  return script.plan(`${change} ${isInverse(site) ? effectOn(script, site, '') : 'should write the link'}`);
}

function unlink(script: Script, site: Relation): Plan {
  const { population, world } = script;
  const { source, targets } = linked(script, site, 2);
  const [target = source] = targets;
  const isRequired = 'optional' in site.attribute && !site.attribute.optional && !isInverse(site);
  const successor = isRequired ? population.stored(target.entity) : undefined;
  const opposite = world.sites.opposite(site);
  script.find(source);
  script.reach(source, site);
  if (successor) script.connect(source, site, successor);
  else script.disconnect(source, site, target);
  // The orphan would otherwise take its parent along.
  if (site.attribute.orphanRemoval && opposite?.attribute.cascade.includes('remove') && !holdsMany(opposite))
    script.disconnect(target, opposite, source);
  script.releaseRemoved();
  script.commit({ mayFail: site.attribute.orphanRemoval });
  const { aSource, aTarget, target: noun } = nounsOf(site);
  const change = holdsMany(site) ? `taking ${aTarget} out of ${aSource}` : `taking the ${noun} away from ${aSource}`;
  if (script.refusal) return script.plan(`${change} should be refused, as ${script.refusal}`);
  if (!script.isStored(target)) return script.plan(`${change} should delete the ${noun}`);
  if (site.attribute.orphanRemoval)
    return script.plan(`${change} should keep the ${noun}, which a PERSIST relation still holds`);
  return script.plan(`${change} ${effectOn(script, site, `should remove the link and keep the ${noun}`)}`);
}

function effectOn({ world }: Script, site: Relation, written: string): string {
  if (isInverse(site))
    return `on this side only should write nothing, as ${world.sites.owner(site).name} owns the link`;
  return isUpdatable(site) ? written : 'should write nothing, as its key is not updatable';
}

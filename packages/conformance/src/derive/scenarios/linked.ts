import type { Entity } from '@jpa-bridge/core';
import { holdsMany, isInverse, type Relation, type Sites } from '../sites.ts';
import { a, plural } from '../words.ts';
import type { Node } from '../world/rows.ts';
import type { Script } from './script.ts';

export interface Linked {
  readonly source: Node;
  readonly targets: readonly Node[];
}

/** The concrete entities that stand at the relation's two ends. */
export function endsOf(sites: Sites, site: Relation): readonly [Entity, Entity] {
  const owner = sites.owner(site);
  if (!isInverse(site)) return [sites.concrete(site.entity), sites.concrete(sites.target(site))];
  return [sites.concrete(site.entity, sites.target(owner)), sites.concrete(sites.target(site), owner.entity)];
}

/**
 * A source that holds `count` targets, or at most one for a to-one. Of three, neither the values nor the positions follow
 * the order of the rows, so that an order cannot be right by chance.
 */
export function linked(script: Script, site: Relation, count: number, isNew = false): Linked {
  const { population, world } = script;
  const [from, to] = endsOf(world.sites, site);
  const source = population.start(from, isNew);
  const numbers = Array.from({ length: holdsMany(site) && !script.isNarrow ? count : Math.min(count, 1) }, () =>
    population.next(to),
  );
  const targets = rotated(numbers).map((n) => population.start(to, isNew, n));
  for (const target of rotated(targets)) population.link(source, site, target);
  for (const node of [source, ...targets]) population.complete(node);
  return { source, targets };
}

function rotated<Item>(items: readonly Item[]): Item[] {
  return [...items.slice(1), ...items.slice(0, 1)];
}

export interface Nouns {
  /** `an Owner` */
  readonly aSource: string;
  readonly source: string;
  /** `a Pet` */
  readonly aTarget: string;
  readonly target: string;
  /** `its Pets`, or `its PetType` */
  readonly its: string;
}

export function nounsOf(site: Relation): Nouns {
  const [source, { target }] = [site.entity.name, site.attribute];
  return {
    aSource: a(source),
    source,
    aTarget: a(target),
    target,
    its: `its ${holdsMany(site) ? plural(target) : target}`,
  };
}

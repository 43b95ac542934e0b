import type { OrderItem } from '@jpa-bridge/core/internal';
import type { Plan } from '../scenario.ts';
import { holdsMany, Impossible, isRelationSite, type Relation } from '../sites.ts';
import type { Node } from '../world/rows.ts';
import type { World } from '../world/world.ts';
import { linked, nounsOf } from './linked.ts';
import { memberOf } from './operands.ts';
import type { Draft, Script } from './script.ts';

export function fetchDrafts(site: Relation): Draft[] {
  const collection = 'collection' in site.attribute ? site.attribute.collection : undefined;
  const isOrdered = collection?.kind === 'list' && (collection.orderBy ?? collection.orderColumn) !== undefined;
  return [
    { label: 'fetch', topic: 'fetch', ways: [(script: Script) => fetch(script, site)] },
    ...(isOrdered
      ? [{ label: 'order', topic: 'fetch', ways: [(script: Script) => order(script, site)] } as const]
      : []),
  ];
}

function fetch(script: Script, site: Relation): Plan {
  const { source, targets } = linked(script, site, 2);
  const isEager = site.attribute.fetch === 'eager';
  script.find(source);
  // A lazy to-one may show an entity that came along another way.
  const isCertain = isEager || holdsMany(site) || !targets.some((target) => script.context.managed.has(target));
  if (isCertain) script.act({ kind: 'expectLoaded', node: source, site, isLoaded: isEager });
  const members = script.context.load(source, site).now.map((target) => memberOf(script.world, source, site, target));
  script.act({ kind: 'expectValue', node: source, site, value: holdsMany(site) ? members : (members[0] ?? null) });
  script.commit();
  const { aSource, its } = nounsOf(site);
  return script.plan(`finding ${aSource} should load ${its}${isEager ? '' : ' only when asked'}`);
}

function order(script: Script, site: Relation): Plan {
  if (script.isNarrow) throw new Impossible('one member has no order');
  const { source } = linked(script, site, 3);
  const orderBy = 'collection' in site.attribute ? site.attribute.collection.orderBy : undefined;
  script.find(source);
  const held = script.context.load(source, site).now;
  const targets = orderBy ? sorted(script.world, held, orderBy) : held;
  script.act({ kind: 'expectValue', node: source, site, value: targets.map((node) => ({ node })), isOrdered: true });
  script.commit();
  const { aSource, its } = nounsOf(site);
  const by = orderBy?.map(({ attribute, direction }) => attribute + (direction === 'desc' ? ' descending' : ''));
  return script.plan(`${aSource} should give ${its} ${by ? `ordered by ${by.join(', ')}` : 'in their stored order'}`);
}

function sorted(world: World, targets: readonly Node[], orderBy: readonly OrderItem[]): Node[] {
  return targets.toSorted((one, other) => {
    for (const { attribute, direction } of orderBy) {
      const order = compare(sortKey(world, one, attribute), sortKey(world, other, attribute));
      if (order !== 0) return direction === 'asc' ? order : -order;
    }
    throw new Impossible('its sample values tie, so their order is open');
  });
}

function sortKey(world: World, node: Node, path: string): bigint | string {
  const site = world.sites.of(node.entity).find((each) => each.path === path);
  const { attribute } = site ?? {};
  if (site && attribute?.kind === 'basic') {
    const cell = world.cell(node, { ...site, attribute });
    const text = typeof cell === 'string' ? cell : '';
    const isNumber = attribute.type.kind !== 'string' && /^\d+(\.\d+)?$/.test(text);
    return isNumber ? BigInt(text.replace(/\..*/, '')) : text.toLowerCase();
  }
  const [target] = site && isRelationSite(site) ? world.targets(node, site) : [];
  const id = target && world.sites.of(target.entity).find((each) => each.id);
  return target && id ? sortKey(world, target, id.path) : '';
}

function compare(one: bigint | string, other: bigint | string): number {
  return Number(one > other) - Number(one < other);
}

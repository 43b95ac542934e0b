import { leavesOf } from '@jpa-bridge/core/internal';
import { touch } from '../rules/flush.ts';
import type { Operand, Plan } from '../scenario.ts';
import { type Elements, Impossible } from '../sites.ts';
import { a } from '../words.ts';
import { type Node, put, type Row } from '../world/rows.ts';
import { isOpaque } from '../world/values.ts';
import { keyOf } from './operands.ts';
import type { Draft, Script } from './script.ts';

export function elementDrafts(site: Elements): Draft[] {
  return [
    { label: 'write and read back', topic: 'values', ways: [(script: Script) => writeAndRead(script, site)] },
    { label: 'fetch', topic: 'fetch', ways: [(script: Script) => fetch(script, site)] },
    { label: 'remove', topic: 'cascade', ways: [(script: Script) => remove(script, site)] },
  ];
}

function writeAndRead(script: Script, site: Elements): Plan {
  const { world } = script;
  if (world.sites.isImmutable(site.entity)) throw new Impossible(`${site.entity.name} is immutable`);
  const { node, rows, value } = ownerWithRows(script, site);
  script.find(node);
  script.act({ kind: 'expectValue', node, site, value: [] });
  script.set(node, site, value);
  world.rows.push(...rows);
  touch(world, node, false);
  script.commit();
  script.find(node);
  script.act({
    kind: 'expectValue',
    node,
    site,
    value,
    isOrdered: site.attribute.collection.orderColumn !== undefined,
  });
  script.commit();
  return script.plan(
    `the elements given to ${a(site.entity.name)} should be saved, and read back as they were written`,
  );
}

function fetch(script: Script, site: Elements): Plan {
  const { node, rows, value } = ownerWithRows(script, site);
  const isEager = site.attribute.fetch === 'eager';
  script.world.rows.push(...rows);
  script.find(node);
  script.act({ kind: 'expectLoaded', node, site, isLoaded: isEager });
  script.act({ kind: 'expectValue', node, site, value });
  script.commit();
  return script.plan(`finding ${a(site.entity.name)} should load these elements${isEager ? '' : ' only when asked'}`);
}

function remove(script: Script, site: Elements): Plan {
  const { node, rows } = ownerWithRows(script, site);
  script.world.rows.push(...rows);
  script.find(node);
  script.remove(node);
  script.releaseRemoved();
  script.commit();
  return script.plan(`removing ${a(site.entity.name)} should delete these elements`);
}

/** A stored owner, and two rows for its collection that are not in the world yet. */
function ownerWithRows(script: Script, site: Elements): { node: Node; rows: Row[]; value: Operand } {
  const { population, world } = script;
  const { table, ownerColumns, element, collection } = site.attribute;
  const node = population.stored(site.entity);
  const rows = [2, 1].map((n, position) => {
    const row = { table: world.sites.table(table), cells: new Map(), node, site };
    world.point(row, ownerColumns, node, site.entity);
    if (collection.orderColumn !== undefined) put(row, collection.orderColumn, String(position));
    if (collection.key) population.putKey(collection.key, () => row, n + 2);
    fillElement(script, site, row, n);
    return row;
  });
  const value = rows.map((row) => {
    const held = keyOf(world, element, () => row);
    return collection.key ? [keyOf(world, collection.key, () => row), held] : held;
  });
  return { node, rows, value };
}

function fillElement({ population }: Script, { attribute: { element } }: Elements, row: Row, n: number): void {
  const parts = element.kind === 'basic' ? [element] : leavesOf(element.attributes).map(({ attribute }) => attribute);
  for (const [at, part] of parts.entries()) {
    if ('link' in part && part.link.kind === 'foreignKey')
      population.putKey({ kind: 'entity', target: part.target, columns: part.link.columns }, () => row, n);
    if (part.kind !== 'basic') continue;
    if (row.table.columns.some(({ name, type }) => name === part.column && isOpaque(part.type, type)))
      throw new Impossible('no sample values are made for the type of its elements');
    population.putKey(part, () => row, n + at);
  }
}

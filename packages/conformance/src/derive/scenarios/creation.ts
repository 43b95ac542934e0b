import { type Basic, Impossible, isInverse, type Relation } from '../sites.ts';
import { ANY, type Node } from '../world/rows.ts';
import type { World } from '../world/world.ts';
import { operandOf } from './operands.ts';
import type { Script } from './script.ts';

/**
 * Builds the objects of all new entities, so that persisting them gives the rows that the world has for them. Of the
 * inverse sides, only those that are named or required are set.
 */
export function createAll(script: Script, inverses: readonly (Relation | undefined)[] = []): void {
  const { world } = script;
  const nodes = world.nodes.filter(({ isNew }) => isNew);
  for (const node of nodes) script.act({ kind: 'create', node });
  for (const node of nodes) setValues(script, node);
  for (const node of nodes) {
    for (const site of world.sites.relationsOf(node.entity)) {
      const isRequired = 'optional' in site.attribute && !site.attribute.optional;
      if (isInverse(site) && !inverses.includes(site) && !isRequired) continue;
      for (const target of world.targets(node, site)) {
        checkWritten(world, node, site);
        // Two relations may own one join table, and each would write the row.
        const writer = world.linkRow(node, site, target)?.site ?? site;
        if (writer === site || isInverse(site)) script.connect(node, site, target);
      }
    }
    joinHolders(script, node);
  }
}

/** The key of a one-to-many with a join column is written through the parent. */
function joinHolders(script: Script, node: Node): void {
  const { world } = script;
  for (const site of world.sites.holdersOf(node.entity)) {
    const holder = world.nodes.find((each) => !each.isNew && world.linkRow(each, site, node));
    if (!holder) continue;
    script.find(holder);
    script.connect(holder, site, node);
  }
}

function setValues(script: Script, node: Node): void {
  const { world } = script;
  for (const site of world.sites.basicsOf(node.entity)) {
    const cell = world.cell(node, site);
    if (cell === ANY || site.attribute.insertable === false || isDerived(world, node, site)) continue;
    if (typeof cell !== 'object') {
      if (cell !== undefined) script.set(node, site, operandOf(world, site.attribute, cell));
    } else if (cell.site !== site || cell.node !== node) {
      throw new Impossible(`${site.name} must be given an id that is not drawn yet`);
    }
  }
}

function isDerived(world: World, node: Node, { path }: Basic): boolean {
  return world.sites.relationsOf(node.entity).some(({ attribute }) => {
    const mapsId = 'mapsId' in attribute ? attribute.mapsId : undefined;
    return mapsId !== undefined && `${path}.`.startsWith(`${mapsId}.`);
  });
}

/** A read-only key gets its value only if another attribute writes the same columns. */
function checkWritten(world: World, node: Node, site: Relation): void {
  const { sites } = world;
  const { link } = site.attribute;
  if (!('columns' in link) || site.id || 'mapsId' in site.attribute) return;
  const entity = link.kind === 'foreignKey' ? node.entity : sites.target(site);
  const written = [
    ...sites.basicsOf(entity).flatMap(({ attribute }) => (attribute.insertable === false ? [] : attribute.column)),
    ...sites.keysIn(entity).flatMap(({ id, attribute: { link: key } }) => {
      if (key.kind === 'foreignKey')
        return key.columns.flatMap((each) => (each.insertable === false && !id ? [] : each.name));
      return key.kind === 'targetForeignKey' && key.insertable !== false ? key.columns.map(({ name }) => name) : [];
    }),
  ];
  const unwritten = link.columns.find(({ name }) => !written.includes(name));
  if (unwritten) throw new Impossible(`no attribute inserts ${unwritten.name}, the key of ${site.name}`);
}

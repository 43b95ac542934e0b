// What the cells of a world come to, as a driver takes and gives them.
import { type EmbeddedValue, leavesOf, type MapKey, type ValueType } from '@jpa-bridge/core/internal';
import type { Fields, Operand } from '../scenario.ts';
import { Impossible, isBasicSite, isRelationSite, type Relation } from '../sites.ts';
import { ANY, type Cell, type Node, type Row } from '../world/rows.ts';
import { valueOf } from '../world/values.ts';
import type { World } from '../world/world.ts';

type RowWith = (column: string) => Row;

export function operandOf(world: World, value: { readonly type: ValueType }, cell: Cell | undefined): Operand {
  if (cell === undefined || cell === ANY) return null;
  return typeof cell === 'string' ? valueOf(value, cell, world.sites.model.enums) : { generated: cell };
}

export function idFields(world: World, node: Node): Fields {
  const parts = world.sites.of(node.entity).flatMap((site): [string, Operand][] => {
    if (site.id && isBasicSite(site)) return [[site.path, operandOf(world, site.attribute, world.cell(node, site))]];
    const [target] = site.id && isRelationSite(site) ? world.targets(node, site) : [];
    return target ? [[site.path, { node: target }]] : [];
  });
  return Object.fromEntries(parts);
}

/** As `find` takes it: a relation in the id stands as its target's id. */
export function idOf(world: World, node: Node): Operand {
  const parts = Object.entries(idFields(world, node)).map(([path, part]): [string, Operand] => {
    const [target] = nodesIn(part);
    return [path, target ? idOf(world, target) : part];
  });
  const [[path, only] = ['', null]] = parts;
  return parts.length === 1 && !path.includes('.') ? only : { fields: Object.fromEntries(parts) };
}

/** The target, or for a map the pair of its key and itself. */
export function memberOf(world: World, source: Node, site: Relation, target: Node): Operand {
  const key = 'collection' in site.attribute ? site.attribute.collection.key : undefined;
  if (!key) return { node: target };
  if (key.kind !== 'attribute')
    return [keyOf(world, key, (column) => world.memberRow(source, site, target, column)), { node: target }];
  const basic = world.sites.basicsOf(target.entity).find(({ path }) => path === key.attribute);
  if (!basic) throw new Impossible(`the keys of ${site.name} are no basic attribute`);
  const cell = world.cell(target, basic);
  // An id that is yet to be drawn is no key so far.
  return [typeof cell === 'object' ? null : operandOf(world, basic.attribute, cell), { node: target }];
}

export function keyOf(world: World, key: MapKey, rowWith: RowWith): Operand {
  if (key.kind === 'attribute') throw new Impossible('its keys are an attribute of its elements');
  if (key.kind === 'embedded') return fieldsOf(world, key, rowWith);
  if (key.kind === 'basic') return operandOf(world, key, rowWith(key.column).cells.get(key.column));
  const entity = world.sites.entity(key.target);
  const row = rowWith(key.columns[0]?.name ?? '');
  const node = world.nodes.find(
    (each) => world.sites.isA(each.entity, entity) && world.pointsAt(row, key.columns, each, entity),
  );
  return node ? { node } : null;
}

export function fieldsOf(world: World, { attributes }: EmbeddedValue, rowWith: RowWith): Operand {
  const fields = leavesOf(attributes).flatMap(({ path, attribute }): [string, Operand][] => {
    if (attribute.kind === 'basic') return [[path, keyOf(world, attribute, rowWith)]];
    if (!('link' in attribute) || attribute.link.kind !== 'foreignKey') return [];
    return [
      [path, keyOf(world, { kind: 'entity', target: attribute.target, columns: attribute.link.columns }, rowWith)],
    ];
  });
  return { fields: Object.fromEntries(fields) };
}

export function nodesIn(operand: Operand): Node[] {
  if (typeof operand !== 'object' || operand === null || 'generated' in operand) return [];
  if ('node' in operand) return [operand.node];
  return ('fields' in operand ? Object.values(operand.fields) : operand).flatMap(nodesIn);
}

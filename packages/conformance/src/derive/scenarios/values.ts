import type { Entity } from '@jpa-bridge/core';
import type { Plan } from '../scenario.ts';
import { type Basic, type Sites } from '../sites.ts';
import { a } from '../words.ts';
import { ANY, type Node } from '../world/rows.ts';
import { isOpaque } from '../world/values.ts';
import { createAll } from './creation.ts';
import { operandOf } from './operands.ts';
import { type Draft, Script } from './script.ts';

export function valueDrafts(sites: Sites, entity: Entity): Draft[] {
  if (entity.abstract) return [];
  const probe = new Script(sites);
  const isEditable = editsFor(probe, probe.population.start(entity, false)).length > 0;
  return [
    { label: 'write and read back', topic: 'values', ways: [(script: Script) => writeAndRead(script, entity)] },
    { label: 'read', topic: 'values', ways: [(script: Script) => read(script, entity)] },
    ...(isEditable
      ? [{ label: 'update', topic: 'values', ways: [(script: Script) => update(script, entity)] } as const]
      : []),
  ];
}

function writeAndRead(script: Script, entity: Entity): Plan {
  const { population } = script;
  const node = population.complete(population.start(entity, true));
  createAll(script);
  for (const each of [node, ...population.companions]) script.persist(each);
  script.commit();
  expectValues(script, node);
  script.commit();
  return script.plan(`a new ${entity.name} should be saved, and read back as it was written`);
}

/** From rows that SQL wrote, as those of the Java service were not written by this ORM either. */
function read(script: Script, entity: Entity): Plan {
  expectValues(script, script.population.stored(entity));
  script.commit();
  return script.plan(`finding ${a(entity.name)} should give the values of its row, and change nothing`);
}

function update(script: Script, entity: Entity): Plan {
  const node = script.population.stored(entity);
  const edits = editsFor(script, node);
  script.find(node);
  for (const [site, cell] of edits) script.edit(node, site, cell);
  script.commit();
  const isVersioned = script.world.sites.basicsOf(entity).some(({ attribute }) => attribute.version);
  return script.plan(`changing ${a(entity.name)} should update its row${isVersioned ? ' and raise its version' : ''}`);
}

function expectValues(script: Script, node: Node): void {
  const { world } = script;
  script.find(node);
  for (const site of world.sites.basicsOf(node.entity)) {
    const cell = world.cell(node, site);
    if (cell === ANY || isOpaqueAt(script, node, site)) continue;
    script.act({ kind: 'expectValue', node, site, value: operandOf(world, site.attribute, cell) });
  }
}

/** Another value for each attribute that the application may change, and that no key depends on. */
export function editsFor(script: Script, node: Node): (readonly [Basic, string])[] {
  const { population, world } = script;
  if (world.sites.isImmutable(node.entity)) return [];
  const basics = world.sites.basicsOf(node.entity);
  const discriminator = world.sites.root(node.entity).inheritance?.discriminator;
  const numbers = [population.next(node.entity), population.next(node.entity)];
  return basics.filter(isFreeToEdit).flatMap((site) => {
    const { column, table } = site.attribute;
    const isBound =
      column === discriminator ||
      population.isInKey(node, site) ||
      world.sites.referencedIn(node.entity).includes(column);
    if (isBound || isOpaqueAt(script, node, site)) return [];
    const row = world.rowOf(node, site.entity, table);
    const offset = world.sites.of(node.entity).indexOf(site);
    const cells = numbers.map((n) => population.sample(site.attribute, row.table, n + offset));
    const cell = cells.find((each) => each !== undefined && each !== world.cell(node, site));
    return cell === undefined ? [] : [[site, cell] as const];
  });
}

function isFreeToEdit({ id, attribute }: Basic): boolean {
  return !id && !attribute.version && !attribute.generated && attribute.updatable !== false;
}

function isOpaqueAt({ world }: Script, node: Node, { entity, attribute }: Basic): boolean {
  const column = world.rowOf(node, entity, attribute.table).table.columns.find(({ name }) => name === attribute.column);
  return !column || isOpaque(attribute.type, column.type);
}

/** Why no scenario writes or compares the attribute's value, if none does. */
export function whyNoValue(sites: Sites, site: Basic): string | undefined {
  const script = new Script(sites);
  const node = script.population.start(sites.concrete(site.entity), false);
  if (isOpaqueAt(script, node, site))
    return 'no sample values are made for its type, so it is neither written nor compared';
  const isEmpty = script.world.cell(node, site) === undefined && !script.population.isInKey(node, site);
  return isEmpty ? 'no value of its type fits its column' : undefined;
}

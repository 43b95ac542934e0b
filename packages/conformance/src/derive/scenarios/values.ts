import type { Entity } from '@jpa-bridge/core';
import { shownValues } from '../rules/row-rules.ts';
import type { Plan } from '../scenario.ts';
import { attempt, type BasicMapping, type Metamodel, NotDerivable } from '../metamodel.ts';
import { a } from '../english.ts';
import { ANY, type Node } from '../data-set/rows.ts';
import { isOpaque } from '../data-set/values.ts';
import { createAll } from './creation.ts';
import { operandOf } from './operands.ts';
import { type Template, ScenarioBuilder } from './builder.ts';

export function valueTemplates(metamodel: Metamodel, entity: Entity): Template[] {
  if (entity.abstract) return [];
  return [
    {
      label: 'write and read back',
      topic: 'values',
      alternatives: [(builder: ScenarioBuilder) => writeAndRead(builder, entity)],
    },
    { label: 'read', topic: 'values', alternatives: [(builder: ScenarioBuilder) => read(builder, entity)] },
    ...(isEditable(metamodel, entity)
      ? [
          {
            label: 'update',
            topic: 'values',
            alternatives: [(builder: ScenarioBuilder) => update(builder, entity)],
          } as const,
        ]
      : []),
  ];
}

function isEditable(metamodel: Metamodel, entity: Entity): boolean {
  const probe = new ScenarioBuilder(metamodel);
  const edits = attempt(() => editsFor(probe, probe.factory.start(entity, false)));
  return edits instanceof NotDerivable || edits.length > 0;
}

function writeAndRead(builder: ScenarioBuilder, entity: Entity): Plan {
  const { factory } = builder;
  const node = factory.complete(factory.start(entity, true));
  createAll(builder);
  for (const each of [node, ...factory.requiredInverses]) builder.persist(each);
  builder.commit();
  expectValues(builder, node);
  builder.commit();
  return builder.plan(`a new ${entity.name} should be saved, and read back as it was written`);
}

/** Reads rows that plain SQL wrote, since the ORM did not write the rows of the Java service either. */
function read(builder: ScenarioBuilder, entity: Entity): Plan {
  expectValues(builder, builder.factory.stored(entity));
  builder.commit();
  return builder.plan(`finding ${a(entity.name)} should give the values of its row, and change nothing`);
}

function update(builder: ScenarioBuilder, entity: Entity): Plan {
  const node = builder.factory.stored(entity);
  const edits = editsFor(builder, node);
  builder.find(node);
  for (const [mapping, columnValue] of edits) builder.edit(node, mapping, columnValue);
  builder.commit();
  const isVersioned = builder.dataSet.metamodel.basicsOf(entity).some(({ attribute }) => attribute.version);
  return builder.plan(`changing ${a(entity.name)} should update its row${isVersioned ? ' and raise its version' : ''}`);
}

function expectValues(builder: ScenarioBuilder, node: Node): void {
  const { dataSet } = builder;
  builder.find(node);
  for (const mapping of dataSet.metamodel.basicsOf(node.entity)) {
    const columnValue = dataSet.columnValue(node, mapping);
    if (columnValue === ANY || isOpaqueAt(builder, node, mapping)) continue;
    builder.act({ kind: 'expectValue', node, mapping, value: operandOf(dataSet, mapping.attribute, columnValue) });
  }
}

/** Another value for each attribute that the application may change, and that no key depends on. */
export function editsFor(builder: ScenarioBuilder, node: Node): (readonly [BasicMapping, string])[] {
  const { factory, dataSet } = builder;
  if (dataSet.metamodel.isImmutable(node.entity)) return [];
  const basics = dataSet.metamodel.basicsOf(node.entity);
  const discriminator = dataSet.metamodel.root(node.entity).inheritance?.discriminator;
  const numbers = [factory.next(node.entity), factory.next(node.entity)];
  return basics.filter(isFreeToEdit).flatMap((mapping) => {
    const { column, table } = mapping.attribute;
    const isBound =
      column === discriminator ||
      shownValues(dataSet.metamodel, node.entity).has(column) ||
      factory.isInKey(node, mapping) ||
      dataSet.metamodel.referencedIn(node.entity).includes(column);
    if (isBound || isOpaqueAt(builder, node, mapping)) return [];
    const row = dataSet.rowOf(node, mapping.entity, table);
    const offset = dataSet.metamodel.of(node.entity).indexOf(mapping);
    const columnValues = numbers.map((n) => factory.sample(mapping.attribute, row.table, n + offset));
    const columnValue = columnValues.find((each) => each !== undefined && each !== dataSet.columnValue(node, mapping));
    return columnValue === undefined ? [] : [[mapping, columnValue] as const];
  });
}

function isFreeToEdit({ id, attribute }: BasicMapping): boolean {
  return !id && !attribute.version && !attribute.generated && !attribute.naturalId && attribute.updatable !== false;
}

function isOpaqueAt({ dataSet }: ScenarioBuilder, node: Node, { entity, attribute }: BasicMapping): boolean {
  const column = dataSet
    .rowOf(node, entity, attribute.table)
    .table.columns.find(({ name }) => name === attribute.column);
  return !column || isOpaque(attribute.type, column.type);
}

/** Why no scenario writes or compares the attribute's value, if none does. */
export function whyNoValue(metamodel: Metamodel, mapping: BasicMapping): string | undefined {
  const builder = new ScenarioBuilder(metamodel);
  const node = builder.factory.start(metamodel.concrete(mapping.entity), false);
  if (isOpaqueAt(builder, node, mapping))
    return 'no sample values are made for its type, so it is neither written nor compared';
  const isEmpty = builder.dataSet.columnValue(node, mapping) === undefined && !builder.factory.isInKey(node, mapping);
  if (isEmpty && shownValues(metamodel, node.entity).has(mapping.attribute.column))
    return 'a value in it hides the row';
  return isEmpty ? 'no value of its type fits its column' : undefined;
}

import {
  type Attribute,
  type BasicValue,
  type Collection,
  type ElementCollectionAttribute,
  type EmbeddedValue,
  leavesOf,
  type MapKey,
} from '../../model/index.ts';
import type {
  CollectionShape,
  Composite,
  ElementsProperty,
  Property,
  RelationProperty,
  Scalar,
} from '../properties/property.ts';
import { compact } from '../support.ts';
import { addColumnCheck, addValueChecks } from './checks.ts';
import { valueTypeIn } from './column-types.ts';
import { addColumn, isRequired, planFixed, planValue } from './columns.ts';
import { elementOf } from './element.ts';
import { addJoinColumns, constrain } from './foreign-keys.ts';
import { planJoin } from './keys.ts';
import { addLinkKeys, checkInherited, collectionShapeOf, declaredCollectionTable } from './link-tables.ts';
import { auxiliaryTable, implicitQualifiers, primaryTableOf } from './mapped-tables.ts';
import type { MappedTable, Mapper, PropertyHolder } from './mapper.ts';
import { mapCollectionRules } from './row-rules.ts';

/** Maps the properties of an embeddable that a collection holds. */
export type MapNested = (properties: readonly Property[], holder: PropertyHolder) => Attribute[];

type Holder = RelationProperty | ElementsProperty;

export function mapElements(
  property: ElementsProperty,
  holder: PropertyHolder,
  nested: MapNested,
  mapper: Mapper,
): ElementCollectionAttribute {
  const { names, profile } = mapper;
  const { entity } = holder;
  const { place, collection: shape } = property;
  const declared = declaredCollectionTable(property);
  const implicit = names.derived(`${entity.entityName}_${names.implicit(property.implicitName).text}`, {
    collectionOwner: primaryTableOf(entity, mapper).logical.quoted,
  });
  const mappedTable = auxiliaryTable(
    names.written(declared?.name) ?? implicit,
    declared ?? implicitQualifiers(entity, mapper),
    mapper,
  );
  checkInherited(property, declared, entity, mapper);
  const join = declared?.join ?? property.mapping.join;
  const toOwner = planJoin({ declared: join, target: entity, mappedTable, place, prefix: entity.entityName }, mapper);
  const ownerColumns = addJoinColumns(toOwner, mappedTable, {}, mapper);
  constrain(toOwner, mappedTable, { declared: join?.foreignKey, onDelete: property.extensions.onDelete }, mapper);
  const collection = mapCollection(property, shape, { ...holder, mappedTable }, nested, mapper);
  const column = profile.names.element(property.implicitName, shape.kind === 'map');
  const element = mapValue(property.element, column, property, { ...holder, mappedTable }, nested, mapper);
  const columns = {
    owner: ownerColumns.map(({ name }) => name),
    index: indexColumns(collection),
    element: columnsOf(element),
  };
  const ownerByName = toOwner.toSorted((a, b) => byName(a.references.path, b.references.path)).map(({ name }) => name);
  // No key can hold a large object.
  const keyless = shape.kind === 'set' && property.element.kind === 'basic' && property.element.lob;
  addLinkKeys(
    mappedTable,
    { holds: 'elements', collection: keyless ? 'bag' : collectionShapeOf(property) },
    columns,
    mapper,
    {
      columns: [...new Set([...ownerByName, ...columnsOf(element, true)])],
      namedAfter: primaryTableOf(entity, mapper).id,
    },
  );
  if (declared) mapper.constraints.push({ mappedTable, declared, place });
  const fetch = property.mapping.elementCollection?.fetch ?? 'lazy';
  return {
    kind: 'elementCollection',
    ...elementOf(property),
    table: mappedTable.id,
    ownerColumns,
    element,
    fetch,
    collection,
  };
}

/** Adds the order column or the map key's columns to the holder's table. */
export function mapCollection(
  rowHolder: Holder,
  shape: CollectionShape,
  holder: PropertyHolder,
  nested: MapNested,
  mapper: Mapper,
): Collection {
  const orderColumn = shape.kind === 'list' ? addOrderColumn(rowHolder, holder.mappedTable, mapper) : undefined;
  return compact({
    kind: shape.kind,
    orderBy: shape.orderBy,
    orderColumn,
    key: mapKey(rowHolder, shape, holder, nested, mapper),
    ...mapCollectionRules(rowHolder, holder, mapper),
  });
}

function addOrderColumn(
  { mapping, name, place }: Holder,
  mappedTable: MappedTable,
  mapper: Mapper,
): string | undefined {
  if (!mapping.orderColumn) return undefined;
  const implicit = { name: mapper.names.derived(`${name}_ORDER`), type: { name: 'integer' } } as const;
  const planned = planFixed(mapping.orderColumn, implicit, mappedTable, place, mapper);
  addColumn(planned, mappedTable, { claim: 'implied' }, mapper);
  addColumnCheck('order', mappedTable, planned.name, '>= 0', mapper);
  return planned.name;
}

function mapKey(
  rowHolder: Holder,
  { key }: CollectionShape,
  holder: PropertyHolder,
  nested: MapNested,
  mapper: Mapper,
): MapKey | undefined {
  if (!key || key.kind === 'attribute') return key;
  const { names } = mapper.profile;
  const { mapKeyColumn, mapKeyJoin } = rowHolder.mapping;
  // Unlike other columns, these two are NOT NULL unless they say otherwise.
  const declared = mapKeyColumn ?? mapKeyJoin?.columns[0];
  const required = isRequired({ declaredMapKey: declared && declared.nullable !== true }, mapper);
  if (key.kind !== 'entity')
    return mapValue(key, names.mapKey(rowHolder.name), rowHolder, holder, nested, mapper, required);
  const target = mapper.hierarchy.entity(key.target);
  const implicit = (referenced: string): string => names.mapKey(rowHolder.name, referenced);
  const planned = planJoin(
    { declared: mapKeyJoin, target, mappedTable: holder.mappedTable, place: rowHolder.place, implicit },
    mapper,
  );
  if (new Set(planned.map(({ name }) => name)).size < planned.length)
    mapper.report('join-column-count', rowHolder.place, {
      target: target.name,
      key: planned.map(({ references }) => references.name),
    });
  const columns = addJoinColumns(planned, holder.mappedTable, { required }, mapper);
  constrain(planned, holder.mappedTable, { declared: mapKeyJoin?.foreignKey }, mapper);
  return { kind: 'entity', target: key.target, columns };
}

function mapValue(
  value: Scalar | Composite,
  implicitName: string,
  { place }: Holder,
  holder: PropertyHolder,
  nested: MapNested,
  mapper: Mapper,
  required = false,
): BasicValue | EmbeddedValue {
  const nameOf = (name: string): string => mapper.types.nameOf({ name });
  if (value.kind === 'embedded') {
    const inner = { ...holder, shared: false, embedded: true, inCollection: true };
    return { kind: 'embedded', embeddable: nameOf(value.embeddable), attributes: nested(value.properties, inner) };
  }
  const planned = planValue(value, mapper.names.implicit(implicitName), holder.mappedTable, { place }, mapper);
  addColumn(planned, holder.mappedTable, { claim: 'value', required }, mapper);
  addValueChecks(value, planned, holder.mappedTable, mapper);
  return compact({
    kind: 'basic',
    type: valueTypeIn(value, planned.type, mapper),
    column: planned.name,
    converter: value.converter && nameOf(value.converter),
    origin: value.storage && { storage: value.storage },
  });
}

export function indexColumns({ orderColumn, key }: Collection): string[] {
  if (orderColumn !== undefined) return [orderColumn];
  if (!key || key.kind === 'attribute') return [];
  return key.kind === 'entity' ? key.columns.map(({ name }) => name) : columnsOf(key);
}

function byName(a: string, b: string): number {
  return a < b ? -1 : Number(a > b);
}

function columnsOf(value: BasicValue | EmbeddedValue, sorted = false): string[] {
  if (value.kind === 'basic') return [value.column];
  const leaves = leavesOf(value.attributes);
  return (sorted ? leaves.toSorted((a, b) => byName(a.path, b.path)) : leaves).flatMap(({ attribute }) => {
    if (attribute.kind === 'basic') return [attribute.column];
    return 'link' in attribute && attribute.link.kind === 'foreignKey'
      ? attribute.link.columns.map(({ name }) => name)
      : [];
  });
}

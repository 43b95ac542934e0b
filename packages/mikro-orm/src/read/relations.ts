import {
  type CascadeType,
  compact,
  type FieldTraits,
  flag,
  type InverseField,
  type KeyColumn,
  mergeFacts,
  nonEmpty,
  type OrderItem,
  type PivotField,
  type ReferenceField,
  type ReferentialAction,
  type RelationField,
  tableId,
} from '@jpa-bridge/core/internal';
import type { PropertyFacts } from '../facts.ts';
import { columnOf, declaredColumn } from './columns.ts';
import { readKeys } from './keys.ts';
import { asList, holdsKey, isGenerated, kindOf, type Meta, type Prop, rawFacts, tableOf } from './metadata.ts';
import type { Reading } from './reading.ts';
import { writabilityOf } from './scalars.ts';

const CASCADES: Readonly<Record<string, readonly CascadeType[]>> = {
  persist: ['persist'],
  merge: ['merge'],
  remove: ['remove'],
  all: ['persist', 'merge', 'remove'],
};

const ACTIONS: Readonly<Record<string, ReferentialAction>> = {
  cascade: 'cascade',
  'set null': 'setNull',
  'set default': 'setDefault',
  restrict: 'restrict',
};

export function readRelation(reading: Reading, meta: Meta, prop: Prop): RelationField | undefined {
  const place = reading.place(meta, prop);
  const target = reading.current(prop.targetMeta);
  const owning = prop.mappedBy ? target?.properties[prop.mappedBy] : prop;
  if (prop.polymorphic || owning?.polymorphic) return reading.notCarried(place, 'This polymorphic relation');
  if (prop.through) return reading.notCarried(place, 'This relation through another entity');
  if (target === undefined || target.expression) return reading.notCarried(place, 'This relation to a view');
  if (owning?.persist === false && !isOverColumns(reading.current(prop.mappedBy ? target : meta), owning)) {
    return reading.notCarried(place, 'This relation, which no column holds,');
  }
  if (prop.where && !(rawFacts(prop) as PropertyFacts | undefined)?.restriction)
    reading.notCarried(place, 'The condition on this relation');
  if (prop.deferMode && !isGenerated(meta)) reading.notCarried(place, 'The deferring of this constraint');

  const common = { name: prop.embedded?.[1] ?? prop.name, location: place.location, target: target.className };
  const field = holdsKey(prop)
    ? readReference(reading, meta, prop, common)
    : prop.mappedBy
      ? readInverse(prop, common)
      : readPivot(reading, meta, prop, common);
  const { columns: _, ...facts } = reading.propertyFacts(meta, prop);
  // What MikroORM was told about rows that are no entities says nothing about the attribute behind them.
  const order = (facts.orderColumn ?? facts.holds) === undefined ? orderOf(reading, target, prop) : undefined;
  // MikroORM's join tables hold each pair once. In generated code, the facts say what the collection was.
  const collection = kindOf(prop) === 'm:n' && !isGenerated(meta) ? ('set' as const) : undefined;
  const behaviour = facts.holds === undefined ? { ...behaviourOf(prop), orderBy: order, collection } : {};
  const joinTable = (field.traits.joinTable ?? facts.joinTable) && { ...field.traits.joinTable, ...facts.joinTable };
  return compact({ ...field, traits: mergeFacts({ ...field.traits, ...behaviour }, { ...facts, joinTable }) });
}

function isOverColumns(meta: Meta | undefined, prop: Prop): boolean {
  const isWritten = (name: string): boolean =>
    meta?.props.some((other) => other.persist !== false && other.fieldNames?.includes(name)) === true;
  return holdsKey(prop) && prop.fieldNames.every(isWritten);
}

type Common = Pick<RelationField, 'name' | 'location' | 'target'>;

function behaviourOf({ cascade, eager, orphanRemoval }: Prop): FieldTraits {
  return {
    cascade: cascade.flatMap((type) => CASCADES[type] ?? []),
    eager: flag(eager),
    orphanRemoval: flag(orphanRemoval),
  };
}

function oppositeOf(reading: Reading, prop: Prop): string | undefined {
  const opposite = reading.current(prop.targetMeta)?.properties[prop.inversedBy];
  return opposite && opposite.hydrate !== false && !opposite.inherited ? opposite.name : undefined;
}

function rulesOf({ source }: Reading, prop: Prop): Pick<FieldTraits, 'onDelete' | 'onUpdate'> {
  const defaults = source.config.get('schemaGenerator');
  const action = (rule: string | undefined): ReferentialAction | undefined => ACTIONS[rule?.toLowerCase() ?? ''];
  // Version 6 leaves its defaults to the schema generator.
  const isVersion7 = prop.targetMeta !== undefined && 'ownsVersionProperty' in prop.targetMeta;
  const removes = prop.cascade?.some((type) => CASCADES[type]?.includes('remove'));
  const writes = prop.cascade?.some((type) => CASCADES[type]?.includes('persist'));
  const deleteRule = isVersion7 ? undefined : removes ? 'cascade' : prop.nullable ? 'set null' : undefined;
  return compact({
    onDelete: action(prop.deleteRule ?? defaults.defaultDeleteRule ?? deleteRule),
    onUpdate: action(prop.updateRule ?? defaults.defaultUpdateRule ?? (!isVersion7 && writes ? 'cascade' : undefined)),
  });
}

function readReference(reading: Reading, meta: Meta, prop: Prop, common: Common): ReferenceField {
  const columns = prop.fieldNames.map((_, at) => ({
    column: columnOf(reading, meta, prop, at),
    references: prop.referencedColumnNames[at] ?? '',
  }));
  const constraint: FieldTraits =
    prop.createForeignKeyConstraint === false || writabilityOf(prop).insertable === false
      ? { constraint: false }
      : { constraintName: prop.foreignKeyName, ...rulesOf(reading, prop) };
  const isRequired = !prop.nullable && !prop.primary && columns.some(({ column }) => column.nullable);
  return {
    kind: 'reference',
    ...common,
    columns,
    oneToOne: kindOf(prop) === '1:1',
    primary: prop.primary === true,
    opposite: oppositeOf(reading, prop),
    traits: { ...writabilityOf(prop), ...constraint, required: flag(isRequired) },
  };
}

function readInverse(prop: Prop, common: Common): InverseField {
  return { kind: 'inverse', ...common, opposite: prop.mappedBy, many: kindOf(prop) !== '1:1', traits: {} };
}

export function pivotOf({ source }: Reading, prop: Prop): Meta {
  return source.getMetadata().get(prop.pivotEntity);
}

function readPivot(reading: Reading, meta: Meta, prop: Prop, common: Common): PivotField {
  const pivot = pivotOf(reading, prop);
  const exact = reading.propertyFacts(meta, prop).columns;
  const ends = [prop.joinColumns, prop.inverseJoinColumns].map((names) => {
    const end = pivot.props.find((other) => holdsKey(other) && other.fieldNames.includes(names[0] ?? ''));
    const columns = (end ? names : []).map((name, at): KeyColumn => ({
      column: exact?.find((column) => column.name === name) ?? declaredColumn(reading, pivot, end as Prop, at),
      references: end?.referencedColumnNames[at] ?? '',
    }));
    return { end, columns };
  });
  const foreignKeys = ends.flatMap(({ end, columns }) => {
    if (!end?.targetMeta || end.createForeignKeyConstraint === false) return [];
    const referencedColumns = columns.map(({ references }) => references);
    const referencedTable = tableId(tableOf(end.targetMeta));
    return [
      compact({
        name: end.foreignKeyName,
        columns: end.fieldNames,
        referencedTable,
        referencedColumns,
        ...rulesOf(reading, end),
      }),
    ];
  });
  const table = tableOf(pivot);
  const isSpeltOut = table.schema === 'public' && meta.schema !== undefined && tableOf(meta).schema !== 'public';
  const primaryKey = pivot.getPrimaryProps().flatMap(({ fieldNames }) => fieldNames);
  return {
    kind: 'pivot',
    ...common,
    table: isSpeltOut ? { name: table.name } : table,
    ownerColumns: ends[0]?.columns ?? [],
    targetColumns: ends[1]?.columns ?? [],
    opposite: oppositeOf(reading, prop),
    traits: { joinTable: { primaryKey, foreignKeys, ...readKeys(reading, pivot, pivot.props) } },
  };
}

function orderOf(reading: Reading, target: Meta, prop: Prop): readonly OrderItem[] | undefined {
  const items = (owner: Meta, order: object, prefix: string): OrderItem[] =>
    Object.entries(order).flatMap(([name, value]: [string, unknown]): OrderItem[] => {
      const inner: Prop | undefined = owner.properties[name];
      const attribute = prefix + ((inner && reading.propertyFacts(owner, inner).path) ?? name);
      if (inner?.targetMeta && kindOf(inner) === 'embedded')
        return items(inner.targetMeta, value as object, `${attribute}.`);
      const direction = /^(asc|1)$/i.test(String(value))
        ? 'asc'
        : /^(desc|-1)$/i.test(String(value))
          ? 'desc'
          : undefined;
      if (inner && direction) return [{ attribute, direction }];
      reading.notCarried(reading.place(target, inner), `The order of ${prop.name} by ${name}`);
      return [];
    });
  const isMany = kindOf(prop) === '1:m' || kindOf(prop) === 'm:n';
  return isMany ? nonEmpty(asList<object>(prop.orderBy).flatMap((order) => items(target, order, ''))) : undefined;
}

import {
  type Collection,
  type Field,
  isToOne,
  leavesOf,
  type MapKey,
  type TableClass,
} from '@jpa-bridge/core/internal';
import { joinIn } from './joins.ts';
import type { Builder, JoinTableSource, RelationBase } from './properties.ts';
import type { FieldLocation, JoinTableProperty, ManagedType, MappedColumn, MappedTable } from './types.ts';

export function joinTableProperty(builder: Builder, base: RelationBase, source: JoinTableSource): JoinTableProperty {
  const table = builder.tables.table(source.table);
  const join = joinIn(table, source.owner, source.ownerColumns);
  const targetSide = source.targetSide && {
    target: source.targetSide.target,
    join: joinIn(table, source.targetSide.target, source.targetSide.columns),
  };
  const { orderColumn: orderName, key, orderBy = [] } = base.collection ?? {};
  const orderColumn = orderName === undefined ? undefined : table.columns.get(orderName);
  const row = rowTypeOf(builder, base, source, { table, targetSide });

  const keyColumns = mapKeyColumns(key).flatMap((name) => table.columns.get(name) ?? []);
  const valueColumns = targetSide?.join.columns ?? elementColumns(row);
  const payload = [...new Set([...valueColumns, ...keyColumns])].filter((column) => column !== orderColumn);
  const byValue = source.element?.kind !== 'embedded' && valueColumns.every(isComparable) ? valueColumns : [];
  const unkeyed = identityUnderRules(base.collection, valueColumns) ?? byValue;
  const identity = orderColumn ? [orderColumn] : keyColumns.length > 0 ? keyColumns : unkeyed;
  return { kind: 'joinTable', ...base, table, join, orderColumn, payload, identity, targetSide, row, orderBy };
}

/** Where removed rows leave a trace, the same ones must be removed as in Hibernate: some of a set's, and all of a bag's. */
function identityUnderRules(
  collection: Collection | undefined,
  values: readonly MappedColumn[],
): readonly MappedColumn[] | undefined {
  if (!(collection?.softDelete ?? collection?.sqlDelete ?? collection?.sqlDeleteAll)) return undefined;
  return collection?.kind === 'list' ? [] : values;
}

export function mapKeyColumns(key: MapKey | undefined): string[] {
  if (key === undefined || key.kind === 'attribute') return [];
  if (key.kind === 'entity') return key.columns.map(({ name }) => name);
  if (key.kind === 'basic') return [key.column];
  return leavesOf(key.attributes).flatMap(({ attribute }) => {
    if (attribute.kind === 'basic') return [attribute.column];
    return isToOne(attribute) && attribute.link.kind === 'foreignKey'
      ? attribute.link.columns.map(({ name }) => name)
      : [];
  });
}

/** Whether an equality in SQL finds exactly the rows with that value, as it may not under a collation. */
function isComparable({ source: { field } }: MappedColumn): boolean {
  return ['byte', 'short', 'int', 'long', 'boolean', 'uuid', 'enum', 'localDate'].includes(field.type.kind);
}

function elementColumns(row: ManagedType | undefined): MappedColumn[] {
  const references = (row?.relations ?? []).flatMap((relation) =>
    relation.kind === 'foreignKey' ? relation.join.columns : [],
  );
  return [...(row?.basics ?? []).map(({ column }) => column), ...references].filter(({ sqlType }) => sqlType);
}

function rowTypeOf(
  builder: Builder,
  base: RelationBase,
  { element, fillRowType }: JoinTableSource,
  { table, targetSide }: Pick<JoinTableProperty, 'table' | 'targetSide'>,
): ManagedType | undefined {
  const holder = base.location.field;
  const hasOwnValues = element !== undefined || mapKeyColumns(base.collection?.key).length > 0;
  const rowClass = rowClassOf(builder, holder, table, hasOwnValues && base.mappedBy === undefined);
  if (rowClass === undefined) return undefined;
  const rowType: ManagedType = {
    name: rowClass.name,
    parts: [rowClass],
    basics: [],
    relations: [],
    syntheticFields: [],
    plainFields: [],
  };
  const end = targetSide && targetLocation(builder, base, rowType, targetSide.join.columns);
  if (targetSide && end) {
    const written = targetSide.join.columns.map(() => true);
    rowType.relations.push({
      kind: 'foreignKey',
      ...base,
      ...targetSide,
      location: end,
      collection: undefined,
      optional: false,
      id: false,
      insertable: written,
      updatable: written,
    });
  }
  const attributes =
    element?.kind === 'basic'
      ? [{ ...element, name: '', fetch: 'eager', optional: true } as const]
      : element?.attributes;
  fillRowType(rowType, table, leavesOf(attributes ?? []));
  return rowType;
}

/** Finds the field in which the object of a join table's row holds the target. */
function targetLocation(
  { layout, locator }: Builder,
  { location }: RelationBase,
  rowType: ManagedType,
  columns: readonly MappedColumn[],
): FieldLocation | undefined {
  const fields = rowType.parts.flatMap((part) => layout.fields(part));
  const isOverColumns = (each: Field): boolean =>
    each.kind === 'reference' && columns.every(({ name }) => each.columns.some(({ column }) => column.name === name));
  const stated =
    location.field.kind === 'inverse' && !location.unknownToOrm ? layout.farEnd(location.field) : undefined;
  const field = location.unknownToOrm ? fields.find(isOverColumns) : stated;
  if (field || !location.unknownToOrm) return field && { part: 0, route: [], field };
  let name = 'target';
  while (fields.some((each) => each.name === name)) name += '_';
  return locator.unknownToOrm(rowType, name, false);
}

function rowClassOf(
  { layout }: Builder,
  holder: Field,
  table: MappedTable,
  hasOwnValues: boolean,
): TableClass | undefined {
  if (holder.kind === 'inverse' && holder.traits.holds !== undefined) return layout.tableClass(holder.target);
  return hasOwnValues ? table.classes[0] : undefined;
}

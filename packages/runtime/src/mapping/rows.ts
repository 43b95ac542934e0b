import { type Field, isToOne, leavesOf, type MapKey, type TableClass } from '@jpa-bridge/core/internal';
import { joinIn } from './joins.ts';
import { addMirrors, addProperty, type Builder, type RelationBase, type RowsSource } from './properties.ts';
import type { MappedColumn, MappedTable, RowsProperty, Shape, Slot } from './types.ts';

export function rowsProperty(builder: Builder, base: RelationBase, source: RowsSource): RowsProperty {
  const table = builder.tables.table(source.table);
  const join = joinIn(table, source.owner, source.ownerColumns);
  const far = source.far && { target: source.far.target, join: joinIn(table, source.far.target, source.far.columns) };
  const { orderColumn: orderName, key, orderBy = [] } = base.collection ?? {};
  const orderColumn = orderName === undefined ? undefined : table.columns.get(orderName);
  const row = rowShape(builder, base, source, { table, far });

  const keyColumns = mapKeyColumns(key).flatMap((name) => table.columns.get(name) ?? []);
  const valueColumns = far?.join.columns ?? elementColumns(row);
  const payload = [...new Set([...valueColumns, ...keyColumns])].filter((column) => column !== orderColumn);
  const byValue = source.element?.kind !== 'embedded' && valueColumns.every(isComparable) ? valueColumns : [];
  const identity = orderColumn ? [orderColumn] : keyColumns.length > 0 ? keyColumns : byValue;
  return { kind: 'rows', ...base, table, join, orderColumn, payload, identity, far, row, orderBy };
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

function elementColumns(row: Shape | undefined): MappedColumn[] {
  const references = (row?.relations ?? []).flatMap((relation) =>
    relation.kind === 'reference' ? relation.join.columns : [],
  );
  return [...(row?.basics ?? []).map(({ column }) => column), ...references].filter(({ sqlType }) => sqlType);
}

function rowShape(
  builder: Builder,
  base: RelationBase,
  { element }: RowsSource,
  { table, far }: Pick<RowsProperty, 'table' | 'far'>,
): Shape | undefined {
  const holder = base.slot.field;
  const hasOwnValues = element !== undefined || mapKeyColumns(base.collection?.key).length > 0;
  const rowClass = rowClassOf(builder, holder, table, hasOwnValues && base.mappedBy === undefined);
  if (rowClass === undefined) return undefined;
  const shape: Shape = { name: rowClass.name, parts: [rowClass], basics: [], relations: [], mirrors: [] };
  const end = far && farSlot(builder, base, shape, far.join.columns);
  if (far && end) {
    const written = far.join.columns.map(() => true);
    shape.relations.push({
      kind: 'reference',
      ...base,
      ...far,
      slot: end,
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
  for (const leaf of leavesOf(attributes ?? []))
    addProperty(builder, { shape, declaredBy: rowClass.name, table, leaf });
  addMirrors(builder, shape);
  return shape;
}

/** Where the object of a join table's row holds its target. */
function farSlot(
  { layout, slots }: Builder,
  { slot }: RelationBase,
  shape: Shape,
  columns: readonly MappedColumn[],
): Slot | undefined {
  const fields = shape.parts.flatMap((part) => layout.fields(part));
  const isOverColumns = (each: Field): boolean =>
    each.kind === 'reference' && columns.every(({ name }) => each.columns.some(({ column }) => column.name === name));
  const stated = slot.field.kind === 'inverse' && !slot.unknownToOrm ? layout.farEnd(slot.field) : undefined;
  const field = slot.unknownToOrm ? fields.find(isOverColumns) : stated;
  if (field || !slot.unknownToOrm) return field && { part: 0, route: [], field };
  let name = 'target';
  while (fields.some((each) => each.name === name)) name += '_';
  return slots.unknownToOrm(shape, name, false);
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

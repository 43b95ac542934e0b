import {
  type Attribute,
  type BasicValue,
  type Collection,
  type EmbeddedValue,
  type Entity,
  isRelation,
  type JoinColumn,
  type ModelIndex,
  type RelationAttribute,
  type RowRules,
  type TableId,
  type Writability,
} from '../model/index.ts';

/** A column that an entity or an attribute names. */
export interface ColumnUse {
  /** `Entity`, or `Entity.attribute`. */
  readonly subject: string;
  /** The column lies in one of these. There are several when it belongs to a hierarchy. */
  readonly tables: readonly TableId[];
  readonly column: string;
  /** `writes` its values, only `reads` them, or `references` them from a key. */
  readonly role: 'writes' | 'reads' | 'references';
  /** The table exists for this attribute alone. */
  readonly ownsTable?: true;
}

interface Holder {
  readonly index: ModelIndex;
  readonly entity: Entity;
  readonly tables: readonly TableId[];
}

/** Every column that the entity and its own attributes name. The entities that they name must exist. */
export function columnUses(index: ModelIndex, entity: Entity): ColumnUse[] {
  const subject = entity.name;
  const own = entity.table === undefined ? [] : [entity.table];
  const copies = index.strategy(entity) === 'tablePerClass' ? index.descendants(entity) : [];
  const discriminator = entity.inheritance?.discriminator;
  const superclass = entity.superclass === undefined ? [] : tablesOf(index, index.entity(entity.superclass));
  return [
    ...[...own, ...copies.flatMap(({ table }) => table ?? [])].flatMap((table) =>
      entity.attributes.flatMap((attribute) =>
        attributeUses({ index, entity, tables: [table] }, attribute, `${subject}.${attribute.name}`),
      ),
    ),
    ...(discriminator === undefined ? [] : [{ subject, tables: own, column: discriminator, role: 'writes' as const }]),
    ...softDeleteUses(subject, entity, [...own, ...copies.flatMap(({ table }) => table ?? [])]),
    ...joinUses(subject, entity.superclassJoin ?? [], own, superclass),
    ...(entity.secondaryTables ?? []).flatMap(({ table, columns }) =>
      joinUses(subject, columns, [table], tablesOf(index, entity)),
    ),
  ];
}

/** The tables that hold any part of an entity's rows. */
export function tablesOf(index: ModelIndex, entity: Entity): TableId[] {
  const family = [...index.lineage(entity).reverse(), ...(entity.table === undefined ? index.descendants(entity) : [])];
  return [...new Set(family.flatMap((e) => [e.table ?? [], (e.secondaryTables ?? []).map((s) => s.table)].flat()))];
}

function attributeUses(holder: Holder, attribute: Attribute, subject: string): ColumnUse[] {
  switch (attribute.kind) {
    case 'basic': {
      const tables = attribute.table === undefined ? holder.tables : [attribute.table];
      const role = attribute.insertable === false && attribute.updatable === false ? 'reads' : 'writes';
      return [{ subject, tables, column: attribute.column, role }];
    }
    case 'formula':
      return [];
    case 'embedded':
      return attribute.attributes.flatMap((inner) => attributeUses(holder, inner, `${subject}.${inner.name}`));
    case 'elementCollection': {
      const rows = { ...holder, tables: [attribute.table] };
      const joins = joinUses(subject, attribute.ownerColumns, rows.tables, tablesOf(holder.index, holder.entity), true);
      return [
        ...joins,
        ...valueUses(rows, attribute.element, subject),
        ...collectionUses(rows, attribute.collection, subject),
      ];
    }
    default:
      return [
        ...linkUses(holder, attribute, subject),
        ...('collection' in attribute
          ? collectionUses({ ...holder, tables: rowTables(holder.index, attribute) }, attribute.collection, subject)
          : []),
      ];
  }
}

function linkUses(
  { index, entity, tables }: Holder,
  { link, target }: RelationAttribute,
  subject: string,
): ColumnUse[] {
  const targets = tablesOf(index, index.entity(target));
  switch (link.kind) {
    case 'foreignKey':
      return joinUses(subject, link.columns, link.table === undefined ? tables : [link.table], targets);
    case 'targetForeignKey':
      return joinUses(subject, link.columns, targets, tablesOf(index, entity));
    case 'joinTable':
      return [
        ...joinUses(subject, link.ownerColumns, [link.table], tablesOf(index, entity), true),
        ...joinUses(subject, link.targetColumns, [link.table], targets),
      ];
    case 'mappedBy':
      return [];
  }
}

/** Where the order and key columns of a relation lie. */
export function rowTables(index: ModelIndex, { link, target }: RelationAttribute): TableId[] {
  if (link.kind === 'joinTable') return [link.table];
  const owner = link.kind === 'mappedBy' ? index.leaf(index.entity(target), link.attribute)?.attribute : undefined;
  const joinTable = owner && isRelation(owner) && owner.link.kind === 'joinTable' ? [owner.link.table] : [];
  return [...joinTable, ...tablesOf(index, index.entity(target))];
}

function softDeleteUses(subject: string, { softDelete }: RowRules, tables: readonly TableId[]): ColumnUse[] {
  return softDelete
    ? tables.map((table) => ({ subject, tables: [table], column: softDelete.column, role: 'writes' }))
    : [];
}

function collectionUses(rows: Holder, collection: Collection, subject: string): ColumnUse[] {
  return [...indexUses(rows, collection, subject), ...softDeleteUses(subject, collection, rows.tables.slice(0, 1))];
}

function indexUses(rows: Holder, { orderColumn, key }: Collection, subject: string): ColumnUse[] {
  const { index, tables } = rows;
  if (key?.kind === 'entity') return joinUses(subject, key.columns, tables, tablesOf(index, index.entity(key.target)));
  if (key && key.kind !== 'attribute') return valueUses(rows, key, subject);
  return orderColumn === undefined ? [] : [{ subject, tables, column: orderColumn, role: 'writes' }];
}

function valueUses(rows: Holder, value: BasicValue | EmbeddedValue, subject: string): ColumnUse[] {
  if (value.kind === 'basic') return [{ subject, tables: rows.tables, column: value.column, role: 'writes' }];
  return value.attributes.flatMap((inner) => attributeUses(rows, inner, `${subject}.${inner.name}`));
}

function joinUses(
  subject: string,
  columns: readonly (JoinColumn & Writability)[],
  tables: readonly TableId[],
  targets: readonly TableId[],
  ownsTable?: true,
): ColumnUse[] {
  return columns.flatMap(({ name, references, insertable, updatable }): ColumnUse[] => [
    {
      subject,
      tables,
      column: name,
      role: insertable === false && updatable === false ? 'reads' : 'writes',
      ownsTable,
    },
    { subject, tables: targets, column: references, role: 'references' },
  ]);
}

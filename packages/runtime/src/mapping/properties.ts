import {
  type ChangeRules,
  changeRulesOf,
  type Collection,
  type ElementCollectionAttribute,
  type EmbeddedField,
  type ForeignKeyLink,
  isRelation,
  type JoinColumn,
  type Leaf,
  leavesOf,
  type RelationAttribute,
  type ToOneAttribute,
} from '@jpa-bridge/core/internal';
import type { Sources } from './entity-types.ts';
import type { FieldLocator } from './field-locator.ts';
import { joinTableProperty } from './join-tables.ts';
import { joinIn, namedJoin } from './joins.ts';
import type {
  EntityType,
  FieldLocation,
  ForeignKeyProperty,
  ManagedType,
  MappedTable,
  Property,
  RelationProperty,
} from './types.ts';

export interface Builder extends Sources {
  readonly locator: FieldLocator;
  readonly typeNamed: (name: string) => EntityType;
}

/** An attribute that is about to become a property of a managed type. */
export interface PendingProperty {
  readonly managedType: ManagedType;
  /** The entity that declares the attribute, or the class of a collection's rows. */
  readonly declaredBy: string;
  readonly table: MappedTable;
  readonly leaf: Leaf;
}

export type RelationBase = Pick<
  RelationProperty,
  | 'subject'
  | 'path'
  | 'location'
  | 'eager'
  | 'cascade'
  | 'orphanRemoval'
  | 'optional'
  | 'collection'
  | 'mappedBy'
  | keyof ChangeRules
>;

export function fillEntityType(builder: Builder, type: EntityType): void {
  const own = type.entityTables[0]?.table;
  if (own === undefined) return;
  for (const { entity } of type.lineage) {
    const table = type.tablePerClass || entity.table === undefined ? own : builder.tables.table(entity.table);
    for (const leaf of leavesOf(entity.attributes))
      addProperty(builder, { managedType: type, declaredBy: entity.name, table, leaf });
  }
  addSyntheticFields(builder, type);
}

function addProperty(builder: Builder, pending: PendingProperty): void {
  const property = propertyOf(builder, pending);
  if (property?.kind === 'basic') pending.managedType.basics.push(property);
  else if (property) pending.managedType.relations.push(property);
}

function addSyntheticFields({ locator }: Builder, managedType: ManagedType): void {
  const isAttribute = (location: FieldLocation): boolean =>
    managedType.basics.some(
      ({ location: other }) => other.field === location.field && other.route.at(-1) === location.route.at(-1),
    );
  managedType.syntheticFields.push(...locator.scalars(managedType).filter(({ location }) => !isAttribute(location)));
}

function propertyOf(builder: Builder, pending: PendingProperty): Property | undefined {
  const { tables, locator } = builder;
  const { managedType, declaredBy, leaf } = pending;
  const { attribute, path, id, initialIn } = leaf;
  const found = locator.ofAttribute(managedType, declaredBy, path);
  const common = { subject: `${declaredBy}.${path}`, path };
  if (attribute.kind === 'basic') {
    const column = tables.column(
      attribute.table === undefined ? pending.table : tables.table(attribute.table),
      attribute.column,
    );
    const location = found ?? locator.ofColumn(managedType, column);
    return (
      location && {
        kind: 'basic',
        ...common,
        location,
        eager: attribute.fetch === 'eager' || id,
        column,
        id,
        initialIn,
        attribute,
      }
    );
  }
  if (attribute.kind === 'formula') {
    const tableClass = found && managedType.parts[found.part];
    if (found?.field.kind !== 'formula' || tableClass === undefined) return undefined;
    const column = tables.formula(tableClass, found.route as readonly EmbeddedField[], found.field);
    const readOnly = { optional: true, insertable: false, updatable: false } as const;
    return { kind: 'basic', ...common, location: found, eager: true, column, id: false, attribute: readOnly };
  }
  const base: RelationBase = {
    ...common,
    location: found ?? locator.unknownToOrm(managedType, path, 'collection' in attribute),
    eager: attribute.fetch === 'eager',
    cascade: new Set(isRelation(attribute) ? attribute.cascade : []),
    orphanRemoval: isRelation(attribute) && attribute.orphanRemoval,
    optional: 'optional' in attribute ? attribute.optional : true,
    collection: 'collection' in attribute ? attribute.collection : undefined,
    ...changeRulesOf(attribute),
  };
  return relationOf(builder, pending, attribute, base);
}

function relationOf(
  builder: Builder,
  pending: PendingProperty,
  attribute: RelationAttribute | ElementCollectionAttribute,
  base: RelationBase,
): RelationProperty | undefined {
  if (isRelation(attribute) && attribute.link.kind === 'foreignKey') {
    return foreignKeyProperty(builder, pending, attribute as ToOneAttribute, attribute.link, base);
  }
  // Only an entity has an id for other rows to point at.
  if (!('lineage' in pending.managedType)) return undefined;
  const owner = builder.typeNamed(pending.declaredBy);
  const fillRowType: JoinTableSource['fillRowType'] = (rowType, table, leaves) => {
    for (const leaf of leaves) addProperty(builder, { managedType: rowType, declaredBy: rowType.name, table, leaf });
    addSyntheticFields(builder, rowType);
  };
  if (attribute.kind === 'elementCollection')
    return joinTableProperty(builder, base, { owner, ...attribute, fillRowType });

  const target = builder.typeNamed(attribute.target);
  const mappedBy = attribute.link.kind === 'mappedBy' ? attribute.link.attribute : undefined;
  const owning = mappedBy === undefined ? attribute : builder.model.leaf(target.entity, mappedBy)?.attribute;
  if (owning === undefined || !isRelation(owning) || owning.link.kind === 'mappedBy') return undefined;
  const { link } = owning;
  if (link.kind === 'joinTable') {
    const [ownerColumns, columns] =
      mappedBy === undefined ? [link.ownerColumns, link.targetColumns] : [link.targetColumns, link.ownerColumns];
    return joinTableProperty(
      builder,
      { ...base, mappedBy },
      { owner, table: link.table, ownerColumns, targetSide: { target, columns }, fillRowType },
    );
  }
  const writes = (flag: 'insertable' | 'updatable'): boolean =>
    link.kind === 'targetForeignKey' && link[flag] !== false;
  const join = namedJoin(owner, link.columns);
  return {
    kind: 'targetForeignKey',
    ...base,
    mappedBy,
    target,
    join,
    insertable: writes('insertable'),
    updatable: writes('updatable'),
  };
}

function foreignKeyProperty(
  builder: Builder,
  { table, leaf }: PendingProperty,
  attribute: ToOneAttribute,
  link: ForeignKeyLink,
  base: RelationBase,
): ForeignKeyProperty {
  const target = builder.typeNamed(attribute.target);
  const join = joinIn(link.table === undefined ? table : builder.tables.table(link.table), target, link.columns);
  const writes = (flag: 'insertable' | 'updatable'): boolean[] =>
    join.columns.map((column) => link.columns.find(({ name }) => name === column.name)?.[flag] !== false);
  const id = leaf.id || attribute.mapsId !== undefined;
  const mayDangle = attribute.optional && !join.columns.some(({ nullable }) => nullable);
  return {
    kind: 'foreignKey',
    ...base,
    target,
    join,
    id,
    mayDangle,
    insertable: writes('insertable'),
    updatable: writes('updatable'),
  };
}

export interface JoinTableSource {
  readonly owner: EntityType;
  readonly table: string;
  readonly ownerColumns: readonly JoinColumn[];
  readonly element?: ElementCollectionAttribute['element'];
  readonly collection?: Collection;
  readonly targetSide?: { readonly target: EntityType; readonly columns: readonly JoinColumn[] };
  /** Adds the element's attributes to the type of the rows. It is passed in, so that the two modules form no cycle. */
  readonly fillRowType: (rowType: ManagedType, table: MappedTable, leaves: readonly Leaf[]) => void;
}

import { type Collection, collectionRulesOf, type Link, type RelationAttribute, tableId } from '../../model/index.ts';
import { compact, flag } from '../data.ts';
import { orderedCascade } from '../facts.ts';
import { impliedRelation } from '../implied.ts';
import type { InverseField, ReferenceField, RelationField } from '../layout.ts';
import type { FieldTraits } from '../traits.ts';
import { joinColumns, type Lifting } from './lifting.ts';
import { entityName, type Placement } from './placements.ts';

interface ResolvedLink {
  readonly link: Link;
  /** The class at the far end. */
  readonly target: string;
}

export function liftRelation(
  lifting: Lifting,
  placement: Placement,
  field: RelationField,
): RelationAttribute | undefined {
  const { index } = lifting;
  const { traits } = field;
  const subject = `${placement.entity}.${placement.path}`;
  const resolved = resolveLink(lifting, placement, field);
  if (typeof resolved === 'string') return lifting.reportFacts(subject, field, resolved);

  const { link } = resolved;
  const kind =
    traits.relation ?? impliedRelation(field, field.kind === 'inverse' && index.opposite(field)?.kind === 'pivot');
  const common = {
    name: placement.path,
    target: traits.target ?? entityName(index.class(resolved.target)),
    cascade: orderedCascade([...(traits.cascade ?? []), ...(traits.orphanRemoval ? (['remove'] as const) : [])]),
    fetch: traits.eager ? 'eager' : 'lazy',
    orphanRemoval: traits.orphanRemoval === true,
  } as const;
  if ((kind === 'oneToMany' || kind === 'manyToMany') && link.kind !== 'foreignKey') {
    return { kind, ...common, link, collection: collectionOf(traits) };
  }
  if ((kind === 'manyToOne' || kind === 'oneToOne') && link.kind !== 'targetForeignKey') {
    const id = field.kind === 'reference' && suppliesId(lifting, placement, field);
    const nullable =
      field.kind !== 'reference' ||
      field.columns.some(({ column }) => column.nullable) ||
      traits.nullable !== undefined;
    const optional = (nullable || traits.optional === true) && !traits.required && !id;
    return compact({ kind, ...common, link, optional, id: flag(id), mapsId: traits.mapsId });
  }
  return lifting.reportFacts(subject, field, `such a field cannot be a ${kind}`);
}

export function collectionOf(traits: FieldTraits): Collection {
  const { collection, orderBy, orderColumn, mapKey: key } = traits;
  return compact({
    kind: key ? 'map' : (collection ?? 'list'),
    orderBy,
    orderColumn,
    key,
    ...collectionRulesOf(traits),
  });
}

/** Works out how the relation is joined, or returns the reason why its facts do not fit. */
function resolveLink(lifting: Lifting, placement: Placement, field: RelationField): ResolvedLink | string {
  const { target, traits } = field;
  if (field.kind === 'inverse') return inverseReach(lifting, field);
  if (field.kind === 'pivot') {
    const [ownerColumns, targetColumns] = [joinColumns(field.ownerColumns), joinColumns(field.targetColumns)];
    return { target, link: { kind: 'joinTable', table: tableId(field.table), ownerColumns, targetColumns } };
  }
  const columns = joinColumns(field.columns).map((column) => {
    const { insertable, updatable } = traits.writability?.[column.name] ?? traits;
    return compact({ ...column, insertable, updatable });
  });
  return { target, link: compact({ kind: 'foreignKey', table: secondaryTableOf(placement), columns }) };
}

function inverseReach(lifting: Lifting, field: InverseField): ResolvedLink | string {
  const { index } = lifting;
  const { holds, owning, mappedBy, insertable, updatable } = field.traits;
  const opposite = index.opposite(field);
  if (opposite === undefined) return `${field.target} has no owning field ${field.opposite}`;
  const rows = index.tableClass(field.target);

  if (holds !== undefined) {
    const far = index.farEnd(field);
    if (far === undefined || opposite.kind !== 'reference') return `${field.target} lacks the two ends of a join table`;
    if (holds === 'inverseLinks') {
      if (mappedBy === undefined) return '`mappedBy` is missing';
      return { target: far.target, link: { kind: 'mappedBy', attribute: mappedBy } };
    }
    const [ownerColumns, targetColumns] = [joinColumns(opposite.columns), joinColumns(far.columns)];
    return { target: far.target, link: { kind: 'joinTable', table: tableId(rows.table), ownerColumns, targetColumns } };
  }
  const attribute = mappedBy ?? lifting.placementOf(rows, opposite)?.path;
  if (!owning && attribute !== undefined) return { target: field.target, link: { kind: 'mappedBy', attribute } };
  if (opposite.kind !== 'reference') return `${field.target}.${field.opposite} is no attribute`;
  const link = compact({
    kind: 'targetForeignKey',
    columns: joinColumns(opposite.columns),
    insertable,
    updatable,
  } as const);
  return { target: field.target, link };
}

/** Whether the reference is an id: its columns are in the key, and no basic id attribute has them. */
function suppliesId(lifting: Lifting, { tableClass }: Placement, field: ReferenceField): boolean {
  if (tableClass.traits.role !== undefined || field.traits.id === false || field.traits.mapsId !== undefined)
    return false;
  const basicIds = lifting.index.fields(tableClass).flatMap((other) => {
    const isId = other.kind === 'scalar' && other.primary && other.traits.id !== false;
    return isId && lifting.placementOf(tableClass, other) ? [other.column.name] : [];
  });
  const key = lifting.index.keyColumns(tableClass).map(({ name }) => name);
  if (tableClass.traits.superclass !== undefined && lifting.index.fields(tableClass).some(isSuperclassKey))
    return false;
  return field.columns.every(({ column }) => key.includes(column.name) && !basicIds.includes(column.name));
}

function isSuperclassKey({ traits }: { readonly traits: FieldTraits }): boolean {
  return traits.role === 'superclass';
}

export function secondaryTableOf({ tableClass }: Placement): string | undefined {
  return tableClass.traits.role === 'secondaryTable' ? tableId(tableClass.table) : undefined;
}

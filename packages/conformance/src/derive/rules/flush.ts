// What a flush writes. Only owning sides count.
import { NotDerivable, isInverse, isUpdatable, type RelationMapping } from '../metamodel.ts';
import type { EntityFactory } from '../data-set/entity-factory.ts';
import { ANY, type Node, put, type Row } from '../data-set/rows.ts';
import type { DataSet } from '../data-set/data-set.ts';
import { applyDefaults, applyDeleteRules, hasRequiredCycle, violation } from './constraints.ts';
import type { LoadedRelation, PersistenceContext } from './persistence-context.ts';
import { removedValues } from './row-rules.ts';

/** Changes the data set and `stored` as a commit would. If the commit would fail, it returns the reason. */
export function commit(factory: EntityFactory, context: PersistenceContext, stored: Set<Node>): string | undefined {
  const { dataSet } = factory;
  const refusal = context.prepareFlush();
  if (refusal) return refusal;
  const inserted = context.survivors().filter((node) => !stored.has(node));
  for (const node of context.survivors()) if (stored.has(node)) update(factory, context, node);
  for (const node of inserted) insert(dataSet, node, stored);
  for (const row of dataSet.rows) if (row.mapping) applyDefaults(row, new Set(nullableColumns(row)));
  const kept = [...context.removed].filter((node) => stored.has(node) && removedValues(dataSet.metamodel, node.entity));
  const deleted = [...context.removed].flatMap((node) => (kept.includes(node) ? [] : dataSet.rowsOf(node)));
  if (hasRequiredCycle(deleted) || hasRequiredCycle(inserted.flatMap((node) => dataSet.rowsOf(node))))
    throw new NotDerivable('its rows require each other, so none can be written first');
  for (const node of context.removed) emptyCollections(dataSet, node);
  for (const node of kept) flag(dataSet, node);
  for (const node of context.removed) stored.delete(node);
  const left = applyDeleteRules([...dataSet.rows.filter(({ node }) => stored.has(node)), ...dataSet.flagged.splice(0)]);
  dataSet.rows = left.filter(({ node }) => stored.has(node));
  dataSet.flagged.push(...left.filter(({ node }) => !stored.has(node)));
  dataSet.nodes.splice(0, Infinity, ...dataSet.nodes.filter((node) => stored.has(node)));
  return violation(presentRows(left));
}

function flag(dataSet: DataSet, node: Node): void {
  const rows = dataSet.rowsOf(node);
  for (const [column, value] of removedValues(dataSet.metamodel, node.entity) ?? []) put(rows[0] as Row, column, value);
  dataSet.flagged.push(...rows);
}

/** Leaves out the rows of secondary tables that hold only their key. */
export function presentRows(rows: readonly Row[]): Row[] {
  return rows.filter(({ secondaryKey, columnValues }) => !secondaryKey || columnValues.size > secondaryKey.length);
}

function nullableColumns({ table }: Row): string[] {
  return table.columns.flatMap(({ name, nullable }) => (nullable ? name : []));
}

function insert(dataSet: DataSet, node: Node, stored: Set<Node>): void {
  stored.add(node);
  // JPA writes null into a mapped column, whatever its default.
  const written = dataSet.metamodel.relationsOf(node.entity).flatMap(({ attribute: { link } }) => {
    const columns = link.kind === 'foreignKey' ? link.columns : [];
    return columns.flatMap(({ name, insertable }) => (insertable === false ? [] : name));
  });
  for (const row of dataSet.rowsOf(node)) applyDefaults(row, new Set(written));
}

function update(factory: EntityFactory, context: PersistenceContext, node: Node): void {
  const { dataSet } = factory;
  const edits = [...(context.edits.get(node) ?? [])].filter(([{ attribute }]) => attribute.updatable !== false);
  const changed = [...context.loadedOf(node)].filter(
    ([, { before, now }]) => before.length !== now.length || now.some((target, at) => target !== before[at]),
  );
  for (const [mapping, columnValue] of edits) dataSet.setColumnValue(node, mapping, columnValue);
  for (const [mapping, { before, now }] of changed)
    writeRelation(factory, node, mapping, { before, now: now.filter((target) => context.managed.has(target)) });
  if (changed.some(([{ attribute }]) => attribute.naturalId))
    throw new NotDerivable(`it would change the natural id of ${node.entity.name}`);
  const isEdited = edits.some(([{ attribute }]) => attribute.versioned !== false);
  if (edits.length > 0 || changed.length > 0) markUpdated(dataSet, node, isEdited);
}

/** Providers differ on which changes to a relation raise the version, so only that of an edit is certain. */
export function markUpdated(dataSet: DataSet, node: Node, isEdited: boolean): void {
  for (const mapping of dataSet.metamodel.basicsOf(node.entity)) {
    const { version, generated } = mapping.attribute;
    const columnValue = dataSet.columnValue(node, mapping);
    const isCounted = isEdited && typeof columnValue === 'string' && /^\d+$/.test(columnValue);
    if (version) dataSet.setColumnValue(node, mapping, isCounted ? String(Number(columnValue) + 1) : ANY);
    else if (generated && 'on' in generated && generated.on !== 'insert') dataSet.setColumnValue(node, mapping, ANY);
  }
}

function writeRelation(
  factory: EntityFactory,
  source: Node,
  mapping: RelationMapping,
  { before, now }: LoadedRelation,
): void {
  const { dataSet } = factory;
  const { attribute } = mapping;
  if (attribute.link.kind === 'foreignKey') {
    const columns = attribute.link.columns.filter(({ updatable }) => updatable !== false);
    return dataSet.point(dataSet.keyRow(source, mapping), columns, now[0], dataSet.metamodel.target(mapping));
  }
  if (isUpdatable(mapping)) {
    for (const target of before) if (!now.includes(target)) dataSet.unlink(source, mapping, target);
    for (const target of now) if (!dataSet.linkRow(source, mapping, target)) factory.link(source, mapping, target);
  }
  if (!('collection' in attribute)) return;
  const { orderColumn, key } = attribute.collection;
  const isOpen = isInverse(mapping) || !isUpdatable(mapping);
  // Whether a side that does not own the key still writes positions and map keys is left to the provider.
  for (const target of isOpen ? new Set([...before, ...now]) : now) {
    const columns = [orderColumn, isOpen && key?.kind === 'basic' ? key.column : undefined].flatMap(
      (name) => name ?? [],
    );
    for (const column of columns) {
      const isJoined = dataSet.metamodel.owner(mapping).attribute.link.kind === 'joinTable';
      if (isJoined && !dataSet.linkRow(source, mapping, target)) continue;
      put(dataSet.memberRow(source, mapping, target, column), column, isOpen ? ANY : String(now.indexOf(target)));
    }
  }
}

function emptyCollections(dataSet: DataSet, node: Node): void {
  for (const mapping of dataSet.metamodel.relationsOf(node.entity)) {
    if (mapping.attribute.link.kind !== 'targetForeignKey' || !isUpdatable(mapping)) continue;
    for (const target of dataSet.targets(node, mapping)) dataSet.unlink(node, mapping, target);
  }
  const own = new Set(dataSet.metamodel.of(node.entity).flatMap((mapping) => dataSet.collectionRows(node, mapping)));
  // EclipseLink and OpenJPA also empty a join table from its inverse side.
  for (const mapping of dataSet.metamodel.isHibernate
    ? []
    : dataSet.metamodel.relationsOf(node.entity).filter(isInverse)) {
    const owner = dataSet.metamodel.owner(mapping);
    if (owner.attribute.link.kind !== 'joinTable') continue;
    for (const target of dataSet.targets(node, mapping)) dataSet.unlink(target, owner, node);
  }
  dataSet.rows = dataSet.rows.filter((row) => !own.has(row));
}

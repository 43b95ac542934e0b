import type { Entity, JoinColumn, TableId } from '@jpa-bridge/core/internal';
import {
  type BasicMapping,
  NotDerivable,
  isInverse,
  type RelationMapping,
  type AttributeMapping,
  type Metamodel,
} from '../metamodel.ts';
import { type ColumnValue, hasColumn, type Node, put, type Row } from './rows.ts';

/**
 * The entities of one scenario, as rows. Relations are read from the column values and kept nowhere else, so that attributes
 * which share a column agree, as they do in the database.
 */
export class DataSet {
  readonly metamodel: Metamodel;
  readonly nodes: Node[] = [];
  /** The rows of all entities, including those that the scenario has yet to persist. */
  rows: Row[] = [];
  /** The rows of removed entities that a soft delete has kept. */
  readonly flagged: Row[] = [];

  constructor(metamodel: Metamodel) {
    this.metamodel = metamodel;
  }

  /** Adds an entity, with an empty row in each of its tables. */
  add(node: Node): void {
    const { entity } = node;
    const lineage = this.metamodel.lineage(entity);
    const tables = (this.metamodel.strategy(entity) === 'joined' ? lineage : [entity]).flatMap(
      ({ table }) => table ?? [],
    );
    this.nodes.push(node);
    for (const table of tables) this.rows.push({ table: this.metamodel.table(table), columnValues: new Map(), node });
    for (const { table, columns } of lineage.flatMap(({ secondaryTables = [] }) => secondaryTables)) {
      const secondaryKey = columns.map(({ name }) => name);
      this.rows.push({ table: this.metamodel.table(table), columnValues: new Map(), node, secondaryKey });
    }
  }

  rowsOf(node: Node): Row[] {
    return this.rows.filter((row) => row.node === node && !row.mapping);
  }

  /** The row that holds what `declarer` declares, or that of a secondary table. */
  rowOf(node: Node, declarer: Entity, secondary?: TableId): Row {
    const id = secondary ?? (this.metamodel.strategy(node.entity) === 'joined' ? declarer : node.entity).table;
    const table = id === undefined ? undefined : this.metamodel.table(id);
    const row = this.rows.find((each) => each.node === node && each.table === table && !each.mapping);
    if (!row) throw new NotDerivable(`${node.entity.name} has no row in the table ${id}`);
    return row;
  }

  /** The entity's row that has the column, for where the model names a column without its table. */
  rowWith(node: Node, seenAs: Entity, column: string): Row {
    const row = [this.rowOf(node, seenAs), ...this.rowsOf(node)].find((each) => hasColumn(each, column));
    if (!row) throw new NotDerivable(`no table of ${node.entity.name} has the column ${column}`);
    return row;
  }

  columnValue(node: Node, { entity, attribute }: BasicMapping): ColumnValue | undefined {
    return this.rowOf(node, entity, attribute.table).columnValues.get(attribute.column);
  }

  setColumnValue(node: Node, { entity, attribute }: BasicMapping, columnValue: ColumnValue | undefined): void {
    put(this.rowOf(node, entity, attribute.table), attribute.column, columnValue);
  }

  /** Copies the id into the rows of JOINED subclasses and secondary tables. */
  propagateId(node: Node): void {
    for (const entity of this.metamodel.lineage(node.entity)) {
      const { superclass, superclassJoin, secondaryTables = [] } = entity;
      if (superclass && superclassJoin)
        this.point(this.rowOf(node, entity), superclassJoin, node, this.metamodel.entity(superclass));
      for (const { table, columns } of secondaryTables)
        this.point(this.rowOf(node, entity, table), columns, node, entity);
    }
  }

  point(row: Row, columns: readonly JoinColumn[], node: Node | undefined, seenAs: Entity): void {
    for (const { name, references } of columns)
      put(row, name, node && this.rowWith(node, seenAs, references).columnValues.get(references));
  }

  pointsAt(row: Row, columns: readonly JoinColumn[], node: Node, seenAs: Entity): boolean {
    return columns.every(({ name, references }) => {
      const columnValue = row.columnValues.get(name);
      return (
        columnValue !== undefined && columnValue === this.rowWith(node, seenAs, references).columnValues.get(references)
      );
    });
  }

  /** The rows of a join or collection table that belong to the entity. */
  collectionRows(node: Node, { attribute, entity }: AttributeMapping): Row[] {
    const holder = 'link' in attribute ? attribute.link : attribute;
    if (!('ownerColumns' in holder)) return [];
    const table = this.metamodel.table(holder.table);
    return this.rows.filter((row) => row.table === table && this.pointsAt(row, holder.ownerColumns, node, entity));
  }

  /** The row whose columns say that the relation holds the target, if it does. */
  linkRow(source: Node, mapping: RelationMapping, target: Node): Row | undefined {
    const { link } = mapping.attribute;
    const seenAs = this.metamodel.target(mapping);
    if (!this.metamodel.isA(source.entity, mapping.entity) || !this.metamodel.isA(target.entity, seenAs))
      return undefined;
    if (link.kind === 'mappedBy') return this.linkRow(target, this.metamodel.owner(mapping), source);
    if (link.kind === 'joinTable')
      return this.collectionRows(source, mapping).find((row) => this.pointsAt(row, link.targetColumns, target, seenAs));
    const isOwnKey = link.kind === 'foreignKey';
    const row = this.keyRow(isOwnKey ? source : target, mapping);
    return this.pointsAt(row, link.columns, isOwnKey ? target : source, isOwnKey ? seenAs : mapping.entity)
      ? row
      : undefined;
  }

  /** The row that has the relation's foreign key. `holder` is the entity in whose table that key lies. */
  keyRow(holder: Node, mapping: RelationMapping): Row {
    const { link } = mapping.attribute;
    if (link.kind === 'foreignKey') return this.rowOf(holder, mapping.entity, link.table);
    const column = link.kind === 'targetForeignKey' ? link.columns[0]?.name : undefined;
    return this.rowWith(holder, this.metamodel.target(mapping), column ?? '');
  }

  /** The entities that the relation holds, sorted by its order column if it has one. */
  targets(source: Node, mapping: RelationMapping): Node[] {
    const column = 'collection' in mapping.attribute ? mapping.attribute.collection.orderColumn : undefined;
    const found = this.nodes.filter((target) => this.linkRow(source, mapping, target));
    if (column === undefined) return found;
    const position = (target: Node): number => {
      const columnValue = this.memberRow(source, mapping, target, column).columnValues.get(column);
      return typeof columnValue === 'string' ? Number(columnValue) : found.length;
    };
    return found.sort((a, b) => position(a) - position(b));
  }

  /** Where a member's position or map key lies: in the join table if there is one, else in the target's. */
  memberRow(source: Node, mapping: RelationMapping, target: Node, column: string): Row {
    const row = this.linkRow(source, mapping, target);
    return row?.mapping ? row : this.rowWith(target, this.metamodel.target(mapping), column);
  }

  /** Writes the keys only. The caller sets positions and map keys. */
  link(source: Node, mapping: RelationMapping, target: Node): void {
    const { link } = mapping.attribute;
    if (link.kind === 'mappedBy') return this.link(target, this.metamodel.owner(mapping), source);
    if (link.kind === 'targetForeignKey')
      return this.point(this.keyRow(target, mapping), link.columns, source, mapping.entity);
    if (link.kind === 'foreignKey') {
      this.point(this.keyRow(source, mapping), link.columns, target, this.metamodel.target(mapping));
      return this.propagateId(source);
    }
    const row = { table: this.metamodel.table(link.table), columnValues: new Map(), node: source, mapping };
    this.point(row, link.ownerColumns, source, mapping.entity);
    this.point(row, link.targetColumns, target, this.metamodel.target(mapping));
    this.rows.push(row);
  }

  /** Removes a link from the owning side of a collection, or of a to-one through a join table. */
  unlink(source: Node, mapping: RelationMapping, target: Node): void {
    const { attribute } = mapping;
    const row = isInverse(mapping) ? undefined : this.linkRow(source, mapping, target);
    if (row?.mapping) this.rows = this.rows.filter((other) => other !== row);
    if (!row || attribute.link.kind !== 'targetForeignKey' || !('collection' in attribute)) return;
    const { orderColumn, key } = attribute.collection;
    const own = [orderColumn, key?.kind === 'basic' ? key.column : undefined].flatMap((name) => name ?? []);
    for (const name of [...attribute.link.columns.map((column) => column.name), ...own]) row.columnValues.delete(name);
  }
}

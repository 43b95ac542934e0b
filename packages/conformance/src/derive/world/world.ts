import type { Entity, JoinColumn, TableId } from '@jpa-bridge/core/internal';
import { type Basic, Impossible, isInverse, type Relation, type Site, type Sites } from '../sites.ts';
import { type Cell, hasColumn, type Node, put, type Row } from './rows.ts';

/**
 * The entities of one scenario, as rows. Relations are read off the cells and kept nowhere else, so that attributes
 * which share a column agree, as they do in the database.
 */
export class World {
  readonly sites: Sites;
  readonly nodes: Node[] = [];
  /** Those of new entities too. */
  rows: Row[] = [];

  constructor(sites: Sites) {
    this.sites = sites;
  }

  /** An entity whose rows are still empty. */
  add(node: Node): void {
    const { entity } = node;
    const lineage = this.sites.lineage(entity);
    const tables = (this.sites.strategy(entity) === 'joined' ? lineage : [entity]).flatMap(({ table }) => table ?? []);
    this.nodes.push(node);
    for (const table of tables) this.rows.push({ table: this.sites.table(table), cells: new Map(), node });
    for (const { table, columns } of lineage.flatMap(({ secondaryTables = [] }) => secondaryTables)) {
      const secondaryKey = columns.map(({ name }) => name);
      this.rows.push({ table: this.sites.table(table), cells: new Map(), node, secondaryKey });
    }
  }

  rowsOf(node: Node): Row[] {
    return this.rows.filter((row) => row.node === node && !row.site);
  }

  /** The row that holds what `declarer` declares, or that of a secondary table. */
  rowOf(node: Node, declarer: Entity, secondary?: TableId): Row {
    const id = secondary ?? (this.sites.strategy(node.entity) === 'joined' ? declarer : node.entity).table;
    const table = id === undefined ? undefined : this.sites.table(id);
    const row = this.rows.find((each) => each.node === node && each.table === table && !each.site);
    if (!row) throw new Impossible(`${node.entity.name} has no row in the table ${id}`);
    return row;
  }

  /** For a column that the model names without its table. */
  rowWith(node: Node, seenAs: Entity, column: string): Row {
    const row = [this.rowOf(node, seenAs), ...this.rowsOf(node)].find((each) => hasColumn(each, column));
    if (!row) throw new Impossible(`no table of ${node.entity.name} has the column ${column}`);
    return row;
  }

  cell(node: Node, { entity, attribute }: Basic): Cell | undefined {
    return this.rowOf(node, entity, attribute.table).cells.get(attribute.column);
  }

  setCell(node: Node, { entity, attribute }: Basic, cell: Cell | undefined): void {
    put(this.rowOf(node, entity, attribute.table), attribute.column, cell);
  }

  /** Copies the id into the rows of JOINED subclasses and secondary tables. */
  spreadId(node: Node): void {
    for (const entity of this.sites.lineage(node.entity)) {
      const { superclass, superclassJoin, secondaryTables = [] } = entity;
      if (superclass && superclassJoin)
        this.point(this.rowOf(node, entity), superclassJoin, node, this.sites.entity(superclass));
      for (const { table, columns } of secondaryTables)
        this.point(this.rowOf(node, entity, table), columns, node, entity);
    }
  }

  point(row: Row, columns: readonly JoinColumn[], node: Node | undefined, seenAs: Entity): void {
    for (const { name, references } of columns)
      put(row, name, node && this.rowWith(node, seenAs, references).cells.get(references));
  }

  pointsAt(row: Row, columns: readonly JoinColumn[], node: Node, seenAs: Entity): boolean {
    return columns.every(({ name, references }) => {
      const cell = row.cells.get(name);
      return cell !== undefined && cell === this.rowWith(node, seenAs, references).cells.get(references);
    });
  }

  /** The rows of a join or collection table that belong to the entity. */
  collectionRows(node: Node, { attribute, entity }: Site): Row[] {
    const holder = 'link' in attribute ? attribute.link : attribute;
    if (!('ownerColumns' in holder)) return [];
    const table = this.sites.table(holder.table);
    return this.rows.filter((row) => row.table === table && this.pointsAt(row, holder.ownerColumns, node, entity));
  }

  /** The row whose columns say that the relation holds the target, if it does. */
  linkRow(source: Node, site: Relation, target: Node): Row | undefined {
    const { link } = site.attribute;
    const seenAs = this.sites.target(site);
    if (!this.sites.isA(source.entity, site.entity) || !this.sites.isA(target.entity, seenAs)) return undefined;
    if (link.kind === 'mappedBy') return this.linkRow(target, this.sites.owner(site), source);
    if (link.kind === 'joinTable')
      return this.collectionRows(source, site).find((row) => this.pointsAt(row, link.targetColumns, target, seenAs));
    const isOwnKey = link.kind === 'foreignKey';
    const row = this.keyRow(isOwnKey ? source : target, site);
    return this.pointsAt(row, link.columns, isOwnKey ? target : source, isOwnKey ? seenAs : site.entity)
      ? row
      : undefined;
  }

  /** Of the entity that holds the relation's foreign key. */
  keyRow(holder: Node, site: Relation): Row {
    const { link } = site.attribute;
    if (link.kind === 'foreignKey') return this.rowOf(holder, site.entity, link.table);
    const column = link.kind === 'targetForeignKey' ? link.columns[0]?.name : undefined;
    return this.rowWith(holder, this.sites.target(site), column ?? '');
  }

  /** In the order of the order column, if there is one. */
  targets(source: Node, site: Relation): Node[] {
    const column = 'collection' in site.attribute ? site.attribute.collection.orderColumn : undefined;
    const found = this.nodes.filter((target) => this.linkRow(source, site, target));
    if (column === undefined) return found;
    const position = (target: Node): number => {
      const cell = this.memberRow(source, site, target, column).cells.get(column);
      return typeof cell === 'string' ? Number(cell) : found.length;
    };
    return found.sort((a, b) => position(a) - position(b));
  }

  /** Where a member's position or map key lies: in the join table if there is one, else in the target's. */
  memberRow(source: Node, site: Relation, target: Node, column: string): Row {
    const row = this.linkRow(source, site, target);
    return row?.site ? row : this.rowWith(target, this.sites.target(site), column);
  }

  /** Writes the keys only. Positions and map keys are the caller's business. */
  link(source: Node, site: Relation, target: Node): void {
    const { link } = site.attribute;
    if (link.kind === 'mappedBy') return this.link(target, this.sites.owner(site), source);
    if (link.kind === 'targetForeignKey')
      return this.point(this.keyRow(target, site), link.columns, source, site.entity);
    if (link.kind === 'foreignKey') {
      this.point(this.keyRow(source, site), link.columns, target, this.sites.target(site));
      return this.spreadId(source);
    }
    const row = { table: this.sites.table(link.table), cells: new Map(), node: source, site };
    this.point(row, link.ownerColumns, source, site.entity);
    this.point(row, link.targetColumns, target, this.sites.target(site));
    this.rows.push(row);
  }

  /** For an owning collection, or a to-one through a join table. */
  unlink(source: Node, site: Relation, target: Node): void {
    const { attribute } = site;
    const row = isInverse(site) ? undefined : this.linkRow(source, site, target);
    if (row?.site) this.rows = this.rows.filter((other) => other !== row);
    if (!row || attribute.link.kind !== 'targetForeignKey' || !('collection' in attribute)) return;
    const { orderColumn, key } = attribute.collection;
    const own = [orderColumn, key?.kind === 'basic' ? key.column : undefined].flatMap((name) => name ?? []);
    for (const name of [...attribute.link.columns.map((column) => column.name), ...own]) row.cells.delete(name);
  }
}

import { type BasicValue, type Entity, leavesOf, type MapKey, type Table } from '@jpa-bridge/core/internal';
import { type Basic, Impossible, isInverse, keyColumnsOf, type Relation, type Sites } from '../sites.ts';
import { ANY, type Cell, isRequired, type Node, put, type Row } from './rows.ts';
import { fillerFor, highId, isOpaque, sample } from './values.ts';
import { World } from './world.ts';

/** More than this, and required relations are unfolding without end. */
const MOST_ENTITIES = 400;

/** Makes valid entities: each gets a value for every attribute, and whatever other entities it requires. */
export class Population {
  readonly world: World;
  /** New entities that another new one requires through an inverse side, and which must be persisted with it. */
  readonly companions: Node[] = [];
  readonly #sites: Sites;
  readonly #counts = new Map<Entity, number>();
  /** One of each entity, for all the relations that may share it. */
  readonly #shared = new Map<Entity, Node>();
  /** The entities that are keys of maps, so that a member has the same key each time that it is linked. */
  readonly #keys = new Map<string, Node>();
  readonly #completed = new Set<Node>();

  constructor(sites: Sites) {
    this.#sites = sites;
    this.world = new World(sites);
  }

  next(entity: Entity): number {
    const root = this.#sites.root(entity);
    const n = (this.#counts.get(root) ?? 0) + 1;
    this.#counts.set(root, n);
    return n;
  }

  /** An entity with its own values. Link it as the scenario needs, then `complete` it. */
  start(entity: Entity, isNew: boolean, n = this.next(entity)): Node {
    const node = { entity, isNew, n };
    if (this.world.nodes.length >= MOST_ENTITIES)
      throw new Impossible(`its required relations need more than ${MOST_ENTITIES} rows`);
    this.world.add(node);
    const { inheritance } = this.#sites.root(entity);
    if (inheritance?.discriminator !== undefined)
      put(this.world.rowOf(node, this.#sites.root(entity)), inheritance.discriminator, entity.discriminatorValue);
    for (const site of this.#sites.basicsOf(entity)) {
      if (this.world.cell(node, site) === undefined && !this.isInKey(node, site))
        this.world.setCell(node, site, this.#firstCell(node, site));
    }
    this.world.spreadId(node);
    return node;
  }

  stored(entity: Entity): Node {
    return this.complete(this.start(this.#sites.concrete(entity), false));
  }

  /** Gives the entity what it requires and lacks. A relation that leads round to one in `chain` closes the circle. */
  complete(node: Node, chain: readonly Node[] = [], except?: Relation): Node {
    if (this.#completed.has(node)) return node;
    this.#completed.add(node);
    const path = [...chain, node];
    const relations = this.#sites.relationsOf(node.entity).filter((site) => site !== except);
    // Ids first, since what is linked afterwards may point back.
    for (const site of relations.toSorted((a, b) => Number(this.givesId(node, b)) - Number(this.givesId(node, a)))) {
      if (this.#needs(node, site)) this.#supply(node, site, path);
    }
    for (const site of this.#sites.holdersOf(node.entity)) {
      if (this.#lacksKey(node, site)) this.link(this.#support(site.entity, true, path), site, node);
    }
    return node;
  }

  /** Links two entities, with a position or a map key where the collection has one. */
  link(source: Node, site: Relation, target: Node): void {
    const { world } = this;
    const isOwnKey = this.#sites.owner(site).attribute.link.kind === 'foreignKey';
    const pointedAt = isOwnKey === isInverse(site) ? [source] : [target];
    const isJoined = this.#sites.owner(site).attribute.link.kind === 'joinTable';
    for (const node of isJoined ? [source, target] : pointedAt) this.#ensureId(node);
    world.link(source, site, target);
    this.place(source, site, target);
    const opposite = this.#sites.opposite(site);
    if (opposite && this.#sites.isA(target.entity, opposite.entity)) this.place(target, opposite, source);
  }

  /** Gives a new member of a collection its position, at the end, or its map key. */
  place(source: Node, site: Relation, target: Node): void {
    if (!('collection' in site.attribute)) return;
    const { orderColumn, key } = site.attribute.collection;
    const rowWith = (column: string): Row => this.world.memberRow(source, site, target, column);
    if (orderColumn !== undefined)
      put(rowWith(orderColumn), orderColumn, String(this.world.targets(source, site).length - 1));
    if (key) this.putKey(key, rowWith, target.n);
  }

  putKey(key: MapKey, rowWith: (column: string) => Row, n: number): void {
    if (key.kind === 'entity') {
      const entity = this.#sites.entity(key.target);
      const name = `${entity.name} ${n}`;
      const node = this.#keys.get(name) ?? this.stored(entity);
      this.#keys.set(name, node);
      this.world.point(rowWith(key.columns[0]?.name ?? ''), key.columns, node, entity);
    }
    const parts = key.kind === 'embedded' ? leavesOf(key.attributes).map(({ attribute }) => attribute) : [key];
    for (const part of parts) {
      if (part.kind !== 'basic') continue;
      const row = rowWith(part.column);
      if (!row.cells.has(part.column)) put(row, part.column, this.sample(part, row.table, n));
    }
  }

  sample(value: BasicValue, table: Table, n: number): string | undefined {
    const column = table.columns.find(({ name }) => name === value.column);
    return column && sample(value, column.type, n, this.#sites.model.enums);
  }

  /** Whether the attribute's column belongs to a relation too, which then decides its value. */
  isInKey(node: Node, { entity, attribute }: Basic): boolean {
    return this.#sites.keysIn(node.entity).some((site) => {
      if (!keyColumnsOf(site).includes(attribute.column)) return false;
      // An optional relation over an id that is generated or assigned only follows that id.
      const followsId = attribute.id && 'optional' in site.attribute && !this.givesId(node, site);
      return !followsId && this.world.keyRow(node, site) === this.world.rowOf(node, entity, attribute.table);
    });
  }

  /** Whether the entity takes its id, or a part of it, from the relation. */
  givesId(node: Node, site: Relation): boolean {
    const { attribute } = site;
    if (attribute.link.kind !== 'foreignKey' || !('optional' in attribute)) return false;
    if (site.id || attribute.mapsId !== undefined) return true;
    const { primaryKey } = this.world.keyRow(node, site).table;
    const isGenerated = this.#sites.basicsOf(node.entity).some((each) => each.id && each.attribute.generated);
    return !isGenerated && attribute.link.columns.some(({ name }) => primaryKey.includes(name));
  }

  /** Fills the required columns of a starting row that no attribute has filled. */
  fill(row: Row, n: number): void {
    for (const { name, type, nullable, autoIncrement } of row.table.columns) {
      if (!nullable && !row.cells.has(name)) put(row, name, autoIncrement ? highId(type, n) : fillerFor(type, n));
    }
  }

  #ensureId(node: Node): void {
    for (const site of this.#sites.relationsOf(node.entity)) {
      if (this.givesId(node, site) && this.#needs(node, site)) this.#supply(node, site, [node]);
    }
  }

  #firstCell(node: Node, site: Basic): Cell | undefined {
    const { generated, version, insertable, type } = site.attribute;
    const { table } = this.world.rowOf(node, site.entity, site.attribute.table);
    const column = table.columns.find(({ name }) => name === site.attribute.column);
    const isGenerated = generated !== undefined && generated.kind !== 'custom';
    const isNumber = /^(byte|short|int|long|big.*)$/.test(type.kind);
    if (!column) return undefined;
    if (node.isNew && isGenerated) return site.id ? { node, site } : ANY;
    if (node.isNew && version) return ANY;
    if (node.isNew && insertable === false) return undefined;
    // It is never set, and so holds whatever a new object starts with.
    if (node.isNew && isOpaque(type, column.type)) return column.nullable ? ANY : undefined;
    if (isOpaque(type, column.type) && column.nullable) return undefined;
    if (isNumber && version) return '3';
    if (isNumber && isGenerated) return highId(column.type, this.world.nodes.length);
    return this.sample(site.attribute, table, node.n + this.#sites.of(node.entity).indexOf(site));
  }

  #needs(node: Node, site: Relation): boolean {
    const { attribute } = site;
    if (!('optional' in attribute)) return false;
    const isDemanded = !attribute.optional || this.givesId(node, site) || this.#lacksKey(node, site);
    return isDemanded && this.world.targets(node, site).length === 0;
  }

  #lacksKey(holder: Node, site: Relation): boolean {
    const { link } = site.attribute;
    if (!('columns' in link)) return false;
    const row = this.world.keyRow(holder, site);
    const empty = link.columns.filter(({ name }) => !row.cells.has(name));
    return empty.length > 0 && empty.every(({ name }) => isRequired(row, name));
  }

  #supply(node: Node, site: Relation, path: readonly Node[]): void {
    const target = this.#sites.target(site);
    if (isInverse(site)) {
      const partner = this.start(this.#sites.concrete(target, this.#sites.owner(site).entity), node.isNew);
      this.link(node, site, partner);
      if (node.isNew) this.companions.push(partner);
      this.complete(partner, path);
      return;
    }
    const taken = this.#takenCells(node, site);
    if (taken.size === 0) return this.link(node, site, this.#support(target, this.#isExclusive(node, site), path));
    // Other attributes have fixed a part of the key already, so the target is made to match.
    const match = this.start(this.#sites.concrete(target), false);
    for (const [column, cell] of taken) put(this.world.rowWith(match, target, column), column, cell);
    this.world.spreadId(match);
    this.link(node, site, this.complete(match, path));
  }

  /** By the column that they point at. */
  #takenCells(node: Node, site: Relation): Map<string, Cell> {
    const { link } = site.attribute;
    if (link.kind !== 'foreignKey') return new Map();
    const { cells } = this.world.keyRow(node, site);
    const taken = link.columns.flatMap(({ name, references }) => {
      const cell = cells.get(name);
      if (typeof cell === 'object') throw new Impossible(`${site.name} needs a row with an id that is not drawn yet`);
      return cell === undefined ? [] : [[references, cell] as const];
    });
    return new Map(taken);
  }

  /** Sharing the target would break a unique key, or let one removal take what another entity needs. */
  #isExclusive(node: Node, site: Relation): boolean {
    const { kind, cascade, link } = site.attribute;
    if (kind === 'oneToOne' || cascade.includes('remove') || link.kind !== 'foreignKey') return true;
    const row = this.world.keyRow(node, site);
    const unique = [...row.table.primaryKey, ...row.table.uniques.flatMap(({ columns }) => columns)];
    return link.columns.some(({ name }) => unique.includes(name));
  }

  #support(entity: Entity, isExclusive: boolean, path: readonly Node[]): Node {
    // The first in the path is the scenario's own, and no other entity should depend on it unasked.
    const circle = path.slice(1).find((node) => !node.isNew && this.#sites.isA(node.entity, entity));
    const known = circle ?? (isExclusive ? undefined : this.#shared.get(entity));
    if (known) return known;
    const node = this.start(this.#sites.concrete(entity), false);
    if (!isExclusive) this.#shared.set(entity, node);
    return this.complete(node, path);
  }
}

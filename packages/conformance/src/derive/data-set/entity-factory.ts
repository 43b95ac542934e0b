import { type BasicValue, type Entity, leavesOf, type MapKey, type Table } from '@jpa-bridge/core/internal';
import {
  type BasicMapping,
  NotDerivable,
  isInverse,
  keyColumnsOf,
  type RelationMapping,
  type Metamodel,
} from '../metamodel.ts';
import { shownValues } from '../rules/row-rules.ts';
import { ANY, type ColumnValue, isRequired, type Node, put, type Row } from './rows.ts';
import { fillerFor, highId, isOpaque, sample } from './values.ts';
import { DataSet } from './data-set.ts';

/** A scenario that needs more entities than this has required relations that never end. */
const MOST_ENTITIES = 400;

/** Makes valid entities: each gets a value for every attribute, and whatever other entities it requires. */
export class EntityFactory {
  readonly dataSet: DataSet;
  /** New entities that another new one requires through an inverse side, and which must be persisted with it. */
  readonly requiredInverses: Node[] = [];
  readonly #metamodel: Metamodel;
  readonly #counts = new Map<Entity, number>();
  /** One instance of each entity, which every relation that can share a target points at. */
  readonly #shared = new Map<Entity, Node>();
  /** The entities that are keys of maps, so that a member has the same key each time that it is linked. */
  readonly #keys = new Map<string, Node>();
  readonly #completed = new Set<Node>();

  constructor(metamodel: Metamodel) {
    this.#metamodel = metamodel;
    this.dataSet = new DataSet(metamodel);
  }

  next(entity: Entity): number {
    const root = this.#metamodel.root(entity);
    const n = (this.#counts.get(root) ?? 0) + 1;
    this.#counts.set(root, n);
    return n;
  }

  /** Makes an entity that has only its basic values. Link it as the scenario needs, then `complete` it. */
  start(entity: Entity, isNew: boolean, n = this.next(entity)): Node {
    const node = { entity, isNew, n };
    if (this.dataSet.nodes.length >= MOST_ENTITIES)
      throw new NotDerivable(`its required relations need more than ${MOST_ENTITIES} rows`);
    this.dataSet.add(node);
    const { inheritance } = this.#metamodel.root(entity);
    if (inheritance?.discriminator !== undefined)
      put(this.dataSet.rowOf(node, this.#metamodel.root(entity)), inheritance.discriminator, entity.discriminatorValue);
    for (const mapping of this.#metamodel.basicsOf(entity)) {
      if (this.dataSet.columnValue(node, mapping) === undefined && !this.isInKey(node, mapping))
        this.dataSet.setColumnValue(node, mapping, this.#initialValue(node, mapping));
    }
    const row = this.dataSet.rowsOf(node)[0] as Row;
    for (const [column, columnValue] of shownValues(this.#metamodel, entity)) put(row, column, columnValue);
    this.dataSet.propagateId(node);
    return node;
  }

  stored(entity: Entity): Node {
    return this.complete(this.start(this.#metamodel.concrete(entity), false));
  }

  /** Sets the entity's required relations. `chain` holds the entities that led here, which are reused to end a cycle. */
  complete(node: Node, chain: readonly Node[] = [], except?: RelationMapping): Node {
    if (this.#completed.has(node)) return node;
    this.#completed.add(node);
    const path = [...chain, node];
    const relations = this.#metamodel.relationsOf(node.entity).filter((mapping) => mapping !== except);
    // Relations that give the id come first, since an entity that is linked later may refer to that id.
    for (const mapping of relations.toSorted((a, b) => Number(this.givesId(node, b)) - Number(this.givesId(node, a)))) {
      if (this.#needs(node, mapping)) this.#supply(node, mapping, path);
    }
    for (const mapping of this.#metamodel.joinColumnCollectionsOf(node.entity)) {
      if (this.#lacksKey(node, mapping)) this.link(this.#requiredTarget(mapping.entity, true, path), mapping, node);
    }
    return node;
  }

  /** Links two entities, with a position or a map key where the collection has one. */
  link(source: Node, mapping: RelationMapping, target: Node): void {
    const { dataSet } = this;
    const isOwnKey = this.#metamodel.owner(mapping).attribute.link.kind === 'foreignKey';
    const pointedAt = isOwnKey === isInverse(mapping) ? [source] : [target];
    const isJoined = this.#metamodel.owner(mapping).attribute.link.kind === 'joinTable';
    for (const node of isJoined ? [source, target] : pointedAt) this.#ensureId(node);
    dataSet.link(source, mapping, target);
    this.place(source, mapping, target);
    const opposite = this.#metamodel.opposite(mapping);
    if (opposite && this.#metamodel.isA(target.entity, opposite.entity)) this.place(target, opposite, source);
  }

  /** Gives a new member of a collection its position, at the end, or its map key. */
  place(source: Node, mapping: RelationMapping, target: Node): void {
    if (!('collection' in mapping.attribute)) return;
    const { orderColumn, key } = mapping.attribute.collection;
    const rowWith = (column: string): Row => this.dataSet.memberRow(source, mapping, target, column);
    if (orderColumn !== undefined)
      put(rowWith(orderColumn), orderColumn, String(this.dataSet.targets(source, mapping).length - 1));
    if (key) this.putKey(key, rowWith, target.n);
  }

  putKey(key: MapKey, rowWith: (column: string) => Row, n: number): void {
    if (key.kind === 'entity') {
      const entity = this.#metamodel.entity(key.target);
      const name = `${entity.name} ${n}`;
      const node = this.#keys.get(name) ?? this.stored(entity);
      this.#keys.set(name, node);
      this.dataSet.point(rowWith(key.columns[0]?.name ?? ''), key.columns, node, entity);
    }
    const parts = key.kind === 'embedded' ? leavesOf(key.attributes).map(({ attribute }) => attribute) : [key];
    for (const part of parts) {
      if (part.kind !== 'basic') continue;
      const row = rowWith(part.column);
      if (!row.columnValues.has(part.column)) put(row, part.column, this.sample(part, row.table, n));
    }
  }

  sample(value: BasicValue, table: Table, n: number): string | undefined {
    const column = table.columns.find(({ name }) => name === value.column);
    return column && sample(value, column.type, n, this.#metamodel.model.enums);
  }

  /** Whether the attribute's column belongs to a relation too, which then decides its value. */
  isInKey(node: Node, { entity, attribute }: BasicMapping): boolean {
    return this.#metamodel.foreignKeysIn(node.entity).some((mapping) => {
      if (!keyColumnsOf(mapping).includes(attribute.column)) return false;
      // A to-one that shares the column of a generated or assigned id takes its value from the id.
      const followsId = attribute.id && 'optional' in mapping.attribute && !this.givesId(node, mapping);
      return !followsId && this.dataSet.keyRow(node, mapping) === this.dataSet.rowOf(node, entity, attribute.table);
    });
  }

  /** Whether the entity takes its id, or a part of it, from the relation. */
  givesId(node: Node, mapping: RelationMapping): boolean {
    const { attribute } = mapping;
    if (attribute.link.kind !== 'foreignKey' || !('optional' in attribute)) return false;
    if (mapping.id || attribute.mapsId !== undefined) return true;
    const { primaryKey } = this.dataSet.keyRow(node, mapping).table;
    const isGenerated = this.#metamodel.basicsOf(node.entity).some((each) => each.id && each.attribute.generated);
    return !isGenerated && attribute.link.columns.some(({ name }) => primaryKey.includes(name));
  }

  /** Fills the required columns of a starting row that no attribute has filled. */
  fill(row: Row, n: number): void {
    for (const { name, type, nullable, autoIncrement } of row.table.columns) {
      if (!nullable && !row.columnValues.has(name))
        put(row, name, autoIncrement ? highId(type, n) : fillerFor(type, n));
    }
  }

  #ensureId(node: Node): void {
    for (const mapping of this.#metamodel.relationsOf(node.entity)) {
      if (this.givesId(node, mapping) && this.#needs(node, mapping)) this.#supply(node, mapping, [node]);
    }
  }

  #initialValue(node: Node, mapping: BasicMapping): ColumnValue | undefined {
    const { generated, version, insertable, type } = mapping.attribute;
    const { table } = this.dataSet.rowOf(node, mapping.entity, mapping.attribute.table);
    const column = table.columns.find(({ name }) => name === mapping.attribute.column);
    const isGenerated = generated !== undefined && generated.kind !== 'custom';
    const isNumber = /^(byte|short|int|long|big.*)$/.test(type.kind);
    if (!column) return undefined;
    if (node.isNew && isGenerated) return mapping.id ? { node, mapping } : ANY;
    if (node.isNew && version) return ANY;
    if (node.isNew && insertable === false) return undefined;
    // No scenario sets an attribute of this type, so it holds whatever a new object starts with.
    if (node.isNew && isOpaque(type, column.type)) return column.nullable ? ANY : undefined;
    if (isOpaque(type, column.type) && column.nullable) return undefined;
    if (isNumber && version) return '3';
    if (isNumber && isGenerated) return highId(column.type, this.dataSet.nodes.length);
    return this.sample(mapping.attribute, table, node.n + this.#metamodel.of(node.entity).indexOf(mapping));
  }

  #needs(node: Node, mapping: RelationMapping): boolean {
    const { attribute } = mapping;
    if (!('optional' in attribute)) return false;
    const isDemanded = !attribute.optional || this.givesId(node, mapping) || this.#lacksKey(node, mapping);
    return isDemanded && this.dataSet.targets(node, mapping).length === 0;
  }

  #lacksKey(holder: Node, mapping: RelationMapping): boolean {
    const { link } = mapping.attribute;
    if (!('columns' in link)) return false;
    const row = this.dataSet.keyRow(holder, mapping);
    const empty = link.columns.filter(({ name }) => !row.columnValues.has(name));
    return empty.length > 0 && empty.every(({ name }) => isRequired(row, name));
  }

  #supply(node: Node, mapping: RelationMapping, path: readonly Node[]): void {
    const target = this.#metamodel.target(mapping);
    if (isInverse(mapping)) {
      const partner = this.start(this.#metamodel.concrete(target, this.#metamodel.owner(mapping).entity), node.isNew);
      this.link(node, mapping, partner);
      if (node.isNew) this.requiredInverses.push(partner);
      this.complete(partner, path);
      return;
    }
    const taken = this.#fixedKeyValues(node, mapping);
    if (taken.size === 0)
      return this.link(node, mapping, this.#requiredTarget(target, this.#isExclusive(node, mapping), path));
    // Other attributes have fixed a part of the key already, so the target is made to match.
    const match = this.start(this.#metamodel.concrete(target), false);
    for (const [column, columnValue] of taken) put(this.dataSet.rowWith(match, target, column), column, columnValue);
    this.dataSet.propagateId(match);
    this.link(node, mapping, this.complete(match, path));
  }

  /** The values that the relation's join columns have already, by the column that each refers to. */
  #fixedKeyValues(node: Node, mapping: RelationMapping): Map<string, ColumnValue> {
    const { link } = mapping.attribute;
    if (link.kind !== 'foreignKey') return new Map();
    const { columnValues } = this.dataSet.keyRow(node, mapping);
    const taken = link.columns.flatMap(({ name, references }) => {
      const columnValue = columnValues.get(name);
      if (typeof columnValue === 'object')
        throw new NotDerivable(`${mapping.name} needs a row with an id that is not drawn yet`);
      return columnValue === undefined ? [] : [[references, columnValue] as const];
    });
    return new Map(taken);
  }

  /** Sharing the target would break a unique key, or let one removal take what another entity needs. */
  #isExclusive(node: Node, mapping: RelationMapping): boolean {
    const { kind, cascade, link } = mapping.attribute;
    if (kind === 'oneToOne' || cascade.includes('remove') || link.kind !== 'foreignKey') return true;
    const row = this.dataSet.keyRow(node, mapping);
    const unique = [...row.table.primaryKey, ...row.table.uniques.flatMap(({ columns }) => columns)];
    return link.columns.some(({ name }) => unique.includes(name));
  }

  #requiredTarget(entity: Entity, isExclusive: boolean, path: readonly Node[]): Node {
    // The first entity in the path is the one under test. An extra reference to it would change the result.
    const circle = path.slice(1).find((node) => !node.isNew && this.#metamodel.isA(node.entity, entity));
    const known = circle ?? (isExclusive ? undefined : this.#shared.get(entity));
    if (known) return known;
    const node = this.start(this.#metamodel.concrete(entity), false);
    if (!isExclusive) this.#shared.set(entity, node);
    return this.complete(node, path);
  }
}

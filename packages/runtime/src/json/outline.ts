import { JsonNumber, leavesOf } from '@jpa-bridge/core/internal';
import { IllegalArgumentError } from '../errors.ts';
import { idColumnsOf } from '../mapping/joins.ts';
import type { ManagedType, MappedColumn, Property, RelationProperty } from '../mapping/types.ts';
import { groupBy } from '../state/groups.ts';
import type { Instance } from '../state/instance.ts';
import { columnValue, idOf } from '../state/keys.ts';
import { mapKeyLocationOf } from '../state/map-keys.ts';
import { type Member, membersOf } from '../state/members.ts';
import type { PersistenceContext } from '../state/persistence-context.ts';
import { jsonValue } from './values.ts';

type Fields = Record<string, unknown>;

/** Stands for an entity wherever an outline holds it. */
export class EntityNode {
  readonly instance: Instance;
  attributes: Fields | undefined;
  /** How many references to entities `attributes` has. */
  links = 0;

  constructor(instance: Instance) {
    this.instance = instance;
  }
}

/** Turns values into JSON's, but for the entities in them, which become one node each. */
export class Outliner {
  /** How many references to entities have been met. */
  links = 0;
  readonly #context: PersistenceContext;
  readonly #omitted: ReadonlySet<Property>;
  readonly #nodes = new Map<unknown, EntityNode>();
  readonly #enclosing = new Set<object>();

  constructor(context: PersistenceContext, omitted: ReadonlySet<Property>) {
    this.#context = context;
    this.#omitted = omitted;
  }

  /** Outlines the value, and then every entity that it reaches. */
  outline(value: unknown): unknown {
    const outline = this.#value(value);
    for (const node of this.#nodes.values()) {
      const before = this.links;
      node.attributes = this.#attributes(node.instance);
      node.links = this.links - before;
    }
    return outline;
  }

  /** The attributes of the id alone. A relation among them has the id of its target in turn. */
  idOf(instance: Instance): Fields {
    const { basics, relations } = instance.type;
    const [columns, id] = [idColumnsOf(instance.type), idOf(this.#context, instance)];
    const own = basics.filter((basic) => basic.id);
    const entries = own.map(({ path, column }): [string, unknown] => [
      path,
      this.#basic(column, id[columns.indexOf(column)]),
    ]);
    for (const relation of relations) {
      if (relation.kind !== 'foreignKey' || !relation.id) continue;
      const key = relation.join.columns;
      if (key.every((column) => own.some((basic) => basic.column === column))) continue;
      const target = membersOf(this.#context, instance, relation)?.[0]?.target;
      entries.push([relation.path, target ? this.idOf(target) : null]);
    }
    return nested(entries);
  }

  readonly #value = (given: unknown): unknown => {
    const { access, unit } = this.#context;
    const value = unit.adapter.objects.unwrap ? unit.adapter.objects.unwrap(given) : given;
    if (typeof value === 'bigint' || (typeof value === 'number' && !Number.isFinite(value))) return String(value);
    if (typeof value === 'function' || typeof value === 'symbol') return undefined;
    if (typeof value !== 'object' || value === null || value instanceof JsonNumber) return value;
    if (access.isEntity(value)) return this.#node(this.#context.instanceOf(value));
    if (value instanceof Uint8Array) return Buffer.from(value).toString('base64');
    if (value instanceof Promise) throw new IllegalArgumentError('serialize was given a promise. Await it first.');
    if (this.#enclosing.has(value))
      throw new IllegalArgumentError('serialize was given an object that holds itself and is no entity.');
    this.#enclosing.add(value);
    const outline = this.#contents(value);
    this.#enclosing.delete(value);
    return outline;
  };

  #contents(object: object): unknown {
    const json = 'toJSON' in object && typeof object.toJSON === 'function' ? (object.toJSON() as unknown) : object;
    if (json !== object) return this.#value(json);
    if (Array.isArray(object) || object instanceof Set) return Array.from(object, (item) => this.#value(item) ?? null);
    const entries: [unknown, unknown][] = object instanceof Map ? [...object] : Object.entries(object);
    return Object.fromEntries(
      entries
        .map(([key, value]) => [this.#keyText(this.#value(key)), this.#value(value)] as const)
        .filter(([, value]) => value !== undefined),
    );
  }

  #node(instance: Instance): EntityNode {
    this.links++;
    const node = this.#nodes.get(instance.parts[0]) ?? new EntityNode(instance);
    this.#nodes.set(instance.parts[0], node);
    return node;
  }

  #basic(column: MappedColumn, value: unknown): unknown {
    return jsonValue(this.#context.values, column, value ?? null, this.#value);
  }

  #attributes(holder: Instance<ManagedType>): Fields {
    const entries: [string, unknown][] = [];
    for (const property of [...holder.type.basics, ...holder.type.relations]) {
      const value = this.#omitted.has(property) ? undefined : this.#attribute(holder, property);
      if (value !== undefined) entries.push([property.path, value]);
    }
    return nested(entries);
  }

  #attribute(holder: Instance<ManagedType>, property: Property): unknown {
    if (property.kind === 'basic') {
      const value = this.#context.access.get(holder, property.location);
      return value === undefined && !property.eager ? undefined : this.#basic(property.column, value);
    }
    const members = membersOf(this.#context, holder, property);
    if (members === undefined) return undefined;
    const elements = members.map(({ target, row }) => {
      if (target || row === undefined) return target ? this.#node(target) : null;
      const attributes = this.#attributes(row);
      return '' in attributes ? attributes[''] : attributes;
    });
    if (property.collection === undefined) return elements[0] ?? null;
    if (property.collection.kind !== 'map') return elements;
    return Object.fromEntries(members.map((member, at) => [this.#mapKey(property, member), elements[at]]));
  }

  #mapKey(relation: RelationProperty, member: Member): string {
    const key = relation.collection?.key;
    const { holder, columns = [] } = mapKeyLocationOf(relation, member) ?? {};
    const values = columns.map((column) => this.#basic(column, holder && columnValue(this.#context, holder, column)));
    if (key?.kind !== 'embedded') return this.#keyText(values.length === 1 ? values[0] : values);
    return this.#keyText(nested(leavesOf(key.attributes).map(({ path }, at) => [path, values[at]])));
  }

  #keyText(key: unknown): string {
    if (!(key instanceof EntityNode)) return typeof key === 'string' ? key : JSON.stringify(key);
    const { type } = key.instance;
    const id = idOf(this.#context, key.instance);
    const values = idColumnsOf(type).map((column, at) => this.#basic(column, id[at]));
    return this.#keyText(values.length === 1 ? values[0] : values);
  }
}

/** Makes objects of dotted paths. As in JPA, an embeddable that has nothing in it is null. */
function nested(entries: readonly (readonly [path: string, value: unknown])[]): Fields {
  if (!entries.some(([path]) => path.includes('.'))) return Object.fromEntries(entries);
  const groups = groupBy(entries, ([path]) => path.split('.', 1)[0] ?? '');
  return Object.fromEntries(
    [...groups].map(([name, group]) => {
      if (group[0]?.[0] === name) return group[0];
      const isEmpty = group.every(([, value]) => value === null || (Array.isArray(value) && value.length === 0));
      return [name, isEmpty ? null : nested(group.map(([path, value]) => [path.slice(name.length + 1), value]))];
    }),
  );
}

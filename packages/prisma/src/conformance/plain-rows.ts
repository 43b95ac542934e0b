import type { InverseField, LayoutIndex, ModelIndex, ReferenceField, TableClass } from '@jpa-bridge/core/internal';
import type { NeutralObjects } from '@jpa-bridge/runtime/testing';
import { DbNull } from '@prisma/client/runtime/client';
import { type Delegate, delegateOf, type Row, type TransactionClient } from '../runtime/client.ts';
import type { BoundField, Fields } from '../runtime/fields.ts';
import { readLargeObjects, writeLargeObjects } from './large-objects.ts';

export interface Shared {
  readonly objects: NeutralObjects;
  readonly layout: LayoutIndex;
  readonly model: ModelIndex;
  readonly fields: Fields;
  /** The model of each object, which a user knows from its type. */
  readonly classes: WeakMap<object, TableClass>;
  /** The objects that came from the database or have gone into it. */
  readonly stored: WeakSet<object>;
}

/**
 * Writes rows as a user of Prisma would, with a call for each thing that they know they changed. A new object goes in
 * with the new objects that its PERSIST relations hold, as a nested `create` would take them. Nothing else cascades.
 */
export class PlainRows {
  readonly #client: TransactionClient;
  readonly #shared: Shared;
  /** What each object held when this transaction last read or wrote it. */
  readonly held = new Map<Row, Row>();

  constructor(client: TransactionClient, shared: Shared) {
    this.#client = client;
    this.#shared = shared;
  }

  /** Takes in a row that a query gave, with all that it includes. */
  async adopt(row: Row, owner: TableClass): Promise<void> {
    const { classes, layout } = this.#shared;
    classes.set(row, owner);
    Object.assign(row, await this.#decoded(row, owner));
    for (const field of owner.fields) {
      for (const related of 'target' in field ? listOf(row[field.name]) : []) {
        if (field.kind !== 'reference' && field.kind !== 'inverse') continue;
        await this.adopt(related, layout.tableClass(field.target));
        const isPart = field.traits.holds === 'subclass' || field.traits.role === 'superclass';
        if (isPart && field.opposite !== undefined) this.#remember(Object.assign(related, { [field.opposite]: row }));
      }
    }
    this.#remember(row);
  }

  async create(object: Row, given: Row = {}): Promise<void> {
    const owner = this.classOf(object);
    this.#shared.stored.add(object);
    const data = { ...(await this.#changes(object, {})), ...given };
    const row = await this.#delegate(owner).create({ data: await this.#encoded(data, owner, true) });
    Object.assign(object, await this.#decoded(row, owner));
    this.#remember(object);
    await this.#writeCollections(object, {});
  }

  async update(object: Row): Promise<void> {
    const [owner, before = {}] = [this.classOf(object), this.held.get(object)];
    const data = await this.#changes(object, before);
    if (Object.keys(data).length > 0) {
      const row = await this.#delegate(owner).update({
        where: this.uniqueWhere(before, owner),
        data: await this.#encoded(data, owner, false),
      });
      Object.assign(object, await this.#decoded(row, owner));
    }
    this.#remember(object);
    await this.#writeCollections(object, before);
  }

  /** The rows of JOINED subclasses go first. */
  async delete(object: Row): Promise<void> {
    const owner = this.classOf(object);
    for (const field of owner.fields.filter(({ traits }) => traits.holds === 'subclass')) {
      for (const part of listOf(object[field.name])) await this.delete(part);
    }
    await this.#delegate(owner).delete({ where: this.uniqueWhere(object, owner) });
    this.held.delete(object);
  }

  classOf(object: object): TableClass {
    const owner = this.#shared.classes.get(object);
    if (!owner) throw new Error('The object is of no known model');
    return owner;
  }

  keyWhere(object: Row, owner: TableClass): Row {
    const key = this.#scalars(owner).filter(({ field }) => field.primary);
    return Object.fromEntries(key.map((field) => [field.name, field.encode(object[field.name])]));
  }

  uniqueWhere(object: Row, owner: TableClass): Row {
    const where = this.keyWhere(object, owner);
    const order = owner.traits.primaryKey?.map((column) => this.#nameOf(owner, column));
    const names = order?.length ? order : Object.keys(where);
    return names.length === 1 ? where : { [names.join('_')]: where };
  }

  async #changes(object: Row, before: Row): Promise<Row> {
    const owner = this.classOf(object);
    const data: Row = {};
    for (const field of owner.fields) {
      const value = object[field.name];
      if (value === undefined || value === before[field.name]) continue;
      if (field.kind === 'scalar') data[field.name] ??= value;
      if (field.kind !== 'reference' || field.traits.insertable === false) continue;
      // A link's hidden reference to its owner is the manager's doing, and no change that a user made.
      if (!Object.prototype.propertyIsEnumerable.call(object, field.name)) continue;
      const [target] = listOf(value);
      if (target && this.#isCreatedWith(field, target)) await this.create(this.#shared.objects.handleOf(target) as Row);
      Object.assign(data, this.#keyTo(target, field, owner));
    }
    return data;
  }

  async #writeCollections(object: Row, before: Row): Promise<void> {
    for (const field of this.classOf(object).fields) {
      if (field.kind !== 'inverse' || object[field.name] === undefined || field.traits.holds === 'inverseLinks')
        continue;
      const [now, earlier] = [listOf(object[field.name]), listOf(before[field.name])];
      const wasRead = before[field.name] !== undefined || Object.keys(before).length === 0;
      const isSame = now.length === earlier.length && now.every((item, at) => item === earlier[at]);
      if (!isSame || !wasRead) await this.#writeCollection(object, field, now, Object.keys(before).length === 0);
    }
  }

  async #writeCollection(object: Row, field: InverseField, items: readonly Row[], isNew: boolean): Promise<void> {
    const { layout } = this.#shared;
    const [rows, opposite] = [layout.tableClass(field.target), layout.opposite(field)];
    if (opposite?.kind !== 'reference') return;
    const { holds, owning, orderColumn } = field.traits;
    const key = this.#keyTo(object, opposite, rows);
    const where = await this.#encoded(key, rows, false);
    if (holds && !isNew) await this.#delegate(rows).deleteMany({ where });
    if (owning && !isNew)
      await this.#delegate(rows).updateMany({ where, data: this.#keyTo(undefined, opposite, rows) });
    for (const [at, item] of items.entries()) {
      const position = orderColumn === undefined ? {} : { [this.#nameOf(rows, orderColumn)]: at };
      const given = { ...(holds || owning ? key : {}), ...position };
      if (holds) await this.create(item, given);
      else if (this.#isCreatedWith(field, item)) await this.create(this.#shared.objects.handleOf(item) as Row, given);
      else if (owning)
        await this.#delegate(rows).update({
          where: this.uniqueWhere(item, rows),
          data: await this.#encoded(given, rows, false),
        });
    }
  }

  /** The rows of a join table take their cascade from the attribute that holds them. */
  #isCreatedWith(field: ReferenceField | InverseField, target: Row): boolean {
    const { layout, stored } = this.#shared;
    const holder = layout.tableClasses
      .flatMap(({ fields }) => fields)
      .find((other) => other.kind === 'inverse' && other.traits.holds === 'links' && layout.farEnd(other) === field);
    return !stored.has(target) && (holder ?? field).traits.cascade?.includes('persist') === true;
  }

  #keyTo(target: Row | undefined, field: ReferenceField, owner: TableClass): Row {
    const other = this.#shared.layout.tableClass(field.target);
    return Object.fromEntries(
      field.columns.map(({ column, references }) => [
        this.#nameOf(owner, column.name),
        target?.[this.#nameOf(other, references)] ?? null,
      ]),
    );
  }

  async #encoded(data: Row, owner: TableClass, isNew: boolean): Promise<Row> {
    const encoded: Row = {};
    for (const field of this.#scalars(owner).filter(({ name }) => name in data)) {
      const value = field.encode(data[field.name]);
      const [stored] = field.isLargeObject ? await writeLargeObjects(this.#client, [value]) : [value];
      if (stored !== null || !isNew) encoded[field.name] = stored ?? (field.client.type === 'Json' ? DbNull : null);
    }
    return encoded;
  }

  async #decoded(row: Row, owner: TableClass): Promise<Row> {
    const decoded: Row = {};
    for (const field of this.#scalars(owner)) {
      const [value] = field.isLargeObject ? await readLargeObjects(this.#client, [row[field.name]]) : [row[field.name]];
      decoded[field.name] = field.decode(value);
    }
    return decoded;
  }

  #remember(object: Row): void {
    this.#shared.stored.add(object);
    this.held.set(object, { ...object });
  }

  #scalars(owner: TableClass): BoundField[] {
    return [...this.#shared.fields.all(owner).values()];
  }

  #nameOf(owner: TableClass, column: string): string {
    return this.#shared.fields.all(owner).get(column)?.name ?? column;
  }

  #delegate(owner: TableClass): Delegate {
    return delegateOf(this.#client, owner.name);
  }
}

function listOf(value: unknown): Row[] {
  return (Array.isArray(value) ? value : value ? [value] : []) as Row[];
}

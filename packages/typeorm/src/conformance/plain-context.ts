import type { Field, LayoutIndex, ModelIndex, Placement, TableClass } from '@jpa-bridge/core/internal';
import {
  familyOf,
  hierarchyPlacements,
  type NeutralObjects,
  queryRoots,
  UnsupportedOperation,
} from '@jpa-bridge/runtime/testing';
import type { EntityManager, FindOptionsRelations, ObjectLiteral } from 'typeorm';
import { features } from '../features.ts';

interface Shared {
  readonly objects: NeutralObjects;
  readonly layout: LayoutIndex;
  readonly model: ModelIndex;
  /** The objects that were edited since they were last saved. */
  readonly changed: Set<object>;
}

type Relations = FindOptionsRelations<ObjectLiteral>;

/** Does what a user of TypeORM would: `save` to persist, and at the end for each object that was merged or changed. */
export class PlainContext {
  readonly #manager: EntityManager;
  readonly #shared: Shared;
  /** What this transaction has read or saved. */
  readonly #held = new Set<object>();

  constructor(manager: EntityManager, shared: Shared) {
    this.#manager = manager;
    this.#shared = shared;
  }

  async find(entity: string, id: unknown, fetch: readonly string[]): Promise<object | null> {
    return (await this.#select(entity, (root) => this.#whereId(root, id), fetch))[0] ?? null;
  }

  query(entity: string): Promise<object[]> {
    return this.#select(entity, () => ({}), []);
  }

  async load(instance: object, attribute: string): Promise<void> {
    const { objects } = this.#shared;
    if (typeof objects.get(instance, attribute) !== 'symbol') return;
    const id = this.#manager.connection.getMetadata(instance.constructor).getEntityIdMap(instance);
    const [fresh] = id ? await this.#select(objects.entityOf(instance), () => id, [attribute]) : [];
    if (fresh) objects.set(instance, attribute, objects.get(fresh, attribute));
  }

  async persist(instance: object): Promise<void> {
    await this.#manager.save(instance);
    this.#shared.changed.delete(instance);
    this.#held.add(instance);
  }

  merge(instance: object): Promise<object> {
    this.#shared.changed.add(instance);
    this.#held.add(instance);
    return Promise.resolve(instance);
  }

  async remove(instance: object): Promise<void> {
    await this.#manager.remove(instance);
    this.#held.delete(instance);
  }

  async flush(): Promise<void> {
    for (const instance of [...this.#shared.changed]) if (this.#held.has(instance)) await this.persist(instance);
  }

  clear(): void {
    this.#held.clear();
  }

  refresh(): never {
    throw new UnsupportedOperation('TypeORM cannot refresh an entity.');
  }

  detach(): never {
    throw new UnsupportedOperation('TypeORM has no persistence context to detach from.');
  }

  contains(): never {
    throw new UnsupportedOperation('TypeORM has no persistence context to ask.');
  }

  async #select(
    entity: string,
    where: (root: TableClass) => ObjectLiteral,
    fetch: readonly string[],
  ): Promise<object[]> {
    const { objects } = this.#shared;
    const wanted = familyOf(this.#shared, entity);
    const found: object[] = [];
    for (const root of queryRoots(this.#shared, entity)) {
      const relations = this.#relations(
        root,
        fetch.map((path) => path.split('.')),
      );
      found.push(...(await this.#manager.find<ObjectLiteral>(root.name, { where: where(root), relations })));
    }
    this.#hold(found);
    return found.filter((each) => wanted.includes(objects.entityOf(each)));
  }

  #placements(root: TableClass): Placement[] {
    return hierarchyPlacements(this.#shared, features, root);
  }

  /** Joins the rows of JOINED subclasses, and the attributes along each path. */
  #relations(root: TableClass, paths: readonly (readonly string[])[]): Relations {
    const { layout } = this.#shared;
    const relations: Relations = {};
    for (const field of layout.fields(root)) {
      if (field.kind === 'inverse' && field.traits.holds === 'subclass')
        relations[field.name] = this.#relations(layout.tableClass(field.target), paths);
    }
    for (const { path, route, field } of this.#placements(root)) {
      const steps = path.split('.');
      const rests = paths
        .filter((each) => steps.every((step, at) => each[at] === step))
        .map((each) => each.slice(steps.length));
      if (rests.length === 0 || !('target' in field) || field.kind === 'embedded') continue;
      const holder = route.reduce((outer, { name }) => (outer[name] ??= {}) as Relations, relations);
      holder[field.name] = this.#beyond(field, rests);
    }
    return relations;
  }

  #beyond(field: Field & { readonly target: string }, paths: readonly (readonly string[])[]): Relations {
    const { layout } = this.#shared;
    const far = field.kind === 'inverse' && /links/i.test(field.traits.holds ?? '') ? layout.farEnd(field) : undefined;
    return far ? { [far.name]: this.#beyond(far, paths) } : this.#relations(layout.tableClass(field.target), paths);
  }

  #whereId(root: TableClass, id: unknown): ObjectLiteral {
    const { primaryColumns } = this.#manager.connection.getMetadata(root.name);
    if (typeof id !== 'object' || id === null) return primaryColumns[0]?.createValueMap(id) ?? {};
    const parts = Object.entries(id).map(([path, value]): [string, unknown] => {
      const field = this.#placements(root).find((each) => `.${each.path}`.endsWith(`.${path}`))?.field;
      const [column] = field ? this.#shared.layout.columns(field) : [];
      return [primaryColumns.find(({ databaseName }) => databaseName === column?.name)?.propertyName ?? path, value];
    });
    return Object.fromEntries(parts);
  }

  #idText(value: unknown): string {
    const { connection } = this.#manager;
    const isEntity = value instanceof Object && connection.hasMetadata(value.constructor);
    return isEntity ? JSON.stringify(connection.getMetadata(value.constructor).getEntityIdMap(value)) : '';
  }

  #hold(value: unknown): void {
    if (typeof value !== 'object' || value === null || ArrayBuffer.isView(value) || this.#held.has(value)) return;
    this.#held.add(value);
    // No order is asked for, so any may come. A fixed one keeps the results from depending on the query plan.
    if (Array.isArray(value))
      value.sort((a: unknown, b: unknown) => this.#idText(b).localeCompare(this.#idText(a), 'en'));
    for (const inner of Object.values(value)) this.#hold(inner);
  }
}

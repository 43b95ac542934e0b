import { NotLoadedError } from '@jpa-bridge/runtime';
import { Collection } from '@mikro-orm/core';
import type { Prop } from '../read/metadata.ts';

/** A collection that changes nothing but itself, as in JPA, and that refuses to be added to before it is loaded. */
export class ManagedCollection extends Collection<object> {
  /** A list may hold an entity twice, which a collection cannot show. */
  #withRepeats: readonly object[] | undefined;

  constructor(owner: object, prop: Prop, items: readonly object[] | undefined) {
    super(owner, items as object[] | undefined, items !== undefined);
    this.property = prop;
    if (items && items.length > this.count()) this.#withRepeats = [...items];
  }

  /** Its items, each as often as it was loaded. */
  members(): object[] {
    const items = this.getItems();
    if (this.#withRepeats === undefined) return items;
    const loaded = new Set(this.#withRepeats);
    return [...this.#withRepeats.filter((item) => this.contains(item)), ...items.filter((item) => !loaded.has(item))];
  }

  override add(...items: Parameters<Collection<object>['add']>): number {
    if (!this.isInitialized()) throw this.#notLoaded();
    return super.add(...items);
  }

  override getItems(check = true): ReturnType<Collection<object>['getItems']> {
    if (check && !this.isInitialized()) throw this.#notLoaded();
    return super.getItems(check);
  }

  override init(): Promise<never> {
    return Promise.reject(this.#notLoaded());
  }

  protected override propagate(): void {}

  #notLoaded(): NotLoadedError {
    const { name } = this.property;
    return new NotLoadedError(
      `${name} is lazy. Call load(entity, '${name}') on the entity manager, or name it in fetch.`,
    );
  }
}

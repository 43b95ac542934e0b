import type { Leaf, ModelIndex } from '@jpa-bridge/core/internal';
import { type Backend, type Context, type Instance, NOT_LOADED } from '../driver.ts';
import type { Path } from '../scenario.ts';
import { basicText, type Describer } from './describe.ts';

/** A step could not be carried out, because an earlier one did not give what JPA would have given. */
export class StepError extends Error {}

/** An attribute of one instance. */
export interface Slot {
  readonly instance: Instance;
  readonly leaf: Leaf;
}

export interface Reached {
  /** Null or `NOT_LOADED` also when the path ended early. */
  readonly value: unknown;
  /** The last attribute that was passed. */
  readonly slot?: Slot;
}

/** The scenario's variables, and the way from them along a path. With a context, what is lazy is loaded. */
export class Paths {
  readonly #variables = new Map<string, unknown>();
  readonly #backend: Backend;
  readonly #index: ModelIndex;
  readonly #describer: Describer;

  constructor(backend: Backend, index: ModelIndex, describer: Describer) {
    this.#backend = backend;
    this.#index = index;
    this.#describer = describer;
  }

  bind(name: string, value: unknown): void {
    this.#variables.set(name, value);
  }

  follow(path: Path, context: Context | undefined): Promise<Reached> {
    return this.#walk(path, context, true);
  }

  async instance(path: Path, context: Context | undefined): Promise<Instance> {
    const { value } = await this.follow(path, context);
    if (typeof value !== 'object' || value === null) throw new StepError(`${path} is no entity.`);
    return value;
  }

  /** The attribute that the path ends in, which is not read. */
  async slot(path: Path, context: Context | undefined): Promise<Slot> {
    const { value, slot } = await this.#walk(path, context, false);
    if (!slot || value !== slot) throw new StepError(`${path} cannot be reached.`);
    return slot;
  }

  async valueOf({ instance, leaf }: Slot, context: Context | undefined): Promise<unknown> {
    const value = await this.#backend.get(instance, leaf.path);
    if (value !== NOT_LOADED || !context) return value;
    await context.load(instance, leaf.path);
    return this.#backend.get(instance, leaf.path);
  }

  async #walk(path: Path, context: Context | undefined, readsLast: boolean): Promise<Reached> {
    const [variable = '', ...rest] = path.split('.');
    if (!this.#variables.has(variable)) throw new StepError(`No step has set ${variable}.`);
    let value = this.#variables.get(variable);
    let slot: Slot | undefined;
    while (rest.length > 0 && typeof value === 'object' && value !== null) {
      if (Array.isArray(value)) {
        value = await this.#pick(value, rest.shift(), slot);
        continue;
      }
      slot = { instance: value, leaf: await this.#takeLeaf(value, rest) };
      value = rest.length > 0 || readsLast ? await this.valueOf(slot, context) : slot;
    }
    return { value, slot };
  }

  /** Takes as many names from `rest` as make one attribute: more than one inside an embeddable. */
  async #takeLeaf(instance: Instance, rest: string[]): Promise<Leaf> {
    const entity = this.#index.entity(await this.#backend.entityOf(instance));
    for (let count = 1; count <= rest.length; count++) {
      const leaf = this.#index.leaf(entity, rest.slice(0, count).join('.'));
      if (!leaf) continue;
      rest.splice(0, count);
      return leaf;
    }
    throw new StepError(`${entity.name} has no attribute ${rest.join('.')}.`);
  }

  async #pick(elements: readonly unknown[], wanted: string | undefined, slot: Slot | undefined): Promise<unknown> {
    if (isMap(slot)) return (elements as unknown[][]).find(([key]) => basicText(key) === wanted)?.[1] ?? null;
    for (const element of elements) if ((await this.#describer.id(element as Instance)) === wanted) return element;
    return null;
  }
}

export function isMap(slot: Slot | undefined): boolean {
  const attribute = slot?.leaf.attribute;
  return attribute !== undefined && 'collection' in attribute && attribute.collection.kind === 'map';
}

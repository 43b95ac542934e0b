import { isRelation, type Leaf, leavesOf, type ModelIndex } from '@jpa-bridge/core/internal';
import type { Backend, Context, Id, QueryValue, RepositoryArgument, Value } from '../driver.ts';
import type { CallStep, JpqlStep, Path, Step, StepValue } from '../scenario.ts';
import { basicText, Describer, entitiesIn, withPlainNumbers } from './describe.ts';
import { isMap, Paths, type Slot, StepError } from './paths.ts';

class Rollback extends Error {}

/** Carries out one scenario's steps through a driver. Providers and ORMs are run by this same code. */
export class Interpreter {
  readonly observed: string[] = [];
  readonly #backend: Backend;
  readonly #index: ModelIndex;
  readonly #describer: Describer;
  readonly #paths: Paths;
  readonly #isPlain: boolean;
  #observations = 0;

  constructor(backend: Backend, index: ModelIndex, isPlain = false) {
    this.#isPlain = isPlain;
    this.#backend = backend;
    this.#index = index;
    this.#describer = new Describer(backend, index);
    this.#paths = new Paths(backend, index, this.#describer);
  }

  async run(steps: readonly Step[], context?: Context): Promise<void> {
    for (const step of steps) await this.#step(step, context);
  }

  async #step(step: Step, context: Context | undefined): Promise<void> {
    const paths = this.#paths;
    switch (step.kind) {
      case 'transaction':
        return this.#transaction(step.steps, step.rollback);
      case 'create':
        paths.bind(step.as, await this.#backend.create(step.entity));
        for (const [name, value] of Object.entries(step.values)) await this.#set(`${step.as}.${name}`, value, context);
        return;
      case 'find':
        return paths.bind(step.as, await open(context).find(step.entity, this.#id(step.entity, step.id), step.fetch));
      case 'query':
        return paths.bind(step.as, await open(context).query(step.entity));
      case 'call':
        return this.#call(step, open(context));
      case 'jpql':
        return this.#jpql(step, open(context));
      case 'merge':
        return paths.bind(step.as, await open(context).merge(await paths.instance(step.path, context)));
      case 'bind':
        return paths.bind(step.as, await paths.instance(step.path, context));
      case 'persist':
      case 'remove':
      case 'refresh':
      case 'detach':
        return open(context)[step.kind](await paths.instance(step.path, context));
      case 'load': {
        const { instance, leaf } = await paths.slot(step.path, context);
        return open(context).load(instance, leaf.path);
      }
      case 'flush':
      case 'clear':
        return open(context)[step.kind]();
      case 'set':
        return this.#set(step.path, step.value, context);
      case 'add':
      case 'drop':
        return this.#edit(step.kind, step.path, step.value, context);
      case 'see':
      case 'read': {
        const { value, slot } = await paths.follow(step.path, step.kind === 'read' ? context : undefined);
        return this.#observe(step.path, await this.#describer.value(value, slot?.leaf.attribute));
      }
      case 'contains':
        // It keeps its number, so that the others have those of the recording.
        if (this.#isPlain) {
          this.#observations++;
          return;
        }
        return this.#observe(
          `contains ${step.path}`,
          await open(context).contains(await paths.instance(step.path, context)),
        );
      case 'same': {
        const isSame = (await paths.instance(step.path, context)) === (await paths.instance(step.other, context));
        return this.#observe(`${step.path} is ${step.other}`, isSame);
      }
    }
  }

  async #transaction(steps: readonly Step[], rollback = false): Promise<void> {
    const request = new Rollback('The scenario asks for a rollback.');
    try {
      await this.#backend.transaction(async (context) => {
        await this.run(steps, context);
        if (rollback) throw request;
      });
    } catch (error) {
      if (error !== request) throw error;
    }
  }

  async #jpql(
    { text, result, firstResult, maxResults, ordered, as, ...step }: JpqlStep,
    context: Context,
  ): Promise<void> {
    if (!context.jpql) throw new StepError('The driver has the capability jpql, but not the method.');
    const parameters: Record<string, QueryValue> = {};
    for (const [name, value] of Object.entries(step.parameters))
      parameters[name] = await this.#parameter(value, context);
    const value = await context.jpql({ text, parameters, types: step.types, result, firstResult, maxResults });
    this.#observe(result, await this.#describer.result(value, result !== 'list' || ordered));
    if (as !== undefined)
      this.#paths.bind(as, Array.isArray(value) || value instanceof Map ? entitiesIn(value) : value);
  }

  async #call({ repository, method, ordered, as, ...step }: CallStep, context: Context): Promise<void> {
    if (!context.call) throw new StepError('The driver has the capability call, but not the method.');
    const given: RepositoryArgument[] = [];
    for (const each of step.arguments)
      given.push('value' in each ? { ...each, value: await this.#parameter(each.value, context) } : each);
    const value = await context.call({ repository, method, arguments: given });
    this.#observe(method, await this.#describer.result(withPlainNumbers(value), ordered));
    if (as !== undefined)
      this.#paths.bind(as, Array.isArray(value) || value instanceof Map ? entitiesIn(value) : value);
  }

  async #parameter(value: StepValue, context: Context): Promise<QueryValue> {
    if (typeof value !== 'object' || value === null) return value;
    if ('ref' in value) return this.#paths.instance(value.ref, context);
    if ('fields' in value) return new Map(Object.entries(value.fields));
    const elements: QueryValue[] = [];
    for (const element of value) elements.push(await this.#parameter(element, context));
    return elements;
  }

  async #set(path: Path, value: StepValue, context: Context | undefined): Promise<void> {
    const { instance, leaf } = await this.#paths.slot(path, context);
    await this.#backend.set(instance, leaf.path, (await this.#resolve(spelled(value, leaf), context)) as Value);
  }

  async #edit(kind: 'add' | 'drop', path: Path, given: StepValue, context: Context | undefined): Promise<void> {
    const slot = await this.#paths.slot(path, context);
    const held = await this.#paths.valueOf(slot, context);
    if (!Array.isArray(held)) throw new StepError(`${path} is no loaded collection.`);
    const elements = [...(held as unknown[])];
    const value = await this.#resolve(given, context);
    const index = await this.#indexOf(slot, elements, kind === 'add' && isMap(slot) ? (value as unknown[])[0] : value);
    const { attribute } = slot.leaf;
    const allowsTwins = 'collection' in attribute && attribute.collection.kind === 'list';
    if (kind === 'drop') elements.splice(index, index < 0 ? 0 : 1);
    else if (index < 0 || allowsTwins) elements.push(value);
    else elements[index] = value;
    await this.#backend.set(slot.instance, slot.leaf.path, elements as Value);
  }

  /** Entities are found by identity, values by equality, and the entries of a map by key. */
  async #indexOf(slot: Slot, elements: readonly unknown[], wanted: unknown): Promise<number> {
    const { attribute } = slot.leaf;
    if (isMap(slot)) return (elements as unknown[][]).findIndex(([key]) => basicText(key) === basicText(wanted));
    if (isRelation(attribute)) return elements.indexOf(wanted);
    const texts = await Promise.all([wanted, ...elements].map((each) => this.#describer.element(each, attribute)));
    return texts.slice(1).findIndex((text) => text === texts[0]);
  }

  async #resolve(value: StepValue, context: Context | undefined): Promise<unknown> {
    if (typeof value !== 'object' || value === null) return value;
    if ('ref' in value) return this.#paths.instance(value.ref, context);
    if ('fields' in value) return value.fields;
    const elements: unknown[] = [];
    for (const element of value) elements.push(await this.#resolve(element, context));
    return elements;
  }

  #id(entity: string, id: Id): Id {
    const leaf = leavesOf(this.#index.attributes(this.#index.entity(entity))).find((candidate) => candidate.id);
    return spelled(id, leaf);
  }

  #observe(label: string, value: string | boolean): void {
    this.observed.push(`${++this.#observations}. ${label}: ${value}`);
  }
}

/** Scenarios may give a small `long` as a number. Drivers always get a string. */
function spelled<Given>(value: Given, leaf: Leaf | undefined): Given | string {
  const isLong = leaf?.attribute.kind === 'basic' && leaf.attribute.type.kind === 'long';
  return isLong && typeof value === 'number' ? String(value) : value;
}

function open(context: Context | undefined): Context {
  if (!context) throw new StepError('The step needs a transaction.');
  return context;
}

import { type Leaf, leavesOf, type ModelIndex, type ValueType } from '@jpa-bridge/core/internal';
import { type Backend, type Instance, NOT_LOADED, type QueryValue } from '../driver.ts';
import { withoutTrailingZeros } from './row-codec.ts';

/** Turns what a driver returns into text that is the same for every ORM. */
export class Describer {
  readonly #backend: Backend;
  readonly #index: ModelIndex;

  constructor(backend: Backend, index: ModelIndex) {
    this.#backend = backend;
    this.#index = index;
  }

  /** Without an attribute, the value is an entity or a query's result. */
  async value(value: unknown, attribute: Leaf['attribute'] | undefined): Promise<string> {
    if (value === NOT_LOADED) return 'not loaded';
    if (!Array.isArray(value)) return this.element(value, attribute);
    const collection = attribute && 'collection' in attribute ? attribute.collection : undefined;
    const texts: string[] = [];
    for (const item of value as unknown[]) {
      const [key, element] = collection?.kind === 'map' ? (item as unknown[]) : [undefined, item];
      // A driver may give an entity that is a key as its id.
      const isEntity = collection?.key?.kind === 'entity' && key instanceof Object && !Array.isArray(key);
      texts.push(
        `${key === undefined ? '' : `${isEntity ? await this.id(key) : basicText(key)}: `}${await this.element(element, attribute)}`,
      );
    }
    const isOrdered = collection?.kind === 'list' && (collection.orderBy ?? collection.orderColumn) !== undefined;
    return `[${(isOrdered ? texts : texts.sort()).join(', ')}]`;
  }

  /** A single value, or one element of a collection. */
  async element(value: unknown, attribute: Leaf['attribute'] | undefined): Promise<string> {
    if (value === null || value === undefined) return 'null';
    const held = attribute?.kind === 'elementCollection' ? attribute.element : attribute;
    if (held && 'type' in held) return basicText(value, held.type);
    if (held?.kind !== 'embedded') return `${await this.#backend.entityOf(value)}#${await this.id(value)}`;
    const fields = leavesOf(held.attributes).map(({ path }) => `${path}=${basicText(Reflect.get(value, path))}`);
    return `{${fields.sort().join(', ')}}`;
  }

  /** What a query gave. Text is in quotes, so that it differs from a number. Only the outermost array may be unordered. */
  async result(value: QueryValue, isOrdered = true): Promise<string> {
    if (typeof value === 'string') return `'${value}'`;
    if (typeof value !== 'object' || value === null) return String(value);
    const texts: string[] = [];
    if (value instanceof Map) {
      for (const [name, field] of value as Map<string, QueryValue>) texts.push(`${name}=${await this.result(field)}`);
      return `{${texts.sort().join(', ')}}`;
    }
    if (!Array.isArray(value)) return this.element(value, undefined);
    for (const item of value as QueryValue[]) texts.push(await this.result(item));
    return `[${(isOrdered ? texts : texts.sort()).join(', ')}]`;
  }

  /** The parts of a composite id are joined by dashes, in the order of their names. */
  async id(instance: Instance): Promise<string> {
    const entity = this.#index.entity(await this.#backend.entityOf(instance));
    const leaves = leavesOf(this.#index.attributes(entity)).filter((leaf) => leaf.id);
    const parts: string[] = [];
    for (const { path, attribute } of leaves.sort((a, b) => (a.path < b.path ? -1 : 1))) {
      const part = await this.#backend.get(instance, path);
      parts.push('target' in attribute && part instanceof Object ? await this.id(part) : basicText(part));
    }
    return parts.join('-');
  }
}

/** A repository gives a long or a decimal as its ORM holds one, which may be text. So only the digits are compared. */
export function withPlainNumbers(value: QueryValue): QueryValue {
  if (Array.isArray(value)) return (value as QueryValue[]).map(withPlainNumbers);
  if (value instanceof Map)
    return new Map([...(value as Map<string, QueryValue>)].map(([name, each]) => [name, withPlainNumbers(each)]));
  return typeof value === 'string' && /^-?\d+(\.\d+)?$/.test(value) ? Number(value) : value;
}

export function entitiesIn(value: QueryValue): Instance[] {
  if (Array.isArray(value) || value instanceof Map)
    return [...(value.values() as Iterable<QueryValue>)].flatMap(entitiesIn);
  return typeof value === 'object' && value !== null ? [value] : [];
}

export function basicText(value: unknown, type?: ValueType): string {
  if (value instanceof Uint8Array) return Buffer.from(value).toString('hex');
  const text = value instanceof Date ? dateText(value, type) : String((value as string | undefined) ?? null);
  const hasFraction = type && ['bigDecimal', 'localTime', 'localDateTime', 'instant'].includes(type.kind);
  return hasFraction ? withoutTrailingZeros(text) : text;
}

function dateText(date: Date, type: ValueType | undefined): string {
  const iso = date.toISOString();
  if (type?.kind === 'localDate') return iso.slice(0, 10);
  if (type?.kind === 'localTime') return iso.slice(11, -1);
  return type?.kind === 'localDateTime' ? iso.slice(0, -1) : iso;
}

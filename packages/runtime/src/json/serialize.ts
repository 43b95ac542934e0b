import { didYouMean, JsonNumber } from '@jpa-bridge/core/internal';
import { IllegalArgumentError } from '../errors.ts';
import type { Mapping } from '../mapping/mapping.ts';
import type { Property } from '../mapping/types.ts';
import type { Session } from '../port.ts';
import { PersistenceContext, type PersistenceUnit } from '../state/persistence-context.ts';
import { EntityNode, Outliner } from './outline.ts';

export interface SerializeOptions {
  /** Attributes to leave out wherever their entity occurs, as `@JsonIgnore` does: `['User.password']`. */
  readonly omit?: readonly string[];
}

/** A place where an entity is written in full, inside those that enclose it. */
interface Occurrence {
  readonly node: EntityNode;
  readonly parent: Occurrence | undefined;
  readonly json: object;
}

const FREE_ENTITIES = 10_000;
const ENTITIES_PER_LINK = 20;

/** Gives data that `JSON.stringify` prints alike on every ORM. It reads the objects alone, and sends no statement. */
export function serialize(unit: PersistenceUnit, value: unknown, { omit = [] }: SerializeOptions): unknown {
  // The context manages nothing, so managed and detached entities are treated alike.
  const context = new PersistenceContext(unit, {} as Session);
  const outliner = new Outliner(context, new Set(omit.flatMap((name) => propertiesNamed(unit.mapping, name))));
  const outline = outliner.outline(value);
  const asTree = expand(outliner, outline, isEnclosed, FREE_ENTITIES + ENTITIES_PER_LINK * outliner.links);
  if (asTree) return asTree.json;
  // A densely linked graph has more paths than could ever be written.
  const written = new Set<EntityNode>();
  const isRepeated = (node: EntityNode, parent: Occurrence | undefined): boolean => {
    const isCut = parent !== undefined && node.links > 0 && written.has(node);
    written.add(node);
    return isCut;
  };
  return expand(outliner, outline, isRepeated, Infinity)?.json;
}

function isEnclosed(node: EntityNode, parent: Occurrence | undefined): boolean {
  for (let outer = parent; outer; outer = outer.parent) if (outer.node === node) return true;
  return false;
}

/** Writes the entities a level at a time, so that any depth will do. Gives up after `limit` of them. */
function expand(
  outliner: Outliner,
  outline: unknown,
  isCut: (node: EntityNode, parent: Occurrence | undefined) => boolean,
  limit: number,
): { readonly json: unknown } | undefined {
  const queue: Occurrence[] = [];
  const ids = new Map<EntityNode, object>();
  let count = 0;
  const copy = (value: unknown, parent: Occurrence | undefined): unknown => {
    if (typeof value !== 'object' || value === null || value instanceof JsonNumber) return value;
    if (Array.isArray(value)) return value.map((item) => copy(item, parent));
    if (!(value instanceof EntityNode))
      return Object.fromEntries(Object.entries(value).map(([name, item]) => [name, copy(item, parent)]));
    count++;
    if (isCut(value, parent)) {
      if (!ids.has(value)) ids.set(value, outliner.idOf(value.instance));
      return copy(ids.get(value), parent);
    }
    const json = {};
    queue.push({ node: value, parent, json });
    return json;
  };
  const json = copy(outline, undefined);
  for (const occurrence of queue) {
    Object.assign(occurrence.json, copy(occurrence.node.attributes, occurrence));
    if (count > limit) return undefined;
  }
  return { json };
}

/** A misspelt name must not let a secret through. */
function propertiesNamed(mapping: Mapping, name: string): Property[] {
  const [entity = ''] = name.split('.', 1);
  const path = name.slice(entity.length + 1);
  const all = (mapping.findType(entity)?.family ?? []).flatMap(({ basics, relations }) => [...basics, ...relations]);
  const found = all.filter((property) => `${property.path}.`.startsWith(`${path}.`));
  if (found.length > 0) return found;
  const hint = didYouMean(
    { name, candidates: all.map((property) => `${entity}.${property.path}`) },
    'Name it as Entity.attribute.',
  );
  throw new IllegalArgumentError(`There is no attribute ${name} to omit. ${hint}`);
}

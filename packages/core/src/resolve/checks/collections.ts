import type { DeclaredMember } from '../../declared/index.ts';
import type { Place } from '../../diagnostics/index.ts';
import type { OrderItem } from '../../model/index.ts';
import type { Context } from '../context.ts';
import type { Hierarchy } from '../hierarchy.ts';
import { isMapped } from '../properties/members.ts';
import {
  type CollectionShape,
  type ElementsProperty,
  flatten,
  type KeyShape,
  leafProperties,
  type Property,
  type RelationProperty,
  rewrite,
} from '../properties/property.ts';

/** What a collection holds, by the names that `@OrderBy` and `@MapKey` use. */
interface Element {
  readonly name: string;
  /** Empty for basic values. */
  readonly attributes: ReadonlyMap<string, Property>;
  /** What identifies an element: an entity's ids, or all of an embeddable. */
  readonly identity: readonly Property[];
  /** What stands before those names in the properties' own paths. */
  readonly prefix: string;
  /** Whether it declares an attribute of that name which was reported and left out. */
  lacks(name: string): boolean;
}

/** Resolves the names in `@OrderBy` and `@MapKey`. */
export function checkCollections(hierarchy: Hierarchy, context: Context): Hierarchy {
  return hierarchy.map((entity) =>
    rewrite(entity.properties, (property) => {
      if ((property.kind !== 'relation' && property.kind !== 'elements') || !property.collection) return property;
      const { orderBy, mapKey } = property.mapping;
      if (!orderBy && !mapKey) return property;
      const element = elementOf(property, hierarchy);
      const key = resolveKey(property, property.collection, element, context);
      if (property.collection.key && !key) return undefined;
      const order = resolveOrder(property, property.collection, element, context);
      return { ...property, collection: { ...property.collection, key, orderBy: order } };
    }),
  );
}

function elementOf(property: RelationProperty | ElementsProperty, hierarchy: Hierarchy): Element {
  if (property.kind === 'relation') {
    const target = hierarchy.entity(property.target);
    const attributes = new Map([...hierarchy.paths(target)].map(([path, owned]) => [path, owned.property]));
    const lacks = (name: string): boolean =>
      !attributes.has(name) && hierarchy.members(target, name).some(isMeantToPersist);
    return { name: target.name, attributes, identity: hierarchy.ids(target), prefix: '', lacks };
  }
  const prefix = `${property.path}.`;
  const inside = property.element.kind === 'embedded' ? property.element.properties : [];
  const attributes = new Map(flatten(inside).map((each) => [each.path.slice(prefix.length), each]));
  return { name: `the elements of ${property.name}`, attributes, identity: inside, prefix, lacks: () => false };
}

function isMeantToPersist(member: DeclaredMember): boolean {
  const skipped = member.mapping.transient !== undefined || member.modifiers.length > 0;
  return !skipped && (member.kind === 'field' || isMapped(member));
}

function isSingle(property: Property): boolean {
  if (property.kind !== 'relation') return property.kind !== 'elements';
  return !property.collection && property.mappedBy === undefined && !property.mapping.joinTable;
}

function namesIn({ attributes }: Element): string[] {
  return [...attributes].filter(([, property]) => isSingle(property)).map(([name]) => name);
}

function resolveKey(
  property: Property,
  { key }: CollectionShape,
  element: Element,
  { report }: Context,
): KeyShape | undefined {
  if (key?.kind !== 'attribute') return key;
  const named = element.attributes.get(key.attribute);
  if (named && isSingle(named)) return key;
  const place = { ...property.place, location: property.mapping.mapKey?.location };
  if (element.lacks(key.attribute)) report('map-key-left-out', place, { name: `${element.name}.${key.attribute}` });
  else if (key.attribute !== '' || property.kind !== 'relation') {
    report('unknown-map-key', place, { element: element.name, name: key.attribute, candidates: namesIn(element) });
  }
  // A relation stays, keyed by id, since its inverse side depends on it.
  if (property.kind !== 'relation') return undefined;
  const [id, ...others] = element.identity;
  return { kind: 'attribute', attribute: id && others.length === 0 ? id.name : '' };
}

const ORDER_ITEM = /^(?:([\p{ID_Continue}$.]+|`[^`]+`|"[^"]+")(?:\s+|$))??(asc|desc)?$/iu;
const PROVIDER_SYNTAX = /\(.*\)|\snulls\s+(first|last)\b|\scollate\s/i;

function resolveOrder(
  property: Property,
  collection: CollectionShape,
  element: Element,
  context: Context,
): OrderItem[] | undefined {
  const { orderBy, orderColumn } = property.mapping;
  const { report } = context;
  if (!orderBy) return undefined;
  const place = { ...property.place, location: orderBy.location };
  const text = orderBy.value.trim();
  if (orderColumn && collection.kind === 'list') report('order-by-with-order-column', place, {});
  else if (PROVIDER_SYNTAX.test(text)) report('order-not-carried', place, { text });
  else {
    const parts = text.split(',').map((part) => ORDER_ITEM.exec(part.trim()));
    const isWhole = parts.every((part) => part && (parts.length === 1 || part[1] !== undefined));
    if (!isWhole) report('invalid-order-by', place, { text });
    const items = (isWhole ? parts : []).map((part) => orderItems(part?.[1], part?.[2], element, place, context));
    if (items.length > 0 && items.every((item) => item.length > 0)) return items.flat();
  }
  return undefined;
}

function orderItems(
  name: string | undefined,
  keyword: string | undefined,
  element: Element,
  place: Place,
  context: Context,
): OrderItem[] {
  const direction = keyword?.toLowerCase() === 'desc' ? 'desc' : 'asc';
  if (element.attributes.size === 0) return [{ attribute: '', direction }];
  const properties = name === undefined ? element.identity : sortedBy(name, element, place, context);
  return leafProperties(properties)
    .filter(isSingle)
    .map((leaf) => ({ attribute: leaf.path.slice(element.prefix.length), direction }));
}

function sortedBy(name: string, element: Element, place: Place, { report, profile }: Context): Property[] {
  const named =
    element.attributes.get(name) ?? (profile.attributes.ordersByColumn ? byColumn(name, element) : undefined);
  if (named && isSingle(named)) return [named];
  const crossesRelation = [...element.attributes].some(
    ([path, property]) => property.kind === 'relation' && !property.collection && name.startsWith(`${path}.`),
  );
  if (crossesRelation || element.lacks(name)) report('order-not-carried', place, { text: name });
  else report('unknown-order-by', place, { element: element.name, name, candidates: namesIn(element) });
  return [];
}

/** Hibernate takes a name that is no attribute for a column. */
function byColumn(name: string, { attributes }: Element): Property | undefined {
  const plain = (text: string): string => text.replace(/["`_]/g, '').toLowerCase();
  return [...attributes.values()].find(
    ({ mapping, name: attribute }) =>
      plain(mapping.column?.name || mapping.join?.columns[0]?.name || attribute) === plain(name),
  );
}

import { embeddedIn, startsEmbedded } from '@jpa-bridge/core/internal';
import type { BasicProperty, FieldLocation, ManagedType, Property, RelationProperty } from '../mapping/types.ts';
import { valueFor } from './generated-values.ts';
import type { Instance } from './instance.ts';
import type { PersistenceUnit } from './persistence-context.ts';
import { placeholders } from './placeholders.ts';

/** Gives each attribute that is not set what Java's `new` would, as far as `wanted` says. Returns those that it set. */
export function giveInitialValues(
  unit: PersistenceUnit,
  instance: Instance<ManagedType>,
  wanted: (basic: BasicProperty) => boolean = () => true,
): BasicProperty[] {
  const { access, adapter } = unit;
  const unset = instance.type.basics.filter((basic) => {
    const { initial = basic.attribute.storedInitial, generated, version } = basic.attribute;
    if (initial === undefined || version || (generated && generated.kind !== 'database')) return false;
    return access.get(instance, basic.location) === undefined && wanted(basic) && hasEmbeddable(unit, instance, basic);
  });
  for (const { location, column, attribute } of unset) {
    const { initial, storedInitial } = attribute;
    const value =
      initial === undefined ? adapter.values.fromSql(column, storedInitial) : valueFor(adapter, column, initial);
    access.fill(instance, location, value);
  }
  return unset;
}

/** Makes the embeddables that Java's `new` would, where the ORM has objects for them and the data has none. */
export function giveEmbeddables({ access }: PersistenceUnit, instance: Instance): void {
  const { lineage, basics } = instance.type;
  for (const { path } of lineage.flatMap(({ entity }) => embeddedIn(entity.attributes, startsEmbedded))) {
    const location = basics.find((basic) => basic.path === `${path}.${basic.path.split('.').at(-1)}`)?.location;
    if (location?.route.at(-1)?.kind !== 'embedded' || access.holder(instance, location)) continue;
    if (access.get(instance, location) === undefined) access.fill(instance, location, undefined);
  }
}

/** Whether an embeddable that starts as null has been set: it is an object or, where it is flattened, has a value. */
export function hasEmbeddable(
  { access }: PersistenceUnit,
  instance: Instance<ManagedType>,
  { initialIn, location }: BasicProperty,
): boolean {
  if (initialIn === undefined) return true;
  if (location.route.at(-1)?.kind === 'embedded' && access.holder(instance, location)) return true;
  const { basics, relations } = instance.type;
  return [...basics, ...relations].some((other) => {
    const value = other.path.startsWith(`${initialIn}.`) ? access.get(instance, other.location) : undefined;
    return value !== undefined && value !== null && !('collection' in other && other.collection);
  });
}

/** Marks the value of a basic attribute or a to-one as a placeholder, which a merge does not copy. */
export function markValue(
  { access }: PersistenceUnit,
  instance: Instance,
  { location, eager }: Property,
  ofCopy: boolean,
): void {
  const holder = access.holder(instance, location);
  if (holder) placeholders.markValue(holder, location.field.name, ofCopy && !eager);
}

/** Gives the attribute an empty collection as a placeholder, which a merge does not copy. */
export function startCollection(
  unit: PersistenceUnit,
  instance: Instance,
  { location }: RelationProperty,
  ofCopy: boolean,
): void {
  unit.access.set(instance, location, []);
  const [holder, collection] = [unit.access.holder(instance, location), collectionAt(unit, instance, location)];
  if (holder && collection) placeholders.markCollection(holder, location.field.name, collection, ofCopy);
}

/** The array, or the ORM's own collection. A property of the prototype is not read, since that may start a query. */
function collectionAt(
  { access }: PersistenceUnit,
  instance: Instance<ManagedType>,
  location: FieldLocation,
): object | undefined {
  const [holder, value] = [access.holder(instance, location), access.get(instance, location)];
  if (!holder || !Array.isArray(value)) return undefined;
  return Object.hasOwn(holder, location.field.name) ? (Reflect.get(holder, location.field.name) as object) : value;
}

/** What a merge makes of an attribute: it leaves the stored value alone, adds to the stored collection, or replaces it. */
export type MergeEffect = 'none' | 'add' | 'replace';

export function mergeEffect(unit: PersistenceUnit, source: Instance<ManagedType>, property: Property): MergeEffect {
  const { access, adapter } = unit;
  const { location } = property;
  const [holder, value] = [access.holder(source, location), access.get(source, location)];
  if (value === undefined) return 'none';
  if (!holder) return 'replace';
  if (property.kind === 'basic' || !property.collection) {
    if (placeholders.isValue(holder, location.field.name)) return 'none';
    // In an object that the application has constructed, the initializer of a lazy field has run unasked.
    const isConstructed = property.kind === 'basic' && !property.eager && !access.isKnown(source);
    return isConstructed && access.get(access.create(source.type), location) === value ? 'none' : 'replace';
  }
  const collection = collectionAt(unit, source, location);
  const placeholder = collection && placeholders.ofCollection(collection);
  if (!placeholder) return collection && adapter.objects.isUntouched?.(collection) ? 'none' : 'replace';
  return (value as unknown[]).length === 0 ? 'none' : placeholder.ofCopy ? 'add' : 'replace';
}

/** Turns an entity's placeholders into ordinary values, since after its insert they match the database. */
export function endPlaceholders(unit: PersistenceUnit, instance: Instance): void {
  const reveal = (location: FieldLocation): void => {
    const holder = unit.access.holder(instance, location);
    if (holder) placeholders.reveal(holder, location.field.name);
  };
  for (const { location, eager, column } of instance.type.basics) if (!eager || column.hasDefault) reveal(location);
  for (const { location, eager, collection: kind } of instance.type.relations) {
    const collection = kind && collectionAt(unit, instance, location);
    if (collection) placeholders.replaced(collection);
    else if (!eager) reveal(location);
  }
}

import type { TableClass } from '@jpa-bridge/core/internal';
import { IllegalArgumentError } from '../errors.ts';
import type { BasicProperty, EntityType, FieldLocation } from '../mapping/types.ts';
import { giveEmbeddables, giveInitialValues, markValue, startCollection } from '../state/initial-values.ts';
import type { Instance } from '../state/instance.ts';
import { linkToOwner } from '../state/members.ts';
import type { PersistenceUnit } from '../state/persistence-context.ts';
import { misfitOf } from '../state/row-objects.ts';

/** A new instance whose type is known from now on, even if its objects are plain ones. */
export function create(unit: PersistenceUnit, type: EntityType, data: object): Instance {
  const { access, adapter } = unit;
  const tableClass = type.parts.at(-1);
  if (tableClass === undefined)
    throw new IllegalArgumentError(`${type.name} is abstract. Create one of its subclasses.`);
  const given = new Map<object, ReadonlyMap<string, unknown>>();
  const objectOf = (partClass: TableClass, from: object): object => {
    const values = new Map(Object.entries(from).filter(([, value]) => value !== undefined));
    const object = objectWith(unit, partClass, values);
    given.set(object, values);
    return object;
  };
  const object = objectOf(tableClass, data);
  const found = access.instanceOf(object, adapter.objects.classOf(object) === undefined ? type : undefined);
  // A shallow copy shares the objects of its superclasses with the original, which must stay as it is.
  const parts = found.parts.map((part, at) =>
    access.isPart(part) ? objectOf(found.type.parts[at] as TableClass, part) : part,
  );
  // Where the data has no object for a superclass, it gives none of the inherited attributes.
  if (!Object.values(data).includes(found.parts.at(-2)))
    for (const part of parts.slice(0, -1)) given.set(part, new Map());
  const instance = { type: found.type.lineage.includes(type) ? found.type : type, parts };
  access.adopt(instance);
  fillGaps(unit, instance, ({ part, route, field }) => {
    const values = given.get(parts[part] as object);
    return values !== undefined && !values.has((route[0] ?? field).name);
  });
  return instance;
}

function objectWith(
  { adapter, mapping }: PersistenceUnit,
  tableClass: TableClass,
  values: ReadonlyMap<string, unknown>,
): object {
  const object = adapter.objects.create(tableClass);
  const fields = mapping.layout.fields(tableClass);
  for (const [name, value] of values) {
    const field = fields.find((candidate) => candidate.name === name);
    // Left out, these would delete their rows in a merge.
    if (field?.kind === 'inverse' && field.traits.holds !== undefined && Array.isArray(value) && value.includes(null)) {
      throw new IllegalArgumentError(
        `${tableClass.name}.${name} holds null in place of a row. Give the rows, or leave ${name} out.`,
      );
    }
    if (field) adapter.objects.set(object, field, value);
    else Object.defineProperty(object, name, { value, configurable: true, enumerable: true, writable: true });
  }
  return object;
}

/** `isLeftOut` says that the data has nothing for a field, not even an object that could hold it. */
function fillGaps(unit: PersistenceUnit, instance: Instance, isLeftOut: (location: FieldLocation) => boolean): void {
  const { access } = unit;
  const { basics, relations } = instance.type;
  // Every copy has the id and the eager values, whatever else it lacks.
  const isCopy = basics.every(
    ({ eager, location }) => !eager || (!isLeftOut(location) && access.get(instance, location) !== undefined),
  );
  // The initial value of these must not replace a stored one: a copy may lack them, or the ORM has them as defaults.
  const isPlaceholder = ({ eager, column }: BasicProperty): boolean => !eager || column.hasDefault;
  giveInitialValues(unit, instance, (basic) => !isPlaceholder(basic) || isLeftOut(basic.location));
  giveEmbeddables(unit, instance);
  for (const basic of basics) {
    if (isPlaceholder(basic) && isLeftOut(basic.location) && access.get(instance, basic.location) !== undefined)
      markValue(unit, instance, basic, isCopy);
  }
  for (const relation of relations) {
    if (relation.collection === undefined) continue;
    const members = access.get(instance, relation.location) as readonly unknown[] | null | undefined;
    if (members === undefined || (members?.length === 0 && isLeftOut(relation.location)))
      startCollection(unit, instance, relation, isCopy);
    // The rows of a shallow copy still belong to the original.
    else if (!isCopy && relation.kind === 'joinTable' && relation.row) {
      // What is no row must not be changed. It is refused when the collection is read.
      for (const row of members ?? [])
        if (misfitOf(unit, relation.row, row) === undefined) linkToOwner(unit, instance, relation, row as object);
    }
  }
}

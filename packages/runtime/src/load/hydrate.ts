import { isA } from '../mapping/joins.ts';
import type { MappedColumn, MappedTable, ReferenceProperty, Shape } from '../mapping/types.ts';
import type { Context } from '../state/context.ts';
import { Entry, type Instance } from '../state/instance.ts';
import { classHeldBy } from '../state/members.ts';
import { isComplete } from '../state/prints.ts';
import type { EntityRecord } from './records.ts';

type Values = Pick<ReadonlyMap<MappedColumn, unknown>, 'get'>;

/** Makes the entry for a record. Relations are left not loaded, unless that takes no statement. */
export function entryFor(context: Context, record: EntityRecord): Entry {
  const absentFrom = fillAbsentRows(record);
  const entry = context.add(context.access.create(record.type), record.values);
  context.identify(entry, record.id);
  entry.isStored = true;
  entry.absentFrom = absentFrom;
  hydrate(context, entry, record.values, true);
  return entry;
}

/** Overwrites an entry and its objects with a record. */
export function hydrateEntry(context: Context, entry: Entry, record: EntityRecord): void {
  const { values } = record;
  entry.isStored = true;
  entry.absentFrom = fillAbsentRows(record);
  for (const { column } of entry.type.basics) if (!values.has(column)) entry.forget(column);
  values.forEach((value, column) => entry.remember(column, value));
  entry.relations.clear();
  hydrate(context, entry, values);
}

/** Returns the secondary tables that have no row for the record, whose columns count as null. */
function fillAbsentRows({ type, values, tables }: EntityRecord): MappedTable[] {
  const absentFrom: MappedTable[] = [];
  for (const { table } of type.segments) if (!tables.includes(table)) absentFrom.push(table);
  for (const table of absentFrom) for (const column of table.columns.values()) values.set(column, null);
  return absentFrom;
}

/** `isUnseen` says that the user gets the objects only once their eager relations are loaded. */
export function hydrate(context: Context, instance: Instance<Shape>, values: Values, isUnseen = false): void {
  const { access } = context;
  const { basics, mirrors, relations } = instance.type;
  for (const fields of [basics, mirrors]) {
    for (const { slot, column } of fields) {
      const value = values.get(column);
      if (value === undefined) access.unload(instance, slot);
      else access.set(instance, slot, value);
    }
  }
  for (const relation of relations) {
    if (relation.kind === 'reference') resetReference(context, instance, relation, values, isUnseen && relation.eager);
    else access.unload(instance, relation.slot, isUnseen && relation.eager);
  }
}

/** Points a reference at what its columns hold, if that is nothing or is at hand. Otherwise it is not loaded. */
export function resetReference(
  context: Context,
  instance: Instance<Shape>,
  reference: ReferenceProperty,
  values: Values,
  briefly = false,
): void {
  const { join, slot, target: type } = reference;
  const key = join.columns.map((column) => values.get(column));
  const target = isComplete(key) && join.alternate === undefined ? context.withId(type, key) : undefined;
  if (isComplete(key) && (target === undefined || !isA(target.type, type))) {
    context.access.unload(instance, slot, briefly);
    if (instance instanceof Entry) instance.relations.delete(reference);
    return;
  }
  context.access.set(instance, slot, target ? context.access.partFor(target, classHeldBy(slot)) : null);
  if (instance instanceof Entry) instance.relations.set(reference, { targets: target ? [target] : [] });
}

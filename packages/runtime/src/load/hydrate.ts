import { isA } from '../mapping/joins.ts';
import type { MappedColumn, ReferenceProperty, Shape } from '../mapping/types.ts';
import type { Context } from '../state/context.ts';
import { Entry, type Instance } from '../state/instance.ts';
import { setMembers } from '../state/members.ts';
import { isComplete } from '../state/prints.ts';
import type { EntityRecord } from './records.ts';

type Values = ReadonlyMap<MappedColumn, unknown>;

/** Puts a record into an entry and its objects. Relations are left not loaded, unless that takes no statement. */
export function hydrateEntry(context: Context, entry: Entry, { values, tables }: EntityRecord): void {
  entry.isStored = true;
  entry.absentFrom = entry.type.segments.map(({ table }) => table).filter((table) => !tables.includes(table));
  for (const table of entry.absentFrom) for (const column of table.columns.values()) values.set(column, null);
  for (const { column } of entry.type.basics) if (!values.has(column)) entry.forget(column);
  for (const [column, value] of values) entry.remember(column, value);
  entry.relations.clear();
  hydrate(context, entry, values);
}

export function hydrate(context: Context, instance: Instance<Shape>, values: Values): void {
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
    if (relation.kind === 'reference') resetReference(context, instance, relation, values);
    else access.unload(instance, relation.slot);
  }
}

/** Points a reference at what its columns hold, if that is nothing or is at hand. Otherwise it is not loaded. */
export function resetReference(
  context: Context,
  instance: Instance<Shape>,
  reference: ReferenceProperty,
  values: Values,
): void {
  const { join, slot, target: type } = reference;
  const key = join.columns.map((column) => values.get(column));
  const target = isComplete(key) && join.alternate === undefined ? context.withId(type, key) : undefined;
  if (isComplete(key) && (target === undefined || !isA(target.type, type))) {
    const names = slot.field.kind === 'reference' ? slot.field.columns.map(({ column }) => column.name) : [];
    context.access.unload(
      instance,
      slot,
      names.map((name) => key[join.columns.findIndex((column) => column.name === name)]),
    );
    if (instance instanceof Entry) instance.relations.delete(reference);
    return;
  }
  setMembers(context, instance, reference, target ? [{ target }] : []);
  if (instance instanceof Entry) instance.relations.set(reference, { targets: target ? [target] : [] });
}

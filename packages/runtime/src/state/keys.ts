import { columnsNamed, idColumnsOf, rootOf } from '../mapping/joins.ts';
import type { MappedColumn, Shape } from '../mapping/types.ts';
import type { Tuple } from '../port.ts';
import type { Context } from './context.ts';
import { Entry, type Instance } from './instance.ts';
import { isComplete, tuplePrint } from './prints.ts';

/** The id of a managed entity, or what the objects of any other say. It may be incomplete. */
export function idOf(context: Context, instance: Instance): Tuple {
  const entry = instance instanceof Entry ? instance : undefined;
  if (entry?.id) return entry.id;
  const { type } = instance;
  return idColumnsOf(type).map((column, at) => {
    const generated = type.basics.find((basic) => basic.id && basic.column === column)?.attribute.generated;
    if (entry?.pendingId && (generated?.kind === 'identity' || generated?.kind === 'database')) return entry.pendingId;
    // A query on a JOINED subclass's table yields only that table's copy of the id.
    for (const { key } of type.segments) {
      const value = key[at] && columnValue(context, instance, key[at]);
      if (value !== undefined && value !== null) return value;
    }
    return undefined;
  });
}

/** The values that a foreign key to the instance holds. */
export function keyOf(context: Context, instance: Instance, alternate: readonly string[] | undefined): Tuple {
  if (alternate === undefined) return idOf(context, instance);
  const stored = instance instanceof Entry ? instance.values : undefined;
  return columnsNamed(instance.type, alternate).map(
    (column) => columnValue(context, instance, column) ?? stored?.get(column),
  );
}

/** What the objects say a column holds. A relation that gives the instance its id counts for more than a copy. */
export function columnValue(context: Context, instance: Instance<Shape>, column: MappedColumn): unknown {
  const { type } = instance;
  const basic = type.basics.find((property) => property.column === column);
  for (const relation of type.relations) {
    const at = relation.kind === 'reference' ? relation.join.columns.indexOf(column) : -1;
    if (relation.kind !== 'reference' || at < 0 || (basic && !relation.id)) continue;
    const target = context.access.get(instance, relation.slot);
    if (target && target !== instance.parts[0]) {
      return keyOf(context, context.instanceOf(target, relation.target), relation.join.alternate)[at];
    }
  }
  const slot = (basic ?? type.mirrors.find((mirror) => mirror.column === column))?.slot;
  return slot && context.access.get(instance, slot);
}

/** Equal for a managed entity and its detached copies. One with no id is equal only to itself. */
export function identityOf(context: Context, instance: Instance): unknown {
  const id = idOf(context, context.entryOf(instance) ?? instance);
  return isComplete(id)
    ? `${rootOf(instance.type).name} ${tuplePrint(idColumnsOf(instance.type), id)}`
    : instance.parts[0];
}

/** For messages: `Magazine 42`. */
export function describe(context: Context, instance: Instance): string {
  const id = idOf(context, instance);
  const print = isComplete(id) ? tuplePrint(idColumnsOf(instance.type), id) : '\0';
  return print.includes('\0') || print.includes('\\u0000')
    ? `a new ${instance.type.name}`
    : `${instance.type.name} ${print}`;
}

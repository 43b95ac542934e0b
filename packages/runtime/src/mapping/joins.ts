import type { JoinColumn } from '@jpa-bridge/core/internal';
import { inIdOrder } from './entity-types.ts';
import type { ChildrenProperty, EntityType, Join, MappedColumn, MappedTable, Segment } from './types.ts';

/** The tables of a type, or of its first concrete subclass if it has none. */
export function segmentsOf(type: EntityType): readonly Segment[] {
  if (type.segments.length > 0) return type.segments;
  return type.family.find(({ segments }) => segments.length > 0)?.segments ?? [];
}

export function namedJoin(target: EntityType, columns: readonly JoinColumn[]): ChildrenProperty['join'] {
  const names = inIdOrder(segmentsOf(target), columns);
  if (names) return { names };
  return { names: columns.map(({ name }) => name), alternate: columns.map(({ references }) => references) };
}

export function joinIn(table: MappedTable, target: EntityType, columns: readonly JoinColumn[]): Join {
  const { names, alternate } = namedJoin(target, columns);
  return { columns: names.flatMap((name) => table.columns.get(name) ?? []), alternate };
}

/** The columns of these names in the most specific table of the type that has them all. */
export function columnsNamed(type: EntityType, names: readonly string[]): MappedColumn[] {
  const segment = type.segments.findLast(({ table }) => names.every((name) => table.columns.has(name)));
  if (segment === undefined) throw new Error(`No table of ${type.name} has the columns ${names.join(', ')}`);
  return names.map((name) => segment.table.columns.get(name) as MappedColumn);
}

export function isA(type: EntityType, ancestor: EntityType): boolean {
  return type.lineage.includes(ancestor);
}

export function rootOf(type: EntityType): EntityType {
  return type.lineage[0] ?? type;
}

export function idColumnsOf(type: EntityType): readonly MappedColumn[] {
  return segmentsOf(type)[0]?.key ?? [];
}

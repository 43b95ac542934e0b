import type { JoinColumn } from '@jpa-bridge/core/internal';
import { inIdOrder } from './entity-types.ts';
import type { EntityTable, EntityType, Join, MappedColumn, MappedTable, TargetForeignKeyProperty } from './types.ts';

/** The tables of a type, or of its first concrete subclass if it has none. */
export function entityTablesOf(type: EntityType): readonly EntityTable[] {
  if (type.entityTables.length > 0) return type.entityTables;
  return type.family.find(({ entityTables }) => entityTables.length > 0)?.entityTables ?? [];
}

export function namedJoin(target: EntityType, columns: readonly JoinColumn[]): TargetForeignKeyProperty['join'] {
  const names = inIdOrder(entityTablesOf(target), columns);
  if (names) return { names };
  return { names: columns.map(({ name }) => name), referencedColumns: columns.map(({ references }) => references) };
}

export function joinIn(table: MappedTable, target: EntityType, columns: readonly JoinColumn[]): Join {
  const { names, referencedColumns } = namedJoin(target, columns);
  return { columns: names.flatMap((name) => table.columns.get(name) ?? []), referencedColumns };
}

/** The columns of these names in the most specific table of the type that has them all. */
export function columnsNamed(type: EntityType, names: readonly string[]): MappedColumn[] {
  const entityTable = type.entityTables.findLast(({ table }) => names.every((name) => table.columns.has(name)));
  if (entityTable === undefined) throw new Error(`No table of ${type.name} has the columns ${names.join(', ')}`);
  return names.map((name) => entityTable.table.columns.get(name) as MappedColumn);
}

export function isA(type: EntityType, ancestor: EntityType): boolean {
  return type.lineage.includes(ancestor);
}

export function rootOf(type: EntityType): EntityType {
  return type.lineage[0] ?? type;
}

export function idColumnsOf(type: EntityType): readonly MappedColumn[] {
  return entityTablesOf(type)[0]?.key ?? [];
}

/**
 * Lists the types that need a select of their own: each concrete one under TABLE_PER_CLASS, and otherwise just the
 * type.
 */
export function sourcesOf(type: EntityType): EntityType[] {
  return type.tablePerClass
    ? type.family.filter(({ entity, entityTables }) => entityTables.length > 0 && !entity.abstract)
    : [type];
}

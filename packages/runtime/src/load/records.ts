import type { RowLock } from '@jpa-bridge/core/internal';
import { PersistenceError } from '../errors.ts';
import { isA, rootOf } from '../mapping/joins.ts';
import type { EntityType, MappedColumn, MappedTable } from '../mapping/types.ts';
import type { Tuple } from '../port.ts';
import { entityFilters, modelFilters, readOrmFilters } from '../rules/filters.ts';
import type { Keys, RowFilter } from '../sql/columns.ts';
import type { Ordering } from '../sql/statements.ts';
import { tupleFingerprint } from '../state/fingerprints.ts';
import { mapDefined } from '../state/groups.ts';
import type { StoredValues } from '../state/instance.ts';
import type { PersistenceContext } from '../state/persistence-context.ts';
import { SmallMap } from '../state/small-map.ts';
import { selectByKeys } from './by-keys.ts';
import { takeQueried } from './query-rows.ts';

/** What the tables hold for one entity. */
export interface EntityRecord {
  readonly type: EntityType;
  readonly id: Tuple;
  readonly values: StoredValues;
  readonly tables: readonly MappedTable[];
  /** The keys of the lookup that found it. */
  readonly foundBy: readonly Tuple[];
}

export interface Lookup {
  readonly keys: Keys;
  readonly mayRepeat?: boolean;
  readonly lock?: RowLock;
  readonly orderBy?: readonly Ordering[];
  /** That of the collection which is being loaded. */
  readonly restriction?: string;
  /** No restriction or soft delete applies, since the application's own SQL has chosen the rows. */
  readonly showsHidden?: boolean;
  /** The keys come from a query of the ORM's, which has decided about the ORM's own filters. */
  readonly isQueried?: boolean;
}

/** Reads the entities of a source that match, with one statement for each of their tables. */
export async function readRecords(
  context: PersistenceContext,
  source: EntityType,
  lookup: Lookup,
): Promise<EntityRecord[]> {
  const family = source.tablePerClass ? [source] : source.family;
  const entityTables = [
    ...new Map(
      family.flatMap((type) => type.entityTables).map((entityTable) => [entityTable.table, entityTable]),
    ).values(),
  ];
  const first =
    entityTables.find(({ table }) => table === lookup.keys.columns[0]?.table) ??
    source.entityTables.findLast(({ optional }) => !optional);
  if (first === undefined) return [];

  const found = new Map<string, Pick<EntityRecord, 'id' | 'values'> & { tables: MappedTable[]; foundBy: Tuple[] }>();
  const columns = eagerColumns(source, family, first.table);
  const keyAt = first.key.map((column) => columns.indexOf(column));
  if (!lookup.isQueried && !lookup.showsHidden && lookup.keys.tuples.length > 0)
    await readOrmFilters(context, [source]);
  const filters = lookup.showsHidden
    ? []
    : [
        ...(lookup.isQueried ? modelFilters : entityFilters)(context, source, lookup.restriction),
        ...(lookup.keys.filters ?? []),
      ];
  const filtersOn = (table: MappedTable): RowFilter[] => filters.filter((filter) => filter.table === table);
  const isById = lookup.keys.columns === first.key && !lookup.orderBy?.length && filters.length === 0;
  const queried = isById ? takeQueried(context, first.table, columns, lookup.keys) : undefined;
  const keys = queried
    ? { columns: first.key, tuples: queried.missing }
    : { ...lookup.keys, filters: filtersOn(first.table) };
  const { rows, keysOf } = await selectByKeys(context, first.table, { ...lookup, keys, columns });
  const add = (row: Tuple, foundBy?: readonly Tuple[]): void => {
    const id = keyAt.map((at) => row[at]);
    const values = SmallMap.of(
      columns,
      row.map((value) => value ?? null),
    );
    const fingerprint = tupleFingerprint(first.key, id);
    const known = found.get(fingerprint) ?? { id, values, tables: [first.table], foundBy: [] };
    for (const key of foundBy ?? [id]) known.foundBy.push(key);
    found.set(fingerprint, known);
  };
  for (const row of queried?.rows ?? []) add(row);
  for (const row of rows) add(row, keysOf(row));
  for (const { table, key } of entityTables) {
    if (table === first.table) continue;
    const own = eagerColumns(source, family, table);
    const ids = { columns: key, tuples: Array.from(found.values(), ({ id }) => id), filters: filtersOn(table) };
    // A further row that was skipped would look like one that does not exist.
    const lock = lookup.lock?.onLocked === 'skip' ? { strength: lookup.lock.strength } : lookup.lock;
    const more = await selectByKeys(context, table, { columns: own, keys: ids, lock });
    for (const row of more.rows) {
      const record = found.get(tupleFingerprint(first.key, more.keysOf(row)[0] ?? []));
      record?.tables.push(table);
      own.forEach((column, at) => record?.values.set(column, row[at] ?? null));
    }
  }

  return mapDefined([...found.values()], (record) => {
    if (filters.some(({ table }) => !record.tables.includes(table))) return undefined;
    const type = typeOf(context, source, family, record);
    return type && { type, id: record.id, values: record.values, tables: record.tables, foundBy: record.foundBy };
  });
}

const selections = new WeakMap<EntityType, Map<MappedTable, readonly MappedColumn[]>>();

/** Keys that no attribute maps are read too: the order of deletes depends on them. */
export function eagerColumns(
  source: EntityType,
  family: readonly EntityType[],
  table: MappedTable,
): readonly MappedColumn[] {
  const known = selections.get(source) ?? new Map<MappedTable, readonly MappedColumn[]>();
  selections.set(source, known);
  const isWanted = (column: MappedColumn): boolean => {
    const users = family.flatMap(({ basics }) => basics.filter((basic) => basic.column === column));
    if (users.length === 0) return column.sqlType !== undefined;
    return users.some(({ eager }) => eager) || table.keys.some(({ columns }) => columns.includes(column));
  };
  const columns = known.get(table) ?? [...table.columns.values()].filter(isWanted);
  known.set(table, columns);
  return columns;
}

export function typeOf(
  context: PersistenceContext,
  source: EntityType,
  family: readonly EntityType[],
  { values, tables }: Pick<EntityRecord, 'values' | 'tables'>,
): EntityType | undefined {
  const hasRows = ({ entityTables }: EntityType): boolean =>
    entityTables.every(({ table, optional }) => optional || tables.includes(table));
  const { discriminator } = source;
  // With a table for each subclass, the rows that exist say as much as a discriminator does.
  if (discriminator === undefined || rootOf(source).entity.inheritance?.strategy === 'joined')
    return family.findLast(hasRows);
  const value = values.get(discriminator);
  const type = context.access.byDiscriminator(rootOf(source), discriminator, value);
  if (type !== undefined || source !== rootOf(source)) return type && isA(type, source) ? type : undefined;
  const column = `${discriminator.table.name}.${discriminator.name}`;
  throw new PersistenceError(
    `${column} holds '${String(value)}', which is the discriminator value of no ${source.name}.`,
  );
}

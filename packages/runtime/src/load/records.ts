import { PersistenceError } from '../errors.ts';
import { isA, rootOf } from '../mapping/joins.ts';
import type { EntityType, MappedColumn, MappedTable, Segment } from '../mapping/types.ts';
import type { Ordering, Tuple } from '../port.ts';
import type { Context } from '../state/context.ts';
import { mapDefined } from '../state/groups.ts';
import type { StoredValues } from '../state/instance.ts';
import { tuplePrint } from '../state/prints.ts';
import { SmallMap } from '../state/small-map.ts';
import type { Keys } from '../state/statements.ts';

/** What the tables hold for one entity. */
export interface EntityRecord {
  readonly type: EntityType;
  readonly id: Tuple;
  readonly values: StoredValues;
  readonly tables: readonly MappedTable[];
}

export interface Lookup {
  readonly keys: Keys | undefined;
  readonly orderBy?: readonly Ordering[];
}

/** The types whose rows must be looked for separately: under TABLE_PER_CLASS each concrete one, else just the type. */
export function sourcesOf(type: EntityType): EntityType[] {
  return type.tablePerClass
    ? type.family.filter(({ entity, segments }) => segments.length > 0 && !entity.abstract)
    : [type];
}

/** Reads the entities of a source that match, with one statement for each of their tables. */
export async function readRecords(
  context: Context,
  source: EntityType,
  { keys, orderBy }: Lookup,
): Promise<EntityRecord[]> {
  const family = source.tablePerClass ? [source] : source.family;
  const segments = [
    ...new Map(family.flatMap((type) => type.segments).map((segment) => [segment.table, segment])).values(),
  ];
  const first =
    segments.find(({ table }) => table === keys?.columns[0]?.table) ??
    source.segments.findLast(({ optional }) => !optional);
  if (first === undefined) return [];

  const found = new Map<string, { id: Tuple; values: StoredValues; tables: MappedTable[] }>();
  const read = async ({ table, key }: Segment, where: Keys | undefined, order?: readonly Ordering[]) => {
    const columns = eagerColumns(source, family, table);
    const keyAt = key.map((column) => columns.indexOf(column));
    const rows = await context.statements.select(table, columns, where, order);
    for (const row of rows) {
      const id = keyAt.map((at) => row[at]);
      const print = tuplePrint(key, id);
      const values = row.map((value) => value ?? null);
      const record = found.get(print);
      if (record === undefined) found.set(print, { id, values: SmallMap.of(columns, values), tables: [table] });
      else {
        record.tables.push(table);
        columns.forEach((column, at) => record.values.set(column, values[at]));
      }
    }
  };
  await read(first, keys, orderBy);
  const tuples = [...found.values()].map(({ id }) => id);
  for (const segment of segments) if (segment !== first) await read(segment, { columns: segment.key, tuples });

  return mapDefined([...found.values()], (record) => {
    const type = typeOf(context, source, family, record);
    return type && { type, id: record.id, values: record.values, tables: record.tables };
  });
}

const selections = new WeakMap<EntityType, Map<MappedTable, readonly MappedColumn[]>>();

/** Keys that no attribute maps are read too: the order of deletes depends on them. */
function eagerColumns(source: EntityType, family: readonly EntityType[], table: MappedTable): readonly MappedColumn[] {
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

function typeOf(
  context: Context,
  source: EntityType,
  family: readonly EntityType[],
  { values, tables }: Pick<EntityRecord, 'values' | 'tables'>,
): EntityType | undefined {
  const hasRows = ({ segments }: EntityType): boolean =>
    segments.every(({ table, optional }) => optional || tables.includes(table));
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

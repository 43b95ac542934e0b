import { EntityNotFoundError, IllegalArgumentError } from '../errors.ts';
import { loading } from '../load/attributes.ts';
import type { Lookup } from '../load/records.ts';
import { lockEntries } from '../locks/lock.ts';
import { idColumnsOf } from '../mapping/joins.ts';
import type { EntityType, MappedColumn } from '../mapping/types.ts';
import type { NativeColumn, Tuple } from '../port.ts';
import { isComplete, tupleFingerprint } from '../state/fingerprints.ts';
import type { EntityEntry } from '../state/instance.ts';
import type { PersistenceContext } from '../state/persistence-context.ts';

/**
 * The managed entity for each row, or null for a row without an id. Only the ids are taken from the rows: the rest is
 * read as `find` reads it, which may take a cast, a formula or another table.
 */
export async function entitiesOf(
  context: PersistenceContext,
  type: EntityType,
  { columns, rows }: { readonly columns: readonly NativeColumn[]; readonly rows: readonly Tuple[] },
  lock: Lookup['lock'],
): Promise<(EntityEntry | null)[]> {
  if (rows.length === 0) return [];
  const key = idColumnsOf(type.family.find(({ entityTables }) => entityTables.length > 0) ?? type);
  const positions = key.map(({ name }) => positionOf(name, columns, type));
  const ids = rows.map((row) => key.map((column, at) => idValue(context, column, row[positions[at] as number])));
  const wanted = ids.filter(isComplete);
  const known = new Set(wanted.flatMap((id) => context.withId(type, id) ?? []));
  const entries = await loading(context, async (loader) => {
    await loader.loadIds(type, wanted, undefined, { lock, showsHidden: true });
    return ids.map((id) => {
      const entry = isComplete(id) ? loader.find(type, id) : null;
      if (entry !== undefined) return entry;
      throw new EntityNotFoundError(`The query gave the id ${tupleFingerprint(key, id)}, which no ${type.name} has.`);
    });
  });
  if (lock)
    await lockEntries(context, [...known], {
      lock: lock.strength === 'read' ? 'pessimistic-read' : 'pessimistic-write',
    });
  return entries;
}

function positionOf(name: string, columns: readonly NativeColumn[], type: EntityType): number {
  const [at, other] = columns.flatMap((column, each) => (column.name.toLowerCase() === name.toLowerCase() ? each : []));
  if (at !== undefined && other === undefined) return at;
  const found = at === undefined ? 'no column' : 'several columns';
  throw new IllegalArgumentError(
    `The query gives ${found} named ${name}, which is the id of ${type.name}. Select the columns of its table alone.`,
  );
}

function idValue({ values, statements }: PersistenceContext, column: MappedColumn, value: unknown): unknown {
  if (value === null) return null;
  const { kind } = column.source.field.type;
  if (value instanceof Date)
    return values.toOrm(column, value.toISOString().slice(0, kind === 'instant' ? undefined : -1));
  if (/^local(?:Date|Time)$/.test(kind)) return values.toOrm(column, String(value as string));
  // Drivers give such a number as its digits.
  const isWide = typeof value !== 'object' && /^(?:bigint|numeric)$/.test(column.sqlType?.name ?? '');
  return statements.readerOf(column)(isWide ? String(value as string) : value);
}

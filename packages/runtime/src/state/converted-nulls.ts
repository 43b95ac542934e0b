import type { MappedTable } from '../mapping/types.ts';
import type { ColumnMapping } from '../port.ts';

/** Whether a null in this column is an attribute's value, and so is for its converter. In a key it means "no row". */
export function nullMeetsConverter({ name, table, source: { field, tableClass } }: ColumnMapping): boolean {
  if (field.kind !== 'scalar' || field.traits.converter === undefined || field.primary) return false;
  const isKey = (table as MappedTable).keys.some(({ columns }) => columns.some((column) => column.name === name));
  return !isKey && field.column.name === name && tableClass.table.name === table.name;
}

/**
 * What a converter makes of a null that is read. If it refuses, the attribute is null: the column may be that of another
 * subclass, for which Java would not have called it.
 */
export function readNull(convert: () => unknown): unknown {
  try {
    return convert() ?? null;
  } catch {
    return null;
  }
}

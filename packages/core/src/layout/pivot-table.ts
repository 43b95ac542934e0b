import type { ForeignKey, Table, TableId } from '../model/index.ts';
import type { KeyColumn, PivotField } from './layout.ts';

export function foreignKeyOf(columns: readonly KeyColumn[], referencedTable: TableId): ForeignKey {
  return {
    columns: columns.map(({ column }) => column.name),
    referencedTable,
    referencedColumns: columns.map(({ references }) => references),
  };
}

/** The keys of a pivot's table where the trait `joinTable` states no others. */
export function plainPivotKeys(
  { ownerColumns, targetColumns }: Pick<PivotField, 'ownerColumns' | 'targetColumns'>,
  ownerTable: TableId,
  targetTable: TableId,
): Pick<Table, 'primaryKey' | 'uniques' | 'indexes' | 'foreignKeys'> {
  return {
    primaryKey: [...ownerColumns, ...targetColumns].map(({ column }) => column.name),
    uniques: [],
    indexes: [],
    foreignKeys: [foreignKeyOf(ownerColumns, ownerTable), foreignKeyOf(targetColumns, targetTable)],
  };
}

export { type ColumnUse, columnUses, rowTables, tablesOf } from './column-uses.ts';
export type { DifferenceEffect } from './compare.ts';
export { type Difference, diffModels, formatDifference } from './diff-models.ts';
export { Owners } from './owners.ts';

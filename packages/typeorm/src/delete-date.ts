import { classConditions, type LayoutIndex, type ScalarField, type TableClass } from '@jpa-bridge/core/internal';

/** The field that `@DeleteDateColumn` can stand on: the class hides exactly the rows in which that time is not null. */
export function deleteDateOf(index: LayoutIndex, owner: TableClass): ScalarField | undefined {
  const root = index.lineage(owner).find((each) => each.kind === 'table') ?? owner;
  const [only, ...others] = classConditions(index, root) ?? [];
  if (only === undefined || others.length > 0 || only.isNegated || only.value !== null) return undefined;
  const { field } = only;
  const isTime = /^(timestamp|datetime)/.test(field.column.type.name) && field.column.nullable;
  // A field of a base class would hide rows in each of the tables that have it.
  return isTime && root.fields.includes(field) && !field.traits.version ? field : undefined;
}

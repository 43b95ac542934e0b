// Hibernate's @NaturalId and @OptimisticLock.
import { ConstraintViolationError } from '../errors.ts';
import type { ColumnValues } from '../flush/action-queue.ts';
import type { ForeignKeyProperty, RelationProperty } from '../mapping/types.ts';
import type { EntityEntry } from '../state/instance.ts';
import { describe, keyOf } from '../state/keys.ts';
import { changesBetween, storedTargets, targetsOf } from '../state/members.ts';
import type { PersistenceContext } from '../state/persistence-context.ts';

export function checkNaturalId(context: PersistenceContext, entry: EntityEntry): void {
  const { basics, relations, syntheticFields } = entry.type;
  const differs = ({ location, column }: (typeof syntheticFields)[number]): boolean => {
    const value = context.access.get(entry, location);
    return value !== undefined && !entry.holds(column, value);
  };
  const hasMoved = (reference: ForeignKeyProperty): boolean => {
    const { columns, referencedColumns } = reference.join;
    const targets = targetsOf(context, entry, reference);
    if (targets === undefined || (entry.relations.has(reference) && !hasChanged(context, entry, reference)))
      return syntheticFields.some((field) => columns.includes(field.column) && differs(field));
    const key = targets[0] ? keyOf(context, targets[0], referencedColumns) : [];
    return columns.some((column, at) => !entry.holds(column, key[at] ?? null));
  };
  const changed =
    basics.find((basic) => basic.attribute.naturalId && differs(basic)) ??
    relations.find((relation) => relation.kind === 'foreignKey' && relation.naturalId && hasMoved(relation));
  if (changed)
    throw new ConstraintViolationError(
      `${changed.subject} of ${describe(context, entry)} was changed. It is part of an immutable natural id.`,
    );
}

/** Whether any of the changed columns belongs to an attribute that is not excluded from the optimistic lock. */
export function raisesVersion({ type }: EntityEntry, changed: ColumnValues): boolean {
  const excluded = [
    ...type.basics.flatMap(({ attribute, column }) => (attribute.versioned === false ? [column] : [])),
    ...type.relations.flatMap((each) =>
      each.kind === 'foreignKey' && each.versioned === false ? each.join.columns : [],
    ),
  ];
  return [...changed.keys()].some((column) => !excluded.includes(column));
}

export function hasChanged(context: PersistenceContext, entry: EntityEntry, relation: RelationProperty): boolean {
  const now = targetsOf(context, entry, relation);
  if (now === undefined) return false;
  const { added, dropped } = changesBetween(context, storedTargets(entry, relation), now);
  return added.length + dropped.length > 0;
}

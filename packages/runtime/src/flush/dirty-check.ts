import { isOverridable } from '@jpa-bridge/core/internal';
import { ConstraintViolationError, PersistenceError } from '../errors.ts';
import { idColumnsOf } from '../mapping/joins.ts';
import type { BasicProperty, ForeignKeyProperty, MappedColumn, Property } from '../mapping/types.ts';
import { groupBy } from '../state/groups.ts';
import type { EntityEntry } from '../state/instance.ts';
import { describe, keyOf } from '../state/keys.ts';
import { targetsOf } from '../state/members.ts';
import type { PersistenceContext } from '../state/persistence-context.ts';
import type { ColumnValues } from './action-queue.ts';

/** The dirty check: returns the updatable columns that differ from the snapshot, or a new entity's insertable ones. */
export function dirtyValues(context: PersistenceContext, entry: EntityEntry, checkNull = checkOptional): ColumnValues {
  const { access } = context;
  const { type, isStored } = entry;
  const permission = isStored ? 'updatable' : 'insertable';
  const columnValues: ColumnValues = new Map();

  for (const { location, column } of type.syntheticFields) {
    const value = access.get(entry, location);
    if (value === undefined || entry.holds(column, value) || location.field.traits[permission] === false) continue;
    if (isWrittenBySyntheticField(entry, column, permission)) columnValues.set(column, value);
  }
  for (const basic of type.basics) {
    const { location, column, attribute, id } = basic;
    const value = access.get(entry, location);
    if (isStored && (value === undefined || entry.holds(column, value))) continue;
    if (isStored && id)
      throw new PersistenceError(`The id of ${describe(context, entry)} was changed. An id is for life.`);
    if (id || attribute[permission] === false || (isStored && attribute.version)) continue;
    if (!isStored && isLeftToDatabase(entry, basic, value)) continue;
    if (value === undefined || value === null) checkNull(context, entry, basic, attribute.optional);
    columnValues.set(column, value ?? null);
  }
  for (const relation of type.relations)
    if (relation.kind === 'foreignKey') addReference(context, entry, relation, columnValues, checkNull);
  for (const { key } of type.entityTables) for (const column of key) columnValues.delete(column);
  if (!isStored && type.entity.dynamicInsert) omitNulls(entry, columnValues);
  return columnValues;
}

function isLeftToDatabase({ type }: EntityEntry, { column, attribute, path }: BasicProperty, value: unknown): boolean {
  if (value !== undefined && value !== null) return false;
  const { generated, startsNull, optional } = attribute;
  if (type.entity.dynamicInsert && column.hasDefault && !path.includes('.')) return true;
  if (startsNull) return false;
  const isMade = generated?.kind === 'identity' || (generated?.kind === 'database' && generated.on !== 'update');
  if (value === undefined) return isMade || column.hasDefault;
  return isMade && !(optional && isOverridable(generated));
}

/**
 * Leaves null columns out for `@DynamicInsert`, even those with no default in the model, since the table may have one.
 * Like Hibernate, it writes an embeddable whole.
 */
function omitNulls({ type }: EntityEntry, columnValues: ColumnValues): void {
  const attributes = groupBy(type.basics, ({ path }) => path.split('.')[0]).values();
  const kept = [...attributes]
    .map((basics) => basics.map(({ column }) => column))
    .filter((columns) => columns.some((column) => (columnValues.get(column) ?? null) !== null))
    .flat();
  for (const [column, value] of columnValues) if (value === null && !kept.includes(column)) columnValues.delete(column);
}

function isWrittenBySyntheticField(
  { type }: EntityEntry,
  column: MappedColumn,
  permission: 'insertable' | 'updatable',
): boolean {
  if (column === type.discriminator) return false;
  const permissions = type.relations.flatMap((relation) =>
    relation.kind === 'foreignKey' ? (relation[permission][relation.join.columns.indexOf(column)] ?? []) : [],
  );
  return permissions.length === 0 || permissions.includes(true);
}

function addReference(
  context: PersistenceContext,
  entry: EntityEntry,
  reference: ForeignKeyProperty,
  columnValues: ColumnValues,
  checkNull: typeof checkOptional,
): void {
  const targets = targetsOf(context, entry, reference);
  if (targets === undefined) return;
  const [target] = targets;
  const before = entry.isStored ? entry.relations.get(reference) : undefined;
  if (before && before.targets[0]?.parts[0] === target?.parts[0]) return;

  const writable = entry.isStored ? reference.updatable : reference.insertable;
  const key = target ? keyOf(context, target, reference.join.referencedColumns) : [];
  const idColumns = idColumnsOf(entry.type);
  if (target === undefined && writable.includes(true)) checkNull(context, entry, reference, reference.optional);
  for (const [at, column] of reference.join.columns.entries()) {
    const value = key[at] ?? null;
    // Keys may share a column, which one that is null must not take from the others.
    const yields = value === null && columnValues.has(column) && !entry.isStored;
    if (writable[at] && !yields && !idColumns.includes(column) && !entry.holds(column, value))
      columnValues.set(column, value);
  }
}

function checkOptional(
  context: PersistenceContext,
  entry: EntityEntry,
  { subject, path }: Property,
  optional: boolean,
): void {
  // An attribute of an embeddable that is null altogether is null too, whatever it declares.
  if (optional || path.includes('.')) return;
  throw new ConstraintViolationError(`${subject} must not be null, but is in ${describe(context, entry)}.`);
}

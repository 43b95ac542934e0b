import type { RowLock } from '@jpa-bridge/core/internal';
import type { LoadOptions } from '../entity-manager.ts';
import { EntityNotFoundError, InvalidInputError } from '../errors.ts';
import { loading } from '../load/attributes.ts';
import { checkPath, fetchPaths, loadPath } from '../load/fetch-plan.ts';
import { lockEntries } from '../locks/lock.ts';
import { type LockOptions, rowLockOf } from '../locks/options.ts';
import { idColumnsOf } from '../mapping/joins.ts';
import type { EntityType, MappedColumn } from '../mapping/types.ts';
import type { Tuple } from '../port.ts';
import { readOrmFilters, requiredEagerRelations, requiredTargetFilters } from '../rules/filters.ts';
import { isComplete, tupleFingerprint } from '../state/fingerprints.ts';
import { valueFor } from '../state/generated-values.ts';
import { mapDefined } from '../state/groups.ts';
import type { EntityEntry } from '../state/instance.ts';
import { idOf } from '../state/keys.ts';
import type { PersistenceContext } from '../state/persistence-context.ts';
import { fitsColumn, fitsJavaType } from '../state/ranges.ts';

/** JPA's `find`. */
export async function find(
  context: PersistenceContext,
  type: EntityType,
  id: Tuple,
  options: LoadOptions & LockOptions,
): Promise<EntityEntry | undefined> {
  const fetch = fetchPaths(context.unit.mapping, type, options);
  for (const path of fetch) checkPath(type, path);
  const lock = rowLockOf(context, options);
  // Another spelling of the id may turn out to be that of an entity which is managed already.
  const known = lock && new Set(context.entries);
  const found = await findAll(context, type, [id], [], 'find', lock);
  const entries = await lockEntries(context, found, options, (entry) => !known?.has(entry));
  for (const path of fetch) await loadPath(context, entries, path);
  return entries[0];
}

/** JavaScript cannot load on access, so a reference is the entity itself. JPA lets a missing one be reported at once. */
export async function getReference(context: PersistenceContext, type: EntityType, id: Tuple): Promise<EntityEntry> {
  const entry = await find(context, type, id, {});
  if (entry) return entry;
  throw new EntityNotFoundError(`There is no ${type.name} ${tupleFingerprint(idColumnsOf(type), id)}.`);
}

/**
 * The managed entities with these ids, in their order, without those that do not exist or are removed. A query also
 * leaves out a managed entity whose row has become hidden.
 */
export async function findAll(
  context: PersistenceContext,
  type: EntityType,
  ids: readonly Tuple[],
  fetch: readonly string[],
  purpose: 'find' | 'query' = 'find',
  lock?: RowLock,
): Promise<EntityEntry[]> {
  for (const path of fetch) checkPath(type, path);
  const found = await loading(context, async (loader) => {
    if (purpose === 'query') return loader.loadQueried(type, ids);
    await readOrmFilters(
      context,
      requiredEagerRelations(type).map(({ target }) => target),
    );
    await loader.loadIds(type, ids, (source) => requiredTargetFilters(context, source), { lock });
    return mapDefined(ids, (id) => loader.find(type, id));
  });
  const entries = found.filter(({ isRemoved }) => !isRemoved);
  for (const path of fetch) await loadPath(context, entries, path);
  return entries;
}

/** An id as users give it: one value, or an object with a value for each id field. A relation there may be its target's id. */
export function idFrom(context: PersistenceContext, type: EntityType, given: unknown): Tuple {
  const id = partsOfId(context, type.family.find(({ entityTables }) => entityTables.length > 0) ?? type, given);
  if (isComplete(id)) return id;
  const names = idColumnsOf(type).map(({ source }) => source.field.name);
  throw new InvalidInputError(`The id of ${type.name} is incomplete. It is made of ${names.join(', ')}.`);
}

function partsOfId(context: PersistenceContext, type: EntityType, given: unknown): Tuple {
  const columns = idColumnsOf(type);
  if (!isRecord(given) || (columns.length === 1 && columns[0]?.source.field.traits.converter)) {
    return columns.map((column) => (columns.length === 1 ? idValue(context, column, given) : undefined));
  }
  return columns.map((column) => {
    const basics = type.basics.filter((basic) => basic.column === column);
    const fields = [...basics, ...type.syntheticFields.filter((synthetic) => synthetic.column === column)];
    const names = [...fields.map(({ location }) => location.field.name), ...basics.map(({ path }) => path)];
    const direct = names.map((name) => lookUp(given, name)).find((value) => value !== undefined);
    if (direct !== undefined) return idValue(context, column, direct);
    for (const relation of type.relations) {
      if (relation.kind !== 'foreignKey' || !relation.join.columns.includes(column)) continue;
      const target = lookUp(given, relation.location.field.name) ?? lookUp(given, relation.path);
      const at = relation.join.columns.indexOf(column);
      if (target === undefined || target === null) continue;
      const isEntity = typeof target === 'object' && context.unit.adapter.objects.classOf(target) !== undefined;
      return (isEntity ? idOf(context, context.instanceOf(target)) : partsOfId(context, relation.target, target))[at];
    }
    return undefined;
  });
}

function isRecord(value: unknown): value is Readonly<Record<string, unknown>> {
  return typeof value === 'object' && value !== null && [Object.prototype, null].includes(Object.getPrototypeOf(value));
}

/** An embedded id's attributes may stand with or without its name before them. */
function lookUp(given: Readonly<Record<string, unknown>>, path: string): unknown {
  if (Object.hasOwn(given, path)) return given[path];
  const dot = path.indexOf('.');
  if (dot < 0) return undefined;
  const inner = given[path.slice(0, dot)];
  return lookUp(typeof inner === 'object' && inner !== null ? (inner as typeof given) : given, path.slice(dot + 1));
}

function idValue(context: PersistenceContext, column: MappedColumn, given: unknown): unknown {
  return coerced(context, column, given, true);
}

const UUID = /^[\da-f]{8}(-?[\da-f]{4}){3}-?[\da-f]{12}$/i;

/** `1`, `1n` and `'1'` all find the same row. */
export function coerced(context: PersistenceContext, column: MappedColumn, value: unknown, isId = false): unknown {
  const { type, traits } = column.source.field;
  if (type.kind === 'uuid' && traits.converter === undefined && typeof value === 'string' && !UUID.test(value))
    throw new InvalidInputError(`${value} is not a UUID, which ${column.name} needs.`);
  const isInteger =
    ['byte', 'short', 'int', 'long', 'bigInteger'].includes(type.kind) && traits.converter === undefined;
  if (!isInteger || value === null || value === undefined) return value;
  // An array of one number has that number's text.
  if (Array.isArray(value)) throw new InvalidInputError(`${column.name} needs a whole number, not an array.`);
  // The own text of Prisma's Decimal has an exponent from 21 digits on.
  const text =
    typeof value === 'object' && 'toFixed' in value
      ? (value as { toFixed(): string }).toFixed()
      : String(value as string);
  const isExact = typeof value === 'number' ? Number.isSafeInteger(value) : /^-?\d+$/.test(text);
  if (!isExact) throw new InvalidInputError(`${text} is not an exact whole number, which ${column.name} needs.`);
  const whole = BigInt(text);
  const inColumn = fitsColumn(whole, column.sqlType);
  if (!inColumn && ((isId && inColumn === false) || !fitsJavaType(whole, type)))
    throw new InvalidInputError(`${text} is beyond the range of ${column.name}.`);
  return valueFor(context, column, whole);
}

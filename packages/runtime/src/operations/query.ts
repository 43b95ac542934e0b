import type { QueryPage } from '../entity-manager.ts';
import { IllegalArgumentError, NonUniqueResultError } from '../errors.ts';
import { rootOf, sourcesOf } from '../mapping/joins.ts';
import type { EntityType } from '../mapping/types.ts';
import type { QueriedRows } from '../port.ts';
import { isComplete } from '../state/fingerprints.ts';
import type { EntityEntry } from '../state/instance.ts';
import { idOf } from '../state/keys.ts';
import type { PersistenceContext } from '../state/persistence-context.ts';
import { findAll } from './find.ts';

/** The managed entities for the objects that a query of the ORM returned. Those of another subclass are left out. */
export function managedFor(
  context: PersistenceContext,
  type: EntityType,
  objects: readonly object[],
  fetch: readonly string[],
  queried: readonly QueriedRows[],
): Promise<EntityEntry[]> {
  const { access, unit } = context;
  const plainType = sourcesOf(type)[0];
  const ids = objects.map((row) => {
    checkEntity(context, type, row);
    const tableClass = plainType?.parts.at(-1);
    const object = (tableClass && unit.adapter.fromQuery?.(row, tableClass)) ?? row;
    const id = idOf(
      context,
      access.instanceOf(object, unit.adapter.objects.classOf(object) === undefined ? plainType : undefined),
    );
    if (!isComplete(id))
      throw new IllegalArgumentError(`The query gave a ${type.name} without its id. Select the id too.`);
    return id;
  });
  context.queried = queried;
  return findAll(context, type, ids, fetch, 'query').finally(() => (context.queried = []));
}

/** A join may give one entity in several rows. */
export function singleOf<Entity>(entities: readonly Entity[]): Entity | null {
  const { size } = new Set(entities);
  if (size > 1) throw new NonUniqueResultError(`The query was to give one result, but gave ${size}.`);
  return entities[0] ?? null;
}

/** Takes apart what `findAndCount` gives. */
export function pageOf(result: unknown): QueryPage<object> {
  const [content, total] = Array.isArray(result) ? (result as unknown[]) : [];
  if (Array.isArray(content) && Number.isSafeInteger(total)) return { content, total: total as number };
  throw new IllegalArgumentError('The query of a page must give a pair: its rows, and the number of all rows.');
}

/** Refuses a row of another entity, whose id would otherwise find an unrelated one. */
function checkEntity({ unit: { adapter, mapping } }: PersistenceContext, type: EntityType, row: unknown): void {
  if (typeof row !== 'object' || row === null)
    throw new IllegalArgumentError(`The query gave ${String(row)} in place of a row of ${type.name}.`);
  if (Array.isArray(row))
    throw new IllegalArgumentError(
      `The query gave a list in place of a row of ${type.name}. Return the rows alone, or use queryPage.`,
    );
  const name = adapter.objects.classOf(row) ?? adapter.classOfRow?.(row);
  const actual = name === undefined ? type : mapping.findType(name);
  if (actual === undefined || rootOf(actual) !== rootOf(type))
    throw new IllegalArgumentError(`The query was to give rows of ${type.name}, but gave one of ${name}.`);
}

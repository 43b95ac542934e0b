import { PersistenceError } from '../errors.ts';
import { fire } from '../events/listeners.ts';
import { columnsNamed, idColumnsOf } from '../mapping/joins.ts';
import type {
  BasicProperty,
  ForeignKeyProperty,
  MappedColumn,
  Property,
  RelationProperty,
  TargetForeignKeyProperty,
} from '../mapping/types.ts';
import type { Tuple } from '../port.ts';
import { isComplete, tupleFingerprint } from '../state/fingerprints.ts';
import { groupBy, mapDefined } from '../state/groups.ts';
import type { EntityEntry, RowSnapshot } from '../state/instance.ts';
import { columnValue, describe, keyOf } from '../state/keys.ts';
import { type Member, setMembers } from '../state/members.ts';
import type { PersistenceContext } from '../state/persistence-context.ts';
import { selectByKeys } from './by-keys.ts';
import { readJoinTableRows } from './join-tables.ts';
import { Loader } from './loader.ts';
import { loadTargets } from './references.ts';

/** A request to load one attribute of one entity. */
export interface LoadRequest<Kind extends Property = Property> {
  readonly entry: EntityEntry;
  readonly property: Kind;
  /** It was asked for together with its entity, which makes it count as eager. */
  readonly isFetched?: boolean;
}

type Batch<Kind extends Property> = readonly [LoadRequest<Kind>, ...LoadRequest<Kind>[]];

/**
 * Runs `read`, then loads the eager state of all that it brought in, a level of the graph at a time, and fires
 * `postLoad`.
 */
export async function loading<T>(context: PersistenceContext, read: (loader: Loader) => Promise<T>): Promise<T> {
  const loader = new Loader(context);
  let requests: LoadRequest[] = [];
  try {
    const result = await read(loader);
    const levels = [loader.takeFresh()];
    while ((requests = eagerRequests(levels.at(-1) ?? [])).length > 0) {
      await readAttributes(loader, requests);
      levels.push(loader.takeFresh());
    }
    if (context.unit.listeners.has('postLoad')) await postLoad(context, levels.toReversed().flat());
    return result;
  } catch (error) {
    // The entities stay managed, so the attributes that failed to load are marked as not loaded, or they would look
    // empty.
    for (const request of [...requests, ...eagerRequests(loader.takeFresh())])
      if (!isLoaded(context, request)) context.access.unload(request.entry, request.property.location);
    throw error;
  }
}

async function postLoad(context: PersistenceContext, entries: readonly EntityEntry[]): Promise<void> {
  await fire(context, 'postLoad', entries);
  if (!context.isReadOnly) return;
  // Spring does not flush a read-only transaction, so what a listener has changed there is no reason to fail it.
  for (const entry of entries.filter(({ type }) => context.unit.listeners.has('postLoad', type))) {
    for (const { location, column } of entry.type.basics) {
      const value = context.access.get(entry, location);
      if (value !== undefined) entry.remember(column, value);
    }
  }
}

function eagerRequests(entries: readonly EntityEntry[]): LoadRequest[] {
  const requests: LoadRequest[] = [];
  for (const entry of entries) {
    for (const property of entry.type.relations)
      if (property.eager && !entry.relations.has(property)) requests.push({ entry, property });
  }
  return requests;
}

/**
 * Reads attributes from the database. A value that the application has already set stays, and only the snapshot is
 * filled.
 */
export function loadAttributes(context: PersistenceContext, requests: readonly LoadRequest[]): Promise<void> {
  return loading(context, (loader) => readAttributes(loader, requests));
}

export function isLoaded({ access }: PersistenceContext, { entry, property }: LoadRequest): boolean {
  return access.get(entry, property.location) !== undefined;
}

async function readAttributes(loader: Loader, requests: readonly LoadRequest[]): Promise<void> {
  const batches = groupBy(requests, ({ property }) => (property.kind === 'basic' ? property.column : property.subject));
  for (const batch of batches.values()) {
    const { property } = batch[0];
    if (property.kind === 'basic') await readBasic(loader.context, batch as Batch<BasicProperty>);
    else if (property.kind === 'foreignKey') await readReference(loader, batch as Batch<ForeignKeyProperty>);
    else if (property.kind === 'targetForeignKey') await readChildren(loader, batch as Batch<TargetForeignKeyProperty>);
    else {
      const keys = ownerKeys(loader.context, batch, property.join.referencedColumns);
      const rows = await readJoinTableRows(
        loader,
        property,
        keys.filter((key) => key !== undefined),
      );
      for (const [at, request] of batch.entries()) {
        const own = rows.get(tupleFingerprint(property.join.columns, keys[at] ?? [])) ?? [];
        initializeRelation(
          loader.context,
          request as LoadRequest<RelationProperty>,
          own,
          own.map(({ stored }) => stored),
        );
      }
    }
  }
}

export function initializeRelation(
  context: PersistenceContext,
  request: LoadRequest<RelationProperty>,
  members: readonly Member[],
  rows?: readonly RowSnapshot[],
): void {
  const { entry, property } = request;
  if (property.collection === undefined && members.length > 1) {
    throw new PersistenceError(
      `${property.subject} is a to-one, but ${members.length} rows belong to ${describe(context, entry)}.`,
    );
  }
  entry.relations.set(property, { targets: mapDefined(members, ({ target }) => target), rows });
  if (!isLoaded(context, request)) setMembers(context, entry, property, members);
}

/** Returns each owner's key, or undefined for an owner that no row can refer to yet. */
function ownerKeys(
  context: PersistenceContext,
  batch: readonly LoadRequest[],
  referencedColumns: readonly string[] | undefined,
): (Tuple | undefined)[] {
  return batch.map(({ entry }) => {
    const key = keyOf(context, entry, referencedColumns);
    return entry.isStored && isComplete(key) ? key : undefined;
  });
}

async function readBasic(context: PersistenceContext, batch: Batch<BasicProperty>): Promise<void> {
  const { column } = batch[0].property;
  const key = batch[0].entry.type.entityTables.find(({ table }) => table === column.table)?.key ?? [];
  const tuples = batch.flatMap(({ entry }) => (entry.isStored && entry.id ? [entry.id] : []));
  const { rows, keysOf } = await selectByKeys(context, column.table, {
    columns: [column],
    keys: { columns: key, tuples },
    lock: batch.some(({ entry }) => context.locks.heldOn(entry)) ? { strength: 'read' } : undefined,
  });
  const values = new Map(rows.map((row) => [tupleFingerprint(key, keysOf(row)[0] ?? []), row[0]]));
  for (const request of batch) {
    const value = values.get(tupleFingerprint(key, request.entry.id ?? [])) ?? null;
    request.entry.remember(column, value);
    if (!isLoaded(context, request)) context.access.set(request.entry, request.property.location, value);
  }
}

async function readReference(loader: Loader, batch: Batch<ForeignKeyProperty>): Promise<void> {
  const { context } = loader;
  const keys = batch.map(({ entry, property: { join } }) =>
    join.columns.map((column) => (entry.isStored ? entry.values.get(column) : columnValue(context, entry, column))),
  );
  const { property, isFetched = false } = batch[0];
  const targetOf = await loadTargets(loader, { ...property, eager: property.eager || isFetched }, keys);
  for (const [at, request] of batch.entries()) {
    const target = targetOf(keys[at] ?? []);
    initializeRelation(context, request, target ? [{ target }] : []);
  }
}

async function readChildren(loader: Loader, batch: Batch<TargetForeignKeyProperty>): Promise<void> {
  const { context } = loader;
  const { entry: owner, property } = batch[0];
  const { target, join, collection } = property;
  const keyColumns = join.referencedColumns
    ? columnsNamed(owner.type, join.referencedColumns)
    : idColumnsOf(owner.type);
  const keys = ownerKeys(context, batch, join.referencedColumns);
  const found = await loader.loadBy(
    target,
    join.names,
    keys.filter((key) => key !== undefined),
    { orderBy: collection?.orderBy, restriction: collection?.restriction },
  );
  const valuesOf = ({ entry, record }: (typeof found)[number], names: readonly string[]): unknown[] =>
    columnsNamed(entry.type, names).map((column: MappedColumn) => record.values.get(column));
  const orderColumn = collection?.orderColumn;
  if (orderColumn !== undefined) {
    const positions = new Map(found.map((child) => [child, Number(valuesOf(child, [orderColumn])[0] ?? Infinity)]));
    found.sort((a, b) => (positions.get(a) ?? 0) - (positions.get(b) ?? 0) || 0);
  }
  const byOwner = groupBy(found, (child) => tupleFingerprint(keyColumns, child.record.foundBy[0] ?? []));
  for (const [at, request] of batch.entries()) {
    const children = byOwner.get(tupleFingerprint(keyColumns, keys[at] ?? [])) ?? [];
    initializeRelation(
      context,
      request,
      children.map(({ entry }) => ({ target: entry })),
    );
  }
}

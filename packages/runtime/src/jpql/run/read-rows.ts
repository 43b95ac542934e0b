import { initializeRelation, isLoaded, loadAttributes, loading, type LoadRequest } from '../../load/attributes.ts';
import type { Loader } from '../../load/loader.ts';
import { typeOf } from '../../load/records.ts';
import { idColumnsOf } from '../../mapping/joins.ts';
import type { EntityType, MappedTable, RelationProperty } from '../../mapping/types.ts';
import type { ResultRow, Tuple } from '../../port.ts';
import { isComplete, tupleFingerprint } from '../../state/fingerprints.ts';
import { mapDefined } from '../../state/groups.ts';
import type { EntityEntry } from '../../state/instance.ts';
import { SmallMap } from '../../state/small-map.ts';
import type { Cell, EntityShape, Fetch, Selection, Shape } from '../translate/results.ts';
import type { OrmBindings } from './bindings.ts';
import { computedReader } from './computed.ts';

type Read<Value> = (row: ResultRow) => Value;

export interface Rows {
  /** One for each row: the value of its only item, or an array. */
  readonly results: unknown[];
  /** The entities that the query selects, each once, by the select item that they are in. */
  readonly selected: ReadonlyMap<EntityShape, readonly EntityEntry[]>;
  /** Those of them whose state comes from these rows. */
  readonly fresh: ReadonlySet<EntityEntry>;
}

export function cellReader(bindings: OrmBindings, cell: Cell): Read<unknown> {
  const name = `c${cell.at}`;
  // The database may widen the result of a function, and a driver gives a wider integer as text.
  const isSmallInteger = /^(byte|short|int)$/.test(cell.type?.kind ?? '') && cell.isComputed && !cell.origin?.converted;
  if (cell.origin && !isSmallInteger) {
    const read = bindings.columns.reader(bindings.columnOf(cell.origin));
    return (row) => read(row[name] ?? null) ?? null;
  }
  const read = computedReader(cell, bindings.context.unit.mapping.model.settings);
  return (row) => (row[name] === null || row[name] === undefined ? null : read(row[name]));
}

/** Makes results of a query's rows, with managed entities. */
export async function readRows(
  bindings: OrmBindings,
  { shapes, fetches }: Selection,
  rows: readonly ResultRow[],
): Promise<Rows> {
  const { context } = bindings;
  const selectedShapes = [...new Set(shapes.flatMap(entitiesIn))];
  const entries = new Map<EntityShape, readonly (EntityEntry | undefined)[]>();
  const fresh = new Set<EntityEntry>();
  const unfilled: LoadRequest[] = [];
  await loading(context, async (loader) => {
    // What a to-one points at is read first, so that its owner finds it managed.
    const targets = mapDefined(fetches, ({ target }) => target);
    const isToOne = (shape: EntityShape): boolean =>
      fetches.some(({ target, link }) => target === shape && !('collection' in link.attribute));
    for (const shape of new Set([...targets.filter(isToOne).toReversed(), ...selectedShapes, ...targets]))
      entries.set(
        shape,
        shape.tables ? fromRows(bindings, loader, shape, rows, fresh) : await byIds(bindings, loader, shape, rows),
      );
    for (const fetch of fetches) fill(bindings, fetch, entries, unfilled);
  });
  await loadAttributes(
    context,
    unfilled.filter((request) => !isLoaded(context, request)),
  );

  const readerOf = (shape: Shape): ((row: ResultRow, at: number) => unknown) => {
    if (shape.kind === 'value') return cellReader(bindings, shape);
    if (shape.kind === 'entity') {
      const [own = [], part] = [entries.get(shape), context.unit.mapping.type(shape.entity.name).parts.at(-1)?.name];
      return (_, at) => (own[at] ? context.access.partFor(own[at], part) : null);
    }
    const fields = shape.fields.map(([name, field]) => [name, readerOf(field)] as const);
    return (row, at) => {
      const values = fields.map(([name, read]) => [name, read(row, at)] as const);
      if (shape.isList) return values.map(([, value]) => value);
      return shape.isEmbeddable && values.every(([, value]) => value === null) ? null : Object.fromEntries(values);
    };
  };
  const readers = shapes.map(readerOf);
  const [only] = readers.length === 1 ? readers : [];
  return {
    results: rows.map(only ?? ((row, at) => readers.map((read) => read(row, at)))),
    selected: new Map(
      selectedShapes.map((shape) => [shape, mapDefined([...new Set(entries.get(shape))], (entry) => entry)]),
    ),
    fresh,
  };
}

function entitiesIn(shape: Shape): EntityShape[] {
  if (shape.kind === 'object') return shape.fields.flatMap(([, field]) => entitiesIn(field));
  return shape.kind === 'entity' ? [shape] : [];
}

async function byIds(
  bindings: OrmBindings,
  loader: Loader,
  shape: EntityShape,
  rows: readonly ResultRow[],
): Promise<(EntityEntry | undefined)[]> {
  const type = bindings.context.unit.mapping.type(shape.entity.name);
  const readers = shape.key.map((cell) => cellReader(bindings, cell));
  const ids = rows.map((row) => readers.map((read) => read(row)));
  await loader.loadIds(type, ids.filter(isComplete));
  return ids.map((id) => (isComplete(id) ? loader.find(type, id) : undefined));
}

function fromRows(
  bindings: OrmBindings,
  loader: Loader,
  shape: EntityShape,
  rows: readonly ResultRow[],
  fresh: Set<EntityEntry>,
): (EntityEntry | undefined)[] {
  const { context } = bindings;
  const source = context.unit.mapping.type(shape.entity.name);
  const family = source.tablePerClass ? [source] : source.family;
  const entityTables = family.flatMap((type) => type.entityTables);
  const [first, ...others] = (shape.tables ?? []).map(({ table: id, at }) => {
    const columns = bindings.eagerColumns(shape.entity, id);
    const table = context.unit.mapping.tables.table(id);
    const names = columns.map((_, offset) => `c${at + offset}`);
    const keyAt = entityTables.find((each) => each.table === table)?.key.map((column) => columns.indexOf(column)) ?? [];
    return {
      table,
      columns,
      names,
      keyAt,
      keyName: names[keyAt[0] ?? 0] as string,
      readers: columns.map((column) => bindings.columns.reader(column)),
    };
  });
  if (first === undefined) return [];
  const { columns, names, readers, keyAt, keyName } = first;
  const onlyFirst = [first.table];
  const isPlain = family.length === 1 && source.discriminator === undefined && others.length === 0;
  // A join repeats an entity, and its key as the driver gives it tells so before anything is converted.
  const seen = new Map<unknown, EntityEntry>();
  const hasSimpleKey = keyAt.length === 1;
  return rows.map((row) => {
    const stored = row[keyName];
    if (stored === null || stored === undefined) return undefined;
    const repeated = hasSimpleKey ? seen.get(stored) : undefined;
    if (repeated) return repeated;
    const id = keyAt.map((at) => readers[at]?.(row[names[at] as string]));
    let entry = context.withId(source, id);
    if (entry === undefined) {
      const values = SmallMap.of(
        columns,
        readers.map((read, at) => read(row[names[at] as string] ?? null) ?? null),
      );
      const tables: MappedTable[] = isPlain ? onlyFirst : [first.table];
      for (const other of others) {
        if (row[other.keyName] === null) continue;
        tables.push(other.table);
        other.columns.forEach((column, at) =>
          values.set(column, other.readers[at]?.(row[other.names[at] as string] ?? null) ?? null),
        );
      }
      const type: EntityType | undefined = isPlain ? source : typeOf(context, source, family, { values, tables });
      entry = type && loader.manage({ type, id, values, tables, foundBy: [] });
      if (entry) fresh.add(entry);
    }
    if (entry && hasSimpleKey) seen.set(stored, entry);
    return entry;
  });
}

/** Sets a fetched attribute from the rows. What they cannot give is added to `unfilled`, to be loaded whole. */
function fill(
  { context }: OrmBindings,
  { owner, link, target }: Fetch,
  entries: ReadonlyMap<EntityShape, readonly (EntityEntry | undefined)[]>,
  unfilled: LoadRequest[],
): void {
  const targets = target && entries.get(target);
  const members = new Map<EntityEntry, Set<EntityEntry>>();
  for (const [at, entry] of (entries.get(owner) ?? []).entries()) {
    if (entry === undefined) continue;
    const own = members.get(entry) ?? members.set(entry, new Set()).get(entry);
    if (targets?.[at]) own?.add(targets[at]);
  }
  const subject = `${link.row.entity.name}.${link.path}`;
  for (const [entry, own] of members) {
    const property = entry.type.relations.find((relation) => relation.subject === subject);
    if (property === undefined || entry.relations.has(property)) continue;
    const request = { entry, property, isFetched: true };
    // An outer join that finds nothing does not show that a key is null.
    if (!targets || !isWhollyInRows(property) || (property.kind === 'foreignKey' && own.size === 0))
      unfilled.push(request);
    else
      initializeRelation(
        context,
        request,
        Array.from(own, (each) => ({ target: each })),
        snapshotsOf(property, own),
      );
  }
}

/**
 * Whether its targets say all about the relation. A condition may have left some out, and a flush would then rewrite
 * the positions of a list, or all the rows of a bag, from what is left.
 */
function isWhollyInRows(property: RelationProperty): boolean {
  if (property.collection?.orderColumn !== undefined) return false;
  if (property.kind !== 'joinTable') return true;
  const { targetSide, payload, identity, collection, mappedBy } = property;
  const isKey =
    targetSide !== undefined &&
    !targetSide.join.referencedColumns &&
    payload.length === idColumnsOf(targetSide.target).length;
  return (
    isKey &&
    collection?.kind !== 'map' &&
    (mappedBy !== undefined || (identity.length > 0 && collection?.kind !== 'list'))
  );
}

function snapshotsOf(
  property: RelationProperty,
  targets: ReadonlySet<EntityEntry>,
): { fingerprint: string; identity: Tuple }[] | undefined {
  if (property.kind !== 'joinTable') return undefined;
  return Array.from(targets, ({ id = [] }) => ({
    fingerprint: tupleFingerprint(property.payload, id),
    identity: property.identity.length > 0 ? id : [],
  }));
}

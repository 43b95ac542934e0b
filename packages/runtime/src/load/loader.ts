import type { OrderItem, RowLock } from '@jpa-bridge/core/internal';
import { columnsNamed, idColumnsOf, isA, sourcesOf } from '../mapping/joins.ts';
import type { EntityType } from '../mapping/types.ts';
import type { Tuple } from '../port.ts';
import { modelFilters } from '../rules/filters.ts';
import type { RowFilter } from '../sql/columns.ts';
import { keysPerStatement } from '../sql/statements.ts';
import { tupleFingerprint } from '../state/fingerprints.ts';
import { joined, mapDefined } from '../state/groups.ts';
import type { EntityEntry } from '../state/instance.ts';
import type { PersistenceContext } from '../state/persistence-context.ts';
import { entryFor, hydrateEntry } from './hydrate.ts';
import { idBeside, orderingOf, sortInMemory } from './ordering.ts';
import { type EntityRecord, type Lookup, readRecords } from './records.ts';

/**
 * Turns rows into managed entities. It does not load their eager relations: `takeFresh` lists the entities that await
 * that.
 */
export class Loader {
  readonly context: PersistenceContext;
  #fresh: EntityEntry[] = [];

  constructor(context: PersistenceContext) {
    this.context = context;
  }

  takeFresh(): EntityEntry[] {
    return this.#fresh.splice(0);
  }

  /** Makes sure that the context has those of these ids that exist, and that pass the filters for their source. */
  async loadIds(
    type: EntityType,
    ids: readonly Tuple[],
    filtersOf?: (source: EntityType) => RowFilter[],
    lookup?: Pick<Lookup, 'lock' | 'showsHidden'>,
  ): Promise<void> {
    const tuples = distinctKeys(type, ids).filter((id) => this.context.withId(type, id) === undefined);
    await this.#loadIds(type, (source) => ({
      ...lookup,
      keys: { columns: idColumnsOf(source), tuples, filters: filtersOf?.(source) },
    }));
  }

  /** The entities for the ids that a query of the ORM's gave, without those that the model hides, managed or not. */
  async loadQueried(type: EntityType, ids: readonly Tuple[]): Promise<EntityEntry[]> {
    const mayHide = sourcesOf(type).some((source) => modelFilters(this.context, source).length > 0);
    const tuples = distinctKeys(type, ids).filter((id) => mayHide || this.context.withId(type, id) === undefined);
    const shown = new Set(
      await this.#loadIds(type, (source) => ({ keys: { columns: idColumnsOf(source), tuples }, isQueried: true })),
    );
    return mapDefined(ids, (id) => this.find(type, id)).filter((entry) => !mayHide || shown.has(entry));
  }

  /** The entities with these ids, in the database's order wherever one statement can give it. */
  async loadInOrder(type: EntityType, ids: readonly Tuple[], items: readonly OrderItem[]): Promise<EntityEntry[]> {
    const tuples = distinctKeys(type, ids);
    const [source, ...others] = sourcesOf(type);
    const orderBy = source ? orderingOf(source, items) : [];
    const columns = source && others.length === 0 ? idBeside(source, orderBy) : undefined;
    if (columns && tuples.length <= keysPerStatement(columns))
      return this.#loadIds(type, () => ({ keys: { columns, tuples }, orderBy }));
    await this.loadIds(type, tuples);
    return sortInMemory(
      this.context,
      tuples.flatMap((id) => this.find(type, id) ?? []),
      items,
    );
  }

  /** The records whose named columns hold one of these keys. Those with the same key come in the given order. */
  async loadBy(
    type: EntityType,
    names: readonly string[],
    tuples: readonly Tuple[],
    {
      orderBy: items = [],
      ...lookup
    }: Pick<Lookup, 'mayRepeat' | 'restriction'> & { readonly orderBy?: readonly OrderItem[] },
  ): Promise<{ entry: EntityEntry; record: EntityRecord }[]> {
    const sources = sourcesOf(type);
    let isSorted = sources.length === 1 || items.length === 0;
    const records = await this.#read(type, (source) => {
      const columns = columnsNamed(source, names);
      const order = orderingOf(source, items);
      const fits = order.every(({ column }) => column.table === columns[0]?.table);
      isSorted &&= fits;
      return { keys: { columns, tuples }, orderBy: fits ? order : [], ...lookup };
    });
    const found = records.map((record) => ({ entry: this.manage(record), record }));
    if (isSorted) return found;
    const byEntry = new Map(found.map((each) => [each.entry, each]));
    const ids = records.map(({ id }) => id);
    return (await this.loadInOrder(type, ids, items)).flatMap((entry) => byEntry.get(entry) ?? []);
  }

  /** Reads entries again and overwrites their state. Resolves to those whose rows are gone. */
  async reload(type: EntityType, entries: readonly EntityEntry[], lock?: RowLock): Promise<EntityEntry[]> {
    const tuples = entries.map(({ id = [] }) => id);
    const missing = new Set(entries);
    for (const record of await readRecords(this.context, type, {
      keys: { columns: idColumnsOf(type), tuples },
      lock,
    })) {
      const entry = this.context.withId(type, record.foundBy[0] ?? record.id);
      if (entry?.type !== record.type || !missing.delete(entry)) continue;
      hydrateEntry(this.context, entry, record);
      this.#fresh.push(entry);
    }
    return [...missing];
  }

  find(type: EntityType, id: Tuple): EntityEntry | undefined {
    const entry = this.context.withId(type, id);
    return entry && isA(entry.type, type) ? entry : undefined;
  }

  /** Makes a record's entity managed. One that is managed already is returned as it is, with its changes. */
  manage(record: EntityRecord): EntityEntry {
    const { context } = this;
    const known = context.withId(record.type, record.id);
    if (known) return known;
    const entry = entryFor(context, record);
    this.#fresh.push(entry);
    return entry;
  }

  async #loadIds(type: EntityType, lookup: (source: EntityType) => Lookup): Promise<EntityEntry[]> {
    const records = await this.#read(type, (source) => ({ ...lookup(source), mayRepeat: true }));
    return records.map((record) => {
      const entry = this.manage(record);
      for (const id of record.foundBy) if (id.some((part, at) => part !== record.id[at])) this.context.alias(entry, id);
      return entry;
    });
  }

  async #read(type: EntityType, lookup: (source: EntityType) => Lookup): Promise<EntityRecord[]> {
    const records: EntityRecord[][] = [];
    for (const source of sourcesOf(type)) records.push(await readRecords(this.context, source, lookup(source)));
    return joined(records);
  }
}

function distinctKeys(type: EntityType, ids: readonly Tuple[]): Tuple[] {
  const columns = idColumnsOf(type);
  const byFingerprint = new Map<string, Tuple>();
  for (const id of ids) byFingerprint.set(tupleFingerprint(columns, id), id);
  return [...byFingerprint.values()];
}

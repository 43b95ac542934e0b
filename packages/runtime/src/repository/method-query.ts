import { zonesOf } from '@jpa-bridge/core/internal';
import { IllegalArgumentError, InvalidInputError, NonUniqueResultError, NoResultError } from '../errors.ts';
import type { LockOptions } from '../locks/options.ts';
import { Manager } from '../manager.ts';
import { load } from '../operations/load.ts';
import type { LockMode, NativeQuery, Query } from '../query.ts';
import type { TransactionOptions } from '../transaction/options.ts';
import { type ColumnKind, columnOf, converted } from './columns.ts';
import { pathsToLoad, project } from './entity-state.ts';
import {
  checkPageable,
  checkWhole,
  type Limit,
  type Page,
  type Pageable,
  pageOf,
  type Slice,
  sliceOf,
  type Sort,
} from './paging.ts';
import { tokenize } from './query-text.ts';

export type QueryArguments = Readonly<Record<string, unknown>>;

interface Source {
  readonly text: string;
  readonly parameters: QueryArguments;
  readonly native?: true;
  readonly resultEntity?: string;
}

interface Settings extends Source {
  readonly count?: string;
  readonly sort?: Sort;
  readonly limit?: Limit;
  readonly first?: number;
  readonly fetch?: readonly string[];
  readonly lock?: readonly [LockMode, Pick<LockOptions, 'onLocked'>];
  readonly transaction?: TransactionOptions;
  readonly columns?: readonly string[];
  readonly tuples?: true;
  readonly kinds?: ColumnKind | Readonly<Record<string, ColumnKind>>;
  readonly project?: readonly string[];
}

/** The query of a repository method, run by Spring's rules. Each option gives a new one. */
export class MethodQuery<Result> {
  readonly #em: Manager;
  readonly #settings: Settings;

  constructor(em: object, settings: Source) {
    this.#em = em as Manager;
    this.#settings = settings;
  }

  /** The query that gives a page its total. Without one, the database counts this query's results. */
  countedBy(count: string): MethodQuery<Result> {
    return this.#with({ count });
  }

  /** Sorts by these keys, after those of the query. Each is checked against the model. */
  sort(sort: Sort): MethodQuery<Result> {
    return this.#with({ sort });
  }

  limit(limit: Limit): MethodQuery<Result> {
    return this.#with({ limit });
  }

  /** `First` or `Top` in the name of a derived method. */
  first(first: number): MethodQuery<Result> {
    return this.#with({ first });
  }

  /** Loads these dotted paths with the entities, as `@EntityGraph` does. */
  fetch(...fetch: readonly string[]): MethodQuery<Result> {
    return this.#with({ fetch });
  }

  lock(mode: LockMode, options: Pick<LockOptions, 'onLocked'> = {}): MethodQuery<Result> {
    return this.#with({ lock: [mode, options] });
  }

  /** Runs as `@Transactional` with these options would. */
  within(transaction: TransactionOptions): MethodQuery<Result> {
    return this.#with({ transaction });
  }

  /** Makes an object of each row, with these names for its values in order. Without names, SQL's own are taken. */
  columns(...columns: readonly string[]): MethodQuery<Result> {
    return this.#with({ columns });
  }

  /** Gives an array for each row, although it has only one value. */
  tuples(): MethodQuery<Result> {
    return this.#with({ tuples: true });
  }

  /** Converts the value of each row, or makes an object of the columns that are named. */
  as(kinds: ColumnKind | Readonly<Record<string, ColumnKind>>): MethodQuery<Result> {
    return this.#with({ kinds });
  }

  /** Gives a plain object in place of each entity, with the attributes at these dotted paths. */
  project(...paths: readonly string[]): MethodQuery<Result> {
    return this.#with({ project: paths });
  }

  list(pageable: Pageable = {}): Promise<Result[]> {
    return this.#run((em) => this.#results(em, this.#paged(em, pageable)));
  }

  /** As `list`, without repeats. */
  async set(pageable: Pageable = {}): Promise<Result[]> {
    const results = await this.list(pageable);
    const ids = new Map<object, number>();
    const { access } = Manager.unitOf(this.#em);
    const keyOf = (value: unknown): unknown => {
      if (typeof value !== 'object' || value === null) return typeof value === 'bigint' ? `${value}n` : value;
      const isEntity = access.isEntity(value);
      if (isEntity && !ids.has(value)) ids.set(value, ids.size);
      return isEntity ? { entity: ids.get(value) } : 'toJSON' in value ? value : Object.values(value).map(keyOf);
    };
    return [...new Map(results.map((result) => [JSON.stringify(keyOf(result)), result])).values()];
  }

  /** Null if there is no result. Rejects with `NonUniqueResultError` if there are several. */
  async one(pageable: Pageable = {}): Promise<Result | null> {
    return single(await this.list(pageable));
  }

  /** As `one`, for a Java primitive: where that would give null, this rejects with `NoResultError`. */
  async required(pageable: Pageable = {}): Promise<Result> {
    const result = await this.one(pageable);
    if (result === null) throw new NoResultError('The query gave no value, but the method cannot return null.');
    return result;
  }

  page(pageable: Pageable): Promise<Page<Result>> {
    return this.#run(async (em) => {
      const content = await this.#results(em, this.#paged(em, pageable));
      return pageOf(content, pageable, () => this.#count(em));
    });
  }

  slice(pageable: Pageable): Promise<Slice<Result>> {
    return this.#run(async (em) => {
      const query = this.#paged(em, pageable);
      const { size } = pageable;
      const results = await this.#results(em, size === undefined ? query : query.setMaxResults(size + 1));
      return sliceOf(results.slice(0, size), pageable, size !== undefined && results.length > size);
    });
  }

  exists(): Promise<boolean> {
    return this.#run(async (em) => (await this.#paged(em, {}).setMaxResults(1).getResultList()).length > 0);
  }

  /** Runs a bulk statement after a flush. `clear` then detaches every entity, since they may be out of date. */
  update({ clear = false }: { readonly clear?: boolean } = {}): Promise<number> {
    return this.#run(async (em) => {
      const count = await this.#query(em, this.#settings.text).executeUpdate();
      if (clear) em.clear();
      return count;
    }, true);
  }

  /** Removes the entities that the query selects one by one, so cascades and callbacks apply. */
  remove(): Promise<Result[]> {
    return this.#remove((entities) => entities);
  }

  /** As `remove`, but removes nothing and rejects with `NonUniqueResultError` if there are several. */
  async removeOne(): Promise<Result | null> {
    return single(await this.#remove((entities) => (single(entities) === null ? [] : entities.slice(0, 1))));
  }

  #remove(choose: (entities: Result[]) => Result[]): Promise<Result[]> {
    return this.#run(async (em) => {
      const entities = choose((await this.#paged(em, {}).getResultList()) as Result[]);
      for (const entity of entities) await em.remove(entity as object);
      return entities;
    }, true);
  }

  #with(changes: Partial<Settings>): MethodQuery<Result> {
    return new MethodQuery(this.#em, { ...this.#settings, ...changes });
  }

  /** A read that fails leaves the running transaction as it is. SQL may write although it gives results. */
  async #run<Value>(work: (em: Manager) => Promise<Value>, writes = false): Promise<Value> {
    const { transaction, native, lock, project: paths } = this.#settings;
    const needsOne = (native ?? lock ?? paths) !== undefined && !Manager.isInTransaction(this.#em);
    if (!transaction && !writes && !needsOne) return work(this.#em);
    return this.#em.transaction(work, { propagation: 'required', ...transaction });
  }

  #query(em: Manager, text: string, resultEntity?: string): Query {
    const { native, parameters, count } = this.#settings;
    const query = native ? em.createNativeQuery(text, resultEntity) : em.createQuery(text);
    // A count query often has fewer parameters, and sometimes others.
    const used = count === undefined ? undefined : new Set(tokenize(text).map((token) => token.text));
    for (const [name, value] of Object.entries(parameters)) {
      if (value === undefined)
        throw new IllegalArgumentError(`The argument for :${name} is undefined. Give a value, or null.`);
      if (used?.has(`:${name}`) ?? true) query.setParameter(name, value);
    }
    return query;
  }

  #paged(em: Manager, pageable: Pageable): Query {
    checkPageable(pageable);
    const { text, resultEntity, sort = [], limit = null, first, fetch, lock } = this.#settings;
    const query = this.#query(em, text, resultEntity);
    for (const orders of [sort, pageable.sort ?? []]) {
      if (!Array.isArray(orders) || orders.some((order) => typeof order !== 'object' || order === null))
        throw new InvalidInputError("A sort is an array, such as [{ property: 'name' }].");
      if (orders.length > 0) query.addOrder(orders);
    }
    if (fetch) query.setFetch({ fetch });
    if (lock) query.setLockMode(lock[0], lock[1]);
    if (limit !== null) checkWhole('limit', limit, 0);
    const { page = 0, size = limit ?? undefined } = pageable;
    // Spring ends such a page where it would have ended without `First`.
    const shift = first !== undefined && size !== undefined && size > first && page > 0 ? size - first : 0;
    if (page > 0) query.setFirstResult(page * (size ?? 0) - shift);
    const most = first ?? size;
    return most === undefined ? query : query.setMaxResults(most);
  }

  async #count(em: Manager): Promise<number> {
    const { count, text } = this.#settings;
    if (count === undefined) return this.#query(em, text).getResultCount();
    // A count query that groups gives a row for each result.
    const totals = await this.#query(em, count).getResultList();
    return totals.length === 1 ? Number(totals[0]) : totals.length;
  }

  async #results(em: Manager, query: Query): Promise<Result[]> {
    const { native, columns, tuples, kinds, project: paths } = this.#settings;
    const named =
      typeof kinds === 'object' && !Array.isArray(kinds)
        ? Object.entries(kinds as Record<string, ColumnKind>)
        : undefined;
    const byName = native && (columns ? columns.length === 0 : named !== undefined);
    let rows: unknown[] = byName ? await (query as NativeQuery).getRowList() : await query.getResultList();
    if (paths) rows = await projected(em, rows as (object | null)[], paths);
    if (tuples) rows = rows.map((row) => (Array.isArray(row) ? (row as unknown[]) : [row]));
    if (columns?.length)
      rows = rows.map((row) =>
        Object.fromEntries(columns.map((name, at) => [name, columns.length > 1 ? (row as unknown[])[at] : row])),
      );
    if (kinds === undefined) return rows as Result[];
    const zone = zonesOf(Manager.unitOf(em).mapping.model.settings).stored;
    return rows.map((row) =>
      named
        ? Object.fromEntries(
            named.map(([name, kind]) => [name, converted(columnOf(row as QueryArguments, name), kind, zone)]),
          )
        : converted(row, kinds as ColumnKind, zone),
    ) as Result[];
  }
}

/** A join may give one entity in several rows. */
function single<Result>(results: readonly Result[]): Result | null {
  const [first = null] = results;
  if (results.length > 1 && (typeof first !== 'object' || first === null || results.some((each) => each !== first)))
    throw new NonUniqueResultError(`The query was to give one result, but gave ${results.length}.`);
  return first;
}

function projected(em: Manager, entities: readonly (object | null)[], paths: readonly string[]): Promise<unknown[]> {
  return Manager.read(em, async (context) => {
    const instances = entities.map((entity) => entity && context.instanceOf(entity));
    const present = instances.filter((instance) => instance !== null);
    const type = present[0]?.type;
    if (type) await load(context, present, { fetch: paths.flatMap((path) => pathsToLoad(type, path)) });
    return instances.map((instance) => instance && project(context, instance, paths));
  });
}

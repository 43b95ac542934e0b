import { checkCounts, checkParameters, type QueryExecution, type QuerySettings } from '../../base-query.ts';
import { IllegalArgumentError, IllegalStateError } from '../../errors.ts';
import { checkPath, fetchPaths, loadPath } from '../../load/fetch-plan.ts';
import { lockEntries } from '../../locks/lock.ts';
import { isLocking, rowLockOf } from '../../locks/options.ts';
import { isA } from '../../mapping/joins.ts';
import type { EntityType } from '../../mapping/types.ts';
import type { ResultRow } from '../../port.ts';
import { chunks } from '../../sql/batches.ts';
import { readOnlyViolation } from '../../sql/connection.ts';
import { keysPerStatement } from '../../sql/statements.ts';
import { allOf, type Select } from '../../sql/tree.ts';
import { tupleFingerprint } from '../../state/fingerprints.ts';
import { joined, mapDefined } from '../../state/groups.ts';
import type { Transaction } from '../../transaction/transaction.ts';
import { locating } from '../mistakes.ts';
import { prepare, type Prepared } from '../prepare.ts';
import type { Query } from '../syntax.ts';
import { mutation } from '../translate/mutation.ts';
import { counting, fetchesCollection, rootKeys, type Selection, selection } from '../translate/results.ts';
import type { Origin } from '../translate/terms.ts';
import { Translator } from '../translate/translator.ts';
import { OrmBindings } from './bindings.ts';
import { applyChanges } from './changes.ts';
import { cellReader, readRows, type Rows } from './read-rows.ts';

/** One run of a JPQL statement. The text is parsed once, and translated for each run with its parameters' values. */
export class JpqlExecution implements QueryExecution {
  readonly #transaction: Transaction;
  readonly #prepared: Prepared;
  readonly #settings: QuerySettings;
  readonly #bindings: OrmBindings;

  constructor(transaction: Transaction, text: string, type: EntityType | undefined, settings: QuerySettings) {
    const { context, unit } = transaction;
    this.#transaction = transaction;
    this.#prepared = prepare(unit.mapping.model, text);
    this.#settings = settings;
    this.#bindings = new OrmBindings(context, settings.values);
    checkCounts(settings);
    checkParameters(settings, new Set(this.#prepared.parameters.keys()));
    const [only, ...more] = this.#prepared.results;
    const selected =
      only?.[1].kind === 'entity' && more.length === 0 ? unit.mapping.type(only[1].entity.name) : undefined;
    if (type && !(selected && isA(selected, type)))
      throw new IllegalArgumentError(
        `The query was to select ${type.name}, but selects ${selected?.name ?? 'something else'}.`,
      );
  }

  async results(): Promise<unknown[]> {
    const { context } = this.#transaction;
    const { orders, fetch = {}, lockOptions = {}, firstResult, maxResults } = this.#settings;
    const query = this.#query();
    const translated = await this.#translate((t) => selection(t, query, orders, this.#bindings));
    const { rootKey, fetches } = translated;
    const first = this.#prepared.results.find(([, term]) => term.kind === 'entity')?.[1];
    const type = first?.kind === 'entity' ? context.unit.mapping.type(first.entity.name) : undefined;
    const paths = type ? fetchPaths(context.unit.mapping, type, fetch) : [];
    for (const path of paths) checkPath(type as EntityType, path);

    const hasRepeats = fetchesCollection(fetches);
    const select = this.#locked(translated);
    const page = this.#page(select);
    const isPaged = page.limit !== undefined || page.offset !== undefined;
    const unpaged = { ...select, limit: undefined, offset: undefined };
    let rows: readonly ResultRow[];
    if (maxResults === 0) rows = [];
    else if (isPaged && hasRepeats && rootKey) rows = await this.#rowsOfPage(query, translated, unpaged);
    else rows = await context.connection.query(hasRepeats ? unpaged : { ...select, ...page });

    const read = await readRows(this.#bindings, translated, rows);
    let { results } = read;
    if (isLocking(lockOptions)) results = await this.#lock(read, select);
    const entries =
      [...read.selected].find(([{ entity }]) => type && isA(context.unit.mapping.type(entity.name), type))?.[1] ?? [];
    for (const path of paths) await loadPath(context, entries, path);
    // Hibernate 6 and later never repeat an entity that is all that a query selects.
    const { provider } = context.unit.mapping.model.settings;
    const isDistinct = query.kind === 'select' && query.distinct === true;
    if (rootKey && (provider === 'hibernate' || isDistinct || (hasRepeats && isPaged))) return [...new Set(results)];
    if (!hasRepeats) return results;
    if (isDistinct) results = withoutRepeats(results);
    return firstResult === undefined && !isPaged ? results : results.slice(page.offset).slice(0, page.limit);
  }

  async count(): Promise<number> {
    const query = this.#query();
    const { fetches, rootKey } = await this.#translate((t) => selection(t, query, []));
    const select = await this.#translate((t) =>
      counting(t, query, rootKey !== undefined && fetchesCollection(fetches)),
    );
    const [row] = await this.#transaction.context.connection.query(select);
    return Number(row?.c0);
  }

  async update(): Promise<number> {
    const { statement } = this.#prepared;
    if (statement.kind !== 'update' && statement.kind !== 'delete')
      throw new IllegalStateError('executeUpdate runs an update or a delete. For a select, use getResultList.');
    const { firstResult, maxResults, lockOptions = {} } = this.#settings;
    if (firstResult || maxResults !== undefined || isLocking(lockOptions))
      throw new IllegalStateError(
        'An update or a delete changes all that it finds. It takes no limit and no lock mode.',
      );
    if (this.#transaction.options.readOnly) throw readOnlyViolation('executeUpdate writes');
    const changes = await this.#translate((t) => mutation(t, statement));
    this.#transaction.hasWritten = true;
    this.#transaction.forgetQueried();
    try {
      return await applyChanges(this.#bindings, changes);
    } catch (error) {
      // Some of its statements may have run.
      this.#transaction.fail(error);
      throw error;
    }
  }

  #query(): Query {
    const { statement } = this.#prepared;
    if (statement.kind === 'select' || statement.kind === 'set') return statement;
    throw new IllegalStateError(
      `An ${statement.kind} has no results. Use executeUpdate.`.replace('An delete', 'A delete'),
    );
  }

  async #translate<Result>(work: (t: Translator) => Result): Promise<Result> {
    const { text, model, parameters } = this.#prepared;
    const translate = (): Result => locating(text, () => work(new Translator(model, this.#bindings, parameters)));
    const result = translate();
    return (await this.#bindings.rules.readOrmFilters()) ? translate() : result;
  }

  /** The settings take the place of the query's own limit. */
  #page({ limit, offset }: Select): Pick<Select, 'limit' | 'offset'> {
    const { firstResult, maxResults } = this.#settings;
    return { limit: maxResults ?? limit, offset: firstResult || offset };
  }

  /** A limit on rows would cut a fetched collection short, so the database first finds the page's entities. */
  async #rowsOfPage(query: Query, { rootKey = [] }: Selection, select: Select): Promise<ResultRow[]> {
    const bindings = this.#bindings;
    const { connection } = bindings.context;
    const keys = await this.#translate((t) => rootKeys(t, query, this.#settings.orders, bindings));
    const readers = keys.key.map((cell) => cellReader(bindings, cell));
    const idOf = (row: ResultRow, from = readers): unknown[] => from.map((read) => read(row));
    const ids = (await connection.query({ ...keys.select, ...this.#page(keys.select) })).map((row) => idOf(row));
    const origins = rootKey.map(({ origin }) => origin as Origin);
    const columns = origins.map((origin) => bindings.columnOf(origin));
    const selected = rootKey.map(({ sql }, at) => bindings.value(origins[at] as Origin, sql, undefined));
    const own = origins.map((origin, at) =>
      cellReader(bindings, { kind: 'value', at: select.columns.length + at, origin }),
    );
    const byId = new Map(ids.map((id): [string, ResultRow[]] => [tupleFingerprint(columns, id), []]));
    for (const piece of chunks(ids, Math.ceil(keysPerStatement(columns) / 4))) {
      const rows = piece.map((id) => origins.map((origin, at) => bindings.bind(origin, id[at], 'compared')));
      const where = allOf(select.where, { kind: 'in', operands: rootKey.map(({ sql }) => sql), rows });
      for (const row of await connection.query({ ...select, columns: [...select.columns, ...selected], where }))
        byId.get(tupleFingerprint(columns, idOf(row, own)))?.push(row);
    }
    return joined([...byId.values()]);
  }

  /** Where the database allows it, the query itself takes the lock, so that its condition still holds afterwards. */
  #locked({ select, shapes, isSummary }: Selection): Select {
    const lock = rowLockOf(this.#transaction.context, this.#settings.lockOptions ?? {});
    if (lock === undefined || isSummary || select.distinct) return select;
    const first =
      select.from && 'first' in select.from && 'alias' in select.from.first ? select.from.first.alias : undefined;
    const isInner = (alias: string): boolean =>
      alias === first ||
      (select.joins ?? []).some(
        ({ kind, source }) =>
          kind !== 'left' && 'first' in source && 'alias' in source.first && source.first.alias === alias,
      );
    const of = mapDefined(shapes, (shape) => (shape.kind === 'entity' ? shape.alias : undefined)).filter(isInner);
    const isOfEntities = shapes.some(({ kind }) => kind === 'entity');
    return of.length > 0 || (!isOfEntities && first)
      ? { ...select, lock: { ...lock, of: isOfEntities ? of : [first as string] } }
      : select;
  }

  async #lock({ results, selected, fresh }: Rows, { lock }: Select): Promise<unknown[]> {
    const { context } = this.#transaction;
    const skipped = new Set<unknown>();
    for (const [{ alias = '', tables = [] }, entries] of selected) {
      const isHeld = tables.length === 1 && typeof lock === 'object' && lock.of?.includes(alias) === true;
      const kept = new Set(
        await lockEntries(context, entries, this.#settings.lockOptions ?? {}, (entry) => isHeld && fresh.has(entry)),
      );
      for (const entry of entries) if (!kept.has(entry)) for (const part of entry.parts) skipped.add(part);
    }
    return results.filter((result) => ![result].flat().some((item) => skipped.has(item)));
  }
}

/** Rows of several items, which are the same if their entities are and their values are equal. */
function withoutRepeats(results: readonly unknown[]): unknown[] {
  const numbers = new Map<unknown, number>();
  const keyOf = (item: unknown): number | undefined => {
    const value = item instanceof Date ? item.getTime() : item;
    return numbers.get(value) ?? numbers.set(value, numbers.size).get(value);
  };
  return [...new Map(results.map((result) => [[result].flat().map(keyOf).join(), result])).values()];
}

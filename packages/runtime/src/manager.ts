import { BaseQuery, type RunQuery } from './base-query.ts';
import type { EntityId, EntityManager, LoadOptions, OrmTypes, QueryPage } from './entity-manager.ts';
import { IllegalArgumentError, TransactionRequiredError } from './errors.ts';
import { addCallbacks } from './events/callbacks.ts';
import { Listeners } from './events/listeners.ts';
import { OrmHooks } from './events/orm-hooks.ts';
import { Optimizers } from './ids/optimizers.ts';
import { loadJpql } from './jpql/load.ts';
import { serialize, type SerializeOptions } from './json/serialize.ts';
import { fetchPaths } from './load/fetch-plan.ts';
import { lock } from './locks/lock.ts';
import { isLocking, type LockOptions } from './locks/options.ts';
import { Mapping } from './mapping/mapping.ts';
import type { EntityType } from './mapping/types.ts';
import { SqlQuery } from './native/native-query.ts';
import { create } from './operations/create.ts';
import { detach } from './operations/detach.ts';
import { find, getReference, idFrom } from './operations/find.ts';
import { asMap, load, propertyNamed } from './operations/load.ts';
import { merge } from './operations/merge.ts';
import { namedQuery } from './operations/named-query.ts';
import { persist } from './operations/persist.ts';
import { managedFor, pageOf, singleOf } from './operations/query.ts';
import { refresh } from './operations/refresh.ts';
import { remove } from './operations/remove.ts';
import type { RuntimeOptions } from './options.ts';
import type { OrmAdapter, QueriedRows } from './port.ts';
import type { LockMode, NativeQuery, Query } from './query.ts';
import { Access } from './state/access.ts';
import type { Instance } from './state/instance.ts';
import type { PersistenceContext, PersistenceUnit } from './state/persistence-context.ts';
import { createTags } from './state/tags.ts';
import { Warnings } from './state/warnings.ts';
import { begin } from './transaction/begin.ts';
import { poolOf } from './transaction/handle.ts';
import type { TransactionOptions } from './transaction/options.ts';
import { propagate } from './transaction/propagation.ts';
import { type Participation, scopeOf } from './transaction/scope.ts';
import type { Transaction } from './transaction/transaction.ts';
import { prepareValidation } from './validation/validator.ts';

type OrmQuery = (orm: unknown) => PromiseLike<object | null>;

export function unitFor(adapter: OrmAdapter, options: RuntimeOptions): PersistenceUnit {
  const { poolSize = 1 } = options;
  if (!Number.isInteger(poolSize) || poolSize < 1)
    throw new IllegalArgumentError(`poolSize is ${String(poolSize)}, but must be a whole number from 1.`);
  const mapping = new Mapping(adapter);
  if (options.validation !== false) prepareValidation(mapping);
  const shared = { adapter, mapping, options, listeners: new Listeners(), warnings: new Warnings(options) };
  const unit: PersistenceUnit = {
    ...shared,
    access: new Access(mapping, adapter),
    ids: new Optimizers(),
    pool: poolOf(adapter, options.poolSize),
    ormHooks: new OrmHooks(shared),
    everManaged: createTags(),
  };
  addCallbacks(unit);
  unit.ormHooks.update();
  return unit;
}

/** Throws a `PersistenceError` if the ORM's metadata and the facts beside it make no valid model. */
export function manageEntities<Types extends OrmTypes>(
  adapter: OrmAdapter<Types['orm']>,
  options: RuntimeOptions = {},
): EntityManager<Types> {
  // The types are the ORM's, and cannot be checked against objects that the runtime knows only by their fields.
  return new Manager(unitFor(adapter, options)) as unknown as EntityManager<Types>;
}

export class Manager {
  readonly #unit: PersistenceUnit;
  /** The manager that `work` is given stays with its transaction, even where the asynchronous context gets lost. */
  readonly #bound: Participation | undefined;
  readonly #root: Manager;
  #handle: unknown;

  constructor(unit: PersistenceUnit, root?: Manager, bound?: Participation) {
    this.#unit = unit;
    this.#root = root ?? this;
    this.#bound = bound;
  }

  // These three are for repositories, and are static so that users' managers do not have them.

  static unitOf(em: unknown): PersistenceUnit {
    if (typeof em === 'object' && em !== null && #unit in em) return em.#unit;
    throw new IllegalArgumentError("A repository needs the result of createEntityManager, not the ORM's own manager.");
  }

  static isInTransaction(em: object): boolean {
    return (em as Manager).#running() !== undefined;
  }

  static read<Result>(em: object, work: (context: PersistenceContext) => Promise<Result> | Result): Promise<Result> {
    return (em as Manager).#reading(({ transaction, level }) =>
      transaction.perform(level, async (context) => work(context)),
    );
  }

  get orm(): unknown {
    const within = this.#within();
    if (within && within.transaction !== scopeOf(this.#unit)?.within?.transaction)
      return within.transaction.session.handle();
    const root = this.#root;
    return (root.#handle ??= this.#unit.adapter.stableHandle(() => {
      const { transaction } = root.#within() ?? {};
      // The session of a transaction that rolled back refuses statements, which would otherwise be committed alone.
      return transaction?.root.state === 'committed' ? undefined : transaction?.session;
    }));
  }

  transaction<Result>(
    work: (manager: Manager) => Promise<Result> | Result,
    options: TransactionOptions = {},
  ): Promise<Result> {
    return propagate(this.#unit, this.#within(), options, (within) =>
      work(within ? new Manager(this.#unit, this.#root, within) : this.#root),
    );
  }

  create(token: unknown, data: object = {}): object {
    const type = this.#typeOf(token);
    return this.#objectOf(create(this.#unit, type, data), type);
  }

  find(token: unknown, id: EntityId, options: LoadOptions & LockOptions = {}): Promise<object | null> {
    const work = async (context: PersistenceContext): Promise<object | null> => {
      const type = this.#typeOf(token);
      const entry = await find(context, type, idFrom(context, type, id), options);
      return entry ? this.#objectOf(entry, type) : null;
    };
    if (isLocking(options)) return this.#perform('find with a lock', work);
    return this.#reading(({ transaction, level }) => transaction.perform(level, work));
  }

  getReference(token: unknown, id: EntityId): Promise<object> {
    return this.#reading(({ transaction, level }) =>
      transaction.perform(level, async (context) => {
        const type = this.#typeOf(token);
        return this.#objectOf(await getReference(context, type, idFrom(context, type, id)), type);
      }),
    );
  }

  query(token: unknown, run: OrmQuery, options: LoadOptions = {}): Promise<object[]> {
    return this.#reading((within) => this.#query(within, token, run, options));
  }

  querySingle(token: unknown, run: OrmQuery, options: LoadOptions = {}): Promise<object | null> {
    return this.#reading(async (within) => singleOf(await this.#query(within, token, run, options)));
  }

  queryPage(token: unknown, run: OrmQuery, options: LoadOptions = {}): Promise<QueryPage<object>> {
    return this.#reading(async (within) => {
      let total = 0;
      const rowsOf: OrmQuery = async (orm) => {
        const page = pageOf(await run(orm));
        total = page.total;
        return page.content;
      };
      return { content: await this.#query(within, token, rowsOf, options), total };
    });
  }

  createQuery(jpql: string, token?: unknown): Query {
    return new BaseQuery(this.#runQuery, async (transaction, settings) => {
      const { JpqlExecution } = await loadJpql();
      return new JpqlExecution(transaction, jpql, token === undefined ? undefined : this.#typeOf(token), settings);
    });
  }

  createNativeQuery(sql: string, token?: unknown): NativeQuery {
    return new SqlQuery(this.#runQuery, sql, () => (token === undefined ? undefined : this.#typeOf(token)));
  }

  createNamedQuery(name: string): Query {
    const { query, native, resultEntity, lockMode = 'none' } = namedQuery(this.#unit.mapping.model, name);
    return (native ? this.createNativeQuery(query, resultEntity) : this.createQuery(query)).setLockMode(lockMode);
  }

  load(given: object, what: string | LoadOptions): Promise<unknown> {
    return this.#perform('load', async (context) => {
      const instances = (Array.isArray(given) ? (given as object[]) : [given]).map((object) =>
        context.instanceOf(object),
      );
      await load(context, instances, typeof what === 'string' ? { fetch: [what] } : what);
      return typeof what === 'string' ? (given as Readonly<Record<string, unknown>>)[what] : given;
    });
  }

  loadMap(entity: object, attribute: string): Promise<Map<unknown, unknown>> {
    return this.#perform('loadMap', async (context) => {
      const instance = context.instanceOf(entity);
      await load(context, [instance], { fetch: [attribute] });
      return asMap(context, instance, propertyNamed(instance, attribute));
    });
  }

  isLoaded(entity: object, attribute: string): boolean {
    const { access } = this.#unit;
    const instance = access.instanceOf(entity);
    return access.get(instance, propertyNamed(instance, attribute).location) !== undefined;
  }

  serialize(value: unknown, options: SerializeOptions = {}): unknown {
    return serialize(this.#unit, value, options);
  }

  persist(entity: object): Promise<void> {
    return this.#perform('persist', (context) => persist(context, [context.instanceOf(entity)]));
  }

  merge(entity: object): Promise<object> {
    return this.#perform('merge', async (context) => {
      const source = context.instanceOf(entity);
      return (await merge(context, source)).parts[source.parts.indexOf(entity)] as object;
    });
  }

  remove(entity: object): Promise<void> {
    return this.#perform('remove', async (context) => {
      await remove(context, [context.instanceOf(entity)]);
    });
  }

  refresh(entity: object, options?: LockOptions): Promise<void> {
    return this.#perform('refresh', (context) => refresh(context, context.instanceOf(entity), options));
  }

  lock(entity: object, mode: LockMode, { onLocked }: LockOptions = {}): Promise<void> {
    // A mode that was left out must not pass for `none`.
    const options = { lock: String(mode) as LockMode, onLocked };
    return this.#perform('lock', (context) => lock(context, context.instanceOf(entity), options));
  }

  detach(entity: object): void {
    this.#letGo((context) => detach(context, context.instanceOf(entity)));
  }

  contains(entity: object): boolean {
    const context = this.#running()?.transaction.context;
    return context?.entryOf(context.instanceOf(entity))?.isRemoved === false;
  }

  flush(): Promise<void> {
    return this.#perform('flush', async (_, transaction) => {
      await transaction.flush();
    });
  }

  clear(): void {
    this.#letGo((context) => context.clear());
  }

  async #query(
    { transaction, level }: Participation,
    token: unknown,
    run: OrmQuery,
    options: LoadOptions,
  ): Promise<object[]> {
    const type = this.#typeOf(token);
    const fetch = fetchPaths(this.#unit.mapping, type, options);
    await transaction.perform(level, () => transaction.flush());
    const queried: QueriedRows[] = [];
    transaction.queries.add(queried);
    try {
      const result = await run(transaction.session.queryHandle());
      const objects = Array.isArray(result) ? (result as object[]) : result ? [result] : [];
      const entries = await transaction.perform(level, (context) => managedFor(context, type, objects, fetch, queried));
      return entries.map((entry) => this.#objectOf(entry, type));
    } finally {
      transaction.queries.delete(queried);
    }
  }

  /** The transaction that the running code was started in, which may have ended. */
  #within(): Participation | undefined {
    const ambient = scopeOf(this.#unit)?.within;
    return this.#bound === undefined || this.#bound.transaction === ambient?.transaction ? ambient : this.#bound;
  }

  #running(): Participation | undefined {
    const within = this.#within();
    return within?.transaction.isOpen ? within : undefined;
  }

  #perform<Result>(
    name: string,
    operation: (context: PersistenceContext, transaction: Transaction) => Promise<Result>,
  ): Promise<Result> {
    const within = this.#running();
    if (within === undefined) {
      const refusal = Promise.reject(
        new TransactionRequiredError(`${name} needs a transaction. Call it inside transaction().`),
      );
      // The transaction has already rejected, so an operation that it left running must not end the process as an
      // unhandled rejection.
      if (this.#within()?.transaction.root.state === 'rolled back') refusal.catch(() => undefined);
      return refusal;
    }
    const { transaction, level } = within;
    return level.current.track(transaction.perform(level, (context) => operation(context, transaction)));
  }

  /**
   * Runs `work` at once, unless that would overtake an operation that was not awaited: `flush(); clear()` must lose
   * nothing.
   */
  #letGo(work: (context: PersistenceContext) => void): void {
    const within = this.#running();
    if (within?.level.current.hasUnawaited) void this.#perform('detach', async (context) => work(context));
    else if (within) work(within.transaction.context);
  }

  readonly #runQuery: RunQuery = (work, name) => {
    const flushed = async (transaction: Transaction): ReturnType<typeof work> => {
      await transaction.flush();
      return work(transaction);
    };
    if (name !== undefined) return this.#perform(name, (_, transaction) => flushed(transaction));
    return this.#reading(({ transaction, level }) => transaction.perform(level, () => flushed(transaction)));
  };

  #reading<Result>(read: (within: Participation) => Promise<Result>): Promise<Result> {
    const within = this.#running();
    return within ? within.level.current.track(read(within)) : begin(this.#unit, { onlyReads: true }, read);
  }

  #typeOf(token: unknown): EntityType {
    const name = typeof token === 'string' ? token : this.#unit.adapter.nameOf(token);
    const type = name === undefined ? undefined : this.#unit.mapping.findType(name);
    if (type === undefined)
      throw new IllegalArgumentError(`${name ?? 'The first argument'} is not one of the entities.`);
    return type;
  }

  #objectOf(instance: Instance, type: EntityType): object {
    return this.#unit.access.partFor(instance, type.parts.at(-1)?.name);
  }
}

import * as errors from '../errors.ts';
import { Manager } from '../manager.ts';
import { idColumnsOf, sourcesOf } from '../mapping/joins.ts';
import type { EntityType } from '../mapping/types.ts';
import type { NeutralValue, OrmAdapter, ResultRow } from '../port.ts';
import type { Query } from '../query.ts';
import { translated } from '../sql/database-errors.ts';
import type { PersistenceUnit } from '../state/persistence-context.ts';
import { scopeOf } from '../transaction/scope.ts';
import { NeutralObjects } from './neutral-objects.ts';
import { NeutralQueries, type NeutralStatement } from './neutral-queries.ts';
import { type Call, callRepository, type RepositoryClasses } from './repository-calls.ts';

const ERROR_KINDS = [
  [errors.EntityExistsError, 'duplicate'],
  [errors.ConstraintViolationError, 'constraint'],
  [errors.OptimisticLockError, 'optimisticLock'],
  [errors.IllegalStateError, 'illegalState'],
  [errors.IllegalArgumentError, 'illegalArgument'],
  [errors.EntityNotFoundError, 'notFound'],
  [errors.NoResultError, 'noResult'],
  [errors.NonUniqueResultError, 'nonUniqueResult'],
] as const;

/** The conformance kit's name for an error of the manager, or of the ORM. */
export function kindOfError(adapter: OrmAdapter, error: unknown): ReturnType<ManagedBackend['classify']> {
  const own = translated(adapter, error);
  return ERROR_KINDS.find(([type]) => own instanceof type)?.[1] ?? 'other';
}

export interface BackendHooks<Orm> {
  /** What users would pass to `find` and `query` for the class of that name. */
  token(className: string): unknown;
  /** Every row of that class, through the ORM's own query API. */
  findAll(orm: Orm, className: string): PromiseLike<readonly object[]>;
  close(): Promise<void>;
  readonly repositories?: RepositoryClasses;
}

export interface ManagedContext {
  find(entity: string, id: unknown, fetch: readonly string[]): Promise<object | null>;
  query(entity: string): Promise<object[]>;
  /** Typed as `never` so that it fits the kit's own types of values. */
  jpql(statement: NeutralStatement): Promise<never>;
  call(call: Call): Promise<never>;
  load(instance: object, attribute: string): Promise<void>;
  persist(instance: object): Promise<void>;
  merge(instance: object): Promise<object>;
  remove(instance: object): Promise<void>;
  refresh(instance: object): Promise<void>;
  detach(instance: object): void;
  contains(instance: object): boolean;
  flush(): Promise<void>;
  clear(): void;
  /** For trying a project's own queries. */
  createNamedQuery(name: string): Query;
  /** Sends SQL on the transaction's connection, to see what the database holds before a commit. */
  sql(text: string): Promise<readonly ResultRow[]>;
}

/** The conformance kit's `Backend`, which this package may not import. */
export interface ManagedBackend<Context = ManagedContext> extends Pick<NeutralObjects, 'create' | 'entityOf' | 'set'> {
  /** Typed as `never` so that it fits the kit's own types of values. */
  get(instance: object, attribute: string): never;
  transaction(work: (context: Context) => Promise<void>): Promise<void>;
  classify(error: unknown): (typeof ERROR_KINDS)[number][1] | 'other';
  close(): Promise<void>;
}

/** Drives the very entity manager that users get, through its public operations. */
export function backendFor<Orm>(unit: PersistenceUnit, hooks: BackendHooks<Orm>): ManagedBackend {
  const objects = new NeutralObjects(unit);
  const queries = new NeutralQueries(unit, objects);
  const manager = new Manager(unit);
  const contextOf = (em: Manager): ManagedContext => ({
    async find(entity, id, fetch) {
      const type = unit.mapping.type(entity);
      const found = await em.find(tokenOf(type), ormId(unit, type, id), { fetch });
      return found && objects.handleOf(found);
    },
    async query(entity) {
      const found = new Set<object>();
      for (const source of sourcesOf(unit.mapping.type(entity))) {
        const className = source.parts.at(-1)?.name ?? entity;
        for (const object of await em.query(tokenOf(source), (orm) => hooks.findAll(orm as Orm, className)))
          found.add(objects.handleOf(object));
      }
      return [...found];
    },
    jpql: (statement) => queries.run(em, statement) as Promise<never>,
    call: (call) => callRepository({ unit, objects, em, classes: hooks.repositories ?? {} }, call) as Promise<never>,
    async load(instance, attribute) {
      await em.load(instance, { fetch: [attribute] });
    },
    persist: (instance) => em.persist(instance),
    merge: (instance) => em.merge(instance),
    remove: (instance) => em.remove(instance),
    refresh: (instance) => em.refresh(instance),
    detach: (instance) => em.detach(instance),
    contains: (instance) => em.contains(instance),
    flush: () => em.flush(),
    clear: () => em.clear(),
    createNamedQuery: (name) => em.createNamedQuery(name),
    async sql(text) {
      const session = scopeOf(unit)?.within?.transaction.session;
      if (!session) throw new errors.TransactionRequiredError('The transaction has ended.');
      return session.query({ sql: unit.adapter.parameters.escapeText?.(text) ?? text, parameters: [] });
    },
  });
  const tokenOf = (type: EntityType): unknown => {
    const className = type.parts.at(-1)?.name;
    return className !== undefined && unit.mapping.findType(className) === type ? hooks.token(className) : type.name;
  };
  return {
    create: objects.create,
    entityOf: objects.entityOf,
    get: objects.get as ManagedBackend['get'],
    set: objects.set,
    transaction: (work) => manager.transaction((em) => work(contextOf(em)), { propagation: 'requires-new' }),
    classify: (error) => kindOfError(unit.adapter, error),
    close: () => hooks.close(),
  };
}

function ormId({ adapter: { values } }: PersistenceUnit, type: EntityType, id: unknown): never {
  const [only] = idColumnsOf(type);
  if (typeof id !== 'object' || id === null)
    return (only && id !== null ? values.toOrm(only, id as NeutralValue) : id) as never;
  const basics = sourcesOf(type)[0]?.basics ?? [];
  const parts = Object.entries(id).map(([path, value]: [string, NeutralValue]) => {
    const column = basics.find((basic) => basic.id && `.${basic.path}`.endsWith(`.${path}`))?.column;
    return [path, column ? values.toOrm(column, value) : value];
  });
  return Object.fromEntries(parts) as never;
}

import { inspect } from 'node:util';
import { IllegalStateError } from '@jpa-bridge/runtime';
import type { HandleHost } from '@jpa-bridge/runtime/internal';
import { type EntityManager, type MikroORM, type Transaction, wrap } from '@mikro-orm/core';
import { allMetadata } from '../read/metadata.ts';
import { hostedClient } from './hosted-client.ts';
import { sessionContextOf } from './transaction.ts';

const INSPECT_ALL = { depth: null, maxArrayLength: null, maxStringLength: null };

interface Kept {
  readonly fork: EntityManager;
  /** The request context's filter parameters as they were last copied. */
  readonly parameters: Map<string, unknown>;
}

/** The application's forks on one transaction. Each has the filters, schema and session context of its request context. */
export class Forks {
  readonly #orm: MikroORM;
  readonly #transaction: Transaction;
  readonly #host: HandleHost | undefined;
  readonly #sessionContext: string | undefined;
  /** By the id of the request context's manager. */
  readonly #kept = new Map<number, Kept>();
  #client: Transaction;
  #schema: { readonly name: string | undefined } | undefined;

  constructor(orm: MikroORM, transaction: Transaction, host: HandleHost | undefined) {
    this.#orm = orm;
    this.#transaction = transaction;
    this.#host = host;
    this.#sessionContext = JSON.stringify(sessionContextOf(orm.em));
  }

  /** The fork behind `em.orm`. It lasts as long as the transaction, which flushes it. */
  kept(): EntityManager {
    const { em } = this.#orm;
    const kept = this.#kept.get(em.id) ?? { fork: this.#fork(em), parameters: new Map() };
    this.#kept.set(em.id, kept);
    // Where the global manager may not be used, it has no parameters, and refuses to be asked for them.
    if (em.getContext(false).global && !em.config.get('allowGlobalContext')) return kept.fork;
    for (const name of filterNames(this.#orm)) {
      const parameters = em.getFilterParams(name);
      if (parameters !== kept.parameters.get(name)) kept.fork.setFilterParams(name, parameters);
      kept.parameters.set(name, parameters);
    }
    return kept.fork;
  }

  fresh(): EntityManager {
    return this.#fork(this.current());
  }

  /** The manager whose filters and their parameters count just now. */
  current(): EntityManager {
    return this.#kept.has(this.#orm.em.id) ? this.kept() : this.#orm.em.getContext(false);
  }

  async flush(): Promise<void> {
    for (const { fork } of this.#kept.values()) await fork.flush();
  }

  /** After a rollback to here, the result reads again the entities that have changed or come since. They all stay managed. */
  save(): () => Promise<void> {
    const stateOf = (fork: EntityManager, entity: object): string =>
      inspect(fork.getComparator().prepareEntity(entity), INSPECT_ALL);
    const loaded = (fork: EntityManager): object[] =>
      [...fork.getUnitOfWork().getIdentityMap()].filter((each) => wrap(each).isInitialized());
    const states = new Map(
      [...this.#kept.values()].flatMap(({ fork }) =>
        loaded(fork).map((entity) => [entity, stateOf(fork, entity)] as const),
      ),
    );
    return async () => {
      for (const { fork } of this.#kept.values()) {
        fork.getUnitOfWork().getPersistStack().clear();
        fork.getUnitOfWork().getRemoveStack().clear();
        for (const entity of loaded(fork))
          if (states.get(entity) !== stateOf(fork, entity)) await fork.refresh(entity, { filters: false });
      }
    };
  }

  /** The first one used. The commit may run outside the request context, and must not write to another schema. */
  schema(): string | undefined {
    const name = this.#orm.em.schema;
    this.#schema ??= { name };
    if (name !== undefined && name !== this.#schema.name)
      throw new IllegalStateError(
        `The schema became ${name} in the middle of a transaction. Set it before transaction().`,
      );
    return this.#schema.name;
  }

  /** The database is told the session context when the transaction begins, and would show another tenant's rows. */
  checkSessionContext(): void {
    if (JSON.stringify(sessionContextOf(this.#orm.em)) !== this.#sessionContext)
      throw new IllegalStateError(
        'The session context changed in the middle of a transaction. Set it before transaction().',
      );
  }

  #fork(source: EntityManager): EntityManager {
    const host = this.#host;
    if (host === undefined) throw new Error('This transaction has no handle');
    this.checkSessionContext();
    const fork = source.fork({ schema: this.schema() });
    const poolClient = (source.getConnection('write') as unknown as { getClient(): object }).getClient();
    fork.setTransactionContext((this.#client ??= hostedClient(poolClient, this.#transaction, host)));
    fork.transactional = (work) => host.nested(() => work(fork));
    return seeingChanges(fork, host);
  }
}

const names = new WeakMap<MikroORM, readonly string[]>();

function filterNames(orm: MikroORM): readonly string[] {
  const known = names.get(orm) ?? [
    ...new Set(
      [orm.config.get('filters'), ...allMetadata(orm).map(({ filters }) => filters)].flatMap((each) =>
        Object.keys(each ?? {}),
      ),
    ),
  ];
  names.set(orm, known);
  return known;
}

/** MikroORM answers from its identity map, which knows nothing of what the entity manager has written since. */
function seeingChanges(fork: EntityManager, host: HandleHost): EntityManager {
  for (const method of ['find', 'findOne'] as const) {
    const find = fork[method].bind(fork) as (entity: unknown, where: unknown, options?: object) => Promise<never>;
    fork[method] = async (entity: unknown, where: unknown, options?: object) => {
      const mayBeStale = fork.getUnitOfWork().getIdentityMap().keys().length > 0 && (await host.flush());
      // Refreshing would overwrite the changes that the fork has not flushed.
      return find(entity, where, mayBeStale ? { refresh: true, flushMode: 'always', ...options } : options);
    };
  }
  return fork;
}

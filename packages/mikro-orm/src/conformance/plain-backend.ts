import { LayoutIndex, type Model, ModelIndex } from '@jpa-bridge/core/internal';
import type { ObjectAccess } from '@jpa-bridge/runtime/internal';
import {
  kindOfError,
  type ManagedBackend,
  type ManagedContext,
  neutralObjects,
  UnsupportedOperation,
  withShortLockWaits,
} from '@jpa-bridge/runtime/testing';
import {
  type Collection,
  type MikroORM,
  NotFoundError,
  OptimisticLockError,
  Utils,
  ValidationError,
  wrap,
} from '@mikro-orm/core';
import { mikroOrmAdapter } from '../runtime/adapter.ts';
import { Classes } from '../runtime/classes.ts';
import { isToMany, unwrapped } from '../runtime/objects.ts';
import { PlainContext } from './plain-context.ts';

export interface PlainBackend extends Omit<
  ManagedBackend<Omit<ManagedContext, 'sql' | 'jpql' | 'call' | 'createNamedQuery'>>,
  'classify'
> {
  classify(error: unknown): ReturnType<ManagedBackend['classify']> | 'unsupported';
}

type Properties = Record<string, unknown>;

export function plainBackend(orm: MikroORM, model: Model): PlainBackend {
  const adapter = mikroOrmAdapter(orm);
  const classes = new Classes(orm);
  const objects = neutralObjects({ ...adapter, objects: userAccess(orm, classes) });
  const shared = { objects, classes, layout: new LayoutIndex(adapter.layout), model: new ModelIndex(model) };
  return {
    create: objects.create,
    entityOf: objects.entityOf,
    get: objects.get as PlainBackend['get'],
    set: objects.set,
    async transaction(work) {
      const em = orm.em.fork();
      await em.begin();
      try {
        const transaction: unknown = em.getTransactionContext();
        const execute = (sql: string): Promise<unknown> => em.getConnection().execute(sql, [], 'run', transaction);
        await withShortLockWaits(model.settings.dialect, execute, async () => {
          await work(new PlainContext(em, shared));
          await em.flush();
        });
        // `em.commit()` would flush a second time, which writes more than one flush does.
        await em.getConnection().commit(transaction);
      } catch (error) {
        if (em.isInTransaction()) await em.rollback();
        throw error;
      }
    },
    classify(error) {
      if (error instanceof UnsupportedOperation) return 'unsupported';
      if (error instanceof OptimisticLockError) return 'optimisticLock';
      if (error instanceof NotFoundError) return 'notFound';
      if (error instanceof ValidationError && /is required/.test(error.message)) return 'constraint';
      return kindOfError(adapter, error);
    },
    close: () => orm.close(),
  };
}

/** Makes and edits objects as application code does, with whatever MikroORM then does by itself. */
function userAccess(orm: MikroORM, classes: Classes): ObjectAccess {
  return {
    nullEmbeddables: true,
    create(layoutClass) {
      const meta = classes.meta(layoutClass);
      if (meta.embeddable) return Object.create(meta.prototype) as object;
      return orm.em.fork().create(meta.class, {}, { persist: false, partial: true }) as object;
    },
    classOf: (object) => classes.ofObject(object)?.className,
    get(object, { name }) {
      const value = unwrapped((object as Properties)[name]);
      return Utils.isEntity<object>(value) && !wrap(value).isInitialized() ? undefined : value;
    },
    set(object, field, value) {
      if (isToMany(field)) ((object as Properties)[field.name] as Collection<object>).set(value as object[]);
      else (object as Properties)[field.name] = value;
    },
    unload: (object, { name }) => void Reflect.deleteProperty(object, name),
  };
}

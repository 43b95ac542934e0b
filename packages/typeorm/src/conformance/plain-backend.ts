import { LayoutIndex, type Model, ModelIndex } from '@jpa-bridge/core/internal';
import {
  kindOfError,
  type ManagedBackend,
  type ManagedContext,
  neutralObjects,
  UnsupportedOperation,
  withShortLockWaits,
} from '@jpa-bridge/runtime/testing';
import { type DataSource, OptimisticLockVersionMismatchError } from 'typeorm';
import { typeOrmAdapter } from '../runtime/adapter.ts';
import { PlainContext } from './plain-context.ts';

export interface PlainBackend extends Omit<
  ManagedBackend<Omit<ManagedContext, 'sql' | 'jpql' | 'call' | 'createNamedQuery'>>,
  'classify'
> {
  classify(error: unknown): ReturnType<ManagedBackend['classify']> | 'unsupported';
}

export function plainBackend(dataSource: DataSource, model: Model): PlainBackend {
  const adapter = typeOrmAdapter(dataSource);
  const objects = neutralObjects(adapter);
  const changed = new Set<object>();
  const shared = { objects, changed, layout: new LayoutIndex(adapter.layout), model: new ModelIndex(model) };
  return {
    create: objects.create,
    entityOf: objects.entityOf,
    get: objects.get as PlainBackend['get'],
    set(instance, attribute, value) {
      changed.add(instance);
      objects.set(instance, attribute, value);
    },
    transaction: (work) =>
      dataSource.transaction((manager) =>
        withShortLockWaits(
          model.settings.dialect,
          (sql) => manager.query(sql),
          async () => {
            const context = new PlainContext(manager, shared);
            await work(context);
            await context.flush();
          },
        ),
      ),
    classify(error) {
      if (error instanceof UnsupportedOperation) return 'unsupported';
      return error instanceof OptimisticLockVersionMismatchError ? 'optimisticLock' : kindOfError(adapter, error);
    },
    close: () => dataSource.destroy(),
  };
}

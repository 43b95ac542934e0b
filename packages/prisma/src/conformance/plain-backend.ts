import { LayoutIndex, type Model, ModelIndex } from '@jpa-bridge/core/internal';
import {
  kindOfError,
  type ManagedBackend,
  type ManagedContext,
  neutralObjects,
  UnsupportedOperation,
} from '@jpa-bridge/runtime/testing';
import { prismaAdapter } from '../runtime/adapter.ts';
import type { Client } from '../runtime/client.ts';
import { Fields } from '../runtime/fields.ts';
import type { ModelData } from '../runtime/model.ts';
import { PlainContext } from './plain-context.ts';
import type { Shared } from './plain-rows.ts';

export interface PlainBackend extends Omit<
  ManagedBackend<Omit<ManagedContext, 'sql' | 'jpql' | 'call' | 'createNamedQuery'>>,
  'classify'
> {
  classify(error: unknown): ReturnType<ManagedBackend['classify']> | 'unsupported';
}

export function plainBackend(client: Client, data: ModelData, model: Model): PlainBackend {
  const adapter = prismaAdapter(client, data, {}, {});
  const classes: Shared['classes'] = new WeakMap();
  const layout = new LayoutIndex(data.layout);
  const objects = neutralObjects({
    ...adapter,
    objects: {
      ...adapter.objects,
      create({ name }) {
        const object = {};
        classes.set(object, layout.tableClass(name));
        return object;
      },
      classOf: (object) => classes.get(object)?.name,
    },
  });
  const shared = {
    objects,
    classes,
    layout,
    model: new ModelIndex(model),
    fields: new Fields(data, {}),
    stored: new WeakSet(),
  };
  return {
    create: objects.create,
    entityOf: objects.entityOf,
    get: objects.get as PlainBackend['get'],
    set: objects.set,
    transaction: (work) =>
      adapter.transaction(async (session) => {
        const context = new PlainContext(session.handle(), shared);
        await work(context);
        await context.flush();
      }, {}),
    classify(error) {
      if (error instanceof UnsupportedOperation) return 'unsupported';
      return (error as { code?: string }).code === 'P2025' ? 'notFound' : kindOfError(adapter, error);
    },
    close: () => client.$disconnect(),
  };
}

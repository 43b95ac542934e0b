import {
  type EntityManager,
  PersistenceError,
  type RuntimeOptions,
  type StrictEntityManager,
} from '@jpa-bridge/runtime';
import { manageEntities, type OrmTypes } from '@jpa-bridge/runtime/internal';
import { prismaAdapter, type TransactionLimits } from './runtime/adapter.ts';
import type { Client } from './runtime/client.ts';
import type { Converter } from './runtime/codecs.ts';
import { MODEL_VERSION, type ModelData } from './runtime/model.ts';

export * from '@jpa-bridge/runtime';

/** What the `jpa-bridge-prisma` generator exports as `model`. Its contents are no API. */
export interface PrismaModel<Entities> {
  readonly json: string;
  readonly converters: Readonly<Record<string, Converter>>;
  /** Never set. It carries the type of each entity, by name. */
  readonly entities?: Entities;
}

export interface PrismaRuntimeOptions extends RuntimeOptions, TransactionLimits {}

interface PrismaTypes<PrismaClient, Entities> extends OrmTypes {
  readonly token: keyof Entities & string;
  readonly entity: Entities[this['given'] & keyof Entities];
  readonly data: Partial<Entities[this['given'] & keyof Entities]>;
  readonly orm: Omit<PrismaClient, '$connect' | '$disconnect' | '$on' | '$transaction' | '$extends'>;
  readonly handle: PrismaClient;
}

/** Entities are named by strings, and queries get the client of the running transaction. */
export type PrismaEntityManager<PrismaClient, Entities> = EntityManager<PrismaTypes<PrismaClient, Entities>>;

/** What `createEntityManager` gives under `{ strict: true }`. */
export type StrictPrismaEntityManager<PrismaClient, Entities> = StrictEntityManager<
  PrismaTypes<PrismaClient, Entities>
>;

/**
 * Adds JPA's operations to a client, over its own pool and interactive transactions. Make one for each client and keep
 * it: it holds the blocks of ids that it has drawn.
 *
 * Throws a `PersistenceError` if another release of the generator made the model.
 */
export function createEntityManager<PrismaClient extends { readonly $transaction: unknown }, Entities>(
  client: PrismaClient,
  model: PrismaModel<Entities>,
  options: PrismaRuntimeOptions & { readonly strict: true },
): StrictPrismaEntityManager<PrismaClient, Entities>;
export function createEntityManager<PrismaClient extends { readonly $transaction: unknown }, Entities>(
  client: PrismaClient,
  model: PrismaModel<Entities>,
  options?: PrismaRuntimeOptions,
): PrismaEntityManager<PrismaClient, Entities>;
export function createEntityManager(
  client: object,
  model: PrismaModel<unknown>,
  options: PrismaRuntimeOptions = {},
): unknown {
  const data = JSON.parse(model.json) as ModelData;
  if (data.version !== MODEL_VERSION) {
    throw new PersistenceError('Another release of @jpa-bridge/prisma generated this model. Run `prisma generate`.');
  }
  const adapter = prismaAdapter(client as Client, data, model.converters, options);
  return manageEntities(adapter as never, options);
}

export { JsonNumber } from '@jpa-bridge/core/internal';
export type { EntityId, EntityManager, FetchOptions, QueryPage } from './entity-manager.ts';
export * from './errors.ts';
export type { SerializeOptions } from './json/serialize.ts';
export type { CallbackContext, RuntimeOptions } from './options.ts';
export type { TransactionOptions } from './transaction/options.ts';
export type { LockMode, NativeQuery, Query, SortOrder } from './query.ts';
export type { LockOptions } from './locks/options.ts';

import { createEntityManager, type StrictTypeOrmEntityManager } from '@jpa-bridge/typeorm';
import type { DynamicModule } from '@nestjs/common';
import { getDataSourceToken } from '@nestjs/typeorm';
import type { DataSource, EntityManager } from 'typeorm';
import {
  asAsync,
  type AsyncOptions,
  featureModule,
  type ManagerOptions,
  type ModuleOptions,
  type Repositories,
  rootModule,
} from './module.ts';
import * as tokens from './tokens.ts';

export * from '@jpa-bridge/runtime';
export * from './common.ts';
// The runtime has a type of this name too, and two stars cannot both give it.
export { Pageable } from './pageable.ts';

/** The strict entity manager, and the class to inject it by. */
export type JpaEntityManager = StrictTypeOrmEntityManager;
export const JpaEntityManager = tokens.JpaEntityManager as abstract new () => JpaEntityManager;

/** Adds the entity manager to the data source of `TypeOrmModule.forRoot`. */
export class JpaModule {
  static forRoot(options: ModuleOptions & ManagerOptions = {}): DynamicModule {
    return JpaModule.forRootAsync(asAsync(options));
  }

  /** As `forRoot`, with the manager's options from a factory. */
  static forRootAsync(options: ModuleOptions & AsyncOptions): DynamicModule {
    return rootModule(JpaModule, options, {
      token: getDataSourceToken(options.name),
      createManager(dataSource: DataSource, runtime) {
        const em = createEntityManager(dataSource, runtime);
        followTransactions(dataSource, em.orm);
        return em;
      },
    });
  }

  /** Provides repositories to the importing module alone. */
  static forFeature(repositories: Repositories, name?: string): DynamicModule {
    return featureModule(JpaModule, repositories, name);
  }
}

/** Every repository that `TypeOrmModule` injects sends its statements through the data source's manager. */
function followTransactions(dataSource: DataSource, handle: EntityManager): void {
  const [own, apart] = [dataSource.manager, dataSource.createEntityManager()];
  // The data source would go through that manager too, and could then start no second transaction.
  dataSource.transaction = apart.transaction.bind(apart);
  Object.defineProperty(own, 'queryRunner', { configurable: true, get: () => handle.queryRunner });
  own.transaction = (...given: unknown[]) =>
    (handle.queryRunner ? handle : apart).transaction(...(given as [() => Promise<never>]));
}

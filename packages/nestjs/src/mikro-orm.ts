import { createEntityManager, type StrictMikroOrmEntityManager } from '@jpa-bridge/mikro-orm';
import { type EntityManager, MikroORM } from '@mikro-orm/core';
import { getMikroORMToken } from '@mikro-orm/nestjs';
import type { DynamicModule } from '@nestjs/common';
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

/** The strict entity manager, and the class to inject it by. Its parameter is the driver's `EntityManager`. */
export type JpaEntityManager<Manager = EntityManager> = StrictMikroOrmEntityManager<Manager>;
export const JpaEntityManager = tokens.JpaEntityManager as abstract new () => JpaEntityManager;

/** Adds the entity manager to the ORM of `MikroOrmModule.forRoot`. */
export class JpaModule {
  static forRoot(options: ModuleOptions & ManagerOptions = {}): DynamicModule {
    return JpaModule.forRootAsync(asAsync(options));
  }

  /** As `forRoot`, with the manager's options from a factory. */
  static forRootAsync(options: ModuleOptions & AsyncOptions): DynamicModule {
    return rootModule(JpaModule, options, {
      token: options.name === undefined ? MikroORM : getMikroORMToken(options.name),
      createManager(orm: MikroORM, runtime) {
        const em = createEntityManager(orm, runtime);
        followTransactions(orm, em.orm);
        return em;
      },
    });
  }

  /** Provides repositories to the importing module alone. */
  static forFeature(repositories: Repositories, name?: string): DynamicModule {
    return featureModule(JpaModule, repositories, name);
  }
}

/** `MikroOrmModule` injects the repositories that `orm.em` keeps, one for each entity. Their `em` is for subclasses. */
function followTransactions(orm: MikroORM, handle: EntityManager): void {
  for (const meta of orm.getMetadata().getAll().values())
    if (!meta.embeddable) Object.assign(orm.em.getRepository(meta.class), { em: handle });
}

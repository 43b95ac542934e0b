import {
  createEntityManager,
  IllegalStateError,
  type StrictPrismaEntityManager,
  type PrismaModel,
  type PrismaRuntimeOptions,
} from '@jpa-bridge/prisma';
import type { DynamicModule, FactoryProvider, InjectionToken, Provider, Type } from '@nestjs/common';
import { ModulesContainer } from '@nestjs/core';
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

/** The strict entity manager, and the class to inject it by: `JpaEntityManager<PrismaService, Entities>`. */
export type JpaEntityManager<PrismaClient, Entities> = StrictPrismaEntityManager<PrismaClient, Entities>;
export const JpaEntityManager = tokens.JpaEntityManager as abstract new () => JpaEntityManager<unknown, unknown>;

interface Client {
  readonly $transaction: unknown;
}

interface PrismaOptions extends ModuleOptions {
  /**
   * Your `PrismaService`, or a provider that makes a client. This module provides it everywhere, in a form that takes
   * part in transactions, so list it in no other. What it needs comes from `imports`.
   */
  readonly client: Type<Client> | FactoryProvider<Client>;
  /** What the generator `jpa-bridge-prisma` exports under this name. */
  readonly model: PrismaModel<unknown>;
}

/** Makes the Prisma client, and adds the entity manager to it. */
export class JpaModule {
  static forRoot(options: PrismaOptions & ManagerOptions<PrismaRuntimeOptions>): DynamicModule {
    return JpaModule.forRootAsync(asAsync(options));
  }

  /** As `forRoot`, with the manager's options from a factory. */
  static forRootAsync(options: PrismaOptions & AsyncOptions<PrismaRuntimeOptions>): DynamicModule {
    const { client, model, name } = options;
    const token = Symbol('Prisma client');
    const injected = typeof client === 'function' ? client : client.provide;
    const providers: Provider[] = [
      typeof client === 'function' ? { provide: token, useClass: client } : { ...client, provide: token },
      {
        provide: injected,
        inject: [tokens.getJpaEntityManagerToken(name), ModulesContainer],
        useFactory(em: JpaEntityManager<Client, unknown>, modules: ModulesContainer) {
          refuseSecondClient(modules, injected);
          return withoutHooks(em.orm);
        },
      },
    ];
    return rootModule<Client, PrismaRuntimeOptions>(JpaModule, options, {
      token,
      createManager: (started, runtime) => createEntityManager(started, model, runtime),
      providers,
      exports: [injected],
    });
  }

  /** Provides repositories to the importing module alone. */
  static forFeature(repositories: Repositories, name?: string): DynamicModule {
    return featureModule(JpaModule, repositories, name);
  }
}

const HOOKS = /^(onModule(Init|Destroy)|onApplication(Bootstrap|Shutdown)|beforeApplicationShutdown)$/;

/** NestJS calls the hooks of the client itself, and would call them again on what stands for it. */
function withoutHooks(handle: Client): Client {
  return new Proxy(handle, { get: (_, key) => (HOOKS.test(String(key)) ? undefined : Reflect.get(handle, key)) });
}

/** A second client has a pool of its own, so nothing would notice that its writes miss the transaction. */
function refuseSecondClient(modules: ModulesContainer, token: InjectionToken): void {
  const other = [...modules.values()].find(({ metatype, providers }) => metatype !== JpaModule && providers.has(token));
  if (other === undefined) return;
  throw new IllegalStateError(
    `${other.name} provides ${typeof token === 'function' ? token.name : String(token)} too, and that client would ` +
      'take part in no transaction. Remove it from there: JpaModule provides it to every module.',
  );
}

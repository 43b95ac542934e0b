// The part of `JpaModule` that is the same for all three ORMs.
import {
  IllegalArgumentError,
  type RuntimeOptions,
  type EntityManager,
  type SerializeOptions,
} from '@jpa-bridge/runtime';
import { registerManager } from '@jpa-bridge/runtime/internal';
import type { DynamicModule, FactoryProvider, InjectionToken, ModuleMetadata, Provider, Type } from '@nestjs/common';
import { APP_FILTER, APP_INTERCEPTOR, ModulesContainer } from '@nestjs/core';
import { PersistenceErrorFilter } from './error-filter.ts';
import { jsonInterceptor } from './json-interceptor.ts';
import { getJpaEntityManagerToken } from './tokens.ts';

type RepositoryClass = new (em: never) => object;
type Manager = Parameters<typeof registerManager>[0] & Pick<EntityManager, 'serialize'>;

/** A list of generated repositories or their subclasses, or all that `repositories/index.ts` exports. */
export type Repositories = readonly RepositoryClass[] | Readonly<Record<string, RepositoryClass>>;

/** The options of `createEntityManager`. The manager is always strict. */
export type ManagerOptions<Options = RuntimeOptions> = Omit<Options, 'strict'>;

export interface ModuleOptions extends Pick<ModuleMetadata, 'imports'> {
  /** For one of several databases: the name of TypeORM's data source or MikroORM's context. With Prisma, any name. */
  readonly name?: string;
  /** These can be injected everywhere, by their classes. */
  readonly repositories?: Repositories;
  /** Whether `PersistenceErrorFilter` is a global filter. Default: true. */
  readonly errorFilter?: boolean;
  /** How `em.serialize` treats the entities in what a handler returns. With `false` they are left alone. */
  readonly json?: SerializeOptions | false;
}

export interface AsyncOptions<Options = RuntimeOptions> extends Pick<FactoryProvider, 'inject'> {
  readonly useFactory: (...injected: never[]) => ManagerOptions<Options> | Promise<ManagerOptions<Options>>;
}

/** What an ORM's module adds. */
interface OrmPart<Orm, Options> {
  /** What the ORM is injected by. */
  readonly token: InjectionToken;
  readonly createManager: (orm: Orm, options: ManagerOptions<Options> & { readonly strict: true }) => Manager;
  readonly providers?: readonly Provider[];
  readonly exports?: readonly InjectionToken[];
}

export function rootModule<Orm, Options = RuntimeOptions>(
  module: Type,
  {
    name,
    imports,
    repositories = [],
    errorFilter = true,
    json = {},
    ...factory
  }: ModuleOptions & AsyncOptions<Options>,
  orm: OrmPart<Orm, Options>,
): DynamicModule {
  const token = getJpaEntityManagerToken(name);
  const manager: Provider = {
    provide: token,
    inject: [orm.token, ...(factory.inject ?? [])],
    useFactory: async (started: Orm, ...injected: never[]) =>
      orm.createManager(started, { ...(await factory.useFactory(...injected)), strict: true }),
  };
  // A testing module that is only compiled calls no hook for the start, so this does not wait for one.
  const registration: Provider = {
    provide: Symbol('registration'),
    inject: [token],
    useFactory: (em: Manager) => ({ onApplicationShutdown: registerManager(em, name) }),
  };
  const own = repositoryProviders(repositories, name);
  return {
    module,
    global: true,
    imports,
    providers: [
      manager,
      registration,
      ...own,
      ...(orm.providers ?? []),
      ...(errorFilter ? [{ provide: APP_FILTER, useClass: PersistenceErrorFilter }] : []),
      ...(json ? [jsonProvider(token, json)] : []),
    ],
    exports: [token, ...own, ...(orm.exports ?? [])],
  };
}

/** The options of `forRoot` as those of `forRootAsync`. */
export function asAsync<Given extends ModuleOptions>(options: Given): Given & { readonly useFactory: () => Given } {
  return { ...options, useFactory: () => options };
}

export function featureModule(module: Type, repositories: Repositories, name: string | undefined): DynamicModule {
  const providers = repositoryProviders(repositories, name);
  return { module, providers, exports: providers };
}

function jsonProvider(manager: InjectionToken, options: SerializeOptions): Provider {
  return {
    provide: APP_INTERCEPTOR,
    inject: [ModulesContainer, manager],
    useFactory: (application: object, em: Manager) => jsonInterceptor(application, { em, options }),
  };
}

function repositoryProviders(repositories: Repositories, name: string | undefined): FactoryProvider[] {
  return Object.entries(repositories).map(([key, Repository]) => {
    if (typeof Repository !== 'function')
      throw new IllegalArgumentError(
        `repositories[${key}] is no class. In a cycle of imports it may still be undefined.`,
      );
    return {
      provide: Repository,
      inject: [getJpaEntityManagerToken(name)],
      useFactory: (em: never) => new Repository(em),
    };
  });
}

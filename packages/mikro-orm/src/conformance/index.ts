import { mkdtemp } from 'node:fs/promises';
import { createRequire } from 'node:module';
import path from 'node:path';
import type { Dialect } from '@jpa-bridge/core';
import { serverOf } from '@jpa-bridge/core/internal';
import { evaluateGenerated, loadGenerated } from '@jpa-bridge/loader';
import * as runtime from '@jpa-bridge/runtime';
import { type ManagedBackend, managedBackend, type Target } from '@jpa-bridge/runtime/testing';
import type { EntityClass, MikroORM } from '@mikro-orm/core';
import { mikroOrmAdapter } from '../runtime/adapter.ts';
import { writeMikroOrm, writeMikroOrmRepositories } from '../write/index.ts';
import { type PlainBackend, plainBackend } from './plain-backend.ts';

export interface DriverOptions {
  /** A folder for the generated code. It must exist, and MikroORM and its driver must resolve from it. */
  readonly directory: string;
}

/** Runs the conformance suite through the entity manager. */
export function managedDriver(options: DriverOptions): {
  readonly capabilities: readonly ('call' | 'callbacks' | 'converters' | 'jpql' | 'validation')[];
  open(target: Target): Promise<ManagedBackend>;
} {
  return {
    capabilities: ['call', 'callbacks', 'converters', 'jpql', 'validation'],
    async open(target) {
      const orm = await start(target, options);
      const token = (name: string): EntityClass => orm.getMetadata().getByClassName(name).class as EntityClass;
      return managedBackend(mikroOrmAdapter(orm), {
        token,
        findAll: (em, name) => em.findAll(token(name), { populate: false }),
        repositories: await repositoriesOf(target),
        close: () => orm.close(),
      });
    },
  };
}

/** Runs the conformance suite on the generated entities through MikroORM's own API. */
export function plainDriver(options: DriverOptions): { plain: true; open(target: Target): Promise<PlainBackend> } {
  return { plain: true, open: async (target) => plainBackend(await start(target, options), target.model) };
}

/** By server, so that `mysql` is MySQL itself. The first that is installed is used. */
const DRIVERS: Readonly<Record<Dialect, readonly string[]>> = {
  postgresql: ['@mikro-orm/postgresql'],
  mysql: ['@mikro-orm/mysql', '@mikro-orm/mariadb'],
  mariadb: ['@mikro-orm/mariadb', '@mikro-orm/mysql'],
};

async function repositoriesOf({ model, repositories }: Target): Promise<Readonly<Record<string, unknown>> | undefined> {
  const written = repositories && (await writeMikroOrmRepositories(model, repositories));
  return (
    written && evaluateGenerated(written.value.files, 'repositories/index.ts', { '@jpa-bridge/mikro-orm': runtime })
  );
}

async function start(target: Target & { readonly server?: Dialect }, { directory }: DriverOptions): Promise<MikroORM> {
  const { name, model, dialect, server, url, schema, onStatement } = target;
  const { value: files } = await writeMikroOrm(model);
  const folder = await mkdtemp(path.join(directory, `mikro-orm-${name}-`));
  const { entities } = await loadGenerated(files, folder);
  // MikroORM takes the URL apart and passes on only some of it.
  const driverOptions = schema === undefined ? {} : { options: `-c search_path=${schema}` };
  const onQuery = (sql: string): string => {
    onStatement?.(sql);
    return sql;
  };
  const options = { entities, clientUrl: url, driverOptions, ensureDatabase: false, onQuery };
  return new (ormClass(folder, DRIVERS[serverOf(dialect, server)]))(options);
}

function ormClass(folder: string, [driver = '', ...others]: readonly string[]): new (options: object) => MikroORM {
  try {
    return (createRequire(path.join(folder, 'index.js'))(driver) as { MikroORM: ReturnType<typeof ormClass> }).MikroORM;
  } catch (error) {
    if (others.length === 0) throw error;
    return ormClass(folder, others);
  }
}

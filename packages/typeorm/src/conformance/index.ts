import { mkdtemp } from 'node:fs/promises';
import path from 'node:path';
import type { Dialect } from '@jpa-bridge/core';
import { evaluateGenerated, loadGenerated } from '@jpa-bridge/loader';
import * as runtime from '@jpa-bridge/runtime';
import { type ManagedBackend, managedBackend, type Target } from '@jpa-bridge/runtime/testing';
import { DataSource, type DataSourceOptions, SimpleConsoleLogger } from 'typeorm';
import { typeOrmAdapter } from '../runtime/adapter.ts';
import { writeTypeOrm, writeTypeOrmRepositories } from '../write/index.ts';
import { type PlainBackend, plainBackend } from './plain-backend.ts';

export interface DriverOptions {
  /** A folder for the generated code. It must exist, and TypeORM must resolve from it. */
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
      const dataSource = await start(target, options);
      return managedBackend(typeOrmAdapter(dataSource), {
        token: (name) => dataSource.getMetadata(name).target,
        findAll: (manager, name) => manager.find(name, { loadEagerRelations: false }),
        repositories: await repositoriesOf(target),
        close: () => dataSource.destroy(),
      });
    },
  };
}

/** Runs the conformance suite on the generated entities through TypeORM's own API. */
export function plainDriver(options: DriverOptions): { plain: true; open(target: Target): Promise<PlainBackend> } {
  return { plain: true, open: async (target) => plainBackend(await start(target, options), target.model) };
}

const DRIVERS: Readonly<Record<Dialect, string>> = { postgresql: 'postgres', mysql: 'mysql', mariadb: 'mysql' };

async function repositoriesOf({ model, repositories }: Target): Promise<Readonly<Record<string, unknown>> | undefined> {
  const written = repositories && (await writeTypeOrmRepositories(model, repositories));
  return written && evaluateGenerated(written.value.files, 'repositories/index.ts', { '@jpa-bridge/typeorm': runtime });
}

async function start(target: Target, { directory }: DriverOptions): Promise<DataSource> {
  const { name, model, dialect, url, schema, onStatement } = target;
  const { value: files } = await writeTypeOrm(model);
  const { entities } = await loadGenerated(files, await mkdtemp(path.join(directory, `typeorm-${name}-`)));
  // TypeORM takes the URL apart and passes on only some of it.
  const extra = schema === undefined ? {} : { options: `-c search_path=${schema}` };
  const logger = onStatement && Object.assign(new SimpleConsoleLogger(false), { logQuery: onStatement });
  // TypeORM would install extensions into the user's database. The tables exist already, so none is needed.
  return new DataSource({
    type: DRIVERS[dialect],
    url,
    entities,
    extra,
    logger,
    installExtensions: false,
  } as DataSourceOptions).initialize();
}

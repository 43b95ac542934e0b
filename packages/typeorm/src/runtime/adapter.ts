import { type DatabaseError, driverError, type OrmAdapter } from '@jpa-bridge/runtime/internal';
import { PersistenceError } from '@jpa-bridge/runtime';
import { type DataSource, type EntityManager, type EntityTarget, getMetadataArgsStorage } from 'typeorm';
import { dialectOf } from '../databases.ts';
import { features } from '../features.ts';
import { readLayout } from '../read/layout.ts';
import { stableManager } from './handle.ts';
import { hooksOf } from './hooks.ts';
import { objectAccess } from './objects.ts';
import { poolOf } from './pool.ts';
import { TypeOrmSession } from './session.ts';
import { inTransaction } from './transaction.ts';
import { Values } from './values.ts';

export function typeOrmAdapter(dataSource: DataSource): OrmAdapter<EntityManager> {
  if (!dataSource.isInitialized)
    throw new PersistenceError('The data source has no metadata yet. Await its initialize() first.');
  if (!dialectOf(dataSource.options.type)) {
    throw new PersistenceError(
      `The database type ${dataSource.options.type} is not supported. Use postgres, mysql or mariadb.`,
    );
  }
  const { value: read, diagnostics } = readLayout({ dataSource, storage: getMetadataArgsStorage() });
  const errors = diagnostics.filter(({ severity }) => severity === 'error');
  if (errors.length > 0)
    throw new PersistenceError(errors.map(({ subject, message, fix }) => `${subject} ${message} ${fix}`).join('\n'));

  const values = new Values(dataSource, read);
  const { schema } = dataSource.options as { readonly schema?: string };
  const names = new Map([...read.entities].map(([name, metadata]) => [metadata, name]));
  return {
    layout: read.layout,
    features,
    objects: objectAccess(read),
    values,
    nameOf(token) {
      if (typeof token === 'string') return token;
      const target = token as EntityTarget<object>;
      return token && dataSource.hasMetadata(target) ? names.get(dataSource.getMetadata(target)) : undefined;
    },
    parameters: { placeholder: (position) => dataSource.driver.createParameter('', position - 1), bindsArrays: true },
    pool: poolOf(dataSource),
    transaction: (work, settings) =>
      inTransaction(dataSource, settings, (handles) =>
        work(new TypeOrmSession(handles, schema, { dialect: read.layout.settings.dialect, logger: dataSource.logger })),
      ),
    stableHandle: (current) => stableManager(dataSource, () => current()?.handle()),
    hooks: hooksOf(dataSource, read),
    databaseError,
  };
}

function databaseError(error: unknown): DatabaseError | undefined {
  return driverError((error as { driverError?: unknown } | undefined)?.driverError);
}

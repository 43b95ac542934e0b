import { type OrmAdapter } from '@jpa-bridge/runtime/internal';
import { PersistenceError } from '@jpa-bridge/runtime';
import { type DataSource, type EntityManager, type EntityTarget, getMetadataArgsStorage } from 'typeorm';
import { features } from '../features.ts';
import { readLayout } from '../read/layout.ts';
import { dialectOf } from '../read/reading.ts';
import { objectAccess } from './objects.ts';
import { TypeOrmSession } from './session.ts';
import { Values } from './values.ts';

const ISOLATION = {
  'read committed': 'READ COMMITTED',
  'repeatable read': 'REPEATABLE READ',
  serializable: 'SERIALIZABLE',
} as const;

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
    transaction(work, { isolation }) {
      const run = (manager: EntityManager): ReturnType<typeof work> => work(new TypeOrmSession(manager, values));
      return isolation ? dataSource.transaction(ISOLATION[isolation], run) : dataSource.transaction(run);
    },
    classify,
  };
}

/** MySQL's numbers for a missing value, a failed check and a foreign key. */
const MYSQL_CONSTRAINTS = new Set([1048, 1364, 3819, 4025, 1216, 1217, 1451, 1452]);

export function classify(error: unknown): 'duplicate' | 'constraint' | undefined {
  const { code, errno = 0 } =
    (error as { driverError?: { code?: string; errno?: number } } | undefined)?.driverError ?? {};
  if (code === '23505' || errno === 1062) return 'duplicate';
  return code?.startsWith('23') || MYSQL_CONSTRAINTS.has(errno) ? 'constraint' : undefined;
}

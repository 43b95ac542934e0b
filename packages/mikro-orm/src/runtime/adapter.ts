import { PersistenceError } from '@jpa-bridge/runtime';
import { driverError, type OrmAdapter } from '@jpa-bridge/runtime/internal';
import type { EntityManager, MikroORM } from '@mikro-orm/core';
import { features } from '../features.ts';
import { readLayout } from '../read/layout.ts';
import { allMetadata } from '../read/metadata.ts';
import { Classes } from './classes.ts';
import { Forks } from './forks.ts';
import { stableManager } from './handle.ts';
import { hooksOf } from './hooks.ts';
import { objectAccess } from './objects.ts';
import { poolOf } from './pool.ts';
import { MikroOrmSession } from './session.ts';
import { inTransaction } from './transaction.ts';
import { Values } from './values.ts';

export function mikroOrmAdapter(orm: MikroORM): OrmAdapter<EntityManager> {
  const { value: layout, diagnostics } = readLayout(orm);
  const problems = [
    ...diagnostics
      .filter(({ severity, code }) => severity === 'error' || code === 'mikro-orm-other-database')
      .map(({ subject = 'The model', message }) => `${subject}: ${message}`),
    ...unsupportedProperties(orm),
  ];
  if (problems.length > 0) throw new PersistenceError(problems.join('\n'));

  const classes = new Classes(orm);
  const values = new Values(orm.em.getPlatform(), classes, layout.settings.dialect);
  return {
    layout,
    features,
    objects: objectAccess(classes),
    values,
    nameOf: (token) => classes.ofToken(token)?.className,
    // MikroORM writes the values into the text itself, and would make a list of a list.
    parameters: { placeholder: () => '?', bindsArrays: false, escapeText: (sql) => sql.replaceAll('?', '\\?') },
    pool: poolOf(orm),
    transaction: (work, { isolation, host }) =>
      inTransaction(orm.em, isolation, (transaction) =>
        work(
          new MikroOrmSession(orm.em, transaction, new Forks(orm, transaction, host), layout.settings.dialect, classes),
        ),
      ),
    stableHandle: (current) => stableManager(orm, () => current()?.handle()),
    hooks: hooksOf(orm, layout, classes),
    databaseError: driverError,
  };
}

function unsupportedProperties(orm: MikroORM): string[] {
  return allMetadata(orm).flatMap(({ className, relations }) =>
    relations
      .filter(({ mapToPk }) => mapToPk)
      .map(
        ({ name }) => `${className}.${name}: the entity manager needs the entity here, not its key. Remove mapToPk.`,
      ),
  );
}

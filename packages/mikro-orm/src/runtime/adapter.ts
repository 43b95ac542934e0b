import { PersistenceError } from '@jpa-bridge/runtime';
import type { OrmAdapter } from '@jpa-bridge/runtime/internal';
import {
  ConstraintViolationException,
  type EntityManager,
  type MikroORM,
  UniqueConstraintViolationException,
} from '@mikro-orm/core';
import { mikroOrmFeatures } from '../features.ts';
import { readLayout } from '../read/layout.ts';
import { allMetadata } from '../read/metadata.ts';
import { Classes } from './classes.ts';
import { objectAccess } from './objects.ts';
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
  const values = new Values(orm.em.getPlatform(), classes);
  return {
    layout,
    features: mikroOrmFeatures,
    objects: objectAccess(classes),
    values,
    nameOf: (token) => classes.ofToken(token)?.className,
    transaction: (work, options) =>
      inTransaction(orm.em.getConnection('write'), options, (transaction) =>
        work(new MikroOrmSession(orm.em, transaction, values)),
      ),
    classify,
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

export function classify(error: unknown): 'duplicate' | 'constraint' | undefined {
  if (error instanceof UniqueConstraintViolationException) return 'duplicate';
  // A constraint that is checked at commit arrives as the driver's own error.
  const { code } = (error ?? {}) as { code?: unknown };
  if (code === '23505') return 'duplicate';
  return error instanceof ConstraintViolationException || /^23\d{3}$/.test(String(code)) ? 'constraint' : undefined;
}

import { LOCK_MODES, type LockMode, type RowLock } from '@jpa-bridge/core/internal';
import { IllegalArgumentError } from '../errors.ts';
import type { PersistenceContext } from '../state/persistence-context.ts';
import { readOnlyViolation } from '../sql/connection.ts';

export interface LockOptions {
  /** Default: `none`. Any other mode needs a transaction, and holds until that ends. */
  readonly lock?: LockMode;
  /**
   * What a pessimistic lock does about a row that another transaction has locked. `fail` rejects at once with a
   * `LockTimeoutError`, and `skip` leaves the row out. Default: `wait`.
   */
  readonly onLocked?: 'wait' | 'fail' | 'skip';
}

export function isLocking({ lock = 'none' }: LockOptions): boolean {
  return lock !== 'none';
}

/** Checks the options, and gives the lock that a select must take for them. */
export function rowLockOf(
  { connection }: PersistenceContext,
  { lock = 'none', onLocked = 'wait' }: LockOptions,
): RowLock | undefined {
  if (!LOCK_MODES.includes(lock))
    throw new IllegalArgumentError(`${String(lock)} is no lock mode. The modes are ${LOCK_MODES.join(', ')}.`);
  if (!['wait', 'fail', 'skip'].includes(onLocked))
    throw new IllegalArgumentError(`onLocked is wait, fail or skip, not ${String(onLocked)}.`);
  if (connection.isReadOnly && lock !== 'none' && lock !== 'optimistic')
    throw readOnlyViolation(`The lock ${lock} counts as a write`);
  if (lock.startsWith('pessimistic'))
    return { strength: lock === 'pessimistic-read' ? 'read' : 'update', ...(onLocked !== 'wait' && { onLocked }) };
  if (onLocked !== 'wait') throw new IllegalArgumentError(`onLocked needs a pessimistic lock, not ${lock}.`);
  return undefined;
}

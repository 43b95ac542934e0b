import { isUntouched } from '../flush/untouched.ts';
import { completeOptimisticLocks } from '../locks/versions.ts';
import type { Session } from '../port.ts';
import { translated } from '../sql/database-errors.ts';
import type { PersistenceUnit } from '../state/persistence-context.ts';
import { rememberPlainValues } from '../state/plain-values.ts';
import { Deadline } from './deadline.ts';
import { handleHost } from './handle.ts';
import type { Failure } from './level.ts';
import type { TransactionOptions } from './options.ts';
import { watchNested } from './own-locks.ts';
import { reported } from './reported.ts';
import { enclosingTransactions, type Participation, runIn, runInternally } from './scope.ts';
import { Transaction } from './transaction.ts';

export type Work<Result> = (within: Participation) => Promise<Result> | Result;

export interface Start extends TransactionOptions {
  /** For work that shows its entities to nobody before it ends, so that there is nothing to flush. */
  readonly onlyReads?: boolean;
  /** Whether the caller waits for the transaction. If not, it cannot hold up those around it. */
  readonly isAwaited?: () => boolean;
}

/** Runs `work` in a new transaction, on a connection of its own. */
export async function begin<Result>(unit: PersistenceUnit, start: Start, work: Work<Result>): Promise<Result> {
  const { adapter, pool } = unit;
  const { isolation, timeout, isAwaited = () => true } = start;
  const holders = enclosingTransactions(unit);
  const deadline = timeout === undefined ? undefined : new Deadline(timeout);
  let transaction: Transaction | undefined;
  let isWatchedForEdits = false;
  let thrown: Failure | undefined;

  const run = async (session: Session): Promise<Result> => {
    const opened = (transaction = new Transaction(unit, session, start, deadline));
    const within = { transaction: opened, level: opened.root };
    const release = pool.hold(opened);
    let stopWatching: (() => void) | undefined;
    deadline?.onExpiry((error) => opened.abort(error));
    try {
      const { readOnly } = opened.context.connection.dialect.transactions;
      if (start.readOnly && readOnly) await opened.context.connection.query(readOnly);
      if (holders.length > 0) stopWatching = await watchNested(opened, holders, isAwaited);
      const result = await opened.root.unlessAborted(runIn({ unit, within }, () => completed(within, start, work)));
      isWatchedForEdits = opened.root.hadStragglers && isUntouched(opened.context);
      return result;
    } catch (error) {
      opened.root.state = 'rolled back';
      thrown = { error: (opened.failure && deadline?.expiry) ?? reported(opened, error) };
      throw error;
    } finally {
      deadline?.cancel();
      await opened.close();
      stopWatching?.();
      await deadline?.liftLimits(opened.context.connection);
      release();
    }
  };

  try {
    const result = await pool.connect(
      { holders, isAwaited, deadline, reserves: unit.mapping.hasTableGenerators },
      (isWanted) =>
        runInternally(unit, undefined, () =>
          adapter.transaction((session) => (isWanted() ? run(session) : Promise.resolve(undefined as Result)), {
            isolation,
            host: handleHost(() => transaction),
          }),
        ),
    );
    if (transaction) afterCommit(transaction, isWatchedForEdits);
    return result;
  } catch (error) {
    if (transaction?.root.state === 'open') transaction.root.state = 'rolled back';
    // What went wrong first is the cause, even if the rollback failed too.
    throw thrown ? thrown.error : translated(adapter, error);
  } finally {
    deadline?.cancel();
    transaction?.root.end();
  }
}

async function completed<Result>(within: Participation, { onlyReads }: Start, work: Work<Result>): Promise<Result> {
  const { transaction, level } = within;
  const result = await work(within);
  if (!onlyReads) await transaction.complete(level);
  if (transaction.context.locks.atCommit.size > 0) await transaction.perform(level, completeOptimisticLocks);
  await transaction.close();
  if (transaction.failure) throw transaction.failure.error;
  for (const check of transaction.context.atCommit.values()) check();
  return result;
}

function afterCommit({ unit, context, root }: Transaction, isWatchedForEdits: boolean): void {
  root.state = 'committed';
  unit.ids.share(context);
  for (const entry of context.entries) rememberPlainValues(entry, entry.values);
  if (isWatchedForEdits && !isUntouched(context)) {
    unit.warnings.warn(
      'A transaction committed while code that it had not awaited was still changing its entities. ' +
        'Those changes may not be stored. Await all the work inside transaction().',
    );
  }
}

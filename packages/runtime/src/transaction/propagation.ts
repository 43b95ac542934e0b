import { IllegalArgumentError, IllegalStateError, TransactionRequiredError } from '../errors.ts';
import type { PersistenceUnit } from '../state/persistence-context.ts';
import { begin } from './begin.ts';
import { Operation } from './operation.ts';
import { ISOLATIONS, PROPAGATIONS, type TransactionOptions } from './options.ts';
import { withSavepoint } from './savepoint.ts';
import { type Participation, runIn } from './scope.ts';

type Work<Result> = (within: Participation | undefined) => Promise<Result> | Result;

export const OPTIONS = ['propagation', 'isolation', 'readOnly', 'timeout'];
const LONGEST_TIMER_MS = 2 ** 31 - 1;

/** Runs `work` in the transaction that its propagation asks for. `outer` is the one that it was called in, ended or not. */
export function propagate<Result>(
  unit: PersistenceUnit,
  outer: Participation | undefined,
  options: TransactionOptions,
  work: Work<Result>,
): Promise<Result> {
  const problem = problemWith(options);
  if (problem) return Promise.reject(new IllegalArgumentError(problem));
  const { propagation = unit.options.strict ? 'required' : undefined } = options;
  for (const name of Object.keys(options).filter((each) => !OPTIONS.includes(each)))
    unit.warnings.warnOnce(
      `option ${name}`,
      `transaction() has no option ${name}. Its options are ${OPTIONS.join(', ')}.`,
    );
  const running = outer?.transaction.isOpen ? outer : undefined;
  const start = (): Promise<Result> => {
    const operation: Operation<Result> = Operation.following(
      begin(unit, { ...options, isAwaited: () => operation.isAwaited }, work),
    );
    return operation;
  };
  // Prisma's promises start when they are awaited, so that has to happen inside the scope.
  const suspend = (): Promise<Result> => runIn({ unit }, async () => await work(undefined));

  if (propagation === undefined && running) unit.warnings.warnOnce('nested', BARE_NESTED);
  if (propagation === undefined || propagation === 'requires-new') return start();
  if (propagation === 'not-supported') return suspend();
  // A branch that outlives a rollback would otherwise commit its half of the work.
  if (outer?.level.current.state === 'rolled back') return Promise.reject(rolledBack());
  if (running === undefined) {
    if (propagation === 'mandatory')
      return Promise.reject(
        new TransactionRequiredError("The propagation is 'mandatory', but no transaction is running."),
      );
    return propagation === 'required' || propagation === 'nested' ? start() : suspend();
  }
  if (propagation === 'never')
    return Promise.reject(new IllegalStateError("The propagation is 'never', but a transaction is running."));
  warnOfIsolation(running, options);
  return running.level.current.track(propagation === 'nested' ? withSavepoint(running, work) : join(running, work));
}

const BARE_NESTED =
  'transaction() was called inside a transaction, and started a new one. The two share no entities, and a change to ' +
  "one that the inner call returned is not stored. Pass { propagation: 'required' } to join or 'requires-new' to keep " +
  'them apart, or create the manager with { strict: true }, which joins.';

function rolledBack(): TransactionRequiredError {
  return new TransactionRequiredError(
    "The transaction that this code was started in has rolled back. Use { propagation: 'requires-new' } for work that must go on.",
  );
}

async function join<Result>(within: Participation, work: Work<Result>): Promise<Result> {
  try {
    return await runIn({ unit: within.transaction.unit, within }, async () => await work(within));
  } catch (error) {
    within.level.current.rollbackOnly ??= { error };
    throw error;
  }
}

function warnOfIsolation({ transaction }: Participation, { isolation }: TransactionOptions): void {
  const actual = transaction.options.isolation;
  if (isolation === undefined || isolation === actual) return;
  transaction.unit.warnings.warnOnce(
    `isolation ${isolation} in ${actual}`,
    `transaction() asked for the isolation '${isolation}', but joined a transaction at ` +
      `${actual ? `'${actual}'` : "the database's default"}. Set it on the outermost call.`,
  );
}

export function problemWith({ propagation, isolation, timeout }: TransactionOptions): string | undefined {
  if (propagation !== undefined && !PROPAGATIONS.includes(propagation))
    return `There is no propagation ${String(propagation)}. Use one of: ${PROPAGATIONS.join(', ')}.`;
  if (isolation !== undefined && !ISOLATIONS.includes(isolation))
    return `There is no isolation ${String(isolation)}. Use one of: ${ISOLATIONS.join(', ')}.`;
  if (timeout !== undefined && !(typeof timeout === 'number' && timeout > 0 && timeout <= LONGEST_TIMER_MS))
    return `The timeout is ${String(timeout)}, but must be a number of milliseconds from 1 to ${LONGEST_TIMER_MS}.`;
  return undefined;
}

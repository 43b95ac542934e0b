// The application's statements through the ORM: those on a transaction's handle, and those that go past it.
import { sqlDialect } from '@jpa-bridge/core/internal';
import { IllegalStateError } from '../errors.ts';
import { rowsOfSelect } from '../load/query-rows.ts';
import type { HandleHost, HandleStatement, OrmAdapter } from '../port.ts';
import { translated } from '../sql/database-errors.ts';
import { readOnlyViolation } from '../sql/connection.ts';
import { watchOwnWrite } from './own-locks.ts';
import { Pool } from './pool.ts';
import { withSavepoint } from './savepoint.ts';
import { enclosingTransactions, isInternal, type Participation, scopes } from './scope.ts';
import type { Transaction } from './transaction.ts';

const LEADING_COMMENTS = /^(?:\s|--[^\n]*|\/\*[^]*?\*\/)*/;
const WRITE =
  /^(?:(?:insert|update|delete|merge|replace|truncate)\b|with\b[^]*\b(?:insert\s+into|delete\s+from|update\s+\S+\s+set)\b)/i;

function matches({ sql }: HandleStatement, pattern: RegExp): boolean {
  return sql !== undefined && pattern.test(sql.replace(LEADING_COMMENTS, ''));
}

function endsTransaction({ unit }: Transaction, { sql }: HandleStatement): boolean {
  if (sql === undefined) return false;
  const { quoting, statements } = sqlDialect(unit.mapping.model.settings.dialect);
  const bodies = new RegExp(
    `${quoting.stringPattern.source}|(\\$\\w*\\$)[^]*?\\1|^\\s*begin\\s+not\\s+atomic[^]*`,
    'gi',
  );
  const all = sql.includes(';') ? sql.replace(bodies, "''").split(';') : [sql];
  return all.some((each) => matches({ sql: each }, statements.transactions.endings));
}

function writes(statement: HandleStatement): boolean {
  return statement.writes ?? matches(statement, WRITE);
}

/** The adapter needs this before the transaction exists, and it never does if the connection comes too late. */
export function handleHost(transactionOf: () => Transaction | undefined): HandleHost {
  const here = (): Participation => {
    const transaction = transactionOf() as Transaction;
    const scope = scopes().findLast(({ within }) => within?.transaction === transaction);
    return scope?.within ?? { transaction, level: transaction.root };
  };
  return {
    run(statement, send) {
      // The ORM's own COMMIT or ROLLBACK, and what its subscribers send before that.
      if (!transactionOf()?.isOpen && isInternal()) return Promise.resolve(send());
      const { transaction, level } = here();
      if (isInternal(transaction)) return sendChecked(transaction, statement, send);
      return level.current.track(
        transaction.perform(level, async () => {
          await transaction.flush();
          return sendChecked(transaction, statement, send);
        }),
      );
    },
    isInternal: () => isInternal(),
    nested(work) {
      const within = here();
      return within.level.current.track(withSavepoint(within, work));
    },
    async flush() {
      const { transaction, level } = here();
      if (!isInternal(transaction)) await level.current.track(transaction.perform(level, () => transaction.flush()));
      return transaction.hasWritten;
    },
  };
}

/** Refuses a statement of the application's that the transaction must not send. */
export function checkStatement(transaction: Transaction, statement: HandleStatement): void {
  if (transaction.options.readOnly && writes(statement)) throw readOnlyViolation('A statement writes');
  if (endsTransaction(transaction, statement)) {
    throw new IllegalStateError(
      "A statement may not commit or roll back the entity manager's transaction, or a part of it. " +
        "For a savepoint, use transaction() with { propagation: 'nested' }.",
    );
  }
}

async function sendChecked<Result>(
  transaction: Transaction,
  statement: HandleStatement<Result>,
  send: () => PromiseLike<Result>,
): Promise<Result> {
  try {
    checkStatement(transaction, statement);
    const result = await send();
    if (transaction.queries.size > 0) noteRows(transaction, statement, result);
    return result;
  } catch (error) {
    if (!statement.isHarmless?.(error)) transaction.fail(translated(transaction.unit.adapter, error));
    throw error;
  }
}

/** Any other statement may have changed the rows that were read before it. */
function noteRows<Result>(transaction: Transaction, statement: HandleStatement<Result>, result: Result): void {
  const rows = statement.driverRows?.(result);
  const queried = rows
    ? rowsOfSelect(transaction.context, statement.sql ?? '', rows)
    : (statement.queriedRows?.(result) ?? []);
  if (queried.length === 0) transaction.forgetQueried();
  // The latest reading of a row comes first.
  for (const list of transaction.queries) list.unshift(...queried);
}

const pools = new WeakMap<object, Pool>();

/** All the managers of one ORM share its pool. */
export function poolOf({ pool: ormPool }: OrmAdapter, statedSize: number | undefined): Pool {
  let pool = pools.get(ormPool.owner);
  if (pool === undefined) {
    const created = (pool = new Pool());
    pools.set(ormPool.owner, created);
    ormPool.watch((statement) => noteOwnStatement(created, statement));
  }
  pool.size = statedSize ?? pool.size ?? ormPool.size;
  return pool;
}

/** Returns the function to call when the statement has ended, if it concerns any transaction. */
function noteOwnStatement(pool: Pool, statement: HandleStatement): (() => void) | undefined {
  const holders = isInternal() ? [] : enclosingTransactions({ pool });
  if (holders.length === 0) return undefined;
  const stopWaiting = pool.besides(holders);
  if (!writes(statement)) return stopWaiting;

  const { unit, within } = scopes().findLast((scope) => scope.unit.pool === pool) ?? {};
  if (within?.transaction.isOpen) {
    // The words up to the table's name tell one place in the code from another, and hold none of its values.
    const what =
      statement.name ??
      /^\S+(?:\s+(?:into|from))?\s+[^\s(]+/i.exec(statement.sql?.replace(LEADING_COMMENTS, '') ?? '')?.[0];
    unit?.warnings.warnOnce(
      `beside ${what}`,
      `A write through the ORM's own handle (${what}) ran beside an open transaction. It is not part of it, and a ` +
        "rollback does not undo it. Send it through em.orm, or if that is meant, under { propagation: 'not-supported' }.",
    );
  }
  const stopWatching = watchOwnWrite(holders);
  return () => {
    stopWaiting();
    stopWatching();
  };
}

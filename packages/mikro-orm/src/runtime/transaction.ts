import type { TransactionOptions } from '@jpa-bridge/runtime';
import type { Connection, Transaction } from '@mikro-orm/core';

/** The part of Kysely, on which MikroORM's SQL drivers run, that is needed here. */
interface Client {
  connection(): { execute<T>(work: (single: Client) => Promise<T>): Promise<T> };
  startTransaction(): TransactionBuilder;
}

interface TransactionBuilder {
  setIsolationLevel(level: string): TransactionBuilder;
  execute(): Promise<Transaction>;
}

/**
 * MikroORM's own `transactional` returns its connection to the pool only if ROLLBACK succeeds, so each connection that
 * is cut would cost the pool a place for good. This one holds the connection itself, and always gives it back.
 */
export async function inTransaction<T>(
  connection: Connection,
  { isolation }: TransactionOptions,
  work: (transaction: Transaction) => Promise<T>,
): Promise<T> {
  await connection.ensureConnection();
  const client = (connection as unknown as { getClient(): Client }).getClient();
  return client.connection().execute(async (single) => {
    const builder = single.startTransaction();
    const transaction = await (isolation ? builder.setIsolationLevel(isolation) : builder).execute();
    try {
      const result = await work(transaction);
      await connection.commit(transaction);
      return result;
    } catch (error) {
      // The first error says why. A connection that cannot roll back is gone, and its transaction with it.
      await connection.rollback(transaction).catch(() => undefined);
      throw error;
    }
  });
}

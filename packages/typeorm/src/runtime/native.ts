// TypeORM makes an object of each row, which loses the order, the types and repeated names of the columns. So native
// queries go to the driver's connection, which its query runner hands out.
import type { Dialect } from '@jpa-bridge/core/internal';
import {
  MYSQL_OPTIONS,
  mysqlResult,
  type NativeResult,
  type NativeStatement,
  type PgField,
  pgResult,
} from '@jpa-bridge/runtime/internal';
import { type Logger, QueryFailedError, type QueryRunner } from 'typeorm';

export interface NativeSettings {
  readonly dialect: Dialect;
  readonly logger: Logger;
}

type Outcome = NativeResult & { readonly count: number };

interface PgClient {
  query(config: object): Promise<{ fields: PgField[]; rows: (string | null)[][]; rowCount: number | null }>;
}

interface MysqlConnection {
  escape(value: unknown): string;
  query(options: object, callback: (error: Error | null, result?: { affectedRows?: number }) => void): void;
}

const AS_TEXT = { getTypeParser: () => (text: string) => text };

async function sendToPg(client: unknown, { sql, parameters }: NativeStatement): Promise<Outcome> {
  const config = { text: sql, values: parameters, rowMode: 'array', types: AS_TEXT };
  const { fields, rows, rowCount } = await (client as PgClient).query(config);
  return { ...pgResult(fields, rows), count: rowCount ?? 0 };
}

function sendToMysql(client: unknown, { pieces, parameters }: NativeStatement): Promise<Outcome> {
  const connection = client as MysqlConnection;
  // The driver puts the values into the text in this same way, but may take a question mark in a string for a placeholder.
  const sql = pieces.map((piece, at) => (at === 0 ? '' : connection.escape(parameters[at - 1])) + piece).join('');
  return new Promise((resolve, reject) =>
    connection.query({ sql, ...MYSQL_OPTIONS }, (error, result) =>
      error ? reject(error) : resolve({ ...mysqlResult(result), count: result?.affectedRows ?? 0 }),
    ),
  );
}

const SENDERS = { postgresql: sendToPg, mysql: sendToMysql, mariadb: sendToMysql };

export async function sendNative(
  runner: QueryRunner,
  { dialect, logger }: NativeSettings,
  statement: NativeStatement,
): Promise<Outcome> {
  const [sql, parameters] = [statement.sql, [...statement.parameters]];
  const client: unknown = await runner.connect();
  logger.logQuery(sql, parameters, runner);
  try {
    return await SENDERS[dialect](client, statement);
  } catch (error) {
    logger.logQueryError(error as Error, sql, parameters, runner);
    throw new QueryFailedError(sql, parameters, error as Error);
  }
}

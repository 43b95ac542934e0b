// Kysely, on which MikroORM's SQL drivers run, gives an object for each row. That loses the order, the types and
// repeated names of the columns. It hands a statement to the driver as it is, so here it is given a request of the
// driver's own in place of the text.
import type { Dialect } from '@jpa-bridge/core/internal';
import { MYSQL_OPTIONS, mysqlResult, type NativeResult, type PgField, pgResult } from '@jpa-bridge/runtime/internal';

/** Sends a request, and resolves to its rows. */
type Send = (request: object) => Promise<unknown[]>;

async function fromPg(send: Send, sql: string): Promise<NativeResult> {
  let fields: readonly PgField[] = [];
  const rows: (string | null)[][] = [];
  let resolve: (result: object) => void;
  let reject: (error: Error) => void;
  const promise = new Promise<object>((...settlers) => ([resolve, reject] = settlers));
  const ignore = (): void => undefined;
  // What `pg` calls a submittable. It gives it back, and Kysely awaits that.
  const request = Object.assign(promise, {
    /** Set by `pg` under a `query_timeout`, to stop its timer. */
    callback: undefined as ((error?: Error) => void) | undefined,
    submit: (connection: { query(text: string): void }) => connection.query(sql),
    handleRowDescription: (message: { fields: PgField[] }) => void (fields = message.fields),
    handleDataRow: (message: { fields: (string | null)[] }) => void rows.push(message.fields),
    handleCommandComplete: ignore,
    handleEmptyQuery: ignore,
    handleCopyData: ignore,
    handleCopyInResponse: (connection: { sendCopyFail(reason: string): void }) =>
      connection.sendCopyFail('A native query has no data to copy from.'),
    handleError: (error: Error): void => (request.callback?.(error), reject(error)),
    handleReadyForQuery: (): void => (request.callback?.(), resolve({ rows })),
  });
  await send(request);
  return pgResult(fields, rows);
}

async function fromMysql(send: Send, sql: string): Promise<NativeResult> {
  return mysqlResult(await send({ sql, ...MYSQL_OPTIONS }));
}

/** Each takes SQL into which MikroORM has put the values. */
export const NATIVE_READERS: Readonly<Record<Dialect, typeof fromPg>> = {
  postgresql: fromPg,
  mysql: fromMysql,
  mariadb: fromMysql,
};

import type { Dialect } from '@jpa-bridge/core';

/** An empty database or schema, in which the runner creates and drops the tables of one model after another. */
export interface Database {
  readonly dialect: Dialect;
  /** Passed on to the driver. */
  readonly url: string;
  /** The PostgreSQL schema to use, if not `public`. It must be first on the search path, for `url` and `query` alike. */
  readonly schema?: string;
  /** Runs one or more statements, always on the same connection, and returns the rows of the last. */
  query(sql: string): Promise<readonly object[]>;
}

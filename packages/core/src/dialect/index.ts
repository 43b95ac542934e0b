import { type Dialect, DIALECTS } from '../model/index.ts';
import { mariadb } from './mariadb/index.ts';
import { mysql } from './mysql/index.ts';
import { postgresql } from './postgresql/index.ts';
import type { SqlDialect } from './sql-dialect.ts';

export type * from './native-dialect.ts';
export type * from './query-dialect.ts';
export type * from './sql-dialect.ts';
export type * from './statement-dialect.ts';

const SQL_DIALECTS: Readonly<Record<Dialect, SqlDialect>> = { postgresql, mysql, mariadb };

export function sqlDialect(name: Dialect): SqlDialect {
  return SQL_DIALECTS[name];
}

/** Whether one server could hold models of both dialects, as MariaDB does those of `mysql` and `mariadb`. */
export function isSameFamily(a: Dialect, b: Dialect): boolean {
  return sqlDialect(a).family === sqlDialect(b).family;
}

/** The server that a dialect stands for, given the one that a project names. */
export function serverOf(dialect: Dialect, named: Dialect | undefined): Dialect {
  const { servers } = sqlDialect(dialect);
  return servers.find((server) => server === named) ?? servers[0];
}

/** The stated dialect if it is of the family of the one that was found, as from an ORM's driver. Otherwise that one. */
export function dialectWithin(found: Dialect, stated: unknown): Dialect {
  return DIALECTS.find((dialect) => dialect === stated && isSameFamily(dialect, found)) ?? found;
}

import type { SqlDialect } from '../sql-dialect.ts';
import { ddl } from './ddl.ts';
import { names } from './names.ts';
import { queries } from './queries.ts';
import { quoting } from './quoting.ts';
import { statements } from './statements.ts';
import { types } from './types.ts';

export const mysql: SqlDialect = {
  title: 'MySQL and MariaDB',
  product: 'MySQL',
  family: 'mysql',
  servers: ['mariadb', 'mysql'],
  quoting,
  names,
  types,
  ddl,
  statements,
  queries,
};

import type { SqlDialect } from '../sql-dialect.ts';
import { ddl } from './ddl.ts';
import { names } from './names.ts';
import { queries } from './queries.ts';
import { quoting } from './quoting.ts';
import { statements } from './statements.ts';
import { types } from './types.ts';

export const postgresql: SqlDialect = {
  title: 'PostgreSQL',
  product: 'PostgreSQL',
  family: 'postgresql',
  servers: ['postgresql'],
  quoting,
  names,
  types,
  ddl,
  statements,
  queries,
};

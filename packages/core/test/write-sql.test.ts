import { defineSqlSuite } from './support/sql-suite.ts';

await defineSqlSuite('postgresql', 12);

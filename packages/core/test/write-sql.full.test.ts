import { defineSqlSuite } from './support/sql-suite.ts';

await defineSqlSuite('mysql', 30);

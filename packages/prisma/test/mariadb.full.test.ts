import { defineDatabaseTests } from './support/database-tests.ts';
import { example, oracleModels } from './support/models.ts';

await defineDatabaseTests('mysql', [await example({ dialect: 'mysql' }), ...(await oracleModels('hibernate-mysql'))]);

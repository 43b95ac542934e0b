import { defineDatabaseTests } from './support/database-tests.ts';
import { oracleModels } from './support/models.ts';

await defineDatabaseTests('postgresql', await oracleModels('hibernate'));

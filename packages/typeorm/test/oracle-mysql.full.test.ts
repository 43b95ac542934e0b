import { testOnHibernateSchemas } from './oracle-suite.ts';

await testOnHibernateSchemas('mysql');

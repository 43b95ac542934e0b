import { testPlainEntities } from './plain-suite.ts';

await testPlainEntities('mysql');

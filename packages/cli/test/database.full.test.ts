import { testCheckOn } from './database-cases.ts';

testCheckOn('mysql');

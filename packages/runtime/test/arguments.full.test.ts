import { defineArgumentTests } from './support/arguments-suite.ts';

await defineArgumentTests('mariadb');
await defineArgumentTests('mysql8');

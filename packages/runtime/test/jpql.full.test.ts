import { defineJpqlTests } from './support/jpql-suite.ts';

await defineJpqlTests('mariadb');
await defineJpqlTests('mysql8');

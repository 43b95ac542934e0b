import { defineJpqlTests } from './support/jpql-suite.ts';

await defineJpqlTests('postgresql');

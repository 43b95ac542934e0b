import { defineArgumentTests } from './support/arguments-suite.ts';

await defineArgumentTests('postgresql');

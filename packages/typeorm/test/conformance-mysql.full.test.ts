import { testConformance } from './conformance-suite.ts';

await testConformance('mysql', ['managed', 'plain']);

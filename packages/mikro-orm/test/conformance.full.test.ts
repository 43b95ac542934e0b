import { testConformance } from './conformance-suite.ts';

await testConformance('postgresql', 'plain');
await testConformance('mysql', 'managed');
await testConformance('mysql', 'plain');

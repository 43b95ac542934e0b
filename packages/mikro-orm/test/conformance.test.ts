import { testConformance } from './conformance-suite.ts';

await testConformance('postgresql', 'managed');

import { testDamagedInput } from './fuzz/suite.ts';

await testDamagedInput(100);

import { testExampleOn } from './example/suite.ts';

testExampleOn('postgresql');

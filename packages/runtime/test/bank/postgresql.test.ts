import { openBank } from './bank.ts';
import { testLocks } from './locks.ts';
import { testNativeQueries } from './native.ts';

const bank = await openBank('postgresql');
testNativeQueries(bank);
testLocks(bank, false);

import { openBank } from './bank.ts';
import { testLocks } from './locks.ts';
import { testNativeQueries } from './native.ts';

const bank = await openBank('mysql');
testNativeQueries(bank);
testLocks(bank, true);

import path from 'node:path';
import { checkImportRules } from './import-rules.ts';

const faults = checkImportRules(path.resolve(import.meta.dirname, '../../..'));
for (const fault of faults) console.error(fault);
if (faults.length > 0) process.exitCode = 1;
else console.log('The import rules hold.');

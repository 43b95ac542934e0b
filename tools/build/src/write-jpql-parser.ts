import { writeFileSync } from 'node:fs';
import { generateParser, parserPath } from './jpql-parser.ts';

writeFileSync(parserPath, generateParser());

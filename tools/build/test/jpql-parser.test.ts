import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { generateParser, parserPath } from '../src/jpql-parser.ts';

it('has the parser that the grammar gives (run pnpm jpql:parser)', () => {
  expect(readFileSync(parserPath, 'utf8') === generateParser()).toBe(true);
});

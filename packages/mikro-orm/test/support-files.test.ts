import { DIALECTS } from '@jpa-bridge/core/internal';
import { formatFiles } from '@jpa-bridge/loader/format';
import { expect, test } from 'vitest';
import { typesFile } from '../src/write/support-files.ts';
import { DIALECT_TYPES, PORTABLE_TYPES } from '../src/write/support-types.ts';

const exportsOf = ({ content }) => [...content.matchAll(/^export \w+ (\w+)/gm)].map(([, name]) => name);
const importsOf = ({ content }) => content.match(/^import .*/gm);

test.each(DIALECTS)('every custom type can be written for %s', async (dialect) => {
  const all = [...PORTABLE_TYPES, ...DIALECT_TYPES];
  const [file] = await formatFiles([typesFile(new Set(all), dialect)]);
  expect(exportsOf(file)).toEqual(['JpaType', 'simple', ...all]);
});

test('a model gets only the types that it uses, and what they import', async () => {
  const [file] = await formatFiles([typesFile(new Set(['shifted', 'instantIn'] as const), 'postgresql')]);
  expect(exportsOf(file)).toEqual(['JpaType', 'simple', 'instantIn', 'shifted']);
  expect(importsOf(file)).toEqual([
    "import { type Platform, Type } from '@mikro-orm/core';",
    "import { clockIn, shiftDate, shiftText } from './wall-clock.js';",
  ]);
});

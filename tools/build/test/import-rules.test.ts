import { createScratch } from '@jpa-bridge/test-support';
import { expect, onTestFinished, test } from 'vitest';
import { checkImportRules } from '../src/import-rules.ts';

const dependencies = { '@jpa-bridge/core': '*', '@jpa-bridge/jpa': '*', typeorm: '*', prettier: '*' };

async function check(name: string, sources: Record<string, string>) {
  const scratch = await createScratch();
  onTestFinished(() => scratch.remove());
  await scratch.write(`packages/${name}`, [
    { path: 'package.json', content: JSON.stringify({ dependencies }) },
    ...Object.entries(sources).map(([file, content]) => ({ path: `src/${file}`, content })),
  ]);
  return checkImportRules(scratch.path);
}

test.each([
  ['core', { 'a.ts': "import type { A } from '@jpa-bridge/jpa';" }, 'core may not import jpa'],
  ['typeorm', { 'a.ts': "await import('@jpa-bridge/jpa');" }, 'typeorm may not import jpa'],
  ['core', { 'a.ts': "import 'node:fs/promises';" }, 'core does no I/O'],
  ['runtime', { 'a.ts': "type A = import('typeorm').DataSource;" }, 'runtime may not import an ORM'],
  ['jpa', { 'a.ts': "export * from '../../core/src/index.ts';" }, 'must stay inside its package'],
  ['jpa', { 'a.ts': "import 'left-pad';" }, 'not among the dependencies'],
  ['typeorm', { 'write/index.ts': "import '../a.ts';", 'a.ts': "import 'typeorm';" }, 'a writer loads no ORM'],
  ['typeorm', { 'index.ts': "export * from './a.ts';", 'a.ts': "import 'prettier';" }, 'no parser or formatter'],
  ['cli', { 'bin.ts': "import 'typeorm';" }, 'load ORMs on demand'],
  ['nestjs', { 'prisma.ts': "import './a.ts';", 'a.ts': "import 'typeorm';" }, 'no ORM but its own'],
  ['unheard-of', {}, 'no rule says'],
])('%s with %j is refused', async (name, sources, reason) => {
  expect(await check(name, sources)).toEqual([expect.stringContaining(reason)]);
});

test('types, lower layers and imports inside generated text are allowed', async () => {
  const writer = `import type { DataSource } from 'typeorm';
    import '@jpa-bridge/core/internal';
    export const text = "import { Entity } from 'typeorm';";`;
  expect(await check('typeorm', { 'write/index.ts': writer, 'index.ts': "import 'typeorm';" })).toEqual([]);
});

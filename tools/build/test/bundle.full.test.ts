import { execFile } from 'node:child_process';
import { appendFileSync, cpSync } from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { promisify } from 'node:util';
import { convert, diff } from '@jpa-bridge/cli';
import { createScratch, repositoryRoot } from '@jpa-bridge/test-support';
import { build } from 'esbuild';
import { afterAll, beforeAll, expect, test } from 'vitest';

const scratch = await createScratch('bundle');
const at = (file: string) => path.join(scratch.path, file);
const env = { ...process.env, PATH: path.dirname(process.execPath) + path.delimiter + process.env.PATH };
const node = (...args: string[]) => promisify(execFile)(process.execPath, args, { cwd: scratch.path, env });
afterAll(() => scratch.remove());

beforeAll(async () => {
  cpSync(path.join(import.meta.dirname, 'fixtures/lowest'), scratch.path, { recursive: true });
  const to = ['typeorm', 'mikro-orm', 'prisma', 'sql'] as const;
  expect(await convert({ paths: [at('java')], to, out: at('out'), importExtension: 'none' })).toMatchObject({
    ok: true,
  });
  const bin = path.join(repositoryRoot, 'packages/prisma/src/generator/bin.ts');
  const provider = JSON.stringify(`node --conditions=@jpa-bridge/source ${bin}`);
  appendFileSync(at('out/prisma/schema.prisma'), `\ngenerator jpa {\n  provider = ${provider}\n}\n`);
  const prisma = createRequire(import.meta.url).resolve('prisma/build/index.js');
  await node(prisma, 'generate', '--no-hints', '--schema', 'out/prisma/schema.prisma');
});

test.each(['typeorm', 'mikro-orm', 'prisma'])('a minified bundle runs on %s, with no name kept', async (orm) => {
  const { metafile, warnings } = await build({
    entryPoints: [at(`${orm}.ts`)],
    outfile: at(`${orm}.mjs`),
    bundle: true,
    minify: true,
    metafile: true,
    platform: 'node',
    format: 'esm',
    conditions: ['@jpa-bridge/source'],
    // The driver `pg` is CommonJS.
    banner: { js: "const require = (await import('node:module')).createRequire(import.meta.url);" },
  });
  expect(warnings).toEqual([]);
  expect(Object.keys(metafile.inputs).filter((file) => /oxfmt|packages\/loader|schema-wasm/.test(file))).toEqual([]);
  // A generated hook that lost its name would be warned of as the application's.
  expect((await node(`${orm}.mjs`)).stderr).toBe('');
});

test('code whose imports have no extension reads back', async () => {
  expect(await diff({ a: { paths: [at('java')] }, b: { paths: [at('out/typeorm')] } })).toMatchObject({ ok: true });
});

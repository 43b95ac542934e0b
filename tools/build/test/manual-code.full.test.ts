// A `ts` block is compiled beside the example's output, under the name in its first comment if it has one. A block
// of Java with such a name is converted with the example. A block marked `excerpt` must stand in the example or its output, where `// …` skips lines.
import { execFile } from 'node:child_process';
import { appendFileSync, globSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { promisify } from 'node:util';
import { convert } from '@jpa-bridge/cli';
import { createScratch, repositoryRoot, typecheck } from '@jpa-bridge/test-support';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { type Page, readManual } from '../src/markdown.ts';

const example = path.join(repositoryRoot, 'docs/examples/magazine');
const pages = readManual(repositoryRoot);
const scratch = await createScratch('manual');
afterAll(() => scratch.remove());

/** Each page gets a folder, in which the output lies where its `convert` command puts it. */
const outputs = {
  'mikro-orm': { to: 'mikro-orm', out: 'entities' },
  prisma: { to: 'prisma', out: 'prisma' },
} as const;
const nameOf = (page: Page) => path.basename(page.path, '.md');
const withCode = pages.filter((page) => page.blocks.some(({ info }) => info === 'ts'));

async function generatePrisma(cwd: string) {
  const bin = path.join(repositoryRoot, 'packages/prisma/src/generator/bin.ts');
  const provider = JSON.stringify(`node --conditions=@jpa-bridge/source ${bin}`);
  appendFileSync(path.join(cwd, 'schema.prisma'), `\ngenerator jpa {\n  provider = ${provider}\n}\n`);
  const prisma = createRequire(import.meta.url).resolve('prisma/build/index.js');
  const env = { ...process.env, PATH: path.dirname(process.execPath) + path.delimiter + process.env.PATH };
  await promisify(execFile)(process.execPath, [prisma, 'generate', '--no-hints'], { cwd, env });
}

beforeAll(async () => {
  for (const page of withCode) {
    const name = nameOf(page);
    const files = page.blocks
      .filter(({ info }) => info === 'ts')
      .map(({ code }, index) => ({
        path: /^\/\/ (?:src\/)?(\S+\.ts)\n/.exec(code)?.[1] ?? `${index}.ts`,
        content: code,
      }));
    const folder = await scratch.write(name, files);
    if (!files.some(({ content }) => /'\.\/(entities|prisma)\//.test(content))) continue;
    const { to, out } = outputs[name as keyof typeof outputs] ?? { to: 'typeorm', out: 'entities' };
    const java = page.blocks.flatMap(({ info, code }) => {
      const file = info === 'java' ? /^\/\/ (\w+\.java)\n/.exec(code)?.[1] : undefined;
      return file ? [{ path: file, content: code }] : [];
    });
    const paths = java.length > 0 ? [example, await scratch.write(`${name}/java`, java)] : [example];
    const options = { paths, to: [to], out: path.join(folder, out), repositories: name === 'repositories' };
    expect(await convert(options)).toMatchObject({ ok: true });
  }
  await generatePrisma(path.join(scratch.path, 'prisma/prisma'));
  const content = "export declare const driver: import('@jpa-bridge/conformance').Driver;";
  await scratch.write('conformance', [{ path: 'driver.ts', content }]);
});

test('the TypeScript of the manual compiles', async () => {
  expect(withCode.map(nameOf)).toEqual(expect.arrayContaining(['README', 'migrating', 'runtime', 'typeorm']));
  expect(await typecheck(scratch)).toEqual([]);
});

test('each excerpt stands in the example or in its output', () => {
  const compact = (text: string) => text.replace(/\s+/g, '');
  const files = globSync([
    `${example}/**/*.java`,
    `${example}-nestjs/src/*.ts`,
    `${scratch.path}/*/{entities,entities/repositories,prisma}/*.{ts,prisma}`,
  ]);
  const sources = files.map((file) => compact(readFileSync(file, 'utf8')));
  const excerpts = pages.flatMap((page) => page.blocks).filter(({ info }) => info.endsWith(' excerpt'));
  const isFound = (code: string) =>
    sources.some((source) => code.split('// …').every((part) => source.includes(compact(part))));
  expect(excerpts).not.toEqual([]);
  expect(excerpts.filter(({ code }) => !isFound(code))).toEqual([]);
});

import { execFileSync } from 'node:child_process';
import { readdirSync } from 'node:fs';
import path from 'node:path';
import type { Model } from '@jpa-bridge/core';
import { createScratch, typecheck } from '@jpa-bridge/test-support';
import { expect, test } from 'vitest';
import { writeTypeOrm } from '../src/write/index.ts';

const STRICTER = [
  '--noUnusedLocals',
  '--noUnusedParameters',
  '--noUncheckedIndexedAccess',
  '--noImplicitOverride',
  '--isolatedModules',
];
const EMIT = ['--noEmit', 'false', '--allowImportingTsExtensions', 'false', '--emitDecoratorMetadata'];

// A query string would make each file a module of its own, so each first import gets a copy of the folder.
const START_FROM_EACH = `
import { cpSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { DataSource } from 'typeorm';
for (const [folder, type, files] of JSON.parse(process.argv[1])) {
  for (const file of files) {
    const copy = folder + '-from-' + file;
    cpSync(folder, copy, { recursive: true, filter: (name) => !name.endsWith('.ts') });
    await import(pathToFileURL(copy + '/' + file));
    const { entities } = await import(pathToFileURL(copy + '/index.js'));
    await new DataSource({ type, database: 'unused', entities }).buildMetadatas();
    console.log(file);
  }
}`;

/** Compiles as NestJS does, with decorator metadata, and starts each model from each of its files. */
export function testCompiles(type: 'module' | 'commonjs', models: readonly Model[]) {
  test(`compiles strictly as ${type}, and starts whichever file is imported first`, async () => {
    const scratch = await createScratch('typeorm-compile');
    try {
      await scratch.write('.', [{ path: 'package.json', content: JSON.stringify({ type }) }]);
      const folders = await Promise.all(
        models.map(async (model, at) => scratch.write(`model${at}`, (await writeTypeOrm(model)).value)),
      );
      const flags = type === 'module' ? ['--verbatimModuleSyntax', '--useDefineForClassFields'] : [];
      expect(await typecheck(scratch, [...STRICTER, ...EMIT, ...flags])).toEqual([]);

      const starts = folders.map((folder, at) => {
        const files = readdirSync(folder).filter((name) => path.extname(name) === '.js');
        const canCycle = models[at].entities.some(({ superclass }) => superclass);
        return [
          folder,
          models[at].settings.dialect === 'mysql' ? 'mysql' : 'postgres',
          canCycle ? files : files.slice(0, 1),
        ];
      });
      const started = execFileSync(
        process.execPath,
        ['--input-type=module', '-e', START_FROM_EACH, JSON.stringify(starts)],
        { cwd: scratch.path, encoding: 'utf8' },
      );
      expect(started.trim().split('\n')).toEqual(starts.flatMap(([, , files]) => files));
    } finally {
      await scratch.remove();
    }
  });
}

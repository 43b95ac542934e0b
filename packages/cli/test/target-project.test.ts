import { appendFileSync, cpSync, readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { repositoryRoot } from '@jpa-bridge/test-support';
import ts from 'typescript';
import { describe, expect, test } from 'vitest';
import { convert } from '../src/index.ts';
import { detectImportExtension } from '../src/output/import-extension.ts';
import { fingerprint } from '../src/output/manifest.ts';
import { enter, entity, json, shop, snapshot, write } from './support.ts';

const project = (compilerOptions: object, type?: string) => ({
  'app/tsconfig.json': JSON.stringify({ compilerOptions }),
  'app/package.json': JSON.stringify({ type }),
});

/** As TypeScript's own scanner finds them. */
function relativeImports(folder: string) {
  return Object.entries(snapshot(folder))
    .filter(([file]) => file.endsWith('.ts'))
    .flatMap(([, text]) => ts.preProcessFile(text!).importedFiles.map(({ fileName }) => fileName))
    .filter((name) => name.startsWith('.'));
}
const extensionsIn = (folder: string) => [...new Set(relativeImports(folder).map((name) => path.extname(name)))];

describe('generated imports', () => {
  test.each([
    ['none', { module: 'nodenext' }, undefined],
    ['none', { module: 'CommonJS' }, 'module'],
    ['none', { module: 'nodenext', rewriteRelativeImportExtensions: true }, 'commonjs'],
    ['none', { module: 'esnext', moduleResolution: 'bundler', noEmit: true }, 'module'],
    ['none', { module: 'preserve' }, undefined],
    ['js', { module: 'NodeNext', noEmit: true }, 'module'],
    ['js', { module: 'es2022' }, 'module'],
    ['ts', { module: 'nodenext', allowImportingTsExtensions: true }, 'module'],
  ])('are %s for %j in a package of the type %s', async (expected, options, type) => {
    enter({ ...project(options, type), 'app/src/tsconfig.json': '{ "extends": "../tsconfig.json" } // inherited' });
    expect(await detectImportExtension('app/src/not/yet')).toEqual({ value: expected, diagnostics: [] });
  });

  test('follow the project in every file, and leave text that looks like an import alone', async () => {
    const remark = "import { A } from './A.js';";
    enter({
      ...project({ module: 'nodenext' }),
      ...shop,
      'src/Note.java': entity(
        'Note',
        `/**\n${remark}\n*/ @jakarta.validation.constraints.NotBlank String text = "\\n${remark}";
        @Convert(converter = Odd.class) Locale locale; @PostLoad void greet() { System.out.println(); }`,
      ),
      'src/Notes.java':
        'package shop; interface Notes extends org.springframework.data.repository.CrudRepository<Note, Long> {}',
      'src/Odd.java': `package shop; import jakarta.persistence.*;
        @Converter public class Odd implements AttributeConverter<java.util.Locale, String> {}`,
    });
    expect((await json('convert src --to typeorm,mikro-orm,prisma --repositories --out app/src/db')).code).toBe(0);
    expect(relativeImports('app')).toEqual(
      expect.arrayContaining(['./converters/Odd', './Notes', '../generated/jpa/index']),
    );
    expect(extensionsIn('app')).toEqual(['']);
    expect(readFileSync('app/src/db/typeorm/Note.ts', 'utf8').split(remark)).toHaveLength(3);
    expect(readFileSync('app/src/db/prisma/schema.prisma', 'utf8')).toContain('importFileExtension = ""');
  });

  test('are as the flag, the configuration or the caller says, and end in .js outside a project', async () => {
    enter({ ...project({ module: 'commonjs' }), ...shop, 'set.json': '{ "importExtension": "ts" }' });
    await json('convert src --to mikro-orm --out app/configured --config set.json');
    await json('convert src --to mikro-orm --out app/flagged --config set.json --import-extension js');
    await convert({ paths: ['src'], to: ['mikro-orm'], out: 'called', importExtension: 'none' });
    await convert({ paths: ['src'], to: ['mikro-orm'], out: 'outside' });
    const folders = ['app/configured', 'app/flagged', 'called', 'outside'];
    expect(folders.map(extensionsIn)).toEqual([['.ts'], ['.js'], [''], ['.js']]);
  });

  test.each([
    ['app/tsconfig.json', '{ "extends": "@acme/missing" }', '@acme/missing'],
    ['app/package.json', '{', 'package.json is not valid JSON'],
  ])('warn of a faulty %s', async (file, text, cause) => {
    enter({ ...project({ module: 'commonjs' }), [file]: text });
    expect((await detectImportExtension('app/db')).diagnostics).toMatchObject([
      { code: 'output-project-unreadable', message: expect.stringContaining(cause) },
    ]);
  });
});

describe("Prisma's generator and datasource blocks", () => {
  const run = (flags = '') => json(`convert src --to prisma --out db ${flags}`);
  const schema = () => readFileSync('db/schema.prisma', 'utf8');
  const edit = (from: string | RegExp, to: string) => writeFileSync('db/schema.prisma', schema().replace(from, to));
  const grow = () => write({ 'src/Shelf.java': entity('Shelf', 'enum Side { LEFT } Side side;') });
  const JPA = 'generator jpa {\n  provider = "jpa-bridge-prisma"\n}\n';
  const ZOD = '// Ours { alone.\ngenerator zod {\n  provider = "zod }"\n}\n';

  test('the option adds the generator once, and it stays', async () => {
    enter(shop);
    await run();
    expect(schema()).not.toContain('generator jpa');
    expect((await run('--prisma-generator --check')).problems).toEqual(['output-stale']);
    for (const flags of ['--prisma-generator', '--prisma-generator', '']) {
      expect((await run(flags)).code).toBe(0);
      expect(schema().split(JPA)).toHaveLength(2);
    }
  });

  test("the user's are no edit, and outlive a change of the model, even a forced one", async () => {
    enter(shop);
    await run();
    edit('./generated/prisma', '../src/client');
    edit(/provider = "postgresql"/, 'provider     = "postgresql"\n  // On purpose.\n  relationMode = "foreignKeys"');
    appendFileSync('db/schema.prisma', `\n${ZOD}\n${JPA.replace('jpa {', 'mine {')}`);
    edit(/\n/g, '\r\n');
    const edited = schema();
    expect((await run('--prisma-generator --check')).code).toBe(0);
    await run();
    expect(schema()).toBe(edited);

    const expectKept = () => {
      for (const text of [
        '../src/client',
        '// On purpose.\n  relationMode = "foreignKeys"',
        ZOD,
        'generator mine',
        'Side',
      ])
        expect(schema()).toContain(text);
      expect(schema()).not.toContain('generator jpa');
    };
    grow();
    expect((await run('--prisma-generator')).problems).toEqual([]);
    expectKept();
    expect(await json('diff src db')).toMatchObject({ code: 0, differences: [] });

    edit('model Shelf {', 'model Shelf {\n  extra Int?');
    expect((await run()).problems).toEqual(['output-edited']);
    await run('--force');
    expectKept();
    expect(schema()).not.toContain('extra');
  });

  test.each([
    ['provider', '"postgresql"', '"cockroachdb"'],
    ['name', 'datasource db', 'datasource main'],
    ['facts', '"naming": "jpa"', '"naming": "spring"'],
    ['end', /$/, '// A remark.\n'],
    ['last block', /$/, 'generator open {\n'],
  ])('a change of the %s is an edit', async (_, from, to) => {
    enter(shop);
    await run();
    edit(from, to);
    expect((await run()).problems).toEqual(['output-edited']);
  });

  test('a schema without models is filled, if it is for the same database', async () => {
    const start = `// Learn more.\n\ngenerator client {\n  provider = "prisma-client"\n  output   = "../generated/prisma"\n}\n`;
    enter({ ...shop, 'db/schema.prisma': `${start}\ndatasource db {\n  provider = "postgresql"\n}\n` });
    expect((await run('--dialect mysql')).problems).toEqual(['output-foreign']);
    expect((await run()).problems).toEqual([]);
    expect(schema().startsWith(start)).toBe(true);
    expect(await json('diff src db')).toMatchObject({ code: 0, differences: [] });
  });

  test('a schema that the first release wrote, with a generator added, is updated', async () => {
    enter(shop);
    cpSync(path.join(repositoryRoot, 'packages/cli/test/fixtures/stored/version-1/prisma'), 'db', { recursive: true });
    // That release recorded the whole file.
    const files = Object.entries(snapshot('db')).map(([file, text]) => [file, fingerprint(text!)]);
    write({
      'db/.jpa-bridge.json': JSON.stringify({ formatVersion: 1, formats: { prisma: Object.fromEntries(files) } }),
    });
    appendFileSync('db/schema.prisma', `\n${JPA}`);
    expect((await run()).problems).toEqual([]);
    expect(schema()).toContain(JPA);
    expect(schema()).toContain('model Purchase');
  });
});

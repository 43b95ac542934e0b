import path from 'node:path';
import { createScratch } from '@jpa-bridge/test-support';
import { afterAll, expect, test } from 'vitest';
import { inspectProject } from '../src/index.ts';

const scratch = await createScratch('loader');
afterAll(() => scratch.remove());

async function inspect(name, files: Record<string, string | Buffer>, patience?: number) {
  const entries = Object.entries(files).map(([file, content]) => ({ path: file, content }));
  const folder = await scratch.write(name, entries);
  const inspector = path.join(import.meta.dirname, 'fixtures/inspector.ts');
  return { folder, ...(await inspectProject({ paths: [folder], inspector, patience })) };
}

test('runs a project as tsc would compile it, and only the files asked for', async () => {
  const { value, diagnostics, folder } = await inspect('nest app é', {
    'tsconfig.json': `{ // with a comment
      "compilerOptions": { "emitDecoratorMetadata": true, "baseUrl": ".", "paths": { "@shared/*": ["shared/*"] } } }`,
    'shared/kinds.ts': `export enum Kind { A = 'a' }\nexport interface Shape {}\nexport const Column = () => (..._) => {};`,
    'src/author.ts': `import { Column } from 'shared/kinds';\nimport { Book } from './book.js';
      export class Author { @Column() book: Book }`,
    'src/book.ts': `import 'reflect-metadata';
      import { Column, Kind, Shape } from '@shared/kinds';
      import { Author } from './author';
      export class Book {
        @Column() title: string;
        @Column() kind: Kind;
        @Column() shape: Shape;
        @Column() date: Date;
        @Column() author: Author;
      }
      console.log('noise');
      setInterval(() => {}, 1000);
      void Promise.reject(new Error('no database'));
      const typeOf = (key) => Reflect.getMetadata('design:type', Book.prototype, key).name;
      export const seen = [...['title', 'kind', 'shape', 'date', 'author'].map(typeOf), import.meta.filename];`,
    'src/main.ts': 'process.exit(1);',
    'src/book.spec.ts': 'export const seen = 1;',
    'dist/book.js': 'export const seen = 2;',
  });
  const file = path.join(folder, 'src/book.ts');
  expect(diagnostics).toEqual([]);
  expect(value).toEqual({
    seen: [['String', 'String', 'Object', 'Date', 'Author', file]],
    title: { file, line: 5, column: 19 },
  });
});

test('names the file and the cause of each failure, once', async () => {
  const { diagnostics, folder } = await inspect('broken', {
    'a.ts': `import './throws.js';\nexport const seen = 1;`,
    'b.ts': `import './throws.js';\nexport const seen = 1;`,
    'throws.ts': `type Erased = 1;\n\nthrow new Error('DATABASE_URL is not set');`,
    'c.ts': `import '@absent/orm/decorators';\nexport const seen = 1;`,
    'd.ts': `import './gone';\nexport const seen = 1;`,
    'e.ts': `export const seen = 1;\nclass {{`,
    'f.ts': `export const seen = await 1;`,
  });
  const brief = diagnostics.map(({ code, message, location }) => [code, message.replace(folder, ''), location?.line]);
  expect(brief).toEqual([
    ['load-threw', '/throws.ts threw while it was loaded: DATABASE_URL is not set', 3],
    ['load-package-missing', '/c.ts needs the package @absent/orm, which is not installed there.', undefined],
    ['load-import-missing', '/d.ts imports ./gone, which does not exist.', undefined],
    ['load-syntax-error', expect.stringContaining('/e.ts cannot be compiled'), 2],
    ['load-top-level-await', expect.stringContaining('/f.ts uses top-level await'), 1],
  ]);
});

test('survives a file that ends the process', async () => {
  const { diagnostics } = await inspect('exits', {
    'a.ts': `console.error('no config');\nprocess.exit(3);\nexport const seen = 1;`,
  });
  expect(diagnostics[0]?.message).toMatch(/a\.ts ended the process with exit code 3 \(no config\)/);
});

test('gives up on a file that never finishes', async () => {
  const { diagnostics } = await inspect('hangs', { 'a.ts': 'for (;;);\nexport const seen = 1;' }, 0.2);
  expect(diagnostics[0]?.message).toMatch(/a\.ts did not finish/);
});

test('reports a path that does not exist', async () => {
  const { diagnostics } = await inspectProject({ paths: [path.join(scratch.path, 'absent')], inspector: '' });
  expect(diagnostics.map(({ code }) => code)).toEqual(['load-path-missing']);
});

test('reads UTF-16, and refuses a legacy encoding in a string but not in a comment', async () => {
  const source = "export const seen = 'größe';";
  const { value, diagnostics } = await inspect('encodings', {
    'a.ts': Buffer.from(`\uFEFF${source}`, 'utf16le'),
    'b.ts': Buffer.from("// größe\nexport const seen = 'plain';", 'latin1'),
  });
  expect([value, diagnostics]).toMatchObject([{ seen: ['größe', 'plain'] }, []]);
  const legacy = await inspect('legacy', { 'a.ts': Buffer.from(source, 'latin1') });
  expect(legacy.diagnostics).toMatchObject([
    { message: expect.stringContaining('not valid UTF-8'), location: { column: 21 } },
  ]);
});

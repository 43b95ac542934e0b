import { cp, mkdir, readFile, symlink, writeFile } from 'node:fs/promises';
import { createRequire } from 'node:module';
import path from 'node:path';
import { diffModels, formatDifference, ModelIndex, writeSql } from '@jpa-bridge/core/internal';
import { readCatalogue } from '@jpa-bridge/jpa-oracle';
import { createDatabase, createScratch, loadModel, repositoryRoot } from '@jpa-bridge/test-support';
import { afterAll, describe, expect, test } from 'vitest';
import { readTypeOrm } from '../src/read/index.ts';
import { writeTypeOrm } from '../src/write/index.ts';
import { generate, roundTripDifferences } from './harness.ts';

const [database, scratch] = await Promise.all([createDatabase(), createScratch('typeorm-read')]);
afterAll(() => Promise.all([database.drop(), scratch.remove()]));
process.env.BLOG_DATABASE_URL = database.url;

async function copyOfBlog(name: string) {
  const folder = path.join(scratch.path, name);
  await cp(path.join(import.meta.dirname, 'fixtures/blog'), folder, { recursive: true });
  return folder;
}

describe('a hand-written project', async () => {
  const { value: model, diagnostics } = await readTypeOrm([await copyOfBlog('blog')]);
  const index = new ModelIndex(model);
  const attribute = (entity: string, name: string) => index.leaf(index.entity(entity), name)?.attribute;

  test('is read without touching its database', async () => {
    expect(model.entities.map(({ name }) => name).sort()).toEqual(['Author', 'Post', 'Tag', 'Video', 'Visit']);
    expect((await readCatalogue(database)).tables).toEqual([]);
  });

  test('has the names of its naming strategy, and its defaults, enums, arrays and JSON', () => {
    const sql = writeSql(model).value[0].content;
    expect(sql).toContain(`"name_first" varchar NOT NULL`);
    expect(sql).toContain(`"role" "author_role_enum" NOT NULL DEFAULT 'reader'`);
    expect(index.column('author', 'aliases')).toMatchObject({ type: { name: 'text', array: true }, default: "'{}'" });
    expect(attribute('Author', 'role')).toMatchObject({ type: { kind: 'enum', name: 'Role' }, initial: 'reader' });
    expect(attribute('Tag', 'rank')).toMatchObject({ type: { storage: 'value' }, initial: 'VALUE_1' });
    expect(attribute('Author', 'settings')).toMatchObject({ type: { kind: 'json' }, fetch: 'lazy' });
    expect(attribute('Visit', 'pagePath')).toMatchObject({ column: 'pagepath' });
  });

  test('keeps the meaning of its relations', () => {
    expect(attribute('Author', 'posts')).toMatchObject({
      cascade: ['persist', 'merge', 'remove'],
      orphanRemoval: true,
      link: { kind: 'mappedBy' },
    });
    expect(attribute('Author', 'favourite.tag')).toMatchObject({ kind: 'manyToOne', fetch: 'lazy' });
    expect(attribute('Post', 'author')).toMatchObject({ cascade: [], fetch: 'eager' });
    expect(attribute('Post', 'authorId')).toMatchObject({ insertable: false, updatable: false });
    expect(attribute('Post', 'tags')).toMatchObject({ cascade: ['persist'], collection: { kind: 'set' } });
    expect(index.table('post_tags_tag').foreignKeys.map(({ onDelete }) => onDelete)).toEqual(['cascade', 'cascade']);
    expect(index.entity('Video')).toMatchObject({
      superclass: 'Post',
      discriminatorValue: 'video',
      attributes: [{ name: 'seconds' }],
    });
  });

  test('is told what has no counterpart, and where', () => {
    expect(
      diagnostics.map(({ subject, message, location }) => [subject, message, path.basename(location.file)]),
    ).toEqual([
      ['Post', expect.stringContaining('a partial, special or unsynchronised index'), 'blog.ts'],
      ['Post.trim', expect.stringContaining('the code of a listener'), 'blog.ts'],
    ]);
  });

  test('means the same once written again', async () => {
    expect(await roundTripDifferences(model, await generate(scratch, 'blog-again', model))).toEqual([]);
  });

  test('means the same on TypeORM 0.3', async () => {
    const folder = await copyOfBlog('old-blog');
    await mkdir(path.join(folder, 'node_modules'));
    await symlink(
      path.dirname(createRequire(import.meta.url).resolve('typeorm-0.3')),
      path.join(folder, 'node_modules/typeorm'),
      'junction',
    );
    expect(diffModels(model, (await readTypeOrm([folder])).value).map(formatDifference)).toEqual([]);
  });
});

test('edits to generated code show, and nothing else does', async () => {
  const example = await loadModel(path.join(repositoryRoot, 'docs/examples/magazine'));
  const folder = await scratch.write('edited', (await writeTypeOrm(example)).value);
  const edit = async (file: string, old: string, replacement: string) => {
    const text = await readFile(path.join(folder, file), 'utf8');
    expect(text).toContain(old);
    await writeFile(path.join(folder, file), text.replace(old, replacement));
  };
  await edit('Magazine.ts', 'length: 120', 'length: 200');
  await edit('Magazine.ts', "cascade: ['insert', 'remove']", "cascade: ['insert']");
  await edit('Frequency.ts', '} as const', "HOURLY: 'HOURLY' } as const");
  const { value, diagnostics } = await readTypeOrm([folder]);
  expect(diagnostics).toEqual([]);
  expect(
    diffModels(example, value)
      .map(({ subject }) => subject)
      .sort(),
  ).toEqual(['Frequency', 'Magazine.coverArticle', 'Magazine.title']);
});

test.each([
  ['throws', "throw new Error('no settings');", 'no settings'],
  ['has no key', "@Entity() export class Keyless { @Column('text') text!: string }", 'does not have a primary column'],
])('a file that %s gives an error with the file and the cause', async (name, code, cause) => {
  const content = `import { Column, Entity } from 'typeorm';\n${code}`;
  const file = path.join(await scratch.write(name, [{ path: 'broken.ts', content }]), 'broken.ts');
  expect((await readTypeOrm([file])).diagnostics).toMatchObject([
    { severity: 'error', message: expect.stringContaining(cause), location: { file } },
  ]);
});

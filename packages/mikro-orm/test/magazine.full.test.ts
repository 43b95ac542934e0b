import path from 'node:path';
import { type Model, writeSql } from '@jpa-bridge/core';
import { createDatabase, createScratch, loadModel, repositoryRoot, typecheck } from '@jpa-bridge/test-support';
import { serialize } from '@mikro-orm/core';
import { afterAll, beforeEach, describe, expect, test } from 'vitest';
import { createEntityManager, NotLoadedError } from '../src/index.ts';
import { listed, roundTripDifferences, start } from './harness.ts';
import { writeAndReadBack } from './object-graph.ts';

process.env.TZ = 'America/New_York';

const model: Model = await loadModel(path.join(repositoryRoot, 'docs/examples/magazine'));
const [database, scratch] = await Promise.all([createDatabase(), createScratch('mikro-orm')]);
await database.query(writeSql(model).value[0]?.content ?? '');
const started = await start(scratch, 'magazine', model, database.url);
const { orm, classes } = started;
const { Article, Author, Company, Magazine } = classes;

afterAll(async () => {
  await orm.close();
  await Promise.all([database.drop(), scratch.remove()]);
});

test('reads back as the same model, and stores a graph', async () => {
  expect(...listed(roundTripDifferences(model, orm))).toEqual([]);
  expect((await writeAndReadBack(started, model)).impossible).toEqual([]);
});

test('gives application code exact types', async () => {
  const content = `
    import { createEntityManager } from '@jpa-bridge/mikro-orm';
    import { MikroORM } from '@mikro-orm/postgresql';
    import { Company, entities, Frequency, Magazine } from './magazine/index.js';

    const orm = new MikroORM({ entities, dbName: 'unused' });
    const company = orm.em.create(Company, { name: 'Acme' });
    const magazine = orm.em.create(Magazine, { title: 'Ink', publisher: company, frequency: Frequency.WEEKLY });
    export const id: bigint = magazine.id;
    // @ts-expect-error A magazine needs a title.
    orm.em.create(Magazine, {});
    // @ts-expect-error A decimal is text.
    magazine.price = 1;

    const em = createEntityManager(orm);
    const found = await em.find(Company, 1n);
    export const titles: string[] = found ? (await em.load(found, 'magazines')).map(({ title }) => title) : [];
    export const made: Company = em.create(Company, { name: 'Acme', magazines: [magazine] });
    export const queried: Magazine[] = await em.query(Magazine, (own) => own.qb(Magazine).getResultList());
    // @ts-expect-error There is no such attribute.
    em.create(Company, { title: 'Ink' });`;
  await scratch.write('.', [{ path: 'use.ts', content }]);
  expect(
    ...listed(await typecheck(scratch, ['--verbatimModuleSyntax', '--exactOptionalPropertyTypes', 'false'])),
  ).toEqual([]);
});

describe('on stored rows', () => {
  beforeEach(() =>
    database.query(`
      TRUNCATE company, author, article CASCADE;
      INSERT INTO company (id, name, version) VALUES (901, 'Acme', 0);
      INSERT INTO article (id, title, version) VALUES (903, 'Cover story', 0);
      INSERT INTO magazine (id, title, version, publisher_id, cover_article_id) VALUES (902, 'Ink', 0, 901, 903);
      INSERT INTO author (id, last_name, freelance) VALUES (904, 'Surname', false);
      INSERT INTO article_author (article_id, author_id) VALUES (903, 904)`),
  );

  test('an inverse side unlinks nothing', async () => {
    const em = orm.em.fork();
    const author: any = await em.findOneOrFail(Author, 904n, {
      populate: ['articles.authors', 'articles.coverOf'] as never,
    });
    author.articles[0].coverOf = null;
    author.articles.removeAll();
    await em.flush();
    expect(await database.query('SELECT author_id FROM article_author')).toEqual([{ author_id: '904' }]);
    expect(await database.query('SELECT cover_article_id FROM magazine')).toEqual([{ cover_article_id: '903' }]);
  });

  test('an inverse side gives a new row its owner', async () => {
    const em = orm.em.fork();
    const company: any = em.create(Company, { name: 'New', magazines: [{ title: 'Nested' }] });
    await em.flush();
    const rows = await database.query(`SELECT publisher_id, version, frequency FROM magazine WHERE title = 'Nested'`);
    expect(rows).toEqual([{ publisher_id: String(company.id), version: 0, frequency: 'MONTHLY' }]);
  });

  test('a long as a number throws rather than round', async () => {
    await database.query(`INSERT INTO company (id, name, version) VALUES (9007199254740993, 'Large', 0)`);
    const numbers = await start(scratch, 'numbers', model, database.url, { long: 'number' });
    try {
      expect(await numbers.orm.em.fork().findOne(numbers.classes.Company, 901)).toMatchObject({ id: 901 });
      await expect(numbers.orm.em.fork().findAll(numbers.classes.Company)).rejects.toThrow(/9007199254740993/);
    } finally {
      await numbers.orm.close();
    }
  });

  test('managed entities refuse to look empty, and still serialize', async () => {
    const em = createEntityManager(orm);
    const magazine: any = await em.find(Magazine, 902n);
    expect(magazine).toBeInstanceOf(Magazine);
    expect(() => magazine.publisher.magazines.getItems()).toThrow(NotLoadedError);
    expect(() => magazine.publisher.magazines.add(magazine)).toThrow(NotLoadedError);
    expect(() => magazine.coverArticle.body).toThrow(NotLoadedError);
    expect(JSON.parse(JSON.stringify(magazine))).toMatchObject({
      id: '902',
      title: 'Ink',
      publisher: { name: 'Acme' },
    });
    expect(serialize(magazine.coverArticle)).toMatchObject({ title: 'Cover story' });
  });

  test("MikroORM's own queries run in the managed transaction", async () => {
    await createEntityManager(orm).transaction(async (em) => {
      const article = em.create(Article, { title: 'Unsaved' });
      await em.persist(article);
      const [found, ...others] = await em.query(Article, (own) => own.find(Article, { title: 'Unsaved' }));
      expect([found === article, others]).toEqual([true, []]);
    });
  });
});

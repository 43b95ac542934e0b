import { afterAll, expect, test } from 'vitest';
import { openLibrary } from './library.ts';

const library = await openLibrary();
const { sql, statements } = library;
const { Shelf, Book, Revision } = library.classes;
const em = library.manager();
const count = async (table) => (await sql(`SELECT count(*)::int AS n FROM ${table}`))[0].n;

afterAll(() => library.close());

test('100,000 rows are persisted, loaded and removed in a few statements each', async () => {
  const shelf = em.create(Shelf);
  shelf.books = Array.from({ length: 100_000 }, (_, at) => em.create(Book, { title: `${at}`, shelf }));
  statements.length = 0;
  await em.transaction(() => em.persist(shelf));
  expect(await count('book')).toBe(100_000);
  await sql('ANALYZE');
  await em.transaction(async () => em.remove(await em.find(Shelf, shelf.id)));
  expect(await count('book')).toBe(0);
  expect(statements.length).toBeLessThan(50);
});

test('a chain 10,000 deep is persisted, loaded, merged, refreshed, detached and removed', async () => {
  let head = null;
  for (let depth = 0; depth < 10_000; depth++) head = em.create(Revision, { previous: head });
  await em.transaction(() => em.persist(head));
  expect(await count('revision')).toBe(10_000);
  await em.transaction(async () => {
    const merged = await em.merge(head);
    await em.refresh(merged);
    em.detach(merged);
    expect(em.contains(merged.previous.previous)).toBe(false);
    await em.remove(await em.find(Revision, head.id));
  });
  expect(await count('revision')).toBe(0);
});

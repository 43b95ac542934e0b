import path from 'node:path';
import { convert } from '@jpa-bridge/cli';
import { createScratch, repositoryRoot, typecheck } from '@jpa-bridge/test-support';
import { expect, onTestFinished, test } from 'vitest';
import { generatePrismaClient } from '../src/clients.ts';
import { ORMS, runProject } from '../src/run-project.ts';

const library = path.join(repositoryRoot, 'tools/jpa-oracle/behaviour/library');
const awkward = path.join(repositoryRoot, 'packages/cli/test/fixtures/repositories');

const MANAGERS = {
  typeorm: `import { createEntityManager } from '@jpa-bridge/typeorm';
    declare const orm: import('typeorm').DataSource;
    const em = createEntityManager(orm, { strict: true });
    const released = createEntityManager(orm);
    type Long = string;`,
  'mikro-orm': `import { createEntityManager } from '@jpa-bridge/mikro-orm';
    declare const orm: import('@mikro-orm/postgresql').MikroORM;
    const em = createEntityManager(orm, { strict: true });
    const released = createEntityManager(orm);
    type Long = bigint;`,
  prisma: `import { createEntityManager } from '@jpa-bridge/prisma';
    import { model } from './generated/jpa/index.js';
    declare const orm: import('./generated/prisma/client.js').PrismaClient;
    const em = createEntityManager(orm, model, { strict: true });
    const released = createEntityManager(orm, model);
    type Long = bigint;`,
};

const USAGE = `
import { Books, type Heading, Reviews, Shelves } from './repositories/index.js';
const books = new Books(em);
declare const id: Long;
export const title: string | null | undefined = (await books.findById(id))?.title;
export const total: number = (await books.findByGenre('CRIME', { size: 2 })).totalElements;
export const count: number = (await books.count()) + (await books.count('Dune')) + (await books.deleteByTitle(null));
export const headings: Heading[] = await books.findHeadingsByGenre(null);
export const ids: (Long | null)[] = [await books.highestId(), ...(await books.sqlStock()).map((each) => each.id)];
export const name: string | null | undefined = (await books.credit(id))?.author?.name;
await new Shelves(released).findById({ room: 1, slot: 2 });
export const mentor: string | null | undefined = (await books.findDeepById(id))?.author?.mentor?.name;
export const reviews = (await books.reviewed({})).content.map((book) => book.reviews.length);
await em.remove(await books.save(await books.getReferenceById(id)));
// @ts-expect-error The author is lazy.
(await books.findById(id))?.author?.name;
// @ts-expect-error Its entity graph ends at the author.
(await books.whole(id))?.author?.mentor?.name;
// @ts-expect-error There is no such constant.
await books.findByGenre('FABLE');
// @ts-expect-error There may be no such book.
(await books.getByTitle('Dune')).title;
// @ts-expect-error Its Java has no such method.
await new Reviews(em).deleteAll();
`;

test('the repositories of each ORM compile, and have the types of their entities', async () => {
  const scratch = await createScratch('repositories');
  onTestFinished(() => scratch.remove());
  for (const [name, input] of Object.entries({ library, awkward })) {
    const out = path.join(scratch.path, name);
    const { value } = await convert({ paths: [input], to: ORMS, out, repositories: true });
    if (input === library) expect(value.repositories?.generated).toBe(value.repositories?.methods ?? NaN);
    await generatePrismaClient(path.join(out, 'prisma'));
  }
  for (const orm of ORMS) await scratch.write(`library/${orm}`, [{ path: 'usage.ts', content: MANAGERS[orm] + USAGE }]);
  expect(await typecheck(scratch, ['--noImplicitOverride', '--noUnusedLocals'])).toEqual([]);
});

test('the tool calls each generated method', async () => {
  const steps = await Array.fromAsync(
    runProject({ input: { paths: [awkward] }, orms: ['prisma'], schema: [], repositories: true }),
  );
  expect(steps.flatMap(({ problems }) => problems)).toEqual([]);
  expect(steps.flatMap(({ summary }) => summary ?? [])).toEqual(['10 of 21 methods generated', '9 of 9 methods ran']);
});

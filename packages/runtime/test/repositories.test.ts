// What the recordings on Spring Data cannot show: calls outside a transaction, and arguments that Java would not compile.
import { fileURLToPath } from 'node:url';
import { loadModel, loadRepositories } from '@jpa-bridge/test-support';
import { writeTypeOrmRepositories } from '@jpa-bridge/typeorm/write';
import { beforeEach, expect, test } from 'vitest';
import { evaluateGenerated } from '../../loader/src/generated.ts';
import * as runtime from '../src/index.ts';
import { openModel } from './support/orms.ts';

const folder = fileURLToPath(new URL('../../cli/test/fixtures/repositories', import.meta.url));
const { model, sql, start } = await openModel(await loadModel(folder, { dialect: 'postgresql' }));
const { files } = (await writeTypeOrmRepositories(model, (await loadRepositories([folder]))!)).value;
const { Pages, Drafts }: any = await evaluateGenerated(files, 'repositories/index.ts', {
  '@jpa-bridge/typeorm': runtime,
});
const orm = await start('typeorm');
const em = orm.manager();
const pages = new Pages(em);
const titles = async () => (await sql('select title from page order by id')).map(({ title }) => title);

beforeEach(async () => {
  await sql("truncate page restart identity; insert into page (title) values ('a'), ('b')");
});

test('outside a transaction a method has its own, and takes plain data', async () => {
  const saved = await pages.save({ title: 'c' });
  expect(saved).toBeInstanceOf(orm.entities.Page);
  expect(saved.id).toBe(3);
  await pages.save({ ...saved, title: 'd' });
  await new Drafts(em).save({ title: 'e' });
  await pages.delete(await pages.findById(1));
  expect(await titles()).toEqual(['b', 'd', 'e']);
});

test('a method joins the running transaction, unless its Java asks for another', async () => {
  const work = em.transaction(async (tx) => {
    await pages.save({ title: 'c' });
    await new Pages(tx).retitle(1, 'kept');
    throw new Error('undo');
  });
  await expect(work).rejects.toThrow('undo');
  expect(await titles()).toEqual(['kept', 'b']);
});

test('overloads are told apart by their arguments', async () => {
  expect(await pages.lookUp('B')).toMatchObject([{ id: 2 }]);
  expect(await pages.lookUp([1])).toMatchObject([{ id: 1 }]);
  await pages.delete('b', 1);
  expect(await titles()).toEqual(['a']);
});

test('the text in a query stays as Java has it', async () => {
  await pages.retitle(2, '`${x}\\  \n*/');
  expect(await pages.then_('1')).toMatchObject([{ id: 2 }]);
});

test.each<[string, () => Promise<unknown>]>([
  ['undefined', () => pages.findByTitle(undefined)],
  ['undefined', () => pages.deleteAll(undefined)],
  ['undefined', () => pages.deleteAllInBatch(undefined)],
  ['but got 12', () => pages.deleteAllById('12')],
  ['has no pageSize', () => pages.findAll({ pageSize: 1 })],
  ['the text "1"', () => pages.findAll({ size: '1' })],
  ['needs a size', () => pages.findAll({ page: 1 })],
  ['is an array', () => pages.findAll({ sort: 'title' })],
  ['id; delete', () => pages.findAll([{ property: 'id; delete from page' }])],
])('a wrong argument is refused (%#: %s)', async (message, call) => {
  const failure = await call().catch((error) => error);
  expect(failure).toBeInstanceOf(runtime.IllegalArgumentError);
  expect(failure.message).toContain(message);
  expect(await titles()).toEqual(['a', 'b']);
});

test("the ORM's own manager is refused", () => {
  expect(() => new Pages(orm.own)).toThrow('createEntityManager');
});

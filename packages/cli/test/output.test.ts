import { existsSync, mkdirSync, readFileSync, rmSync, statSync, symlinkSync } from 'node:fs';
import { expect, test } from 'vitest';
import { applyPlans } from '../src/output/apply.ts';
import { planOutput } from '../src/output/plan.ts';
import { enter, entity, json, shop, snapshot, write } from './support.ts';

const toSql = 'convert src --to sql --out out';
const toJava = 'convert src --to java --out out';
const renamed = { 'src/Customer.java': shop['src/Customer.java'].replace('fullName', 'nickname') };
const find = (name: string) => `out/${Object.keys(snapshot('out')).find((file) => file.endsWith(name))}`;
const plan = (...files) => planOutput({ root: 'out', folder: 'out', format: 'sql', files }, false);

test('one format is written into the folder, and several into subfolders', async () => {
  enter(shop);
  await json(toSql);
  await json('convert src --to sql,json --out both');
  expect(Object.keys(snapshot('out'))).toEqual(['.jpa-bridge.json', 'schema.sql']);
  expect(Object.keys(snapshot('both'))).toEqual(expect.arrayContaining(['sql/schema.sql', 'json/model.json']));
});

test('a second run touches nothing, and a changed model updates the file', async () => {
  enter(shop);
  await json(toSql);
  const { ino } = statSync('out/schema.sql');
  expect((await json(toSql)).outputs[0].files).toEqual([{ path: 'schema.sql', status: 'unchanged' }]);
  expect(statSync('out/schema.sql').ino).toBe(ino);
  write(renamed);
  expect(await json(toSql)).toMatchObject({ code: 0, outputs: [{ files: [{ status: 'updated' }] }] });
  expect(readFileSync('out/schema.sql', 'utf8')).toContain('nickname');
});

test('an edited file stops every format, until --force', async () => {
  enter(shop);
  const command = 'convert src --to json,sql --out out';
  await json(command);
  write({ ...renamed, 'out/sql/schema.sql': '-- mine' });
  const before = snapshot();
  expect(await json(command)).toMatchObject({ code: 1, problems: ['output-edited'], outputs: [] });
  expect(await json(command, '--keep-going')).toMatchObject({ code: 1, problems: ['output-edited'] });
  expect(snapshot()).toEqual(before);
  expect((await json(command, '--force')).code).toBe(0);
  expect(readFileSync('out/sql/schema.sql', 'utf8')).toContain('nickname');
});

test('a file that was not generated is not overwritten, and its neighbours are never touched', async () => {
  enter({ ...shop, 'out/schema.sql': '-- mine', 'out/notes.txt': 'mine' });
  expect(await json(toSql)).toMatchObject({ code: 1, problems: ['output-foreign'] });
  expect((await json(toSql, '--force')).code).toBe(0);
  expect(snapshot('out')['notes.txt']).toBe('mine');
});

test('other line ends are no edit', async () => {
  enter(shop);
  await json(toSql);
  write({ 'out/schema.sql': readFileSync('out/schema.sql', 'utf8').replaceAll('\n', '\r\n') });
  expect((await json(toSql, '--check')).code).toBe(0);
  write(renamed);
  expect((await json(toSql)).code).toBe(0);
});

test('a file that is no longer generated goes, unless it was edited', async () => {
  enter({ ...shop, 'src/Old.java': entity('Old'), 'src/Dear.java': entity('Dear') });
  await json(toJava);
  const [old, dear] = [find('Old.java'), find('Dear.java')];
  write({ [dear]: '// mine' });
  for (const file of ['src/Old.java', 'src/Dear.java']) rmSync(file);
  expect(await json(toJava)).toMatchObject({ code: 0, problems: ['output-left-behind'] });
  expect([existsSync(old), readFileSync(dear, 'utf8')]).toEqual([false, '// mine']);
});

test("one format does not remove another's files from a shared folder", async () => {
  enter(shop);
  await json(toSql);
  await json('convert src --to json --out out');
  write(renamed);
  expect((await json(toSql)).code).toBe(0);
  expect(snapshot('out')).toHaveProperty(['model.json']);
});

test('--check writes nothing, and fails on missing, changed and leftover files', async () => {
  enter({ ...shop, 'src/Old.java': entity('Old') });
  expect((await json(toJava, '--check')).code).toBe(1);
  expect(existsSync('out')).toBe(false);
  await json(toJava);
  expect((await json(toJava, '--check')).code).toBe(0);
  write(renamed);
  rmSync('src/Old.java');
  const before = snapshot();
  const { code, diagnostics } = await json(toJava, '--check');
  const stale = diagnostics.map(({ subject }) => subject).filter((file) => file.endsWith('.java'));
  expect([code, stale]).toEqual([1, [find('Customer.java'), find('Old.java')]]);
  expect(snapshot()).toEqual(before);
});

test('a model with errors writes nothing, unless --keep-going', async () => {
  enter({ ...shop, 'src/Broken.java': entity('Broken', '@OneToMany(mappedBy = "nothing") List<Purchase> all;') });
  expect((await json(toSql)).code).toBe(1);
  expect(existsSync('out')).toBe(false);
  expect((await json(toSql, '--keep-going')).code).toBe(1);
  expect(readFileSync('out/schema.sql', 'utf8')).toContain('customer');
});

test('a damaged record is an error, and --force replaces it', async () => {
  enter({ ...shop, 'out/.jpa-bridge.json': '<<<<<<< HEAD' });
  expect((await json(toSql)).problems).toEqual(['output-record-unreadable']);
  expect((await json(toSql, '--force')).code).toBe(0);
  expect((await json(toSql)).code).toBe(0);
});

test('an output folder that is a file gives a message', async () => {
  enter({ ...shop, out: 'a file' });
  expect(await json(toSql)).toMatchObject({ code: 1, problems: ['output-unwritable'] });
});

test.each(['../up.ts', 'a/../../up.ts', '/up.ts', '..\\up.ts', 'C:up.ts'])('the name %s is refused', (path) => {
  enter({});
  expect(plan({ path, content: '' })).toMatchObject({ value: undefined, diagnostics: [{ code: 'output-escapes' }] });
});

test('a link out of the folder is refused even with --force, though the folder itself may be a link', async () => {
  enter({ ...shop, 'elsewhere/notes.txt': '' });
  mkdirSync('out');
  symlinkSync('../elsewhere', 'out/sql');
  expect((await json('convert src --to sql,json --out out --force')).problems).toContain('output-escapes');
  expect(snapshot('elsewhere')).toEqual({ 'notes.txt': '' });
  expect((await json('convert src --to sql --out out/sql')).code).toBe(0);
});

test('a record that names a file outside the folder cannot remove it', async () => {
  enter(shop);
  await json(toSql);
  const record = readFileSync('out/.jpa-bridge.json', 'utf8').replace('schema.sql', '../copy.sql');
  write({ 'copy.sql': readFileSync('out/schema.sql'), 'out/.jpa-bridge.json': record });
  expect((await json(toSql)).code).toBe(0);
  expect(existsSync('copy.sql')).toBe(true);
});

test('a scaffold is written once and then belongs to the user', () => {
  enter({});
  const scaffold = { path: 'converters.ts', content: '// port me', scaffold: true };
  applyPlans('out', [plan(scaffold).value!]);
  write({ 'out/converters.ts': '// ported' });
  expect(plan(scaffold)).toMatchObject({ value: { files: [{ status: 'kept' }] }, diagnostics: [] });
  expect(plan().value?.files).toEqual([]);
});

test('names that differ only in case get a warning', () => {
  enter({});
  const { diagnostics } = plan({ path: 'User.ts', content: '' }, { path: 'USER.ts', content: '' });
  expect(diagnostics).toMatchObject([{ code: 'output-name-clash' }]);
});

test('a write that fails half-way is taken back', () => {
  enter({});
  applyPlans('out', [plan({ path: 'a.ts', content: 'old' }, { path: 'gone.ts', content: 'old' }).value!]);
  const next = plan(...['a.ts', 'new/b.ts', 'blocked/c.ts'].map((path) => ({ path, content: 'new' }))).value!;
  write({ 'out/blocked': 'a file where a folder is needed' });
  const before = snapshot();
  expect(() => applyPlans('out', [next])).toThrow('EEXIST');
  expect(snapshot()).toEqual(before);
});

test('--long reaches the writer', async () => {
  enter(shop);
  await json('convert src --to typeorm --out exact');
  await json('convert src --to typeorm --out easy --long number');
  expect(snapshot('exact')['Customer.ts']).toContain('id!: string');
  expect(snapshot('easy')['Customer.ts']).toContain('id!: number');
});

test('a working directory that has been deleted fails the write, and does not hang', () => {
  enter({ 'gone/file': '' });
  const next = plan({ path: 'a.ts', content: '' }).value!;
  process.chdir('gone');
  rmSync('../gone', { recursive: true });
  expect(() => applyPlans('out/deep', [next])).toThrow('ENOENT');
});

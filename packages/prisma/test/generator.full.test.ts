import { execFile } from 'node:child_process';
import { readFile } from 'node:fs/promises';
import path from 'node:path';
import { promisify } from 'node:util';
import { writeSql } from '@jpa-bridge/core';
import { createDatabase, createScratch, typecheck } from '@jpa-bridge/test-support';
import { afterAll, expect, test } from 'vitest';
import { writePrisma } from '../src/write/index.ts';
import { load } from './support/client.ts';
import { fixtureModel } from './support/models.ts';

const GENERATOR = `
generator jpa {
  provider = ${JSON.stringify(`node --conditions=@jpa-bridge/source ${path.join(import.meta.dirname, '../src/generator/bin.ts')}`)}
}
`;

const model = await fixtureModel('club');
const scratch = await createScratch('prisma-generator');
const database = await createDatabase();
await database.query(writeSql(model).value[0]!.content);

function generate(cwd: string) {
  const env = { ...process.env, PATH: path.dirname(process.execPath) + path.delimiter + process.env.PATH };
  const command = [load.resolve('prisma/build/index.js'), 'generate', '--no-hints', '--schema', 'schema.prisma'];
  return promisify(execFile)(process.execPath, command, { cwd, env });
}

const fixture = (name: string) => readFile(path.join(import.meta.dirname, 'fixtures/app', name), 'utf8');
const [schema, ...companions] = (await writePrisma(model)).value;
// The Java orders the teams by descending name. This edit must count.
const edited = schema!.content.replace('"direction": "desc"', '"direction": "asc"') + GENERATOR;
const folder = await scratch.write('app', [
  { path: 'schema.prisma', content: edited },
  ...companions,
  { path: 'converters/YesNo.ts', content: await fixture('YesNo.ts') },
  { path: 'app.ts', content: await fixture('app.ts') },
]);
await generate(folder);
const { prisma, em, found, read } = load(path.join(folder, 'app.ts')).start(database.url);

afterAll(async () => {
  await prisma.$disconnect();
  await Promise.all([scratch.remove(), database.drop()]);
});

test('the generated code and its use pass tsc --strict', async () => {
  expect(await typecheck(scratch, ['--verbatimModuleSyntax'])).toEqual([]);
});

test('entities hold constants, content and converted values, and the columns what Java expects', async () => {
  const id = await found();
  expect(await read(id)).toMatchObject({
    level: 'NATIONAL',
    history: 'Long ago',
    open: true,
    founded: new Date('2024-03-10T07:30:00Z'),
    teams: [
      ['A', true, id],
      ['B', true, id],
    ],
  });
  const columns = `level, open, convert_from(lo_get(history), 'UTF8') AS history, (founded AT TIME ZONE 'UTC')::text AS founded`;
  expect(await database.query(`SELECT ${columns} FROM club WHERE id = ${id}`)).toEqual([
    { level: 2, open: 'Y', history: 'Long ago', founded: '2024-03-10 07:30:00' },
  ]);
});

test('a change of a key that the other side owns leaves @updatedAt alone', async () => {
  const [id, trophy] = [await found(), crypto.randomUUID()];
  await database.query(`INSERT INTO trophy (id, changed) VALUES ('${trophy}', '2020-01-02 03:04:05.123456')`);
  await em.transaction(async () => {
    const club = await em.find('Club', id, { fetch: ['trophies'] });
    club.trophies.push(await em.find('Trophy', trophy));
  });
  expect(await database.query(`SELECT club_id, changed::text FROM trophy WHERE id = '${trophy}'`)).toEqual([
    { club_id: String(id), changed: '2020-01-02 03:04:05.123456' },
  ]);
});

test('an ordinal that is no constant is an error that names the column', async () => {
  const id = await found();
  await database.query('ALTER TABLE club DROP CONSTRAINT club_level_check');
  await database.query(`UPDATE club SET level = 9 WHERE id = ${id}`);
  await expect(em.find('Club', id)).rejects.toThrow('The column level holds 9');
});

test('wrong facts fail `prisma generate` with their field', async () => {
  const content = edited.replace('"eager": true', '"eager": 1').replace(/generator client \{.*?\}/s, '');
  const broken = await scratch.write('broken', [{ path: 'schema.prisma', content }]);
  await expect(generate(broken)).rejects.toThrow(/Team\.club: .*eager/);
});

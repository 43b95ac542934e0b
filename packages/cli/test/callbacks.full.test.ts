import { execFile } from 'node:child_process';
import { appendFile, readFile, writeFile } from 'node:fs/promises';
import { createRequire } from 'node:module';
import path from 'node:path';
import { promisify } from 'node:util';
import { createDatabase, createScratch, repositoryRoot, typecheck } from '@jpa-bridge/test-support';
import { afterAll, expect, test } from 'vitest';
import { entity, json } from './support.ts';

const [scratch, database] = await Promise.all([createScratch('callbacks'), createDatabase()]);
afterAll(() => Promise.all([scratch.remove(), database.drop()]));

const SHOUT = 'String name;\n  @PrePersist void shout() {\n    name = name.toUpperCase(); /* @ts-nocheck */\n  }';
const PORT = '= (pet, { event }) => { pet.name = `${pet.name?.toUpperCase()} at ${event}`; };';
const FORMATS = ['typeorm', 'mikro-orm', 'prisma'];
const APP = `import { createEntityManager } from '@jpa-bridge/typeorm';
import { DataSource } from 'typeorm';
import { callbacks } from './out/typeorm/callbacks/index.js';
import { entities, Pet } from './out/typeorm/index.js';

async function main() {
const dataSource = await new DataSource({ type: 'postgres', url: process.argv[2], entities }).initialize();
const em = createEntityManager(dataSource, { callbacks, onWarning: console.log });
await em.transaction(() => em.persist(em.create(Pet, { id: '1', name: 'rex' })));
await dataSource.destroy();
}
void main();
`;

test('a port is typed, survives the next conversion, and runs', async () => {
  const at = (...parts: string[]) => path.join(scratch.path, ...parts);
  const convert = async (body: string) => {
    await scratch.write('src', [{ path: 'Pet.java', content: entity('Pet', body) }]);
    return json('convert --to typeorm,mikro-orm,prisma,sql --dialect postgresql --out', at('out'), at('src'));
  };
  expect((await convert(SHOUT)).problems).toContain('callback-not-carried');
  for (const format of FORMATS) {
    const file = at('out', format, 'callbacks/Pet_shout.ts');
    const scaffold = await readFile(file, 'utf8');
    expect(scaffold).toContain('//   name = name.toUpperCase();');
    const mistake = "export const misspelt: Callbacks['Pet.shout'] = (pet) => pet.nmae;\n";
    await writeFile(file, scaffold.replace('= undefined;', PORT) + mistake);
  }
  expect((await convert(`${SHOUT} @PostLoad void greet() { System.out.println(); }`)).code).toBe(0);

  const node = (cwd: string, ...command: string[]) => promisify(execFile)(process.execPath, command, { cwd });
  const generator = `${process.execPath} --conditions=@jpa-bridge/source ${path.join(repositoryRoot, 'packages/prisma/src/generator/bin.ts')}`;
  await appendFile(at('out/prisma/schema.prisma'), `generator jpa {\n  provider = ${JSON.stringify(generator)}\n}\n`);
  await node(
    at('out/prisma'),
    createRequire(import.meta.url).resolve('prisma/build/index.js'),
    'generate',
    '--no-hints',
  );
  await writeFile(at('app.ts'), APP);
  expect((await typecheck(scratch)).toSorted()).toEqual(
    FORMATS.toSorted().map((format) => expect.stringMatching(`^out/${format}/callbacks/Pet_shout.ts.*'nmae'`)),
  );

  await database.query(await readFile(at('out/sql/schema.sql'), 'utf8'));
  const { stdout } = await node(
    scratch.path,
    '--conditions=@jpa-bridge/source',
    '--import=tsx',
    'app.ts',
    database.url,
  );
  expect(stdout).toContain('do not run: Pet.greet.');
  expect(await database.query('SELECT name FROM pet')).toEqual([{ name: 'REX at prePersist' }]);
});

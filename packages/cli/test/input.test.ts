import { existsSync, readFileSync, symlinkSync } from 'node:fs';
import { expect, test } from 'vitest';
import { detectFormats } from '../src/input/detect.ts';
import { cli, enter, entity, json, shop, write } from './support.ts';

const typeOrm = "import { Entity } from 'typeorm';";

test.each([
  ['java', { 'A.java': Buffer.from(entity('A'), 'utf16le') }],
  ['java', { 'META-INF/orm.xml': '<entity-mappings/>' }],
  ['java', { 'a.ts': typeOrm, 'z/A.java': entity('A') }],
  ['typeorm', { 'a.ts': typeOrm, 'android/Main.java': 'class Main {}' }],
  ['typeorm', { 'a.js': 'const { EntitySchema } = require("typeorm");' }],
  ['typeorm', { 'a.ts': typeOrm, 'gen/.jpa-bridge.json': '', 'gen/A.java': entity('A'), 'gen/a.prisma': '' }],
  ['mikro-orm', { 'a.ts': "import { defineEntity } from '@mikro-orm/postgresql';", 'node_modules/x/a.js': typeOrm }],
  ['prisma', { 'gen/.jpa-bridge.json': '', 'gen/schema.prisma': '' }],
  ['json', { 'model.json': '{ "formatVersion": 1 }', 'package.json': '{}' }],
])('detects %s (%#)', (format, files) => {
  enter(files);
  symlinkSync('.', 'loop');
  expect(detectFormats(['.'])).toMatchObject([{ format }]);
});

test('an index file is judged by its neighbours', () => {
  enter({ 'index.ts': "export * from './entities/a.ts';", 'entities/a.ts': typeOrm });
  expect(detectFormats(['index.ts'])).toMatchObject([{ format: 'typeorm' }]);
});

test("a Java folder's scripts are never run", async () => {
  const script = `${typeOrm} import fs from 'node:fs'; fs.writeFileSync('ran', '');`;
  enter({ ...shop, 'src/a.entity.ts': script, 'src/jpa-bridge.config.ts': script });
  expect(await json('check src')).toMatchObject({ code: 0, input: { format: 'java' } });
  expect(existsSync('ran')).toBe(false);
});

test('two formats in one folder need --from', async () => {
  enter(shop);
  await json('convert src --to json,prisma --out out');
  expect(await json('check out')).toMatchObject({ code: 1, problems: ['input-ambiguous'] });
  expect(await json('check out --from json')).toMatchObject({ code: 0, input: { entities: 2 } });
});

test('output inside the project is not read as input by the next run', async () => {
  enter(shop);
  await json('convert . --to java,orm-xml,prisma --out generated');
  expect(await json('convert . --to java,orm-xml,prisma --out generated --check')).toMatchObject({
    code: 0,
    problems: [],
  });
});

test('Java that was generated inside the project is not part of it in a diff', async () => {
  enter(shop);
  await json('convert . --to java --out', 'generated (1)');
  write({ 'src/Purchase.java': entity('Purchase', '@ManyToOne Customer customer; String note;') });
  const { problems, differences } = await json('diff .', 'generated (1)');
  expect([problems, new Set(differences.map(({ subject }) => subject))]).toEqual([[], new Set(['Purchase.note'])]);
});

test('a missing path and a folder with no entities say what was looked for', async () => {
  enter({ 'docs/notes.txt': '', 'plain/A.java': 'class A {}' });
  expect(await cli('check nowhere')).toMatchObject({
    code: 1,
    stderr: expect.stringContaining('nowhere: No such file'),
  });
  for (const folder of ['docs', 'plain']) {
    expect(await cli(`check ${folder}`)).toMatchObject({ code: 1, stderr: expect.stringContaining('@Entity') });
  }
});

test('an option that cannot apply to the input gets a warning', async () => {
  enter(shop);
  await json('convert src --to json --out out');
  expect(await json('check out --dialect mysql')).toMatchObject({ code: 0, problems: ['option-ignored'] });
});

test('--unit chooses a persistence unit', async () => {
  const unit = (name: string) =>
    `<persistence-unit name="${name}"><class>shop.${name}</class><exclude-unlisted-classes>true</exclude-unlisted-classes></persistence-unit>`;
  enter({
    'src/Sale.java': entity('Sale'),
    'src/Audit.java': entity('Audit'),
    'src/META-INF/persistence.xml': `<persistence>${unit('Sale')}${unit('Audit')}</persistence>`,
  });
  expect((await json('convert src --unit Audit --to sql --out out')).code).toBe(0);
  expect(readFileSync('out/schema.sql', 'utf8').match(/audit|sale/gi)).toEqual(['audit']);
  expect((await json('check src --unit Nothing')).code).toBe(1);
});

test('a typed configuration file gives paths, excludes and type overrides, and flags beat it', async () => {
  enter({
    'app/src/Price.java': entity('Price', 'com.acme.Money netAmount;'),
    'app/src/legacy/Old.java': entity('Old'),
    'app/bridge.ts': `import { type Config, defineConfig } from '@jpa-bridge/cli';
      const types: Config['types'] = { 'com.acme.Money': 'java.math.BigDecimal' };
      export default defineConfig({ paths: ['src'], exclude: ['**/legacy/**'], types, to: ['sql'], out: 'db', naming: 'jpa' });`,
  });
  expect(await json('convert --config app/bridge.ts --naming spring')).toMatchObject({
    code: 0,
    input: { entities: 1 },
  });
  expect(readFileSync('app/db/schema.sql', 'utf8')).toMatch(/net_amount"? numeric/i);
});

test.each([
  ['json', '{ "path": ["src"] }', 'Unrecognized key: "path"'],
  ['json', '{ "to": ["sequelize"] }', 'to.0: Invalid option'],
  ['json', '{ "formatVersion": 2 }', 'formatVersion'],
  ['json', '{', 'JSON'],
  ['ts', 'throw new Error("no settings today");', 'no settings today'],
])('a faulty configuration names the file and the cause: %s %s', async (extension, text, cause) => {
  enter({ ...shop, [`jpa-bridge.config.${extension}`]: text });
  expect(await json('check src')).toMatchObject({
    code: 1,
    diagnostics: [{ subject: `jpa-bridge.config.${extension}`, message: expect.stringContaining(cause) }],
  });
});

// What the writers make, judged by javac, Hibernate and the schemas in the Jakarta API jar.
import { execFile } from 'node:child_process';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { promisify } from 'node:util';
import { writeSql } from '@jpa-bridge/core';
import { classPath, listSchemas, makeSchemas, readCatalogue, targets } from '@jpa-bridge/jpa-oracle';
import { createDatabase, createScratch, loadModel, randomModels } from '@jpa-bridge/test-support';
import { afterAll, expect, onTestFinished, test } from 'vitest';
import { writeJava, writeOrmXml } from '../src/index.ts';
import { nodeModel } from './support/node-model.ts';
import { QUERIED_SHOP } from './support/queried-shop.ts';

const run = promisify(execFile);
const scratch = await createScratch('jpa-write');
afterAll(() => scratch.remove());

const recorded = await Promise.all(
  listSchemas('hibernate').map(async (each) => ({ ...each, model: await loadModel(each.folder, targets.hibernate) })),
);
const queried = await loadModel(await scratch.write('queried', [{ path: 'Model.java', content: QUERIED_SHOP }]));
const random = await randomModels({ count: 60, settings: { provider: 'hibernate' } });

/** All but the names that Hibernate makes up, the case of the others, and checks, which a model does not hold. */
function factsOf(recording): string[] {
  if ('refused' in recording) return [recording.refused];
  const unnamed = ({ name, ...key }) => ({
    ...key,
    name: /^(fk|uk|idx)[a-z\d]{20,}$|_(f?key|idx)$/.test(name) ? undefined : name.toLowerCase(),
  });
  const facts = recording.tables.flatMap(
    ({ schema, name, columns, primaryKey, uniqueKeys, foreignKeys, indexes, rows = [] }) =>
      [...columns, primaryKey.toSorted(), ...[...uniqueKeys, ...foreignKeys, ...indexes].map(unnamed), ...rows].map(
        (fact) => [schema, name, fact],
      ),
  );
  return [...facts, ...recording.sequences].map((fact) => JSON.stringify(fact)).sort();
}

/** For each case in which Hibernate's schema differs from the recorded one, what only one of them has. */
async function schemaDifferences(label: string, cases: { name: string; schema: object; files: object[] }[]) {
  const folders = await Promise.all(cases.map(({ name, files }) => scratch.write(`${label}/${name}`, files)));
  const made = await makeSchemas(folders);
  const entries = cases.map(({ name, schema }, position) => {
    const [before, after] = [factsOf(schema), factsOf(made[position])];
    return [
      name,
      [...before.filter((fact) => !after.includes(fact)), ...after.filter((fact) => !before.includes(fact))],
    ] as const;
  });
  return Object.fromEntries(entries.filter(([, facts]) => facts.length > 0));
}

test('Hibernate makes the same schema from the written Java as from the original', async () => {
  const cases = recorded.map((each) => ({ ...each, files: writeJava(each.model).value }));
  expect(await schemaDifferences('java', cases)).toEqual({});
});

test('and from the written orm.xml, with all annotations switched off', async () => {
  const complete = '<persistence-unit-metadata><xml-mapping-metadata-complete/></persistence-unit-metadata><access>';
  const cases = recorded.flatMap((each) => {
    const { value, diagnostics } = writeOrmXml(each.model);
    const mapping = { path: 'META-INF/orm.xml', content: value[0].content.replace('<access>', complete) };
    const needsAnnotations = diagnostics.some(({ code }) => code === 'orm-xml-extension');
    return needsAnnotations ? [] : { ...each, files: [...writeJava(each.model).value, mapping] };
  });
  expect(cases.length).toBeGreaterThan(recorded.length * 0.8);
  // What Hibernate 7.4 does not read from XML, although the specification has it. docs/formats.md lists these.
  const having = (text) => expect.arrayContaining([expect.stringContaining(text)]);
  expect(await schemaDifferences('xml', cases)).toEqual({
    'derived-maps-id-composite': having('plan_door'),
    'element-embeddables': having('old_zip'),
    'foreign-key-options': having('seen_at'),
    'hibernate-on-delete': having('cascade'),
    'hibernate-on-delete-set-null': having('set null'),
    'mapped-by-id-value': [expect.stringContaining('shopid')],
  });
});

test('Hibernate accepts the written named queries and entity graphs', async () => {
  const [java, [xml]] = [writeJava(queried).value, writeOrmXml(queried).value];
  const mapped = [...java, { ...xml, path: 'META-INF/orm.xml' }];
  const made = await makeSchemas([
    await scratch.write('queried-java', java),
    await scratch.write('queried-xml', mapped),
  ]);
  expect(made.map((schema) => ('refused' in schema ? schema.refused : 'accepted'))).toEqual(['accepted', 'accepted']);
});

test('from the Java for a Node model, Hibernate makes the schema that the model has', async () => {
  const model = await nodeModel();
  const [{ content: sql }] = writeSql(model).value;
  const database = await createDatabase();
  onTestFinished(() => database.drop());
  await database.query(sql);
  // Hibernate cannot create a type whose name needs quotes, as a diagnostic says.
  const types = await scratch.write('node-types', [
    { path: 'types.sql', content: /CREATE TYPE "Role".*/.exec(sql)[0] },
  ]);
  const script = pathToFileURL(path.join(types, 'types.sql'));
  const properties = `<properties>
    <property name="jakarta.persistence.schema-generation.create-source" value="script-then-metadata"/>
    <property name="jakarta.persistence.schema-generation.create-script-source" value="${script.href}"/>`;
  const files = writeJava(model).value.map((file) => ({
    ...file,
    content: file.content.replace('<properties>', properties),
  }));
  expect(await schemaDifferences('node', [{ name: 'model', schema: await readCatalogue(database), files }])).toEqual(
    {},
  );
});

test('the Java of random models compiles', async () => {
  const sources = await Promise.all(
    random.map(async ({ seed, model }) => {
      // One run of javac takes them all, so each needs a package of its own.
      const moved = JSON.parse(JSON.stringify(model).replaceAll('"className":"random.', `"className":"random${seed}.`));
      const files = writeJava(moved).value.filter((file) => file.path.endsWith('.java'));
      const folder = await scratch.write('random', files);
      return files.map((file) => path.join(folder, file.path));
    }),
  );
  const options = [
    '-proc:none',
    '-nowarn',
    '-encoding',
    'UTF-8',
    '-cp',
    await classPath('hibernate'),
    '-d',
    path.join(scratch.path, 'classes'),
  ];
  await expect(
    run('javac', [...options, ...sources.flat()], { env: { ...process.env, LC_ALL: 'C.UTF-8' } }),
  ).resolves.toBeDefined();
});

test.each([
  ['orm_3_2.xsd', writeOrmXml],
  ['persistence_3_0.xsd', writeJava],
])('what is written is valid against %s', async (schema, write) => {
  const models = [...recorded, { model: queried }, ...(await randomModels({ count: 100 }))].map(({ model }) => model);
  const texts = models.map((model) => write(model).value.find((file) => file.path.endsWith('.xml')).content);
  const spoiled = texts[0].replace(/<(entity|class)\b/, '<spoiled/>$&');
  const files = [...texts, spoiled].map((content, position) => ({ path: `${position}.xml`, content }));
  const cwd = await scratch.write(schema, files);
  const program = ['-cp', await classPath('hibernate'), path.join(import.meta.dirname, 'support/ValidateXml.java')];
  const { stdout } = await run(
    'java',
    [...program, `jakarta/persistence/${schema}`, ...files.map((file) => file.path)],
    { cwd },
  );
  expect(stdout.trim().split('\n')).toEqual([expect.stringMatching(`^${texts.length}.xml: .*spoiled`)]);
});

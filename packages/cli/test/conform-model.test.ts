import { readFileSync } from 'node:fs';
import { createDatabase } from '@jpa-bridge/test-support';
import { expect, onTestFinished, test } from 'vitest';
import { parseXml } from '../../jpa/src/xml/index.ts';
import { conformModel } from '../src/index.ts';
import { cli, enter, entity, json } from './support.ts';

const clinic = {
  'src/Owner.java': entity(
    'Owner',
    `@Column(nullable = false, unique = true, length = 2) String initials;
     @OneToMany(mappedBy = "owner", cascade = CascadeType.REMOVE) List<Pet> pets;`,
  ),
  'src/Pet.java': entity('Pet', '@ManyToOne(optional = false) Owner owner; @Lob String notes;'),
};

const required = '@OneToOne(optional = false, cascade = CascadeType.REMOVE) @JoinColumn(nullable = false)';

/** No row of either can be deleted before that of the other. */
const deadlocked = {
  'src/Hen.java': entity('Hen', `${required} Egg egg;`),
  'src/Egg.java': entity('Egg', `${required} Hen hen; @org.hibernate.annotations.Formula("1 + 1") int two;`),
};

async function server() {
  const database = await createDatabase();
  onTestFinished(() => database.drop());
  return database;
}

function junit(file: string) {
  const { value, diagnostics } = parseXml({ file, text: readFileSync(file, 'utf8') });
  expect(diagnostics).toEqual([]);
  return value.children.flatMap((suite) =>
    suite.children.map(({ attributes, children: [ending] }) => ({
      name: `${attributes.get('classname')}/${attributes.get('name')}`,
      ending: ending?.name,
      message: ending?.attributes.get('message'),
    })),
  );
}

test('a difference is told in the words of the model, on the embedded database, and in the JUnit report', async () => {
  enter(clinic);
  const { code, stdout } = await cli('conform src --orm prisma --junit reports/conform.xml');
  const sentence = 'Owner.pets: removing an Owner should remove its Pets; plain Prisma fails on the foreign key';
  expect(code).toBe(0);
  expect(stdout).toContain(sentence);
  expect(stdout).toContain('2 of 2 entities and 2 of 2 relations');
  expect(junit('reports/conform.xml')).toEqual(
    expect.arrayContaining([
      { name: 'prisma, managed/Owner.pets: remove', ending: undefined, message: undefined },
      { name: 'prisma, plain/Owner.pets: remove', ending: 'skipped', message: `Differs from JPA: ${sentence}` },
    ]),
  );
});

test('each ORM reports the statements of a scenario, and a partial run exercises no relation in full', async () => {
  enter(clinic);
  const { url } = await server();
  const { ok, value } = await conformModel({ paths: ['src'], db: url, modes: ['managed'], match: 'owner: update' });
  expect(ok).toBe(true);
  // One select and one update.
  const run = {
    managed: { passed: 1, total: 1, statements: 2, scenarios: [{ name: 'Owner: update', statements: 2 }] },
  };
  expect(value.backends).toMatchObject({ typeorm: run, 'mikro-orm': run, prisma: run });
  expect(value.relations).toEqual({ exercised: 0, total: 2 });
});

test('what cannot be exercised is listed and not counted, and fails under --strict', async () => {
  enter(deadlocked);
  const result = await json(
    'conform src --orm typeorm --mode managed --strict --junit r.xml --db',
    (await server()).url,
  );
  expect(result).toMatchObject({ code: 1, problems: ['conform-not-exercised'] });
  expect(result.notExercised.map(({ name }) => name)).toEqual(
    expect.arrayContaining(['Egg.two: values', 'Hen.egg: remove']),
  );
  expect(result.relations).toEqual({ exercised: 0, total: 2 });
  const { scenarios, differences } = result.backends.typeorm.managed;
  expect(differences).toEqual([]);
  expect(scenarios.map(({ name }) => name)).not.toContain('Hen.egg: remove');
  expect(junit('r.xml')).toEqual(
    expect.arrayContaining([
      expect.objectContaining({ name: 'not exercised/Hen.egg: remove', ending: 'skipped' }),
      expect.objectContaining({ name: 'jpa-bridge/conform-not-exercised', ending: 'error' }),
    ]),
  );
});

test('a managed difference fails the command, and messages stay text in the report', async () => {
  enter({ 'src/Odd.java': entity('Odd', '@Column(name = "\\"__proto__\\"") String name;') });
  const database = await server();
  await database.query(`
    CREATE FUNCTION refuse() RETURNS trigger LANGUAGE plpgsql AS $$ BEGIN RAISE 'no <edits> & no more'; END $$;
    CREATE FUNCTION guard() RETURNS event_trigger LANGUAGE plpgsql AS $$ BEGIN
      EXECUTE (SELECT format('CREATE TRIGGER t BEFORE UPDATE ON %s EXECUTE FUNCTION public.refuse()', object_identity)
        FROM pg_event_trigger_ddl_commands() WHERE object_type = 'table' LIMIT 1);
    END $$;
    CREATE EVENT TRIGGER guard ON ddl_command_end WHEN TAG IN ('CREATE TABLE') EXECUTE FUNCTION guard()`);
  const { code, stdout } = await cli('conform src --orm prisma --mode managed --junit r.xml --db', database.url);
  expect(code).toBe(1);
  expect(stdout).toContain('The entity manager differs from JPA');
  expect(junit('r.xml').filter(({ ending }) => ending)).toEqual([
    {
      name: 'prisma, managed/Odd: update',
      ending: 'failure',
      message: expect.stringContaining('no <edits> & no more'),
    },
  ]);
});

test('with --db, the schemas that the model names are left alone, and no large object stays', async () => {
  enter({ ...clinic, 'src/Pet.java': clinic['src/Pet.java'].replace('@Entity', '@Entity @Table(schema = "live")') });
  const database = await server();
  await database.query(`CREATE SCHEMA live; CREATE TABLE live.pet AS SELECT 'mine' AS name`);
  const result = await json('conform src --orm typeorm --mode managed --db', database.url);
  expect(result).toMatchObject({ code: 0, relations: { exercised: 2, total: 2 } });
  expect(await database.query('SELECT * FROM live.pet')).toEqual([{ name: 'mine' }]);
  expect(await database.query(`SELECT 1 FROM pg_namespace WHERE nspname LIKE 'jpa_bridge%'`)).toEqual([]);
  expect(await database.query('SELECT oid FROM pg_largeobject_metadata')).toEqual([]);
});

test('bad input is explained', async () => {
  enter({
    ...clinic,
    'other/Place.java': entity(
      'Place',
      '@Column(columnDefinition = "varchar(9) default no_such_function()") String area;',
    ),
  });
  const { url } = await server();
  expect(await json('conform nowhere')).toMatchObject({ code: 1, problems: ['input-missing'] });
  expect(await json('conform src --match nowhere')).toMatchObject({
    code: 1,
    problems: ['conform-no-derived-scenario'],
  });
  expect(await json('conform src --dialect mysql')).toMatchObject({ code: 1, problems: ['conform-dialect-differs'] });
  expect((await json('conform other --db', url)).problems).toContain('conform-no-tables');
  expect((await json('conform src --match nowhere --junit src')).problems).toContain('conform-junit-unwritable');
  expect(await cli('conform --provider openjpa')).toMatchObject({ code: 2, stderr: expect.stringContaining('paths') });
});

test('--junit reports the suite too', async () => {
  enter({});
  await cli('conform --orm typeorm --junit r.xml --db', (await server()).url, '--match', 'everyday: persist an id');
  expect(junit('r.xml').map(({ ending }) => ending)).toEqual([undefined, 'skipped']);
});

test("plain MikroORM keeps a subclass's initial value out of the rows of its root", async () => {
  enter({
    'src/Animal.java': entity('Animal'),
    'src/Dog.java': 'package shop; @jakarta.persistence.Entity public class Dog extends Animal { Integer legs = 4; }',
  });
  const { url } = await server();
  const { value } = await conformModel({ paths: ['src'], db: url, orms: ['mikro-orm'], modes: ['plain'] });
  const { differences, total } = value.backends['mikro-orm'].plain;
  expect(total).toBeGreaterThan(0);
  expect(differences).toEqual([]);
});

test('a soft delete is expected to keep its row, and what is not carried over is not scored', async () => {
  const annotated = (annotation: string, name: string) =>
    entity(name, 'String name;').replace('@Entity', `@Entity @org.hibernate.annotations.${annotation}`);
  enter({
    'src/Shelf.java': entity(
      'Shelf',
      `@OneToOne(cascade = CascadeType.REMOVE) Crate crate;
       @Transient boolean isNew; @PrePersist void mark() { isNew = false; }`,
    ),
    'src/Crate.java': annotated('SoftDelete', 'Crate'),
    'src/Tag.java': entity('Tag', '@PrePersist void check() { Checks.run(this); }'),
    'src/Note.java': annotated('SQLUpdate(sql = "update Note set name = upper(?) where id = ?")', 'Note'),
  });
  const { value } = await conformModel({ paths: ['src'], orms: ['typeorm'], db: (await server()).url });
  const { managed, plain } = value.backends.typeorm;
  expect(managed.differences).toEqual([]);
  expect(plain.scenarios.find(({ name }) => name === 'Shelf.crate: remove').passed).toBe(false);
  expect(value.notExercised.map(({ name, reason }) => `${name}: ${reason}`)).toEqual([
    ...['write and read back', 'read', 'update'].map(
      (label) => `Note: ${label}: Note has something that is not carried over (sql-not-carried)`,
    ),
    ...['write and read back', 'read'].map((label) => `Tag: ${label}: the callback Tag.check is not carried over`),
  ]);
});

import { writeSql } from '@jpa-bridge/core';
import { createDatabase, createScratch, loadModel } from '@jpa-bridge/test-support';
import { afterAll, expect, onTestFinished, test } from 'vitest';
import { load } from './support/client.ts';
import { fixtureModel } from './support/models.ts';
import { plainProject } from './support/plain.ts';

const model = await fixtureModel('club');
const scratch = await createScratch('prisma-extension');
const database = await createDatabase();
await database.query(writeSql(model).value[0]!.content);
const project = await plainProject(model, scratch, 'club');
// With one connection, a draw outside the running transaction would never end.
const prisma = await project.connect(database, 1);

afterAll(async () => {
  await prisma.$disconnect();
  await Promise.all([scratch.remove(), database.drop()]);
});

test('ids are drawn in every kind of nested write, and the arguments are left as they were', async () => {
  const teams = {
    create: [{ name: 'a' }],
    createMany: { data: [{ name: 'b' }, { name: 'c' }] },
    connectOrCreate: { where: { id: -1n }, create: { name: 'd' } },
  };
  const data = { name: 'Rovers', teams, trophies: { create: {} } };
  const before = structuredClone(data);
  const club = await prisma.club.create({ data, include: { teams: true, trophies: true } });
  expect(new Set(club.teams.map(({ id }) => id)).size).toBe(4);
  expect(club.trophies[0].id).toMatch(/^[\da-f-]{36}$/);
  expect(data).toEqual(before);
});

test('ids are drawn inside both kinds of transaction, and a given id is kept', async () => {
  const inside = await prisma.$transaction((transaction) =>
    transaction.team.create({ data: { club: { create: {} } } }),
  );
  const [batched, given] = await prisma.$transaction([
    prisma.team.create({ data: {} }),
    prisma.team.create({ data: { id: -7n } }),
  ]);
  expect([inside.id > 0n, inside.clubId > 0n, batched.id > inside.id, given.id]).toEqual([true, true, true, -7n]);
});

test('ids stay out of the block that another writer draws from the sequence', async () => {
  const [{ last }] = await database.query(`SELECT nextval('club_ids')::int AS last`);
  const clubs = await prisma.club.createManyAndReturn({ data: Array.from({ length: 25 }, () => ({})) });
  expect(clubs.filter(({ id }) => id > last - 10 && id <= last)).toEqual([]);
});

test('a version rises with a change to what the entity owns', async () => {
  const { id, teams } = await prisma.club.create({ data: { teams: { create: {} } }, include: { teams: true } });
  const update = (data) => prisma.club.update({ where: { id }, data, include: { teams: true } });
  const renamed = await update({ teams: { update: { where: { id: teams[0].id }, data: { name: 'x' } } } });
  expect([renamed.version, renamed.teams[0].version]).toEqual([0, 1]);
  expect((await update({ name: 'y' })).version).toBe(1);
  expect((await update({ colours: { create: { value: 'red' } } })).version).toBe(2);
  const team = await prisma.team.update({
    where: { id: teams[0].id },
    data: { club: { update: { name: 'z' } } },
    include: { club: true },
  });
  expect([team.version, team.club.version]).toEqual([1, 3]);
  await expect(prisma.club.update({ where: { id, version: 2 }, data: { name: 'stale' } })).rejects.toMatchObject({
    code: 'P2025',
  });
});

test('a large object holds its text as PostgreSQL gives it to Java', async () => {
  const { id, history } = await prisma.club.create({ data: { history: await prisma.$writeLargeObject('Größe') } });
  const [row] = await database.query(`SELECT convert_from(lo_get(history), 'UTF8') AS text FROM club WHERE id = ${id}`);
  expect([row.text, Buffer.from(await prisma.$readLargeObject(history)).toString()]).toEqual(['Größe', 'Größe']);
});

test('the bare client sets the first version and the initial value', async () => {
  const bare = await project.bare(database);
  const club = await bare.club.create({ data: { id: -1n } }).finally(() => bare.$disconnect());
  expect(club).toMatchObject({ version: 0, level: load(`${project.folder}/enums.ts`).Level.REGIONAL });
  expect(club.level).toBe(1);
});

test('a new row gets what a new Java object has, and not the defaults of its columns', async () => {
  const content = `import jakarta.persistence.*; import org.hibernate.annotations.*;
    @Entity class Gate {
      @Id Long id; Long trips = 0L; @ColumnDefault("true") boolean live; @ColumnDefault("'new'") String stage;
      @Generated @ColumnDefault("'db'") String origin;
    }`;
  const gates = await loadModel(await scratch.write('gate-java', [{ path: 'Gate.java', content }]));
  await database.query(writeSql(gates).value[0]!.content);
  const client = await (await plainProject(gates, scratch, 'gate')).connect(database);
  onTestFinished(() => client.$disconnect());
  const gate = await client.gate.create({ data: { id: 1n, origin: 'mine' } });
  expect(gate).toEqual({ id: 1n, trips: 0n, live: false, stage: null, origin: 'db' });
});

test("a new row gets what a converter stores for its field's initial value", async () => {
  const content = `import jakarta.persistence.*; import java.util.*; import com.google.gson.Gson;
    class YesNo implements AttributeConverter<Boolean, String> {
      public String convertToDatabaseColumn(Boolean flag) { return flag ? "Y" : "N"; }
      public Boolean convertToEntityAttribute(String text) { return "Y".equals(text); }
    }
    class Words implements AttributeConverter<List<Object>, String> {
      public String convertToDatabaseColumn(List<Object> all) { return new Gson().toJson(all); }
      public List<Object> convertToEntityAttribute(String text) { return new Gson().fromJson(text, List.class); }
    }
    @Entity class Post {
      @Id Integer id;
      @Convert(converter = YesNo.class) Boolean shown = true;
      @Convert(converter = Words.class) @org.hibernate.annotations.JdbcTypeCode(org.hibernate.type.SqlTypes.JSON)
      List<Object> words = new ArrayList<>();
    }`;
  const posts = await loadModel(await scratch.write('posts-java', [{ path: 'Post.java', content }]));
  await database.query(writeSql(posts).value[0]!.content);
  const client = await (await plainProject(posts, scratch, 'posts')).connect(database, 1);
  onTestFinished(() => client.$disconnect());
  await client.post.create({ data: { id: 1 } });
  expect(await database.query('SELECT shown, words::text FROM post')).toEqual([{ shown: 'Y', words: '[]' }]);
});

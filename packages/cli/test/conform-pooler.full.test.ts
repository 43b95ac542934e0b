// `conform --db` through PgBouncer, in a database that an application is using. POOLER_RUNS sets the number of runs.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { setTimeout } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';
import { scenarios } from '@jpa-bridge/conformance';
import { loadModel, loadModelWithDdl } from '@jpa-bridge/conformance/internal';
import { createDatabase } from '@jpa-bridge/test-support';
import pg from 'pg';
import { afterAll, expect, onTestFinished, test } from 'vitest';
import { startPgBouncer } from './pgbouncer.ts';
import { enter, entity, json } from './support.ts';

const RUNS = Number(process.env.POOLER_RUNS ?? 2);
const MATCHES = [
  ...['everyday: remove', 'ids: a', 'large objects', 'OnDelete', 'JOINED', 'every basic type', 'keys: persist'],
  ...['versions: update', 'OrderBy', 'orphans: inverse one-to-one', 'owning side: owning many-to-many', 'fetch: an'],
];

// The application's role owns its tables, and may create schemas but no database.
const database = await createDatabase();
const role = `${database.name}_app`;
const models = [...new Set(scenarios.map(({ model }) => model))].map((name) => loadModel(name, 'postgresql'));
const namesOf = (kind) => [...new Set(models.flatMap((model) => model[kind].map(({ name }) => `"${name}"`)))];
await database.query(`
  CREATE ROLE ${role} LOGIN PASSWORD 'secret';
  ALTER DATABASE ${database.name} OWNER TO ${role};
  ALTER DATABASE ${database.name} SET TimeZone = 'Asia/Tokyo';
  SET ROLE ${role};
  ${loadModelWithDdl('magazine', 'postgresql').ddl.join(';')};
  ${namesOf('tables')
    .map((name) => `CREATE TABLE IF NOT EXISTS ${name} AS SELECT 1::bigint AS id, 'theirs' AS name;`)
    .join('')}
  ${namesOf('sequences')
    .map((name) => `CREATE SEQUENCE ${name};`)
    .join('')}
  INSERT INTO author (id, name) VALUES (31, 'theirs');
  INSERT INTO company (id, name, version) VALUES (1, 'theirs', 0);
  CREATE SCHEMA live;
  CREATE TABLE live.owner AS SELECT 1::bigint AS id;
  CREATE TABLE live.pet AS SELECT 1::bigint AS id, 1::bigint AS owner_id;
  CREATE SEQUENCE live.pet_ids;
  CREATE SEQUENCE tickets;
  CREATE FUNCTION next_ticket() RETURNS bigint LANGUAGE sql AS $$ SELECT nextval('tickets') $$;
  SELECT lo_from_bytea(0, 'theirs');
  RESET ROLE;
  CREATE PUBLICATION everything FOR ALL TABLES`);

const server = `host=127.0.0.1 port=${database.connection.port} user=${role} password=secret`;
const theirs = `${server} dbname=${database.name}`;
const poolers = {
  'a fixed list': await startPgBouncer({ app: theirs, strict: `${theirs} pool_mode=statement` }),
  'a wildcard': await startPgBouncer({ '*': server }),
  "a wildcard that always leads to the application's database": await startPgBouncer({ '*': theirs }),
};
const routes = Object.entries(poolers).map(([name, pooler]) => ({
  name,
  url: pooler.urlOf(name === 'a wildcard' ? database.name : 'app'),
}));
const { url } = routes[0];

afterAll(async () => {
  for (const pooler of Object.values(poolers)) await pooler.stop();
  await database.query(`REASSIGN OWNED BY ${role} TO CURRENT_USER; DROP OWNED BY ${role}; DROP ROLE ${role}`);
  await database.drop();
});

/** Every schema, relation, row, sequence value, large object and extension. A row that was rewritten has a new `xmin`. */
async function contents() {
  const relations = await database.query<{ name: string; relkind: string }>(
    `SELECT oid, oid::regclass::text AS name, relkind, relfilenode FROM pg_class
     WHERE oid >= 16384 AND relkind IN ('r', 'S') ORDER BY oid`,
  );
  const rows = relations.map(({ name, relkind }) =>
    relkind === 'r'
      ? `SELECT '${name}', xmin || t::text FROM ${name} t`
      : `SELECT '${name}', last_value::text || is_called FROM ${name}`,
  );
  return {
    relations,
    rows: await database.query(`SELECT * FROM (${rows.join(' UNION ALL ')}) AS every (name, content) ORDER BY 1, 2`),
    others: await database.query(
      `SELECT nspname::text FROM pg_namespace UNION ALL SELECT extname FROM pg_extension
       UNION ALL SELECT oid::text FROM pg_largeobject_metadata ORDER BY 1`,
    ),
  };
}

const APPLICATION_QUERY = `SELECT
  (SELECT string_agg(name, ',') FROM author) AS authors,
  (SELECT string_agg(name, ',') FROM company) AS companies,
  (SELECT string_agg(name, ',') FROM pg_settings WHERE source = 'session') AS settings,
  (SELECT count(*)::int FROM pg_prepared_statements) AS prepared,
  (SELECT count(*)::int FROM pg_publication_tables WHERE schemaname LIKE 'jpa_bridge%') AS published,
  pg_my_temp_schema()::int AS temporary`;

/** Runs `work` while the application reads through the same pool, and expects that it sees only what it saw before. */
async function besideApplication<Result>(through: string, work: () => Promise<Result>): Promise<Result> {
  const before = await contents();
  const pool = new pg.Pool({ connectionString: through });
  onTestFinished(() => pool.end());
  const read = () => pool.query(APPLICATION_QUERY).then(({ rows }) => JSON.stringify(rows[0]), String);
  const seen = new Set([await read()]);
  const [first] = seen;
  expect(JSON.parse(first)).toMatchObject({ authors: 'theirs', companies: 'theirs', settings: null });

  let isDone = false;
  const running = work().finally(() => (isDone = true));
  const readMany = async () => {
    for (const answer of await Promise.all([read(), read(), read()])) seen.add(answer);
  };
  for (; !isDone; await setTimeout(25)) await readMany();
  const result = await running;
  for (let round = 0; round < 4; round++) await readMany();
  expect([...seen]).toEqual([first]);
  expect(await contents()).toEqual(before);
  return result;
}

const runs = Array.from({ length: RUNS }, (_, at) => ({
  ...routes[at % routes.length],
  match: MATCHES[at % MATCHES.length],
}));

test.each(runs)('run %$ of the suite, on $match through $name, changes nothing of theirs', async (run) => {
  const result = await besideApplication(run.url, () => json('conform --match', run.match, '--db', run.url));
  expect(result).toMatchObject({ code: 0, problems: [] });
  expect(Object.keys(result.backends)).toHaveLength(3);
  for (const { managed, plain } of Object.values<any>(result.backends)) {
    expect(managed.passed).toBe(managed.total);
    expect(plain.total).toBe(managed.total - (managed.topics.queries?.total ?? 0));
  }
});

test("a project's named schema, sequence and formula stay in the scratch schema", async () => {
  enter({
    'src/Owner.java': entity(
      'Owner',
      `@OneToMany(mappedBy = "owner", cascade = CascadeType.ALL) List<Pet> pets;
       @org.hibernate.annotations.Formula("(select count(*) from live.pet p where p.owner_id = id)") Integer petCount;`,
      '@Table(schema = "live")',
    ),
    'src/Pet.java': entity('Pet', '@ManyToOne Owner owner; @Lob String story;', '@Table(schema = "live")').replace(
      '@Id',
      '@Id @GeneratedValue(generator = "ids") @SequenceGenerator(name = "ids", schema = "live", sequenceName = "pet_ids")',
    ),
  });
  const { url: through } = routes[2];
  const result = await besideApplication(through, () => json('conform src --db', through));
  expect(result).toMatchObject({ code: 0, relations: { exercised: 2, total: 2 } });
  expect(Object.keys(result.backends)).toHaveLength(3);
});

test.each([
  `@org.hibernate.annotations.ColumnDefault("nextval('tickets')") @Column(insertable = false) Long ticket;`,
  '@org.hibernate.annotations.ColumnDefault("next_ticket()") @Column(insertable = false) Long ticket;',
  '@org.hibernate.annotations.Formula("(select count(*) from company)") Integer companies;',
])('a model that would reach their data is refused: %s', async (field) => {
  enter({ 'src/Visit.java': entity('Visit', field) });
  const result = await besideApplication(url, () => json('conform src --db', url));
  expect(result).toMatchObject({ code: 1, problems: ['conform-reaches-outside'] });
});

test('a pool in statement mode is refused', async () => {
  const result = await besideApplication(url, () => json('conform --db', poolers['a fixed list'].urlOf('strict')));
  expect(result).toMatchObject({ code: 1, problems: ['conform-no-scratch-schema'] });
});

test('Ctrl-C leaves nothing behind', async () => {
  const bin = fileURLToPath(new URL('../src/bin.ts', import.meta.url));
  const output = await besideApplication(url, async () => {
    const command = spawn(process.execPath, ['--conditions=@jpa-bridge/source', bin, 'conform', '--db', url]);
    let text = '';
    for (const stream of [command.stdout, command.stderr]) stream.on('data', (chunk) => (text += chunk));
    const closed = once(command, 'close');
    const hasTables = `SELECT 1 FROM pg_tables WHERE schemaname LIKE 'jpa_bridge%'`;
    while (command.exitCode === null && (await database.query(hasTables)).length === 0) await setTimeout(50);
    command.kill('SIGINT');
    await closed;
    return text;
  });
  expect(output).toContain('interrupted');
});

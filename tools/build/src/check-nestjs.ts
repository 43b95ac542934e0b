// Checks the NestJS project in the working directory, which `.ci/nestjs` has built. The arguments are the checks to
// run: `jest`, or the file of a service to start.
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { createDatabase, ensurePostgres, type TestDatabase } from '@jpa-bridge/test-support';
import { createTables } from './example.ts';
import { type Service, startService } from './service-process.ts';

const numbers = Array.from({ length: 40 }, (_, at) => at + 1);
const committed = numbers.filter((number) => number % 4 !== 0);
const named = (word: string, each: readonly number[]): string[] => each.map((number) => `${word} ${number}`);

async function checkOrders(service: Service, database: TestDatabase): Promise<void> {
  const opened = { id: '1', version: 0, name: 'Acme', revenue: null, founded: null, address: null };
  assert.partialDeepStrictEqual(await service.call('POST /opening'), { status: 201, body: opened });

  const answers = await Promise.all(numbers.map((number) => service.call(`POST /orders/${number}`)));
  assert.deepEqual(
    answers.map(({ status }) => status),
    numbers.map((number) => [409, 402, 201, 201][number % 4]),
  );
  assert.partialDeepStrictEqual(answers[1]?.body, { title: 'order 2', price: '4.50', publisher: { name: 'order 2' } });
  assert.deepEqual(answers[3]?.body, { statusCode: 409, error: 'Conflict', message: 'Such a record exists already.' });

  const column = async (sql: string): Promise<unknown[]> =>
    (await database.query<{ value: string }>(sql)).map(({ value }) => value).sort();
  assert.deepEqual(
    await column('select name as value from company'),
    ['Acme', ...named('audit', numbers), ...named('own', committed), ...named('order', committed)].sort(),
  );
  assert.deepEqual(
    await column('select title as value from magazine m join company c on c.id = m.publisher_id and c.name = m.title'),
    named('order', committed).sort(),
  );
  assert.deepEqual(await database.query("select issn, version from magazine where title = 'Counter'"), [
    { issn: String(committed.length), version: committed.length },
  ]);

  const { body: page } = await service.call('GET /magazines?page=1&size=2&sort=title,desc');
  const content = named('order', [6, 5]).map((title) => ({ title }));
  assert.partialDeepStrictEqual(page, { content, number: 1, totalElements: committed.length });
  assert.equal((await service.call('GET /magazines?sort=nothing')).status, 400);
  assert.doesNotMatch(service.output(), /Warning|ERROR/);
}

async function check(what: string, database: TestDatabase): Promise<void> {
  const env = { DATABASE_URL: database.url };
  await createTables(database.url);
  if (what === 'jest') {
    const { status } = spawnSync('npm', ['test'], { stdio: 'inherit', env: { ...process.env, ...env } });
    return assert.equal(status, 0, 'Jest failed.');
  }
  const service = await startService([what], '.', env);
  try {
    await checkOrders(service, database);
  } catch (error) {
    console.error(`${what} printed:\n${service.output()}`);
    throw error;
  } finally {
    await service.stop();
  }
}

const stop = await ensurePostgres();
try {
  for (const what of process.argv.slice(2)) {
    const database = await createDatabase('postgresql');
    await check(what, database).finally(() => database.drop());
  }
} finally {
  await stop();
}

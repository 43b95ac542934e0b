import { readFileSync } from 'node:fs';
import path from 'node:path';
import { convert } from '@jpa-bridge/cli';
import {
  createDatabase,
  createScratch,
  type Dialect,
  repositoryRoot,
  type Scratch,
  type TestDatabase,
  typecheck,
} from '@jpa-bridge/test-support';
import { afterAll, afterEach, beforeAll, expect, test, vi } from 'vitest';
import { generatePrismaClient } from '../../src/clients.ts';
import { graphNamed, project, type Store } from './graph.ts';
import { mikroOrmStore } from './mikro-orm.ts';
import { prismaStore } from './prisma.ts';
import { typeOrmStore } from './typeorm.ts';

const openers = { typeorm: typeOrmStore, 'mikro-orm': mikroOrmStore, prisma: prismaStore };
const januaryOffsets = { UTC: 0, 'America/New_York': 300, 'Asia/Kolkata': -330 };
const zones = Object.keys(januaryOffsets);

function enterZone(zone: string) {
  vi.stubEnv('TZ', zone);
  expect(new Date(2024, 0).getTimezoneOffset()).toBe(januaryOffsets[zone]);
}

export function testExampleOn(dialect: Dialect) {
  const stores = new Map<string, Store>();
  let scratch: Scratch;
  let database: TestDatabase;

  beforeAll(async () => {
    [scratch, database] = await Promise.all([createScratch('example'), createDatabase(dialect)]);
    const paths = [path.join(repositoryRoot, 'docs/examples/magazine')];
    const { diagnostics } = await convert({
      paths,
      to: ['typeorm', 'mikro-orm', 'prisma', 'sql'],
      out: scratch.path,
      dialect,
    });
    expect(diagnostics.filter(({ severity }) => severity === 'error')).toEqual([]);
    await generatePrismaClient(path.join(scratch.path, 'prisma'));
    await database.query(readFileSync(path.join(scratch.path, 'sql/schema.sql'), 'utf8'));
    for (const [orm, open] of Object.entries(openers))
      stores.set(orm, await open(path.join(scratch.path, orm), database));
  });

  afterEach(() => void vi.unstubAllEnvs());

  afterAll(async () => {
    for (const store of stores.values()) await store.close();
    await Promise.all([scratch.remove(), database.drop()]);
  });

  test('the output passes tsc --strict', async () => {
    expect(await typecheck(scratch)).toEqual([]);
  });

  const cases = Object.keys(openers).flatMap((writer) => zones.map((zone) => ({ writer, zone })));
  test.each(cases.map((item, serial) => ({ ...item, serial })))(
    'what $writer writes in $zone, each ORM reads in every zone',
    async ({ writer, zone, serial }) => {
      const graph = graphNamed(`${writer} in ${zone}`, serial);
      enterZone(zone);
      await stores.get(writer)!.write(graph);
      await expectStoredAsJavaWould(database, graph);
      for (const readerZone of zones) {
        enterZone(readerZone);
        for (const [reader, store] of stores) {
          expect
            .soft(project(await store.read(graph.company.name), graph), `${reader} in ${readerZone}`)
            .toEqual(graph);
        }
      }
    },
  );
}

/** Three ORMs could agree on a wrong value, so the database is asked too. */
async function expectStoredAsJavaWould(database: TestDatabase, { issue }: ReturnType<typeof graphNamed>) {
  const rows = await database.query(`
    select 1 from issue i
    join magazine m on m.id = i.magazine_id and m.frequency = 'QUARTERLY'
    join company c on c.id = m.publisher_id and c.founded = '1999-12-31' and c.revenue = 12345678901234567.89
    join article a on a.id = m.cover_article_id and a.stage = 2 and a.published_at = '2024-11-03 05:30:00.123'
    join subscription s on s.magazine_id = m.id
    join subscriber r on r.id = s.subscriber_id and r.joined = '2024-06-30 23:59:59' and r.deliver_before = '07:30:00'
    where i.barcode = '${issue.barcode}' and i.on_sale_at = '2024-03-10 02:30:00'`);
  expect(rows).toHaveLength(1);
}

// Measures one ORM.
import assert from 'node:assert/strict';
import { interleave, timed } from '../measure.ts';
import type { ManagedShop, Prepare } from './contest.ts';
import { openPg } from './pg.ts';
import { type Profile, profileOf } from './profile.ts';
import {
  countRows,
  createShopDatabase,
  customerOf,
  type Generated,
  isFullyLoaded,
  type Meter,
  ROOTS,
  seed,
  type Shop,
} from './shop.ts';
import { openWire, type Traffic } from './wire.ts';

export type Operation = 'persist' | 'remove' | 'load' | 'loadInTransaction' | 'loadFromIds' | 'change';
export type Mode = 'managed' | 'plain';

export interface OrmResult {
  readonly milliseconds: Record<Mode | 'pg', Record<Operation, number>[]>;
  readonly profiles: Record<Mode, Profile>;
  readonly traffic: Record<Mode, Record<Operation, Traffic>>;
  readonly large: Record<'persist' | 'remove', Traffic & { milliseconds: number }>;
}

const WARM_UP_ROUNDS = 5;
const [orm = '', folder = '', rounds = ''] = process.argv.slice(2);
const { prepare } = (await import(`./${orm}.ts`)) as { prepare: Prepare };
const open = await prepare(folder);
const database = await createShopDatabase();

/** Outside the meter, checks that the rows really came and went. */
async function write<Reading>(shop: Shop, rows: number, meter: Meter<Reading>) {
  const [data, before] = [customerOf(rows), await countRows(database)];
  let id: unknown;
  const persist = await meter(async () => (id = await shop.persist(data)));
  assert.equal(await countRows(database), before + rows);
  const remove = await meter(() => shop.remove(id));
  assert.equal(await countRows(database), before);
  return { persist, remove };
}

async function read<Reading>(load: () => Promise<readonly Generated[]>, meter: Meter<Reading>): Promise<Reading> {
  let purchases: readonly Generated[] = [];
  const reading = await meter(async () => (purchases = await load()));
  assert.ok(isFullyLoaded(purchases));
  return reading;
}

let edition = 0;

async function change<Reading>(shop: Shop, meter: Meter<Reading>): Promise<Reading> {
  const prefix = `E${++edition}-`;
  const reading = await shop.change((id) => prefix + String(id), meter);
  const changed = await database.query('SELECT id FROM purchase WHERE reference = $1 || id AND version = $2', [
    prefix,
    edition,
  ]);
  assert.equal(changed.length, ROOTS);
  // Dead rows would slow each round more than the last.
  await database.query('VACUUM purchase');
  return reading;
}

async function round<Reading>(shop: Shop | ManagedShop, meter: Meter<Reading>): Promise<Record<Operation, Reading>> {
  return {
    ...(await write(shop, 1000, meter)),
    load: await read(() => shop.load(), meter),
    loadInTransaction: await read(() => shop.loadInTransaction(), meter),
    loadFromIds: await read(() => ('loadFromIds' in shop ? shop.loadFromIds() : shop.load()), meter),
    change: await change(shop, meter),
  };
}

async function measureTime(): Promise<Pick<OrmResult, 'milliseconds' | 'profiles'>> {
  const [contest, floor] = [await open(database.url), await openPg(database.url)];
  const contestants = {
    managed: () => round(contest.managed, timed),
    plain: () => round(contest.plain, timed),
    pg: () => round(floor, timed),
  };
  try {
    await interleave(WARM_UP_ROUNDS, contestants);
    const milliseconds = await interleave(Number(rounds), contestants);
    const profile = (mode: Mode): Promise<Profile> => profileOf(() => contest[mode].load());
    return { milliseconds, profiles: { managed: await profile('managed'), plain: await profile('plain') } };
  } finally {
    await Promise.all([contest.close(), floor.close()]);
  }
}

async function measureTraffic(): Promise<Pick<OrmResult, 'traffic' | 'large'>> {
  const wire = await openWire(database.url);
  const contest = await open(wire.url);
  const count: Meter<Traffic> = (work) => wire.count(work);
  try {
    // What an ORM sends when it first connects is no part of the work.
    await contest.plain.load();
    const traffic = { managed: await round(contest.managed, count), plain: await round(contest.plain, count) };
    const large = await write(contest.managed, 100_000, async (work) => {
      const start = performance.now();
      return { ...(await count(work)), milliseconds: performance.now() - start };
    });
    return { traffic, large };
  } finally {
    await contest.close();
    wire.close();
  }
}

try {
  await seed(database);
  const result: OrmResult = { ...(await measureTime()), ...(await measureTraffic()) };
  console.log(JSON.stringify(result));
} finally {
  await database.drop();
}

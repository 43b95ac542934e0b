// Measures JPQL on one ORM, in the same rounds as that ORM's plain load and Hibernate's `join fetch`.
import assert from 'node:assert/strict';
import { interleave, timed } from '../measure.ts';
import type { Prepare } from './contest.ts';
import { hasJava, warmHibernate } from './hibernate.ts';
import { createShopDatabase, type Generated, isFullyLoaded, seed } from './shop.ts';

/** The milliseconds of each round. */
export type JpqlResult = Record<'select' | 'joinFetch' | 'plain', number[]> & { readonly hibernate?: number[] };

/** Both relations are eager, so the two queries load the same. */
const SELECT = 'select p from Purchase p';
const JOIN_FETCH = 'select p from Purchase p join fetch p.customer left join fetch p.items';
const WARM_UP_ROUNDS = 20;

const [orm = '', folder = '', rounds = ''] = process.argv.slice(2);
const { prepare } = (await import(`./${orm}.ts`)) as { prepare: Prepare };
const open = await prepare(folder);

async function checked(load: () => Promise<readonly Generated[]>): Promise<number> {
  let purchases: readonly Generated[] = [];
  const milliseconds = await timed(async () => (purchases = await load()));
  assert.ok(isFullyLoaded(purchases));
  return milliseconds;
}

async function measure(url: string): Promise<object> {
  const contest = await open(url);
  const hibernate = hasJava() ? await warmHibernate(url, JOIN_FETCH) : undefined;
  const contestants: Record<string, () => Promise<number>> = {
    select: () => checked(() => contest.managed.loadByJpql(SELECT)),
    joinFetch: () => checked(() => contest.managed.loadByJpql(JOIN_FETCH)),
    plain: () => checked(() => contest.plain.load()),
    ...(hibernate && { hibernate: () => hibernate.load() }),
  };
  try {
    await interleave(WARM_UP_ROUNDS, contestants);
    return await interleave(Number(rounds), contestants);
  } finally {
    await Promise.all([contest.close(), hibernate?.close()]);
  }
}

const database = await createShopDatabase();
try {
  await seed(database);
  console.log(JSON.stringify(await measure(database.url)));
} finally {
  await database.drop();
}

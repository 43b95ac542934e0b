import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { javaDriver } from '../../../jpa-oracle/src/behaviour/java-driver.ts';
import { startJvm } from '../../../jpa-oracle/src/jvm.ts';
import { countRows, createShopDatabase, customerOf, model, MODEL_FOLDER, ROOTS, seed } from './shop.ts';
import { openWire, type Traffic } from './wire.ts';

type Backend = Awaited<ReturnType<ReturnType<typeof javaDriver>['open']>>;
type Instance = Awaited<ReturnType<Backend['create']>>;

const WARM_UP_LOADS = 300;

export const hasJava = (): boolean =>
  ['java', 'mvn'].every((command) => spawnSync(command, ['--version']).status === 0);

/** Hibernate on a JVM with its default compilers and collector. `load` gives the milliseconds as Java measures them. */
export async function warmHibernate(
  url: string,
  jpql: string,
): Promise<{ load(): Promise<number>; close(): Promise<void> }> {
  const jvm = await startJvm('hibernate', []);
  const load = async (): Promise<number> => {
    const { milliseconds, results } = await jvm.request<{ milliseconds: number; results: number }>('timeJpql', {
      text: jpql,
    });
    assert.equal(results, ROOTS);
    return milliseconds;
  };
  await jvm.open({ folder: MODEL_FOLDER, url, createSchema: false });
  for (let count = 0; count < WARM_UP_LOADS; count++) await load();
  return { load, close: () => jvm.stop() };
}

/** What Hibernate sends for the same work, with its default settings. */
export async function hibernateTraffic(): Promise<Record<'persist' | 'remove' | 'load', Traffic>> {
  const jvm = await startJvm('hibernate');
  const database = await createShopDatabase();
  const wire = await openWire(database.url);
  try {
    await seed(database);
    const target = { name: 'shop', model, dialect: 'postgresql', url: wire.url } as const;
    const backend = await javaDriver(jvm, () => MODEL_FOLDER).open(target);
    const count = (work: Parameters<Backend['transaction']>[0]) => wire.count(() => backend.transaction(work));
    const [customer, before] = [await graphIn(backend), await countRows(database)];
    const persist = await count(async (em) => em.persist(customer));
    assert.equal(await countRows(database), before + 1000);
    const id = (await backend.get(customer, 'id')) as string;
    const remove = await count(async (em) => em.remove((await em.find('Customer', id, [])) as Instance));
    assert.equal(await countRows(database), before);
    const load = await count(async (em) => assert.equal((await em.query('Purchase')).length, ROOTS));
    return { persist, remove, load };
  } finally {
    await jvm.stop();
    wire.close();
    await database.drop();
  }
}

/** Values make no difference to the number of statements, so only the relations are set. */
async function graphIn(backend: Backend): Promise<Instance> {
  const adopt = async (parent: Instance, collection: string, entity: string, back: string, count: number) => {
    const children: Instance[] = [];
    for (let at = 0; at < count; at++) children.push(await backend.create(entity));
    for (const child of children) await backend.set(child, back, parent);
    await backend.set(parent, collection, children);
    return children;
  };
  const { purchases } = customerOf(1000);
  const customer = await backend.create('Customer');
  for (const [at, purchase] of (await adopt(customer, 'purchases', 'Purchase', 'customer', purchases.length)).entries())
    await adopt(purchase, 'items', 'Item', 'purchase', purchases[at]?.items.length ?? 0);
  return customer;
}

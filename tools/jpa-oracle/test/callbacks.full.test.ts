import { readFile } from 'node:fs/promises';
import type { Backend } from '@jpa-bridge/conformance';
import { writeJava } from '@jpa-bridge/jpa';
import { createScratch } from '@jpa-bridge/test-support';
import * as fc from 'fast-check';
import { afterAll, describe, expect, test } from 'vitest';
import { openModel, ORMS } from '../../../packages/runtime/test/support/orms.ts';
import { javaDriver } from '../src/behaviour/java-driver.ts';
import { startJvm } from '../src/jvm.ts';
import { drivers } from './managed-drivers.ts';

const [scratch, jvm] = await Promise.all([createScratch('callbacks'), startJvm('hibernate')]);
afterAll(() => Promise.all([jvm.stop(), scratch.remove()]));

async function openFixture(name: string) {
  const folder = new URL(`fixtures/${name}/`, import.meta.url);
  const opened = await openModel(await readFile(new URL('Model.java', folder), 'utf8'));
  const target = { name, model: opened.model, dialect: 'postgresql', url: opened.database.url } as const;
  return { ...opened, target, java: (from = folder.pathname) => javaDriver(jvm, () => from).open(target) };
}

async function using<Result>(opening: Promise<Backend>, work: (backend: Backend) => Promise<Result>): Promise<Result> {
  const backend = await opening;
  return work(backend).finally(() => backend.close());
}

describe('each kind of translated callback gives the values of its Java', async () => {
  const { model, target, java, sql } = await openFixture('translated-callbacks');
  const orNull = <Value>(values: fc.Arbitrary<Value>) => fc.option(values, { freq: 3 });
  const text = orNull(fc.oneof(fc.constantFrom('', 'null', ' '), fc.string({ unit: 'grapheme', maxLength: 6 })));
  const moment = fc.date({ min: new Date('1980-01-01'), max: new Date('2020-01-01'), noInvalidDate: true });
  const inputs = await fc.sample(
    fc.record({
      first: text,
      last: text,
      letter: orNull(fc.constantFrom('a', 'é', '7')),
      amount: orNull(fc.integer()),
      big: orNull(fc.bigInt(-(2n ** 63n), 2n ** 63n - 1n).map(String)),
      small: fc.integer({ min: -32768, max: 32767 }),
      flag: orNull(fc.boolean()),
      price: orNull(fc.integer({ min: -99_999, max: 99_999 }).map((cents) => (cents / 100).toFixed(2))),
      ratio: orNull(fc.integer().map((whole) => whole / 8)),
      stage: orNull(fc.constantFrom('OPEN', 'DONE')),
      token: orNull(fc.uuid({ version: 1 })),
      created: orNull(moment.map((date) => date.toISOString())),
      due: orNull(moment.map((date) => date.toISOString().slice(0, 10))),
      'stamp.since': orNull(moment.map((date) => date.toISOString().slice(0, -1))),
    }),
    { numRuns: 60, seed: 1 },
  );

  /** The rows after each input is persisted, and again after it is changed to the next input. */
  async function rowsOf(backend: Backend): Promise<unknown[]> {
    await sql('DELETE FROM sample');
    const rows = [];
    for (const shift of [0, 1]) {
      await backend.transaction(async (em) => {
        for (const at of inputs.keys()) {
          const sample = shift === 0 ? await backend.create('Sample') : (await em.find('Sample', at, []))!;
          const values = { id: at, ...inputs[(at + shift) % inputs.length] };
          for (const [attribute, value] of Object.entries(values)) await backend.set(sample, attribute, value);
          await em.persist(sample);
        }
      });
      rows.push(...(await sql('SELECT to_json(sample)::text AS json FROM sample ORDER BY id')));
    }
    return rows.map(({ json }) => comparable(json));
  }

  /** Numbers a row's random UUIDs, so that their equality counts, and names the times that are the present. */
  function comparable(json: string): string {
    const random: string[] = [];
    const isNow = (time: number): boolean => Math.abs(Date.now() - time) < 60_000;
    const today = [0, 60_000].map((ago) => new Date(Date.now() - ago).toISOString().slice(0, 10));
    return json
      .replace(
        /[\da-f]{8}-[\da-f]{4}-4[\da-f]{3}-[\da-f-]{17}/g,
        (uuid) => `uuid ${random.push(uuid) && random.indexOf(uuid)}`,
      )
      .replace(/\d{4}-[\d-]{5}T[\d:.]+([+-][\d:]+)?/g, (time, zone) =>
        isNow(Date.parse(zone ? time : `${time}Z`)) ? 'now' : time,
      )
      .replace(/"(\d{4}-[\d-]{5})"/g, (whole, day) => (today.includes(day) ? 'today' : whole))
      .replace(/\b\d{13}\b/g, (digits) => (isNow(Number(digits)) ? 'now' : digits));
  }

  let recorded: Promise<unknown[]> | undefined;
  const expected = () => (recorded ??= using(java(), rowsOf));

  test('all are translated', () => {
    expect(model.entities[0]!.callbacks!.map(({ name, steps }) => [name, steps !== undefined])).toEqual(
      ['Stamper.stamp', 'Base.identify', 'Sample.derive', 'Sample.update'].map((name) => [name, true]),
    );
  });

  test.each(ORMS)('on %s', async (name) => {
    const rows = await expected();
    expect(await using(drivers[name]!.open(target), rowsOf)).toEqual(rows);
  });

  test('in the Java that is written from the model', async () => {
    const rows = await expected();
    const folder = await scratch.write(
      'java',
      writeJava(model).value.filter(({ path }) => path.endsWith('.java')),
    );
    expect(await using(java(folder), rowsOf)).toEqual(rows);
  });
});

describe("ported callbacks are called at Hibernate's moments", async () => {
  const { java, start, sql } = await openFixture('callback-moments');

  /** Returns what was logged after each step. */
  async function play({ transaction, create, set, takeLog }: any): Promise<string[]> {
    await sql('DELETE FROM parcel; DELETE FROM depot');
    const logs: string[] = [];
    const step = async (name: string, work: () => unknown) => {
      await work();
      logs.push(`${name}: ${await takeLog()}`);
    };
    const [depot, parcel, other] = [await create('Depot'), await create('Parcel'), await create('Parcel')];
    await set(depot, 'id', 1);
    await set(parcel, 'depot', depot);
    await step('commit', () =>
      transaction(async (em: any) => {
        await step('persist', () => em.persist(parcel));
        await step('flush', () => em.flush());
        await step('edit', () => set(parcel, 'label', 'edited'));
        await step('flush', () => em.flush());
        await step('flush again', () => em.flush());
        await step('refresh', () => em.refresh(parcel));
        await step('persist', () => em.persist(other));
        await step('edit before the insert', () => set(other, 'label', 'late'));
      }),
    );
    await step('commit', () =>
      transaction(async (em: any) => {
        let [copy, found]: any[] = [];
        await set(other, 'label', 'detached');
        await step('merge', async () => (copy = await em.merge(other)));
        await step('find', async () => (found = await em.find('Depot', 1, [])));
        await step('find again', () => em.find('Depot', 1, []));
        await step('flush', () => em.flush());
        await step('remove', () => em.remove(copy));
        await set(found, 'label', 'edited');
      }),
    );
    return logs;
  }

  let recorded: Promise<string[]> | undefined;
  const expected = () =>
    (recorded ??= using(java(), async (backend) => {
      const reader = await backend.create('Depot');
      return play({ ...backend, takeLog: () => backend.get(reader, 'log') });
    }));

  test.each(ORMS)('on %s', async (name) => {
    const logs = await expected();
    let log = '';
    const logger = (entity: any, { event }: { event: string }) =>
      (log += `${event}(${entity.label ?? null}, ${(entity.id ?? null) !== null}) `);
    const names = ['PrePersist', 'PostPersist', 'PreUpdate', 'PostUpdate', 'PreRemove', 'PostRemove', 'PostLoad'];
    const em = (await start(name)).manager({
      callbacks: Object.fromEntries(names.map((each) => [`Logged.on${each}`, logger])),
    });
    const takeLog = () => ([log, (log = '')] as const)[0];
    const set = (entity: any, attribute: string, value: unknown) => (entity[attribute] = value);
    const actual = await play({ transaction: em.transaction.bind(em), create: em.create.bind(em), set, takeLog });
    expect(actual).toEqual(logs);
    expect(names.filter((each) => !logs.join().includes(each.slice(1)))).toEqual([]);
  });
});

import path from 'node:path';
import { createScratch, loadModel, randomModels, repositoryRoot } from '@jpa-bridge/test-support';
import { afterAll, expect, test } from 'vitest';
import { writeTypeOrm } from '../src/write/index.ts';
import { testCompiles } from './compile-suite.ts';
import { generate, roundTripDifferences } from './harness.ts';

const scratch = await createScratch('typeorm-write');
afterAll(() => scratch.remove());

const example = await loadModel(path.join(repositoryRoot, 'docs/examples/magazine'));
const shop = await loadModel(path.join(import.meta.dirname, 'fixtures/shop'));

async function fromJava(name: string, source: string) {
  const content = `import jakarta.persistence.*; import java.util.*; ${source}`;
  return loadModel(await scratch.write(name, [{ path: 'Model.java', content }]));
}

const zoo = await fromJava(
  'zoo',
  `
  @Entity class Animal { @Id Long id; @ManyToOne Keeper keeper; @ManyToOne Dog friend; }
  @Entity class Dog extends Animal {}
  @Entity class Keeper { @Id Long id; @ManyToOne Dog favourite; @ManyToOne(optional = false) Keeper boss; }`,
);

testCompiles('module', [example, shop, zoo]);

test('writes the same files each time', async () => {
  expect(await writeTypeOrm(example)).toEqual(await writeTypeOrm(structuredClone(example)));
});

test('starts on eager cycles and required cycles, and says what stays lazy', async () => {
  expect(await roundTripDifferences(zoo, await generate(scratch, 'zoo-out', zoo))).toEqual([]);
  const { diagnostics } = await writeTypeOrm(zoo);
  const lazy = diagnostics.filter(({ code }) => code === 'typeorm-eager-not-loaded').map(({ subject }) => subject);
  expect(lazy).toEqual(['Animal.friend', 'Keeper.favourite', 'Keeper.boss']);
});

test('cuts an eager chain before it passes the limit on joins', async () => {
  const links = Array.from(
    { length: 70 },
    (_, at) => `@Entity class E${at} { @Id Long id; @ManyToOne E${at + 1} next; }`,
  );
  const { value: files } = await writeTypeOrm(
    await fromJava('chain', `${links.join('')} @Entity class E70 { @Id Long id; }`),
  );
  const isJoined = links.map(
    (_, at) => !/@Jpa\(\{ eager/.test(files.find((file) => file.path === `E${at}.ts`).content),
  );
  const runs = isJoined.map(Number).join('').split('0');
  expect(Math.max(...runs.map((run) => run.length))).toBe(12);
});

test.each(await randomModels({ count: 12 }))('random model $seed reads back the same', async ({ seed, model }) => {
  expect(await roundTripDifferences(model, await generate(scratch, `random${seed}`, model))).toEqual([]);
});

test("an embeddable's initial values read back", async () => {
  const model = await fromJava(
    'initial',
    `@Embeddable class Status { Character archived = 'N'; } @Entity class Page { @Id Long id; @Embedded Status status; }`,
  );
  expect(await roundTripDifferences(model, await generate(scratch, 'initial-out', model))).toEqual([]);
});

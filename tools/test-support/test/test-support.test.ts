import { expect, onTestFinished, test } from 'vitest';
import { createDatabase, createScratch, typecheck } from '../src/index.ts';

test('each scratch database is separate', async () => {
  const [first, second] = await Promise.all([createDatabase(), createDatabase()]);
  onTestFinished(() => first.drop().then(() => second.drop()));
  expect(await first.query('create table t (n int); insert into t values (7); select n from t')).toEqual([{ n: 7 }]);
  await expect(second.query('select n from t')).rejects.toThrow('does not exist');
});

test('typecheck names the folder that is wrong, and no other', async () => {
  const scratch = await createScratch();
  onTestFinished(() => scratch.remove());
  await scratch.write('good', [{ path: 'a.ts', content: 'export const a: string = "a";' }]);
  await scratch.write('bad', [{ path: 'a.ts', content: 'export const a: string = null;' }]);
  expect(await typecheck(scratch)).toEqual([expect.stringMatching(/^bad\/a\.ts.*TS2322/)]);
});

test('legacy decorators run in a scratch folder', async () => {
  const scratch = await createScratch();
  onTestFinished(() => scratch.remove());
  const content = `export const seen: string[] = [];
    export class A { @((_: object, name: string) => void seen.push(name)) title!: string; }`;
  const { A, seen } = await import(`${await scratch.write('.', [{ path: 'a.ts', content }])}/a.ts`);
  expect([seen, Object.keys(new A())]).toEqual([['title'], []]);
});

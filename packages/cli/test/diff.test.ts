import { expect, test } from 'vitest';
import { cli, enter, json, shop } from './support.ts';

const changed = {
  'next/Customer.java': shop['src/Customer.java'].replace('String fullName', '@Column(length = 80) String fullName'),
  'next/Purchase.java': shop['src/Purchase.java'].replace('@ManyToOne', '@ManyToOne(fetch = FetchType.LAZY)'),
};

test('lists differences by attribute with both values, the database apart from behaviour', async () => {
  enter({ ...shop, ...changed });
  const { code, stdout } = await cli('diff src next');
  const [database, behaviour] = stdout.split('\n\n');
  expect(code).toBe(1);
  expect(database).toMatch(
    /the database\n {2}Customer\.fullName: .*\n {4}a: .*255.*src\/Customer\.java:7\n {4}b: .*80/,
  );
  expect(behaviour).toMatch(/behaviour\n {2}Purchase\.customer: fetch\n {4}a: eager.*\n {4}b: lazy/);
  expect((await json('diff src next')).differences.map(({ effect }) => effect)).toEqual(['database', 'behaviour']);
});

test.each(['json', 'java', 'orm-xml', 'prisma'])('a model equals its %s output, which is detected', async (format) => {
  enter(shop);
  await json(`convert src --to ${format} --out out`);
  expect(await json('diff src out')).toMatchObject({ code: 0, problems: [], differences: [] });
});

test('options steer the Java side, and --from names each side', async () => {
  enter(shop);
  await json('convert src --to json,prisma --out out --naming spring');
  expect(await json('diff src out --from java,json --naming spring --strict')).toMatchObject({
    code: 0,
    b: { format: 'json' },
  });
  expect((await json('diff src out --from java,json')).code).toBe(1);
});

test('a side with errors gives no differences', async () => {
  enter(shop);
  const result = await json('diff src nowhere');
  expect(result).toMatchObject({ code: 1, problems: ['input-missing'] });
  expect(result).not.toHaveProperty('differences');
});

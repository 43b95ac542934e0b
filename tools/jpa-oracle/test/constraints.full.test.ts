// Holds the generated Standard Schemas against Hibernate Validator, and translated patterns against Java's.
import path from 'node:path';
import { javaRegExp } from '@jpa-bridge/core/internal';
import { createScratch, loadModel } from '@jpa-bridge/test-support';
import { writeTypeOrm } from '@jpa-bridge/typeorm/write';
import * as fc from 'fast-check';
import { afterAll, expect, test } from 'vitest';
import { loadGenerated } from '../../../packages/loader/src/generated.ts';
import { startJvm } from '../src/jvm.ts';

const folder = path.join(import.meta.dirname, 'fixtures', 'constraints');
const [model, jvm, scratch] = await Promise.all([
  loadModel(folder),
  startJvm('hibernate'),
  createScratch('constraints'),
]);
afterAll(() => Promise.all([jvm.stop(), scratch.remove()]));
const files = (await writeTypeOrm(model)).value.filter((file) => /standard-schemas|constraints/.test(file.path));
const { schemas }: any = await loadGenerated(files, scratch.path, 'standard-schemas');

const joined = (parts: readonly string[], maxLength: number) =>
  fc.array(fc.constantFrom(...parts), { maxLength }).map((all) => all.join(''));
const sample = <Value>(values: fc.Arbitrary<Value>, numRuns: number) => fc.sample(values, { numRuns, seed: 1 });

const CHARACTERS = [
  'a',
  'k',
  'K',
  '\u212a',
  'é',
  '😀',
  '1',
  '٣',
  '_',
  '-',
  ']',
  ' ',
  '\n',
  '\r',
  '\u0085',
  '\u00a0',
  '\u2003',
  '\u0001',
  '\u001f',
];
const text = joined(CHARACTERS, 4);
const NUMBERS = [
  '0',
  '-0.0',
  '0.00',
  '0.1',
  '0.10',
  '0.01',
  '0.001',
  '-2',
  '-2.5',
  '-2.01',
  '1',
  '9.99',
  '10',
  '10.0',
  '10.5',
  '99.9',
  '100',
  '100.5',
  '1E+2',
  '1e-7',
  '1e21',
];
const real = fc.constantFrom(...NUMBERS, 'NaN', 'Infinity', '-Infinity').map(Number);
const whole = fc.oneof(fc.integer({ min: -3, max: 11 }), fc.constantFrom(99, 100, 101));
const localPart = joined(
  ['a', 'a', 'Z', '1', '.', '+', '"', '"a b"', '"\\""', '\\', 'é', '😀', ' ', '@', '(', 'x'.repeat(32)],
  3,
);
const label = fc.oneof(
  { weight: 4, arbitrary: fc.constantFrom('a', 'org', 'ORG', 'a--b', 'é', 'bücher', '例え', 'a_b', 'x'.repeat(63)) },
  fc.constantFrom('', '-a', 'a-', 'a b', '😀', 'é!', 'x'.repeat(64), 'é'.repeat(57), 'é'.repeat(58)),
);
const domain = fc.oneof(
  { weight: 6, arbitrary: fc.array(label, { maxLength: 4 }).map((labels) => labels.join('.')) },
  fc.constantFrom(
    '[1.2.3.999]',
    '[1.2.3]',
    '[IPv6:::1]',
    '[IPv6:1:2:3:4:5:6:7:8]',
    '[IPv6:1:2]',
    '[::1]',
    ...[3, 4].map((count) => `${'x'.repeat(63)}.`.repeat(count) + 'x'.repeat(63)),
  ),
);
const moment = fc
  .constantFrom(-400, -1.5, -0.01, 0.01, 1.5, 400)
  .map((days) => new Date(Date.now() + days * 86_400_000).toISOString());
const day = moment.map((iso) => iso.slice(0, 10));

/** By the start of the attribute's name. */
const VALUES: Record<string, fc.Arbitrary<unknown>> = {
  // For a number that is not finite, Hibernate Validator's @Digits throws instead of giving a message.
  ...{ realDigits: real.filter(Number.isFinite), singleDigits: real.filter(Number.isFinite) },
  ...{
    presence: text,
    size: text,
    composed: text,
    pattern: text,
    flag: fc.boolean(),
    whole,
    big: whole.map(String),
    real,
    single: real,
  },
  email: fc.oneof(text, { weight: 9, arbitrary: fc.tuple(localPart, domain).map((parts) => parts.join('@')) }),
  huge: fc.constantFrom('9007199254740992', '9007199254740993', '9223372036854775807'),
  list: fc.array(fc.option(text), { maxLength: 3 }),
  map: fc.dictionary(text, fc.option(whole), { maxKeys: 2 }),
  decimal: fc.constantFrom(...NUMBERS),
  digits: fc.constantFrom(...NUMBERS, '', ' 1', '+1', '.5', '5.', '.', 'NaN', '0x1', '007'),
  ...{
    moment,
    day,
    oldDay: day,
    clock: moment.map((iso) => iso.slice(0, -1)),
    year: day.map((iso) => Number(iso.slice(0, 4))),
  },
};

test.for(model.entities[0]!.attributes.map(({ name }) => name).filter((name) => name !== 'id'))(
  '%s',
  async (attribute) => {
    const [, values] = Object.entries(VALUES).find(([start]) => attribute.startsWith(start))!;
    const inputs = [null, ...new Set(await sample(values, attribute === 'email' ? 1500 : 200))];
    // JSON has no NaN, infinity or negative zero.
    const sent = inputs.map((input) =>
      Object.is(input, -0) ? '-0.0' : typeof input === 'number' ? String(input) : input,
    );
    const expected = await jvm.request<string[][]>('probe', { folder, attribute, inputs: sent });
    const actual = inputs.map((input) => {
      const { issues = [] } = schemas.Sample['~standard'].validate({ [attribute]: input });
      return issues.filter((issue: any) => issue.path[0] === attribute).map((issue: any) => issue.message);
    });
    const shown = (results: string[][]) =>
      results.map((messages, at) => `${JSON.stringify(sent[at])}: ${messages.toSorted().join('; ')}`);
    expect(expected.flat()).not.toEqual([]);
    expect(shown(actual)).toEqual(shown(expected));
  },
);

test('a pattern that is translated matches the same texts as in Java', async () => {
  const escapes =
    String.raw`\d \D \w \W \s \S \- \] \n \u00e9 \x4b \p{L} \P{L} \p{Lu} \p{Alpha} \p{Lower} \p{Punct} \b \1`.split(
      ' ',
    );
  const items = [...escapes, 'a', 'k', 'é', '😀', ' ', '-', ']'];
  const brackets = joined([...items, 'a-k', 'A-z', '^', '&&', '[', '.', '$'], 3).map((inside) => `[${inside}]`);
  const atom = fc.oneof(
    fc.constantFrom(...items, '.', '.', '^', '$', '\\z', '\\Z', '}', '|'),
    brackets,
    brackets.map((each) => each.replace('[', '[^')),
  );
  const repeat = fc.constantFrom('', '', '', '*', '+', '?', '*?', '{2}', '{0,2}', '*+');
  const sequence = fc
    .array(fc.tuple(atom, repeat), { minLength: 1, maxLength: 2 })
    .map((parts) => parts.flat().join(''));
  const grouped = (inside: fc.Arbitrary<string>) =>
    fc
      .tuple(fc.constantFrom('(', '(?:', '(?=', '(?!', '(?<=', '(?<n>', '(?>', '(?>'), inside, repeat)
      .map(([open, own, count]) => `${open}${own})${count}`);
  const group = fc.oneof(grouped(sequence), grouped(grouped(sequence)));
  const patterns = fc
    .tuple(fc.constantFrom('', '', '(?i)', '(?s)'), fc.oneof(sequence, group), fc.oneof(fc.constant(''), sequence))
    .map((parts) => parts.join(''));
  const inputs = [...new Set([...CHARACTERS, '\r\n', 'a\n', 'a\r\n', ...(await sample(joined(CHARACTERS, 3), 80))])];
  const differences: string[] = [];
  let telling = 0;
  for (const regexp of new Set(await sample(patterns, 2500))) {
    const translated = javaRegExp(regexp);
    const expected = translated && (await jvm.request<boolean[] | null>('probe', { folder, regexp, inputs }));
    if (!expected) continue;
    if (expected.includes(true)) telling++;
    const wrong = inputs.find((input, at) => translated.test(input) !== expected[at]);
    if (wrong !== undefined) differences.push(`${regexp} on ${JSON.stringify(wrong)}`);
  }
  expect(differences).toEqual([]);
  expect(telling).toBeGreaterThan(500);
});

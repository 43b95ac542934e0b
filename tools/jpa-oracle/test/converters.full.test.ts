// Runs each translated converter, as each ORM's writer prints it, against its Java on generated inputs.
import path from 'node:path';
import {
  type Converter,
  type HeldType,
  parseJson,
  type SimpleValueKind,
  stringifyJson,
} from '@jpa-bridge/core/internal';
import { writeMikroOrm } from '@jpa-bridge/mikro-orm/write';
import { writePrisma } from '@jpa-bridge/prisma/write';
import { createScratch, loadModel } from '@jpa-bridge/test-support';
import { writeTypeOrm } from '@jpa-bridge/typeorm/write';
import * as fc from 'fast-check';
import ts from 'typescript';
import { afterAll, expect, test } from 'vitest';
import { loadGenerated } from '../../../packages/loader/src/generated.ts';
import { startJvm } from '../src/jvm.ts';

const folder = path.join(import.meta.dirname, 'fixtures', 'converters');
const [model, jvm, scratch] = await Promise.all([
  loadModel(folder),
  startJvm('hibernate'),
  createScratch('converters'),
]);
afterAll(() => Promise.all([jvm.stop(), scratch.remove()]));

const outputs = await Promise.all(
  (
    [
      ['typeorm', writeTypeOrm, String],
      ['mikro-orm', (given) => writeMikroOrm(given, { long: 'bigint' }), BigInt],
      ['prisma', writePrisma, BigInt],
    ] as [string, typeof writePrisma, (digits: bigint) => unknown][]
  ).map(async ([orm, write, long]) => {
    const files = (await write(model)).value.filter((file) => /^converters\/|exact-json/.test(file.path));
    const content = model.converters.map(({ name }) => `export * from './converters/${name}.js';`).join('\n');
    const module: any = await loadGenerated(
      [...files, { path: 'index.ts', content }],
      path.join(scratch.path, `${orm}-js`),
    );
    return { orm, long, files, module, source: await scratch.write(orm, files) };
  }),
);

const WORDS = [
  'FREE',
  'PLUS',
  'TEAM',
  'ÉLITE',
  'free',
  'élite',
  'f',
  'p',
  'F',
  'Ki',
  'kI',
  '\u212Aı',
  'İß',
  'iẞ',
  'iss',
  'low',
  'mid',
  'it\'s "high"',
  'Y',
  'y',
  'null',
  '7',
  '+7',
  '-0',
  '9223372036854775808',
  '😀',
  'Σ',
];
const FILLERS = ['', ' ', '\t', '\u001c', '\u0001', '\u00a0', '\u2003', '\ufeff', ',', ',', ',', '|', '|'];
const word = fc.constantFrom(...WORDS);
const text = fc.oneof(
  word,
  fc.array(word, { maxLength: 4 }).map((words) => words.join()),
  fc.array(fc.constantFrom(...FILLERS, ...FILLERS, ...WORDS), { maxLength: 4 }).map((parts) => parts.join('')),
);
const small = fc.oneof(fc.integer({ min: -2, max: 22 }), fc.constantFrom(299, 300, 301));
const BASICS: Partial<Record<SimpleValueKind, fc.Arbitrary<unknown>>> = {
  string: text,
  boolean: fc.boolean(),
  char: fc.constantFrom('+', '-', 'x'),
  short: small,
  int: fc.oneof(small, fc.integer()),
  long: fc.oneof(fc.constantFrom(-1n, 9007199254740992n, 9007199254740993n), fc.bigInt(-(2n ** 63n), 2n ** 63n - 1n)),
};
const scalar = fc.oneof(text, fc.integer(), fc.boolean(), fc.constantFrom(null, 0.25, 12345678901234567890n));
const member = fc.oneof(scalar, fc.array(scalar, { maxLength: 2 }), fc.dictionary(word, scalar, { maxKeys: 2 }));
const documents = (of: fc.Arbitrary<unknown>) => ({
  object: fc.dictionary(word, of, { maxKeys: 3 }),
  array: fc.array(of, { maxLength: 3 }),
});

function valuesOf(held: HeldType): fc.Arbitrary<unknown> {
  if (held.kind === 'enum') return fc.constantFrom(...held.constants);
  if (held.kind === 'list') return fc.array(valuesOf(held.element), { maxLength: 4 });
  if (held.kind !== 'json') return BASICS[held.type]!;
  return held.root ? documents(held.texts ? fc.option(text) : member)[held.root] : member;
}

/** A JSON column also gets documents of the wrong shape, and some that are cut short. */
function storedOf({ logic, databaseType, name }: Converter): fc.Arbitrary<unknown> {
  if (logic!.held.kind !== 'json') return BASICS[databaseType.kind as SimpleValueKind]!;
  // Gson also reads a map from an array of pairs, which it never writes for keys that are strings.
  const other = name === 'GsonMap' ? scalar : member;
  const document = fc.oneof(documents(member)[logic!.held.root ?? 'object'], valuesOf(logic!.held), other);
  return fc.oneof(
    { weight: 6, arbitrary: document.map((each) => stringifyJson(each)) },
    fc.constantFrom('', ' \n', '{', '{"a":', '{"a":1.50}', '[1.50]'),
  );
}

/** The same for results that differ only in what Java leaves open: the order of a set or of members, and how JSON is spelled. */
function canonical(result: string, { logic, attributeType }: Converter, method: string): unknown {
  if (result === 'error') return result;
  const read = (json: string): unknown =>
    JSON.parse(json.replace(/"(?:[^"\\]|\\.)*"|(-?\d{15,})/g, (all, long) => (long ? `"${long}"` : all)));
  const value = read(result);
  const isWritten = method === 'toDatabase' && typeof value === 'string';
  if (logic!.held.kind === 'json' && isWritten) return { document: read(value) };
  if (!attributeType!.includes('Set<') || value === null) return value;
  return (isWritten ? value.split(',') : (value as string[])).toSorted();
}

test('every converter of the fixture is translated', () => {
  expect(model.converters.filter(({ logic }) => !logic).map(({ name }) => name)).toEqual([]);
  expect(model.converters).toHaveLength(26);
});

test.for(
  model.converters.flatMap((each) =>
    ['toDatabase', 'fromDatabase'].map((method) => [each.name, method, each] as const),
  ),
)('%s.%s', async ([name, method, converter]) => {
  const { held } = converter.logic!;
  const values = method === 'toDatabase' ? valuesOf(held) : storedOf(converter);
  const inputs = [null, ...(await fc.sample(values, { numRuns: 400, seed: 1 }))];
  const texts = inputs.map((input) => stringifyJson(input));
  const expected = await jvm.request<string[]>('probe', { folder, converter: name, method, inputs: texts });
  const gives =
    method === 'toDatabase'
      ? converter.databaseType.kind
      : 'element' in held
        ? 'type' in held.element && held.element.type
        : 'type' in held && held.type;
  for (const { orm, long, module } of outputs) {
    const toOrm = (value: unknown): unknown =>
      Array.isArray(value) ? value.map(toOrm) : typeof value === 'bigint' ? long(value) : value;
    const fromOrm = (value: any): unknown => {
      if (Array.isArray(value) || value === null || gives !== 'long')
        return Array.isArray(value) ? value.map(fromOrm) : value;
      expect(typeof value).toBe(typeof long(0n));
      return BigInt(value);
    };
    const actual = inputs.map((input, at) => {
      let result: unknown;
      try {
        result = module[name][method](held.kind === 'json' ? parseJson(texts[at]!) : toOrm(input));
      } catch {
        return 'error';
      }
      return stringifyJson(fromOrm(result));
    });
    const shown = (results: string[]) => results.map((result, at) => [texts[at], canonical(result, converter, method)]);
    expect(shown(actual), orm).toEqual(shown(expected));
  }
});

test('the translations compile under the strictest options', () => {
  const program = ts.createProgram(
    outputs.flatMap(({ files, source }) => files.map((file) => path.join(source, file.path))),
    {
      ...{ strict: true, noUnusedLocals: true, noUncheckedIndexedAccess: true, noFallthroughCasesInSwitch: true },
      ...{ types: [], lib: ['lib.es2022.d.ts'], skipLibCheck: true, noEmit: true },
      ...{ target: ts.ScriptTarget.ES2022, module: ts.ModuleKind.Preserve },
    },
  );
  const problems = ts.getPreEmitDiagnostics(program);
  expect(
    problems.map(({ file, messageText }) => `${file?.fileName}: ${ts.flattenDiagnosticMessageText(messageText, ' ')}`),
  ).toEqual([]);
});

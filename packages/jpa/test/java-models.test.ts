import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { resolveModel } from '@jpa-bridge/core';
import { listModels } from '@jpa-bridge/jpa-oracle';
import { repositoryRoot } from '@jpa-bridge/test-support';
import { expect, test } from 'vitest';
import { readJpa } from '../src/index.ts';
import { folderWith } from './support/java.ts';

const javaIn = (folder: string) =>
  Object.fromEntries(
    readdirSync(folder)
      .filter((name) => name.endsWith('.java'))
      .map((name) => [name, readFileSync(join(folder, name), 'utf8')]),
  );

test("finds the entities of each of the oracle's models, with nothing unresolved", async () => {
  const models = listModels();
  expect(models.length).toBeGreaterThan(100);
  for (const { name, folder } of models) {
    const { value, diagnostics } = await readJpa([folder]);
    const annotated =
      Object.values(javaIn(folder))
        .join('\n')
        .match(/@Entity\b/g)?.length ?? 0;
    const entities = value.declarations.classes.filter(({ kind }) => kind === 'entity');
    expect(entities.length, name).toBeGreaterThanOrEqual(Math.max(1, annotated));
    expect(
      diagnostics.filter(({ code }) => !code.endsWith('-not-carried')),
      name,
    ).toEqual([]);
  }
});

test.each([
  ['magazine', 'hibernate', 8],
  ['magazine-openjpa', 'openjpa', 1],
])('reads the example %s without a remark', async (name, provider, entities) => {
  const { value, diagnostics } = await readJpa([join(repositoryRoot, 'docs/examples', name)]);
  const model = resolveModel(value.declarations, value.settings);
  expect([...diagnostics, ...model.diagnostics]).toEqual([]);
  expect([value.settings.provider, model.value.entities.length]).toEqual([provider, entities]);
});

function seededRandom(seed: number): (below: number) => number {
  let state = seed;
  return (below) => Math.floor(((state = (Math.imul(state, 1664525) + 1013904223) >>> 0) / 2 ** 32) * below);
}

const NOISE = [
  ...'{}()<>[]@;,.="\'\\\0é'.split(''),
  '/*',
  '*/',
  '/**',
  '"""',
  'class ',
  'extends ',
  'enum ',
  '__proto__',
  'constructor',
  '1e999',
  '-1',
  'null',
];

function mutate(text: string, random: (below: number) => number): string {
  const tokens = text.match(/\w+|\s+|[^]/g) ?? [];
  const words = tokens.filter((token) => /^\w/.test(token));
  for (let edits = 1 + random(3); edits > 0; edits--) {
    const [at, from] = [random(tokens.length), random(tokens.length)];
    const edit = random(8);
    if (edit === 0) tokens.splice(at, 1 + random(12));
    else if (edit === 1) tokens.splice(at, 0, ...tokens.slice(from, from + random(30)));
    else if (edit === 2) tokens.splice(at, random(2), NOISE[random(NOISE.length)]);
    else if (edit === 3) tokens.length = Math.max(at, from);
    // Another word in a word's place often still parses, and so reaches further in.
    else tokens[tokens.findIndex((token, index) => index >= at && /^\w/.test(token))] = words[random(words.length)];
  }
  return tokens.join('');
}

test('gives diagnostics for damaged sources, and never throws', async () => {
  const random = seededRandom(Number(process.env.FUZZ_SEED ?? 1));
  const samples = listModels().map(({ folder }) => Object.values(javaIn(folder)));
  const folder = folderWith({});
  const codes = new Set<string>();
  for (let round = 0; round < Number(process.env.FUZZ_ROUNDS ?? 150); round++) {
    const [first = '', ...rest] = samples[random(samples.length)];
    const text = mutate(
      [first, ...rest.map((other) => other.replace(/^(?:package|import) .*/gm, ''))].join('\n'),
      random,
    );
    writeFileSync(join(folder, 'Model.java'), text);
    try {
      const { value, diagnostics } = await readJpa([folder]);
      for (const { code, location } of [
        ...diagnostics,
        ...resolveModel(value.declarations, value.settings).diagnostics,
      ]) {
        codes.add(code);
        if (location?.file.endsWith('.java')) expect(location.line).toBeLessThanOrEqual(text.split('\n').length);
      }
    } catch (error) {
      throw new Error(`Round ${round} failed on:\n${text}`, { cause: error });
    }
  }
  expect([...codes]).toEqual(expect.arrayContaining(['java-syntax', 'annotation-invalid', 'no-entities']));
});

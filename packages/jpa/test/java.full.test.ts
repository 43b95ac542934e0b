import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { makeSchemas } from '@jpa-bridge/jpa-oracle';
import { repositoryRoot } from '@jpa-bridge/test-support';
import { expect, test } from 'vitest';
import { CONSTANT_CASES } from './support/constant-cases.ts';
import { folderWith } from './support/java.ts';

test('javac gives the values that the constant tests expect', () => {
  const prints = CONSTANT_CASES.map(
    ([expression]) => `System.out.write(("" + (${expression}) + "\\0").getBytes("UTF-8"));`,
  );
  const folder = folderWith({
    'Main.java': `class Main { public static void main(String[] a) throws Exception { ${prints.join('\n')} System.out.flush(); } }`,
  });
  const output = execFileSync('java', ['Main.java'], { cwd: folder, encoding: 'utf8' });
  expect(output.split('\0').slice(0, -1)).toEqual(CONSTANT_CASES.map(([, text]) => text));
});

test.each([
  ['magazine', 'hibernate', 11],
  ['magazine-openjpa', 'openjpa', 1],
] as const)('the example %s starts on %s', async (name, target, tables) => {
  const [schema] = await makeSchemas([join(repositoryRoot, 'docs/examples', name, 'src/main/java')], target);
  expect(schema).toHaveProperty('tables.length', tables);
});

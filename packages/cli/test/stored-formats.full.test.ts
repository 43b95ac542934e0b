// The folders under fixtures/stored hold what a release wrote for one model. They stand for users' files, so they are
// never written again: a change of format adds a folder, and whatever it takes to go on reading the older ones.
import { readdirSync } from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { cli } from './support.ts';

const stored = path.relative('.', path.join(import.meta.dirname, 'fixtures/stored'));
const cases = readdirSync(stored).flatMap((version) =>
  ['typeorm', 'mikro-orm', 'prisma', 'orm-xml'].map((format) => ({ version, format })),
);

test.each(cases)('$format of $version opens as the model that it was written from', async ({ version, format }) => {
  const { code, stdout, stderr } = await cli(`diff ${stored}/${version}/json ${stored}/${version}/${format} --json`);
  expect(JSON.parse(stdout).differences, stderr).toEqual([]);
  expect(code).toBe(0);
});

import path from 'node:path';
import { writeMikroOrm } from '@jpa-bridge/mikro-orm/write';
import { writePrisma } from '@jpa-bridge/prisma/write';
import { createScratch, loadModel, repositoryRoot, typecheck } from '@jpa-bridge/test-support';
import { writeTypeOrm } from '@jpa-bridge/typeorm/write';
import { afterAll, expect, test } from 'vitest';
import { loadGenerated } from '../../loader/src/generated.ts';

const scratch = await createScratch('value-rules');
afterAll(() => scratch.remove());
// For most of each day, this zone has another date than UTC.
const model = await loadModel(path.join(repositoryRoot, 'tools/jpa-oracle/behaviour/value-rules'), {
  jvmTimeZone: 'Pacific/Kiritimati',
});
const outputs = {
  typeorm: (await writeTypeOrm(model)).value,
  'mikro-orm': (await writeMikroOrm(model)).value,
  prisma: (await writePrisma(model)).value,
};

const uses = `import { Parcel } from './index.js';
declare const parcel: Parcel;
export const held: [('SMALL' | 'LARGE') | null | undefined, string[] | null | undefined] = [parcel.format, parcel.labels];
`;

test('translated converters and Standard Schemas compile with the entities', async () => {
  for (const [orm, files] of Object.entries(outputs))
    await scratch.write(orm, orm === 'prisma' ? files : [...files, { path: 'uses.ts', content: uses }]);
  expect(await typecheck(scratch, ['--noUncheckedIndexedAccess'])).toEqual([]);
});

test.each(Object.entries(outputs))('the Standard Schemas for %s check requests', async (orm, files) => {
  const own = files.filter((file) => /standard-schemas|constraints|wall-clock/.test(file.path));
  const { schemas }: any = await loadGenerated(own, path.join(scratch.path, `${orm}-js`), 'standard-schemas');
  const issues = (entity: string, data: unknown) =>
    schemas[entity]['~standard']
      .validate(data)
      .issues?.map((issue: any) => `${issue.path.join('.')}: ${issue.message}`);
  const today = new Intl.DateTimeFormat('sv', { timeZone: 'Pacific/Kiritimati' }).format(new Date());
  const yesterday = new Date(Date.parse(today) - 86_400_000).toISOString().slice(0, 10);

  const valid = { name: 'A', born: yesterday, deposit: 1.5, home: { city: 'Oslo' }, scores: { ab: 1 }, more: true };
  expect(schemas.Guest['~standard'].validate(valid)).toEqual({ value: valid });
  expect(issues('Guest', { ...valid, born: today, stops: [{ city: 'Bern' }, {}], scores: { abc: 1 } })).toEqual([
    'born: must be a past date',
    'stops.1.city: must not be blank',
    'scores.abc: size must be between 0 and 2',
  ]);
  expect(issues('Regular', {})).toEqual(['name: must not be blank', 'gift: must not be null']);
  expect(issues('Voucher', { state: 'new' })).toBeUndefined();
  expect(issues('Voucher', { state: 'new', active: null })).toEqual(['active: must not be null']);
  expect(issues('Guest', { name: 1, home: 'Oslo', deposit: { toString: 1 } })).toEqual([
    'name: must not be blank',
    'deposit: must be greater than or equal to 0.01',
    'deposit: numeric value out of bounds (<3 digits>.<2 digits> expected)',
    'home: has the wrong type',
  ]);
  expect(issues('Guest', [])).toEqual([': must be an object']);
});

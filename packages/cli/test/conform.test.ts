import { createDatabase } from '@jpa-bridge/test-support';
import { expect, onTestFinished, test } from 'vitest';
import { scratchSchemaCases } from './conform-cases.ts';
import { cli, json } from './support.ts';

scratchSchemaCases('postgresql');

test('with no --db it runs on the embedded database; a plain difference is shown and is no failure', async () => {
  const { code, stdout, stderr } = await cli('conform --orm typeorm --verbose --match', 'everyday: persist an id');
  expect(code).toBe(0);
  expect(stderr).toContain('typeorm, managed: 1 of 1 run');
  expect(stdout).toContain('success instead of duplicate error');
  expect(stdout).toMatch(/managed +plain\neveryday +1\/1 +0\/1\nall +1\/1 +0\/1/);
});

test('bad options are explained before anything starts', async () => {
  expect(await json('conform --match nowhere')).toMatchObject({ code: 1, problems: ['conform-no-scenario'] });
  expect(await json('conform --db sqlite://file')).toMatchObject({ code: 1, problems: ['db-url-invalid'] });
  expect(await cli('conform --orm sequelize')).toMatchObject({ code: 2, stderr: expect.stringContaining('typeorm') });
});

test('a server that refuses the user is reported without the password', async () => {
  const database = await createDatabase();
  onTestFinished(() => database.drop());
  const result = await json('conform --db', Object.assign(new URL(database.url), { password: 'not-the-one' }).href);
  expect(result).toMatchObject({ code: 1, problems: ['conform-no-scratch-schema'] });
  expect(JSON.stringify(result)).not.toContain('not-the-one');
});

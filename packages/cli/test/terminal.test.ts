import { existsSync } from 'node:fs';
import { expect, test } from 'vitest';
import { cli, enter, entity, json, shop } from './support.ts';

const misspelt = shop['src/Customer.java'].replace('"customer"', '"custmer"');
const withCallback = (name: string) => entity(name, '@PrePersist void stamp() { notify(); }');

test.each([
  ['', 'Usage: jpa-bridge'],
  ['convrt src', 'Did you mean convert?'],
  ['convert --to sql --out out', "missing required argument 'paths'"],
  ['convert src --out out', '--to <formats>'],
  ['convert src --to sql', '--out <dir>'],
  ['convert src --to sql,sequelize --out out', 'Allowed choices are typeorm'],
  ['convert src --to sql --out out --check --force', 'cannot be used with'],
  ['check src --provider toplink', 'Allowed choices are hibernate'],
  ['diff src', "missing required argument 'b'"],
])('wrong usage exits with 2: %s', async (line, message) => {
  enter(shop);
  expect(await cli(line)).toEqual({ code: 2, stdout: '', stderr: expect.stringContaining(message) });
});

test.each(['convert', 'check', 'diff'])('%s has help with an example', async (command) => {
  expect(await cli(`${command} --help`)).toMatchObject({
    code: 0,
    stdout: expect.stringContaining(`  jpa-bridge ${command} ./`),
  });
});

test('the summary says what was read, chosen and written, and what comes next', async () => {
  enter(shop);
  const { code, stdout } = await cli('convert src --to prisma --out out --naming spring');
  expect(code).toBe(0);
  expect(stdout).toMatch(/^Read +2 entities on 2 tables from src \(Java\)$/m);
  expect(stdout).toMatch(/ naming spring \(.+\)$/m);
  expect(stdout).toMatch(/^Wrote +Prisma in out: /m);
  expect(stdout).toContain('prisma generate --schema out/schema.prisma');
  expect(stdout).toContain('jpa-bridge check src --naming spring --db <url>');
});

test.each([
  ['UTF-8', misspelt],
  ['UTF-16 with CRLF', Buffer.from(`\uFEFF${misspelt.replaceAll('\n', '\r\n')}`, 'utf16le')],
])('an error in a %s file has its place, a code frame and the fix', async (_, source) => {
  enter({ ...shop, 'src/Customer.java': source });
  const { code, stdout, stderr } = await cli('check src');
  expect(code).toBe(1);
  expect(stderr).toMatch(/^error\[[\w-]+\] Customer\.purchases: .*custmer/);
  expect(stderr).toMatch(
    /\n {2}src\/Customer\.java:8:\d+\n {2}8 \| @OneToMany\(mappedBy = "custmer"\).*\n {4}\| +\^+\n {2}fix: .*customer/,
  );
  expect(stdout).toMatch(/^Attention +1 error$/m);
});

test('repeated warnings are grouped, and --verbose shows each', async () => {
  enter(Object.fromEntries(Array.from({ length: 9 }, (_, n) => [`src/E${n}.java`, withCallback(`E${n}`)])));
  const { code, stderr } = await cli('check src');
  expect([code, stderr.match(/^warning/gm)?.length]).toEqual([0, 1]);
  expect(stderr).toContain('8 more like this (--verbose shows all)');
  expect((await cli('check src --verbose')).stderr.match(/^warning/gm)).toHaveLength(9);
  expect((await json('check src')).diagnostics).toHaveLength(9);
});

test('--strict makes a warning fail, and nothing is written', async () => {
  enter({ 'src/A.java': withCallback('A') });
  expect(await cli('convert src --to sql --out out --strict')).toMatchObject({
    code: 1,
    stdout: expect.stringContaining('out is as it was'),
  });
  expect(existsSync('out')).toBe(false);
});

test('control characters in a source do not reach the terminal', async () => {
  enter({ ...shop, 'src/Customer.java': misspelt.replace('custmer', 'cust\u001b[2Jmer') });
  const { stderr } = await cli('check src');
  expect(stderr).toContain('[2Jmer');
  expect(stderr).not.toContain('\u001b');
});

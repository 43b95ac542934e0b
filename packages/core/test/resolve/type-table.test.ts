import { readFileSync } from 'node:fs';
import path from 'node:path';
import { repositoryRoot } from '@jpa-bridge/test-support';
import { expect, test } from 'vitest';
import { formatSqlType } from '../../src/internal.ts';
import { resolveJava } from './java.ts';

const page = readFileSync(path.join(repositoryRoot, 'docs/mappings.md'), 'utf8');
const rows = page
  .slice(page.indexOf('## Types'))
  .split('\n## ')[0]
  .split('\n')
  .filter((line) => line.startsWith('| `'))
  .map((line) => line.split('|').map((cell) => cell.trim().replaceAll('`', '')));
const fields = rows.map(([, types], row) => `${types.split(', ')[0]} f${row};`);
const java = `@Entity class Row { @Id Long id; ${fields.join(' ')} } enum Mood { GLAD, SAD }`;

test.each([
  ['hibernate', 'postgresql', 3],
  ['hibernate', 'mysql', 4],
  ['hibernate5', 'postgresql', 5],
  ['eclipselink', 'postgresql', 6],
  ['openjpa', 'postgresql', 7],
])("the manual's type table is right for %s on %s", async (provider, dialect, cell) => {
  const { model, attribute } = await resolveJava(java, { provider, dialect });
  const columns = new Map(model.tables[0].columns.map(({ name, type }) => [name, formatSqlType(type, dialect)]));
  const actual = rows.map(([, types], row) => [types, columns.get(attribute(`Row.f${row}`)?.column) ?? 'none']);
  expect(rows.length).toBeGreaterThan(20);
  expect(actual).toEqual(rows.map((row) => [row[1], row[cell]]));
  if (cell === 3) expect(rows.map((_, row) => attribute(`Row.f${row}`).type.kind)).toEqual(rows.map((row) => row[2]));
});

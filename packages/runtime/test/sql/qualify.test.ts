import { expect, it } from 'vitest';
import { qualify } from '../../src/sql/qualify.ts';

it.each([
  ["state <> 'state' and lower(State) = x.state", `"t".state <> 'state' and lower("t".State) = x.state`],
  ['extract(year from date) = year', 'extract(year from "t".date) = "t".year'],
  [
    "date > date '2020-01-01' and date(date) = year::date",
    `"t".date > date '2020-01-01' and date("t".date) = "t".year::date`,
  ],
  ['exists (select 1 from state s where s.id = "id")', 'exists (select 1 from state s where s.id = "t"."id")'],
  ['id is distinct from year', '"t".id is distinct from "t".year'],
])('qualifies the columns of %s', (sql, expected) => {
  expect(qualify(sql, 't', 'postgresql', ['id', 'state', 'year', 'date'])).toBe(expected);
});

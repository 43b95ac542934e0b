import { expect, test } from 'vitest';
import { ReachesOutside, redirect, redirectStatement } from '../src/scratch/own-sql.ts';

const copyOf = (name) => (['pet', 'ids'].includes(name.at(-1)) ? `s.copy_${name.at(-1)}` : undefined);

test.each([
  ['postgresql', `nextval('live."ids"')`, `nextval('s.copy_ids')`],
  ['postgresql', '(select count(*) from live.pet p)', '(select count(*) from s.copy_pet p)'],
  ['postgresql', '(select max(pet.id) from pet where 1 = 1)', '(select max(pet.id) from s.copy_pet pet where 1 = 1)'],
  [
    'postgresql',
    '(select 1 from pet a, (pet b join pet c on b.x = f(c.x, y)) order by a, b)',
    '(select 1 from s.copy_pet a, (s.copy_pet b join s.copy_pet c on b.x = f(c.x, y)) order by a, b)',
  ],
  ['postgresql', '(select extract(year from born) is distinct from x)', undefined],
  ['postgresql', `'select 1 from company; --'`, undefined],
  ['mysql', 'next value for live.ids', 'next value for s.copy_ids'],
  ['mysql', '(select c.n from company c)', undefined],
] as const)('on %s, %s stays inside', (dialect, sql, expected) => {
  expect(redirect(sql, dialect, copyOf)).toBe(expected ?? sql);
});

test.each([
  ['postgresql', `nextval('tickets')`],
  ['postgresql', `nextval('tick' || 'ets')`],
  ['postgresql', `nextval(pg_get_serial_sequence('company', 'id'))`],
  ['postgresql', '(select 1 from pet p, company c)'],
  ['postgresql', '(select 1 from pet p left join company c on true)'],
  ['postgresql', '(select 1 from (select 1 from company) c)'],
  ['postgresql', '(select 1 from pet p, lateral (select 1 from company) c)'],
  ['postgresql', '1); select (2'],
  ['mysql', 'nextval(live.tickets)'],
  ['mysql', '(select 1 from live.company)'],
  ['mysql', 'live.next_ticket()'],
] as const)('on %s, %s is refused', (dialect, sql) => {
  expect(() => redirect(sql, dialect, copyOf)).toThrow(ReachesOutside);
});

test.each([
  ['update {h-schema}pet set gone = true where pet.id = ?', 'update s.copy_pet pet set gone = true where pet.id = ?'],
  ['DELETE FROM live.pet WHERE id = ?', 'DELETE FROM s.copy_pet WHERE id = ?'],
])('the statement %s stays inside', (sql, expected) => {
  expect(redirectStatement(sql, 'postgresql', copyOf)).toBe(expected);
});

test.each([
  'update company set gone = true where id = ?',
  'update pet set gone = true from company c where c.id = ?',
  'delete from company where id = ?',
  'delete from pet using company c where c.id = ?',
  'insert into pet (id) values (?)',
])('the statement %s is refused', (sql) => {
  expect(() => redirectStatement(sql, 'postgresql', copyOf)).toThrow(ReachesOutside);
});

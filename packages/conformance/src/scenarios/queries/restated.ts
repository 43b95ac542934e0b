// Valid queries on which Hibernate fails or is wrong. Each is recorded as a statement that means the same on these rows.
import type { JpqlStep, Scenario } from '../../scenario.ts';
import type { JpqlOptions } from '../../steps.ts';
import type { QueriesOn } from './define.ts';
import { fetching, inheritance, keys, values, workplace } from './rows.ts';

function restate(
  on: QueriesOn,
  [text, equivalent]: readonly [string, string],
  parameters?: JpqlStep['parameters'],
  options?: JpqlOptions,
): Scenario {
  return { ...on.one(text, parameters, options), restated: on.one(equivalent, parameters, options).steps };
}

export const restated: readonly Scenario[] = [
  restate(workplace, ['select P.name from Person p', 'select p.name from Person p']),
  restate(workplace, [
    'from Team t join t.staff p where p.age = 30',
    'select t from Team t join t.staff p where p.age = 30',
  ]),
  restate(workplace, [
    'select t.id from Team t where exists (select p from in(t.staff) p where p.active = false)',
    'select t.id from Team t where exists (select p from t.staff p where p.active = false)',
  ]),
  restate(workplace, [
    'select count(p) from Person p having max(p.age) > 50',
    'select count(p) from Person p where (select max(q.age) from Person q) > 50',
  ]),
  restate(workplace, ['select -(-p.age) from Person p', 'select p.age from Person p']),
  restate(workplace, [
    'select substring(p.name, p.id) from Person p',
    'select substring(p.name, cast(p.id as Integer)) from Person p',
  ]),
  restate(workplace, [
    'select p.id from Person p where p.id < 3 union select t.id from Team t intersect select k.id from Bug k',
    'select p.id from Person p where p.id < 3 union (select t.id from Team t intersect select k.id from Bug k)',
  ]),
  restate(workplace, [
    'select k.id, l.id from Task k, Task l where type(k) = type(l) and k.id < l.id',
    'select k.id, l.id from Task k, Task l where (type(k) = Task and type(l) = Task or type(k) = Bug and type(l) = Bug or type(k) = Crash and type(l) = Crash) and k.id < l.id',
  ]),
  restate(
    workplace,
    [
      'select p.id from Person p where :ages is null or p.age in :ages',
      'select p.id from Person p where p.age in :ages',
    ],
    { ages: [30, 7] },
  ),
  restate(
    workplace,
    ['select p.team.name from Person p', 'select t.name from Person p join p.team t'],
    {},
    { result: 'count' },
  ),
  restate(
    workplace,
    ['select max(p.age) from Person p', 'select x.most from (select max(p.age) as most from Person p) x'],
    {},
    { result: 'count' },
  ),
  restate(workplace, [
    'select k.id from Task k where not (type(k) = Crash)',
    'select k.id from Task k where k.id not in (select c.id from Crash c)',
  ]),
  restate(workplace, [
    'select j.id from Project j join j.sponsor s',
    'select j.id from Project j where j.sponsor is not null',
  ]),
  restate(workplace, [
    'select p.id, b.code from Person p, Badge b where p.badge = b',
    'select p.id, b.code from Person p, Badge b where b.holder = p',
  ]),
  restate(values, [
    'select a.id, c.id from Agent a join Customer c on c.note is null',
    'select a.id, c.id from Agent a, Customer c where c.note is null',
  ]),
  restate(workplace, [
    'select distinct nullif(p.age, 30) as n from Person p order by n desc nulls first',
    'select x.n from (select distinct nullif(p.age, 30) as n from Person p) x order by x.n desc nulls first',
  ]),
  restate(inheritance, [
    'select x.id, y.id from Card x left join Cheque y on y.name = x.name',
    'select x.id, (select y.id from Cheque y where y.name = x.name) from Card x',
  ]),
  restate(keys, [
    'select count(f) from Booking b left join b.flight f',
    'select count(f.id.code) from Booking b left join b.flight f',
  ]),
  restate(keys, [
    'select i.id, count(l) from Invoice i left join i.entries l group by i.id',
    'select i.id, count(l.place) from Invoice i left join i.entries l group by i.id',
  ]),
  restate(keys, [
    'select i.id from Invoice i where i.receipt is null',
    'select i.id from Invoice i where not exists (select r from Receipt r where r.invoice = i)',
  ]),
  restate(fetching, [
    'select a.id, key(f), value(f).title from Album a join a.favourites f',
    'select a.id, f.id, f.title from Album a join a.favourites f',
  ]),
  restate(workplace, [
    "update Crash c set c.title = 'Stop', c.severity = 9, c.trace = c.title where c.points = 5",
    "update Crash c set c.title = 'Stop', c.severity = 9, c.trace = 'Halt' where c.points = 5",
  ]),
  restate(workplace, [
    "update Bug b set b.severity = b.points where b.project.title = 'Atlas'",
    "update Bug b set b.severity = 5 where b.project.title = 'Atlas'",
  ]),
  restate(values, [
    "update Customer c set c.name = c.note, c.work.city = 'Rome' where c.note like 'P%'",
    "update Customer c set c.name = 'Pays late', c.work.city = 'Rome' where c.note like 'P%'",
  ]),
  restate(workplace, ['delete from Project j where j.members is empty', 'delete from Project j where j.id = 4']),
  restate(values, ["delete from Recipe r where 'baked' not member of r.tags", 'delete from Recipe r where r.id <> 1']),
  restate(values, ["delete from Recipe r where 'baked' member of r.tags", 'delete from Recipe r where r.id = 1']),
];

// Queries through each kind of mapping.
import type { Scenario } from '../../scenario.ts';
import { fields, find, jpql, ref } from '../../steps.ts';
import { fetching, inheritance, keys, values, workplace } from './rows.ts';

const hierarchies = [
  { root: 'Animal', first: 'Cat', own: 'lives', second: 'Dog', other: 'tricks' },
  { root: 'Payment', first: 'Card', own: 'digits', second: 'Cheque', other: 'serial' },
  { root: 'Shape', first: 'Disc', own: 'radius', second: 'Square', other: 'side' },
];

const eachStrategy = hierarchies.flatMap(({ root, first, own, second, other }) => [
  ...inheritance.each(`
    select x from ${root} x order by x.name nulls first, x.id
    select x, x.name, x.${own} from ${first} x where x.${own} > 7 or x.name <> 'Rex'
    select x.id, type(x) from ${root} x
    select x.id from ${root} x where type(x) = ${first}
    select x.id from ${root} x where type(x) not in (${first})
    select type(x), count(x) from ${root} x group by type(x)
    select x.id, case type(x) when ${first} then 'first' else 'other' end from ${root} x
    select x.id from ${root} x where treat(x as ${first}).${own} = 7
    select x.id from ${root} x where treat(x as ${first}).${own} = 7 or treat(x as ${second}).${other} = 3
    select x.id from ${root} x where treat(x as ${first}).name <> 'Tom'
    select x.id, treat(x as ${first}).${own} from ${root} x
    select x.id, y.id from ${first} x join ${second} y on y.name = x.name`),
  inheritance.one(`select x.id from ${root} x where type(x) = :type`, { type: second }),
]);

const intoHierarchies = hierarchies.slice(0, 2).flatMap(({ root, first, own }) => {
  const name = root.toLowerCase();
  return inheritance.each(`
    select k.id, x from Keeper k left join k.${name} x
    select k.id from Keeper k where type(k.${name}) = ${first}
    select k.id, x.${own} from Keeper k join treat(k.${name}s as ${first}) x
    select k.id, x from Keeper k left join treat(k.${name} as ${first}) x
    select k.id from Keeper k where treat(k.${name} as ${first}).${own} = 9
    select k.id from Keeper k where k.${name} member of k.${name}s`);
});

const threeDeep = [
  ...workplace.each(`
    select k, type(k) from Task k
    select b, b.title, b.severity from Bug b
    select k.id from Task k where type(k) = Bug
    select k.id from Task k where type(k) <> Task
    select c.title, c.severity, c.trace, c.reporter.name, c.project.title from Crash c
    select k.id, r.name from Task k join treat(k as Bug).reporter r
    select j.id, b from Project j left join treat(j.tasks as Bug) b on b.severity = 1
    select j.id, count(k) from Project j join j.tasks k where type(k) in (Bug, Crash) group by j.id`),
  workplace.one('select k.id from Task k where type(k) in :types', { types: ['Task', 'Crash'] }),
];

const basicValues = [
  ...values.each(`
    select s.id, s.flag, s.small, s.whole, s.big, s.ratio, s.amount from Sample s
    select s.id, s.onDate, s.atTime, s.stamp, s.digest, s.ordinalGrade, s.namedGrade from Sample s
    select sum(s.small), sum(s.whole), sum(s.big), sum(s.ratio), sum(s.amount) from Sample s
    select max(s.big), min(s.small), max(s.amount), max(s.atTime), min(s.onDate), max(s.ordinalGrade) from Sample s
    select s.id, s.big + 2, s.amount * 2, s.small + s.ratio from Sample s
    select s.id from Sample s where s.big = 9007199254740993L and s.amount = 1234567890123456789.0123456789BD
    select s.id from Sample s where s.ordinalGrade = model.values.Grade.HIGH or s.namedGrade = model.values.Grade.HIGH
    select s.id from Sample s where s.ordinalGrade > model.values.Grade.LOW
    select s.id from Sample s order by s.ordinalGrade nulls last
    select s.id from Sample s order by s.namedGrade nulls last
    select s.id from Sample s where s.atTime > {t '08:00:00'}
    select s.id, extract(hour from s.atTime), extract(minute from s.atTime) from Sample s
    select s.flag, s.digest, count(s) from Sample s group by s.flag, s.digest
    select m.id, m.body, m.scan, m.received from Manuscript m`),
  ...Object.entries({
    flag: false,
    small: 7,
    big: '9007199254740993',
    ratio: -2.25,
    amount: '0.0000000001',
    onDate: '1999-12-31',
    atTime: '08:05:00',
    stamp: '2024-03-31T02:30:15.123',
    digest: '00ff10',
    ordinalGrade: 'LOW',
    namedGrade: 'LOW',
  }).map(([name, value]) => values.one(`select s.id from Sample s where s.${name} = :value`, { value })),
  values.one('select s.id from Sample s where s.ordinalGrade in :grades', { grades: ['MIDDLE', 'HIGH'] }),
  ...workplace.each(`
    select b.code, b.token, b.letter, b.storey, b.weight, b.serial, b.vintage, b.issued, b.clearance from Badge b
    select sum(b.storey), sum(b.weight), sum(b.serial), max(b.issued), min(b.vintage), max(b.letter) from Badge b
    select b.code from Badge b where b.letter = 'x' and b.clearance <> model.workplace.Clearance.KEYS
    select b.clearance from Badge b order by b.clearance nulls first`),
  ...Object.entries({
    token: '123e4567-e89b-12d3-a456-426614174000',
    letter: 'y',
    storey: -2,
    weight: 1.5,
    serial: '123456789012345678901234567890',
    vintage: 2020,
    issued: '2024-10-27T01:30:15.25Z',
    clearance: 'STAFF',
  }).map(([name, value]) => workplace.one(`select b.code from Badge b where b.${name} = :value`, { value })),
];

const embeddables = [
  ...values.each(`
    select c.id, c.home, c.work.city from Customer c
    select c.id from Customer c where c.home = c.work
    select c.id, c.contract from Customer c
    select c.id, c.contract.agent.name from Customer c
    select c.id, a from Customer c left join c.contract.agent a
    select c.id, c.note from Customer c
    select c from Customer c where c.note is null
    select c.id from Customer c order by c.note nulls last, c.id
    select a.id, c.note from Agent a left join Customer c on c.contract.agent = a and c.note like 'P%'`),
  values.one('select c.id from Customer c where c.home = :home', { home: fields({ street: 'Elm', city: 'Oslo' }) }),
];

const collections = [
  ...values.each(`
    select r.id, t from Recipe r left join r.tags t
    select r.id, s from Recipe r join r.ratings s where s > 2
    select r.id, size(r.ratings), size(r.amounts), size(r.shops) from Recipe r
    select t, count(r) from Recipe r join r.tags t group by t
    select r.id, index(s), s from Recipe r join r.steps s order by r.id, index(s)
    select s from Recipe r join r.steps s where index(s) = size(r.steps) - 1
    select r.id, key(a), value(a), a from Recipe r join r.amounts a
    select entry(a) from Recipe r join r.amounts a
    select r.id, value(a) from Recipe r left join r.amounts a on key(a) = 'flour'
    select key(a), sum(value(a)) from Recipe r join r.amounts a group by key(a) order by key(a)
    select r.id from Recipe r where 10 member of r.amounts
    select r.id, s from Recipe r left join r.shops s
    select r.id, s.city from Recipe r join r.shops s where s.street is null
    select r.id, g from Recipe r join r.grades g
    select r.id from Recipe r where model.values.Grade.HIGH member of r.grades`),
  values.one('select r.id from Recipe r where :grade not member of r.grades', { grade: 'HIGH' }),
  ...fetching.each(`
    select a.id, index(s), s from Album a join a.slides s
    select a.id, p.name from Album a join a.pages p where index(p) = 0
    select a.id, p from Album a left join a.prints p
    select a.id, size(a.prints), size(a.slides), size(a.pages) from Album a
    select a.id, key(p), value(p) from Album a join a.byTitle p
    select entry(p) from Album a join a.byTitle p where key(p) = 'Sea'
    select a.id, p.id from Album a, Page p where p member of a.pages
    select e.id, e.biography from Employee e
    select d.id from Desk d where d.phone.name = 'Red'`),
  ...workplace.each(`
    select j.id, key(h), value(h) from Project j join j.hours h
    select key(h).name, sum(value(h)) from Project j join j.hours h group by key(h).name
    select j.id from Project j join j.hours h where key(h) member of j.members and value(h) > 10`),
];

const compositeIds = [
  ...keys.each(`
    select f, f.id, f.id.code from Flight f
    select id(f) from Flight f where f.id.carrier = 'AA'
    select b.id, f from Booking b left join b.flight f
    select b.id, b.flight.id.carrier from Booking b
    select b.id from Booking b where b.flight is null
    select b.id, c.id from Booking b, Booking c where b.flight = c.flight and b.id < c.id
    select b.id, c.id from Booking b, Booking c where b.flight <> c.flight
    select f from Flight f where f in (select b.flight from Booking b)
    select f from Flight f where f.bookings is empty
    select count(f), count(distinct f) from Flight f join f.bookings b
    select f, count(b) from Flight f left join f.bookings b group by f
    select f from Flight f order by f.id desc
    select l, l.place, l.invoice from InvoiceLine l
    select l.name from InvoiceLine l where l.invoice.id = 1 and l.invoice.name = 'May'
    select i.id, l from Invoice i, InvoiceLine l where l member of i.entries
    select i.id, r from Invoice i left join i.receipt r
    select r.id, r.invoice.name from Receipt r`),
  keys.one('select f.name from Flight f where f.id = :id', { id: fields({ carrier: 'AA', code: 2 }) }),
  keys.one('select f from Flight f where f.id in :ids', {
    ids: [fields({ carrier: 'AA', code: 2 }), fields({ carrier: 'BB', code: 1 })],
  }),
  keys.one('select f from Flight f join f.bookings b', {}, { result: 'count' }),
  keys.reading(
    'an entity with a composite id as a parameter',
    find('flight', 'Flight', { 'id.carrier': 'AA', 'id.code': 1 }),
    find('line', 'InvoiceLine', { invoice: '1', place: 2 }),
    jpql('select b from Booking b where b.flight = :flight', { parameters: { flight: ref('flight') } }),
    jpql('select b from Booking b where b.flight not in :flights', { parameters: { flights: [ref('flight')] } }),
    jpql('select i from Invoice i where :line member of i.entries', { parameters: { line: ref('line') } }),
  ),
];

export const mappings: readonly Scenario[] = [
  eachStrategy,
  intoHierarchies,
  threeDeep,
  basicValues,
  embeddables,
  collections,
  compositeIds,
].flat();

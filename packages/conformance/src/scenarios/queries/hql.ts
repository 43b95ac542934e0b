// What Hibernate accepts beyond the specification, and applications use.
import type { Scenario } from '../../scenario.ts';
import { fetching, inheritance, keys, values, workplace } from './rows.ts';

const { each, one } = workplace;

const shorthand = each(`
  from Person
  from Person p where p.age != 30 order by p.id desc
  select name, age from Person where place.city = 'Bern'
  select name from Person p where age > 40
  select title from Person p join p.projects j where age = 45
  select p.id from Person p where p.team.id in (select id from Team where budget = 250)
  select t from model.workplace.Team t
  select member.name from Person member where member.id = 1
  select value.id, key.id from Team value join value.parent key
  select count(*), count(1) from Person
  select count(p) > 0, count(p) = 0 from Person p where p.age = 30
  select case when count(1) > 0 then true else false end from Person p where p.name = 'Zed'
  select p.id, p.age > 25, p.name is null, (p.active = true and p.age < 40) from Person p
  select p.id from Person p where p.active
  select p.id from Person p where not p.active
  select p.id from Person p where p.active is not true
  select p.id from Person p where p.age is distinct from 30
  select p.id from Person p where p.age = null
  select p.id from Person p where 1 = 1 and p.job = 'TESTER'
  select p.id from Person p where p.job = MANAGER or p.job in (TESTER)
  select p.id from Person p where p.job = Job.MANAGER
  select p.id from Person p where p.name = "Ada"
  select p.id /* which */ from Person p where p.age % 2 = 1
  select p.id from Person p where p.name ilike 'b%' or p.name not ilike '%E%'
  select p.id from Person p where exists (select 1 from Badge b where b.holder = p)
  select p.id from Person p where exists (from Badge b where b.holder.id = p.id)
  select p.id from Person p where (p.name, p.age) in (select q.name, max(q.age) from Person q group by q.name)
  select p.id from Person p where (p.age, p.id) > (30, 2)
  select p.id from Person p where (p.name, p.age) in (('Bob', 22), ('Cy', 30))
  select p.id, case when p.age > 40 then 'old' end from Person p
  select p.id, null from Person p where p.id = 1
  select 1 + 2
  select p.id from Person p where p.age < java.lang.Integer.MAX_VALUE`);

const clauses = each(`
  select t.id, p.id from Team t left join t.staff p with p.age = 30
  select p.id, t.id from Person p right join p.team t
  select p.id, k.id from Person p right join Task k on k.points = p.id
  select t.id, j.id from Team t cross join Project j where t.id < 3
  select t.staff from Team t where t.id = 2
  select p.skills from Person p
  select elements(p.skills) from Person p where p.id = 3
  select p.id from Person p where 'sql' in elements(p.skills)
  select p.id, j.id from Person p, Project j where j in elements(p.projects)
  select p.id from Person p where exists elements(p.skills)
  select p.id from Person p order by p.id limit 2
  select p.id from Person p order by p.id desc limit 2 offset 1
  select p.id from Person p order by p.id offset 2 rows fetch first 3 rows only
  select t.id, (select p.name from t.staff p order by p.id desc limit 1) from Team t
  select p.age, count(*) from Person p group by 1 order by 2 desc, 1 nulls last
  select p.age as years, count(*) from Person p group by years order by years nulls first
  select p.id from Person p order by p.team nulls last, p desc
  select new map(p.name as name, p.age as age) from Person p where p.id < 3
  select new list(p.name, p.age) from Person p where p.id < 3
  select count(p) filter (where p.active = true), sum(p.age) filter (where p.id > 3) from Person p
  select p.id from Person p where p.id in (select t.id from Team t where t.id < 2 union select b.id from Crash b)`);

/** Where a path is no inner join, and in what order the parts of a value are sorted. */
const paths = each(`
  select p, p.team.name from Person p
  select p.team.name, p from Person p
  select p, p.boss.team.name, p.boss from Person p
  select j.id, j.sponsor.id from Project j
  select p.id, p.team.name from Person p left join Badge b on p.team is null
  select p.id, r.boss.name from Person p left join p.reports r on r.boss is not null
  select j.id, key(h).name from Project j left join j.hours h
  select treat(k as Bug).severity from Task k
  select k.id, treat(k as Bug).title, coalesce(treat(k as Crash).trace, k.title) from Task k
  select p.id from Person p order by p.place.seat, p.id`);

const functions = each(`
  select p.id, str(p.age), concat(p.name, p.age), 'n' || p.id from Person p
  select p.id, year(p.hired), month(p.hired), day(p.hired), hour(p.seen), minute(p.seen) from Person p
  select p.id, cast(p.seen as date), cast(p.age as text), cast(p.job as string) from Person p
  select p.id, cast(p.age as big_decimal), cast(p.id as int), cast(p.age as long) from Person p
  select p.id, ifnull(p.age, 0), least(p.id, 3), greatest(p.id, 3) from Person p
  select p.id, substring(p.name from 2 for 1), position('o' in p.name), character_length(p.name) from Person p
  select p.id, lpad(p.name, 5, '*'), rpad(p.name, 5, '*'), round(p.salary) from Person p
  select p.id, p.hired + 1 day, p.seen - 2 hour from Person p
  select p.id from Person p where p.hired < current_date() and p.hired > date 2020-01-01
  select p.id from Person p where function('date', p.seen) = {d '2024-03-10'}`);

const optional = [
  ...[null, 'Bob'].map((name) => one('select p.id from Person p where :name is null or p.name = :name', { name })),
  ...[null, 30].map((age) => one('select p.id from Person p where (p.age >= ?1 or ?1 is null)', { 1: age })),
  ...[null, 'TESTER'].map((job) => one('select p.id from Person p where (:job is null or p.job = :job)', { job })),
  one('select p.id from Person p where (:ages) is null or p.age in (:ages)', { ages: null }),
  ...[null, '2021-01-01'].map((day) =>
    one('select p.id from Person p where cast(:day as date) is null or p.hired > :day', { day }),
  ),
  one("select p.id from Person p where :text = '' or lower(p.name) like lower(concat('%', :text, '%'))", { text: 'O' }),
  one("select p.id from Person p where :text is null or p.name like concat('%', :text, '%')", { text: 'y' }),
  one('select p.id from Person p where :all = true or :age <= 0 or p.age = :age', { all: false, age: 30 }),
  one('select p.id from Person p where p.age = coalesce(:age, p.age)', { age: null }),
  one('select p.id from Person p where p.age in :age', { age: 30 }),
  one('select p.id from Person p order by p.id limit :count', { count: 2 }),
];

export const hql: readonly Scenario[] = [
  shorthand,
  clauses,
  paths,
  functions,
  optional,
  inheritance.each(`
    select a.id from Animal a where a.lives > 7
    select p.id, p.serial from Payment p`),
  values.each(`
    select distinct c.contract from Customer c order by c.contract
    select r.id, r.steps[1] from Recipe r
    select r.id from Recipe r where r.amounts['salt'] = 10
    select s.id from Sample s where s.ordinalGrade = 2`),
  keys.each(`
    select f.name from Flight f where id.carrier = 'BB'
    select l from InvoiceLine l order by l`),
  fetching.each(`select a.id from Album a where a.slides[0].title = 'Bay'`),
].flat();

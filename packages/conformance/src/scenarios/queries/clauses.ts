// The clauses of a select, by chapter 4 of Jakarta Persistence 3.2.
import type { Scenario } from '../../scenario.ts';
import { workplace } from './rows.ts';

const select = `
  select p from Person p
  SELECT OBJECT(P) FROM Person AS P WHERE P.age = 30
  select p.name from Person p
  select distinct p.name from Person p
  select distinct p.age, p.job from Person p
  select p, p.name, p.team from Person p
  select p.team from Person p
  select distinct p.team from Person p
  select p.team.id from Person p
  select p.team.name from Person p
  select p.boss.boss.team.name from Person p
  select p.id, p.badge from Person p
  select p.id, p.badge.code from Person p
  select p.place from Person p
  select p.place.seat, p.place.seat.room from Person p
  select j.id, j.sponsor.name from Project j
  select j.sponsor from Project j
  select new model.workplace.Summary(p.name, count(p) as total) from Person p group by p.name
  select new model.workplace.Pairing(p as person, t as team) from Person p left join p.team t
  select p.id, new model.workplace.Summary(p.name, p.id + 1 as total) from Person p where p.id < 3
  select id(p), version(p) from Person p
  select id(p.team) from Person p where version(p) > 5
  select id(this) from Person where this.age = 30
  select count(this) from Person
  select this from Person where age > 30 order by name nulls last
  from Person where place.city = 'Oslo' and team.name = 'Core'`;

const joins = `
  select p.id, t.id from Person p join p.team t
  select p.id, t from Person p left outer join p.team as t
  select t from Team t inner join t.staff p
  select distinct t from Team t join t.staff p
  select t.id, p from Team t left join t.staff p
  select t.id, p.id from Team t left join t.staff p on p.age = 30
  select t.id, p.id from Team t join t.staff p on p.age > 7 and t.budget > 300
  select p.id, t.id from Person p left join p.team t on t.name = 'Web' or p.age > 50
  select p.id, j.id from Person p join p.projects j
  select p.id, j.id from Person p left join p.projects j on j.title = 'Atlas'
  select j.id, m.name from Project j left join j.members m
  select j.id, s.id from Project j left join j.sponsor s
  select j.id, s.id from Project j left join j.sponsor s on s.name = 'Ops'
  select p.id, b.code from Person p left join p.badge b
  select b.code, h.name from Badge b left join b.holder h
  select t.id, p.id, j.id from Team t left join t.staff p left join p.projects j
  select t.id, p.id, j.id from Team t left join t.staff p join p.projects j
  select p.id, s.id from Person p join p.team.staff s where s <> p
  select p.id, t.id from Person p left join p.boss.team t
  select p.id, t.id, p.team.name from Person p left join p.team t
  select p.id, r.id from Person p left join p.reports r on r.team.name = 'Web'
  select p.id, r.id from Person p left join p.reports r on p.team.name = 'Core'
  select p.id, l.city from Person p join p.place l where l.seat.room = 1
  select p.id, t.id from Person p, Team t where p.salary * 3 > t.budget
  select p.id, q.id from Person p, Person q where p.name = q.name and p.id < q.id
  select p.id, j.id, t.id from Person p join p.projects j, Team t left join t.parent u where u = p.team
  select t.id, p.id from Team t, in(t.staff) p
  select p.id, s from Person p, in (p.skills) as s where s <> 'sql'
  select p.id, k.id from Person p join Task k on k.points = p.id
  select p.id, k from Person p left join Task k on k.points = p.id
  select p.id, t.id from Person p left join Team t on t = p.team and t.parent is null`;

const conditions = `
  select p.id from Person p where p.age >= 30 and p.age < 61
  select p.id from Person p where p.age <> 30
  select p.id from Person p where not p.age <= 30
  select p.id from Person p where p.age = 30 or p.age = 22 and p.active = false
  select p.id from Person p where (p.age = 30 or p.age = 22) and not (p.active = false)
  select p.id from Person p where not (p.age > 40 or p.score > 3)
  select p.id from Person p where (p.age + 2) * 2 > 60 and ((p.id) < 6)
  select p.id from Person p where p.age between 22 and 30
  select p.id from Person p where p.age not between 22 and p.salary
  select p.id from Person p where p.name between 'B' and 'D' and p.hired between {d '2020-01-01'} and {d '2021-01-03'}
  select p.id from Person p where p.name in ('Ada', 'Bob')
  select p.id from Person p where p.age not in (30, 45)
  select p.id from Person p where p.job in (model.workplace.Job.TESTER, model.workplace.Job.MANAGER)
  select p.id from Person p where p.name like 'B%'
  select p.id from Person p where p.name like 'b%'
  select p.id from Person p where p.name not like '_o_'
  select p.id from Person p where p.name like '%!_5!%' escape '!'
  select p.id from Person p where p.name like '%\\_5\\%' escape '\\'
  select p.id from Person p where p.name like '%\\%'
  select p.id from Person p where 'a\\b' like 'a\\b' and p.id = 1
  select p.id from Person p where p.name = 'O''Neil_5%'
  select p.id from Person p where p.name is null or p.age is null
  select p.id from Person p where p.team is null
  select p.id from Person p where p.team.id is null
  select p.id from Person p where p.team.name is null or p.id = 5
  select p.id from Person p where p.badge is null
  select p.id from Person p where p.badge is not null
  select j.id from Project j where j.sponsor is null
  select j.id from Project j where j.sponsor.id = 1
  select p.id from Person p where p.place is null
  select p.id from Person p where p.place.seat is not null
  select p.id from Person p where p.team = p.boss.team
  select p.id from Person p where p.team <> p.boss.team
  select t.id from Team t where t.staff is empty
  select p.id from Person p where p.projects is not empty and p.skills is empty
  select p.id from Person p where p.boss.reports is not empty
  select p.id from Person p where 'sql' member of p.skills
  select p.id from Person p where 'sql' not member p.skills
  select p.id, j.id from Person p, Project j where j member of p.projects
  select p.id, j.id from Person p, Project j where p.boss not member of j.members
  select p.id, t.id from Person p, Team t where p.boss member of t.staff`;

const subqueries = `
  select t.id from Team t where exists (select p from Person p where p.team = t and p.age = 30)
  select t.id from Team t where not exists (select p from t.staff p)
  select p.id from Person p where exists (select j from p.boss.projects j where j.title = 'Beacon')
  select p.id from Person p where exists (select s from p.skills s where s like '%s%')
  select p.id from Person p where exists (select t from p.team t where t.budget > 300)
  select p.id from Person p where exists (select t from Team t where t.name = p.team.name)
  select p.id from Person p where not exists (select t from Team t where t.name = p.team.name)
  select p.id from Person p where p.age > (select avg(q.age) from Person q)
  select p.id from Person p where p.salary = (select max(q.salary) from Person q where q.team = p.team)
  select p.id from Person p where (select count(r) from p.reports r) between 1 and 2
  select p.id from Person p where p.age in (select distinct q.age from Person q where q.name = 'Bob')
  select p.id from Person p where p.age not in (select q.age from Person q where q.team.id = 2)
  select p.id from Person p where p in (select q.boss from Person q)
  select t.id from Team t where t not in (select p.team from Person p)
  select p.id from Person p where p.team in (select t from Team t where t.budget = 250)
  select p.id from Person p where p.team = (select t from Team t where t.name = 'Web')
  select p.id from Person p where p.age >= all (select q.age from Person q where q.team = p.team)
  select p.id from Person p where p.age > any (select r.age from p.reports r)
  select p.id from Person p where p.salary = some (select q.salary from Person q where q <> p)
  select t.id from Team t where t.id in (select p.team.id from Person p group by p.team.id having count(p) > 1)
  select t.id from Team t where exists (select p from t.staff p join p.projects j where exists (select k from j.tasks k where k.points > t.id * 5))
  select p.id from Person p where p.id in (select p.id from Project p)
  select t.id, (select sum(p.salary) from t.staff p) from Team t
  select p.job from Person p group by p.job having count(p) > (select count(t) from Team t where t.parent.id = 2)`;

const groups = `
  select count(p), count(p.age), count(distinct p.age), count(p.team), count(distinct p.team) from Person p
  select sum(p.age), sum(p.id), sum(p.salary), sum(p.score) from Person p
  select avg(p.age), avg(p.salary), avg(p.score) from Person p
  select sum(distinct p.age), avg(distinct p.age), max(distinct p.age) from Person p
  select min(p.name), max(p.name), min(p.salary), max(p.score), min(p.hired), max(p.seen), max(p.job) from Person p
  select count(p), sum(p.age), avg(p.age), min(p.name) from Person p where p.id < 0
  select p.age, count(p) from Person p group by p.age
  select p.job, p.active, sum(p.salary) from Person p group by p.job, p.active
  select p.team.name, max(p.age) from Person p group by p.team.name
  select t, count(p) from Team t left join t.staff p group by t
  select p.team, count(p) from Person p group by p.team
  select t.name, count(p) from Team t left join t.staff p group by t
  select k, count(m) from Task k join k.project j join j.members m group by k
  select p.place, count(p) from Person p group by p.place
  select p.name from Person p group by p.name having count(p) > 1 or min(p.age) > 50
  select extract(year from p.hired), count(p) from Person p group by extract(year from p.hired)
  select p.age / 10, count(p) from Person p group by p.age / 10
  select concat(p.name, '!'), count(p) from Person p group by concat(p.name, '!')
  select sum(p.age * 2) + 1, max(p.age) - min(p.age), sum(p.age) / count(p) from Person p
  select sum(case when p.active = true then 1 else 0 end) from Person p`;

const order = `
  select p from Person p order by p.id desc
  select p.id from Person p order by p.age, p.id
  select p.id from Person p order by p.age desc, p.name asc
  select p.id from Person p order by p.age nulls first, p.id
  select p.id from Person p order by p.age asc nulls last, p.id
  select p.id from Person p order by p.name desc nulls first, p.id
  select p.id from Person p order by p.hired desc nulls last, p.id
  select p.id from Person p order by p.team.name, p.id
  select p.id from Person p order by p.team.id desc, p.id
  select p.id from Person p left join p.team t order by t.name nulls first, p.id
  select p.id from Person p order by p.job nulls last, p.active desc, p.id
  select p.id, p.age * -1 as n from Person p order by n nulls last, p.id
  select p.name n, count(p) c from Person p group by p.name order by c desc, n nulls first
  select p.job from Person p group by p.job order by sum(p.salary) desc
  select distinct p.age from Person p order by p.age desc nulls last
  select p.id from Person p order by length(p.name) nulls last, lower(p.name), p.id desc
  select p.id from Person p order by case when p.active = true then 0 else 1 end, p.id
  select lower(p.name) as n, max(p.age) as m from Person p group by lower(p.name) order by m nulls last, n nulls first
  select t from Team t order by size(t.staff) desc, t.id`;

const sets = `
  select p.name from Person p where p.age = 30 union select t.name from Team t
  select p.age from Person p union all select k.points from Task k
  select p.age from Person p where p.id < 5 intersect select p.age from Person p where p.id > 2
  select p.age from Person p intersect all select p.age from Person p where p.id > 1
  select p.name from Person p except select p.name from Person p where p.age = 30
  select p.age from Person p except all select p.age from Person p where p.id = 2
  select p from Person p where p.age = 30 union select p from Person p where p.name = 'Bob'
  select p.id, p.name from Person p where p.id < 3 union select t.id, t.name from Team t where t.id < 3
  (select p.id from Person p where p.id < 3 union select t.id from Team t) intersect select k.id from Bug k
  select p.id from Person p except (select t.id from Team t except select k.id from Bug k)`;

export const clauses: readonly Scenario[] = [select, joins, conditions, subqueries, groups, order, sets].flatMap(
  workplace.each,
);

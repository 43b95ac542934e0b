// Literals, operators and functions. The type of each result counts: a decimal is text, and other numbers are numbers.
import type { Scenario } from '../../scenario.ts';
import { workplace } from './rows.ts';

const literals = `
  select 1, -2, +3, 4L, 2147483647, 9223372036854775807L from Team t where t.id = 1
  select 1.5, 1.5D, 1.5F, .5, 1e3, 2.5E-1 from Team t where t.id = 1
  select 1.50BD, 12345678901234567890BI from Team t where t.id = 1
  select 'a', '', 'it''s', 'a\\b', '?1 :x $1 ?', 'ß€' from Team t where t.id = 1
  select true, FALSE from Team t where t.id = 1
  select {d '2024-02-29'}, {t '13:30:15'} from Team t where t.id = 1
  select p.id from Person p where p.seen > {ts '2024-02-29 13:30:15'}
  select p.id from Person p where p.seen = {ts '2024-02-29 13:30:15.25'}
  select p.id from Person p where p.salary = 120.5 or p.salary < -3.5BD or p.score = 3.25
  select p.id from Person p where p.job <> model.workplace.Job.DEVELOPER`;

const arithmetic = `
  select p.id, p.age + 1, p.age - p.id, p.age * 2, -p.age from Person p
  select p.id, 2 + p.age * 3, (2 + p.age) * 3, 100 - p.age - 1, 100 - (p.age - 1) from Person p
  select p.id, p.age / 4, -p.age / 4, p.id / 2 from Person p
  select p.id, p.age / 4.0, p.score / 2, p.age * 0.5 from Person p
  select p.id, p.salary + 1, p.salary * p.age, p.salary / 4, -p.salary from Person p
  select p.id, p.salary * p.score, p.age + p.score from Person p
  select p.id from Person p where p.age / 4 = 7
  select p.id, abs(p.age - 40), abs(p.salary), abs(p.score) from Person p
  select p.id, ceiling(p.score), floor(p.score), ceiling(p.salary), floor(p.salary), floor(p.age) from Person p
  select p.id, round(p.salary, 1), round(p.salary, 0), round(p.age, -1) from Person p
  select p.id, round(p.score, 1), round(p.score, 0) from Person p
  select p.id, sign(p.score), sign(p.salary), sign(p.age - 30) from Person p
  select p.id, mod(p.age, 7), mod(-p.age, 7), mod(p.id, 2) from Person p
  select p.id, sqrt(p.age), power(p.age, 2), power(2, p.id) from Person p
  select p.id, exp(p.id), ln(p.age) from Person p where p.id < 3`;

const strings = `
  select p.id, concat(p.name, ' of ', p.place.city) from Person p
  select p.id, p.name || '-' || p.place.city from Person p
  select p.id from Person p where p.name || 'x' = 'Bobx'
  select p.id, substring(p.name, 2), substring(p.name, 1, 2), substring(p.name, 9, 1) from Person p
  select p.id, lower(p.name), upper(p.name), length(p.name) from Person p
  select length('ß€') from Team t where t.id = 1
  select trim('  a b '), trim(leading from '  a '), trim(trailing from '  a '), trim(from ' a ') from Team t where t.id = 1
  select p.id, trim('b' from p.name), trim(leading 'B' from p.name), trim(trailing 'e' from p.name), trim(both 'A' from p.name) from Person p
  select p.id, locate('e', p.name), locate('e', p.name, 3), locate('z', p.name, 2) from Person p
  select p.id, left(p.name, 2), right(p.name, 2), replace(p.name, 'e', 'ai') from Person p`;

const dates = `
  select p.id, extract(year from p.hired), extract(quarter from p.hired), extract(month from p.hired), extract(day from p.hired) from Person p
  select p.id, extract(week from p.hired) from Person p
  select p.id, extract(hour from p.seen), extract(minute from p.seen), extract(second from p.seen) from Person p
  select p.id, extract(date from p.seen) from Person p
  select p.id, extract(time from p.seen) from Person p where p.id > 1
  select p.id from Person p where p.hired < current_date and p.seen < current_timestamp
  select p.id from Person p where p.hired < local date and p.seen < local datetime
  select t.id from Team t where current_time is not null and local time is not null
  select b.code from Badge b where b.issued < current_timestamp
  select p.id from Person p where p.seen > p.hired`;

const choices = `
  select p.id, case when p.age > 40 then 'old' when p.age > 25 then 'mid' else 'young' end from Person p
  select p.id, case p.age when 30 then 1 when 45 then 2 else 0 end from Person p
  select p.id, case p.job when model.workplace.Job.MANAGER then p.salary * 2 else p.salary end from Person p
  select p.id, case when p.active = true then p.job else model.workplace.Job.TESTER end from Person p
  select p.id, case when p.team is null then true else false end from Person p
  select p.id, case when p.age > 40 then p.hired else null end from Person p
  select p.id from Person p where case when p.age is null then 99 else p.age end > 50
  select p.id, coalesce(p.name, p.place.city, 'none'), coalesce(p.age, 0), coalesce(p.salary, 0) from Person p
  select p.id, coalesce(p.active, false), coalesce(p.hired, {d '2000-01-01'}) from Person p
  select p.id, nullif(p.age, 30), nullif(p.name, 'Bob') from Person p
  select p.id, cast(p.age as string), cast(p.salary as string), cast(p.hired as string) from Person p
  select cast('12' as Integer), cast('9007199254740993' as Long), cast('1.5' as Float), cast('2.25' as Double) from Team t where t.id = 1
  select p.id, cast(p.score as Integer), cast(p.salary as Long), cast(p.age as Double) / 4 from Person p
  select p.id, size(p.projects), size(p.skills), size(p.reports) from Person p
  select j.id from Project j where size(j.members) > size(j.hours)
  select p.id, size(p.team.staff) from Person p
  select p.id, function('upper', p.name) from Person p
  select p.id from Person p where function('abs', p.score) > 3`;

export const expressions: readonly Scenario[] = [literals, arithmetic, strings, dates, choices].flatMap(workplace.each);

// Statements and calls that Hibernate refuses.
import type { Scenario } from '../../scenario.ts';
import { workplace } from './rows.ts';

const { each, one } = workplace;

const syntax = each(`
  select p from Person p where
  select p form Person p
  select p from Person p where p.name = 'open
  select p from Person p where (p.age = 1
  select p from Person p order p.id
  select * from Person p
  select p from Person p; delete from Badge
  select p from Person p where p.age = ?
  select case when p.age > 1 then 1 from Person p
  update Person p where p.id = 1`);

const names = each(`
  select p from Persons p
  select p from person p
  select p.nmae from Person p
  select p.Name from Person p
  select p.team_id from Person p
  select q from Person p
  select p from Person p, Team p
  select p from Person p join p.teams t
  select p.name.first from Person p
  select p.place.street from Person p
  select name from Person p, Team t
  select p from Person p where p.job = model.workplace.Job.CLERK
  select k from Task k where treat(k as Person).age = 1
  update Person p set p.nmae = 'x'`);

const types = each(`
  select p from Person p where p.name = 1
  select p from Person p where p.age = p.name
  select p from Person p where p.hired > 1
  select p from Person p where p.team = p.boss
  select p from Person p where p.age like '3%'
  select p from Person p where p.age
  select p from Person p where p.name is empty
  select p from Person p where p.projects.title = 'Atlas'
  select p from Person p where p.id in (select t.id, t.name from Team t)
  select p.name + 1 from Person p
  select upper(p.age) from Person p
  select length(p.name, 1) from Person p
  select size(p.name) from Person p
  select extract(year from p.name) from Person p
  select key(j) from Person p join p.projects j
  select index(j) from Person p join p.projects j
  select p.name from Person p join fetch p.team
  select t from Team t join fetch t.staff p on p.age = 30
  select p.id, p.name from Person p union select t.id from Team t
  update Person p set p.age = 'old'`);

const byName = 'select p from Person p where p.name = :name';

const calls = [
  one(byName),
  one(byName, { name: 'Ada', nmae: 'Ada' }),
  one('select p from Person p where p.age = :age', { age: 'old' }),
  one('select p from Person p where p.job = :job', { job: 'CLERK' }),
  one('select p from Person p where p.team = :team', { team: 'Core' }),
  one('select p from Person p where p.age = :age', { age: [30, 45] }),
  one('select p from Person p', {}, { firstResult: -1 }),
  one('select p from Person p', {}, { maxResults: -1 }),
  one('select p from Person p', {}, { result: 'update' }),
  one('delete from Badge', {}, { result: 'list' }),
];

export const refusals: readonly Scenario[] = [syntax, names, types, calls].flat();

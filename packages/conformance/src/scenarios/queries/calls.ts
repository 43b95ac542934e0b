// The calls on a query: parameters, paging and the forms of result.
import type { Scenario } from '../../scenario.ts';
import { create, find, jpql, ref } from '../../steps.ts';
import { workplace } from './rows.ts';

const { one, reading } = workplace;

const parameters = [
  one('select p.id from Person p where p.name = :name and p.age > :age', { name: 'Bob', age: 25 }),
  one('select p.id from Person p where p.age = ?2 or p.name = ?1 or p.place.city = ?1', { 1: 'Rome', 2: 22 }),
  one('select p.id from Person p where p.name = :name', { name: "O'Neil_5%" }),
  one('select p.id from Person p where p.name = :name', { name: "' or 1 = 1 -- \\" }),
  one('select p.id from Person p where p.name = :name', { name: null }),
  one('select p.id from Person p where :age < p.age', { age: 40 }),
  one('select p.id from Person p where p.hired between :from and :to', { from: '2020-01-01', to: '2021-01-03' }),
  one('select p.id from Person p where p.name like :pattern escape :escape', { pattern: '%#%', escape: '#' }),
  one('select p.id from Person p where p.name like :pattern', { pattern: '%\\%' }),
  one('select p.id from Person p where p.age in :ages', { ages: [30, 7] }),
  one('select p.id from Person p where p.age in (:ages)', { ages: [30, 7] }),
  one('select p.id from Person p where p.age in ?1', { 1: [] }),
  one('select p.id from Person p where p.age not in :ages', { ages: [] }),
  one('select p.id from Person p where p.age not in :ages', { ages: [30, null] }),
  one('select p.id from Person p where p.age in (:one, :other, 61)', { one: 22, other: 7 }),
  one('select p.id from Person p where p.team.id in :ids', { ids: ['2', '3'] }),
  one('select p.id from Person p where :skill member of p.skills', { skill: 'java' }),
  one('select p.id, p.age + :years, p.salary * :rate from Person p', { years: 2, rate: '1.5' }),
  one('select p.id, p.age / :parts from Person p', { parts: 4 }),
  one('select p.id, coalesce(p.name, :name), substring(p.name, :from, :count) from Person p', {
    name: 'none',
    from: 2,
    count: 1,
  }),
  one('select p.id, case when p.age > :age then :yes else p.name end from Person p', { age: 30, yes: 'old' }),
  one('select p.id from Person p where lower(p.name) = lower(:name)', { name: 'BOB' }),
  one('select p.job from Person p group by p.job having count(p) >= :count', { count: 2 }),
  one('select t.id from Team t where size(t.staff) = :size', { size: 2 }),
  one('select t.id, p.id from Team t left join t.staff p on p.job = :job where t.id < :id', { job: 'TESTER', id: '4' }),
  one('select p.id from Person p where p.team = :team', { team: null }),
  reading(
    'entities as parameters',
    find('team', 'Team', 2),
    find('ada', 'Person', 1),
    find('cy', 'Person', 3),
    jpql('select p from Person p where p.team = :team', { parameters: { team: ref('team') } }),
    jpql('select p from Person p where p <> ?1', { parameters: { 1: ref('ada') } }),
    jpql('select p from Person p where p.boss in :bosses', { parameters: { bosses: [ref('ada'), ref('cy')] } }),
    jpql('select j from Project j where :who member of j.members', { parameters: { who: ref('ada') } }),
    jpql('select j from Project j where j.sponsor <> :team', { parameters: { team: ref('team') } }),
    jpql('select value(h) from Project j join j.hours h where key(h) = :who', { parameters: { who: ref('ada') } }),
  ),
  reading(
    'the target of an inverse one-to-one, and an instance of a subclass, as parameters',
    find('badge', 'Badge', 'B2'),
    find('crash', 'Task', 3),
    jpql('select p from Person p where p.badge = :badge', { parameters: { badge: ref('badge') } }),
    jpql('select j from Project j where :task member of j.tasks', { parameters: { task: ref('crash') } }),
  ),
  reading(
    'an entity that is not managed as a parameter',
    create('team', 'Team', { id: 2 }),
    jpql('select p from Person p where p.team = :team', { parameters: { team: ref('team') } }),
  ),
];

const byAge = 'select p from Person p order by p.age nulls first, p.id';

const paging = [
  one(byAge, {}, { maxResults: 3 }),
  one(byAge, {}, { firstResult: 5 }),
  one(byAge, {}, { firstResult: 2, maxResults: 2 }),
  one(byAge, {}, { firstResult: 9, maxResults: 2 }),
  one(byAge, {}, { maxResults: 0 }),
  one('select distinct p.age from Person p order by p.age nulls last', {}, { firstResult: 1, maxResults: 3 }),
  one('select t from Team t join t.staff p order by t.id', {}, { maxResults: 4 }),
  one('select p.age, count(p) from Person p group by p.age order by p.age nulls last', {}, { firstResult: 2 }),
];

const results = [
  ...(['single', 'singleOrNull'] as const).flatMap((result) => [
    ...['Ada', 'Bob', 'Zed'].map((name) => one('select p from Person p where p.name = :name', { name }, { result })),
    one('select p.age from Person p where p.id = 4', {}, { result }),
    one('select p.age from Person p where p.age = 30', {}, { result }),
    one('select t from Team t join t.staff p where t.id = 1', {}, { result }),
  ]),
  one('select p.name, p.team from Person p where p.id = 1', {}, { result: 'single' }),
  one(byAge, {}, { result: 'single', maxResults: 1 }),
  one(byAge, {}, { result: 'count', firstResult: 1, maxResults: 2 }),
  one('select distinct p.age from Person p', {}, { result: 'count' }),
  one('select p.name, p.name from Person p where p.age > :age', { age: 25 }, { result: 'count' }),
  one('select p.job, count(p) from Person p group by p.job', {}, { result: 'count' }),
  one('select t from Team t left join fetch t.staff', {}, { result: 'count' }),
  one('select p.age from Person p union select k.points from Task k', {}, { result: 'count' }),
];

export const calls: readonly Scenario[] = [parameters, paging, results].flat();

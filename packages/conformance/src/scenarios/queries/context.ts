// Queries and the persistence context: identity, fetch joins, and the flush before a query.
import type { Scenario } from '../../scenario.ts';
import {
  add,
  contains,
  create,
  find,
  jpql,
  type JpqlOptions,
  persist,
  ref,
  remove,
  same,
  see,
  set,
} from '../../steps.ts';
import type { QueriesOn } from './define.ts';
import { fetching, inheritance, keys, values, workplace } from './rows.ts';

const { reading, writing } = workplace;

const identity = [
  reading(
    'a query gives the object that find gave',
    find('ada', 'Person', 1),
    jpql('select p from Person p', { as: 'all' }),
    same('all.1', 'ada'),
    contains('all.2'),
  ),
  reading(
    'find gives the object that a query gave',
    jpql('select p.name, t from Person p join p.team t where p.id = 3', { as: 'all' }),
    find('team', 'Team', 2),
    same('all.2', 'team'),
  ),
  reading(
    'a query by the root gives the state of each subclass',
    jpql('select k from Task k', { as: 'all' }),
    see('all.2.severity'),
    see('all.3.trace'),
    see('all.3.title'),
  ),
  fetching.reading(
    'a query loads what is eager, and not what is lazy',
    jpql('select e from Employee e where e.id = 3', { as: 'one', result: 'single' }),
    see('one.manager.manager.name'),
    see('one.reports'),
    jpql('select o from Office o where o.id = 1', { as: 'office', result: 'single' }),
    see('office.desks'),
    see('office.desks.1.phone'),
  ),
  writing(
    'a change to a result is written',
    jpql('select new model.workplace.Pairing(p as person, p.name as team) from Person p where p.id = 2', { as: 'all' }),
    set('all.2.age', 31),
  ),
];

/** Runs the query, and looks at the paths that start from its entities. */
function fetches(on: QueriesOn, text: string, paths: string, options: JpqlOptions = {}): Scenario {
  const title = Object.keys(options).length > 0 ? `${text} ${JSON.stringify(options)}` : text;
  const looks = paths.split(' ').map((path) => see(`it.${path}`));
  return on.reading(title, jpql(text, { ...options, as: 'it' }), looks);
}

// No other scenario has this text. Hibernate keeps the plan of its first run, and with that of an unpaged one it does not page.
const withStaff = 'select t from Team t left join fetch t.staff order by t.id asc';

const fetchJoins = [
  fetches(workplace, 'select t from Team t join t.staff p where p.id = 3', '2.staff'),
  fetches(workplace, 'select p from Person p join fetch p.team', '1.team.name 3.team.budget 1.projects'),
  fetches(workplace, 'select p from Person p left join fetch p.team left join fetch p.badge', '5.team 6.team 2.badge'),
  fetches(workplace, 'select t from Team t join fetch t.staff', '1.staff 2.staff 1.staff.7.name'),
  fetches(workplace, 'select t from Team t left join fetch t.staff order by t.id', '1.staff 4.staff'),
  fetches(workplace, 'select distinct t from Team t left join fetch t.staff order by t.id desc', '2.staff'),
  fetches(
    workplace,
    'select p from Person p left join fetch p.projects left join fetch p.skills',
    '3.projects 3.skills 4.skills',
  ),
  fetches(
    workplace,
    'select j from Project j left join fetch j.members left join fetch j.sponsor',
    '1.members 4.sponsor 3.sponsor',
  ),
  fetches(workplace, 'select j from Project j join fetch j.tasks', '1.tasks 1.tasks.3.trace'),
  fetches(
    workplace,
    'select t from Team t join fetch t.staff p left join fetch p.projects',
    '1.staff.1.projects 1.staff.7.projects',
  ),
  fetches(workplace, 'select p from Person p join fetch p.team t join fetch t.staff where p.id = 3', '3.team.staff'),
  fetches(workplace, 'select t from Team t join fetch t.staff p where p.age = 30', '1.staff 2.staff'),
  fetches(workplace, 'select t from Team t join fetch t.staff join t.staff p where p.age = 30', '1.staff 2.staff'),
  fetches(workplace, 'select t, t.name from Team t join fetch t.staff where t.id = 2', '2.staff'),
  fetches(workplace, 'select t from Team t join fetch t.staff where t.id = 1', 'staff', { result: 'single' }),
  fetches(workplace, withStaff, '1.staff 2.staff', { maxResults: 2 }),
  fetches(workplace, withStaff, '2.staff 4.staff', { firstResult: 1, maxResults: 3 }),
  fetches(workplace, 'select p from Person p join fetch p.skills order by p.id desc', '3.skills', {
    firstResult: 1,
    maxResults: 2,
  }),
  fetches(workplace, 'select p from Person p join fetch p.team t order by t.name, p.id', '2.team.name', {
    maxResults: 2,
  }),
  fetches(
    values,
    'select r from Recipe r left join fetch r.steps left join fetch r.amounts',
    '1.steps 1.amounts 3.steps 1.grades',
  ),
  fetches(values, 'select r from Recipe r left join fetch r.ratings', '1.ratings 3.ratings'),
  fetches(values, 'select r from Recipe r join fetch r.shops', '1.shops'),
  fetches(values, 'select c from Customer c join fetch c.contract.agent', '4.contract.agent.name 4.note'),
  fetches(fetching, 'select a from Album a left join fetch a.ranked', '1.ranked 3.ranked'),
  fetches(fetching, 'select a from Album a join fetch a.prints', '1.prints'),
  fetches(fetching, 'select a from Album a join fetch a.slides left join fetch a.pages', '1.slides 1.pages'),
  fetches(fetching, 'select a from Album a join fetch a.byTitle', '1.byTitle'),
  fetches(
    inheritance,
    'select k from Keeper k left join fetch k.animals left join fetch k.payments',
    '11.animals 11.payments.4.serial 13.animals',
  ),
  fetches(
    keys,
    'select f from Flight f left join fetch f.bookings order by f.id.carrier, f.id.code',
    'AA-1.bookings AA-2.bookings',
    { maxResults: 2 },
  ),
  fetches(keys, 'select i from Invoice i left join fetch i.entries', '1.entries 3.entries'),
  reading(
    'a fetch join fills a collection of an entity that is already managed',
    find('team', 'Team', 1),
    see('team.staff'),
    jpql('select t from Team t join fetch t.staff where t.id = 1'),
    see('team.staff'),
  ),
];

const flushes = [
  writing(
    'a query sees a change',
    find('ada', 'Person', 1),
    set('ada.age', 46),
    jpql('select p.id, p.version from Person p where p.age = 46'),
  ),
  writing(
    'a query sees a new entity, and gives that object',
    create('fresh', 'Team', { id: 9, name: 'New' }),
    persist('fresh'),
    jpql("select t from Team t where t.name = 'New'", { as: 'found', result: 'single' }),
    same('found', 'fresh'),
  ),
  writing(
    'a query does not see a removed entity',
    find('team', 'Team', 5),
    remove('team'),
    jpql('select t from Team t'),
  ),
  writing(
    'a query sees a change to a collection',
    find('dee', 'Person', 4),
    find('project', 'Project', 4),
    add('dee.projects', ref('project')),
    add('dee.skills', 'go'),
    jpql('select p.id, size(p.projects), size(p.skills) from Person p where p.id = 4'),
  ),
];

export const context: readonly Scenario[] = [identity, fetchJoins, flushes].flat();

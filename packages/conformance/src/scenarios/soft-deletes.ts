// Hibernate's @SoftDelete, @SQLDelete and restrictions, its @NaturalId and its @OptimisticLock.
import type { Rows, Scenario } from '../scenario.ts';
import {
  add,
  clear,
  create,
  drop,
  find,
  flush,
  jpql,
  merge,
  persist,
  query,
  read,
  ref,
  refresh,
  remove,
  see,
  set,
  transaction,
} from '../steps.ts';
import { type Define, given, hibernateOnly } from './define.ts';

const trips = {
  trip: [
    { id: 1, name: 'coast', status: 'OPEN' },
    { id: 2, name: 'hills', status: 'GONE' },
    { id: 3, name: 'secret', status: 'OPEN' },
    { id: 4, name: 'lakes', status: 'OPEN' },
    { id: 5, name: 'moors', status: 'OPEN' },
  ],
};
const clubs: Rows = {
  club: [
    { id: 1, version: 3, name: 'early', deleted: false },
    { id: 2, version: 3, name: 'late', deleted: true },
  ],
  rider: [
    { id: 11, active: 'Y', club_id: 1 },
    { id: 12, active: 'N', club_id: 1 },
    { id: 13, active: 'Y', club_id: 2 },
    { id: 14, active: 'Y' },
    { id: 15, active: 'Y' },
  ],
};

const onTrips = given('soft deletes', 'soft-deletes', {
  ...trips,
  leg: [
    { id: 11, version: 3, miles: 50, gone: false, trip_id: 1 },
    { id: 12, version: 3, miles: 150, gone: false, trip_id: 1 },
    { id: 13, version: 3, miles: 250, gone: true, trip_id: 1 },
    { id: 14, version: 3, miles: 10, gone: false, trip_id: 2 },
  ],
  budget: [
    { id: 21, version: 3, gone: true, trip_id: 3 },
    { id: 22, version: 3, gone: false },
  ],
  ticket: [
    { id: 51, trip_id: 3 },
    { id: 52, trip_id: 3 },
    { id: 53, trip_id: 3, voided: '2020-01-01T00:00:00' },
  ],
  photo: [
    { id: 31, name: 'beach', trip_id: 4 },
    { id: 32, name: 'draft', trip_id: 4 },
  ],
  trip_notes: [
    { trip_id: 4, notes: 'dry' },
    { trip_id: 4, notes: 'warm' },
    { trip_id: 4, notes: 'private' },
  ],
});
const onReviews = given('soft deletes', 'soft-deletes', {
  ...trips,
  ...clubs,
  review: [
    { id: 41, trip_id: 2, club_id: 1 },
    { id: 42, trip_id: 1, club_id: 2 },
  ],
});
const onClubs = given('soft deletes', 'soft-deletes', {
  ...clubs,
  club_mottos: [
    { club_id: 1, mottos: 'onward', deleted: false },
    { club_id: 1, mottos: 'upward', deleted: false },
    { club_id: 1, mottos: 'backward', deleted: true },
  ],
});
const onGuides = given('soft deletes', 'soft-deletes', {
  ...trips,
  ...clubs,
  guide: [{ id: 1 }],
  guide_rider: [
    { guide_id: 1, rider_id: 11, left_us: false },
    { guide_id: 1, rider_id: 12, left_us: false },
    { guide_id: 1, rider_id: 14, left_us: true },
  ],
  guide_trip: [1, 2, 3, 4, 5].map((id) => ({ guide_id: 1, trip_id: id })),
  guide_skills: ['maps', 'knots', 'was fast'].map((skills) => ({ guide_id: 1, skills })),
  guide_stops: ['inn', 'ford', 'pass'].map((stops, place) => ({ guide_id: 1, stops, place, deleted: false })),
  guide_scores: [7, 8, 9].map((scores) => ({ guide_id: 1, scores, deleted: scores === 9 })),
});
const onHierarchies = given('soft deletes', 'soft-deletes', {
  vehicle: [
    { id: 1, deleted: false },
    { id: 2, deleted: true },
  ],
  van: [{ id: 1 }, { id: 2 }],
  stay: [
    { id: 1, dtype: 'Stay', gone: false },
    { id: 2, dtype: 'Camp', gone: false },
    { id: 3, dtype: 'Camp', gone: true },
  ],
});
const accounts = {
  photo: [{ id: 31 }, { id: 32 }],
  account: [{ id: 1, version: 3, login: 'ann', portrait_id: 31, visits: 0 }],
  badge: [{ id: 11, code: 'a', series: 'one' }],
};
const onKeys = given('keys', 'soft-deletes', accounts);
const onVersions = given('versions', 'soft-deletes', accounts);

const trip = (id: number) => find('trip', 'Trip', id);
const club = find('club', 'Club', 1);
const guide = find('guide', 'Guide', 1);
const account = find('account', 'Account', 1);
const badge = find('badge', 'Badge', 11);
const photo = find('photo', 'Photo', 32);
const theyChange = (entity: string, id: number, attribute: string, value: string | number) =>
  transaction(find('theirs', entity, id), set(`theirs.${attribute}`, value));
const theyRemove = (entity: string, id: number) => transaction(find('theirs', entity, id), remove('theirs'));

const restrictions = [
  onTrips('find a hidden row', { features: ['restriction'] }, transaction(trip(2), see('trip'))),
  onTrips(
    'a query leaves hidden rows out',
    { features: ['restriction'] },
    transaction(query('all', 'Trip'), see('all')),
  ),
  onTrips('a one-to-many leaves hidden targets out', transaction(trip(1), read('trip.legs'))),
  onTrips('a restricted one-to-many', transaction(trip(1), read('trip.longLegs'))),
  onTrips('a restricted one-to-many with a join column', transaction(trip(4), read('trip.photos'))),
  onTrips('a restricted element collection', transaction(trip(4), read('trip.notes'))),
  onTrips('drop a restricted element', transaction(trip(4), drop('trip.notes', 'dry'))),
  onTrips('empty restricted collections', transaction(trip(4), set('trip.notes', []), set('trip.photos', []))),
  onTrips('the inverse side of a hidden one-to-one', transaction(trip(3), read('trip.budget'))),
  onTrips('a lazy many-to-one to a hidden row', transaction(find('leg', 'Leg', 14), read('leg.trip.name'))),
  onTrips('fetch a lazy many-to-one to a hidden row', transaction(find('leg', 'Leg', 14, 'trip'), see('leg.trip'))),
  onTrips(
    'a date hides rows',
    transaction(find('ticket', 'Ticket', 53), see('ticket'), query('all', 'Ticket'), see('all')),
  ),
  onReviews('query a required many-to-one to a flagged row', transaction(query('all', 'Review'), see('all'))),
  onTrips('change what lazily refers to a hidden row', transaction(find('leg', 'Leg', 14), set('leg.miles', 11))),
  onReviews('an eager many-to-one to a hidden row', transaction(find('review', 'Review', 41), see('review.trip'))),
  onReviews('a required many-to-one to a flagged row', transaction(find('review', 'Review', 42), see('review'))),
  onTrips(
    'a managed entity that has become hidden',
    transaction(
      trip(5),
      set('trip.status', 'SHUT'),
      flush,
      find('again', 'Trip', 5),
      see('again'),
      query('all', 'Trip'),
      see('all'),
    ),
  ),
  onTrips(
    'write to a managed entity that has become hidden',
    transaction(trip(5), set('trip.status', 'SHUT'), flush, set('trip.name', 'bogs')),
  ),
  onTrips(
    'refresh a row that has become hidden',
    transaction(trip(5), set('trip.status', 'SHUT'), flush, refresh('trip')),
  ),
  onTrips(
    'merge onto a hidden row',
    transaction(create('copy', 'Trip', { id: 2, status: 'OPEN' }), merge('trip', 'copy')),
  ),
  onGuides('a restricted many-to-many', transaction(guide, read('guide.trips'))),
  onGuides('drop from a restricted many-to-many', transaction(guide, trip(1), drop('guide.trips', ref('trip')))),
  onGuides('empty a restricted many-to-many', transaction(guide, read('guide.trips'), set('guide.trips', []))),
  onHierarchies(
    'the restriction of a mapped superclass',
    transaction(query('all', 'Stay'), see('all'), find('camp', 'Camp', 3), see('camp')),
  ),
];

const customDeletes = [
  onTrips('SQLDelete', { features: ['softDelete'] }, transaction(trip(5), remove('trip'))),
  onTrips('SQLDelete, then find', transaction(trip(5), remove('trip'), flush, clear, trip(5), see('trip'))),
  onTrips('SQLDelete cascades', transaction(trip(1), remove('trip'))),
  onTrips('SQLDelete of an orphan', transaction(trip(1), drop('trip.legs', ref('trip.legs.11')))),
  onTrips('SQLDelete empties the collections', transaction(trip(4), remove('trip'))),
  onTrips(
    'SQLDelete of an orphan with a join column',
    transaction(trip(3), drop('trip.tickets', ref('trip.tickets.51'))),
  ),
  onTrips('SQLDelete cascades through a join column', transaction(trip(3), remove('trip'))),
  onTrips('SQLDelete of a changed entity', transaction(trip(5), set('trip.name', 'bogs'), remove('trip'))),
  onTrips(
    'SQLDelete of a stale row',
    transaction(find('leg', 'Leg', 11), theyChange('Leg', 11, 'miles', 51), remove('leg')),
  ),
  onTrips(
    'SQLDelete of a stale row, with a row count',
    transaction(find('budget', 'Budget', 22), theyChange('Budget', 22, 'name', 'theirs'), remove('budget')),
  ),
  onGuides('SQLDelete of an element', transaction(guide, drop('guide.skills', 'maps'), add('guide.skills', 'stars'))),
  onGuides('SQLDeleteAll', transaction(guide, read('guide.skills'), set('guide.skills', []))),
  onHierarchies(
    'SQLDelete in a single table',
    transaction(find('stay', 'Stay', 1), remove('stay'), find('camp', 'Camp', 2), remove('camp')),
  ),
];

const flags = [
  onClubs('SoftDelete', { features: ['softDelete'] }, transaction(find('rider', 'Rider', 14), remove('rider'))),
  onClubs(
    'SoftDelete, a new row',
    transaction(
      create('club', 'Club', { id: 3, mottos: ['new'] }),
      create('rider', 'Rider', { id: 16 }),
      persist('club'),
      persist('rider'),
    ),
  ),
  onClubs('SoftDelete hides rows', transaction(find('late', 'Club', 2), see('late'), query('all', 'Club'), see('all'))),
  onClubs('SoftDelete hides targets and elements', transaction(club, read('club.riders'), read('club.mottos'))),
  onClubs('SoftDelete, a many-to-one to a flagged row', transaction(find('rider', 'Rider', 13), see('rider.club'))),
  onClubs('SoftDelete cascades', transaction(club, remove('club'))),
  onClubs('SoftDelete of an element', transaction(club, drop('club.mottos', 'onward'))),
  onClubs('SoftDelete of a stale row', transaction(club, theyChange('Club', 1, 'name', 'theirs'), remove('club'))),
  onClubs(
    'SoftDelete after another user',
    transaction(find('rider', 'Rider', 14), theyRemove('Rider', 14), remove('rider')),
  ),
  onClubs(
    'SoftDelete, an update after another user',
    transaction(club, theyRemove('Club', 1), set('club.name', 'mine')),
  ),
  onClubs('SoftDelete, a flagged id is taken', transaction(create('rider', 'Rider', { id: 12 }), persist('rider'))),
  onClubs(
    'SoftDelete, merge a flagged entity',
    transaction(club),
    theyRemove('Club', 1),
    transaction(merge('copy', 'club')),
  ),
  onClubs(
    'SoftDelete, merge a changed entity',
    transaction(club),
    set('club.name', 'new'),
    transaction(merge('copy', 'club')),
  ),
  onGuides(
    'SoftDelete hides links',
    transaction(guide, read('guide.riders'), find('rider', 'Rider', 14), read('rider.guides')),
  ),
  onGuides(
    'SoftDelete of a link',
    transaction(
      guide,
      find('new', 'Rider', 15),
      drop('guide.riders', ref('guide.riders.11')),
      add('guide.riders', ref('new')),
    ),
  ),
  onGuides('SoftDelete in an ordered list', transaction(guide, drop('guide.stops', 'ford'))),
  onGuides('SoftDelete in a bag', transaction(guide, drop('guide.scores', 7))),
  onGuides('remove the owner of flagged and restricted rows', transaction(guide, remove('guide'))),
  onHierarchies(
    'SoftDelete of a JOINED subclass',
    transaction(query('all', 'Van'), see('all'), find('van', 'Van', 1), remove('van')),
  ),
  onHierarchies('SoftDelete, a new JOINED subclass', transaction(create('van', 'Van', { id: 3 }), persist('van'))),
];

const inJpql = (on: Define, statements: Readonly<Record<string, string>>): Scenario[] =>
  Object.entries(statements).map(([title, text]) => on(`JPQL, ${title}`, transaction(jpql(text))));

// Where Hibernate's JPQL contradicts what it loads, it is not followed, and no provider can give an expected value.
// docs/soft-deletes.md lists those cases, and the runtime's own tests hold them against what is loaded.
const queries = [
  inJpql(onTrips, {
    'a root': 'select t.name from Trip t',
    'a count with a condition of its own': "select count(t) from Trip t where t.name = 'hills' or t.name = 'coast'",
    'two roots': 'select t.id, l.id from Trip t, Leg l where l.miles < 60 and t.id < 3',
    'a join to a many-to-one': 'select l.id, t.name from Leg l join l.trip t',
    'a left join to a many-to-one': 'select l.id, t.name from Leg l left join l.trip t',
    'a path through a many-to-one': 'select l.trip.name from Leg l',
    'the id of a hidden target': 'select l.id from Leg l where l.trip.id = 2',
    'the id of a target as a result': 'select l.id, l.trip.id from Leg l',
    'a target as a result': 'select l.trip from Leg l',
    'a hidden target is compared': 'select l.id from Leg l, Leg m where l.trip = m.trip and m.id = 14',
    'a hidden target is not null': 'select l.id from Leg l where l.trip is not null',
    'is empty': 'select t.id from Trip t where t.longLegs is empty',
    'a join to a one-to-many': 'select t.id, l.id from Trip t join t.legs l',
    'a left join to a restricted collection': 'select t.id, l.id from Trip t left join t.longLegs l',
    'a join to restricted elements': 'select n from Trip t join t.notes n',
    'a join to an entity': 'select l.id, t.id from Leg l left join Trip t on t.id = l.miles / 5',
    'a left join to the inverse side of a one-to-one': 'select t.id, b.id from Trip t left join t.budget b',
    'a subquery': 'select t.id from Trip t where exists (select l from Leg l where l.trip = t and l.miles > 200)',
    'the size of collections': 'select t.id, size(t.legs), size(t.longLegs), size(t.notes) from Trip t',
    'member of': "select t.id from Trip t where 'private' member of t.notes",
    'a bulk update': "update Trip t set t.name = 'all'",
    'a bulk delete passes SQLDelete by': 'delete from Leg l',
  }),
  inJpql(onGuides, {
    'flagged roots and targets': 'select r.id, c.name from Rider r left join r.club c',
    'a left join through a restricted join table': 'select g.id, t.id from Guide g left join g.trips t',
    'flagged elements': 'select s from Guide g join g.scores s',
    'a bulk delete flags links': 'delete from Guide g',
    'a bulk update of flagged rows': "update Rider r set r.name = 'all'",
    'a bulk delete flags': 'delete from Rider r where r.id in (12, 13, 15)',
  }),
  inJpql(
    given('soft deletes', 'soft-deletes', { ...trips, guide: [{ id: 1 }], guide_trip: [{ guide_id: 1, trip_id: 3 }] }),
    {
      'a many-to-many with only hidden targets is empty': 'select g.id from Guide g where g.trips is empty',
    },
  ),
  inJpql(onClubs, { 'a bulk delete flags elements': 'delete from Club c' }),
  inJpql(onHierarchies, {
    'a bulk update of a JOINED subclass': 'update Van v set v.seats = 9',
    'a JOINED subclass': 'select v.id from Van v',
    'a subclass in a single table': 'select c.id from Camp c',
    'a bulk delete of a JOINED subclass': 'delete from Van v',
  }),
  onTrips(
    'JPQL, a left fetch join to a hidden row',
    transaction(
      jpql('select l from Leg l left join fetch l.trip where l.id = 14', { as: 'leg', result: 'single' }),
      see('leg.trip'),
    ),
  ),
  onTrips(
    'JPQL, a fetch join',
    transaction(
      jpql('select t from Trip t join fetch t.legs where t.id = 1', { as: 'trip', result: 'single' }),
      see('trip.legs'),
    ),
  ),
].flat();

const changes = [
  onKeys('change a natural id', { features: ['naturalId'] }, transaction(account, set('account.login', 'bob'))),
  onKeys('change a relation in a natural id', transaction(account, photo, set('account.portrait', ref('photo')))),
  onKeys(
    'merge a changed natural id',
    transaction(account),
    set('account.login', 'bob'),
    transaction(merge('copy', 'account')),
  ),
  onKeys(
    'set a natural id to what it was',
    transaction(account, set('account.login', 'ann'), set('account.name', 'Ann')),
  ),
  onKeys(
    'change a natural id that is partly mutable',
    transaction(badge, set('badge.code', 'b'), set('badge.series', 'two')),
  ),
  onVersions(
    'changes that are excluded from the lock',
    transaction(
      account,
      photo,
      set('account.visits', 1),
      set('account.lastSeen', ref('photo')),
      add('account.searches', 'maps'),
    ),
  ),
  onVersions(
    'an excluded change with another',
    transaction(account, set('account.visits', 1), set('account.name', 'Ann')),
  ),
  onVersions(
    'a stale excluded change',
    transaction(account, theyChange('Account', 1, 'name', 'theirs'), set('account.visits', 1)),
  ),
  onVersions(
    'an inverse collection that is included in the lock',
    transaction(
      account,
      badge,
      read('account.badges'),
      add('account.badges', ref('badge')),
      set('badge.account', ref('account')),
    ),
  ),
];

export const softDeletes: readonly Scenario[] = [restrictions, customDeletes, flags, queries, changes]
  .flat()
  .map(hibernateOnly);

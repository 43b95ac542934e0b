// Converters and Bean Validation. No column has a constraint of its own, so only the validator can refuse a value.
import type { Scenario, Step, StepValue } from '../scenario.ts';
import {
  add,
  create,
  fields,
  find,
  flush,
  merge,
  persist,
  read,
  ref,
  remove,
  see,
  set,
  transaction,
} from '../steps.ts';
import { given, hibernateOnly } from './define.ts';

const onParcel = given('converters', 'value-rules', {
  parcel: [
    { id: 1, name: 'Full', format: 20, labels: 'a,b,,', notes: '["x","é"]', code: 'AB' },
    { id: 2, name: 'Nulls' },
    { id: 3, name: 'Stand-ins', format: 10, notes: 'null', code: '' },
    { id: 4, name: 'Damaged', format: 10, notes: '["x"', code: '' },
  ],
  parcel_formerformats: [{ parcel_id: 1, formerformats: 10 }],
});
const seeParcel = ['format', 'labels', 'notes', 'code'].map((name) => see(`parcel.${name}`));
const findParcel = (id: number): Step => find('parcel', 'Parcel', id);
const parcel = { format: 'LARGE', labels: ['p', 'q'], notes: ['a "b"', ''], code: 'xy' };

const converters = [
  onParcel('read an enum, a list, JSON and a wrapper', transaction(findParcel(1)), seeParcel),
  onParcel('a converter is given a null that is read', transaction(findParcel(2)), seeParcel),
  onParcel('a stored value may stand for null', transaction(findParcel(3)), seeParcel),
  onParcel('what a converter gives for a damaged value is not written', transaction(findParcel(4)), seeParcel),
  onParcel('persist each kind', transaction(create('parcel', 'Parcel', { id: 5, ...parcel }), persist('parcel'))),
  onParcel(
    'a converter is given a null that is inserted',
    transaction(create('parcel', 'Parcel', { id: 5, labels: null, notes: null }), persist('parcel')),
  ),
  onParcel(
    'update each kind',
    transaction(
      findParcel(1),
      Object.entries(parcel).map(([name, value]) => set(`parcel.${name}`, value)),
    ),
  ),
  onParcel(
    'a converter is given a null that is assigned',
    transaction(
      findParcel(1),
      Object.keys(parcel).map((name) => set(`parcel.${name}`, null)),
    ),
  ),
  onParcel(
    'merge each kind',
    transaction(create('parcel', 'Parcel', { id: 2, name: 'Nulls', ...parcel }), merge('copy', 'parcel')),
  ),
  onParcel(
    'convert the elements of a collection',
    transaction(findParcel(1), add('parcel.formerFormats', 'LARGE'), read('parcel.formerFormats')),
  ),
];

const onGuest = given('validation', 'value-rules', {
  guest: [
    { id: 1, dtype: 'Guest', name: 'Valid', reason: 'Given' },
    { id: 2, dtype: 'Guest', name: ' ', reason: 'Given' },
    { id: 3, dtype: 'Guest', name: 'No reason' },
  ],
  voucher: [{ id: 21 }, { id: 22, state: 'old', debt: 'Much' }],
  parcel: [{ id: 11, format: 10, notes: 'null', code: '' }],
});
const newGuest = (values: Readonly<Record<string, StepValue>>, entity = 'Guest'): Step[] => [
  create('guest', entity, { id: 5, name: 'New', ...values }),
  persist('guest'),
];
const findGuest = (id: number): Step => find('guest', 'Guest', id);
const valid = { email: 'a@b', deposit: '999.99', born: '2000-01-01', slug: 'ok', labels: ['abc'], 'home.city': 'Oslo' };
const INVALID: Readonly<Record<string, Record<string, StepValue>>> = {
  'a null name, constrained in a mapped superclass': { name: null },
  'a blank name': { name: ' \t' },
  'a malformed address': { email: 'a@b.' },
  'a decimal below its bound': { deposit: '0.009' },
  'a decimal with too many digits': { deposit: '1000' },
  'a day in the future': { born: '2999-01-01' },
  'a text that a getter’s pattern matches only in part': { slug: 'ok!' },
  'a converted list that is too long': { labels: ['a', 'b', 'c'] },
  'an invalid element of a converted list': { labels: ['abcd'] },
  'an invalid embeddable under @Valid': { 'home.street': 'Elm' },
  'a collection that is too long': { wishes: ['a', 'b', 'c'] },
  'an invalid element': { wishes: [' '] },
  'an invalid embeddable in a collection': { stops: [fields({ city: '', street: 'Elm' })] },
  'an invalid key of a map': { scores: [['abc', 1]] },
  'an invalid value of a map': { scores: [['ab', 0]] },
};

const validation = [
  onGuest(
    'insert valid values',
    transaction(newGuest({ ...valid, wishes: ['a'], stops: [fields({ city: 'Bern' })], scores: [['ab', 1]] })),
  ),
  onGuest('null passes all but @NotNull and its like, and other groups are not checked', transaction(newGuest({}))),
  ...Object.entries(INVALID).map(([what, values]) =>
    onGuest(`refuse to insert ${what}`, transaction(newGuest(values))),
  ),
  onGuest('an embeddable without @Valid is not checked', transaction(newGuest({ 'office.street': 'Elm' }))),
  onGuest(
    '@Valid does not pass through a relation',
    transaction(find('host', 'Guest', 2), newGuest({ host: ref('host') })),
  ),
  onGuest('refuse a required relation that is null', transaction(newGuest({}, 'Regular'))),
  onGuest('insert a subclass', transaction(find('gift', 'Parcel', 11), newGuest({ gift: ref('gift') }, 'Regular'))),
  onGuest(
    'a subclass inherits constraints',
    transaction(find('gift', 'Parcel', 11), newGuest({ gift: ref('gift'), name: '' }, 'Regular')),
  ),
  onGuest(
    'a callback and an initializer come first',
    transaction(create('voucher', 'Voucher', { id: 1 }), persist('voucher')),
  ),
  onGuest('update valid values', transaction(findGuest(1), set('guest.email', 'a@b'))),
  onGuest('refuse an invalid update', transaction(findGuest(1), set('guest.email', 'a'))),
  onGuest(
    'refuse an invalid merge',
    transaction(create('guest', 'Guest', { id: 1, name: null, reason: 'Given' }), merge('copy', 'guest')),
  ),
  onGuest(
    'a value is checked at the flush, not when it is set',
    transaction(findGuest(1), set('guest.name', ''), set('guest.name', 'Mended'), flush),
  ),
  onGuest('an invalid row that is only read passes', transaction(findGuest(2), flush), see('guest.name')),
  onGuest(
    'an update checks the attributes that have not changed',
    transaction(findGuest(2), set('guest.email', 'a@b')),
  ),
  onGuest('an update checks its own group', transaction(findGuest(3), set('guest.email', 'a@b'))),
  onGuest('a change to a collection alone is checked', transaction(findGuest(1), add('guest.wishes', ' '))),
  onGuest('a delete does not check the default group', transaction(find('voucher', 'Voucher', 21), remove('voucher'))),
  onGuest('a delete checks its own group', transaction(find('voucher', 'Voucher', 22), remove('voucher'))),
];

export const valueRules: readonly Scenario[] = [
  ...converters.map((scenario): Scenario => ({ ...scenario, needs: ['converters'] })),
  ...validation.map((scenario): Scenario => ({ ...scenario, needs: ['converters', 'callbacks', 'validation'] })),
].map(hibernateOnly);

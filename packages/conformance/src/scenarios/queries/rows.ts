// The rows that queries run on, with nulls and duplicates throughout. Texts sort alike in every usual collation, and
// the doubles are exact in binary, so that a sum does not depend on the order of its rows.
import type { BasicValue } from '../../driver.ts';
import type { Rows } from '../../scenario.ts';
import { queriesOn } from './define.ts';

export function table(columns: string, ...rows: readonly (readonly BasicValue[])[]): Rows[string] {
  return rows.map((row) => Object.fromEntries(columns.split(' ').map((name, at) => [name, row[at] ?? null])));
}

// prettier-ignore
export const workplace = queriesOn('workplace', {
  team: table('id name budget parent_id',
    [1, 'Core', '1000.50'], [2, 'Web', '250', 1], [3, 'Ops', null, 1], [4, 'Lab', '250', 2], [5]),
  person: table('id version name age salary score active job hired seen city room desk team_id boss_id',
    [1, 5, 'Ada', 45, '120.50', 4.5, true, 'MANAGER', '2015-03-31', '2024-02-29T13:30:15.25', 'Oslo', 1, 'A', 1, null],
    [2, 5, 'Bob', 30, '80', 3.25, true, 'DEVELOPER', '2020-01-01', '2024-03-10T02:30:00', 'Oslo', 1, 'B', 1, 1],
    [3, 6, 'Cy', 30, '80', null, false, 'DEVELOPER', '2021-01-03', null, 'Bern', null, null, 2, 1],
    [4, 5, 'Dee', null, null, -1.5, null, 'TESTER', null, '2023-12-31T23:59:59', null, null, null, 2, 3],
    [5, 7, 'Bob', 22, '45.25', 3.25, true, null, '2024-02-29', '2024-03-10T02:30:00', 'Bern', 2, null, null, 3],
    [6, 5, null, 61, '200', 0, false, 'MANAGER', '1999-07-04', null, 'Rome', null, 'A', 3, null],
    [7, 5, "O'Neil_5%", 7, '-3.75', 2.5, true, 'TESTER', '2020-01-01', '2020-01-01T00:00:00', null, 3, 'C', 1, 2]),
  person_skill: table('person_id skill', [1, 'java'], [1, 'sql'], [2, 'java'], [3, 'css'], [3, 'java'], [3, 'sql'], [6, 'unix']),
  project: table('id title', [1, 'Atlas'], [2, 'Beacon'], [3, 'Atlas'], [4]),
  person_project: table('person_id project_id', [1, 1], [1, 2], [2, 1], [3, 1], [3, 2], [3, 3], [5, 2]),
  project_sponsor: table('project_id team_id', [1, 1], [2, 1], [4, 3]),
  project_hours: table('project_id person_id spent', [1, 1, 10], [1, 2, 25], [2, 1, 10], [2, 5, 0]),
  task: table('id title points project_id',
    [1, 'Plan', 3, 1], [2, 'Leak', 5, 1], [3, 'Halt', 5, 1], [4, 'Plan', null, 2], [5, 'Typo', 1], [6, null, 8, 2]),
  bug: table('id severity reporter_id', [2, 2, 4], [3, 1, 4], [5], [6, 1, 1]),
  crash: table('id trace', [3, 'main'], [6]),
  badge: table('code holder_id token letter storey weight serial vintage issued clearance',
    ['A1', 1, '123e4567e89b12d3a456426614174000', 'x', 3, 1.5, '123456789012345678901234567890', 2015, '2024-10-27T01:30:15.25Z', 10],
    ['B2', 2, '00000000000010008000000000000001', 'y', -2, 0.25, '7', 2020, '2020-01-01T00:00:00Z', 20],
    ['C3', 4],
    ['D4', null, null, 'x', 3, 1.5, '7', 2020, '2020-01-01T00:00:00Z', 30]),
});

// prettier-ignore
export const values = queriesOn('values', {
  sample: table('id name flag small whole big ratio amount onDate atTime stamp digest ordinalGrade namedGrade',
    [1, 'Most', true, -32768, 2147483647, '9007199254740993', 0.5, '1234567890123456789.0123456789', '2024-02-29', '23:59:58', '2024-03-31T02:30:15.123', '00ff10', 2, 'MIDDLE'],
    [2, 'Some', false, 7, 7, '7', -2.25, '0.0000000001', '1999-12-31', '00:00:00', '1999-12-31T00:00:00', '01', 0, 'HIGH'],
    [3, 'Some', false, 7, -7, '-7', 8, '2.5', '1999-12-31', '08:05:00', '2024-01-01T08:05:00', '01', 1, 'LOW'],
    [4]),
  manuscript: table('id name body scan received', [1, 'Draft', 'Once upon a time', '00ff', '2024-10-27T01:30:15.25Z'], [2, 'Blank']),
  agent: table('id name', [11, 'Desk'], [12, 'Field']),
  customer: table('id version name street city work_street work_city plan agent_id',
    [1, 5, 'Full', 'Elm', 'Oslo', 'Oak', 'Bern', 'Gold', 11],
    [2, 5, 'Bare'],
    [3, 5, 'Home', 'Elm', 'Oslo', 'Elm', 'Oslo', 'Gold'],
    [4, 5, 'Half', null, 'Bern', null, null, null, 11]),
  customer_note: table('customer_id note', [1, 'Pays late'], [4, 'Calls often']),
  recipe: table('id version name', [1, 5, 'Bread'], [2, 5, 'Soup'], [3, 5, 'Water']),
  recipe_tag: table('recipe_id tag', [1, 'baked'], [1, 'cheap'], [2, 'cheap']),
  recipe_rating: table('recipe_id stars', [1, 5], [1, 5], [1, 2], [2, 3]),
  recipe_step: table('recipe_id step_no step', [1, 0, 'Mix'], [1, 1, 'Rest'], [1, 2, 'Bake'], [2, 0, 'Mix']),
  recipe_amount: table('recipe_id ingredient grams', [1, 'flour', 500], [1, 'salt', 10], [2, 'salt', 10], [2, 'leek', 200]),
  recipe_shop: table('recipe_id street city', [1, 'Elm', 'Oslo'], [1, null, 'Bern'], [2, 'Elm', 'Oslo']),
  recipe_grade: table('recipe_id grade', [1, 'LOW'], [1, 'HIGH'], [2, 'LOW']),
});

// prettier-ignore
export const inheritance = queriesOn('inheritance', {
  animal: table('id version kind name lives tricks',
    [1, 5, 'cat', 'Tom', 7], [2, 5, 'dog', 'Rex', null, 3], [3, 5, 'cat', 'Rex', 9], [4, 5, 'dog'], [5, 5, 'cat', 'Kit']),
  payment: table('id version kind name',
    [1, 5, 'card', 'Rent'], [2, 5, 'cheque', 'Rent'], [3, 5, 'card', 'Food'], [4, 5, 'cheque'], [5, 5, 'card', 'Fuel']),
  card: table('id digits', [1, 7], [3, 9], [5]),
  cheque: table('id serial', [2, 3], [4, 9]),
  disc: table('id version name radius', [1, 5, 'Coin', 7], [3, 5, 'Tile']),
  square: table('id version name side', [2, 5, 'Tile', 3], [4, 5, null, 7]),
  keeper: table('id name animal_id payment_id', [11, 'Ann', 3, 3], [12, 'Ben', 2, 4], [13, 'Col']),
  keeper_animal: table('keeper_id element_id', [11, 3], [11, 4], [12, 2]),
  keeper_payment: table('keeper_id element_id', [11, 3], [11, 4]),
});

// prettier-ignore
export const keys = queriesOn('keys', {
  flight: table('carrier code name', ['AA', 1, 'Dawn'], ['AA', 2, 'Noon'], ['BB', 1, 'Dawn'], ['BB', 2]),
  booking: table('id name flight_carrier flight_code', [11, 'Ann', 'AA', 1], [12, 'Ben', 'AA', 1], [13, 'Ann', 'BB', 1], [14]),
  invoice: table('id name', [1, 'May'], [2, 'June'], [3]),
  invoiceline: table('invoice_id place name', [1, 1, 'Tea'], [1, 2, 'Jam'], [2, 1, 'Tea']),
  receipt: table('invoice_id name', [1, 'Paid']),
});

// prettier-ignore
export const fetching = queriesOn('fetching', {
  office: table('id name', [1, 'North'], [2, 'South']),
  employee: table('id name biography manager_id office_id', [1, 'Ann', 'Long', null, 1], [2, 'Ben', null, 1, 1], [3, 'Ben', 'Short', 2]),
  desk: table('id name office_id', [1, 'Window', 1], [2, 'Door', 1], [3]),
  phone: table('id name desk_id', [1, 'Red', 1], [2, 'Red']),
  album: table('id name', [1, 'Trip'], [2, 'Party'], [3, 'Empty']),
  photo: table('id title rating album_id', [11, 'Sea', 3, 1], [12, 'Hill', 5, 1], [13, 'Bay', 3, 1], [14, 'Sea', 1, 2], [15]),
  album_favourite: table('album_id photo_id', [1, 12], [1, 14], [2, 14]),
  album_slide: table('album_id slide_no photo_id', [1, 0, 13], [1, 1, 11], [1, 2, 13], [2, 0, 14]),
  album_print: table('album_id photo_id', [1, 11], [1, 12], [1, 11]),
  page: table('id name album_id page_no', [21, 'Back', 1, 1], [22, 'Front', 1, 0], [23, 'Front', 2, 0], [24]),
});

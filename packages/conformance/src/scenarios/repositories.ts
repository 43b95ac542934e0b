// Calls of the Spring Data repositories of the model `library`. Its rows have nulls and duplicates throughout.
import type { BasicValue, SortKey, TypedKind } from '../driver.ts';
import type { CallArgument, CallStep, Rows, Scenario, Step, StepValue } from '../scenario.ts';
import { clear, contains, create, fields, find, read, ref, rolledBack, same, see, set, transaction } from '../steps.ts';
import { given, hibernateOnly } from './define.ts';
import { table } from './queries/rows.ts';

// prettier-ignore
const rows: Rows = {
  author: table('id name born city zip mentor_id',
    [1, 'Ada', 1815, 'Oslo', '01'], [2, 'Bob', 1950, 'Oslo', null, 1], [3, 'Bob', null, 'Bern', '30', 2], [4, null, 1990]),
  author_aliases: table('author_id aliases', [1, 'Countess'], [1, 'Anon'], [2, 'Anon']),
  book: table('id version title pages price lent genre shelved issued seen author_id',
    [1, 0, 'Dune', 400, '12.50', true, 'CRIME', 1, '1965-08-01', '2024-02-29T13:30:15.25Z', 1],
    [2, 0, 'Dune', 400, '9', false, 'CRIME', 0, '1984-12-14', null, 2],
    [3, 3, 'Odes', 90, '9', true, 'POETRY', 0, null, '2023-12-31T23:59:59Z', 2],
    [4, 0, '100% Wool', 150, null, null, 'ESSAY', null, '1984-12-14', null, 3],
    [5, 0, 'A_B\\C', null, '30.25', false, 'CRIME', 2, '2020-02-29', '2024-06-01T08:00:00Z', 4],
    [6, 0, null, 300, '1', true, null, null, null, null, null],
    [7, 0, 'AxB 100 Odes', 90, '4.75', false, 'POETRY', 1, '2001-01-01', null, null]),
  review: table('id stars book_id', [1, 5, 1], [2, 5, 1], [3, 3, 1], [4, 4, 2], [5, 3, 3], [6, 1, 6], [7, 2, 5], [8, 2, 5]),
  shelf: table('room slot label', [1, 1, 'Top'], [1, 2, null], [2, 1, 'Top']),
};

type Argument = StepValue | CallArgument;

const typed =
  (type: TypedKind) =>
  (value: BasicValue | readonly BasicValue[]): CallArgument => ({ value, type });
const [long, decimal, date, instant] = [typed('long'), typed('bigDecimal'), typed('localDate'), typed('instant')];

/** `-pages` sorts downwards. */
const keys = (given: readonly (string | SortKey)[]): SortKey[] =>
  given.map((key) =>
    typeof key !== 'string'
      ? key
      : key.startsWith('-')
        ? { property: key.slice(1), direction: 'desc' }
        : { property: key },
  );
const sort = (...by: readonly (string | SortKey)[]): CallArgument => ({ sort: keys(by) });
const page = (number: number, size: number, ...by: readonly string[]): CallArgument => ({
  pageable: { page: number, size, sort: keys(by) },
});

/** The order of a list counts if the method's name or an argument asks for one. */
function call(name: string, ...given: readonly Argument[]): CallStep {
  const [repository = '', method = ''] = name.includes('.') ? name.split('.') : ['Books', name];
  const isTagged = (each: Argument): each is CallArgument =>
    typeof each === 'object' && each !== null && ['value', 'sort', 'pageable'].some((key) => Object.hasOwn(each, key));
  const all = given.map((each) => (isTagged(each) ? each : { value: each }));
  const ordered = /OrderBy|thickerThan/.test(method) || all.some((each) => !('value' in each));
  return { kind: 'call', repository, method, arguments: all, ordered };
}

const named = (as: string, step: CallStep): CallStep => ({ ...step, as });
const on = given('repositories', 'library', rows);
const reading = (title: string, ...steps: readonly Step[]): Scenario => ({
  ...hibernateOnly(on(title, rolledBack(...steps))),
  readOnly: true,
});
const writing = (title: string, ...steps: readonly Step[]): Scenario => hibernateOnly(on(title, transaction(...steps)));

/** One method, called with each list of arguments in turn. Only the last call may be refused. */
function method(name: string, ...calls: readonly (readonly Argument[])[]): Scenario {
  return reading(name, ...(calls.length > 0 ? calls : [[]]).map((each) => call(name, ...each)));
}

const author = find('a', 'Author', 2);
const place = (room: number, slot: number): StepValue => fields({ room, slot });

const derived = [
  method('findByTitle', ['Dune'], [null], ['Nothing']),
  method('findByTitleNot', ['Dune'], [null]),
  method('readByTitleIsAndPagesEquals', ['Dune', 400], [null, 300], ['A_B\\C', null], [null, null]),
  method('queryByTitleOrPagesAndLent', ['Odes', 400, false], [null, 150, null]),
  method('findByPagesBetween', [90, 300], [300, 90]),
  method('findByPagesLessThan', [150], [null]),
  method('findByPagesLessThanEqual', [150]),
  method('findByPriceGreaterThan', [decimal('9')]),
  method('findByPriceIsGreaterThanEqual', [decimal('9.00')]),
  method('findByIssuedBefore', [date('1984-12-14')]),
  method('findBySeenAfter', [instant('2023-12-31T23:59:59Z')]),
  method('findByPagesIsNull'),
  method('findByTitleNotNull'),
  method('findByTitleLike', ['A_B%'], ['A\\_B%'], ['Dune']),
  method('findByTitleNotLike', ['%Odes']),
  method('findByTitleStartingWith', ['A_'], ['100%'], [''], [null]),
  method('findByTitleEndsWith', ['Odes'], ['\\C']),
  method('findByTitleContaining', ['100'], ['%'], ['_'], ['\\']),
  method('findByTitleNotContaining', ['%']),
  method('findByTitleIgnoreCase', ['dUNE'], [null]),
  method('findByTitleContainsIgnoringCase', ['oDE']),
  method('findByTitleAndPagesAllIgnoreCase', ['ODES', 90]),
  method('findByTitleInIgnoreCase', [['dune', 'ODES']]),
  method('findByGenreIn', [['POETRY', 'ESSAY']], [[]]),
  method('findByGenreNotIn', [['POETRY']], [[]]),
  method('findByIdIn', [long(['1', '1', '6', '99'])]),
  method('findByIdGreaterThan', [long('5')]),
  method('Authors.findByIdGreaterThan', [2]),
  method('findByShelved', ['CRIME'], [null]),
  method('findByLentTrue'),
  method('findByLentIsFalse'),
  method('findByReviewsIsEmpty'),
  method('findByReviewsNotEmpty'),
  reading('findByReviewsContaining', find('r', 'Review', 4), call('findByReviewsContaining', ref('r'))),
  reading('findByAuthor', author, call('findByAuthor', ref('a')), call('findByAuthor', null)),
  method('findByAuthorId', [2], [null]),
  method('findByAuthorName', ['Bob'], [null]),
  method('findByAuthor_Mentor_NameOrTitle', ['Ada', 'AxB 100 Odes']),
  method('findByAuthorAddressCity', ['Oslo'], [null]),
  method('findByReviewsStars', [5], [3]),
  method('findByOrderByPagesDescIdAsc'),
  method('findAllByLentOrderByAuthorNameAscIdDesc', [false]),
  method('findFirstByOrderByIdDesc'),
  method('findTopByGenreOrderById', ['POETRY'], [null]),
  method('getByTitle', ['Odes'], ['Nothing'], ['Dune']),
  method('findOneByReviewsStars', [5], [0], [3]),
  method('streamByGenre', ['CRIME']),
  method('searchByGenre', ['POETRY']),
  method('countByGenre', ['CRIME'], [null]),
  method('countByReviewsStars', [5], [0]),
  method('countDistinctByReviewsStars', [5]),
  method('existsByTitle', ['Dune'], ['Nothing'], [null]),
  method('existsByAuthorNameAndLentTrue', ['Bob'], ['Nobody']),
  method('Authors.findByAliases', ['Anon'], [null]),
  method('Authors.findByAliasesContaining', ['Anon'], ['no']),
  method('Authors.findByAliasesNotContaining', ['Countess']),
  method('Authors.findByAddressZipIsNull'),
  method('Authors.findByMentorIsNull'),
  method('Authors.findDistinctByBooksGenreAndBooksLentTrue', ['CRIME']),
  method('Reviews.findByBookTitle', ['Dune'], [null]),
  method('Reviews.findByBookAuthorNameIsNull'),
  method('Shelves.findByPlaceRoom', [1]),
  writing('deleteByTitle cascades', call('deleteByTitle', 'Dune'), call('deleteByTitle', 'Dune')),
  writing('removeByGenre', call('removeByGenre', 'POETRY')),
  writing('deleteByAuthorIsNull', find('b', 'Book', 7), call('deleteByAuthorIsNull'), contains('b')),
  writing('deleteOneByTitle', call('deleteOneByTitle', 'Odes'), call('deleteOneByTitle', 'Nothing')),
  writing('deleteOneByTitle of several', call('deleteOneByTitle', 'Dune')),
];

const paging = [
  method(
    'findByGenre',
    ['CRIME'],
    ['CRIME', sort('-price')],
    ['CRIME', page(1, 2, 'id')],
    ['CRIME', sort('-id'), 2],
    ['CRIME', sort('id'), null],
  ),
  method(
    'findAll',
    [],
    [sort('-title', 'id')],
    [page(0, 3, 'id')],
    [page(2, 3, 'id')],
    [page(3, 3, 'id')],
    [page(0, 7, 'id')],
    [page(0, 9, '-id')],
  ),
  reading('findAll, unpaged', call('findAll', { pageable: { sort: keys(['-id']) } })),
  reading(
    'findAll, sorted through optional relations',
    call('findAll', sort('author.name', '-author.mentor.born', 'id')),
  ),
  reading(
    'findAll, with nulls placed',
    call(
      'findAll',
      sort({ property: 'pages', nulls: 'first' }, { property: 'price', direction: 'desc', nulls: 'last' }),
    ),
  ),
  reading(
    'findAll, sorted without case',
    call('Authors.findAll', sort({ property: 'address.city', ignoreCase: true }, '-id')),
  ),
  reading('findAll, sorted by what is no attribute', call('findAll', sort('colour'))),
  reading('findAll, sorted by an expression', call('findAll', sort('length(title)'))),
  reading('findAll, with a page of no size', call('findAll', page(0, 0))),
  reading('findAll, with a page before the first', call('findAll', page(-1, 2))),
  method('findByReviewsStarsGreaterThan', [2, page(0, 4, 'id')], [2, page(1, 2, 'id')], [9, page(0, 2, 'id')]),
  method('findDistinctByReviewsStarsGreaterThan', [2, page(0, 2, 'id')]),
  method('findTop3ByPagesNotNull', [sort('pages', '-id')]),
  method('findFirst3ByIdNotNull', [page(0, 2, 'id')], [page(1, 2, 'id')], [page(0, 5, 'id')], [page(1, 4, 'id')]),
  method(
    'findByPagesNotNull',
    [page(0, 3, 'id')],
    [page(1, 3, 'id')],
    [page(2, 3, 'id')],
    [{ pageable: { sort: keys(['id']) } }],
  ),
  method('findByPriceNotNullOrderByPriceDesc', [page(1, 2, '-id')]),
  method('longer', [100, page(0, 2, '-pages', 'id')], [100, page(0, 2, 'colour')]),
  // Spring sorts a declared query through an inner join, and so loses the books that have no author.
  {
    ...reading('longer, sorted through an optional relation', call('longer', 100, page(0, 9, 'author.name', 'id'))),
    restated: [rolledBack(call('Restated.longer', 100, page(0, 9, 'author.name', 'id')))],
  },
  method('lentFirst', [sort('-id')]),
  method('miscounted', [100, page(0, 2, 'id')], [100, page(1, 3, 'id')]),
  method('reviewed', [page(0, 2, 'id')]),
];

const declared = [
  method('thickerThan', [100]),
  method('findByPages', [400]),
  ...['away', 'unwritten', 'crime', 'poetryOrThick', 'titles', 'differentTitles', 'perGenre'].map((name) =>
    method(name),
  ),
  ...['highestId', 'Authors.highestId', 'Reviews.average'].map((name) => method(name)),
  method('either', [90, 'Dune']),
  method('titled', ['Dune'], [null]),
  method('filter', [null, null], ['Dune', null], [null, 'POETRY']),
  method('around', ['100'], ['_B'], [null]),
  method('atAnEnd', ['Odes']),
  // On MariaDB, Hibernate doubles the backslashes of a pattern whose escape character is a parameter.
  { ...method('literally', ['_B'], ['%']), restated: method('Restated.literally', ['_B'], ['%']).steps },
  method('among', [long(['2', '3'])], [long([])]),
  method('except', [long(['2', '3'])], [long([])]),
  reading('byNamesake', author, call('byNamesake', ref('a'))),
  reading('byNeighbour', author, call('byNeighbour', ref('a'))),
  method('within', [fields({ least: 100, most: 300 })]),
  method('titleOf', [long('3')], [long('6')], [long('99')]),
  method('pagesOf', [long('3')], [long('5')]),
  method('sameTitle', ['Odes'], ['Dune']),
  method('worth', ['CRIME'], ['ESSAY']),
  method('hasLonger', [399], [400]),
  method('authorOf', [long('2')], [long('6')]),
  method('count', [], ['Dune']),
  reading('findDeepById', named('b', call('findDeepById', long('3'))), see('b.author.mentor.name'), see('b.reviews')),
  reading('whole', named('b', call('whole', long('1'))), see('b.author.name'), see('b.reviews'), see('b.author.books')),
  writing('findLockedById', call('findLockedById', long('1'))),
  writing('findBumpedById', call('findBumpedById', long('3'))),
  writing('a query sees pending changes', find('b', 'Book', 3), set('b.title', 'Dune'), call('findByTitle', 'Dune')),
  writing('setPages', find('b', 'Book', 1), call('setPages', 'Dune', null), see('b.pages'), contains('b')),
  writing('lendAll', find('b', 'Book', 2), set('b.title', 'Emma'), call('lendAll'), contains('b')),
  writing('dropUnreviewed', call('dropUnreviewed')),
  writing('lengthen', call('lengthen', 5, 'CRIME')),
];

const projections = [
  method('findHeadingsByGenre', ['CRIME'], [null]),
  method('findHeadingsBy', [page(1, 3, '-id')]),
  method('findLabelsByLent', [true], [null]),
  method('findLabelById', [long('3')], [long('99')]),
  method('findCreditsByGenre', ['POETRY']),
  method('tallies', [], [page(0, 2, '-total')]),
  method('facts', [long('5')]),
  method('credit', [long('5')], [long('7')], [long('99')]),
  ...[
    'findDistinctByPagesNotNull',
    'Authors.findResidencesByBornNotNull',
    'output',
    'range',
    'lentLabels',
    'thinHeadings',
  ].map((name) => method(name)),
];

const native = [
  method('sqlTitled', ['Dune'], [null]),
  method('sqlAmong', [long(['2', '3'])]),
  method('sqlBetween', [90, 400]),
  method('sqlOfGenre', ['POETRY']),
  method('sqlShelved', ['CRIME']),
  method('sqlAround', ['100']),
  method('sqlSeen', [instant('2023-12-31T23:59:59Z')]),
  method('sqlIssued', [date('1984-12-14')]),
  method('sqlPage', [400, page(0, 1, '-id')], [90, page(0, 5, 'price')]),
  method('sqlCounted', [page(1, 2, 'id')]),
  method('sqlCount', [true]),
  method('sqlRow', [long('5')]),
  ...['sqlAuthorIds', 'sqlStock', 'sqlTallies'].map((name) => method(name)),
];

/** Steps that follow a transaction in which `b` was read, so that it is detached. */
function detached(title: string, id: number, ...steps: readonly Step[]): Scenario {
  return hibernateOnly(on(title, transaction(find('b', 'Book', id)), transaction(...steps)));
}

const inherited = [
  method('findById', [long('1')], [long('99')], [null]),
  method('existsById', [long('1')], [long('99')], [null]),
  method('findAllById', [long(['3', '1', '3', '99'])], [long([])]),
  reading('getReferenceById', named('b', call('getReferenceById', long('3'))), read('b.title')),
  method('Authors.findAll'),
  method('Reviews.findById', [2]),
  reading('findById with an entity graph', named('a', call('Authors.findById', 2)), see('a.books')),
  method('Shelves.findById', [place(1, 2)], [place(2, 2)]),
  method('Shelves.existsById', [place(2, 1)], [place(2, 2)]),
  method('Shelves.findAllById', [[place(2, 1), place(1, 1), place(9, 9)]]),
  writing(
    'save persists what has no id',
    create('n', 'Note', { text: 'Hi' }),
    named('s', call('Notes.save', ref('n'))),
    same('n', 's'),
    see('n.id'),
  ),
  writing(
    'saveAll',
    create('n', 'Note', { text: 'One' }),
    create('m', 'Note', { text: 'Two' }),
    call('Notes.saveAll', [ref('n'), ref('m')]),
  ),
  writing(
    'save persists what has no version',
    create('b', 'Book', { id: 8, title: 'New' }),
    named('s', call('save', ref('b'))),
    same('b', 's'),
  ),
  writing('save of a taken id with no version', create('b', 'Book', { id: 1 }), call('saveAndFlush', ref('b'))),
  writing(
    'save merges what has an assigned id',
    create('a', 'Author', { id: 5, name: 'Eve' }),
    named('s', call('Authors.save', ref('a'))),
    same('a', 's'),
    contains('s'),
  ),
  writing(
    'save merges a composite id',
    create('s', 'Shelf', { 'place.room': 1, 'place.slot': 2, label: 'Low' }),
    call('Shelves.save', ref('s')),
  ),
  writing(
    'save of a managed entity',
    find('b', 'Book', 3),
    set('b.pages', 91),
    named('s', call('saveAndFlush', ref('b'))),
    same('b', 's'),
    see('b.version'),
  ),
  writing('save of null', call('save', null)),
  detached(
    'save merges a detached entity',
    3,
    set('b.title', 'Hymns'),
    named('s', call('save', ref('b'))),
    same('b', 's'),
  ),
  detached('save of a stale entity', 3, call('findBumpedById', long('3')), clear, call('saveAllAndFlush', [ref('b')])),
  writing('flush', find('b', 'Book', 3), set('b.pages', 91), call('flush'), see('b.version')),
  writing('deleteById', call('deleteById', long('1')), call('deleteById', long('99')), call('existsById', long('1'))),
  writing('deleteAllById', call('deleteAllById', long(['2', '99', '3']))),
  writing('delete of a managed entity', find('b', 'Book', 2), call('delete', ref('b')), contains('b')),
  writing('delete of a new entity', create('b', 'Book', { id: 4 }), call('delete', ref('b'))),
  writing('delete of an entity that has no row', create('a', 'Author', { id: 9 }), call('Authors.delete', ref('a'))),
  detached('delete of a detached entity', 2, call('delete', ref('b'))),
  detached('delete of a stale entity', 3, call('findBumpedById', long('3')), clear, call('delete', ref('b'))),
  writing('deleteAll', call('deleteAll')),
  writing('deleteAll of some', find('b', 'Book', 4), call('deleteAll', [ref('b')]), call('deleteAll', [])),
  writing('deleteAllInBatch', call('Shelves.deleteAllInBatch')),
  writing(
    'deleteAllInBatch of some',
    find('b', 'Book', 4),
    call('deleteAllInBatch', [ref('b')]),
    call('deleteAllInBatch', []),
  ),
  writing('deleteAllByIdInBatch', call('deleteAllByIdInBatch', long(['4', '7', '99']))),
  writing('deleteAllByIdInBatch does not cascade', call('deleteAllByIdInBatch', long(['1']))),
  writing('deleteAllByIdInBatch of composite ids', call('Shelves.deleteAllByIdInBatch', [place(1, 2), place(2, 1)])),
];

export const repositories: readonly Scenario[] = [derived, paging, declared, projections, native, inherited].flat();

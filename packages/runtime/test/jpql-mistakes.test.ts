import { createScratch, loadModel } from '@jpa-bridge/test-support';
import * as fc from 'fast-check';
import { afterAll, describe, expect, it } from 'vitest';
import { IllegalArgumentError } from '../src/errors.ts';
import { describeQuery } from '../src/jpql/prepare.ts';

const scratch = await createScratch('jpql');
afterAll(() => scratch.remove());
const content = `
import jakarta.persistence.*;
import java.time.*;
import java.util.*;
enum Size { SMALL, LARGE }
@Embeddable class Place { String town; Integer floor; }
@Entity @Inheritance(strategy = InheritanceType.JOINED) class Box {
  @Id Long id; @Version int version; String label; Size size; boolean open; LocalDate packed; Place place;
  @ManyToOne Box parent;
  @OneToMany(mappedBy = "parent") List<Box> boxes;
  @ManyToMany @OrderColumn List<Tag> tags;
  @ElementCollection Map<String, Integer> counts;
}
@Entity class Crate extends Box { Double weight; }
@Entity @Inheritance(strategy = InheritanceType.TABLE_PER_CLASS) class Tag { @EmbeddedId Place id; String text; }
@Entity class Seal extends Tag { String wax; }`;
const model = await loadModel(await scratch.write('java', [{ path: 'Model.java', content }]));

const refusal = (text: string) => {
  try {
    describeQuery(model, text);
  } catch (error) {
    if (error instanceof IllegalArgumentError) return error.message;
    throw new Error(`${text}\ncrashed`, { cause: error });
  }
  return undefined;
};

describe('a mistake in JPQL', () => {
  it.each([
    ['select b from Bx b', 'There is no entity Bx. Did you mean "Box"? At line 1, column 15'],
    [
      'select b\nfrom Box b where b.lable = 1',
      'Box has no attribute lable. Did you mean "label"? At line 2, column 20',
    ],
    ['select b form Box b', 'Did you mean "from"?'],
    ['select b from Box b wher b.id = 1', 'Did you mean "where"?'],
    ['select box from Box bxo', 'Did you mean "bxo"? At line 1, column 8'],
    ['select lowr(b.label) from Box b', 'There is no function lowr. Did you mean "lower"?'],
    ['from Box where size = Size.SMAL', 'Size has no constant SMAL. Did you mean "SMALL"?'],
    ["from Box where label = 'open", 'This string is not closed. At line 1, column 24'],
    ['from Box where id =', 'The query ends too early.'],
    ['from Box where id = ?', 'A parameter needs a number or a name'],
    ['from Box where label = 1', 'string cannot be compared with int.'],
    ['select b.boxes.label from Box b', 'Box.boxes is a collection.'],
    ["select function('x); drop table box; --') from Box", "function needs a function's name"],
    [`from Box where ${'('.repeat(40_000)}`, 'may nest 200 levels'],
    [`select ${'1 + '.repeat(5000)}1 from Box`, 'may nest 200 levels'],
    [`from Box where id in (${'1, '.repeat(40_000)}1)`, 'may have 100000 characters'],
  ])('%#', (text, message) => expect(refusal(text)).toContain(message));
});

it('lets a fetch join take over a variable only on Hibernate 5', () => {
  const text = 'select b from Box b left join fetch b.parent x left join fetch b.tags x where x.text is null';
  expect(refusal(text)).toContain('x is declared twice.');
  const older = { ...model, settings: { ...model.settings, provider: 'hibernate5' as const } };
  expect(describeQuery(older, text).kind).toBe('select');
});

const VALID = [
  "select distinct b , count ( c ) as n from Box b left join b.boxes c on c.open = true where b.label like :l escape '!' group by b having count ( c ) > 1 order by n desc nulls last",
  'select new a.B ( key ( m ) , value ( m ) , index ( t ) , t.id ) from Box b join b.counts m , in ( b.tags ) t where type ( t ) in ( Seal , :t ) and t.id = :id',
  "select case b.size when Size.SMALL then trim ( leading 'x' from b.label ) else cast ( b.id as String ) end from Box b where treat ( b as Crate ).weight between 1 and 2.5",
  'select b.place from Box b where b.id > all ( select size ( c.boxes ) from b.boxes c ) or exists ( from Tag t where t member of b.tags ) union select c.place from Crate c order by 1',
  'select extract ( year from b.packed + 1 day ) , b , coalesce ( b.parent , b ) , b.tags [ 0 ] from Box b join fetch b.parent p where ( b.id , b.label ) in ( ( 1 , :x ) ) limit 3',
  'update versioned Crate c set c.weight = c.weight * - 2 , label = c.parent.label , place = :p , parent = null where c.boxes is not empty',
  "delete from Tag t where t.wax is not distinct from upper ( 'a' || :w ) and id ( t ) is not null",
  'select x.n , sum ( x.n ) filter ( where x.n > 1 ) over ( partition by x.n order by x.n ) from ( select max ( elements ( b.counts ) ) as n from Box b ) x',
];

describe('fuzzing', () => {
  const numRuns = Number(process.env.JPQL_FUZZ_RUNS ?? 4000);
  const words = [
    ...new Set(VALID.flatMap((text) => text.split(' '))),
    'constructor',
    '__proto__',
    'toString',
    '0',
    "''",
    '*',
    '\0',
  ];

  it.each(VALID)('starts from a valid query (%#)', (text) => expect(refusal(text)).toBeUndefined());

  it('gives a description or a located refusal for edited queries', async () => {
    const edit = fc.tuple(fc.nat(), fc.nat(2), fc.array(fc.constantFrom(...words), { maxLength: 2 }));
    let accepted = 0;
    await fc.assert(
      fc.property(fc.constantFrom(...VALID), fc.array(edit, { maxLength: 3 }), (text, edits) => {
        const parts = text.split(' ');
        for (const [at, removed, added] of edits) parts.splice(at % parts.length, removed, ...added);
        if (refusal(parts.join(' ')) === undefined) accepted++;
      }),
      { numRuns },
    );
    expect(accepted).toBeGreaterThan(numRuns / 10);
  });

  it('refuses arbitrary text', async () => {
    await fc.assert(
      fc.property(fc.string({ unit: 'binary' }), (text) => refusal(`${text} )`) !== undefined),
      { numRuns: numRuns / 4 },
    );
  });

  // With backtracking, each of these would take 2^60 steps.
  it.each([
    '(',
    'trim(',
    'cast(',
    'f(',
    'not (',
    'case when ',
    'exists (from Box where ',
    '1 in (',
    'b.tags[',
    'treat(',
    '(select ',
    'position(',
  ])('ends on an unclosed %s that is nested 60 times', (opening) =>
    expect(refusal(`select ${opening.repeat(60)} b.id from Box b`)).toBeDefined(),
  );

  // Each level uses its operand several times in SQL, or tries it more than once.
  it.each([
    ["locate('a', 'b', ", ')'],
    ['coalesce(:p, ', ')'],
    ['case when 1 in (', ') then 1 end'],
    ['case when :p in (', ') then 1 end'],
    ['(select max(c.id) from Box c where c.id between 1 and ', ')'],
  ])('ends on %s that is nested 40 times', (opening, closing) => {
    expect(refusal(`select ${opening.repeat(40)}1${closing.repeat(40)} from Box b`) ?? 'accepted').toMatch(
      /accepted|too complex/,
    );
  });
});

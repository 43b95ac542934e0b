// Random scalar expressions and conditions.
import { type Entity, leavesOf, type SimpleValueKind } from '@jpa-bridge/core/internal';
import { type Draft, quoted } from './draft.ts';
import { type Scope, subqueryScope } from './scope.ts';
import type { Basic, EntityTerm, Term } from './terms.ts';

type Kinds = readonly string[];

const WHOLE: Kinds = ['byte', 'short', 'int', 'long'];
/** From the narrowest to the widest. */
export const NUMBERS: Kinds = [...WHOLE, 'bigDecimal', 'double'];
const DATES: Kinds = ['localDate', 'localDateTime'];
const UNORDERED: Kinds = ['boolean', 'bytes', 'uuid', 'enum'];
const SMALL = [0, 1, 2, 3, 7, 30];

const computed = (text: string, kind: SimpleValueKind, samples: Basic['samples'] = SMALL): Basic => ({
  kind: 'basic',
  text,
  type: { kind },
  samples,
});

export class Expressions {
  readonly #draft: Draft;
  readonly #scope: Scope;

  constructor(draft: Draft, scope: Scope) {
    this.#draft = draft;
    this.#scope = scope;
  }

  /** Mostly a path that needs no join, since each join drops rows. */
  term<Kind extends Term['kind']>(
    kind: Kind,
    fits: (term: Extract<Term, { kind: Kind }>) => boolean = () => true,
  ): Extract<Term, { kind: Kind }> | undefined {
    const { dice } = this.#draft;
    const terms = this.#scope.terms.filter((term): term is Extract<Term, { kind: Kind }> => term.kind === kind);
    const mayJoin = dice.chance(25);
    return dice.maybe(terms.filter((term) => (mayJoin || !term.isJoined) && fits(term)));
  }

  path(kinds?: Kinds): Basic | undefined {
    return this.term('basic', ({ type, samples }) => samples.length > 0 && (kinds?.includes(type.kind) ?? true));
  }

  scalar(depth: number): Basic {
    return this.#draft.dice.first([
      () => this.path(),
      () => this.path(),
      () => this.number(depth),
      () => this.#string(depth),
      () => (depth > 0 ? this.#choice(this.path(), depth) : undefined),
    ]);
  }

  number(depth: number): Basic | undefined {
    const { dice } = this.#draft;
    if (depth === 0) return this.path(NUMBERS);
    const number = this.number(depth - 1);
    const like = (text: (operand: string) => string): Basic | undefined =>
      number && { ...number, text: text(number.text) };
    const whole = (operand: Term | undefined, text: (operand: string) => string): Basic | undefined =>
      operand && computed(text(operand.text), 'int');
    return dice.pick([
      () => number,
      () => number && this.#arithmetic(number, depth),
      () => number && this.#arithmetic(number, depth),
      () => like((x) => `${dice.pick(['abs', 'ceiling', 'floor'])}(${x})`),
      () => like((x) => `round(${x}, ${dice.below(2)})`),
      () =>
        like((x) => (x.startsWith('-') ? this.#draft.either('two minus signs', `-(${x})`, `(0 - (${x}))`) : `-${x}`)),
      () => like((x) => `(${x} / ${dice.pick([2, 4])})`),
      () => whole(number, (x) => `sign(${x})`),
      () => whole(this.path(WHOLE), (x) => `mod(${x}, ${2 + dice.below(5)})`),
      () => number && computed(dice.pick([`sqrt(abs(${number.text}))`, `cast(${number.text} as Double)`]), 'double'),
      () => whole(this.#string(depth - 1), (x) => `length(${x})`),
      () => whole(this.#string(depth - 1), (x) => `locate(${this.#letter()}, ${x}${dice.pick(['', ', 2'])})`),
      () => whole(this.term('plural'), (x) => `size(${x})`),
      () =>
        whole(this.path(DATES), (x) => `extract(${dice.pick(['year', 'quarter', 'month', 'week', 'day'])} from ${x})`),
      () => this.#choice(number, depth),
    ])();
  }

  #arithmetic(left: Basic, depth: number): Basic {
    const { dice } = this.#draft;
    const right = (dice.chance(50) && this.number(depth - 1)) || computed(String(dice.pick(SMALL)), 'int');
    const wider = NUMBERS.indexOf(right.type.kind) > NUMBERS.indexOf(left.type.kind) ? right : left;
    return { ...wider, text: `(${left.text} ${dice.pick(['+', '-', '*'])} ${right.text})` };
  }

  #string(depth: number): Basic | undefined {
    const { dice } = this.#draft;
    if (depth === 0) return this.path(['string']);
    const string = this.#string(depth - 1);
    if (!string) return undefined;
    const x = string.text;
    const other = (): string => (dice.chance(50) && this.path(['string'])?.text) || this.#letter();
    const text = dice.pick([
      () => x,
      () => `${dice.pick(['lower', 'upper'])}(${x})`,
      () => `concat(${x}, ${other()})`,
      () => `(${other()} || ${x})`,
      () => `substring(${x}, ${this.#position()}${dice.pick(['', ', 2'])})`,
      () => `${dice.pick(['left', 'right'])}(${x}, ${dice.below(4)})`,
      () => `trim(${dice.pick(['leading', 'trailing', 'both'])} ${this.#letter()} from ${x})`,
      () => `replace(${x}, ${this.#letter()}, ${other()})`,
      () => `cast(${this.path(WHOLE)?.text ?? 1} as string)`,
      () => this.#choice(string, depth)?.text ?? x,
    ])();
    return { ...string, text };
  }

  #position(): string {
    const { dice } = this.#draft;
    const id = dice.chance(15)
      ? this.term('basic', ({ text, type }) => text.endsWith('.id') && type.kind === 'long')
      : undefined;
    if (!id) return String(1 + dice.below(3));
    return this.#draft.either('a long as a position in a string', id.text, `cast(${id.text} as Integer)`);
  }

  #letter(): string {
    return quoted(this.#draft.dice.pick(['a', 'e', 'o', 'B', 'T', "'", '%', '\\']));
  }

  /** A `case`, `coalesce` or `nullif` of the same type as the term. */
  #choice(term: Basic | undefined, depth: number): Basic | undefined {
    const { dice } = this.#draft;
    const other = term && ((dice.chance(30) && this.#sameType(term)?.text) || this.#draft.valueLike(term));
    if (!term || other === undefined) return undefined;
    const text = dice.pick([
      () => `${dice.pick(['coalesce', 'nullif'])}(${term.text}, ${other})`,
      () => `case when ${this.condition(depth - 1)} then ${term.text} else ${other} end`,
    ])();
    return { ...term, text };
  }

  #sameType({ type }: Basic): Basic | undefined {
    return this.term('basic', (term) => JSON.stringify(term.type) === JSON.stringify(type));
  }

  aggregate(depth: number): Basic {
    const { dice } = this.#draft;
    const distinct = dice.chance(20) ? 'distinct ' : '';
    const of = (operand: Basic | undefined, names: readonly string[], kind?: SimpleValueKind): Basic | undefined =>
      operand && {
        ...operand,
        text: `${dice.pick(names)}(${distinct}${operand.text})`,
        ...(kind && { type: { kind }, samples: SMALL }),
      };
    return dice.first([
      () => of(this.scalar(depth), ['count'], 'long'),
      () => this.#countOf(this.term('entity'), distinct),
      () => of(this.number(depth), ['sum', 'min', 'max']),
      () => of(this.number(depth), ['avg'], 'double'),
      () =>
        of(
          this.term('basic', ({ type, samples }) => samples.length > 0 && !UNORDERED.includes(type.kind)),
          ['min', 'max'],
        ),
    ]);
  }

  #countOf(term: EntityTerm | undefined, distinct: string): Basic | undefined {
    if (!term) return undefined;
    const { terms } = this.#draft;
    const text = `count(${distinct}${term.text})`;
    if (!terms.hasCompositeId(term.entity)) return computed(text, 'long');
    const part = leavesOf(terms.attributes(term.entity)).findLast(({ id }) => id)?.path;
    const restated = distinct
      ? `(${text} - sign(count(*) - count(${term.text}.${part})))`
      : `count(${term.text}.${part})`;
    return computed(this.#draft.either('count of an entity with a composite id', text, restated), 'long');
  }

  condition(depth: number): string {
    const { dice } = this.#draft;
    const not = dice.pick(['', '', 'not ']);
    const simple = [
      () => this.comparison(this.scalar(depth)),
      () => this.comparison(this.scalar(0)),
      () => this.#between(this.scalar(0), not),
      () => this.#in(this.scalar(depth), not),
      () => this.#like(this.#string(depth), not),
      () => `${this.scalar(depth).text} is ${not}null`,
      () =>
        this.#isNull(
          this.term('entity', ({ attribute }) => attribute !== undefined || dice.chance(20)),
          not,
        ),
      () => this.#sameEntity(this.term('entity')),
      () => this.#collection(not),
      () => this.#type(not),
    ];
    const nested = [
      () => `(${this.condition(depth - 1)} or ${this.condition(depth - 1)})`,
      () => `${this.condition(depth - 1)} ${dice.pick(['and', 'or'])} ${this.condition(depth - 1)}`,
      () => `not (${this.condition(depth - 1)})`,
      () => `${not}exists ${this.#subquery(depth, (inner) => inner.scalar(0))?.text}`,
      () => this.#againstSubquery(depth, not),
    ];
    return dice.first(depth > 0 && dice.chance(50) ? nested : simple);
  }

  comparison(left: Basic): string | undefined {
    const { dice } = this.#draft;
    const path = dice.chance(30)
      ? NUMBERS.includes(left.type.kind)
        ? this.number(0)
        : this.#sameType(left)
      : undefined;
    const right = path?.text ?? this.#draft.valueLike(left);
    return right && `${left.text} ${this.#operator(left)} ${right}`;
  }

  #operator({ type }: Basic): string {
    return this.#draft.dice.pick(UNORDERED.includes(type.kind) ? ['=', '<>'] : ['=', '<>', '<', '<=', '>', '>=']);
  }

  #between(term: Basic, not: string): string | undefined {
    if (UNORDERED.includes(term.type.kind)) return undefined;
    const [low, high] = [this.#draft.valueLike(term), this.#draft.valueLike(term)];
    return low && high && `${term.text} ${not}between ${low} and ${high}`;
  }

  #in(term: Basic, not: string): string | undefined {
    const draft = this.#draft;
    if (draft.allowsParameters && draft.dice.chance(50))
      return `${term.text} ${not}in ${draft.parameter(
        draft.dice.several(0, 3, () => draft.dice.pick(term.samples)),
        term.type,
      )}`;
    const values = draft.dice.several(1, 3, () => draft.valueLike(term));
    return values.includes(undefined) ? undefined : `${term.text} ${not}in (${values.join(', ')})`;
  }

  #like(term: Basic | undefined, not: string): string | undefined {
    if (!term) return undefined;
    const { dice } = this.#draft;
    const sample = String(dice.pick(term.samples));
    const pattern = dice.pick([`${sample[0]}%`, `%${sample.slice(-2)}`, `_${sample.slice(1)}`, '%e%', '%!_%', '%\\%']);
    const value = this.#draft.valueLike({ ...term, samples: [pattern] });
    return `${term.text} ${not}${dice.pick(['like', 'like', 'ilike'])} ${value}${dice.pick(['', '', " escape '!'"])}`;
  }

  #isNull(term: EntityTerm | undefined, not: string): string | undefined {
    if (!term) return undefined;
    const { text, entity, attribute } = term;
    const written = `${text} is ${not}null`;
    const owner =
      attribute && 'link' in attribute && attribute.link.kind === 'mappedBy' ? attribute.link.attribute : '';
    if (!entity.attributes.some((each) => each.name === owner && 'mapsId' in each)) return written;
    const rows = `(select 1 from ${entity.name} shared where shared.${owner} = ${text.replace(/\.\w+$/, '')})`;
    return this.#draft.either(
      'is null on the inverse side of a shared id',
      written,
      `${not ? '' : 'not '}exists ${rows}`,
    );
  }

  #sameEntity(left: EntityTerm | undefined): string | undefined {
    const right = left && this.term('entity', ({ entity, text }) => entity === left.entity && text !== left.text);
    if (!right) return undefined;
    const test = `${this.#compared(left)} ${this.#draft.dice.pick(['=', '<>'])} ${this.#compared(right)}`;
    // A path that has moved into a subquery must still join its owner outside it.
    const joins = [left, right].flatMap((side) => {
      const owner = side.text.replace(/\w+$/, '');
      const isBeside = ({ kind, text }: Term): boolean => kind === 'basic' && text.replace(/\w+$/, '') === owner;
      const other = this.#scope.terms.findLast(isBeside)?.text;
      const hasMoved = side.isJoined && this.#compared(side) !== side.text;
      return other && hasMoved ? [`(${other} is null or ${other} is not null)`] : [];
    });
    return joins.length > 0 ? `(${[...joins, test].join(' and ')})` : test;
  }

  #compared({ text, entity, attribute }: EntityTerm): string {
    if (attribute?.kind !== 'oneToOne' || attribute.link.kind !== 'mappedBy') return text;
    const restated = `(select far from ${entity.name} far where far.${attribute.link.attribute} = ${text.replace(/\.\w+$/, '')})`;
    return this.#draft.either('comparison with the inverse side of a one-to-one', text, restated);
  }

  #collection(not: string): string | undefined {
    const plural = this.term('plural');
    if (!plural) return undefined;
    const element = this.#draft.terms.element(plural, '');
    if (element.kind === 'embedded' || this.#draft.dice.chance(40)) return `${plural.text} is ${not}empty`;
    const member =
      element.kind === 'basic'
        ? this.#draft.valueLike(element)
        : this.term('entity', ({ entity }) => entity === element.entity)?.text;
    return member && `${member} ${not}member of ${plural.text}`;
  }

  #type(not: string): string | undefined {
    const { dice, terms } = this.#draft;
    const term = this.term('entity', ({ entity }) => terms.descendants(entity).length > 0);
    if (!term) return undefined;
    const subclass = dice.pick(terms.descendants(term.entity));
    const either = (written: string, restated: string): string =>
      this.#draft.either('type or treat that does not restrict the whole query', written, restated);
    const own = (item: string, entity: Entity): string =>
      `(select ${item} from ${entity.name} own where own.id = ${term.text}.id)`;
    if (dice.chance(50)) {
      const operator = not ? '<>' : '=';
      const tests = [subclass, ...terms.descendants(subclass)].map(
        (each, at) => `${at > 0 ? 'not ' : ''}exists ${own('1', each)}`,
      );
      const isExactly = `case when ${tests.join(' and ')} then 1 when ${term.text} is not null then 0 end`;
      return either(`type(${term.text}) ${operator} ${subclass.name}`, `${isExactly} ${operator} 1`);
    }
    const paths = terms.from({ kind: 'embedded', text: 'own', attributes: subclass.attributes }, 0);
    const path = dice.maybe(paths.filter((each) => each.kind === 'basic'));
    const test = path && this.comparison({ ...path, text: '' });
    if (!path || !test) return undefined;
    const treated = path.text.replace('own', `treat(${term.text} as ${subclass.name})`);
    return either(treated + test, `(exists ${own('1', subclass)} and ${own(path.text, subclass)}${test})`);
  }

  #againstSubquery(depth: number, not: string): string | undefined {
    const { dice } = this.#draft;
    const left = this.scalar(0);
    const isAggregate = NUMBERS.includes(left.type.kind) && dice.chance(40);
    const subquery = this.#subquery(depth, (inner) => {
      const item = inner.#sameType(left);
      return item && isAggregate
        ? { ...item, text: `${dice.pick(['min', 'max', 'sum', 'count'])}(${item.text})` }
        : item;
    });
    if (!subquery) return undefined;
    if (isAggregate) return `${left.text} ${this.#operator(left)} ${subquery.text}`;
    const quantified = `${this.#operator(left)} ${dice.pick(['all', 'any', 'some'])}`;
    return `${left.text} ${dice.pick([`${not}in`, quantified])} ${subquery.text}`;
  }

  /** The select item uses only the subquery's own variables, or else an aggregate would belong to the outer query. */
  #subquery(depth: number, itemIn: (inner: Expressions) => Basic | undefined): Basic | undefined {
    const draft = this.#draft;
    // The grammar lets a subquery's path start only at a variable.
    const own = subqueryScope(
      draft,
      draft.dice.chance(60) ? this.term('plural', ({ text }) => !text.startsWith('key(')) : undefined,
    );
    const item = own.terms.some(({ kind }) => kind === 'basic') ? itemIn(new Expressions(draft, own)) : undefined;
    if (!item) return undefined;
    const both = new Expressions(draft, { from: own.from, terms: [...own.terms, ...own.terms, ...this.#scope.terms] });
    const where = draft.dice.chance(70) ? ` where ${both.condition(depth - 1)}` : '';
    return { ...item, text: `(select ${item.text} from ${own.from}${where})` };
  }
}

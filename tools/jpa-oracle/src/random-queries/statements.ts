// Random statements.
import type { Scenario } from '@jpa-bridge/conformance';
import { steps } from '@jpa-bridge/conformance/internal';
import { Dice } from './dice.ts';
import { Draft } from './draft.ts';
import { Expressions } from './expressions.ts';
import type { Fault } from './faults.ts';
import { joinScope, rootScope, type Scope } from './scope.ts';
import type { Single, Term, Terms } from './terms.ts';

export interface RandomQuery extends Pick<Scenario, 'steps' | 'readOnly'> {
  readonly form: keyof typeof FORMS;
  readonly statement: ReturnType<typeof steps.jpql>;
  readonly faults: ReadonlySet<Fault>;
}

interface Statement {
  readonly text: string;
  readonly options?: steps.JpqlOptions;
  /** Paths to look at afterwards, from the variable `it`. */
  readonly looks?: readonly string[];
}

const FORMS = { select, grouped, fetch, setOperation, update, delete: remove };
const WEIGHTS = { select: 11, grouped: 4, fetch: 2, setOperation: 1, update: 1, delete: 1 };
const WEIGHTED = Object.entries(WEIGHTS).flatMap(([form, weight]) =>
  Array.from({ length: weight }, () => form as RandomQuery['form']),
);

/** A seed always gives the same query. With `isRestated`, it is spelled so as to avoid Hibernate's known faults. */
export function randomQuery(terms: Terms, seed: number, isRestated = false): RandomQuery {
  const draft = new Draft(new Dice(seed), terms, isRestated);
  const form = draft.dice.pick(WEIGHTED);
  const { text, options, looks = [] }: Statement = FORMS[form](draft);
  // A part that was drawn and then not used may have left a parameter behind.
  const used = Object.entries(draft.parameters).filter(([name]) => new RegExp(`:${name}\\b`).test(text));
  const statement = steps.jpql(text, { parameters: Object.fromEntries(used), types: draft.types, ...options });
  const run =
    statement.result === 'update'
      ? { steps: [steps.transaction(statement)] }
      : { steps: [steps.rolledBack(statement, looks.map(steps.see))], readOnly: true as const };
  return { form, statement, faults: draft.faults, ...run };
}

function select(draft: Draft): Statement {
  const { dice } = draft;
  const scope = withJoins(draft, rootScope(draft));
  const expressions = new Expressions(draft, scope);
  const distinct = dice.chance(20) ? 'distinct ' : '';
  const items = dice.several(1, 3, () =>
    dice.first<Single>([
      () => expressions.scalar(dice.below(3)),
      () => expressions.scalar(dice.below(2)),
      () => expressions.term(dice.chance(75) ? 'entity' : 'embedded'),
    ]),
  );
  const keys = distinct ? [] : dice.several(0, 1, () => expressions.scalar(1).text);
  return ordered(draft, distinct, items, `from ${scope.from}${where(draft, scope)}`, keys);
}

function grouped(draft: Draft): Statement {
  const { dice } = draft;
  const scope = withJoins(draft, rootScope(draft));
  const expressions = new Expressions(draft, scope);
  draft.allowsParameters = false;
  const keys = dice.several(
    0,
    2,
    () => (dice.chance(25) && expressions.term('entity')) || expressions.scalar(dice.below(2)),
  );
  draft.allowsParameters = true;
  const aggregates = dice.several(1, 2, () => expressions.aggregate(dice.below(2)));
  const filter = expressions.aggregate(0);
  const having = dice.chance(40)
    ? ` having ${filter.text} ${dice.pick(['>', '<=', '<>'])} ${draft.valueLike(filter)}`
    : '';
  const groups = keys.length > 0 ? ` group by ${keys.map(({ text }) => text).join(', ')}${having}` : '';
  return ordered(draft, '', [...keys, ...aggregates], `from ${scope.from}${where(draft, scope)}${groups}`, []);
}

/** An order ends with all the select items, so that it leaves no ties between results that differ. */
function ordered(
  draft: Draft,
  distinct: string,
  items: readonly Single[],
  rest: string,
  keys: readonly string[],
): Statement {
  const { dice } = draft;
  if (dice.chance(55)) return { text: `select ${distinct}${items.map(({ text }) => text).join(', ')} ${rest}` };
  const aliased = items.map((item, at) => {
    if (item.kind === 'basic') return [`${item.text} as c${at}`, `c${at}`];
    const isHidden = distinct && item.kind === 'entity' && item.attribute;
    return [
      item.text,
      isHidden ? draft.either('distinct, ordered by a relation', item.text, String(at + 1)) : item.text,
    ];
  });
  const order = [...keys, ...aliased.map(([, key]) => key)].map((key) => `${key}${direction(draft)}`);
  const text = `select ${distinct}${aliased.map(([item]) => item).join(', ')} ${rest} order by ${order.join(', ')}`;
  return { text, options: page(draft) };
}

function direction({ dice }: Draft): string {
  return dice.pick(['', ' asc', ' desc']) + dice.pick(['', '', ' nulls first', ' nulls last']);
}

function page({ dice }: Draft): steps.JpqlOptions {
  return {
    ...(dice.chance(25) && { firstResult: dice.below(3) }),
    ...(dice.chance(35) && { maxResults: 1 + dice.below(4) }),
  };
}

function fetch(draft: Draft): Statement {
  const { dice } = draft;
  const scope = rootScope(draft);
  const root = scope.terms[0]?.text;
  const fetched = dice.maybe(joinable(scope));
  if (!fetched) return select(draft);
  const from = `${scope.from} ${dice.pick(['', 'left '])}join fetch ${fetched.text}`;
  const key = new Expressions(draft, scope).scalar(0).text;
  const text = `select ${root} from ${from}${where(draft, scope)} order by ${key}${direction(draft)}, ${root}`;
  const ids = ['1', '2', '3', '11', '12', 'AA-1', 'A1'];
  const looks = ids.map((id) => fetched.text.replace(`${root}`, `it.${id}`));
  return { text, options: { ...page(draft), as: 'it' }, looks };
}

function setOperation(draft: Draft): Statement {
  const { dice } = draft;
  const kinds = dice.pick([['string'], ['long']]);
  const side = (): string | undefined => {
    const scope = withJoins(draft, rootScope(draft));
    const item = new Expressions(draft, scope).path(kinds);
    return item && `select ${item.text} from ${scope.from}${where(draft, scope)}`;
  };
  const operator = dice.pick(['union', 'intersect', 'except']) + dice.pick(['', ' all']);
  return { text: `${dice.first([side])} ${operator} ${dice.first([side])}` };
}

function update(draft: Draft): Statement {
  const { dice, terms } = draft;
  const scope = rootScope(draft);
  const [root] = scope.terms;
  const isId = ({ text }: Term): boolean =>
    root?.kind === 'entity' && terms.leaf(root.entity, text.slice(root.text.length + 1))?.id === true;
  const target = new Expressions(draft, scope).term(
    'basic',
    (term) => !term.isJoined && !isId(term) && term.samples.length > 0,
  );
  if (!target) return remove(draft);
  const changes: Partial<Record<string, string>> = { string: `upper(${target.text})`, int: `${target.text} - 1` };
  const value = (dice.chance(40) && changes[target.type.kind]) || draft.valueLike(target);
  return { text: `update ${scope.from} set ${target.text} = ${value}${where(draft, scope)}` };
}

function remove(draft: Draft): Statement {
  const scope = rootScope(draft);
  return { text: `delete from ${scope.from}${where(draft, scope)}` };
}

function where(draft: Draft, scope: Scope): string {
  return draft.dice.chance(65) ? ` where ${new Expressions(draft, scope).condition(draft.dice.below(3))}` : '';
}

function joinable({ terms }: Scope): Extract<Term, { kind: 'plural' | 'entity' }>[] {
  return terms.flatMap((term) =>
    (term.kind === 'plural' || term.kind === 'entity') && term.attribute && !term.isJoined ? [term] : [],
  );
}

function withJoins(draft: Draft, start: Scope): Scope {
  const { dice } = draft;
  let scope = start;
  for (let left = dice.pick([0, 0, 1, 1, 1, 2, 3]); left > 0; left--) {
    const path = dice.chance(85) ? dice.maybe(joinable(scope)) : undefined;
    const added = path ? joinScope(draft, path) : rootScope(draft);
    const terms = [...scope.terms, ...added.terms];
    // The specification gives no meaning to a path that would need a join of its own in a join's condition.
    const near = [...added.terms, ...terms].filter(({ isJoined }) => !isJoined);
    const hasOn = !path || dice.chance(30);
    const on = hasOn ? new Expressions(draft, { from: '', terms: near }).condition(dice.below(2)) : undefined;
    const written = on ? `${added.from} on ${on}` : added.from;
    const join = dice.chance(50)
      ? innerJoin(draft, added, path, written)
      : `left join ${leftJoined(draft, added, path, written, on)}`;
    scope = { from: `${scope.from} ${join}`, terms };
  }
  return scope;
}

function innerJoin(draft: Draft, { terms: [variable] }: Scope, path: Term | undefined, written: string): string {
  if (variable?.kind !== 'entity') return `join ${written}`;
  const { text, entity } = variable;
  const restated = `left join ${written} join ${entity.name} ${text}again on ${text}again = ${text}`;
  const attribute = path?.kind === 'entity' ? path.attribute : undefined;
  if (attribute && 'link' in attribute && attribute.link.kind === 'joinTable')
    return draft.either('inner join through a join table that nothing uses', `join ${written}`, restated);
  return new RegExp(`\\b${text}\\.(sponsor|note)\\b`).test(written)
    ? draft.either('inner join whose condition reads an optional table', `join ${written}`, restated)
    : `join ${written}`;
}

function leftJoined(
  draft: Draft,
  { terms: [variable] }: Scope,
  path: Term | undefined,
  written: string,
  on?: string,
): string {
  if (variable?.kind !== 'entity' || on === undefined) return written;
  const { terms } = draft;
  const { text, entity } = variable;
  const restated = (condition: string): string => `${entity.name} ${text} on ${condition} and (${on})`;
  if (path?.kind === 'entity' && terms.hasCompositeId(entity))
    return draft.either('left join with a condition to a composite id', written, restated(`${text} = ${path.text}`));
  if (path || !entity.superclass || terms.strategy(entity) !== 'joined') return written;
  const isOne = `${text}.id in (select own.id from ${entity.name} own)`;
  return draft.either('left join to a JOINED subclass', written, restated(isOne));
}

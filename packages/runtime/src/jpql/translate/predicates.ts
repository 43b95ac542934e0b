import { allOf, type Expression, filled, type Query, sqlText } from '../../sql/tree.ts';
import { Mistake } from '../mistakes.ts';
import type { Comparator, Node, NodeOf, Predicate } from '../syntax.ts';
import { collectionAt, rowsOf } from './collections.ts';
import { overElements } from './joins.ts';
import { flag, isFlag } from './literals.ts';
import { bound, useParameter } from './parameters.ts';
import { isAnchored } from './paths.ts';
import { type Basic, basic, columnsOf, type Term, typeNameOf } from './terms.ts';
import type { Subquery, Translation } from './translation.ts';
import { asText, beside, checkComparable, checkFamily } from './types.ts';

const PREDICATES: ReadonlySet<string> = new Set<Predicate['kind']>([
  ...(['and', 'or', 'not', 'comparison', 'isNull', 'isEmpty', 'isTruth', 'isDistinct'] as const),
  ...(['between', 'like', 'memberOf', 'in', 'exists'] as const),
]);

const truth = (holds: boolean): Expression => sqlText(holds ? '(1 = 1)' : '(1 = 0)');
const not = (operand: Expression): Expression => ({ kind: 'not', operand });
const and = (operands: readonly Expression[]): Expression => ({ kind: 'and', operands });
const row = (columns: readonly Basic[]): Expression => ({
  kind: 'fragment',
  operands: columns.map(({ sql }) => sql),
  print: (...operands) => `(${operands.join(', ')})`,
});

export function isPredicate(node: Node): node is Predicate {
  return PREDICATES.has(node.kind);
}

/** Whether it takes its type from what it stands beside. */
export function needsHint(t: Translation, node: Node): boolean {
  if (node.kind === 'path') return !isAnchored(t, node);
  if (node.kind === 'tuple') return node.items.every((item) => needsHint(t, item));
  return node.kind === 'parameter' || node.kind === 'literal' || node.kind === 'null';
}

/** Translates nodes that must be of one type. The first that has a type of its own gives it to the others. */
export function alike(t: Translation, nodes: readonly Node[], outer?: Term): Term[] {
  const rank = (node: Node): number =>
    !needsHint(t, node) ? 0 : node.kind === 'parameter' || node.kind === 'null' ? 2 : 1;
  const terms: Term[] = [];
  let hint = outer;
  let isOwn = false;
  for (const [at, node] of [...nodes.entries()].sort(([, a], [, b]) => rank(a) - rank(b))) {
    const term = (terms[at] = t.term(node, hint));
    if (isOwn || rank(node) === 2 || (rank(node) === 1 && hint)) continue;
    // A parameter that is compared with a literal has the type of its other uses, if it has any.
    hint = term.kind === 'basic' && rank(node) === 1 ? { ...term, isWeak: true } : term;
    isOwn = rank(node) === 0 && (term.kind !== 'basic' || term.type !== undefined);
  }
  return terms;
}

export function predicate(t: Translation, node: Node): Expression {
  if (node.kind === 'and' || node.kind === 'or')
    return { kind: node.kind, operands: node.operands.map((operand) => predicate(t, operand)) };
  // With `treat`, a test is false for rows of another subclass, whether it is negated or not.
  const outer = t.treats;
  t.treats = [];
  const sql = test(t, node);
  const { treats } = t;
  t.treats = outer;
  return allOf(...treats, sql) as Expression;
}

function test(t: Translation, node: Node): Expression {
  if (!isPredicate(node)) {
    const term = t.basic(node, basic(sqlText('TRUE'), 'boolean'));
    if (term.origin)
      return compare(
        t,
        '=',
        [term, t.term({ kind: 'literal', at: node.at, type: 'boolean', text: 'true' }, term)],
        node,
      );
    if (term.type && term.type.kind !== 'boolean')
      throw new Mistake(node, `This must be a condition, but is ${typeNameOf(term)}.`);
    return term.sql;
  }
  switch (node.kind) {
    case 'and':
    case 'or':
      return predicate(t, node);
    case 'not':
      return not(test(t, node.operand));
    case 'comparison':
      if (node.right.kind === 'quantified') return quantified(t, node, node.right);
      return compare(t, node.operator, alike(t, [node.operand, node.right]), node);
    case 'isNull':
      return isNull(t, node.operand);
    case 'isEmpty':
      return not({
        kind: 'exists',
        query: overElements(t, collectionAt(t, node.operand), (_, scope) => scope.select([sqlText('1')])),
      });
    case 'isTruth': {
      const term = t.basic(node.operand, basic(sqlText('TRUE'), 'boolean'));
      // Code from an earlier release does not say what a converter takes, so the converter judges.
      if (term.origin?.converted && term.origin.heldAs === undefined) {
        const expected = t.basic({ kind: 'literal', at: node.at, type: 'boolean', text: String(node.value) }, term);
        return filled(t.dialect.queries.isNotDistinct, term.sql, expected.sql);
      }
      if (!isFlag(term)) checkFamily(t, term, ['boolean'], node.operand);
      return filled(t.dialect.queries.isNotDistinct, term.sql, flag(t, term, node.value));
    }
    case 'isDistinct':
      return isDistinct(t, node);
    case 'between': {
      const [operand, low, high] = alike(t, [node.operand, node.low, node.high]) as [Term, Term, Term];
      return and([compare(t, '>=', [operand, low], node), compare(t, '<=', [operand, high], node)]);
    }
    case 'like':
      return isLike(t, node);
    case 'memberOf':
      return isMember(t, node);
    case 'in':
      return isIn(t, node);
    case 'exists':
      return { kind: 'exists', query: rowsOf(t, node.rows).sql };
  }
}

/** The columns of two terms, pair by pair. */
export function paired(t: Translation, [left, right]: readonly Term[], place: Node): [Basic, Basic][] {
  if (left === undefined || right === undefined) return [];
  const misfit = (): Mistake => new Mistake(place, `${typeNameOf(left)} cannot be compared with ${typeNameOf(right)}.`);
  const [these, those] = [columnsOf(left, place), columnsOf(right, place)];
  const isUntyped = (term: Term): boolean => term.kind === 'basic' && term.type === undefined;
  const kinds = [left, right].filter((term) => !isUntyped(term)).map(({ kind }) => kind);
  if (these.length !== those.length || (t.isStrict && new Set(kinds).size > 1)) throw misfit();
  if (left.kind === 'entity' && right.kind === 'entity' && t.model.root(left.entity) !== t.model.root(right.entity))
    throw misfit();
  return these.map((one, at) => {
    const other = those[at] as Basic;
    checkComparable(t, one, other, place);
    return [beside(t, one, other), beside(t, other, one)];
  });
}

export function compare(t: Translation, operator: Comparator, terms: readonly Term[], place: Node): Expression {
  const pairs = paired(t, terms, place);
  const each = pairs.map(([left, right]): Expression => ({
    kind: 'binary',
    operator,
    left: left.sql,
    right: right.sql,
  }));
  if (pairs.length === 1 || operator === '=') return and(each);
  if (operator === '<>') return { kind: 'or', operands: each };
  return {
    kind: 'binary',
    operator,
    left: row(pairs.map(([left]) => left)),
    right: row(pairs.map(([, right]) => right)),
  };
}

function isNull(t: Translation, operand: Node): Expression {
  // The database could not tell the type of a parameter here, and has no need to see its value.
  if (operand.kind === 'parameter') return truth((useParameter(t, operand) ?? null) === null);
  const term = t.term(operand);
  const columns = (term.kind === 'entity' ? term.presence?.() : undefined) ?? columnsOf(term, operand);
  return and(columns.map(({ sql }) => ({ kind: 'isNull', operand: sql })));
}

function isDistinct(t: Translation, node: NodeOf<'isDistinct'>): Expression {
  const pairs = paired(t, alike(t, [node.operand, node.right]), node);
  return not(and(pairs.map(([left, right]) => filled(t.dialect.queries.isNotDistinct, left.sql, right.sql))));
}

function isLike(t: Translation, node: NodeOf<'like'>): Expression {
  const { like, ilike } = t.dialect.queries;
  const text = basic(sqlText("''"), 'string');
  const subject = t.basic(node.operand, text);
  checkFamily(t, subject, ['text'], node.operand);
  const converts = subject.origin?.converted && subject.origin.heldAs === 'text' && node.pattern.kind === 'parameter';
  const pattern = t.basic(node.pattern, converts ? subject : text);
  checkFamily(t, pattern, ['text'], node.pattern);
  const lowered = (term: Basic): Expression => {
    const { sql } = asText(t, term);
    return node.ignoreCase && !ilike ? filled('lower({0})', sql) : sql;
  };
  const escape = node.escape ? [t.basic(node.escape, text).sql] : [];
  const template = node.escape ? '({0} LIKE {1} ESCAPE {2})' : like;
  return filled(
    node.ignoreCase && ilike ? template.replace('LIKE', ilike) : template,
    lowered(subject),
    lowered(pattern),
    ...escape,
  );
}

/** Translates an operand and the rows that it is tested against, each with the other's type. */
function againstRows(
  t: Translation,
  operand: Node,
  rows: (hint?: Term) => Subquery,
): { left: Expression; query: Query } {
  const own = needsHint(t, operand) ? undefined : t.term(operand);
  const { sql, term } = rows(own);
  const columns = paired(t, [own ?? t.term(operand, term), term], operand).map(([left]) => left);
  const isLimited = sql.kind === 'select' && (sql.limit !== undefined || sql.offset !== undefined);
  const query = isLimited && !t.dialect.queries.limitsInSubquery ? t.derived(sql, columns.length) : sql;
  return { left: columns.length === 1 ? (columns[0] as Basic).sql : row(columns), query };
}

function among(t: Translation, operand: Node, rows: (hint?: Term) => Subquery): Expression {
  const { left, query } = againstRows(t, operand, rows);
  return { kind: 'inQuery', operand: left, query };
}

/** In Hibernate null is no member of any collection. By the specification it is unknown whether it is. */
function isMember(t: Translation, { at, operand, collection }: NodeOf<'memberOf'>): Expression {
  const sql = among(t, operand, () => rowsOf(t, { kind: 'call', at, name: 'elements', operands: [collection] }));
  return t.isStrict ? filled('({0} IS TRUE)', sql) : sql;
}

function quantified(
  t: Translation,
  { operand, operator }: NodeOf<'comparison'>,
  { all, rows }: NodeOf<'quantified'>,
): Expression {
  const { left, query } = againstRows(t, operand, (hint) => rowsOf(t, rows, hint));
  return filled(`({0} ${operator} ${all ? 'ALL' : 'ANY'} {1})`, left, { kind: 'subquery', query });
}

function isIn(t: Translation, node: NodeOf<'in'>): Expression {
  const { operand, items } = node;
  const [only] = items.length === 1 ? items : [];
  if (only?.kind === 'subquery' || (only?.kind === 'call' && /^(elements|indices)$/.test(only.name)))
    return among(t, operand, (hint) => rowsOf(t, only, hint));
  if (only?.kind === 'path' && isAnchored(t, only) && t.term(only).kind === 'collection')
    return test(t, { kind: 'memberOf', at: node.at, operand, collection: only });

  const typed = needsHint(t, operand) ? items.find((item) => !needsHint(t, item)) : undefined;
  const left = t.term(operand, typed && t.term(typed));
  const terms = items.flatMap((item): Term[] => {
    if (item.kind !== 'parameter') return [t.term(item, left)];
    const value = useParameter(t, item, left, item === only);
    const isList =
      value instanceof Set || (Array.isArray(value) && !(left.kind === 'basic' && left.type?.kind === 'array'));
    return (isList ? [...(value as Iterable<unknown>)] : [value]).map((each) => bound(t, item, each, left, 'compared'));
  });
  const rows = terms.map((term) => paired(t, [left, term], node).map(([, right]) => right.sql));
  return { kind: 'in', operands: columnsOf(left, operand).map(({ sql }) => sql), rows };
}

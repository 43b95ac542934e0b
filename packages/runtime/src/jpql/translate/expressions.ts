import { type Expression, filled } from '../../sql/tree.ts';
import { Mistake } from '../mistakes.ts';
import type { Item, Node, NodeOf } from '../syntax.ts';
import { indexed } from './collections.ts';
import { call, concatenation, trim } from './functions.ts';
import { literal, NULL } from './literals.ts';
import { parameter } from './parameters.ts';
import { path, treat } from './paths.ts';
import { alike, compare, isPredicate } from './predicates.ts';
import { type Basic, basic, columnsOf, composite, fieldsOf, type Term, typeNameOf, withColumns } from './terms.ts';
import { cast, extract, shifted } from './times-and-casts.ts';
import type { Translation, Use } from './translation.ts';
import { checkFamily, common, isTemporal, widest } from './types.ts';

export function term(t: Translation, node: Node, hint?: Term, use?: Use): Term {
  if (isPredicate(node)) return basic(t.predicate(node), 'boolean');
  switch (node.kind) {
    case 'path':
      return path(t, node, hint);
    case 'indexed':
      return indexed(t, node);
    case 'treat':
      return treat(t, node);
    case 'literal':
      return literal(t, node, hint, use);
    case 'null':
      return hint && hint.kind !== 'basic' ? withColumns(hint, node, () => NULL) : basic(NULL);
    case 'parameter':
      return parameter(t, node, hint, use);
    case 'arithmetic':
      return node.operator === '||' ? concatenation(t, [node.left, node.right]) : arithmetic(t, node);
    case 'negate': {
      const operand = t.basic(node.operand);
      checkFamily(t, operand, ['number'], node.operand);
      return basic(filled('(- {0})', operand.sql), widest([operand]));
    }
    case 'case':
      return caseOf(t, node, hint);
    case 'call':
      return call(t, node, hint);
    case 'cast':
      return cast(t, node);
    case 'extract':
      return extract(t, node.field, node.operand, node);
    case 'trim':
      return trim(t, node);
    case 'tuple': {
      const hints = hint?.kind === 'composite' ? fieldsOf(hint) : [];
      return composite(node.items.map((item, at) => [String(at), t.term(item, hints[at]?.[1], use)]));
    }
    case 'subquery':
      return scalarSubquery(t, node, hint);
    case 'new':
      return composite(namedTerms(t, node.items), node.className);
    case 'duration':
      throw new Mistake(node, 'A duration can only be added to a date or a time, or be taken from one.');
    case 'quantified':
      throw new Mistake(node, 'all, any and some can only stand after a comparison.');
  }
}

export function asBasic(given: Term, place: Node): Basic {
  if (given.kind === 'basic') return given;
  const [only, ...more] = columnsOf(given, place);
  if (only && more.length === 0) return only;
  throw new Mistake(place, `This must be a single value, but is ${typeNameOf(given)}.`);
}

/** Each item's name is its alias, or else the last name of its path, or else its position. */
export function namedTerms(
  t: Translation,
  items: readonly Item[],
  translate = (node: Node, _at: number): Term => t.term(node),
): [string, Term][] {
  const taken = new Set(items.flatMap(({ alias }) => alias?.text ?? []));
  const aliases = new Set<string>();
  return items.map(({ expression, alias }, at) => {
    if (alias && aliases.has(alias.text)) throw new Mistake(alias, `${alias.text} is declared twice.`);
    if (alias) aliases.add(alias.text);
    const last = expression.kind === 'path' ? expression.names.at(-1)?.text : undefined;
    const name = alias?.text ?? (last === undefined || taken.has(last) ? String(at) : last);
    taken.add(name);
    const item = translate(expression, at);
    t.scope.selected.push({ alias: alias?.text, node: expression, term: item });
    return [name, item];
  });
}

function scalarSubquery(t: Translation, node: NodeOf<'subquery'>, hint: Term | undefined): Term {
  const { sql, term: selected } = t.subquery(node.query, hint);
  let at = 0;
  return withColumns(selected, node, () => ({
    kind: 'subquery',
    query:
      sql.kind === 'select' && sql.columns.length > 1 ? { ...sql, columns: [sql.columns[at++] as Expression] } : sql,
  }));
}

function arithmetic(t: Translation, node: NodeOf<'arithmetic'>): Basic {
  const { operator } = node;
  if (node.right.kind === 'duration' && (operator === '+' || operator === '-'))
    return shifted(t, t.basic(node.left), operator, node.right);
  // An operand has the other's type, but not its column's range.
  const operand = (side: Node, other?: Basic): Basic => t.basic(side, other && basic(other.sql, widest([other])));
  const first = node.left.kind === 'parameter' ? operand(node.right) : undefined;
  const left = operand(node.left, first);
  const right = first ?? operand(node.right, left);
  const sql = filled(operator === '%' ? 'mod({0}, {1})' : `({0} ${operator} {1})`, left.sql, right.sql);
  if (!t.isStrict && (isTemporal(left.type) || isTemporal(right.type))) return basic(sql);
  checkFamily(t, left, ['number'], node.left);
  checkFamily(t, right, ['number'], node.right);
  return basic(sql, widest([left, right]));
}

function caseOf(t: Translation, node: NodeOf<'case'>, hint: Term | undefined): Term {
  const { operand, branches, otherwise } = node;
  const [subject, ...values] = operand ? alike(t, [operand, ...branches.map(({ when }) => when)]) : [];
  const conditions = branches.map(({ when }, at) =>
    subject ? compare(t, '=', [subject, values[at] as Term], when) : t.predicate(when),
  );
  const nodes = [...branches.map(({ result }) => result), ...(otherwise ? [otherwise] : [])];
  // A branch that is not taken says nothing of the rows that the query wants.
  const { treats } = t;
  t.treats = [];
  const results = alike(t, nodes, hint);
  t.treats = treats;
  const columns = results.map((result, at) => asBasic(result, nodes[at] as Node));
  const sql: Expression = {
    kind: 'case',
    branches: conditions.map((when, at) => ({ when, result: columns[at]?.sql as Expression })),
    otherwise: columns[branches.length]?.sql,
  };
  const other = results.find((result) => result.kind !== 'basic');
  return other ? withColumns(other, node, () => sql) : common(columns, sql);
}

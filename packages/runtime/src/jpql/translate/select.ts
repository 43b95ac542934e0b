import {
  allOf,
  type Expression,
  type Query as Sql,
  type Select as SqlSelect,
  type SortKey as SqlSortKey,
  sqlText,
} from '../../sql/tree.ts';
import { BadValue, Mistake, misspelt } from '../mistakes.ts';
import { type Node, type Query, type Select, type SetOperation, type SortKey, spelling, walk } from '../syntax.ts';
import { isAggregate, sortKeys } from './aggregates.ts';
import { columnAt } from './entity-tables.ts';
import { namedTerms } from './expressions.ts';
import { from } from './from.ts';
import { inSubquery, reuseKey } from './joins.ts';
import { NULL } from './literals.ts';
import { useParameter } from './parameters.ts';
import { paired } from './predicates.ts';
import {
  type Basic,
  basic,
  columnsOf,
  composite,
  fieldsOf,
  like,
  type Term,
  type Variable,
  withColumns,
} from './terms.ts';
import type { Subquery, Translation } from './translation.ts';
import { common } from './types.ts';

export type Items = readonly (readonly [name: string, term: Term])[];

/** The select list. A term's columns have positions in it, by which ORDER BY and GROUP BY name them. */
export class SelectList {
  readonly columns: Expression[] = [];
  readonly #positions = new Map<Expression, number[]>();

  /** `of` is the expression that the column is a form of. Returns its position, from zero. */
  add(column: Expression, of = column): number {
    this.#positions.set(of, [...(this.#positions.get(of) ?? []), this.columns.length]);
    return this.columns.push(column) - 1;
  }

  /** To the database, two uses of one parameter are two parameters, so only a position names the same expression. */
  positionsOf(column: Expression): Expression[] {
    return column.kind === 'column' ? [] : (this.#positions.get(column) ?? []).map((at) => sqlText(String(at + 1)));
  }

  holds(column: Expression): number | undefined {
    const at = this.#positions.get(column)?.find((position) => this.columns[position] === column);
    return column.kind === 'column' ? undefined : at;
  }
}

/** What a query selects, before its select list is printed. */
export interface Projection {
  readonly items: Items;
  readonly fetched: readonly Variable[];
  /** Whether its rows are groups, or come from a set operation, so that an entity has only its key there. */
  readonly isSummary: boolean;
  readonly isDistinct?: boolean;
  /** Translates the clauses that may name the select list's columns. `more` are sort keys to add. */
  readonly finish: (list: SelectList, more?: () => readonly SqlSortKey[]) => SqlSelect;
}

export function project(t: Translation, query: Query, hint?: Term): Projection {
  return query.kind === 'select' ? projectSelect(t, query, hint) : projectSet(t, query);
}

export function subquery(t: Translation, query: Query, hint?: Term): Subquery {
  return inSubquery(t, () => {
    const { items, fetched, finish } = project(t, query, hint);
    const [fetch] = fetched;
    if (fetch && t.isStrict) throw new Mistake({ at: fetch.at ?? query.at }, 'A subquery cannot fetch.');
    const term = items.length === 1 && items[0] ? items[0][1] : composite(items);
    // The keys are fixed here, since outside the subquery a path would be joined to the wrong FROM clause.
    const list = new SelectList();
    const columns = columnsOf(term, query);
    for (const { sql } of columns) list.add(sql);
    let at = 0;
    const fixed = withColumns(composite(items), query, () => columns[at++]?.sql ?? NULL);
    const fixedItems = fixed.kind === 'composite' ? fieldsOf(fixed) : [];
    return {
      sql: finish(list),
      items: fixedItems,
      term: fixedItems.length === 1 && fixedItems[0] ? fixedItems[0][1] : fixed,
    };
  });
}

function projectSelect(t: Translation, select: Select, hint: Term | undefined): Projection {
  const { scope } = t;
  const fetched = from(t, select.from);
  const hints =
    hint?.kind === 'composite' && select.items?.length !== 1
      ? fieldsOf(hint).map(([, term]) => term)
      : hint
        ? [hint]
        : [];
  const written = select.items
    ? namedTerms(t, select.items, (node, at) => selectItem(t, node, hints[at]))
    : scope.roots.map(({ term }, at): [string, Term] => [String(at), term]);
  const items = written.map(([name, term]): [string, Term] => [
    name,
    term.kind === 'collection' ? t.joinImplicitly(term.link) : term,
  ]);
  scope.selectedRows.clear();
  // Hibernate keeps the rows of other subclasses, unless the query selects nothing of them.
  const treats = t.treats.splice(0);
  if (!t.isStrict) scope.restrict(...treats);
  else if (treats.length > 0 && select.items?.every(({ expression }) => isTreated(expression)))
    scope.restrict({ kind: 'or', operands: treats });
  scope.clause = 'where';
  scope.restrict(select.where ? t.predicate(select.where) : undefined);
  scope.clause = undefined;
  const having = select.having ? t.predicate(select.having) : undefined;
  const sorted = (select.orderBy ?? []).map((key) => ({ key, term: termFor(t, key.expression, items, true) }));
  const grouped = (select.groupBy ?? []).map((node) => ({ node, term: termFor(t, node, items, false) }));
  t.treats.length = 0;

  return {
    items,
    fetched,
    isDistinct: select.distinct,
    isSummary: grouped.length > 0 || scope.aggregates,
    finish(list, more) {
      const orderBy = [...sorted.flatMap(({ key, term }) => sortedBy(t, list, key, term)), ...(more?.() ?? [])];
      const groupBy = grouped.flatMap(({ node, term }) => [
        ...columnsOf(term, node).flatMap(({ sql }) => {
          const positions = list.positionsOf(sql);
          return positions.length > 0 ? positions : [sql];
        }),
        // The entity's other columns then depend on what is grouped, in whichever of its tables they are.
        ...((term.kind === 'entity' ? term.joined()?.keys() : undefined) ?? []),
      ]);
      return {
        ...scope.select(list.columns),
        distinct: select.distinct,
        groupBy,
        having,
        orderBy,
        ...limitsOf(t, select),
      };
    },
  };
}

function isTreated(node: Node): boolean {
  return node.kind === 'treat' || (node.kind === 'path' && node.base?.kind === 'treat');
}

function selectItem(t: Translation, node: Node, hint: Term | undefined): Term {
  const { scope, isStrict } = t;
  const before = t.treats.length;
  const term = t.term(node, hint);
  if (!isStrict) return term;
  if (term.kind === 'entity' && !scope.parent) {
    // The entity itself is an inner join, whatever comes before it.
    const isOptional = term.link?.row.node !== undefined && scope.selectedRows.has(term.link.row.id);
    const own = term.link ? term.node() : term.joined();
    if (own && isOptional && !scope.reusable.has(reuseKey(term.link))) scope.restrict(own.isA(term.entity));
    if (own) scope.selectedRows.add(own.id);
  }
  const when = allOf(...t.treats.slice(before));
  return term.kind === 'basic' && when && isTreated(node)
    ? like(term, { kind: 'case', branches: [{ when, result: term.sql }] })
    : term;
}

/** Hibernate sorts by the attributes of an embeddable or a composite id in the order of their names. */
function sortColumns(term: Term): readonly Basic[] {
  const byName = <Item>(items: readonly Item[], nameOf: (item: Item) => string): Item[] =>
    items.toSorted((a, b) => (nameOf(a) < nameOf(b) ? -1 : 1));
  // SELECT DISTINCT sorts only by what it selects, which is the target's own key and not the join column.
  if (term.kind === 'entity') return byName(term.joined()?.key() ?? term.key(), ({ origin }) => origin?.path ?? '');
  if (term.kind !== 'composite' || !term.isEmbeddable) return columnsOf(term, { at: -1 });
  return byName(fieldsOf(term), ([name]) => name).flatMap(([, field]) => sortColumns(field));
}

export function sortedBy(
  t: Translation,
  list: SelectList,
  key: Pick<SortKey, 'direction' | 'nulls'>,
  term: Term,
): SqlSortKey[] {
  const columns = sortColumns(term).map(({ sql }) => sql);
  let isAggregated = false;
  walk(t.scope.selected.find((item) => item.term === term)?.node, (node: Partial<Node>) => {
    isAggregated ||= node.kind === 'call' && (isAggregate(node.name ?? '') || Boolean(node.over));
  });
  return sortKeys(
    t,
    key,
    columns,
    columns.map((column) => list.holds(column)),
    isAggregated,
  );
}

/** A key of ORDER BY or GROUP BY may name a select item by its alias or its position, or repeat it. */
function termFor(t: Translation, node: Node, items: Items, prefersAlias: boolean): Term {
  if (node.kind === 'literal' && node.type === 'int') {
    const item = items[Number(node.text) - 1];
    if (item) return item[1];
    throw new Mistake(node, `The query has no select item ${node.text}.`);
  }
  const { selected } = t.scope;
  const name = node.kind === 'path' && !node.base && node.names.length === 1 ? node.names[0].text : undefined;
  const named =
    name === undefined ? undefined : selected.find(({ alias }) => alias?.toLowerCase() === name.toLowerCase());
  if (named && (prefersAlias || t.scope.variable(name as string) === undefined)) return named.term;
  const text = node.kind === 'path' ? undefined : spelling(node);
  const term = selected.find((item) => text !== undefined && spelling(item.node) === text)?.term ?? t.term(node);
  // The database would take a number for a position, and refuses other constants.
  if (term.kind === 'basic' && term.literal) throw new Mistake(node, 'A constant cannot be sorted or grouped by.');
  columnsOf(term, node);
  return term;
}

function limitsOf(t: Translation, { limit, offset }: Query): Pick<SqlSelect, 'limit' | 'offset'> {
  const count = (node: Node | null | undefined): number | undefined => {
    if (!node) return undefined;
    const value =
      node.kind === 'parameter' ? useParameter(t, node, basic(NULL, 'int')) : node.kind === 'literal' && node.text;
    if (node.kind === 'parameter' && !t.bindings) return 0;
    if (/^\d{1,15}$/.test(String(value as string))) return Number(value);
    throw new (node.kind === 'parameter' ? BadValue : Mistake)(node, 'This must be a number of rows.');
  };
  return { limit: count(limit), offset: count(offset) };
}

function projectSet(t: Translation, query: SetOperation): Projection {
  const left = t.subquery(query.left);
  const right = t.subquery(query.right, left.term);
  const place: Node = { kind: 'subquery', at: query.right.at, query: query.right };
  if (left.items.length !== right.items.length)
    throw new Mistake(place, `Both sides of ${query.operator} must select as many items.`);
  const operator =
    `${query.operator.toUpperCase() as Uppercase<SetOperation['operator']>}${query.all ? ' ALL' : ''}` as const;
  const sql: Sql = { kind: 'setOperation', operator, queries: [left.sql, right.sql] };
  const alias = t.alias();
  t.scope.join('cross', { first: { query: sql, alias }, joins: [] }, undefined);
  let at = 0;
  const items = left.items.map(([name, own], position): [string, Term] => {
    const other = right.items[position]?.[1] as Term;
    const [pair] = paired(t, [own, other], place);
    const next = (): Expression => columnAt(alias, `c${at++}`);
    if (own.kind === 'basic') return [name, common(pair as [Basic, Basic], next())];
    const term = withColumns(own, place, next);
    return [
      name,
      term.kind === 'entity' && other.kind === 'entity' && other.entity !== term.entity
        ? { ...term, entity: t.model.root(term.entity) }
        : term,
    ];
  });
  const sorted = (query.orderBy ?? []).map((key) => ({ key, term: itemOfSet(query, items, key.expression) }));
  return {
    items,
    fetched: [],
    isSummary: true,
    finish: (list, more) => ({
      ...t.scope.select(list.columns),
      orderBy: [...sorted.flatMap(({ key, term }) => sortedBy(t, list, key, term)), ...(more?.() ?? [])],
      ...limitsOf(t, query),
    }),
  };
}

function itemOfSet(query: Query, items: Items, node: Node): Term {
  if (query.kind === 'set') return itemOfSet(query.left, items, node);
  const name = node.kind === 'path' && node.names.length === 1 ? node.names[0] : undefined;
  const repeated = query.items?.findIndex(({ expression }) => spelling(expression) === spelling(node)) ?? -1;
  const item =
    node.kind === 'literal'
      ? items[Number(node.text) - 1]
      : (items.find(([each]) => each === name?.text) ?? items[repeated]);
  if (item) return item[1];
  throw misspelt(
    name ?? { text: '', at: node.at },
    items.map(([each]) => each),
    'A set operation is sorted by the aliases or positions of its items.',
  );
}

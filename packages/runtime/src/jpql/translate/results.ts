// Prints the select list of a whole statement, and says how to make results of its rows.
import { type Entity, isRelation, type TableId, type ValueType } from '@jpa-bridge/core/internal';
import {
  type Expression,
  filled,
  type Select as SqlSelect,
  type SortKey as SqlSortKey,
  sqlText,
} from '../../sql/tree.ts';
import { InvalidInputError } from '../../errors.ts';
import type { SortOrder } from '../../query.ts';
import { Mistake } from '../mistakes.ts';
import type { Names, Query } from '../syntax.ts';
import { overWindow } from './aggregates.ts';
import { columnAt, familyOf, tablesOf } from './entity-tables.ts';
import { withoutIdleFetches } from './from.ts';
import { type Items, project, type Projection, SelectList, sortedBy } from './select.ts';
import {
  type Basic,
  columnsOf,
  type EntityNode,
  type EntityTerm,
  fieldsOf,
  isNewList,
  type Link,
  type Origin,
  type Term,
  type Variable,
} from './terms.ts';
import type { Translation } from './translation.ts';
import { asText, isTemporal } from './types.ts';

/** A column of the result, by its position. With an `origin` it goes through that column's conversion. */
export interface Cell {
  readonly kind: 'value';
  readonly at: number;
  readonly origin?: Origin;
  readonly type?: ValueType;
  /** It is more than just a column. */
  readonly isComputed?: boolean;
  /** A computed moment comes as the clock of this zone. */
  readonly isUtc?: boolean;
}

export interface EntityShape {
  readonly kind: 'entity';
  readonly entity: Entity;
  readonly key: readonly Cell[];
  /** The eager columns of each of its tables. Without them the entity is loaded by its id. */
  readonly tables?: readonly { readonly table: TableId; readonly at: number }[];
  /** The alias of the table that a lock is taken on. */
  readonly alias?: string;
}

export type Shape =
  | Cell
  | EntityShape
  | {
      readonly kind: 'object';
      readonly isEmbeddable: boolean;
      readonly isList: boolean;
      readonly fields: readonly (readonly [string, Shape])[];
    };

export interface Fetch {
  readonly owner: EntityShape;
  readonly link: Link;
  /** Absent for the elements of an element collection. */
  readonly target?: EntityShape;
}

/** How a running query reads columns. One that is only checked reads them as they are. */
export interface Selections {
  /** `alias` is that of the table, if the value is simply one of its columns. */
  value(origin: Origin, sql: Expression, alias: string | undefined): Expression;
  /** The columns that loading an entity reads from one of its tables. */
  row(entity: Entity, table: TableId, alias: string): readonly Expression[];
}

export interface Selection {
  readonly select: SqlSelect;
  readonly items: Items;
  readonly shapes: readonly Shape[];
  readonly fetches: readonly Fetch[];
  readonly isSummary: boolean;
  /** The key of the entity, if that is all that the query selects. */
  readonly rootKey?: readonly Basic[];
}

/** MySQL joins at most 61 tables. A larger hierarchy is loaded by ids, a table at a time. */
const MOST_TABLES = 12;

export function fetchesCollection(fetches: readonly { readonly link?: Link }[]): boolean {
  return fetches.some(({ link }) => link && 'collection' in link.attribute);
}

export function selection(
  t: Translation,
  query: Query,
  orders: readonly SortOrder[],
  selections?: Selections,
): Selection {
  const projection = project(t, query);
  const { items, fetched, isSummary } = projection;
  const list = new SelectList();
  const entities = new Map<EntityNode, EntityShape>();
  let hasKeysOnly = false;

  const cell = (term: Basic): Cell => {
    const { sql, origin, type, alias, zoned } = term;
    const readable = origin
      ? (selections?.value(origin, sql, alias) ?? sql)
      : isTemporal(type)
        ? timeText(t, term)
        : sql;
    // The value itself stays in the list, for ORDER BY.
    if (!origin && readable !== sql) list.add(sql);
    return {
      kind: 'value',
      at: list.add(readable, sql),
      origin,
      type,
      isComputed: sql.kind !== 'column',
      isUtc: zoned,
    };
  };
  const entity = (term: EntityTerm): EntityShape => {
    // A path to an entity is an inner join, even where its key would do.
    const node = term.link ? term.node() : term.joined();
    const known = node && entities.get(node);
    if (known) return known;
    const family = !node
      ? []
      : t.model.strategy(node.stored) === 'tablePerClass'
        ? [node.stored]
        : familyOf(t.model, node.stored);
    const tables = [...new Set(family.flatMap((each) => tablesOf(t.model, each).map(({ table }) => table)))];
    const isRead = node?.isReadable === true && !isSummary && tables.length <= MOST_TABLES;
    hasKeysOnly ||= !isRead;
    const shape: EntityShape = {
      kind: 'entity',
      entity: isRead ? node.stored : (node?.entity ?? term.entity),
      key: isRead ? [] : (isSummary || !node ? term.key() : node.key()).map(cell),
      tables: isRead
        ? tables.map((table) => {
            const at = list.columns.length;
            for (const column of selections?.row(node.stored, table, node.aliasOf(table) as string) ?? [])
              list.add(column);
            return { table, at };
          })
        : undefined,
      alias: node?.isReadable ? node.id : undefined,
    };
    if (node) entities.set(node, shape);
    return shape;
  };
  const shapeOf = (term: Term): Shape => {
    if (term.kind === 'entity') return entity(term);
    if (term.kind !== 'composite') return cell(columnsOf(term, query)[0] as Basic);
    // An embeddable is there even if a relation inside it is null.
    const { implicitJoin } = t;
    if (term.isEmbeddable) t.implicitJoin = 'left';
    const fields = fieldsOf(term).map(([name, field]) => [name, shapeOf(field)] as const);
    // SELECT DISTINCT sorts only by what it selects, and an embeddable is sorted by its join columns.
    if (projection.isDistinct && term.isEmbeddable)
      for (const [, field] of fieldsOf(term))
        if (field.kind === 'entity') for (const { sql } of field.key()) list.add(sql);
    t.implicitJoin = implicitJoin;
    return {
      kind: 'object',
      isEmbeddable: term.isEmbeddable === true,
      isList: isNewList(term),
      fields,
    };
  };

  const shapes = items.map(([, term]) => shapeOf(term));
  const fetches = fetched.flatMap(({ link, term, at = query.at }): Fetch[] => {
    const owner = link?.row.node && entities.get(link.row.node);
    if (link && owner)
      return [
        {
          owner,
          link,
          target: isRelation(link.attribute) && term.kind === 'entity' && !isSummary ? entity(term) : undefined,
        },
      ];
    if (!t.isStrict || !link?.row.node) return [];
    throw new Mistake({ at }, 'The query fetches an attribute of an entity that it does not select.');
  });
  const only = items.length === 1 ? items[0]?.[1] : undefined;
  const root = only?.kind === 'entity' ? only : undefined;
  const rootKey = root && (isSummary ? root : (root.joined() ?? root)).key();
  const select = projection.finish(list, () => [
    ...addedOrder(t, projection, list, orders),
    ...(isSummary ? [] : fetched.flatMap((variable) => collectionOrder(t, list, variable))),
  ]);
  // Repeats of a single entity are dropped as its rows are read, which also works for columns that cannot be compared.
  const isDistinct = select.distinct && !(root && fetchesCollection(fetched));
  // SELECT DISTINCT sorts only by what it selects.
  const sortsByMore = isDistinct && !isSummary && (root ? hasKeysOnly : fetchesCollection(fetched));
  if (sortsByMore)
    for (const { expression } of select.orderBy ?? []) if (expression.kind === 'column') list.add(expression);
  return { select: { ...select, distinct: isDistinct }, items, shapes, fetches, isSummary, rootKey };
}

function timeText(t: Translation, { sql, zoned }: Basic): Expression {
  const { inZone, casts } = t.dialect.queries;
  return filled(casts.string, zoned && inZone ? filled(inZone('UTC'), sql) : sql);
}

function collectionOrder(t: Translation, list: SelectList, { link, term }: Variable): SqlSortKey[] {
  const order =
    link && isRelation(link.attribute) && 'collection' in link.attribute
      ? link.attribute.collection.orderBy
      : undefined;
  return (order ?? []).flatMap(({ attribute, direction }) =>
    sortedBy(
      t,
      list,
      { direction },
      attribute.split('.').reduce((from, text) => t.step(from, { text, at: -1 }), term),
    ),
  );
}

/** The keys of `addOrder`. Their paths are outer joins, since sorting must not lose a result. */
function addedOrder(
  t: Translation,
  { items, isDistinct, isSummary }: Projection,
  list: SelectList,
  orders: readonly SortOrder[],
): SqlSortKey[] {
  const isOfEntity = !isSummary && items.length === 1 && items[0]?.[1].kind === 'entity';
  t.implicitJoin = 'left';
  const keysOf = ({ property, direction = 'asc', ignoreCase, nulls }: SortOrder): SqlSortKey[] => {
    const place = { at: -1 };
    if (typeof property !== 'string' || !/^[\p{L}\d_$]+(\.[\p{L}\d_$]+){0,20}$/u.test(property))
      throw new Mistake(place, `${JSON.stringify(property)} is no path of attributes to sort by.`);
    if (!/^(asc|desc)$/.test(direction) || !/^(first|last)$/.test(nulls ?? 'first'))
      throw new Mistake(place, `A direction is asc or desc, and nulls are first or last.`);
    const term = sortTerm(t, items, property.split('.').map((text) => ({ text, at: -1 })) as unknown as Names);
    const isText = term.kind === 'basic' && term.type?.kind === 'string';
    const sorted = ignoreCase && isText ? { ...term, sql: filled('lower({0})', asText(t, term).sql) } : term;
    // SELECT DISTINCT sorts only by what it selects. A value that depends on the selected ones changes no result.
    if (isDistinct && isOfEntity) for (const { sql } of columnsOf(sorted, place)) list.add(sql);
    return sortedBy(t, list, { direction, nulls }, sorted);
  };
  try {
    return orders.flatMap(keysOf);
  } catch (error) {
    throw error instanceof Mistake ? new InvalidInputError(error.message) : error;
  } finally {
    t.implicitJoin = 'inner';
  }
}

function sortTerm(t: Translation, items: Items, names: Names): Term {
  const { scope } = t;
  const [first, ...rest] = names;
  const follow = (start: Term, steps: readonly Names[number][]): Term =>
    steps.reduce((from, name) => t.step(from, name), start);
  const selected = scope.selected.find(({ alias }) => alias === first.text)?.term;
  const [root] = scope.roots;
  if (root === undefined) {
    const item = items.find(([name]) => name === first.text);
    if (item) return follow(item[1], rest);
    throw new Mistake(first, `The query has no item ${first.text} to sort by.`);
  }
  const variable = scope.variable(first.text)?.term;
  const isAttribute =
    root.term.kind === 'entity' && t.model.attributes(root.term.entity).some(({ name }) => name === first.text);
  const start = selected ?? (isAttribute && (rest.length === 0 || variable === root.term) ? undefined : variable);
  return start ? follow(start, rest) : follow(root.term, names);
}

/** The same rows, with only the keys of entities and no join that merely fetches. */
function lean(
  t: Translation,
  query: Query,
  orders: readonly SortOrder[],
): { select: SqlSelect; columns: readonly Basic[]; isOneEach: boolean } {
  const used = orders.flatMap(({ property }) => String(property).split('.'));
  const projection = project(t, query.kind === 'select' ? { ...query, from: withoutIdleFetches(query, used) } : query);
  const list = new SelectList();
  const columns = projection.items.flatMap(([, term]) => {
    const node = term.kind === 'entity' && term.link ? term.node() : undefined;
    return node && !projection.isSummary ? node.key() : columnsOf(term, query);
  });
  for (const { sql } of columns) list.add(sql);
  const select = projection.finish(list, () => addedOrder(t, projection, list, orders));
  const [only] = projection.items;
  const isOneEach = projection.isSummary || (!t.scope.multiplies && only?.[1] === t.scope.roots[0]?.term);
  return { select, columns, isOneEach };
}

/** Counts the results. With `isDistinct`, repeats count once. */
export function counting(t: Translation, query: Query, isDistinct: boolean): SqlSelect {
  const { select, isOneEach } = lean(t, query, []);
  const isLimited = select.limit !== undefined || select.offset !== undefined;
  const rows = {
    ...select,
    distinct: select.distinct || (isDistinct && !isOneEach),
    orderBy: isLimited ? select.orderBy : [],
  };
  return { kind: 'select', columns: [sqlText('COUNT(*)')], from: { query: rows, alias: t.alias() } };
}

/** Selects the key of each entity once, in the order in which the query first gives it. */
export function rootKeys(
  t: Translation,
  query: Query,
  orders: readonly SortOrder[],
  selections: Selections,
): { select: SqlSelect; key: readonly Cell[] } {
  const { select, columns, isOneEach } = lean(t, query, orders);
  const key = columns.map(({ origin, type }, at): Cell => ({ kind: 'value', at, origin, type }));
  const readable = (sql: Expression, at: number): Expression =>
    selections.value(key[at]?.origin as Origin, sql, undefined);
  if (isOneEach)
    return { key, select: { ...select, distinct: false, columns: columns.map(({ sql }, at) => readable(sql, at)) } };
  const alias = t.alias();
  const order = [
    ...(select.orderBy ?? []),
    ...columns.map(({ sql }): SqlSortKey => ({ expression: sql, direction: 'asc' })),
  ];
  const numbered = [...columns.map(({ sql }) => sql), overWindow(sqlText('ROW_NUMBER()'), [], order)];
  const rows: SqlSelect = {
    ...select,
    distinct: false,
    columns: numbered,
    orderBy: [],
    limit: undefined,
    offset: undefined,
  };
  const groupBy = columns.map((_, at) => columnAt(alias, `c${at}`));
  const first: Expression = { kind: 'aggregate', name: 'MIN', operand: columnAt(alias, `c${columns.length}`) };
  const { limit, offset } = select;
  return {
    key,
    select: {
      kind: 'select',
      columns: groupBy.map(readable),
      from: { query: rows, alias },
      groupBy,
      orderBy: [{ expression: first, direction: 'asc' }],
      limit,
      offset,
    },
  };
}

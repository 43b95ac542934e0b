import { sortOrder } from '../../sql/compiler.ts';
import { type Aggregate, type Expression, filled, type SortKey as SqlSortKey, sqlText } from '../../sql/tree.ts';
import { Mistake } from '../mistakes.ts';
import type { Node, NodeOf, SortKey } from '../syntax.ts';
import { overCollection } from './collections.ts';
import { type Basic, basic, columnsOf, like, type Term } from './terms.ts';
import type { Translation } from './translation.ts';
import { checkFamily, isWhole, widest } from './types.ts';

type Call = NodeOf<'call'>;

export function isAggregate(name: string): boolean {
  return /^(count|sum|avg|min|max|every|listagg|(min|max)(element|index))$/.test(name);
}

export function aggregate(t: Translation, node: Call): Basic {
  const { name, operands, star, distinct, filter } = node;
  const [operand, second] = operands;
  const count = name === 'listagg' ? 2 : star && name === 'count' ? 0 : 1;
  if (operands.length !== count)
    throw new Mistake(node, `${name} takes ${count === 2 ? 'two arguments' : 'one argument'}.`);
  const sqlName = name.replace(/element|index/, '').toUpperCase() as Aggregate;
  const over = (kind: Aggregate, term: Basic): Basic =>
    resultOf(kind, term, { kind: 'aggregate', name: kind, operand: term.sql, distinct });
  if (/element|index/.test(name))
    return overCollection(t, sqlName, { ...node, name: name.endsWith('index') ? 'indices' : 'elements' }, over);
  if (operand?.kind === 'call' && /^(elements|indices)$/.test(operand.name))
    return overCollection(t, sqlName, operand, over);

  const { scope } = t;
  if (!node.over) {
    if (scope.clause === 'where' && !scope.parent)
      throw new Mistake(node, 'An aggregate cannot stand in where. Use having.');
    scope.aggregates = true;
  }
  const condition = filter ? t.predicate(filter) : undefined;
  const { filtersAggregates, functions } = t.dialect.queries;
  const filtered = (sql: Expression): Expression =>
    condition && !filtersAggregates ? { kind: 'case', branches: [{ when: condition, result: sql }] } : sql;
  let term: Basic;
  if (name === 'every')
    term = basic(filled(functions.every as string, filtered(t.predicate(operand as Node))), 'boolean');
  else if (name === 'listagg')
    term = basic(
      filled(
        functions.listagg as string,
        filled(distinct ? 'DISTINCT {0}' : '{0}', filtered(t.basic(operand as Node).sql)),
        t.basic(second as Node).sql,
      ),
      'string',
    );
  else if (name === 'count') {
    const counted = operand ? countable(t, t.term(operand), operand, distinct === true) : condition && filled('1');
    term = basic({ kind: 'aggregate', name: 'COUNT', operand: counted && filtered(counted), distinct }, 'long');
  } else {
    const value = t.basic(operand as Node);
    if (name === 'sum' || name === 'avg') checkFamily(t, value, ['number'], operand as Node);
    term = over(sqlName, like(value, filtered(value.sql)));
  }
  return windowed(
    t,
    node,
    condition && filtersAggregates ? like(term, filled('{0} FILTER (WHERE {1})', term.sql, condition)) : term,
  );
}

/** One expression that is null if the term is, and for `distinct` tells its values apart. */
function countable(t: Translation, term: Term, place: Node, distinct: boolean): Expression {
  const target = term.kind === 'collection' ? t.joinImplicitly(term.link) : term;
  // To count an inverse side, Hibernate takes an inner join, which also takes rows from the query's other items.
  const attribute = target.kind === 'entity' ? target.link?.attribute : undefined;
  const isInverse = attribute !== undefined && 'link' in attribute && attribute.link.kind === 'mappedBy';
  if (t.isStrict && target.kind === 'entity' && isInverse) target.node();
  const columns = columnsOf(target, place).map(({ sql }) => sql);
  const [first] = columns as [Expression];
  if (columns.length === 1 || (!distinct && target.kind === 'entity')) return first;
  const isNull: Expression = { kind: 'or', operands: columns.map((operand) => ({ kind: 'isNull', operand })) };
  const result: Expression = distinct
    ? { kind: 'fragment', operands: columns, print: (...printed) => t.dialect.queries.oneValue(printed) }
    : filled('1');
  return { kind: 'case', branches: [{ when: { kind: 'not', operand: isNull }, result }] };
}

function resultOf(name: Aggregate, operand: Basic, sql: Expression): Basic {
  if (name === 'COUNT') return basic(sql, 'long');
  if (name === 'AVG') return basic(sql, 'double');
  if (name !== 'SUM') return like(operand, sql);
  const kind = widest([operand]);
  return basic(sql, kind === 'float' ? 'double' : isWhole(operand.type) && kind !== 'bigInteger' ? 'long' : kind);
}

/** Adds HQL's `over (…)`, if the call has one. */
export function windowed(t: Translation, { over }: Call, term: Basic): Basic {
  if (!over) return term;
  const partition = (over.partitionBy ?? []).flatMap((node) => columnsOf(t.term(node), node).map(({ sql }) => sql));
  const order = (over.orderBy ?? []).flatMap((key) =>
    sortKeys(
      t,
      key,
      columnsOf(t.term(key.expression), key.expression).map(({ sql }) => sql),
    ),
  );
  return like(term, overWindow(term.sql, partition, order));
}

export function overWindow(
  sql: Expression,
  partition: readonly Expression[],
  order: readonly SqlSortKey[],
): Expression {
  return {
    kind: 'fragment',
    operands: [sql, ...partition, ...order.map(({ expression }) => expression)],
    print(call, ...rest) {
      const keys = order.map(({ direction, nulls }, at) => rest[partition.length + at] + sortOrder(direction, nulls));
      const by = (words: string, list: readonly string[]): string =>
        list.length > 0 ? `${words} ${list.join(', ')} ` : '';
      return `${call} OVER (${by('PARTITION BY', rest.slice(0, partition.length))}${by('ORDER BY', keys)})`;
    },
  };
}

/** `positions` are those of the columns in the select list, from zero, where they are to be named by them. */
export function sortKeys(
  { dialect }: Translation,
  { direction, nulls }: Pick<SortKey, 'direction' | 'nulls'>,
  columns: readonly Expression[],
  positions: readonly (number | undefined)[] = [],
  isAggregated = false,
): SqlSortKey[] {
  return columns.flatMap((column, at): SqlSortKey[] => {
    const position = positions[at];
    const expression = position === undefined ? column : sqlText(String(position + 1));
    if (nulls === undefined || dialect.queries.sortsNulls) return [{ expression, direction, nulls }];
    // Under DISTINCT or GROUP BY, MySQL does not recognise a select item inside a longer expression, except by its alias.
    // MariaDB refuses the alias of an aggregate there.
    const operand = position === undefined || isAggregated ? column : sqlText(`c${position}`);
    return [
      { expression: { kind: 'isNull', operand }, direction: nulls === 'first' ? 'desc' : 'asc' },
      { expression, direction },
    ];
  });
}

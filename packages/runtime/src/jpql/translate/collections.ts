// What JPQL asks of collections without joining them, and of the variables that stand for their elements.
import { type Aggregate, sqlText } from '../../sql/tree.ts';
import { Mistake } from '../mistakes.ts';
import type { Node, NodeOf } from '../syntax.ts';
import { joinImplicitly, open, overElements } from './joins.ts';
import {
  type Basic,
  basic,
  columnsOf,
  composite,
  like,
  type Link,
  type Term,
  typeNameOf,
  type Variable,
} from './terms.ts';
import type { Subquery, Translation } from './translation.ts';
import { matching } from './entity-tables.ts';

export function collectionAt(t: Translation, node: Node): Link {
  const term = t.term(node);
  if (term.kind === 'collection') return term.link;
  // HQL lets a variable stand for the collection that it was joined through.
  const { link } = variableAt(t, node) ?? {};
  if (link && 'collection' in link.attribute) return link;
  throw new Mistake(node, `This must be a collection, but is ${typeNameOf(term)}.`);
}

function variableAt(t: Translation, node: Node): Variable | undefined {
  return node.kind === 'path' && !node.base && node.names.length === 1
    ? t.scope.variable(node.names[0].text)
    : undefined;
}

function keyOf({ key, index }: Variable, place: Node): Term {
  const term = key?.() ?? index?.();
  if (term) return term;
  throw new Mistake(place, 'This must be a map, or a list with an order column.');
}

/** `key`, `index`, `value` and `entry`, of a variable or of a collection that is joined for it. */
export function partOfElement(t: Translation, name: string, operand: Node): Term {
  const variable = variableAt(t, operand) ?? joinImplicitly(t, collectionAt(t, operand), 'inner');
  if (name === 'value' || name === 'element') return variable.term;
  const key = keyOf(variable, operand);
  return name === 'entry'
    ? composite(
        [
          ['key', key],
          ['value', variable.term],
        ],
        'Map.Entry',
      )
    : key;
}

/** `list[0]` and `map['key']`. */
export function indexed(t: Translation, node: NodeOf<'indexed'>): Term {
  const { group, on, variable } = open(t, collectionAt(t, node.base));
  const key = keyOf(variable, node.base);
  const chosen = matching(columnsOf(key, node), columnsOf(t.term(node.index, key), node.index));
  t.scope.join('inner', group, { kind: 'and', operands: [on, chosen] });
  return variable.term;
}

export function size(t: Translation, operand: Node): Basic {
  const query = overElements(t, collectionAt(t, operand), (_, scope) => scope.select([sqlText('COUNT(*)')]));
  return basic({ kind: 'subquery', query }, 'int');
}

/** An aggregate over `elements(…)` or `indices(…)`. `aggregated` makes its term from that of the operand. */
export function overCollection(
  t: Translation,
  name: Aggregate,
  call: NodeOf<'call'>,
  aggregated: (name: Aggregate, operand: Basic) => Basic,
): Basic {
  return overElements(t, collectionAt(t, call.operands[0] ?? call), (variable, scope) => {
    const [operand] = columnsOf(call.name === 'elements' ? variable.term : keyOf(variable, call), call);
    const term = aggregated(name, operand as Basic);
    return like(term, { kind: 'subquery', query: scope.select([term.sql]) });
  });
}

/** The rows of a subquery, of `elements(…)` or of `indices(…)`. */
export function rowsOf(t: Translation, node: Node, hint?: Term): Subquery {
  if (node.kind === 'subquery') return t.subquery(node.query, hint);
  const [operand, ...more] = node.kind === 'call' ? node.operands : [];
  if (node.kind !== 'call' || operand === undefined || more.length > 0)
    throw new Mistake(node, 'This must be a subquery.');
  return overElements(t, collectionAt(t, operand), (variable, scope) => {
    const term = node.name === 'elements' ? variable.term : keyOf(variable, node);
    return { term, items: [['0', term]], sql: scope.select(columnsOf(term, node).map(({ sql }) => sql)) };
  });
}

import { Mistake } from '../mistakes.ts';
import type { NodeOf } from '../syntax.ts';
import { columnAt } from './entity-tables.ts';
import { Scope } from './scope.ts';
import { composite, type Group, type Variable, withColumns } from './terms.ts';
import type { Translation } from './translation.ts';

/** HQL's subquery in a FROM clause. Its variable has an attribute for each of its select items. */
export function derivedTable(t: Translation, node: NodeOf<'subquery'>): { group: Group; variable: Variable } {
  const { scope } = t;
  t.scope = new Scope();
  const { sql, items } = t.subquery(node.query);
  t.scope = scope;
  if (items.some(([name]) => /^\d/.test(name))) throw new Mistake(node, 'Give each item of this subquery an alias.');
  const alias = t.alias();
  let at = 0;
  const term = withColumns(composite(items), node, () => columnAt(alias, `c${at++}`));
  return { group: { first: { query: sql, alias }, joins: [] }, variable: { term } };
}

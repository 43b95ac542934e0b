import type { Rows } from '@jpa-bridge/conformance/internal';
import type { Blueprint } from './blueprint.ts';
import type { Graph, Node } from './graph.ts';

/** The rows that hold a graph. */
export function rowsOf({ nodes, edges }: Graph, { entities }: Blueprint): Rows {
  const tables: Record<string, Record<string, string | number>[]> = {};
  const rows = new Map<Node, Record<string, string | number>>();
  for (const node of nodes) {
    const isVersioned = entities.some(({ name, versioned }) => versioned && name === node.entity);
    const row = { id: node.id, name: 'old', ...(isVersioned && { version: 5 }) };
    rows.set(node, row);
    (tables[node.entity] ??= []).push(row);
  }
  for (const { relation, owner, inverse } of edges) {
    const { kind, name } = relation;
    if (kind === 'manyToMany' || kind === 'oneToManyByTable') {
      (tables[name] ??= []).push({ source_id: owner.id, target_id: inverse.id });
    } else {
      const [holder, target] = kind === 'oneToManyByColumn' ? [inverse, owner] : [owner, inverse];
      Object.assign(rows.get(holder) ?? {}, { [`${name}_id`]: target.id });
    }
  }
  return tables;
}

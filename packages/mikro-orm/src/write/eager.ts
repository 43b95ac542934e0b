import type { Field, LayoutIndex, RelationField, TableClass } from '@jpa-bridge/core/internal';
import { rowBehaviour } from '@jpa-bridge/core/internal';

// MySQL joins 61 tables and PostgreSQL selects 1,664 columns. The rest is left for what a query adds.
const MAX_TABLES = 45;
const MAX_COLUMNS = 1200;

/** The classes of one table, since MikroORM selects them together. */
interface Node {
  /** With the joins that MikroORM adds by itself, one for each inverse one-to-one. */
  tables: number;
  columns: number;
  /** All that are declared eager, where `targets` has those that stay so. */
  readonly edges: Edge[];
  readonly targets: Node[];
  readonly sources: Set<Node>;
}

interface Edge {
  readonly field: RelationField;
  readonly from: Node;
  readonly to: Node;
}

export function isEager({ traits }: Field): boolean {
  return rowBehaviour(traits)?.eager ?? traits.eager === true;
}

/**
 * The eager relations that can stay eager. MikroORM follows every path through them until it meets a class again,
 * which on a dense model neither fits a statement nor ends.
 */
export function affordableEagerFields(index: LayoutIndex): Set<Field> {
  const affordable = new Set<Field>();
  const edges = eagerEdges(index);
  for (const { field, from, to } of edges) {
    from.targets.push(to);
    if ([...reaching(from)].every(fits)) {
      affordable.add(field);
      to.sources.add(from);
    } else {
      from.targets.pop();
    }
  }
  for (const edge of edges) if (loopsForever(edge)) affordable.delete(edge.field);
  return affordable;
}

/** MikroORM loads an eager collection again each time it meets its owner, so rows that form a cycle never end. */
function loopsForever({ field, from, to }: Edge): boolean {
  if (field.kind === 'reference' || (field.kind === 'inverse' && !field.many)) return false;
  const isWayBack = (other: Edge): boolean =>
    other.field.kind === 'reference' && other.field.name === field.opposite && other.from === to;
  const reached = new Set([to]);
  for (const node of reached) for (const other of node.edges) if (!isWayBack(other)) reached.add(other.to);
  return reached.has(from);
}

function eagerEdges(index: LayoutIndex): Edge[] {
  const nodes = new Map<unknown, Node>();
  const nodeOf = (member: TableClass): Node => {
    const root = index.lineage(member).find(({ kind }) => kind === 'table');
    const node = nodes.get(root) ?? { tables: 1, columns: 0, edges: [], targets: [], sources: new Set() };
    nodes.set(root, node);
    return node;
  };
  const edges = index.tableClasses.flatMap((owner) => {
    const from = nodeOf(owner);
    return (index.parent(owner) ? owner.fields : index.fields(owner)).flatMap((field): Edge[] => {
      from.columns += index.columns(field).length;
      if (field.kind === 'inverse' && !field.many) from.tables++;
      if (field.kind === 'scalar' || field.kind === 'formula' || field.kind === 'embedded') return [];
      return isEager(field) ? [{ field, from, to: nodeOf(index.tableClass(field.target)) }] : [];
    });
  });
  for (const edge of edges) edge.from.edges.push(edge);
  // An entity's own rows come before other entities.
  return edges.sort((a, b) => Number(a.field.traits.holds === undefined) - Number(b.field.traits.holds === undefined));
}

function reaching(node: Node): Set<Node> {
  const found = new Set([node]);
  for (const { sources } of found) for (const source of sources) found.add(source);
  return found;
}

function fits(root: Node): boolean {
  const path = new Set<Node>();
  let [tables, columns] = [0, 0];
  const visit = (node: Node): boolean => {
    tables += node.tables;
    columns += node.columns;
    if (tables > MAX_TABLES || columns > MAX_COLUMNS) return false;
    if (path.has(node)) return true;
    path.add(node);
    return node.targets.every(visit) && path.delete(node);
  };
  return visit(root);
}

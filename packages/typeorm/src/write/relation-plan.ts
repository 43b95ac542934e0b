import {
  type Field,
  type LayoutClass,
  type LayoutIndex,
  type ReferenceField,
  type RelationField,
  rowBehaviour,
  type TableClass,
} from '@jpa-bridge/core/internal';

// What one find may join by itself. MySQL stops at 61 tables and PostgreSQL at 1,664 columns, and the relations that a
// query names bring their own eager ones, so these leave room. Each joined collection multiplies the rows.
const EAGER_LIMIT: Cost = { joins: 12, columns: 400, collections: 2 };

interface Cost {
  readonly joins: number;
  readonly columns: number;
  readonly collections: number;
}

interface Edge {
  readonly field: RelationField;
  readonly owner: TableClass;
  /** The roots of the two hierarchies: to TypeORM, a root has the relations of all its subclasses. */
  readonly from: LayoutClass;
  readonly to: LayoutClass;
}

export function isRelationField(field: Field): field is RelationField {
  return field.kind === 'reference' || field.kind === 'pivot' || field.kind === 'inverse';
}

export function mayBeNull({ columns, traits }: ReferenceField): boolean {
  return traits.optional === true || columns.some(({ column }) => column.nullable);
}

export function wantsEager({ traits }: RelationField): boolean {
  return rowBehaviour(traits)?.eager ?? traits.eager === true;
}

/** Decides the options that TypeORM accepts only as long as they form no cycle. */
export class RelationPlan {
  readonly eager = new Set<RelationField>();
  readonly notNull = new Set<RelationField>();
  readonly #index: LayoutIndex;
  readonly #edges: readonly Edge[];
  readonly #widths = new Map<LayoutClass, number>();

  constructor(index: LayoutIndex) {
    this.#index = index;
    this.#edges = index.tableClasses.flatMap((owner) =>
      owner.fields
        .filter(isRelationField)
        .map((field) => ({ field, owner, from: this.#root(owner), to: this.#root(index.class(field.target)) })),
    );
    for (const owner of index.tableClasses) {
      const fields = index.parent(owner) ? owner.fields : index.fields(owner);
      const width = fields.flatMap((field) => index.columns(field)).length;
      this.#widths.set(this.#root(owner), (this.#widths.get(this.#root(owner)) ?? 0) + width);
    }
    this.#planNotNull();
    this.#planEager();
  }

  /**
   * Whether importing `target` can lead to a subclass of `owner`. That subclass could then be defined before `owner`
   * is, so `owner` must name the target without importing it.
   */
  leadsToSubclass(owner: LayoutClass, target: LayoutClass): boolean {
    if (!this.#index.isExtended(owner) || owner === target) return false;
    const reached = new Set([target]);
    for (const next of reached) {
      if (next === owner) continue;
      const lineage = this.#index.lineage(next);
      if (lineage.includes(owner)) return true;
      for (const field of this.#index.fields(next).filter(isRelationField))
        reached.add(this.#index.class(field.target));
    }
    return false;
  }

  #root(owner: LayoutClass): LayoutClass {
    return this.#index.lineage(owner).find(({ kind }) => kind === 'table') ?? owner;
  }

  #planNotNull(): void {
    const graph = new Graph();
    for (const edge of this.#edges) {
      const { field } = edge;
      // TypeORM inner-joins a required relation, which hides each row that has no target.
      if (field.kind !== 'reference' || field.traits.nullable || mayBeNull(field)) continue;
      if (!graph.reaches(edge.to, edge.from)) this.notNull.add(graph.add(edge).field);
    }
  }

  /** Takes what fits: an entity's own rows first, then the keys it holds, then the rest. */
  #planEager(): void {
    const rank = ({ field }: Edge): number =>
      field.traits.holds === 'secondary' ? 0 : field.kind === 'reference' ? 1 : 2;
    const graph = new Graph();
    for (const edge of this.#edges.filter(({ field }) => wantsEager(field)).sort((a, b) => rank(a) - rank(b))) {
      if (graph.reaches(edge.to, edge.from)) continue;
      graph.add(edge);
      const costs = new Map<LayoutClass, Cost>();
      if (graph.leadingTo(edge.from).every((source) => fits(this.#cost(graph, source, costs))))
        this.eager.add(edge.field);
      else graph.removeLast(edge);
    }
  }

  #cost(graph: Graph, source: LayoutClass, known: Map<LayoutClass, Cost>): Cost {
    const cost =
      known.get(source) ??
      graph.edgesFrom(source).reduce<Cost>(
        (sum, { field, to }) => {
          const below = this.#cost(graph, to, known);
          const isMany = field.kind === 'pivot' || (field.kind === 'inverse' && field.many);
          return {
            joins: sum.joins + below.joins + (isMany ? 2 : 1),
            columns: sum.columns + below.columns,
            collections: sum.collections + below.collections + Number(isMany),
          };
        },
        { joins: 0, columns: this.#widths.get(source) ?? 0, collections: 0 },
      );
    known.set(source, cost);
    return cost;
  }
}

function fits({ joins, columns, collections }: Cost): boolean {
  return joins <= EAGER_LIMIT.joins && columns <= EAGER_LIMIT.columns && collections <= EAGER_LIMIT.collections;
}

class Graph {
  readonly #edges = new Map<LayoutClass, Edge[]>();
  readonly #sources = new Map<LayoutClass, LayoutClass[]>();

  add(edge: Edge): Edge {
    this.#edges.set(edge.from, [...this.edgesFrom(edge.from), edge]);
    if (!this.#sources.has(edge.to)) this.#sources.set(edge.to, []);
    this.#sources.get(edge.to)?.push(edge.from);
    return edge;
  }

  removeLast({ from, to }: Edge): void {
    this.#edges.get(from)?.pop();
    this.#sources.get(to)?.pop();
  }

  /** The class itself too. */
  leadingTo(goal: LayoutClass): LayoutClass[] {
    const found = new Set([goal]);
    for (const next of found) for (const source of this.#sources.get(next) ?? []) found.add(source);
    return [...found];
  }

  edgesFrom(source: LayoutClass): readonly Edge[] {
    return this.#edges.get(source) ?? [];
  }

  reaches(source: LayoutClass, goal: LayoutClass): boolean {
    const reached = new Set([source]);
    for (const next of reached) for (const { to } of this.edgesFrom(next)) reached.add(to);
    return reached.has(goal);
  }
}

// The page's script uses this too, so nothing here may load Node's modules.
import type { CascadeType, Link, ReferentialAction, RelationKind } from '@jpa-bridge/core/internal';

export interface GraphNode {
  readonly name: string;
  readonly table?: string;
  readonly superclass?: string;
  readonly abstract?: true;
  readonly doc?: string;
  /** The paths of its own attributes. */
  readonly attributes: readonly string[];
  readonly elements: readonly { readonly path: string; readonly table: string; readonly eager: boolean }[];
}

export interface GraphEdge {
  readonly from: string;
  readonly path: string;
  readonly to: string;
  readonly kind: RelationKind;
  readonly link: Link['kind'];
  /** The position of the other side among the edges. */
  readonly opposite?: number;
  readonly eager: boolean;
  readonly cascade: readonly CascadeType[];
  readonly orphanRemoval: boolean;
  readonly joinTable?: string;
  /** Of the constraint by which an owning side points at its target. Absent where there is none. */
  readonly onDelete?: ReferentialAction;
}

export interface GraphData {
  readonly nodes: readonly GraphNode[];
  readonly edges: readonly GraphEdge[];
}

/** A relation that an operation follows. */
export interface Step {
  readonly edge: GraphEdge;
  /** Whether its target was reached before. It then has no steps of its own. */
  readonly again: boolean;
  readonly steps: Step[];
}

export interface Reach {
  readonly steps: readonly Step[];
  /** Without the start. */
  readonly entities: readonly string[];
  readonly edges: readonly GraphEdge[];
}

export function isCollection({ kind }: GraphEdge): boolean {
  return kind === 'oneToMany' || kind === 'manyToMany';
}

export function subjectOf({ from, path }: GraphEdge): string {
  return `${from}.${path}`;
}

/** The entities and their relations, and where JPA's operations lead in them. */
export class EntityGraph {
  readonly nodes: ReadonlyMap<string, GraphNode>;
  readonly edges: readonly GraphEdge[];
  readonly #families = new Map<string, ReadonlySet<string>>();
  readonly #outgoing = new Map<string, readonly GraphEdge[]>();

  constructor({ nodes, edges }: GraphData) {
    this.nodes = new Map(nodes.map((node) => [node.name, node]));
    this.edges = edges;
  }

  lineage(name: string | undefined): string[] {
    return name === undefined ? [] : [...this.lineage(this.nodes.get(name)?.superclass), name];
  }

  /** The entity with those above and below it: the classes whose attributes a row of it may have. */
  family(name: string): ReadonlySet<string> {
    const below = (): string[] => [...this.nodes.keys()].filter((other) => this.lineage(other).includes(name));
    return remembered(this.#families, name, () => new Set([...this.lineage(name), ...below()]));
  }

  outgoing(name: string): readonly GraphEdge[] {
    return remembered(this.#outgoing, name, () => this.edges.filter(({ from }) => this.family(name).has(from)));
  }

  oppositeOf({ opposite }: GraphEdge): GraphEdge | undefined {
    return opposite === undefined ? undefined : this.edges[opposite];
  }

  fetched(name: string): Reach {
    return this.#reach(name, ({ eager }) => eager);
  }

  removed(name: string): Reach {
    return this.#reach(name, ({ cascade }) => cascade.includes('remove'));
  }

  /** The constraints that point at the entity from rows which JPA does not delete with it. */
  referrers(name: string): GraphEdge[] {
    const family = this.family(name);
    return this.edges.filter(
      (edge) => edge.onDelete && family.has(edge.to) && !this.oppositeOf(edge)?.cascade.includes('remove'),
    );
  }

  /** Breadth first, so that each entity stands at the end of its shortest path. */
  #reach(start: string, follows: (edge: GraphEdge) => boolean): Reach {
    const seen = new Set([start]);
    const edges = new Set<GraphEdge>();
    const queue: { name: string; via?: GraphEdge; steps: Step[] }[] = [{ name: start, steps: [] }];
    for (const { name, via, steps } of queue) {
      for (const edge of this.outgoing(name).filter(follows)) {
        // The to-one back leads to the very object that we came from.
        if (via && this.oppositeOf(via) === edge && !isCollection(edge)) continue;
        const step: Step = { edge, again: seen.has(edge.to), steps: [] };
        if (!step.again) queue.push({ name: edge.to, via: edge, steps: step.steps });
        steps.push(step);
        seen.add(edge.to);
        edges.add(edge);
      }
    }
    return { steps: queue[0]?.steps ?? [], entities: [...seen].slice(1), edges: [...edges] };
  }
}

function remembered<T>(known: Map<string, T>, key: string, make: () => T): T {
  const value = known.get(key) ?? make();
  known.set(key, value);
  return value;
}

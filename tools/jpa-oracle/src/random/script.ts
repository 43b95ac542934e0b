import type { Step } from '@jpa-bridge/conformance';
import { type Rows, steps } from '@jpa-bridge/conformance/internal';
import { type Edge, Graph, type Node, type Side, sidesOf } from './graph.ts';

/** Writes the steps of an application that keeps both sides of its relations in step, and tracks what they lead to. */
export class Script {
  readonly graph = new Graph();
  /** Created, but neither passed to `persist` nor flushed. */
  readonly unsaved = new Set<Node>();
  /** The nodes that have a variable in this transaction. */
  readonly #bound = new Set<Node>();
  #rows: Rows = {};
  #done: Step[] = [];
  /** Linked or unlinked since the last flush. */
  #edited: Edge[] = [];
  #current: Step[] = [];
  #lastId = 0;

  get bound(): Node[] {
    return [...this.#bound].filter((node) => this.graph.nodes.has(node));
  }

  emit(...added: readonly Step[]): void {
    this.#current.push(...added);
  }

  /** The node's variable, after a `find` if this transaction has not met it yet. */
  use(node: Node): string {
    if (!this.#bound.has(node)) this.emit(steps.find(node.name, node.entity, node.id));
    this.#bound.add(node);
    return node.name;
  }

  create(entity: string): Node {
    const id = ++this.#lastId;
    const node = { id, entity, name: `n${id}` };
    this.emit(steps.create(node.name, entity, { id, name: 'new' }));
    for (const set of [this.graph.nodes, this.unsaved, this.#bound]) set.add(node);
    return node;
  }

  persist(node: Node): void {
    this.emit(steps.persist(this.use(node)));
    for (const reached of this.graph.reach([node], 'persist')) this.unsaved.delete(reached);
  }

  /** Finds both nodes and loads both sides, so that they can be edited once detached. */
  prepare(edge: Edge): void {
    for (const { node, end } of sidesOf(edge)) {
      const name = this.use(node);
      if (end.attribute && !this.unsaved.has(node)) this.emit(steps.load(`${name}.${end.attribute}`));
    }
  }

  connect(edge: Edge): void {
    this.prepare(edge);
    this.emit(...sidesOf(edge).flatMap(connection));
    this.graph.edges.add(edge);
    this.#edited.push(edge);
  }

  disconnect(edge: Edge): void {
    this.prepare(edge);
    this.emit(...sidesOf(edge).flatMap(disconnection));
    this.graph.edges.delete(edge);
    this.#edited.push(edge);
  }

  /**
   * Flushes if one of the edges touches what has been changed since the last flush. Otherwise Hibernate would raise a version
   * for a change that was taken back, or fill a unique key before it has emptied it.
   */
  settle(edges: readonly Edge[]): void {
    const clash = (a: Edge, b: Edge): boolean =>
      a.relation === b.relation && a.inverse === b.inverse && (a.owner === b.owner || !a.relation.inverse.holdsMany);
    if (edges.some((edge) => this.#edited.some((edited) => clash(edge, edited)))) this.flush();
  }

  /** Persists what a flush would not reach by cascade. */
  persistTheRest(): void {
    for (const node of this.unsaved) {
      const saved = [...this.graph.nodes].filter((candidate) => !this.unsaved.has(candidate));
      if (!this.graph.reach(saved, 'persist').has(node)) this.persist(node);
    }
  }

  flush(): void {
    this.persistTheRest();
    this.emit(steps.flush);
    this.unsaved.clear();
    this.#edited = [];
  }

  /** `detached` runs between this transaction and the next. */
  commit(...detached: readonly Step[]): void {
    this.persistTheRest();
    this.end(...detached);
  }

  end(...detached: readonly Step[]): void {
    if (this.#current.length > 0) this.#done.push(steps.transaction(this.#current));
    this.#done.push(...detached);
    this.#current = [];
    this.#bound.clear();
    this.unsaved.clear();
    this.#edited = [];
  }

  /** Forgets the steps so far, and starts from the rows instead. */
  restart(rows: Rows): void {
    this.end();
    this.#rows = rows;
    this.#done = [];
  }

  finish(): { rows: Rows; steps: Step[] } {
    this.commit();
    return { rows: this.#rows, steps: this.#done };
  }
}

export function connection({ node, end, other }: Side): Step[] {
  if (!end.attribute) return [];
  return [(end.holdsMany ? steps.add : steps.set)(`${node.name}.${end.attribute}`, steps.ref(other.name))];
}

export function disconnection({ node, end, other }: Side): Step[] {
  if (!end.attribute) return [];
  const path = `${node.name}.${end.attribute}`;
  return [end.holdsMany ? steps.drop(path, steps.ref(other.name)) : steps.set(path, null)];
}

import { violation } from '../rules/constraints.ts';
import { commit, presentRows } from '../rules/flush.ts';
import { PersistenceContext, type Reference } from '../rules/persistence-context.ts';
import type { Action, DerivedTopic, Fields, Operand, Plan } from '../scenario.ts';
import { type Basic, holdsMany, Impossible, isInverse, type Relation, type Site, type Sites } from '../sites.ts';
import { Population } from '../world/population.ts';
import { type Cell, copyOf, type Node, type Row } from '../world/rows.ts';
import type { World } from '../world/world.ts';
import { idFields, idOf, memberOf, nodesIn, operandOf } from './operands.ts';

/** A check whose plan is yet to be made. */
export interface Draft {
  readonly label: string;
  readonly topic: DerivedTopic;
  /** Tried in turn, each on a new script, until one does not throw `Impossible`. */
  readonly ways: readonly ((script: Script) => Plan)[];
}

/** Writes a scenario's actions down, and applies JPA's rules to each as it goes. Make all entities before the first. */
export class Script {
  readonly population: Population;
  readonly world: World;
  /** Collections get one member, for where a unique key allows no second. */
  readonly isNarrow: boolean;
  /** Why the last commit failed. */
  refusal: string | undefined;
  readonly #stored = new Set<Node>();
  readonly #transactions: Action[][] = [];
  /** The entities for which the transaction has an object. */
  readonly #bound = new Set<Node>();
  readonly #ids = new Map<Node, Fields>();
  #before: readonly Row[] | undefined;
  #context: PersistenceContext | undefined;

  constructor(sites: Sites, isNarrow = false) {
    this.isNarrow = isNarrow;
    this.population = new Population(sites);
    this.world = this.population.world;
  }

  /** That of the running transaction, which this begins if there is none. */
  get context(): PersistenceContext {
    return this.#context ?? this.#begin();
  }

  act(action: Action): void {
    if (!this.#context) this.#begin();
    if (action.kind === 'create') this.#bound.add(action.node);
    this.#transactions.at(-1)?.push(action);
  }

  /** Does nothing if the transaction has the entity's object already. */
  find(node: Node): void {
    const { context } = this;
    if (this.#bound.has(node)) return;
    context.find(node);
    this.#bound.add(node);
    this.act({ kind: 'find', node, id: idOf(this.world, node) });
  }

  reach(node: Node, site: Relation): void {
    const targets = this.context.load(node, site).now.filter((target) => !this.#bound.has(target));
    for (const target of targets) this.#bound.add(target);
    this.act({ kind: 'reach', node, site, targets });
  }

  set(node: Node, site: Site, value: Operand): void {
    for (const other of nodesIn(value)) this.find(other);
    this.act({ kind: 'set', node, site, value });
  }

  edit(node: Node, site: Basic, cell: Cell | undefined): void {
    this.context.edit(node, site, cell);
    this.set(node, site, operandOf(this.world, site.attribute, cell));
  }

  /** Adds to a collection or assigns a to-one, on this side only. */
  connect(source: Node, site: Relation, target: Node, member?: Operand): void {
    const held = this.context.load(source, site);
    if (!holdsMany(site)) {
      held.now = [target];
      return this.set(source, site, { node: target });
    }
    held.now = [...held.now, target];
    const added = member ?? memberOf(this.world, source, site, target);
    for (const other of nodesIn(added)) this.find(other);
    this.act({ kind: 'add', node: source, site, member: added });
  }

  disconnect(source: Node, site: Relation, target: Node): void {
    this.#forget({ holder: source, site, target });
    this.act({ kind: 'drop', node: source, site, target });
  }

  persist(node: Node): void {
    this.context.persist([node]);
    this.act({ kind: 'persist', node });
  }

  remove(node: Node): void {
    this.context.remove([node]);
    this.act({ kind: 'remove', node });
  }

  /** As a careful application does, takes what is removed out of the loaded collections and inverse sides that remain. */
  releaseRemoved(): void {
    const { context } = this;
    context.removeOrphans();
    const stale = context
      .references()
      .filter(({ site, target }) => context.removed.has(target) && (holdsMany(site) || isInverse(site)));
    for (const reference of stale) {
      const route = [reference];
      for (let by = context.reachedBy.get(reference.holder); by; by = context.reachedBy.get(by.holder)) {
        if (this.#bound.has(by.target)) break;
        route.unshift(by);
      }
      this.#forget(reference);
      const node = route[0]?.holder ?? reference.holder;
      this.act({ kind: 'release', node, route: route.map(({ site, target }) => [site, target]) });
    }
  }

  /** A refusal ends the scenario, and is taken for a sign that it cannot be made unless `mayFail` is set. */
  commit({ mayFail = false } = {}): void {
    this.refusal = commit(this.population, this.context, this.#stored);
    this.#context = undefined;
    if (this.refusal && !mayFail) throw new Impossible(this.refusal);
  }

  isStored(node: Node): boolean {
    return this.#stored.has(node);
  }

  plan(claim: string): Plan {
    const before = this.#before ?? [];
    const after = this.refusal ? before : presentRows(this.world.rows.filter(({ node }) => this.#stored.has(node)));
    return { before, ids: this.#ids, transactions: this.#transactions, after, refusal: this.refusal, claim };
  }

  #begin(): PersistenceContext {
    this.#before ??= this.#startingRows();
    this.#transactions.push([]);
    this.#bound.clear();
    return (this.#context = new PersistenceContext(this.population, this.#stored));
  }

  #forget({ holder, site, target }: Reference): void {
    const held = this.context.load(holder, site);
    held.now = held.now.filter((each) => each !== target);
  }

  #startingRows(): Row[] {
    for (const node of this.world.nodes) if (!node.isNew) this.#stored.add(node);
    for (const node of this.#stored) this.#ids.set(node, idFields(this.world, node));
    for (const [at, row] of this.world.rows.entries()) if (!row.node.isNew) this.population.fill(row, at);
    const rows = copyOf(presentRows(this.world.rows.filter(({ node }) => !node.isNew)));
    const isUndrawn = rows.some(({ cells }) => [...cells.values()].some((cell) => typeof cell !== 'string'));
    const broken = isUndrawn ? 'one would need an id that is not drawn yet' : violation(rows);
    if (broken) throw new Impossible(`no valid starting rows were found: ${broken}`);
    return rows;
  }
}

import { violation } from '../rules/constraints.ts';
import { commit, presentRows } from '../rules/flush.ts';
import { PersistenceContext, type Reference } from '../rules/persistence-context.ts';
import type { Action, DerivedTopic, Fields, Operand, Plan } from '../scenario.ts';
import {
  type BasicMapping,
  isCollection,
  NotDerivable,
  isInverse,
  type RelationMapping,
  type AttributeMapping,
  type Metamodel,
} from '../metamodel.ts';
import { EntityFactory } from '../data-set/entity-factory.ts';
import { type ColumnValue, copyOf, type Node, type Row } from '../data-set/rows.ts';
import type { DataSet } from '../data-set/data-set.ts';
import { idFields, idOf, memberOf, nodesIn, operandOf } from './operands.ts';

/** Describes one check, and how to build its plan. */
export interface Template {
  readonly label: string;
  readonly topic: DerivedTopic;
  /** Tried in turn, each on a new builder, until one does not throw `NotDerivable`. */
  readonly alternatives: readonly ((builder: ScenarioBuilder) => Plan)[];
}

/** Writes a scenario's actions down, and applies JPA's rules to each as it goes. Make all entities before the first action. */
export class ScenarioBuilder {
  readonly factory: EntityFactory;
  readonly dataSet: DataSet;
  /** Whether each collection gets just one member, for models in which a unique key allows no second. */
  readonly hasSingleMembers: boolean;
  /** Why the last commit failed. */
  refusal: string | undefined;
  readonly #stored = new Set<Node>();
  readonly #transactions: Action[][] = [];
  /** The entities for which the transaction has an object. */
  readonly #bound = new Set<Node>();
  readonly #ids = new Map<Node, Fields>();
  #before: readonly Row[] | undefined;
  #context: PersistenceContext | undefined;

  constructor(metamodel: Metamodel, hasSingleMembers = false) {
    this.hasSingleMembers = hasSingleMembers;
    this.factory = new EntityFactory(metamodel);
    this.dataSet = this.factory.dataSet;
  }

  /** The persistence context of the current transaction. Reading it begins a transaction if there is none. */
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
    this.act({ kind: 'find', node, id: idOf(this.dataSet, node) });
  }

  reach(node: Node, mapping: RelationMapping): void {
    const targets = this.context.load(node, mapping).now.filter((target) => !this.#bound.has(target));
    for (const target of targets) this.#bound.add(target);
    this.act({ kind: 'reach', node, mapping, targets });
  }

  set(node: Node, mapping: AttributeMapping, value: Operand): void {
    for (const other of nodesIn(value)) this.find(other);
    this.act({ kind: 'set', node, mapping, value });
  }

  edit(node: Node, mapping: BasicMapping, columnValue: ColumnValue | undefined): void {
    this.context.edit(node, mapping, columnValue);
    this.set(node, mapping, operandOf(this.dataSet, mapping.attribute, columnValue));
  }

  /** Adds to a collection or assigns a to-one, on this side only. */
  connect(source: Node, mapping: RelationMapping, target: Node, member?: Operand): void {
    const held = this.context.load(source, mapping);
    if (!isCollection(mapping)) {
      held.now = [target];
      return this.set(source, mapping, { node: target });
    }
    held.now = [...held.now, target];
    const added = member ?? memberOf(this.dataSet, source, mapping, target);
    for (const other of nodesIn(added)) this.find(other);
    this.act({ kind: 'add', node: source, mapping, member: added });
  }

  disconnect(source: Node, mapping: RelationMapping, target: Node): void {
    this.#forget({ holder: source, mapping, target });
    this.act({ kind: 'drop', node: source, mapping, target });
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
      .filter(({ mapping, target }) => context.removed.has(target) && (isCollection(mapping) || isInverse(mapping)));
    for (const reference of stale) {
      const route = [reference];
      for (let by = context.reachedBy.get(reference.holder); by; by = context.reachedBy.get(by.holder)) {
        if (this.#bound.has(by.target)) break;
        route.unshift(by);
      }
      this.#forget(reference);
      const node = route[0]?.holder ?? reference.holder;
      this.act({ kind: 'release', node, route: route.map(({ mapping, target }) => [mapping, target]) });
    }
  }

  /** If JPA would refuse the commit, the scenario ends there. Unless `mayFail` is set, that throws `NotDerivable`. */
  commit({ mayFail = false } = {}): void {
    this.refusal = commit(this.factory, this.context, this.#stored);
    this.#context = undefined;
    if (this.refusal && !mayFail) throw new NotDerivable(this.refusal);
  }

  isStored(node: Node): boolean {
    return this.#stored.has(node);
  }

  plan(expectation: string): Plan {
    const before = this.#before ?? [];
    const stored = this.dataSet.rows.filter(({ node }) => this.#stored.has(node));
    const after = this.refusal ? before : presentRows([...stored, ...this.dataSet.flagged]);
    return { before, ids: this.#ids, transactions: this.#transactions, after, refusal: this.refusal, expectation };
  }

  #begin(): PersistenceContext {
    this.#before ??= this.#startingRows();
    this.#transactions.push([]);
    this.#bound.clear();
    return (this.#context = new PersistenceContext(this.factory, this.#stored));
  }

  #forget({ holder, mapping, target }: Reference): void {
    const held = this.context.load(holder, mapping);
    held.now = held.now.filter((each) => each !== target);
  }

  #startingRows(): Row[] {
    for (const node of this.dataSet.nodes) if (!node.isNew) this.#stored.add(node);
    for (const node of this.#stored) this.#ids.set(node, idFields(this.dataSet, node));
    for (const [at, row] of this.dataSet.rows.entries()) if (!row.node.isNew) this.factory.fill(row, at);
    const rows = copyOf(presentRows(this.dataSet.rows.filter(({ node }) => !node.isNew)));
    const needsGeneratedId = rows.some(({ columnValues }) =>
      [...columnValues.values()].some((columnValue) => typeof columnValue !== 'string'),
    );
    const broken = needsGeneratedId ? 'one would need an id that is not drawn yet' : violation(rows);
    if (broken) throw new NotDerivable(`no valid starting rows were found: ${broken}`);
    return rows;
  }
}

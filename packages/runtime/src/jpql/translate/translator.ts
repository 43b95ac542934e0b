import {
  type Entity,
  type ModelIndex,
  type QualifiedName,
  sqlDialect,
  type SqlDialect,
  type TableId,
} from '@jpa-bridge/core/internal';
import { type Expression, type Query as Sql, type Select, type Source, sqlText } from '../../sql/tree.ts';
import { Mistake } from '../mistakes.ts';
import type { Name, Node, Query } from '../syntax.ts';
import { Attributes } from './attributes.ts';
import { columnAt, storedAs } from './entity-tables.ts';
import { asBasic, term } from './expressions.ts';
import { joinedAlready, joinImplicitly, noteReference } from './joins.ts';
import { step } from './paths.ts';
import { predicate } from './predicates.ts';
import { Scope } from './scope.ts';
import { subquery } from './select.ts';
import type { Basic, EntityNode, Link, Term } from './terms.ts';
import type { Bindings, ParameterName, ParameterUse, Subquery, Translation, Use } from './translation.ts';
import { tablesNode, UnionNode } from './union-node.ts';

/** Some operands are translated twice, so nesting them could take for ever. */
const MOST_TERMS = 100_000;

/** Translates one statement, once. */
export class Translator implements Translation {
  readonly model: ModelIndex;
  readonly dialect: SqlDialect;
  readonly isStrict: boolean;
  readonly bindings: Bindings | undefined;
  readonly parameters: Map<ParameterName, ParameterUse>;
  readonly attributes: Attributes = new Attributes(this, {
    join: joinImplicitly,
    joined: joinedAlready,
    note: noteReference,
  });
  scope = new Scope();
  implicitJoin: 'inner' | 'left' = 'inner';
  treats: Expression[] = [];
  target: TableId | undefined;
  #aliases = 0;
  #terms = 0;

  constructor(model: ModelIndex, bindings?: Bindings, parameters?: ReadonlyMap<ParameterName, ParameterUse>) {
    const { dialect, provider } = model.model.settings;
    this.model = model;
    this.dialect = sqlDialect(dialect);
    this.isStrict = provider === 'hibernate';
    this.bindings = bindings;
    this.parameters = new Map(parameters);
  }

  alias(): string {
    const alias = `t${++this.#aliases}`;
    return this.target !== undefined && this.model.table(this.target).name === alias ? this.alias() : alias;
  }

  qualified(id: TableId): QualifiedName {
    const { name, schema } = this.model.table(id);
    return this.bindings?.qualified({ name, schema }) ?? { name, schema };
  }

  table(id: TableId, alias: string): Source {
    const table = this.qualified(id);
    if (id !== this.target || this.dialect.queries.readsTarget) return { table, alias };
    // The limit keeps the database from merging the copy back into the statement.
    const columns = [sqlText('*')];
    return {
      query: { kind: 'select', columns, keepsNames: true, from: { table }, limit: Number.MAX_SAFE_INTEGER },
      alias,
    };
  }

  derived(query: Sql, width: number): Select {
    const alias = this.alias();
    const columns = Array.from({ length: width }, (_, at) => columnAt(alias, `c${at}`));
    return { kind: 'select', columns, from: { query, alias } };
  }

  node(entity: Entity, restriction?: string): EntityNode {
    const members = storedAs(this.model, entity);
    const [only] = members;
    if (only === undefined) throw new Mistake({ at: -1 }, `${entity.name} has no concrete subclass, and so no table.`);
    return members.length > 1
      ? new UnionNode(this, entity, members, restriction)
      : tablesNode(this, entity, only, restriction);
  }

  joinImplicitly(link: Link): Term {
    return joinImplicitly(this, link, this.implicitJoin).term;
  }

  step(from: Term, name: Name): Term {
    return step(this, from, name);
  }

  term(node: Node, hint?: Term, use?: Use): Term {
    if (++this.#terms > MOST_TERMS) throw new Mistake(node, 'The query is too complex.');
    return term(this, node, hint, use);
  }

  basic(node: Node, hint?: Term): Basic {
    return asBasic(this.term(node, hint), node);
  }

  predicate(node: Node): Expression {
    return predicate(this, node);
  }

  subquery(query: Query, hint?: Term): Subquery {
    return subquery(this, query, hint);
  }
}

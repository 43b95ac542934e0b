import type {
  CollectionRules,
  Entity,
  ModelIndex,
  QualifiedName,
  SoftDelete,
  SqlDialect,
  TableId,
} from '@jpa-bridge/core/internal';
import type { RowFilter } from '../../sql/columns.ts';
import type { Expression, Query as Sql, Select, Source, Update } from '../../sql/tree.ts';
import type { Name, Node, Query } from '../syntax.ts';
import type { Attributes } from './attributes.ts';
import type { Scope } from './scope.ts';
import type { Basic, EntityNode, Link, Origin, Term } from './terms.ts';

export type ParameterName = string | number;

/** What a running query knows beyond the model. A query that is only checked has none. */
export interface Bindings {
  readonly rules: QueryRules;
  valueOf(name: ParameterName): unknown;
  qualified(table: QualifiedName): QualifiedName;
  /** Binds a value as an entity holds it, through the column's conversion. */
  bind(origin: Origin, value: unknown, use: Use): Expression;
  /** The id of an entity that was given as a parameter. */
  idOf(entity: Entity, value: unknown): readonly unknown[];
  /** The entity that a class or a name stands for. */
  entityNamedBy(token: unknown): string | undefined;
  /** The application's own SQL for a formula. */
  formula(origin: Origin, alias: string): string | undefined;
}

/** Which rows a query sees, and what its deletes do. */
export interface QueryRules {
  hidesRows(entity: Entity): boolean;
  /** `restriction` is that of the collection through which the entity is reached. */
  ofEntity(stored: Entity, restriction: string | undefined): readonly RowFilter[];
  ofLinks(table: TableId, collection: CollectionRules, isRelation: boolean): readonly RowFilter[];
  softDeleteOf(entity: Entity): SoftDelete | undefined;
  flagging(table: TableId, softDelete: SoftDelete): Flagging;
}

/** The update that takes the place of a delete. */
export interface Flagging {
  readonly assignments: Update['assignments'];
  readonly where: Expression;
}

export type Use = 'compared' | 'stored';

export interface ParameterUse {
  /** What the parameter is compared with or assigned to. */
  term?: Term;
  many: boolean;
}

export interface Subquery {
  readonly sql: Sql;
  /** The terms that it selects. Their own SQL means nothing outside it. */
  readonly term: Term;
  readonly items: readonly (readonly [name: string, term: Term])[];
}

/** The state of one statement's translation. Its methods let the modules call each other without a cycle of imports. */
export interface Translation {
  readonly model: ModelIndex;
  readonly dialect: SqlDialect;
  /** Hibernate 6 and later refuse what the other providers pass on to the database. */
  readonly isStrict: boolean;
  readonly bindings: Bindings | undefined;
  /** A parameter that gets no type from where it stands has the type of its other uses. */
  readonly parameters: Map<ParameterName, ParameterUse>;
  readonly attributes: Attributes;
  scope: Scope;
  /** The kind of join for paths through a relation. */
  implicitJoin: 'inner' | 'left';
  /** What each `treat` in the present predicate demands of its rows. */
  treats: Expression[];
  /** The table that the statement changes. */
  target: TableId | undefined;
  alias(): string;
  qualified(table: TableId): QualifiedName;
  /** Every table that a statement reads comes from here. */
  table(id: TableId, alias: string): Source;
  /** Selects all the columns of a query from it as a table. */
  derived(query: Sql, width: number): Select;
  joinImplicitly(link: Link): Term;
  step(from: Term, name: Name): Term;
  /** Starts a new use of an entity's tables. `restriction` is that of a collection which holds it. */
  node(entity: Entity, restriction?: string): EntityNode;
  /** `hint` is what the term is compared with, which gives parameters and literals their types. */
  term(node: Node, hint?: Term, use?: Use): Term;
  basic(node: Node, hint?: Term): Basic;
  predicate(node: Node): Expression;
  subquery(query: Query, hint?: Term): Subquery;
}

// What the parts of a query stand for, once their names are known to the model.
import type {
  ElementCollectionAttribute,
  Entity,
  RelationAttribute,
  SqlType,
  TableId,
  ValueType,
} from '@jpa-bridge/core/internal';
import type { Expression, Join, Source } from '../../sql/tree.ts';
import type { AttributeName } from '../description.ts';
import { Mistake } from '../mistakes.ts';
import type { NodeOf } from '../syntax.ts';

/** The column whose conversion a value goes through. A formula has no `column`. */
export interface Origin extends AttributeName {
  readonly table: TableId;
  readonly column?: string;
  /** It has a converter, so its `type` is only that of the column. */
  readonly converted?: boolean;
  /** What the converter takes, where that is known to be a text, a number or a boolean. */
  readonly heldAs?: 'text' | 'number' | 'boolean';
}

export interface Basic {
  readonly kind: 'basic';
  readonly sql: Expression;
  /** Absent for null, and for the result of a function that only the database knows. */
  readonly type?: ValueType;
  readonly origin?: Origin;
  readonly sqlType?: SqlType;
  /** The alias of the table, as long as this is just one of its columns. */
  readonly alias?: string;
  /** The database holds it with a time zone. */
  readonly zoned?: boolean;
  readonly literal?: NodeOf<'literal'>;
  /** As a hint it gives way to any other use of a parameter, since it comes from a literal or a cast. */
  readonly isWeak?: boolean;
  /** As a hint it takes any value that can be written as text. */
  readonly isLoose?: boolean;
}

/** An entity, which is joined only once more than its key is needed. */
export interface EntityTerm {
  readonly kind: 'entity';
  readonly entity: Entity;
  /** The relation that leads to it, unless it is a variable. */
  readonly link?: Link;
  key(): readonly Basic[];
  /** Columns that are null exactly if there is no entity, where those are cheaper to get than the key. */
  presence?(): readonly Basic[] | undefined;
  /** Whether `key` needs no join. */
  readonly hasKey: boolean;
  node(): EntityNode;
  joined(): EntityNode | undefined;
}

/** An embeddable, a composite id, a tuple or the result of `new`. */
export interface Composite {
  readonly kind: 'composite';
  readonly className?: string;
  readonly isEmbeddable?: boolean;
  readonly names: readonly string[];
  field(name: string): Term | undefined;
}

export interface Plural {
  readonly kind: 'collection';
  readonly link: Link;
}

/** The name of an entity, as `type(…)` gives it. */
export interface TypeTerm {
  readonly kind: 'type';
  readonly sql: Expression;
}

export type Term = Basic | EntityTerm | Composite | Plural | TypeTerm;

/** An attribute that leads to other rows, and the row that it starts from. */
export interface Link {
  readonly row: Row;
  readonly path: string;
  readonly attribute: RelationAttribute | ElementCollectionAttribute;
}

/** A row of an entity, as one of its classes sees it, or a row of a collection's table. */
export interface Row {
  /** Unique in the statement. */
  readonly id: string;
  /** The entity that declares its attributes. */
  readonly entity: Entity;
  readonly group: Group;
  /** Absent in a collection's table. */
  readonly node?: EntityNode;
  column(name: string, table?: TableId): TableColumn;
}

export interface TableColumn {
  readonly sql: Expression;
  readonly table: TableId;
  readonly name: string;
  readonly alias?: string;
}

/** The tables of one item of a FROM clause. Joins are added as columns are asked for. */
export interface Group {
  readonly first: Source;
  readonly joins: Join[];
  /** The group that this one lies in. */
  parent?: Group;
}

/** One use of an entity's tables in a statement. */
export interface EntityNode {
  readonly id: string;
  readonly entity: Entity;
  /** The entity whose tables these are, which under TABLE_PER_CLASS may be the only concrete subclass. */
  readonly stored: Entity;
  readonly group: Group;
  /** What tells the entity's rows from others in its tables, and from those that are hidden. */
  readonly restriction: Expression | undefined;
  /** Whether `column` names real tables, so that the entity can be read from the statement's own rows. */
  readonly isReadable: boolean;
  key(): Basic[];
  /** The keys of all the tables that are joined so far. */
  keys(): Expression[];
  /** `table` defaults to that of the entity that declares the column. */
  column(declaredBy: Entity, name: string, table?: TableId): TableColumn;
  /** The alias under which one of its tables is joined, if it can be. */
  aliasOf(table: TableId): string | undefined;
  /** Finds columns by name in the most specific table of `entity` that has them all. */
  columnsNamed(entity: Entity, names: readonly string[]): TableColumn[];
  /** Holds for the rows of that entity and its subclasses. */
  isA(entity: Entity): Expression;
}

/** An identification variable. One that stands for a collection's elements may have a `key` or an `index`. */
export interface Variable {
  readonly term: Term;
  readonly key?: () => Term;
  readonly index?: () => Basic;
  /** It is a root with no name, which JPQL calls `this`. */
  readonly isImplicit?: boolean;
  /** Where a fetch join stands. */
  readonly at?: number;
  /** The relation that it was joined through. */
  readonly link?: Link;
}

export function basic(sql: Expression, kind?: Exclude<ValueType['kind'], 'enum' | 'array'>): Basic {
  return { kind: 'basic', sql, type: kind && { kind } };
}

/** The same kind of value from other SQL. */
export function like(term: Basic, sql: Expression): Basic {
  return { ...term, sql, alias: undefined, literal: undefined };
}

export function entityTerm(node: EntityNode, entity = node.entity): EntityTerm {
  return { kind: 'entity', entity, hasKey: true, key: () => node.key(), node: () => node, joined: () => node };
}

export function composite(fields: readonly (readonly [string, Term])[], className?: string): Composite {
  const byName = new Map(fields);
  return { kind: 'composite', className, names: [...byName.keys()], field: (name) => byName.get(name) };
}

/** HQL's `new list(…)` gives an array. */
export function isNewList({ className = '' }: Composite): boolean {
  return /^list$/i.test(className);
}

/** The fields that have columns in the composite's own row. */
export function fieldsOf(term: Composite): [string, Term][] {
  const fields = term.names.map((name): [string, Term] => [name, term.field(name) as Term]);
  return term.isEmbeddable ? fields.filter(([, field]) => field.kind !== 'collection') : fields;
}

/** The values that a term is compared, grouped and sorted by. */
export function columnsOf(term: Term, place: { readonly at: number }): readonly Basic[] {
  switch (term.kind) {
    case 'basic':
      return [term];
    case 'type':
      return [basic(term.sql, 'string')];
    case 'entity':
      return term.key();
    case 'composite':
      return fieldsOf(term).flatMap(([, field]) => columnsOf(field, place));
    case 'collection':
      throw new Mistake(place, `${subjectOf(term.link)} is a collection. Join it, or use member of, is empty or size.`);
  }
}

/** An entity of which the query has the key and no row, as from a parameter or a subquery. */
export function keyOnly({ entity }: EntityTerm, key: readonly Basic[]): EntityTerm {
  return {
    kind: 'entity',
    entity,
    hasKey: true,
    key: () => key,
    joined: () => undefined,
    node() {
      throw new Mistake({ at: -1 }, `Only the id of this ${entity.name} is known here.`);
    },
  };
}

/** The same kind of term, with other SQL for each of its columns in turn. */
export function withColumns(given: Term, place: { readonly at: number }, next: () => Expression): Term {
  switch (given.kind) {
    case 'basic':
      return like(given, next());
    case 'type':
      return { kind: 'type', sql: next() };
    case 'composite':
      return {
        ...composite(
          fieldsOf(given).map(([name, field]) => [name, withColumns(field, place, next)]),
          given.className,
        ),
        isEmbeddable: given.isEmbeddable,
      };
    default: {
      const key = columnsOf(given, place).map((column) => like(column, next()));
      return given.kind === 'entity' ? keyOnly(given, key) : given;
    }
  }
}

export function subjectOf({ row, path }: Link): string {
  return `${row.entity.name}.${path}`;
}

/** Names a term's type in a message. */
export function typeNameOf(term: Term): string {
  if (term.kind === 'entity') return term.entity.name;
  if (term.kind === 'composite') return term.className ?? 'a tuple';
  if (term.kind !== 'basic') return term.kind === 'type' ? "an entity's type" : 'a collection';
  return term.type?.kind === 'enum' ? term.type.name : (term.type?.kind ?? 'null');
}

import type { SourceLocation } from '../diagnostics/index.ts';
import type { Generation } from './generation.ts';
import type { ChangeRules, CollectionRules } from './row-rules.ts';
import type { TableId } from './table.ts';
import type { Literal, ValueType } from './value-type.ts';

export const CASCADE_TYPES = ['persist', 'merge', 'remove', 'refresh', 'detach'] as const;

export type CascadeType = (typeof CASCADE_TYPES)[number];
export type FetchType = 'eager' | 'lazy';
export type AccessType = 'field' | 'property';
export type RelationKind = 'manyToOne' | 'oneToOne' | 'oneToMany' | 'manyToMany';

/** Anything with a name in the source. Its `doc` and `location` carry no meaning. */
export interface Element {
  readonly name: string;
  readonly doc?: string;
  readonly location?: SourceLocation;
}

/** How the Java source spelled an attribute. It carries no meaning, and other formats do not keep it. */
export interface AttributeOrigin {
  /** The mapped superclass that declares it. */
  readonly declaredIn?: string;
  readonly access?: AccessType;
  /** Of a basic value: `int`, `java.util.Calendar`. */
  readonly javaType?: string;
  readonly strategy?: 'auto' | 'identity' | 'sequence' | 'table' | 'uuid';
  readonly generator?: string;
  /**
   * Java code that is not read decides how it is stored: a user type, an unknown converter or serialization. With
   * `custom` its type is the likely one; with `unknown` nothing is known. A real column overrules both.
   */
  readonly storage?: 'custom' | 'unknown';
}

interface AttributeBase extends Element {
  readonly origin?: AttributeOrigin;
}

export type Attribute =
  BasicAttribute | FormulaAttribute | EmbeddedAttribute | ToOneAttribute | ToManyAttribute | ElementCollectionAttribute;

export type RelationAttribute = ToOneAttribute | ToManyAttribute;

/** An absent flag means that the statement does write the column. */
export interface Writability {
  readonly insertable?: false;
  readonly updatable?: false;
}

export interface BasicValue {
  readonly kind: 'basic';
  /** With a converter, its database-side type. */
  readonly type: ValueType;
  readonly column: string;
  /** Names one of the model's converters. */
  readonly converter?: string;
  /** An element or a map key has only `storage` there. */
  readonly origin?: AttributeOrigin;
}

export interface BasicAttribute extends AttributeBase, ChangeRules, BasicValue, Writability {
  /** A secondary table. Absent: the table of whatever holds the attribute. */
  readonly table?: TableId;
  readonly id?: true;
  readonly version?: true;
  readonly fetch: FetchType;
  /** False when declared so, and also for an id, a primitive and a NOT NULL column. */
  readonly optional: boolean;
  readonly generated?: Generation;
  /** What a new instance starts with, a primitive's zero included. For an enum, a constant's name. */
  readonly initial?: Literal;
  /** A new instance starts with what its converter reads from this value of the column. */
  readonly storedInitial?: Literal | null;
  /** Its column has a default, but as in Java a new instance starts with null. Absent: the default fills what is not set. */
  readonly startsNull?: true;
}

/** A read-only value that the database computes on each select. */
export interface FormulaAttribute extends AttributeBase {
  readonly kind: 'formula';
  readonly type: ValueType;
  readonly sql: string;
}

export interface EmbeddedValue {
  readonly kind: 'embedded';
  /** Names one of the model's embeddables. */
  readonly embeddable: string;
  /** The embeddable's attributes as mapped at this use, overrides applied. */
  readonly attributes: readonly Attribute[];
}

export interface EmbeddedAttribute extends AttributeBase, EmbeddedValue {
  /** An `@EmbeddedId`. The attributes inside it do not repeat the flag. */
  readonly id?: true;
  /** It is null in a new instance, so the initial values inside it wait until it is set. Absent if there are none. */
  readonly startsNull?: true;
  /** A new instance has one, as after `= new Address()`. Absent if the initial values inside it already say so. */
  readonly fresh?: true;
}

export interface JoinColumn {
  readonly name: string;
  /** The column that it points at. */
  readonly references: string;
}

/** The columns that hold a relation, or the attribute that owns them. */
export type Link = ForeignKeyLink | TargetForeignKeyLink | JoinTableLink | MappedByLink;

/** A key in the table of whatever holds the attribute. */
export interface ForeignKeyLink {
  readonly kind: 'foreignKey';
  /** A secondary table. */
  readonly table?: TableId;
  readonly columns: readonly (JoinColumn & Writability)[];
}

/** A key in the target's table: a one-to-many with a join column and no field on the child. */
export interface TargetForeignKeyLink extends Writability {
  readonly kind: 'targetForeignKey';
  readonly columns: readonly JoinColumn[];
}

export interface JoinTableLink {
  readonly kind: 'joinTable';
  readonly table: TableId;
  readonly ownerColumns: readonly JoinColumn[];
  readonly targetColumns: readonly JoinColumn[];
}

export interface MappedByLink {
  readonly kind: 'mappedBy';
  /** The owning attribute of the target, dotted when it lies in an embeddable. */
  readonly attribute: string;
}

interface RelationBase extends AttributeBase, ChangeRules {
  /** An entity's name. */
  readonly target: string;
  /** In the order of `CASCADE_TYPES`. ALL is expanded, and orphan removal brings `remove` with it. */
  readonly cascade: readonly CascadeType[];
  readonly fetch: FetchType;
  readonly orphanRemoval: boolean;
}

export interface ToOneAttribute extends RelationBase {
  readonly kind: 'manyToOne' | 'oneToOne';
  readonly link: ForeignKeyLink | JoinTableLink | MappedByLink;
  /**
   * False when declared so, and also for an id and for a key whose columns are all NOT NULL. A join on the entity's own
   * primary key that no constraint enforces stays optional: the target's row may be missing.
   */
  readonly optional: boolean;
  /** The relation itself is the id, or a part of it. */
  readonly id?: true;
  /** The id attribute that takes its value from this relation: `id`, or `id.orderId`. They share their columns. */
  readonly mapsId?: string;
}

export interface ToManyAttribute extends RelationBase {
  readonly kind: 'oneToMany' | 'manyToMany';
  readonly link: TargetForeignKeyLink | JoinTableLink | MappedByLink;
  readonly collection: Collection;
}

export interface ElementCollectionAttribute extends AttributeBase, ChangeRules {
  readonly kind: 'elementCollection';
  readonly table: TableId;
  readonly ownerColumns: readonly JoinColumn[];
  readonly element: BasicValue | EmbeddedValue;
  readonly fetch: FetchType;
  readonly collection: Collection;
}

/** Order and key columns lie in the join or collection table if there is one, else in the target's table. */
export interface Collection extends CollectionRules {
  /** A `java.util.Collection` is a `list`. */
  readonly kind: 'set' | 'list' | 'map';
  /** Never empty: an empty `@OrderBy` is spelled out as the id attributes. */
  readonly orderBy?: readonly OrderItem[];
  readonly orderColumn?: string;
  /** Of a `map`. */
  readonly key?: MapKey;
}

export interface OrderItem {
  /** Dotted. Empty for the element itself, in a collection of basic values. */
  readonly attribute: string;
  readonly direction: 'asc' | 'desc';
}

export type MapKey =
  /** `@MapKey`: an attribute of the element. With an id class and no name, `attribute` is empty. */
  | { readonly kind: 'attribute'; readonly attribute: string }
  | BasicValue
  | EmbeddedValue
  | { readonly kind: 'entity'; readonly target: string; readonly columns: readonly JoinColumn[] };

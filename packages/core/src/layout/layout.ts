import type {
  Column,
  Converter,
  Element,
  Enum,
  Index,
  QualifiedName,
  Sequence,
  Settings,
  UniqueKey,
  ValueType,
} from '../model/index.ts';
import type { ClassTraits, FieldTraits } from './traits.ts';

/**
 * A model as one ORM can hold it: classes over the same tables, with invented classes and fields for what that ORM
 * lacks. Everything outside `traits` is structure, which each ORM states in its own terms. Of the traits, a writer
 * states natively those it can and prints the rest beside the field, as facts; a reader puts the two together again.
 */
export interface Layout {
  readonly settings: Settings;
  readonly classes: readonly LayoutClass[];
  readonly enums: readonly Enum[];
  readonly converters: readonly Converter[];
  /** Only those that no generated value draws from. */
  readonly sequences: readonly Sequence[];
}

export type LayoutClass = TableClass | BaseClass | EmbeddableClass;

interface ClassBase extends Element {
  /** Its own fields, without those of `extends`. */
  readonly fields: readonly Field[];
  readonly traits: ClassTraits;
}

/** What the ORM calls an entity or a model. */
export interface TableClass extends ClassBase {
  readonly kind: 'table';
  readonly table: QualifiedName;
  /** A base class, or a table class: the ORM's single-table inheritance, or with another table its joined one. */
  readonly extends?: string;
  /** On the root of the ORM's own inheritance. A scalar field of this class holds that column. */
  readonly discriminator?: string;
  /** By column name, as are the indexes. Each of those columns belongs to a field of the class. */
  readonly uniques: readonly UniqueKey[];
  readonly indexes: readonly Index[];
}

/** An abstract class with no table, for the scalar fields that a mapped superclass gives alike to all its entities. */
export interface BaseClass extends ClassBase {
  readonly kind: 'base';
  readonly extends?: string;
}

/** Its columns have their final names, with no prefix. An embeddable that is mapped in two ways makes two classes. */
export interface EmbeddableClass extends ClassBase {
  readonly kind: 'embeddable';
}

export type Field = ScalarField | FormulaField | EmbeddedField | ReferenceField | PivotField | InverseField;

interface FieldBase extends Element {
  readonly traits: FieldTraits;
}

export interface ScalarField extends FieldBase {
  readonly kind: 'scalar';
  readonly column: Column;
  /** A reader takes it from the facts, or else from the ORM, or else from `impliedType(column.type)`. */
  readonly type: ValueType;
  /** Part of the key as the ORM sees it. Every table class has one, even where the table does not. */
  readonly primary: boolean;
}

export interface FormulaField extends FieldBase {
  readonly kind: 'formula';
  readonly sql: string;
  readonly type: ValueType;
}

export interface EmbeddedField extends FieldBase {
  readonly kind: 'embedded';
  /** An embeddable class. */
  readonly target: string;
}

export interface KeyColumn {
  readonly column: Column;
  /** The column that it points at. */
  readonly references: string;
}

/** The side of a relation that holds the key. It may share its columns with scalar fields and other references. */
export interface ReferenceField extends FieldBase {
  readonly kind: 'reference';
  /** A table class. */
  readonly target: string;
  readonly columns: readonly KeyColumn[];
  readonly oneToOne: boolean;
  /** Whether this field supplies its columns to the key. Under `keyScalars` other than `never`, scalars do. */
  readonly primary: boolean;
  /** The first inverse field of the target that points back at it. */
  readonly opposite?: string;
}

/** The owning side of the ORM's own many-to-many. */
export interface PivotField extends FieldBase {
  readonly kind: 'pivot';
  readonly target: string;
  readonly table: QualifiedName;
  readonly ownerColumns: readonly KeyColumn[];
  readonly targetColumns: readonly KeyColumn[];
  readonly opposite?: string;
}

/** The other side of a reference or a pivot. */
export interface InverseField extends FieldBase {
  readonly kind: 'inverse';
  readonly target: string;
  /** The reference or pivot of the target, which may be inherited. */
  readonly opposite: string;
  readonly many: boolean;
}

export type RelationField = ReferenceField | PivotField | InverseField;

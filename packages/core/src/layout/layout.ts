import type {
  Column,
  Converter,
  Element,
  Enum,
  Index,
  QualifiedName,
  Queries,
  Sequence,
  Settings,
  UniqueKey,
  ValueType,
} from '../model/index.ts';
import type { ClassTraits, FieldTraits } from './traits.ts';

/**
 * A model as one ORM can hold it: classes over the same tables, with invented classes and fields for what that ORM
 * lacks. Everything outside `traits` is structure, which each ORM states in its own terms. Traits are the rest of the
 * JPA mapping. Those that the ORM has no option for are printed beside the field, where they are called facts. The
 * Prisma generator stores a layout as JSON in users' code, so the property names and `kind` values here are a stored
 * format.
 */
export interface Layout extends Queries {
  readonly settings: Settings;
  readonly classes: readonly LayoutClass[];
  readonly enums: readonly Enum[];
  readonly converters: readonly Converter[];
  /** The sequences that no generator uses. Each of the others is described by its generator. */
  readonly sequences: readonly Sequence[];
}

export type LayoutClass = TableClass | BaseClass | EmbeddableClass;

interface ClassBase extends Element {
  /** The fields that the class declares itself, without the inherited ones. */
  readonly fields: readonly Field[];
  readonly traits: ClassTraits;
}

/** What the ORM calls an entity or a model. */
export interface TableClass extends ClassBase {
  readonly kind: 'table';
  readonly table: QualifiedName;
  /**
   * The superclass. A table class here means the ORM's own inheritance: single-table if the table is the same, and
   * joined if it is not.
   */
  readonly extends?: string;
  /** The discriminator column, set on the root of a hierarchy that the ORM maps itself. A scalar field holds it. */
  readonly discriminator?: string;
  /** Unique keys and indexes list column names. Each of those columns belongs to a field of the class. */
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
  /** A reader takes the type from the facts, or else from the ORM, or else from `impliedType(column.type)`. */
  readonly type: ValueType;
  /** Whether the ORM takes the field for part of the primary key. A class has a key even if its table has none. */
  readonly primary: boolean;
}

export interface FormulaField extends FieldBase {
  readonly kind: 'formula';
  readonly sql: string;
  readonly type: ValueType;
}

export interface EmbeddedField extends FieldBase {
  readonly kind: 'embedded';
  /** The name of an embeddable class. */
  readonly target: string;
}

export interface KeyColumn {
  readonly column: Column;
  /** The referenced column, as in `@JoinColumn(referencedColumnName)`. */
  readonly references: string;
}

/**
 * The owning side of a many-to-one or one-to-one, which has the join columns. It may share them with scalar fields and
 * other references.
 */
export interface ReferenceField extends FieldBase {
  readonly kind: 'reference';
  /** The name of a table class. */
  readonly target: string;
  readonly columns: readonly KeyColumn[];
  readonly oneToOne: boolean;
  /** Whether this field supplies its columns to the key. Under `keyScalars` other than `never`, scalars do. */
  readonly primary: boolean;
  /** The first inverse field of the target that points back at it. */
  readonly opposite?: string;
}

/** The owning side of a many-to-many whose join table (MikroORM's pivot table) has no class of its own. */
export interface PivotField extends FieldBase {
  readonly kind: 'pivot';
  readonly target: string;
  readonly table: QualifiedName;
  readonly ownerColumns: readonly KeyColumn[];
  readonly targetColumns: readonly KeyColumn[];
  readonly opposite?: string;
}

/** The inverse side of a reference or a pivot, which JPA marks with `mappedBy`. */
export interface InverseField extends FieldBase {
  readonly kind: 'inverse';
  readonly target: string;
  /** The owning field in the target class, as in `mappedBy`. It may be inherited. */
  readonly opposite: string;
  readonly many: boolean;
}

export type RelationField = ReferenceField | PivotField | InverseField;

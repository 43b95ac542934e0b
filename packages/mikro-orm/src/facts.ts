// What generated code leaves in MikroORM's metadata, and so a stored format.
import type { ClassTraits, Column, EnumConstant, FieldTraits, ValueType } from '@jpa-bridge/core/internal';

/** The option `jpa` of a property. */
export interface PropertyFacts extends FieldTraits {
  /** The property's columns as they really are, where MikroORM cannot be told. */
  readonly columns?: readonly Column[];
}

/** What the function `jpa` in an entity's metadata returns. Beside it, `jpaModel` returns the facts of the whole model. */
export interface EntityFacts extends ClassTraits {
  /** Columns that the database does not hold unique, although MikroORM must think so for a key to point at them. */
  readonly assumedUnique?: readonly string[];
  /** The table lies in the connection's own schema. It says `public` only because other tables name theirs. */
  readonly defaultSchema?: true;
}

/** What the custom types of generated code say about themselves. */
export interface TypeFacts {
  readonly valueType: ValueType;
  /** Of an enum, or of an array's. */
  readonly constants?: readonly EnumConstant[];
  readonly converter?: string;
  /** Reads the value that the converter is given. Older generated code lacks it. */
  readonly readUnconverted?: (stored: unknown, platform: unknown) => unknown;
  /** Set if the converter is called for null. `write` then takes null too. */
  readonly readNull?: () => unknown;
  readonly write?: (value: unknown) => unknown;
}

/** The name of the default filter that generated code has for an entity's restriction and soft delete. */
export const GENERATED_FILTER = 'visible';

import type { AccessType, Attribute, Element, JoinColumn } from './attribute.ts';
import type { Queries } from './queries.ts';
import type { Callback } from './callback.ts';
import type { RowRules } from './row-rules.ts';
import type { Constraint } from './constraints.ts';
import type { ConverterLogic } from './converter-logic.ts';
import type { Settings } from './settings.ts';
import type { Sequence, Table, TableId, Unmapped } from './table.ts';
import type { ValueType } from './value-type.ts';

/**
 * A JPA model with every default applied, and the tables that hold it. Parts refer to each other by name,
 * and a name is unique among the entities, embeddables, mapped superclasses, enums and converters together.
 */
export interface Model extends Queries {
  readonly settings: Settings;
  readonly entities: readonly Entity[];
  readonly embeddables: readonly JavaType[];
  readonly mappedSuperclasses: readonly MappedSuperclass[];
  readonly enums: readonly Enum[];
  readonly converters: readonly Converter[];
  readonly tables: readonly Table[];
  readonly sequences: readonly Sequence[];
  /** Present exactly when the tables were taken from a real database. */
  readonly unmapped?: Unmapped;
}

export interface JavaType extends Element {
  /** The qualified Java name. It carries no meaning. */
  readonly className?: string;
}

/** Its attributes stand in each entity that inherits them, since overrides and generics may map them differently. */
export interface MappedSuperclass extends JavaType {
  readonly mappedSuperclass?: string;
}

export type InheritanceStrategy = 'singleTable' | 'joined' | 'tablePerClass';

export interface Entity extends JavaType, RowRules {
  /** What queries call it, where that is not its `name`: `@Entity(name)`. */
  readonly entityName?: string;
  /** The nearest entity above it. */
  readonly superclass?: string;
  /** The nearest mapped superclass below that entity. It carries no meaning. */
  readonly mappedSuperclass?: string;
  /** Carries no meaning. */
  readonly access?: AccessType;
  readonly abstract?: true;
  readonly immutable?: true;
  /** An insert leaves out what is null, so that the columns' defaults apply. Subclasses do not inherit it. */
  readonly dynamicInsert?: true;
  /** The root's table under SINGLE_TABLE. Absent only for an abstract entity under TABLE_PER_CLASS. */
  readonly table?: TableId;
  /** On the root of a hierarchy only. */
  readonly inheritance?: Inheritance;
  /** On each concrete entity of a hierarchy that has a discriminator. */
  readonly discriminatorValue?: string;
  /** On a JOINED subclass: its key columns, and those of its superclass that they point at. */
  readonly superclassJoin?: readonly JoinColumn[];
  readonly secondaryTables?: readonly SecondaryTable[];
  /** The simple name of its `@IdClass`. It carries no meaning: the attributes marked `id` make the identity. */
  readonly idClass?: string;
  /** All that run for an instance of exactly this entity, in their order: those of listeners and superclasses too. */
  readonly callbacks?: readonly Callback[];
  /** Of Bean Validation. Those of `superclass` apply too. */
  readonly constraints?: readonly Constraint[];
  /** Its own and those of its mapped superclasses, but not those of `superclass`. */
  readonly attributes: readonly Attribute[];
}

export interface Inheritance {
  readonly strategy: InheritanceStrategy;
  /** A column of the root's table. */
  readonly discriminator?: string;
}

export interface SecondaryTable {
  readonly table: TableId;
  readonly columns: readonly JoinColumn[];
}

export interface Enum extends JavaType {
  readonly constants: readonly EnumConstant[];
}

export interface EnumConstant {
  readonly name: string;
  readonly doc?: string;
  /** What a column with `value` storage holds for it. */
  readonly value?: string | number;
}

/** An `AttributeConverter`. */
export interface Converter extends JavaType {
  /** The Java type on the entity's side, as a reminder for whoever ports it. It carries no meaning. */
  readonly attributeType?: string;
  readonly databaseType: ValueType;
  /** Absent if its code could not be translated. In generated code it lies in a file of the user's, and is not read back. */
  readonly logic?: ConverterLogic;
}

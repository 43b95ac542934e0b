import type { DeclaredGenerator, DeclaredTable } from '../../declared/index.ts';
import type { Place } from '../../diagnostics/index.ts';
import type { SqlType, TableId } from '../../model/index.ts';
import type { Context } from '../context.ts';
import type { EntityNode, Hierarchy } from '../hierarchy.ts';
import type { Property } from '../properties/property.ts';
import type { Identifier, Names } from './names.ts';
import type { SchemaDraft } from './schema-draft.ts';

/** The working state of the pass that gives properties their columns. */
export interface Mapper extends Context {
  readonly hierarchy: Hierarchy;
  readonly names: Names;
  readonly schema: SchemaDraft;
  /** Every named generator of the unit. */
  readonly generators: ReadonlyMap<string, readonly ScopedGenerator[]>;
  readonly homes: Map<EntityNode, Home>;
  readonly keys: Map<EntityNode, readonly KeyColumn[]>;
  /** Of the relations among whose columns a `referencedColumnName` was looked for. */
  readonly joinColumns: Map<Property, readonly KeyColumn[]>;
  /** Unique constraints and indexes, which wait until their tables have all their columns. */
  readonly constraints: { readonly home: Home; readonly declared: DeclaredTable; readonly place: Place }[];
}

export interface ScopedGenerator {
  readonly generator: DeclaredGenerator;
  /** Declared on a package or in a mapping file, rather than in a class. */
  readonly global: boolean;
}

/** Where columns go. */
export interface Home {
  /** Under TABLE_PER_CLASS, this table need not exist. */
  readonly id: TableId;
  readonly logical: Identifier;
  /** Under TABLE_PER_CLASS, those of the concrete subclasses too. */
  readonly tables: readonly TableId[];
  /** Homes that share a scope spell their columns alike. */
  readonly scope: string;
}

/** A column that another can point at. */
export interface KeyColumn {
  readonly name: string;
  readonly logical: Identifier;
  readonly type: SqlType;
  /** The attribute that holds it. */
  readonly path: string;
}

/** Where in an entity an attribute stands. */
export interface Site {
  readonly entity: EntityNode;
  readonly home: Home;
  /** Rows of other classes share the table, and leave this class's columns empty. */
  readonly shared: boolean;
  readonly embedded: boolean;
  readonly inId: boolean;
  readonly inCollection: boolean;
}

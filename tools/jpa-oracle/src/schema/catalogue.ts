/** What a database holds, as its own catalogue tells it. Tables, columns and sequences are sorted by name. */
export interface Catalogue {
  readonly tables: readonly CatalogueTable[];
  /** Without those that back an identity or serial column. */
  readonly sequences: readonly CatalogueSequence[];
}

export interface CatalogueTable {
  /** Absent for the default schema. */
  readonly schema?: string;
  readonly name: string;
  readonly columns: readonly CatalogueColumn[];
  /** In key order; empty when the table has none. */
  readonly primaryKey: readonly string[];
  /** Unique constraints and unique indexes alike. */
  readonly uniqueKeys: readonly CatalogueIndex[];
  readonly foreignKeys: readonly CatalogueForeignKey[];
  /** Indexes that are not unique, without those that MariaDB adds by itself for a foreign key. */
  readonly indexes: readonly CatalogueIndex[];
  readonly checks: readonly string[];
  /** Only where there are any: the rows that a provider seeds in a generator's table. */
  readonly rows?: readonly Readonly<Record<string, string | null>>[];
}

export interface CatalogueColumn {
  readonly name: string;
  /** As the database spells it: `character varying(255)` in PostgreSQL, `bigint(20)` in MariaDB. */
  readonly type: string;
  readonly nullable: boolean;
  /** An identity, serial or auto-increment column. */
  readonly identity?: true;
  readonly default?: string;
}

export interface CatalogueIndex {
  readonly name: string;
  readonly columns: readonly string[];
  readonly descending?: readonly string[];
}

export interface CatalogueForeignKey {
  readonly name: string;
  readonly columns: readonly string[];
  readonly referencedSchema?: string;
  readonly referencedTable: string;
  readonly referencedColumns: readonly string[];
  /** Absent when the database refuses the delete. */
  readonly onDelete?: 'cascade' | 'set null' | 'set default';
}

export interface CatalogueSequence {
  readonly schema?: string;
  readonly name: string;
  readonly start: number;
  readonly increment: number;
}

/** A catalogue row, with the table it belongs to. Absent values are null. */
export type Owned<Part> = { tableSchema: string | null; tableName: string } & {
  [Key in keyof Part]-?: undefined extends Part[Key] ? NonNullable<Part[Key]> | null : Part[Key];
};

/** What each dialect's queries return, to be put together by `readCatalogue`. */
export interface CatalogueParts {
  readonly columns: readonly Owned<CatalogueColumn>[];
  readonly indexes: readonly Owned<CatalogueIndex & { kind: 'primary' | 'unique' | 'plain' }>[];
  readonly foreignKeys: readonly Owned<CatalogueForeignKey>[];
  readonly checks: readonly Owned<{ condition: string }>[];
  readonly sequences: readonly CatalogueSequence[];
}

// Every name here is the one in the database's catalogue: unquoted, and already folded.

/** `name`, or `schema.name`. Compare it and look it up; never parse it. */
export type TableId = string;

export interface QualifiedName {
  readonly name: string;
  readonly schema?: string;
}

export interface Table extends QualifiedName {
  readonly columns: readonly Column[];
  /** Empty for a table with no key, such as that of a list with duplicates. */
  readonly primaryKey: readonly string[];
  readonly uniques: readonly UniqueKey[];
  readonly indexes: readonly Index[];
  readonly foreignKeys: readonly ForeignKey[];
}

export interface Column {
  readonly name: string;
  readonly type: SqlType;
  readonly nullable: boolean;
  /** Identity, serial or `AUTO_INCREMENT`. */
  readonly autoIncrement?: true;
  /** An SQL expression. */
  readonly default?: string;
}

export const SQL_TYPE_NAMES = [
  ...([
    'boolean',
    'bit',
    'tinyint',
    'smallint',
    'mediumint',
    'integer',
    'bigint',
    'real',
    'double',
    'numeric',
  ] as const),
  ...(['char', 'varchar', 'tinytext', 'text', 'mediumtext', 'longtext'] as const),
  ...(['bytea', 'binary', 'varbinary', 'tinyblob', 'blob', 'mediumblob', 'longblob', 'oid'] as const),
  ...(['date', 'time', 'timetz', 'timestamp', 'timestamptz', 'datetime', 'year', 'interval'] as const),
  ...(['uuid', 'json', 'jsonb', 'xml', 'enum', 'other'] as const),
] as const;

export type SqlTypeName = (typeof SQL_TYPE_NAMES)[number];

/** One spelling for each type, so that equal types are deeply equal. */
export interface SqlType {
  readonly name: SqlTypeName;
  /** Of `char`, `varchar`, `bit`, `binary` and `varbinary`. */
  readonly length?: number;
  /** Digits of a `numeric`; fractional second digits of a time type, always stated. */
  readonly precision?: number;
  readonly scale?: number;
  readonly unsigned?: true;
  readonly array?: true;
  /** The labels of an `enum`. */
  readonly values?: readonly string[];
  /** The name of a PostgreSQL `enum` type, or the whole text of an `other`. */
  readonly sql?: string;
}

/** Constraints have a name only where the user gave one. */
export interface UniqueKey {
  readonly name?: string;
  readonly columns: readonly string[];
}

/** Never unique: a unique index is a `UniqueKey`. */
export interface Index {
  readonly name?: string;
  readonly columns: readonly string[];
  readonly descending?: readonly string[];
}

/** Absent means `NO ACTION`. */
export type ReferentialAction = 'cascade' | 'setNull' | 'setDefault' | 'restrict';

export interface ForeignKey {
  readonly name?: string;
  readonly columns: readonly string[];
  readonly referencedTable: TableId;
  readonly referencedColumns: readonly string[];
  readonly onDelete?: ReferentialAction;
  readonly onUpdate?: ReferentialAction;
}

export interface Sequence extends QualifiedName {
  readonly start: number;
  readonly increment: number;
}

export function tableId({ name, schema }: QualifiedName): TableId {
  return schema === undefined ? name : `${schema}.${name}`;
}

import type { Dialect, QualifiedName, SqlType, SqlTypeName } from '../model/index.ts';
import type { QueryDialect } from './query-dialect.ts';
import type { StatementDialect } from './statement-dialect.ts';

/** All that differs between databases. No member is optional, so a new dialect does not compile until it is complete. */
export interface SqlDialect {
  /** For headings and messages. */
  readonly title: string;
  /** The name of the first of its `servers`. */
  readonly product: string;
  /** The dialect whose URLs, drivers and type names this one shares. Compare two with `isSameFamily`. */
  readonly family: Dialect;
  /** The servers that the name may stand for. The first is meant where nothing says which. */
  readonly servers: readonly [Dialect, ...Dialect[]];
  readonly quoting: QuotingDialect;
  readonly names: NameDialect;
  readonly types: TypeDialect;
  readonly ddl: DdlDialect;
  readonly statements: StatementDialect;
  readonly queries: QueryDialect;
}

/** How names and values are written and read, on a server in its default modes. */
export interface QuotingDialect {
  /** The character around a quoted identifier. */
  readonly delimiter: string;
  identifier(name: string): string;
  qualifiedName(name: QualifiedName): string;
  string(value: string): string;
  /** A binary literal, from its hexadecimal digits. */
  bytes(hex: string): string;
  /** A timestamp literal, from a date and time in UTC. */
  utcTimestamp(text: string): string;
  /** Whether a backslash escapes in an ordinary string literal. */
  readonly backslashEscapes: boolean;
  /** Matches one string literal. */
  readonly stringPattern: RegExp;
  /** Matches one quoted identifier. */
  readonly identifierPattern: RegExp;
}

/** What the database does with the names of tables, columns and constraints. */
export interface NameDialect {
  readonly limit: { readonly length: number; readonly unit: 'bytes' | 'characters' };
  /** The name that the catalogue holds after a statement has spelled it this way. */
  stored(name: string, quoted: boolean): string;
  /** Whether a name without quotes keeps its capitals. */
  readonly keepsCase: boolean;
  /** Whether two names of columns or constraints that differ only in case are the same name. */
  readonly ignoresCase: boolean;
  /** The words that are names only in quotes, in lower case. */
  readonly reserved: ReadonlySet<string>;
  /** What the first part of a qualified name is. JDBC calls a database a catalog. */
  readonly qualifier: 'schema' | 'database';
  /** Where a table lies whose name is not qualified. Undefined where the connection decides. */
  readonly defaultSchema: string | undefined;
  /** Within what the name of an index or a foreign key must be unique. */
  readonly scopes: Readonly<Record<'index' | 'foreignKey', 'table' | 'schema'>>;
  /** Whether an index may not have the name of a table. */
  readonly indexesClashWithTables: boolean;
  /** Whether a primary key keeps the name that it is given. */
  readonly namesPrimaryKeys: boolean;
  /** What it calls a constraint that has no name. `attempt` counts up from 0 while the name is taken. */
  implicit(constraint: ImplicitConstraint, attempt: number): string;
}

export interface ImplicitConstraint {
  readonly kind: 'unique' | 'check';
  readonly table: string;
  /** The columns of the key, or those that the condition mentions. */
  readonly columns: readonly string[];
  /** The column in whose definition a check stands. */
  readonly column?: string;
}

export interface TypeDialect {
  /** Each spelling that the database has, in lower case and with no arguments. */
  readonly bySpelling: ReadonlyMap<string, SqlTypeName>;
  /** The spellings that stand for more than a type's name. */
  readonly aliases: ReadonlyMap<string, SqlType>;
  /** How DDL spells a type, where that is not its name in the model. */
  readonly spellings: Readonly<Partial<Record<SqlTypeName, string>>>;
  /** The type itself if the database has it, or else the nearest one that holds the same values. */
  port(type: SqlType): SqlType;
  /** The sizes of a type that states none. Undefined means that it has no limit. */
  readonly implicit: {
    readonly varyingLength: number | undefined;
    readonly numericPrecision: number | undefined;
    readonly secondDigits: number;
  };
  readonly numericLimits: { readonly precision: number; readonly scale: number };
  /** Whether an index takes only a prefix of such a column, and a default for it must be an expression. */
  isLarge(type: SqlType): boolean;
  readonly hasArrays: boolean;
  /** Whether `unsigned`, a character set and the like may follow a type's name. */
  readonly hasModifiers: boolean;
  /** Whether `text(n)` is the smallest of several text types that holds n characters. */
  readonly hasSizedText: boolean;
  /** Whether an enum is a type with a name of its own, as opposed to a list of labels in the column. */
  readonly hasNamedEnums: boolean;
  /** Whether `boolean` is a type of its own, as opposed to a small integer. */
  readonly hasBoolean: boolean;
  /** What drivers give for a `bit` column of several bits: its digits as text, or bytes with the highest first. */
  readonly bitsAs: 'string' | 'bytes';
  /** Whether every server of this dialect has `uuid`. A `mysql` model has the type if it was read for MariaDB. */
  readonly hasUuid: boolean;
  /** Whether a floating-point column can hold NaN and the infinities. */
  readonly hasNonFiniteNumbers: boolean;
  /** The type that a value is cast to, to get it as text. */
  readonly textCast: string;
}

export interface DdlDialect {
  /** Whether every server of this dialect has sequences. A `mysql` model has them if it was read for MariaDB. */
  readonly hasSequences: boolean;
  readonly identity: {
    /** Follows the type of a column that the database numbers. */
    readonly clause: string;
    /** The types that say the same in one word, by the integer type that they stand for. */
    readonly serials: Readonly<Partial<Record<SqlTypeName, string>>>;
    readonly onePerTable: boolean;
    /** Whether the column must be the first of some key or index. */
    readonly leadsKey: boolean;
  };
  /** What a column of this type must say to be nullable. It may be empty. */
  nullable(type: SqlType): string;
  /** All three are SQL already. An index without a name gets one from the database. */
  createIndex(name: string | undefined, table: string, columns: string): string;
  /** Whether a comment stands in CREATE TABLE, as opposed to a statement of its own. */
  readonly inlineComments: boolean;
  /** By extension: the names of the types, functions and operator classes that it brings. */
  readonly extensions: Readonly<Record<string, RegExp>>;
  /** Whether the database makes an index for each foreign key. */
  readonly indexesForeignKeys: boolean;
  /** Whether a foreign key must list its columns in the order of the key that it refers to. */
  readonly ordersForeignKeys: boolean;
  /** Whether this may stand after `DEFAULT` without brackets. */
  isBareDefault(sql: string, isLiteral: boolean, type: SqlType): boolean;
  /** The functions that mean `CURRENT_TIMESTAMP`, in lower case. */
  readonly nowFunctions: readonly string[];
  /** The precision that `CURRENT_TIMESTAMP` needs as the default of such a column. Undefined if it needs none. */
  nowPrecision(stated: number | undefined, column: number | undefined): number | undefined;
}

// What an adapter gives the runtime: access to its ORM's objects, and a way to run SQL on its ORM's transaction.
// Every rule is on the other side of this file, so nothing here prints SQL, cascades, tracks changes or raises a version.
import type {
  EmbeddedField,
  Field,
  FormulaField,
  Layout,
  LayoutClass,
  OrmFeatures,
  PivotField,
  QualifiedName,
  ScalarField,
  SqlType,
  TableClass,
} from '@jpa-bridge/core/internal';
import type { TransactionOptions } from './transaction/options.ts';

export interface OrmAdapter<Orm = unknown> {
  /** Read from the ORM's live metadata, so that edits to generated code count. */
  readonly layout: Layout;
  readonly features: OrmFeatures;
  readonly objects: ObjectAccess;
  readonly values: ValueCodec;
  /** The name of the layout class that a user's class or schema stands for. A string is taken as such a name, or an entity's. */
  nameOf(token: unknown): string | undefined;
  /** For an ORM whose queries give values as the columns hold them: the row's key, with values as entities hold them. */
  fromQuery?(row: object, tableClass: TableClass): object;
  /** For an ORM whose rows have no class: the layout class that a query is known to have read a row from. */
  classOfRow?(row: object): string | undefined;
  readonly parameters: ParameterStyle;
  readonly pool: OrmPool;
  /** Commits when `work` resolves, else rolls back and throws what it threw. Each call takes its own connection. */
  transaction<T>(work: (session: Session<Orm>) => Promise<T>, settings: SessionSettings): Promise<T>;
  /** One handle that works on the session that `current` gives at each use, and outside a transaction if there is none. */
  stableHandle(current: () => Session<Orm> | undefined): Orm;
  /** What the application has told the ORM to do by itself. The list is the same object for as long as that stays so. */
  hooks?(): readonly OrmHook<Orm>[];
  /** What the database said, if it is the database that refused a statement. */
  databaseError(error: unknown): DatabaseError | undefined;
}

export type HookMoment = `${'before' | 'after'}${'Insert' | 'Update' | 'Remove' | 'SoftRemove'}` | 'afterLoad';

export type OrmHook<Orm = unknown> = {
  /** For messages, such as `The listener hashPassword`. */
  readonly name: string;
  readonly className: string;
} & (
  | {
      readonly kind: 'listener';
      readonly moment: HookMoment;
      /** The ORM writes what this one changes, although it runs after the entity was read or written. */
      readonly dirties?: true;
      run(call: HookCall<Orm>): unknown;
    }
  /** The column is null until it gets the time of the removal. */
  | { readonly kind: 'softDelete'; readonly column: string }
  /** `Session.shownRows` gives what a default filter leaves. */
  | { readonly kind: 'filter' }
  | { readonly kind: 'unsupported' }
);

export interface HookCall<Orm = unknown> {
  readonly entity: object;
  readonly orm: Orm;
  /** Of an update or a removal: a copy of the entity as it was read. */
  readonly stored?: object;
  /** Of an update: the names of the columns that change. */
  readonly changed?: readonly string[];
}

/** How the ORM's call for raw SQL takes parameters. */
export interface ParameterStyle {
  /** Positions count from one. */
  placeholder(position: number): string;
  /** Whether a list reaches the driver as one value. */
  readonly bindsArrays: boolean;
  /** For an ORM that would take a character in a name or a formula for a placeholder. */
  escapeText?(sql: string): string;
}

export interface OrmPool {
  /** The same for every adapter over this pool. */
  readonly owner: object;
  readonly size: number | undefined;
  /** Called once. From then on the listener hears of each statement, and what it returns is called when that ends. */
  watch(listener: (statement: HandleStatement) => (() => void) | undefined): void;
}

export interface DatabaseError {
  /** PostgreSQL's SQLSTATE, or MySQL's error number. */
  readonly code: string;
  readonly message: string;
  readonly constraint?: string;
  readonly table?: string;
}

export interface SessionSettings extends Pick<TransactionOptions, 'isolation'> {
  /** Absent for a transaction whose handle the application never gets. */
  readonly host?: HandleHost;
}

/** A statement that the application sends through the ORM. */
export interface HandleStatement<Result = never> {
  readonly sql?: string;
  /** For an ORM that shows a call and not its SQL: what the call is named, and whether it writes. */
  readonly name?: string;
  readonly writes?: boolean;
  /** Whether the ORM failed by itself, so that the transaction is still whole. */
  isHarmless?(error: unknown): boolean;
  /** So that `query` need not read its rows again: the driver's rows, for a statement with `sql`. */
  driverRows?(result: Result): readonly ResultRow[] | undefined;
  /** Or else a copy of them by table. */
  queriedRows?(result: Result): readonly QueriedRows[];
}

/** Rows of one table, as the database gave them to a query of the application's. */
export interface QueriedRows {
  readonly table: QualifiedName;
  readonly rows: readonly ResultRow[];
  /** Gives a column's value as an entity holds it, or undefined if the row lacks it. */
  readerOf(column: ColumnMapping): ((row: ResultRow) => unknown) | undefined;
}

/** What a session's handle calls, so that the application's own statements are part of the transaction. */
export interface HandleHost {
  /** Flushes, and sends the statement in its turn. If it fails, the transaction can only roll back. */
  run<T>(statement: HandleStatement<T>, send: () => PromiseLike<T>): Promise<T>;
  /** Whether the running code is the manager's own work, or a hook that it has set off. */
  isInternal(): boolean;
  /** Stands in for the ORM's own nested transaction, whose rollback the persistence context would not hear of. */
  nested<T>(work: () => Promise<T> | T): Promise<T>;
  /** Resolves to whether this flush or an earlier one has written anything. */
  flush(): Promise<boolean>;
}

/** Reads and writes the ORM's own objects, with no side effect on any other object or on the ORM's own tracking. */
export interface ObjectAccess {
  /** An instance whose fields the runtime goes on to set. */
  create(layoutClass: LayoutClass): object;
  /** The name of its layout class. Undefined for a plain object. */
  classOf(object: object): string | undefined;
  /** Undefined when not loaded or never set. A to-many is an array, and a to-one the object itself, never a wrapper. */
  get(object: object, field: Field): unknown;
  set(object: object, field: Field, value: unknown): void;
  /** Marks a field as not loaded. `briefly` says that it is set before the user sees the object, so a read need not fail. */
  unload(object: object, field: Field, briefly?: boolean): void;
  /** For an ORM that wraps collections and references: what a wrapper holds, as `get` gives it. */
  unwrap?(value: unknown): unknown;
  /** Whether one of the ORM's own collections is just as a constructor made it, and so says nothing of what is stored. */
  isUntouched?(collection: object): boolean;
  /** Whether an embeddable whose columns are all null is null itself, or an object full of nulls. */
  readonly nullEmbeddables: boolean;
}

/**
 * A basic value spelled the same for every ORM: decimal digits for `long`, `bigInteger` and `bigDecimal`, ISO 8601 text
 * for dates and times (an `instant` ends in `Z`), hex for `bytes`, and the constant's name for an enum.
 */
export type NeutralValue = string | number | boolean;

/** Converts values as the ORM does, with the transformers and types of the application. */
export interface ValueCodec {
  /** From what an entity holds to a parameter, or to an `SqlValue`. */
  toSql(column: ColumnMapping, value: unknown): unknown;
  /** From what the driver gives, or null, to what an entity holds. */
  fromSql(column: ColumnMapping, stored: unknown): unknown;
  storageOf(column: ColumnMapping): Storage;
  /** For the few values that the runtime makes or compares itself: ids, versions, positions, discriminators. */
  toOrm(column: ColumnMapping, value: NeutralValue): unknown;
  /** Never given null. */
  fromOrm(column: ColumnMapping, value: unknown): NeutralValue;
}

/** What a statement must do to get at a column's values, beyond naming it. */
export interface Storage {
  /**
   * `json` is read as text, `labels` as a list of texts, and a `largeObject` is read and written as its content. The
   * driver cannot read a column of `nothing`.
   */
  readonly readAs?: 'json' | 'labels' | 'largeObject' | 'nothing';
  /** The application's SQL for a formula, given the alias of its table. */
  readonly formula?: (alias: string) => string;
  /** The application's SQL for reading a type of its own. */
  readonly select?: (column: string) => string;
}

export interface TableMapping extends QualifiedName {
  /** The classes over it, a hierarchy's root first. Empty for the table of a pivot. */
  readonly classes: readonly TableClass[];
  readonly pivot?: { readonly owner: TableClass; readonly field: PivotField };
}

export interface ColumnMapping {
  /** The column's name; for a formula, the field's. */
  readonly name: string;
  readonly table: TableMapping;
  /** For messages: the attribute that writes it, as `Entity.path`. */
  readonly subject?: string;
  /** Absent for a formula, which is only ever selected. */
  readonly sqlType?: SqlType;
  /**
   * The field whose kind of value this column's values are, in statements as in objects: its own scalar field, or
   * for a key that has none, that of the column it points at. Converting those to and from SQL is the adapter's job.
   */
  readonly source: ValueSource;
}

export interface ValueSource {
  readonly tableClass: TableClass;
  readonly route: readonly EmbeddedField[];
  readonly field: ScalarField | FormulaField;
}

export type Tuple = readonly unknown[];

export interface CompiledStatement {
  readonly sql: string;
  readonly parameters: readonly unknown[];
}

export type ResultRow = Readonly<Record<string, unknown>>;

/** The application's own SQL. */
export interface NativeStatement extends CompiledStatement {
  /** The text before, between and after the placeholders. */
  readonly pieces: readonly string[];
}

/** A `timestamp` has no zone and an `instant` has one. Any type that is not listed counts as `text`. */
export type NativeType =
  | ('integer' | 'float' | 'decimal' | 'boolean' | 'text' | 'bytes' | 'json')
  | ('date' | 'time' | 'timestamp' | 'instant' | 'timestampOrInstant');

export interface NativeColumn {
  readonly name: string;
  readonly type: NativeType;
}

/** A value is its text, a number, a boolean, bytes, parsed JSON, or a list of those. Without rows, columns may be missing. */
export interface NativeResult {
  readonly columns: readonly NativeColumn[];
  readonly rows: readonly Tuple[];
}

/** Inserts rows, in which a large object is already its id. Resolves to the value of `generated` in each. */
export type OwnInsert = (rows: readonly Tuple[], generated: ColumnMapping | undefined) => Promise<unknown[]>;

export interface Savepoint {
  release(): Promise<void>;
  /** Rejects if the database has lost the savepoint. */
  rollback(): Promise<void>;
}

/** One transaction of the ORM. The runtime never has two of its calls under way at once. */
export interface Session<Orm = unknown> {
  /** The ORM's own handle on this transaction. All its statements go through the host. */
  handle(): Orm;
  /** The same for one call of `query`. It must not answer from objects cached by an earlier call. */
  queryHandle(): Orm;
  /** For an ORM with a unit of work of its own: writes what was changed through the handle. */
  flushHandle?(): Promise<void>;
  /** And at a savepoint: returns the function that puts that unit of work right after a rollback to there. */
  saveHandle?(): () => Promise<void>;
  /** For an ORM that cannot send the statements for one. */
  savepoint?(): Promise<Savepoint>;
  /** Where the ORM looks for a table that names no schema, if it does not leave that to the database. */
  defaultSchema(): string | undefined;
  query(statement: CompiledStatement): Promise<readonly ResultRow[]>;
  /** Resolves to the number of rows that matched. */
  execute(statement: CompiledStatement): Promise<number>;
  /** As `query`, but keeps the order and the types of the columns, and those whose names repeat. */
  queryNative(statement: NativeStatement): Promise<NativeResult>;
  executeNative(statement: NativeStatement): Promise<number>;
  /** A select of the keys of those rows which the ORM's default filters show just now. Undefined if they hide none. */
  shownRows?(tableClass: TableClass): Promise<string | undefined>;
  /** Defined for an insert that leaves out a column whose value only the ORM can make, such as a `cuid()`. */
  ownInsert?(table: TableMapping, columns: readonly ColumnMapping[]): OwnInsert | undefined;
}

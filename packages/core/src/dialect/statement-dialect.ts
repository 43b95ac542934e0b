import type { QualifiedName, SqlType } from '../model/index.ts';
import type { NativeDialect } from './native-dialect.ts';

export type ErrorKind = 'duplicate' | 'constraint' | 'deadlock' | 'serialization' | 'lockTimeout' | 'staleRow';

/** `update` is the lock that an UPDATE of other columns than the key takes. */
export type LockStrength = 'read' | 'update' | 'write';

/** A lock on the rows of a select. Without `onLocked`, it waits for those that another transaction has locked. */
export interface RowLock {
  readonly strength: LockStrength;
  readonly onLocked?: 'fail' | 'skip';
  /** The aliases of the tables to lock, in a database that can choose. Default: all. */
  readonly of?: readonly string[];
}

/** What differs between databases in the statements that the entity manager sends. */
export interface StatementDialect {
  /** As the database's own protocol spells it. Positions count from one. */
  placeholder(position: number): string;
  /** Wraps the placeholder of a value that is compared with a column of this type, so that they compare exactly. */
  comparand(placeholder: string, type: SqlType): string;
  /** A JSON value as text, whose numbers no driver rounds. */
  jsonText(expression: string, type: SqlType | undefined): string;
  /** An array of enum labels as an array of text, which drivers can parse. */
  labels(expression: string): string;
  limit(limit: number | undefined, offset: number | undefined): string;
  /** The clause that ends a select which locks. */
  lock(lock: RowLock): string;
  /** Whether `(a, b) IN ((…), …)` is exact and uses an index. If not, it is written with AND and OR. */
  readonly comparesRows: boolean;
  /** Whether `a = ANY(?)` takes a list as one parameter. */
  readonly takesArrays: boolean;
  /** Whether the parameters of a CASE get their type from its ELSE. If not, an ELSE could change theirs. */
  readonly typesCaseByElse: boolean;
  readonly nullsSortLast: boolean;
  readonly deletesSelfReferringRows: boolean;
  /** Whether the lock that a new row takes on the row that it refers to keeps others from updating that. */
  readonly insertLocksParent: boolean;
  /** Whether an INSERT can be relied on to give back what the database made. */
  readonly returning: boolean;
  /** Selects the `first` id of the last insert, and the `step` to each next one. */
  readonly insertedIds: string | undefined;
  /** Selects `count` values of a sequence as `drawn`, and on request its increment as `step`. Both are text. */
  allocateFromSequence(sequence: QualifiedName, count: number, withStep: boolean): string;
  /** For a database that keeps large objects outside the row. Both take an expression and give one. */
  readonly largeObjects: { read(id: string): string; write(content: string): string } | undefined;
  /** The most that one statement may carry. */
  readonly limits: { readonly parameters: number; readonly bytes: number };
  /** By the database's code: a SQLSTATE, or an error number. */
  errorKind(code: string): ErrorKind | undefined;
  /** Where its messages name a `constraint` and its `table`, for drivers that pass on nothing else. */
  readonly constraintNames: readonly RegExp[];
  /** A parameter for a timestamp column of this type, made so much later. */
  plusMicroseconds(placeholder: string, type: SqlType, count: number): string;
  readonly transactions: TransactionDialect;
  readonly native: NativeDialect;
}

/** The statements that control a transaction, and that no ORM has a call for. */
export interface TransactionDialect {
  /** Undefined where this cannot be said once a transaction has begun. */
  readonly readOnly: string | undefined;
  /** Matches the start of a statement that commits or rolls back, whether it says so or not. */
  readonly endings: RegExp;
  /** Sets the zone of this transaction alone to UTC, in a database that has types with a zone. */
  readonly useUtc: string | undefined;
  /** Makes the database give up on each later statement after that many milliseconds. */
  limitStatements(milliseconds: number): string;
  /** For a database whose limits outlast the transaction. */
  readonly limits: { readonly save: string; readonly restore: string } | undefined;
  /** For a database that waits for a lock for ever. */
  readonly lockWaits: LockWaits | undefined;
}

export interface LockWaits {
  readonly ownId: string;
  /** Selects the `id` of every connection that waits for this one, directly or behind another. */
  readonly waiting: string;
  cancel(id: number): string;
}

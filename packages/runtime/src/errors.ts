import type { Violation } from '@jpa-bridge/core/internal';
import { claimModuleFormat } from './module-format.ts';

// Every entry loads this module, and no bundler drops it.
claimModuleFormat();

/** The base of every error that the entity manager throws. Where the ORM or the database failed, that is the `cause`. */
export class PersistenceError extends Error {
  override readonly name: string = 'PersistenceError';
}

export interface ConstraintDetails {
  /** The name of the constraint or unique index, where the database gives it. */
  readonly constraint?: string;
  /** The table that the constraint is on, where that is known. */
  readonly table?: string;
}

/** A detached entity was persisted, or a primary or unique key is taken. */
export class EntityExistsError extends PersistenceError implements ConstraintDetails {
  override readonly name = 'EntityExistsError';
  readonly constraint?: string;
  readonly table?: string;

  constructor(message?: string, options?: ErrorOptions & ConstraintDetails) {
    super(message, options);
    this.constraint = options?.constraint;
    this.table = options?.table;
  }
}

/** The row of an entity that is refreshed or referred to is gone. */
export class EntityNotFoundError extends PersistenceError {
  override readonly name = 'EntityNotFoundError';
}

/** Another transaction got in the way. This one has rolled back, and may well succeed if it is run again. */
export class ConflictError extends PersistenceError {
  override readonly name: string = 'ConflictError';
}

/** Someone else has changed or deleted the row since it was read. */
export class OptimisticLockError extends ConflictError {
  override readonly name = 'OptimisticLockError';
}

/** Two transactions each waited for a lock of the other, and the database chose this one to give way. */
export class DeadlockError extends ConflictError {
  override readonly name = 'DeadlockError';
}

/** The database could not keep the transaction's isolation level. */
export class SerializationError extends ConflictError {
  override readonly name = 'SerializationError';
}

/** A statement waited for a lock for longer than the database allows. */
export class LockTimeoutError extends ConflictError {
  override readonly name = 'LockTimeoutError';
}

/** A foreign key or a check does not hold, or a required attribute is null. */
export class ConstraintViolationError extends PersistenceError implements ConstraintDetails {
  override readonly name: string = 'ConstraintViolationError';
  readonly constraint?: string;
  readonly table?: string;

  constructor(message?: string, options?: ErrorOptions & ConstraintDetails) {
    super(message, options);
    this.constraint = options?.constraint;
    this.table = options?.table;
  }
}

/** An entity that was about to be written breaks constraints of Bean Validation. */
export class BeanValidationError extends ConstraintViolationError {
  override readonly name = 'BeanValidationError';
  /** The entity's name. */
  readonly entity: string;
  /** All that this entity has. */
  readonly violations: readonly Violation[];

  constructor(message: string, details: Pick<BeanValidationError, 'entity' | 'violations'>) {
    super(message);
    this.entity = details.entity;
    this.violations = details.violations;
  }
}

/** The objects cannot be stored as they are: one refers to a new or removed entity without cascading PERSIST, say. */
export class IllegalStateError extends PersistenceError {
  override readonly name = 'IllegalStateError';
}

/** The argument is no entity, or is in the wrong state for the operation, as when a detached one is removed. */
export class IllegalArgumentError extends PersistenceError {
  override readonly name = 'IllegalArgumentError';
}

/** An id, a query's parameter, a sort key or a page does not fit. Such a value often comes from a request, whose fault it then is. */
export class InvalidInputError extends IllegalArgumentError {}

/** A query that was to give one result gave none. The transaction can go on. */
export class NoResultError extends PersistenceError {
  override readonly name = 'NoResultError';
}

/** A query that was to give one result gave several. The transaction can go on. */
export class NonUniqueResultError extends PersistenceError {
  override readonly name = 'NonUniqueResultError';
}

/** The operation was called outside `transaction`, or after it ended. */
export class TransactionRequiredError extends PersistenceError {
  override readonly name = 'TransactionRequiredError';
}

/** The work returned, but work that had joined its transaction failed, with the error that is the `cause`. */
export class RollbackError extends PersistenceError {
  override readonly name = 'RollbackError';
}

/** The transaction took longer than its `timeout`, and has rolled back. */
export class TransactionTimeoutError extends PersistenceError {
  override readonly name = 'TransactionTimeoutError';
}

/** Work inside a transaction needs another connection, and transactions that wait for such work hold them all. */
export class PoolExhaustedError extends PersistenceError {
  override readonly name = 'PoolExhaustedError';
}

/** A lazy attribute was read before it was loaded. */
export class NotLoadedError extends PersistenceError {
  override readonly name = 'NotLoadedError';
}

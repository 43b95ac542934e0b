/** The base of every error that the entity manager throws. Where the ORM or the database failed, that is the `cause`. */
export class PersistenceError extends Error {
  override readonly name: string = 'PersistenceError';
}

/** A detached entity was persisted, or a primary or unique key is taken. */
export class EntityExistsError extends PersistenceError {
  override readonly name = 'EntityExistsError';
}

/** The row of an entity that is refreshed or referred to is gone. */
export class EntityNotFoundError extends PersistenceError {
  override readonly name = 'EntityNotFoundError';
}

/** Someone else has changed or deleted the row since it was read. Run the transaction again. */
export class OptimisticLockError extends PersistenceError {
  override readonly name = 'OptimisticLockError';
}

/** A foreign key or a check does not hold, or a required attribute is null. */
export class ConstraintViolationError extends PersistenceError {
  override readonly name = 'ConstraintViolationError';
}

/** The objects cannot be stored as they are: one refers to a new or removed entity without cascading PERSIST, say. */
export class IllegalStateError extends PersistenceError {
  override readonly name = 'IllegalStateError';
}

/** The argument is no entity, or is in the wrong state for the operation, as when a detached one is removed. */
export class IllegalArgumentError extends PersistenceError {
  override readonly name = 'IllegalArgumentError';
}

/** The operation was called outside `transaction`, or after it ended. */
export class TransactionRequiredError extends PersistenceError {
  override readonly name = 'TransactionRequiredError';
}

/** A lazy attribute was read before it was loaded. */
export class NotLoadedError extends PersistenceError {
  override readonly name = 'NotLoadedError';
}

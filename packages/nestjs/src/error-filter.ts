import { STATUS_CODES } from 'node:http';
import {
  BeanValidationError,
  ConflictError,
  ConstraintViolationError,
  EntityExistsError,
  EntityNotFoundError,
  InvalidInputError,
  NoResultError,
  PersistenceError,
  PoolExhaustedError,
  TransactionTimeoutError,
} from '@jpa-bridge/runtime';
import { type ArgumentsHost, Catch, HttpException, Logger } from '@nestjs/common';
import { BaseExceptionFilter } from '@nestjs/core';
import { throwError } from 'rxjs';

type Answer = readonly [error: new (...parameters: never[]) => PersistenceError, status: number, message: string];

/** The first that fits counts. The texts are fixed, since an error's own may hold SQL, names of tables and values. */
const ANSWERS: readonly Answer[] = [
  [BeanValidationError, 400, 'Validation failed.'],
  [InvalidInputError, 400, 'An id, a parameter, a sort key or a page is not valid.'],
  [EntityNotFoundError, 404, 'There is no such record.'],
  [NoResultError, 404, 'There is no such record.'],
  [EntityExistsError, 409, 'Such a record exists already.'],
  [ConstraintViolationError, 409, 'The change breaks a constraint.'],
  [ConflictError, 409, 'Another request changed the same data. Try again.'],
  [TransactionTimeoutError, 503, 'The database took too long. Try again later.'],
  [PoolExhaustedError, 503, 'The database is busy. Try again later.'],
];

/** The response to an error, for a filter of your own. The error is its `cause`, and no part of its body. */
export function httpExceptionFor(error: PersistenceError): HttpException {
  const [, statusCode = 500, message = 'Internal server error'] = ANSWERS.find(([kind]) => error instanceof kind) ?? [];
  const details = error instanceof BeanValidationError && {
    violations: error.violations.map(({ path, message }) => ({ path: path.join('.'), message })),
  };
  const body = { statusCode, error: STATUS_CODES[statusCode], message, ...details };
  return new HttpException(body, statusCode, { cause: error });
}

/** Answers the entity manager's errors with an HTTP status, and logs those that are the service's own fault. */
export class PersistenceErrorFilter extends BaseExceptionFilter {
  readonly #logger = new Logger('PersistenceErrorFilter');

  override catch(error: PersistenceError, host: ArgumentsHost): unknown {
    const exception = httpExceptionFor(error);
    if (exception.getStatus() >= 500) this.#logger.error(error.message, error.stack);
    else this.#logger.debug(`${error.name}: ${error.message}`);
    if (host.getType() === 'http') return super.catch(exception, host);
    // A global filter gets the errors of microservices and of GraphQL too, which have no response to write to.
    if (host.getType() === 'rpc') return throwError(() => ({ status: 'error', message: exception.message }));
    throw exception;
  }

  static {
    // Node runs these sources as they are, and has no decorators.
    Catch(PersistenceError)(this);
  }
}

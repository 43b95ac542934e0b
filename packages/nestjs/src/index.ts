// What is the same for all three ORMs. Each ORM's entry exports it too.
export * from '@jpa-bridge/runtime';
export { httpExceptionFor, PersistenceErrorFilter } from './error-filter.ts';
export { getJpaEntityManagerToken } from './tokens.ts';
export { Pageable, type PageableOptions } from './pageable.ts';
export { withoutTransactions } from './without-transactions.ts';

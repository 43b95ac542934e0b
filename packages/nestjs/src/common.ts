// What every entry exports. Each also exports the runtime itself, since esbuild loses an `export *` in a shared chunk.
export { httpExceptionFor, PersistenceErrorFilter } from './error-filter.ts';
export { getJpaEntityManagerToken } from './tokens.ts';
export type { PageableOptions } from './pageable.ts';
export { withoutTransactions } from './without-transactions.ts';

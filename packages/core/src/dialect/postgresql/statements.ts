import type { ErrorKind, StatementDialect } from '../statement-dialect.ts';
import { native } from './native.ts';
import { quoting } from './quoting.ts';

const ERROR_KINDS: Readonly<Record<string, ErrorKind>> = {
  '23505': 'duplicate',
  '40P01': 'deadlock',
  '40001': 'serialization',
  '55P03': 'lockTimeout',
};

const LOCKS = { read: 'FOR SHARE', update: 'FOR NO KEY UPDATE', write: 'FOR UPDATE' };

export const statements: StatementDialect = {
  placeholder: (position) => `$${position}`,
  comparand: (placeholder) => placeholder,
  plusMicroseconds: (placeholder, { name }, count) =>
    `(CAST(${placeholder} AS ${name}) + interval '${count} microseconds')`,
  jsonText: (expression, type) => `CAST(${type?.array ? `to_json(${expression})` : expression} AS text)`,
  labels: (expression) => `CAST(${expression} AS text[])`,
  limit: (limit, offset) => `LIMIT ${limit ?? 'ALL'}${offset === undefined ? '' : ` OFFSET ${offset}`}`,
  lock: ({ strength, of, onLocked }) =>
    LOCKS[strength] +
    (of ? ` OF ${of.map((alias) => quoting.identifier(alias)).join(', ')}` : '') +
    (onLocked ? { fail: ' NOWAIT', skip: ' SKIP LOCKED' }[onLocked] : ''),
  comparesRows: true,
  takesArrays: true,
  typesCaseByElse: true,
  nullsSortLast: true,
  deletesSelfReferringRows: true,
  insertLocksParent: false,
  returning: true,
  insertedIds: undefined,
  allocateFromSequence(sequence, count, withStep) {
    const name = quoting.string(quoting.qualifiedName(sequence));
    const step = `, (SELECT seqincrement::text FROM pg_catalog.pg_sequence WHERE seqrelid = ${name}::regclass) AS step`;
    return `SELECT nextval(${name})::text AS drawn${withStep ? step : ''} FROM generate_series(1, ${count})`;
  },
  largeObjects: { read: (id) => `lo_get(${id})`, write: (content) => `lo_from_bytea(0, ${content})` },
  // The protocol takes 65,535 parameters, and Prisma half as many.
  limits: { parameters: 30_000, bytes: 32_000_000 },
  errorKind: (code) => ERROR_KINDS[code] ?? (code.startsWith('23') ? 'constraint' : undefined),
  constraintNames: [
    /on table "[^]*" violates (?:RESTRICT setting of )?foreign key constraint "(?<constraint>.*)" on table "(?<table>.*)"$/,
    /(?:table|relation) "(?<table>.*)" violates (?:\S+ )+?constraint(?: "(?<constraint>.*)")?$/,
    /violates (?:unique|exclusion) constraint "(?<constraint>.*)"$/,
  ],
  transactions: {
    readOnly: 'SET TRANSACTION READ ONLY',
    endings: /^(?:commit|rollback|abort|end|begin|(?:start|prepare)\s+transaction)\b/i,
    useUtc: "SET LOCAL TIME ZONE 'UTC'",
    limitStatements: (milliseconds) => `SET LOCAL statement_timeout = ${milliseconds}`,
    limits: undefined,
    lockWaits: {
      ownId: 'SELECT pg_backend_pid() AS id',
      waiting: `WITH RECURSIVE waiting(id) AS (
        SELECT pg_backend_pid() UNION
        SELECT pid FROM pg_locks JOIN waiting ON NOT granted AND id = ANY(pg_blocking_pids(pid))
      ) SELECT id FROM waiting WHERE id <> pg_backend_pid()`,
      cancel: (id) => `SELECT pg_cancel_backend(${id})`,
    },
  },
  native,
};

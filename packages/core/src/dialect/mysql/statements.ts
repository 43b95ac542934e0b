import type { ErrorKind, StatementDialect } from '../statement-dialect.ts';
import { native } from './native.ts';
import { quoting } from './quoting.ts';

const ERROR_NUMBERS: readonly (readonly [ErrorKind, readonly number[]])[] = [
  ['duplicate', [1062, 1586]],
  // A missing value, a failed check and a foreign key.
  ['constraint', [1048, 1364, 3819, 4025, 1216, 1217, 1451, 1452]],
  ['deadlock', [1213]],
  ['lockTimeout', [1205, 3572]],
  // Under snapshot isolation, MariaDB refuses to write a row that has changed since the transaction read it.
  ['staleRow', [1020]],
];

/** A model of the dialect `mysql` may be running on MariaDB, so these work on both servers. Only MariaDB has sequences. */
export const statements: StatementDialect = {
  placeholder: () => '?',
  // Digits arrive as text, and MySQL compares text with a number as a double, which has only 53 bits.
  comparand(placeholder, { name, unsigned, precision = 65, scale = 0 }) {
    if (name === 'bigint') return `CAST(${placeholder} AS ${unsigned ? 'UNSIGNED' : 'SIGNED'})`;
    return name === 'numeric'
      ? `CAST(${placeholder} AS DECIMAL(65, ${Math.max(scale, Math.min(30, 65 - precision))}))`
      : placeholder;
  },
  plusMicroseconds: (placeholder, _, count) => `(CAST(${placeholder} AS DATETIME(6)) + INTERVAL ${count} MICROSECOND)`,
  jsonText: (expression) => `CAST(${expression} AS char)`,
  labels: (expression) => expression,
  limit: (limit, offset) =>
    `LIMIT ${limit ?? '18446744073709551615'}${offset === undefined ? '' : ` OFFSET ${offset}`}`,
  lock({ strength, onLocked }) {
    const wait = onLocked ? { fail: ' NOWAIT', skip: ' SKIP LOCKED' }[onLocked] : '';
    if (strength !== 'read') return `FOR UPDATE${wait}`;
    // Each server reads only one of the comments, and knows only that spelling.
    return onLocked ? `/*M! LOCK IN SHARE MODE${wait} */ /*!80001 FOR SHARE${wait} */` : 'LOCK IN SHARE MODE';
  },
  comparesRows: false,
  takesArrays: false,
  typesCaseByElse: false,
  nullsSortLast: false,
  deletesSelfReferringRows: false,
  insertLocksParent: true,
  returning: false,
  // The rows of one insert are numbered without gaps. The drivers' own copy of the first id loses digits.
  insertedIds: 'SELECT CAST(LAST_INSERT_ID() AS CHAR) AS first, CAST(@@auto_increment_increment AS CHAR) AS step',
  allocateFromSequence(sequence, count, withStep) {
    const name = quoting.qualifiedName(sequence);
    const step = `, (SELECT CAST(increment AS CHAR) FROM ${name}) AS step`;
    return `SELECT CAST(NEXTVAL(${name}) AS CHAR) AS drawn${withStep ? step : ''} FROM seq_1_to_${count}`;
  },
  largeObjects: undefined,
  // Escaping can double a value, and `max_allowed_packet` is 4 MB on older servers.
  limits: { parameters: 30_000, bytes: 1_500_000 },
  errorKind: (code) => ERROR_NUMBERS.find(([, numbers]) => numbers.includes(Number(code)))?.[0],
  constraintNames: [
    /for key '(?:(?<table>[^']*)\.)?(?<constraint>[^'.]*)'$/,
    /constraint fails \((?:`[^`]*`\.)?`(?<table>[^`]*)`, CONSTRAINT `(?<constraint>[^`]*)`/,
    /^CONSTRAINT `(?<constraint>[^`]*)` failed for (?:`[^`]*`\.)?`(?<table>[^`]*)`/,
    /^Check constraint '(?<constraint>.*)' is violated/,
  ],
  // Only MariaDB reads the comments marked with M, and only MySQL those with this version number.
  transactions: {
    readOnly: undefined,
    endings:
      /^(?:commit|rollback|start\s+transaction|begin(?!\s+not\s+atomic)|truncate|alter|rename|(?:create|drop)(?!\s+(?:or\s+replace\s+)?temporary)|lock\s+tables?|grant|revoke|(?:analyze|optimize|repair|check)\s+table|flush|set\s+(?:session\s+|@@)?autocommit)\b/i,
    useUtc: undefined,
    limitStatements: (milliseconds) =>
      `SET innodb_lock_wait_timeout = ${Math.ceil(milliseconds / 1000)}
        /*M! , max_statement_time = ${milliseconds / 1000} */ /*!50708 , max_execution_time = ${milliseconds} */`,
    limits: {
      save: `SET @jpa_bridge_lock_wait = @@innodb_lock_wait_timeout
        /*M! , @jpa_bridge_time = @@max_statement_time */ /*!50708 , @jpa_bridge_time = @@max_execution_time */`,
      restore: `SET innodb_lock_wait_timeout = @jpa_bridge_lock_wait
        /*M! , max_statement_time = @jpa_bridge_time */ /*!50708 , max_execution_time = @jpa_bridge_time */`,
    },
    lockWaits: undefined,
  },
  native,
};

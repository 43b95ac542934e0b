// Prisma Client makes an object of each row of a raw query, which loses the order, the types and repeated names of the
// columns. It has no public way to keep them, so this wraps the private method that is given the engine's own result.
import type { Dialect } from '@jpa-bridge/core/internal';
import { PersistenceError } from '@jpa-bridge/runtime';
import type { NativeResult, NativeType } from '@jpa-bridge/runtime/internal';
import { shortestFloat } from './codecs.ts';

interface EngineResult {
  readonly columns: readonly string[];
  readonly types: readonly string[];
  readonly rows: readonly (readonly unknown[])[];
}

interface Requests {
  readonly _requestHandler?: { unpack?(response: unknown, ...rest: unknown[]): unknown };
}

const wrapped = new WeakSet<object>();
/** By the list that the client made of each. */
const engineResults = new WeakMap<object, EngineResult>();

const TYPES: Readonly<Record<string, NativeType>> = {
  ...{ int: 'integer', bigint: 'integer', float: 'float', double: 'float', unknown: 'float', decimal: 'decimal' },
  ...{ bool: 'boolean', bytes: 'bytes', json: 'json', date: 'date', time: 'time' },
};
const TIMESTAMPS: Readonly<Record<Dialect, NativeType>> = {
  postgresql: 'timestampOrInstant',
  mysql: 'timestamp',
  mariadb: 'timestamp',
};

/** `send` runs a raw query on the client, or on one of its transactions. */
export async function nativeResult(
  client: object,
  dialect: Dialect,
  send: () => Promise<object>,
): Promise<NativeResult> {
  keepEngineResults(client);
  const result = engineResults.get(await send());
  if (result === undefined)
    throw new PersistenceError(
      'This release of Prisma Client does not show the columns of a raw query. Use $queryRaw.',
    );
  const types = result.types.map((type) => type.replace(/-array$/, ''));
  return {
    columns: result.columns.map((name, at) => ({
      name,
      type: types[at] === 'datetime' ? TIMESTAMPS[dialect] : (TYPES[types[at] ?? ''] ?? 'text'),
    })),
    rows: result.rows.map((row) => row.map((value, at) => decoded(value, types[at]))),
  };
}

function decoded(value: unknown, type: string | undefined): unknown {
  if (value === null || (type !== 'bytes' && type !== 'float')) return value;
  if (Array.isArray(value)) return value.map((item) => decoded(item, type));
  if (type === 'float') return shortestFloat(value);
  return typeof value === 'string' ? Buffer.from(value, 'base64') : value;
}

function keepEngineResults({ _requestHandler: handler }: Requests): void {
  // oxlint-disable-next-line typescript/unbound-method -- It is called on the handler that the wrapper is called on.
  const unpack = handler?.unpack;
  if (handler === undefined || unpack === undefined || wrapped.has(handler)) return;
  wrapped.add(handler);
  handler.unpack = function (response, ...rest) {
    const result = unpack.call(this, response, ...rest);
    const raw = (response as { queryRaw?: EngineResult } | undefined)?.queryRaw;
    if (raw && Array.isArray(result)) engineResults.set(result, raw);
    return result;
  };
}

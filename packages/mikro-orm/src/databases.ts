import type { Dialect } from '@jpa-bridge/core/internal';

/** What MikroORM's platform for a database does in a way of its own. */
interface Platform {
  /** Matches the name of its class, or its default URL, which outlives a minifier. */
  readonly marks: RegExp;
  /** The packages under `@mikro-orm/` that can read generated entities, the best first. */
  readonly drivers: readonly string[];
  /** Whether it makes a numeric key unsigned unless it is told not to. */
  readonly hasUnsignedKeys: boolean;
  /** Whether `p.uuid()` makes a column of the type `uuid`. */
  readonly hasUuidColumns: boolean;
  /** Whether a JSON column can be selected as text, which keeps every digit, and still be used in filters. */
  readonly readsJsonAsText: boolean;
  /** What `generated` must say of an identity column. Absent where the database has none. */
  readonly identity?: Readonly<Record<'byDefault' | 'always', string>>;
  /** Whether it reads a default as the catalogue spells it. Elsewhere each server and driver has its own quoting. */
  readonly readsStoredDefaults: boolean;
  /** Matches the conditions of checks that it reads as something else, and so always finds changed. */
  readonly misreadCheck: RegExp | undefined;
  /** Whether it reads the order of every column of an index, and not only of the descending ones. */
  readonly readsAscendingColumns: boolean;
  /** Matches the types that its driver parses with a loss, as the elements of an array or outside the model's own. */
  readonly parsedTypes: RegExp;
  /** The custom type that reads one of those whole. */
  readonly parsedTypesAs: 'asText' | 'hex';
}

const mysql: Platform = {
  marks: /mysql|maria/i,
  drivers: ['mysql', 'mariadb'],
  hasUnsignedKeys: true,
  hasUuidColumns: false,
  readsJsonAsText: true,
  readsStoredDefaults: false,
  // MySQL's catalogue puts a backslash before each quote.
  misreadCheck: /'/,
  readsAscendingColumns: false,
  parsedTypes: /^(geom|(multi)?(point|linestring|polygon))/i,
  parsedTypesAs: 'hex',
};

export const DATABASES: Readonly<Record<Dialect, Platform>> = {
  postgresql: {
    marks: /postgre|pglite/i,
    drivers: ['postgresql'],
    hasUnsignedKeys: false,
    hasUuidColumns: true,
    readsJsonAsText: false,
    identity: { byDefault: 'by default as identity', always: 'identity' },
    readsStoredDefaults: true,
    // It takes whatever starts with a column and holds a string for a list of values. Only `= ANY` is one.
    misreadCheck: /^(?![^']*= ANY \(+ARRAY\[[^\]]*\][^']*$)\(*"?\w+"?(\)::| = ).*'|NOT VALID$/s,
    readsAscendingColumns: true,
    parsedTypes: /^(point|circle|numeric|jsonb?)$/i,
    parsedTypesAs: 'asText',
  },
  mysql,
  mariadb: { ...mysql, drivers: ['mariadb', 'mysql'], misreadCheck: undefined },
};

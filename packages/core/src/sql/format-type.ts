import type { Dialect, QualifiedName, SqlType, SqlTypeName } from '../model/index.ts';
import { quoteLiteral, quoteQualifiedName } from './quote.ts';
import { BLOB_TYPES, TEXT_TYPES } from './type-names.ts';

const SPELLINGS: Record<Dialect, Partial<Record<SqlTypeName, string>>> = {
  postgresql: { double: 'double precision' },
  mysql: { real: 'float', numeric: 'decimal', integer: 'int' },
};

/** The type as DDL. One that only the other dialect has becomes the nearest that this one offers. */
export function formatSqlType(sqlType: SqlType, dialect: Dialect): string {
  const type = portSqlType(sqlType, dialect);
  return baseText(type, dialect) + (type.unsigned ? ' unsigned' : '') + (type.array ? '[]' : '');
}

function baseText(type: SqlType, dialect: Dialect): string {
  if (type.name === 'other') return type.sql ?? '';
  if (type.name === 'enum') {
    if (type.sql !== undefined) return quoteQualifiedName(enumTypeName(type.sql), dialect);
    return `enum(${(type.values ?? []).map((value) => quoteLiteral(value, dialect)).join(',')})`;
  }
  const sizes = [type.length ?? type.precision, type.scale].filter((size) => size !== undefined);
  const implicit = dialect === 'mysql' && type.name !== 'numeric' && type.precision === 0;
  return (SPELLINGS[dialect][type.name] ?? type.name) + (sizes.length === 0 || implicit ? '' : `(${sizes.join(',')})`);
}

/** The name of a PostgreSQL enum type is `name` or `schema.name`. */
export function enumTypeName(sql: string): QualifiedName {
  const dot = sql.indexOf('.');
  return dot < 0 ? { name: sql } : { schema: sql.slice(0, dot), name: sql.slice(dot + 1) };
}

/** The type itself if the dialect has it, or else the nearest one that holds the same values. */
export function portSqlType(type: SqlType, dialect: Dialect): SqlType {
  return dialect === 'mysql' ? forMysql(type) : forPostgres(type);
}

/** MySQL indexes only a prefix of these, and takes a default for them only as an expression. */
export function isLargeInMysql(type: SqlType): boolean {
  return [...TEXT_TYPES, ...BLOB_TYPES].includes(forMysql(type).name);
}

function forPostgres({ unsigned, ...type }: SqlType): SqlType {
  const array = type.array ? { array: type.array } : {};
  switch (type.name) {
    case 'tinyint':
    case 'year':
      return { name: 'smallint', ...array };
    case 'mediumint':
      return { name: 'integer', ...array };
    case 'smallint':
      return unsigned ? { ...type, name: 'integer' } : type;
    case 'integer':
      return unsigned ? { ...type, name: 'bigint' } : type;
    case 'tinytext':
    case 'mediumtext':
    case 'longtext':
      return { name: 'text', ...array };
    case 'binary':
    case 'varbinary':
    case 'tinyblob':
    case 'blob':
    case 'mediumblob':
    case 'longblob':
      return { name: 'bytea', ...array };
    case 'datetime':
      return { ...type, name: 'timestamp' };
    case 'enum':
      return type.sql === undefined ? { name: 'varchar', length: 255, ...array } : type;
    default:
      return type;
  }
}

function forMysql(type: SqlType): SqlType {
  if (type.array) return { name: 'json' };
  switch (type.name) {
    case 'varchar':
      return type.length === undefined ? { name: 'longtext' } : type;
    case 'numeric':
      return type.precision === undefined ? { ...type, precision: 65, scale: 30 } : type;
    case 'bytea':
    case 'oid':
      return { name: 'longblob' };
    case 'timetz':
      return { ...type, name: 'time' };
    case 'timestamptz':
      return { ...type, name: 'datetime' };
    case 'interval':
      return { name: 'numeric', precision: 21, scale: 0 };
    case 'jsonb':
      return { name: 'json' };
    case 'xml':
      return { name: 'longtext' };
    case 'enum':
      return { name: 'enum', values: type.values ?? [] };
    default:
      return type;
  }
}

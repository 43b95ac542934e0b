import type { Dialect, QualifiedName } from '../model/index.ts';

/** Always quotes, so that case and reserved words never matter. */
export function quoteIdentifier(name: string, dialect: Dialect): string {
  const quote = dialect === 'mysql' ? '`' : '"';
  return quote + name.replaceAll(quote, quote + quote) + quote;
}

export function quoteQualifiedName({ name, schema }: QualifiedName, dialect: Dialect): string {
  return (schema === undefined ? '' : `${quoteIdentifier(schema, dialect)}.`) + quoteIdentifier(name, dialect);
}

/** For servers in their default modes: a backslash escapes in MySQL, and is a plain character in PostgreSQL. */
export function quoteLiteral(value: string | number | bigint | boolean, dialect: Dialect): string {
  if (typeof value !== 'string') return String(value);
  const text = dialect === 'mysql' ? value.replaceAll('\\', '\\\\').replaceAll('\0', '\\0') : value;
  return `'${text.replaceAll("'", "''")}'`;
}

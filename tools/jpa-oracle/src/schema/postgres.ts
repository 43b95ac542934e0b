import type { TestDatabase } from '@jpa-bridge/test-support';
import type { CatalogueParts } from './catalogue.ts';

const userSchemas = `SELECT oid, nspname FROM pg_namespace WHERE nspname !~ '^pg_|^information_schema$'`;
const owner = `nullif(n.nspname, 'public') AS "tableSchema", t.relname AS "tableName"`;
const tables = `pg_class t JOIN (${userSchemas}) n ON n.oid = t.relnamespace AND t.relkind = 'r'`;

const names = (table: string, numbers: string, filter = 'true'): string => `(
  SELECT array_agg(a.attname::text ORDER BY k.place) FROM unnest(${numbers}) WITH ORDINALITY k(number, place)
  JOIN pg_attribute a ON a.attrelid = ${table} AND a.attnum = k.number WHERE ${filter})`;

const columns = `
  SELECT ${owner}, a.attname AS name, format_type(a.atttypid, a.atttypmod) AS type, NOT a.attnotnull AS nullable,
    nullif(s.sequence IS NOT NULL, false) AS identity,
    CASE WHEN s.sequence IS NULL THEN pg_get_expr(d.adbin, d.adrelid) END AS default
  FROM ${tables} JOIN pg_attribute a ON a.attrelid = t.oid AND a.attnum > 0 AND NOT a.attisdropped
  LEFT JOIN pg_attrdef d ON d.adrelid = t.oid AND d.adnum = a.attnum,
  LATERAL pg_get_serial_sequence(t.oid::regclass::text, a.attname) s(sequence)`;

const indexes = `
  SELECT ${owner}, x.relname AS name, ${names('t.oid', 'i.indkey')} AS columns,
    ${names('t.oid', 'i.indkey', 'i.indoption[k.place - 1] & 1 = 1')} AS descending,
    CASE WHEN i.indisprimary THEN 'primary' WHEN i.indisunique THEN 'unique' ELSE 'plain' END AS kind
  FROM ${tables} JOIN pg_index i ON i.indrelid = t.oid JOIN pg_class x ON x.oid = i.indexrelid`;

const foreignKeys = `
  SELECT ${owner}, c.conname AS name, ${names('t.oid', 'c.conkey')} AS columns,
    nullif(rn.nspname, 'public') AS "referencedSchema", r.relname AS "referencedTable",
    ${names('r.oid', 'c.confkey')} AS "referencedColumns",
    CASE c.confdeltype WHEN 'c' THEN 'cascade' WHEN 'n' THEN 'set null' WHEN 'd' THEN 'set default' END AS "onDelete"
  FROM ${tables} JOIN pg_constraint c ON c.conrelid = t.oid AND c.contype = 'f'
  JOIN pg_class r ON r.oid = c.confrelid JOIN pg_namespace rn ON rn.oid = r.relnamespace`;

const checks = `
  SELECT ${owner}, pg_get_expr(c.conbin, t.oid, true) AS condition
  FROM ${tables} JOIN pg_constraint c ON c.conrelid = t.oid AND c.contype = 'c'`;

const sequences = `
  SELECT nullif(n.nspname, 'public') AS schema, t.relname AS name, s.seqstart::float8 AS start,
    s.seqincrement::float8 AS increment
  FROM pg_sequence s JOIN pg_class t ON t.oid = s.seqrelid JOIN pg_namespace n ON n.oid = t.relnamespace
  WHERE NOT EXISTS (
    SELECT FROM pg_depend d WHERE d.classid = 'pg_class'::regclass AND d.objid = t.oid AND d.deptype IN ('a', 'i'))`;

export async function readPostgres(database: TestDatabase): Promise<CatalogueParts> {
  return {
    columns: await database.query(columns),
    indexes: await database.query(indexes),
    foreignKeys: await database.query(foreignKeys),
    checks: await database.query(checks),
    sequences: await database.query(sequences),
  };
}

export async function emptyPostgres(database: TestDatabase): Promise<void> {
  const schemas = await database.query<{ nspname: string }>(userSchemas);
  const drops = schemas.map(({ nspname }) => `DROP SCHEMA ${quotePostgres(nspname)} CASCADE;`);
  await database.query(`${drops.join('')} CREATE SCHEMA public`);
}

export function quotePostgres(name: string): string {
  return `"${name.replaceAll('"', '""')}"`;
}

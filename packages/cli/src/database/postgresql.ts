import { parseSqlType, type SqlType } from '@jpa-bridge/core/internal';
import pg from 'pg';
import { type ColumnRow, type DatabaseCatalogue, groupIntoTables, type LiveSequence } from './catalogue.ts';

// pg_catalog rather than information_schema, which hides materialized views and what the user has no grant on.
const columnsQuery = `
  select n.nspname as schema, c.relname as table, c.relkind in ('v', 'm') as view, a.attname as name,
    case t.typtype when 'd' then format_type(t.typbasetype, t.typtypmod) else format_type(t.oid, a.atttypmod) end as "typeText",
    not (a.attnotnull or t.typnotnull) as nullable,
    a.atthasdef or a.attidentity <> '' or t.typdefault is not null as filled,
    (select array_agg(e.enumlabel::text) from pg_enum e where e.enumtypid in (t.oid, t.typelem, t.typbasetype)) as labels
  from pg_attribute a
  join pg_class c on c.oid = a.attrelid
  join pg_namespace n on n.oid = c.relnamespace
  join pg_type t on t.oid = a.atttypid
  where c.relkind in ('r', 'p', 'v', 'm', 'f') and a.attnum > 0 and not a.attisdropped
    and n.nspname not in ('pg_catalog', 'information_schema')
  order by 1, 2, a.attnum`;

const sequencesQuery =
  'select schemaname as schema, sequencename as name, increment_by::float8 as increment from pg_sequences';

type Row = Omit<ColumnRow, 'type'> & { readonly labels: string[] | null };

export async function readCatalogue(url: URL): Promise<DatabaseCatalogue> {
  const client = new pg.Client({ connectionString: url.href, connectionTimeoutMillis: 15_000 });
  // A lost connection fails the query under way; without a listener it would end the process.
  client.on('error', () => {});
  try {
    await client.connect();
    await client.query('begin read only');
    const columns = await client.query<Row>(columnsQuery);
    const sequences = await client.query<LiveSequence>(sequencesQuery);
    const schemas = await client.query<{ name: string }>('select unnest(current_schemas(false)) as name');
    // JDBC's spelling, and Prisma's.
    const chosen = url.searchParams.get('currentSchema') ?? url.searchParams.get('schema');
    return {
      tables: groupIntoTables(columns.rows.map((row) => ({ ...row, type: typeOf(row) }))),
      sequences: sequences.rows,
      searchPath: chosen?.split(',') ?? schemas.rows.map(({ name }) => name),
      ignoresTableCase: false,
      ignoresColumnCase: false,
    };
  } finally {
    await client.end();
  }
}

function typeOf({ typeText, labels }: Row): SqlType {
  if (labels) return { name: 'enum', values: labels, ...(typeText.endsWith('[]') && { array: true }) };
  return parseSqlType(typeText, 'postgresql');
}

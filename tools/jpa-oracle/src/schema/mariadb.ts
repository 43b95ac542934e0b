import type { TestDatabase } from '@jpa-bridge/test-support';
import type { CatalogueParts, CatalogueSequence } from './catalogue.ts';

const owner = 'NULL AS tableSchema, TABLE_NAME AS tableName';
const list = (value: string, order: string): string => `GROUP_CONCAT(${value} ORDER BY ${order} SEPARATOR '\\n')`;

const columns = `
  SELECT ${owner}, COLUMN_NAME AS name, COLUMN_TYPE AS type, IS_NULLABLE AS nullable, EXTRA AS identity,
    NULLIF(COLUMN_DEFAULT, 'NULL') AS \`default\`
  FROM information_schema.COLUMNS WHERE TABLE_SCHEMA = DATABASE()`;

const indexes = `
  SELECT ${owner}, INDEX_NAME AS name, ${list('COLUMN_NAME', 'SEQ_IN_INDEX')} AS columns,
    ${list(`IF(COLLATION = 'D', COLUMN_NAME, NULL)`, 'SEQ_IN_INDEX')} AS descending,
    IF(INDEX_NAME = 'PRIMARY', 'primary', IF(MAX(NON_UNIQUE), 'plain', 'unique')) AS kind
  FROM information_schema.STATISTICS WHERE TABLE_SCHEMA = DATABASE() GROUP BY TABLE_NAME, INDEX_NAME`;

const foreignKeys = `
  SELECT ${owner}, CONSTRAINT_NAME AS name, ${list('COLUMN_NAME', 'ORDINAL_POSITION')} AS columns,
    NULL AS referencedSchema, MAX(k.REFERENCED_TABLE_NAME) AS referencedTable,
    ${list('REFERENCED_COLUMN_NAME', 'ORDINAL_POSITION')} AS referencedColumns,
    NULLIF(NULLIF(LOWER(MAX(DELETE_RULE)), 'restrict'), 'no action') AS onDelete
  FROM information_schema.KEY_COLUMN_USAGE k
  JOIN information_schema.REFERENTIAL_CONSTRAINTS r USING (TABLE_NAME, CONSTRAINT_NAME)
  WHERE k.TABLE_SCHEMA = DATABASE() AND r.CONSTRAINT_SCHEMA = DATABASE() AND k.REFERENCED_TABLE_NAME IS NOT NULL
  GROUP BY TABLE_NAME, CONSTRAINT_NAME`;

const checks = `
  SELECT ${owner}, CHECK_CLAUSE AS \`condition\`
  FROM information_schema.CHECK_CONSTRAINTS WHERE CONSTRAINT_SCHEMA = DATABASE()`;

/** The same row as the server sends it, with some fields as text. */
type Raw<Part extends keyof CatalogueParts, Texts extends string> = Omit<CatalogueParts[Part][number], Texts> &
  Record<Texts, string | null>;

const split = (text: string | null): string[] => text?.split('\n') ?? [];

export async function readMariaDb(database: TestDatabase): Promise<CatalogueParts> {
  const sequenceNames = await objectNames(database, 'SEQUENCE');
  const keys = await database.query<Raw<'foreignKeys', 'columns' | 'referencedColumns'>>(foreignKeys);
  const keyNames = new Set(keys.map((key) => key.name));
  return {
    columns: (await database.query<Raw<'columns', 'nullable' | 'identity'>>(columns))
      .filter((row) => !sequenceNames.includes(row.tableName))
      .map((row) => ({
        ...row,
        nullable: row.nullable === 'YES',
        identity: row.identity === 'auto_increment' || null,
      })),
    indexes: (await database.query<Raw<'indexes', 'columns' | 'descending'>>(indexes))
      .filter((row) => row.kind !== 'plain' || !keyNames.has(row.name))
      .map((row) => ({ ...row, columns: split(row.columns), descending: row.descending?.split('\n') ?? null })),
    foreignKeys: keys.map((row) => ({
      ...row,
      columns: split(row.columns),
      referencedColumns: split(row.referencedColumns),
    })),
    checks: await database.query(checks),
    sequences: await Promise.all(sequenceNames.map((name) => readSequence(database, name))),
  };
}

async function readSequence(database: TestDatabase, name: string): Promise<CatalogueSequence> {
  const [row] = await database.query(`SELECT start_value, increment FROM ${quoteMariaDb(name)}`);
  return { name, start: Number(row?.start_value), increment: Number(row?.increment) };
}

async function objectNames(database: TestDatabase, type: 'SEQUENCE' | '%'): Promise<string[]> {
  const rows = await database.query<{ name: string }>(
    'SELECT TABLE_NAME AS name FROM information_schema.TABLES WHERE TABLE_SCHEMA = DATABASE() AND TABLE_TYPE LIKE ?',
    [type],
  );
  return rows.map((row) => row.name);
}

export async function emptyMariaDb(database: TestDatabase): Promise<void> {
  const names = (await objectNames(database, '%')).map(quoteMariaDb);
  if (names.length > 0) await database.query(`SET STATEMENT foreign_key_checks = 0 FOR DROP TABLE ${names.join(', ')}`);
}

export function quoteMariaDb(name: string): string {
  return `\`${name.replaceAll('`', '``')}\``;
}

// Run on PostgreSQL by write-sql.test.ts, and on MariaDB by write-sql.full.test.ts.
import { emptyDatabase, readCatalogue } from '@jpa-bridge/jpa-oracle';
import { createDatabase, randomModels } from '@jpa-bridge/test-support';
import { afterAll, beforeAll, beforeEach, expect, test } from 'vitest';
import { DEFAULT_SETTINGS, leavesOf, tableId } from '../../src/model/index.ts';
import { formatSqlType, normalizeDefault, parseColumnDefinition, parseSqlType, writeSql } from '../../src/sql/index.ts';

const DEFINITIONS = {
  postgresql: [
    ...[
      'bool default false',
      "boolean default 't'",
      'int2 default -1',
      "int default '7'",
      'int8 default 9007199254740993',
    ],
    ...['float4', 'float default 1.50', 'float(3)', 'dec(5)', 'numeric default 0.0', 'national character varying(3)'],
    ...[
      "char default 'x'",
      String.raw`varchar default 'a\''b'`,
      String.raw`text default E'a\nb'`,
      'bytea',
      'oid',
      'bit',
    ],
    ...['date default current_date', "date default date '2020-01-02'", 'time', 'timetz(2)', 'timestamp default now()'],
    ...[
      'timestamp(3) with time zone default CURRENT_TIMESTAMP',
      'interval',
      'interval second(3)',
      'interval year',
      'xml',
    ],
    ...['uuid default gen_random_uuid()', "json default '{}'", "jsonb default '[]'::jsonb", 'inet', 'varbit(4)'],
    ...["text[] default array['a b','c']", "int[] default '{1,2}'", 'text[] default array[]::text[]'],
  ],
  mysql: [
    ...['bool default false', 'tinyint(1) default 1', "bit default b'1'", 'bit(3)', 'int1', 'middleint unsigned'],
    ...[
      "int(5) default '7'",
      'int8 default -1',
      'float',
      'float(30)',
      'real default 1.50',
      'fixed',
      'dec(5,2) default 0',
    ],
    ...[
      'nchar',
      String.raw`nvarchar(9) default "a\\b'c"`,
      "text default 'x'",
      'text(60)',
      'long varchar',
      'blob(70000)',
    ],
    ...[
      'binary',
      'varbinary(4)',
      'date',
      'time(3)',
      'datetime default now()',
      'datetime(6) default current_timestamp(6)',
    ],
    ...['timestamp null', 'year', 'uuid', "enum('a','it''s') default 'it''s'", "set('a','b')"],
  ],
};

const table = (name, columns, more = {}) => ({
  name,
  columns,
  primaryKey: [],
  uniques: [],
  indexes: [],
  foreignKeys: [],
  ...more,
});
const integer = (name, more = {}) => ({ name, type: { name: 'integer' }, nullable: false, ...more });
const sorted = (items) => items.map((item) => JSON.stringify(item)).sort();

export async function defineSqlSuite(dialect, randomCount) {
  const samples = await randomModels({ count: randomCount, settings: { dialect } });
  let db;
  beforeAll(async () => void (db = await createDatabase(dialect)));
  beforeEach(() => emptyDatabase(db));
  afterAll(() => db.drop());

  const modelOf = (tables, sequences = []) => ({
    settings: { ...DEFAULT_SETTINGS, dialect },
    ...{ entities: [], embeddables: [], mappedSuperclasses: [], enums: [], converters: [] },
    tables,
    sequences,
  });

  async function create(model) {
    const { value, diagnostics } = writeSql(model);
    await db.query(value[0].content);
    return { catalogue: await readCatalogue(db), codes: diagnostics.map(({ code }) => code) };
  }

  const columnsOf = (catalogue) =>
    catalogue.columns.map(({ name, type: text, nullable, default: value }) => {
      const type = parseSqlType(text, dialect);
      return { name, type, nullable, default: value && normalizeDefault(value, dialect, type) };
    });

  test('a definition, what the catalogue makes of it, and our DDL for it all agree', async () => {
    const named = DEFINITIONS[dialect].map((text, position) => [`c${100 + position}`, text]);
    await db.query(`CREATE TABLE theirs (${named.map((pair) => pair.join(' ')).join(', ')})`);
    const columns = named.map(([name, text]) => {
      const { type, default: value } = parseColumnDefinition(text, dialect);
      return { name, type, nullable: true, default: value };
    });
    const { catalogue } = await create(modelOf([table('ours', columns)]));
    expect(catalogue.tables.map(columnsOf)).toEqual([columns, columns]);
  });

  test('what the database would refuse is left out and reported', async () => {
    const key = { columns: ['n'], referencedTable: 'a', referencedColumns: ['n'] };
    const { codes } = await create(
      modelOf(
        [
          table('a', [integer('n')], { indexes: [{ name: 'i', columns: ['n'] }], uniques: [], foreignKeys: [key] }),
          table('b', [integer('n'), integer('m', { autoIncrement: true })], {
            uniques: [{ name: 'u', columns: ['n'] }],
            indexes: [{ name: 'u', columns: ['n', 'm'], descending: ['m'] }],
          }),
          table('c', [
            { name: 'n', type: { name: 'numeric', precision: 9, scale: 2 }, nullable: false, autoIncrement: true },
          ]),
        ],
        [{ name: 'from_zero', start: 0, increment: 5 }],
      ),
    );
    expect(codes).toEqual(['sql-duplicate-name', 'sql-identity-skipped', 'sql-foreign-key-skipped']);
  });

  test('an enum column takes its labels and no others', async () => {
    const type = { name: 'enum', values: ['a', "b'c"], ...(dialect === 'postgresql' && { sql: 'Mood' }) };
    await create(modelOf([table('t', [{ name: 'm', type, nullable: false, default: "'a'" }])]));
    await db.query("INSERT INTO t VALUES ('b''c'), (DEFAULT)");
    expect(await db.query('SELECT m FROM t ORDER BY m')).toEqual([{ m: 'a' }, { m: "b'c" }]);
    await expect(db.query("INSERT INTO t VALUES ('z')")).rejects.toThrow(/enum|truncated/);
  });

  test.each(samples)('the database holds random model $seed', async ({ model }) => {
    const { catalogue, codes } = await create(model);
    expect(codes).toEqual([]);
    // MariaDB adds an index for each foreign key by itself.
    const isImplied = (t, { columns }) =>
      dialect === 'mysql' && t.foreignKeys.some((key) => key.columns.toSorted().join() === columns.toSorted().join());
    const indexes = (t) => sorted(t.indexes.filter((index) => !isImplied(t, index)).map((index) => index.columns));
    const common = (t) => ({ id: tableId(t), primaryKey: t.primaryKey, indexes: indexes(t) });
    const keys = (list) => sorted(new Set(list.map((key) => key.columns.toSorted().join())).values().toArray());
    const actual = catalogue.tables.map((t) => ({
      ...common(t),
      columns: sorted(
        columnsOf(t).map((c, i) => [
          c.name,
          formatSqlType(c.type, dialect),
          c.nullable,
          t.columns[i].identity ? true : c.default,
        ]),
      ),
      uniques: keys([...t.uniqueKeys, { columns: t.primaryKey }]),
      foreignKeys: keys(t.foreignKeys),
    }));
    // MariaDB's JSON is a name for longtext.
    const stored = (type) =>
      formatSqlType(dialect === 'mysql' && type.name === 'json' ? { name: 'longtext' } : type, dialect);
    const expected = model.tables.map((t) => ({
      ...common(t),
      columns: sorted(t.columns.map((c) => [c.name, stored(c.type), c.nullable, c.autoIncrement ?? c.default])),
      uniques: keys([...t.uniques, { columns: t.primaryKey }]),
      foreignKeys: keys(t.foreignKeys),
    }));
    const byId = (a, b) => (a.id < b.id ? -1 : 1);
    expect(actual.sort(byId)).toEqual(expected.sort(byId));
    const sequences = (list) => sorted(list.map((s) => [tableId(s), s.start, s.increment]));
    expect(sequences(catalogue.sequences)).toEqual(sequences(model.sequences));
    for (const { attribute } of model.entities.flatMap((entity) => leavesOf(entity.attributes))) {
      if (attribute.generated?.kind !== 'table') continue;
      const { table: id, key, valueColumn, start } = attribute.generated;
      const row = { ...(key && { [key.column]: key.value }), [valueColumn]: String(start) };
      expect(catalogue.tables.find((t) => tableId(t) === id).rows).toContainEqual(row);
    }
  });
}

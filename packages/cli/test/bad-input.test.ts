import { readFileSync, symlinkSync, truncateSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { enter, json } from './support.ts';

const ORM_XML = `<?xml version="1.0"?>
<entity-mappings>
  <entity class="shop.Item">
    <table name="größe"/>
  </entity>
</entity-mappings>
`;
const PERSISTENCE_XML = `<?xml version="1.0"?>
<persistence>
  <persistence-unit name="shop">
    <mapping-file>größe.xml</mapping-file>
  </persistence-unit>
</persistence>
`;
const PRISMA = `datasource db {
  provider = "postgresql"
}

model Item {
  /// @jpa { "lazy": true }
  id Int @id

  @@map("größe")
}
`;
const ID = { kind: 'basic', name: 'id', type: { kind: 'int' }, column: 'id', fetch: 'eager', optional: false };
const MODEL = {
  formatVersion: 1,
  settings: { provider: 'hibernate', naming: 'jpa', dialect: 'postgresql' },
  entities: [{ name: 'Item', table: 'größe', attributes: [{ ...ID, id: true }] }],
  ...{ embeddables: [], mappedSuperclasses: [], enums: [], converters: [], sequences: [] },
  tables: [
    {
      name: 'größe',
      columns: [{ name: 'id', type: { name: 'integer' }, nullable: false }],
      ...{ primaryKey: ['id'], uniques: [], indexes: [], foreignKeys: [] },
    },
  ],
};
const JAVA = {
  'dé jà/shop/Item.java': 'package shop; @jakarta.persistence.Entity class Item { @jakarta.persistence.Id int id; }',
};

/** In each, the table gets its name only if the file is read rightly. */
const SAMPLES = [
  { file: 'dé jà/META-INF/orm.xml', text: ORM_XML, legacy: ['encoding-guessed'], beside: JAVA },
  {
    file: 'dé jà/META-INF/persistence.xml',
    text: PERSISTENCE_XML,
    legacy: [],
    beside: { ...JAVA, 'dé jà/größe.xml': ORM_XML },
  },
  { file: 'dé jà/schema.prisma', text: PRISMA, legacy: ['not-unicode'] },
  { file: 'dé jà/model.json', text: JSON.stringify(MODEL, null, 2), legacy: ['not-unicode'] },
  {
    file: 'jpa-bridge.config.json',
    legacy: ['config-invalid'],
    text: '{\n"paths": ["größe"]\n}',
    beside: { 'größe/schema.prisma': PRISMA },
  },
  {
    file: 'jpa-bridge.config.ts',
    legacy: ['config-invalid'],
    text: "// Mine\nexport default { paths: ['größe'] as string[] };",
    beside: { 'größe/schema.prisma': PRISMA },
  },
];

const SAVED = {
  'a byte-order mark and CRLF': (text) => Buffer.from(`\uFEFF${text.replaceAll('\n', '\r\n')}`),
  'CR alone': (text) => Buffer.from(text.replaceAll('\n', '\r')),
  'UTF-16LE': (text) => Buffer.from(`\uFEFF${text}`, 'utf16le'),
  'UTF-16BE with no mark': (text) => Buffer.from(text, 'utf16le').swap16(),
};

const convert = (file = '') => json('convert --to sql --out out', ...(file.startsWith('jpa-bridge') ? [] : ['dé jà']));
const errors = ({ diagnostics }) => diagnostics.filter(({ severity }) => severity === 'error');

describe.each(SAMPLES)('$file', ({ file, text, beside, legacy }) => {
  test.each(Object.entries(SAVED))('is read with %s', async (_, save) => {
    enter({ ...beside, [file]: save(text) });
    expect((await convert(file)).problems).toEqual([]);
    expect(readFileSync('out/schema.sql', 'utf8')).toContain('CREATE TABLE "größe"');
  });

  test('is not misread in silence as Windows-1252', async () => {
    enter({ ...beside, [file]: Buffer.from(text, 'latin1') });
    const { problems, code } = await convert(file);
    expect(problems).toEqual(legacy);
    if (code === 0) expect(readFileSync('out/schema.sql', 'utf8')).toContain('CREATE TABLE "größe"');
  });

  test('is said to be empty', async () => {
    enter({ ...beside, [file]: '' });
    const found = await convert(file);
    expect(errors(found)[0].message).toMatch(/is empty|no Prisma model/);
  });

  test('is refused by its size', async () => {
    enter({ ...beside, [file]: text });
    truncateSync(file, 3 * 1024 ** 3);
    expect(errors(await convert(file))[0]).toMatchObject({ code: 'limit-exceeded', location: { file } });
  });

  test('is found among links that lead in circles or nowhere', async () => {
    enter({ ...beside, [file]: text, 'dé jà/note.txt': '', 'größe/note.txt': '' });
    for (const folder of ['dé jà', 'größe']) {
      symlinkSync('.', `${folder}/loop`);
      symlinkSync('self', `${folder}/self`);
      symlinkSync('gone', `${folder}/dangling`);
    }
    expect(errors(await convert(file))).toEqual([]);
  });
});

const nested = (open: string, close: string, depth = 50_000) => open.repeat(depth) + close.repeat(depth);
const withItem = (item: object, rest = {}) =>
  JSON.stringify({ ...MODEL, entities: [{ ...MODEL.entities[0], ...item }], ...rest });
const part = (attributes: object[]) => ({ kind: 'embedded', name: 'part', embeddable: 'Part', attributes });
const SELF = {
  kind: 'oneToOne',
  name: 'self',
  target: 'Item',
  cascade: [],
  fetch: 'lazy',
  orphanRemoval: false,
  optional: false,
  link: { kind: 'foreignKey', columns: [{ name: 'id', references: 'id' }] },
};
const laughs = Array.from({ length: 9 }, (_, at) => `<!ENTITY e${at + 1} "${`&e${at};`.repeat(10)}">`).join('');
const chain = Array.from({ length: 500 }, (_, at) => ({
  name: `B${at}`,
  mappedSuperclass: at > 0 ? `B${at - 1}` : undefined,
}));
const onModel = (facts: string) => PRISMA.replace('model Item', `/// @jpa ${facts}\nmodel Item`);

test.each([
  ['model.json', 'JSON nests at most 100', `{"formatVersion":1,"entities":${nested('[', ']')}}`],
  ['model.json', 'value expected', `{"formatVersion":1,"entities":${'[}'.repeat(50_000)}}`],
  ['model.json', '3,000,000 values', `{"formatVersion":1,"entities":[${'0,'.repeat(3_000_000)}0]}`],
  ['model.json', 'its own superclass', withItem({ superclass: 'Item' })],
  ['model.json', 'within 100 levels', withItem({}, { mappedSuperclasses: chain })],
  [
    'model.json',
    'Part holds itself',
    withItem({ attributes: [{ ...ID, id: true }, part([part([ID])])] }, { embeddables: [{ name: 'Part' }] }),
  ],
  ['model.json', 'derives from itself', withItem({ attributes: [{ ...SELF, id: true }] })],
  ['model.json', 'has a dot', withItem({ attributes: [{ ...ID, id: true, name: 'a.b' }] })],
  ['META-INF/orm.xml', 'nest at most 100', `<entity-mappings>${nested('<a>', '</a>')}</entity-mappings>`],
  ['META-INF/orm.xml', 'nest at most 100', `<entity-mappings>${nested('<a>/>', '</a>')}</entity-mappings>`],
  ['META-INF/orm.xml', '200,000 elements', `<entity-mappings>${'<a/>'.repeat(200_000)}</entity-mappings>`],
  [
    'META-INF/orm.xml',
    '&e9;',
    ORM_XML.replace('?>', `?><!DOCTYPE x [<!ENTITY e0 "ha">${laughs}]>`).replace('größe', '&e9;'),
  ],
  [
    'META-INF/persistence.xml',
    '&e9;',
    PERSISTENCE_XML.replace('?>', `?><!DOCTYPE x [${laughs}]>`).replace('shop', '&e9;'),
  ],
  ['schema.prisma', 'nest at most 100', PRISMA.replace('@id', `@id @default(${nested('[', ']')})`)],
  [
    'schema.prisma',
    'nest more than 100',
    onModel(`{"attributes":${nested('[{"kind":"embedded","attributes":', '}]', 5000).replace(':}', ':[]}')}}`),
  ],
  ['schema.prisma', '50,000 lines', PRISMA + 'x\n'.repeat(50_000)],
  ['schema.prisma', 'is invalid', PRISMA + '/* '.repeat(200_000)],
  ['schema.prisma', 'its own superclass', onModel('{"superclass":"Item"}')],
])('%s is refused with "%s"', async (file, message, text) => {
  enter({ ...(file.endsWith('.xml') ? JAVA : {}), [`dé jà/${file}`]: text });
  const found = await json('convert --to sql --out out --keep-going', 'dé jà');
  expect(errors(found).map((error) => error.message)).toContainEqual(expect.stringContaining(message));
});

test.each([
  [5000, 50],
  [500_000, 1],
])('of %i faults in a file, %i are reported', async (faults, reported) => {
  enter({ 'model.json': withItem({ attributes: Array.from({ length: faults }, () => 1) }) });
  expect((await json('check model.json')).problems).toHaveLength(reported);
});

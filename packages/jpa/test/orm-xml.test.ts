import { resolveModel } from '@jpa-bridge/core';
import { describe, expect, test } from 'vitest';
import { readPersistenceXml } from '../src/xml/index.ts';
import { java, readFiles } from './support/java.ts';

const JAKARTA = 'xmlns="https://jakarta.ee/xml/ns/persistence/orm" version="3.2"';

/** The root element takes up line 1, and so does the first line of `body`. */
const mappings = (body, root = JAKARTA) => `<entity-mappings ${root}>${body}</entity-mappings>`;
const note = (attributes, more = '') =>
  `<entity class="app.Note" ${more}><attributes>${attributes}</attributes></entity>`;
const NOTE = 'class Note { Long id; String text; }';

async function read(code, body, options = {}) {
  const project = await readFiles({ 'app/Model.java': java(code), 'META-INF/orm.xml': mappings(body) }, options);
  const { value: model, diagnostics } = resolveModel(project.declarations, project.settings);
  const columns = Object.fromEntries(
    model.tables.map(({ schema, name, columns }) => [
      [schema, name].filter(Boolean).join('.'),
      columns.map((each) => each.name).sort(),
    ]),
  );
  return { ...project, model, columns, errors: diagnostics.filter(({ severity }) => severity === 'error') };
}

test.each([
  'xmlns="http://java.sun.com/xml/ns/persistence/orm" version="1.0"',
  'xmlns="http://java.sun.com/xml/ns/persistence/orm" version="2.0"',
  'xmlns="http://xmlns.jcp.org/xml/ns/persistence/orm" version="2.2"',
  'xmlns="http://www.eclipse.org/eclipselink/xsds/persistence/orm" version="2.5"',
  JAKARTA,
])('reads %s', async (root) => {
  const { member, problems } = await readFiles({
    'Note.java': java(NOTE),
    'orm.xml': mappings(note('<id name="id"/>'), root),
  });
  expect([member('Note.id').mapping, problems]).toEqual([{ id: {} }, []]);
});

const text = (encoding) =>
  `<?xml version="1.0" encoding="${encoding}"?>\r\n${mappings(note('\r\n<id name="id"><column name="größe"/></id>\r\n<oops/>'))}`;

test.each([
  ['a byte-order mark', Buffer.from(`\uFEFF${text('UTF-8')}`)],
  ['Latin-1', Buffer.from(text('ISO-8859-1'), 'latin1')],
  ['UTF-16', Buffer.from(`\uFEFF${text('UTF-16')}`, 'utf16le')],
  [
    'a prefix',
    text('UTF-8')
      .replace('xmlns=', 'xmlns:o=')
      .replace(/<(\/?)(?=\w)/g, '<$1o:'),
  ],
])('%s changes neither names nor lines', async (_, content) => {
  const { member, places } = await readFiles({ 'Note.java': java(NOTE), 'META-INF/orm.xml': content });
  expect([member('Note.id').mapping.column.name, places]).toEqual(['größe', ['META-INF/orm.xml:4:1']]);
});

test('an element says what its annotations would', async () => {
  const members = (annotated) => {
    const on = (annotations) => (annotated ? annotations : '');
    return `enum Kind { A }
      ${on('@Embeddable')} class Spot { String city; }
      ${on('@Entity')} class Tag { ${on('@Id')} Long id; ${on('@ManyToMany(mappedBy = "tags") @OrderBy')} List<Note> notes; }
      ${on(`@Entity(name = "Memo") @Inheritance(strategy = InheritanceType.JOINED) @DiscriminatorValue("1")
        @DiscriminatorColumn(name = "k", discriminatorType = DiscriminatorType.INTEGER)
        @Table(name = "t", uniqueConstraints = @UniqueConstraint(name = "u", columnNames = {"a", "b"}), indexes = @Index(columnList = "a DESC", unique = true))
        @SecondaryTable(name = "s", pkJoinColumns = @PrimaryKeyJoinColumn(name = "n"))`)}
      class Note {
        ${on('@Id @GeneratedValue(strategy = GenerationType.TABLE, generator = "g") @TableGenerator(name = "g", table = "ids", allocationSize = 5)')} Long id;
        ${on('@Version')} int version;
        ${on('@Basic(fetch = FetchType.LAZY, optional = false) @Lob @Column(name = "a", table = "s", updatable = false, length = 9)')} String text;
        ${on('@Basic @Temporal(TemporalType.DATE)')} Date day;
        ${on('@Transient')} String cache;
        ${on('@Embedded @AttributeOverride(name = "city", column = @Column(name = "b"))')} Spot spot;
        ${on(`@OneToOne(targetEntity = Tag.class, optional = false, orphanRemoval = true, cascade = {CascadeType.PERSIST, CascadeType.DETACH})
          @JoinColumn(name = "c", referencedColumnName = "id", foreignKey = @ForeignKey(ConstraintMode.NO_CONSTRAINT))`)} Object main;
        ${on('@ManyToMany @MapKey(name = "id") @JoinTable(name = "j", joinColumns = @JoinColumn(name = "o"), inverseJoinColumns = @JoinColumn(name = "i"))')} Map<Long, Tag> tags;
        ${on(`@ElementCollection(fetch = FetchType.EAGER) @MapKeyEnumerated(EnumType.STRING) @MapKeyColumn(name = "k")
          @Enumerated(EnumType.ORDINAL) @CollectionTable(name = "e")`)} Map<Kind, Kind> kinds;
      }`;
  };
  const xml = await read(
    members(false),
    `<package>app</package>
    <entity class="Tag"><attributes><id name="id"/><many-to-many name="notes" mapped-by="tags"><order-by/></many-to-many></attributes></entity>
    <entity class="Note" name="Memo">
      <table name="t">
        <unique-constraint name="u"><column-name>a</column-name><column-name>b</column-name></unique-constraint>
        <index column-list="a DESC" unique="true"/>
      </table>
      <secondary-table name="s"><primary-key-join-column name="n"/></secondary-table>
      <inheritance strategy="JOINED"/><discriminator-value>1</discriminator-value><discriminator-column name="k" discriminator-type="INTEGER"/>
      <attributes>
        <id name="id"><generated-value strategy="TABLE" generator="g"/><table-generator name="g" table="ids" allocation-size="5"/></id>
        <basic name="text" fetch="LAZY" optional="false"><column name="a" table="s" updatable="0" length="9"/><lob/></basic>
        <basic name="day"><temporal> DATE </temporal></basic>
        <version name="version"/>
        <one-to-one name="main" target-entity="Tag" optional="false" orphan-removal="true">
          <join-column name="c" referenced-column-name="id"/><foreign-key constraint-mode="NO_CONSTRAINT"/>
          <cascade><cascade-persist/><cascade-detach/></cascade>
        </one-to-one>
        <many-to-many name="tags"><map-key name="id"/><join-table name="j"><join-column name="o"/><inverse-join-column name="i"/></join-table></many-to-many>
        <element-collection name="kinds" fetch="EAGER">
          <map-key-enumerated>STRING</map-key-enumerated><map-key-column name="k"/><enumerated>ORDINAL</enumerated><collection-table name="e"/>
        </element-collection>
        <embedded name="spot"><attribute-override name="city"><column name="b"/></attribute-override></embedded>
        <transient name="cache"/>
      </attributes>
    </entity>
    <embeddable class="Spot"/>`,
  );
  const annotated = await readFiles({ 'app/Model.java': java(members(true)) });
  for (const name of ['Note', 'Tag', 'Spot'])
    expect({ ...xml.type(name), access: undefined }).toEqual(annotated.type(name));
  expect(xml.problems).toEqual([]);
});

describe('over annotations', () => {
  const ANNOTATED = `@MappedSuperclass class Base { @Column(name = "b") String base; }
    @Entity @Table(name = "a") class Note extends Base { @Id Long id; @Column(name = "t") @jakarta.validation.constraints.Size(max = 7) String text; }
    @Entity class Other { @Id Long id; }`;

  test('metadata-complete switches off those of its class, but not Bean Validation', async () => {
    const { columns, model } = await read(ANNOTATED, note('<id name="id"/>', 'metadata-complete="true"'));
    expect(columns).toEqual({ note: ['b', 'id', 'text'], other: ['id'] });
    expect(model.tables[0].columns.find(({ name }) => name === 'text').type.length).toBe(7);
  });

  test('xml-mapping-metadata-complete switches off all', async () => {
    const complete = '<persistence-unit-metadata><xml-mapping-metadata-complete/></persistence-unit-metadata>';
    expect((await read(ANNOTATED, complete + note('<id name="id"/>'))).columns).toEqual({ note: ['id', 'text'] });
  });

  test('overrides add up, and a generator replaces its namesake anywhere', async () => {
    const { columns, model } = await read(
      `@MappedSuperclass class Base { String a; String b; }
      @Entity @AttributeOverride(name = "a", column = @Column(name = "a1")) @AttributeOverride(name = "b", column = @Column(name = "b1"))
      class Note extends Base { @Id @GeneratedValue(generator = "g") @SequenceGenerator(name = "g", sequenceName = "old") Long id; }`,
      `<sequence-generator name="g" sequence-name="new"/>
      <entity class="app.Note"><attribute-override name="b"><column name="b2"/></attribute-override></entity>`,
    );
    expect([columns, model.sequences.map(({ name }) => name)]).toEqual([{ note: ['a1', 'b2', 'id'] }, ['new']]);
  });

  test('a converter can be applied automatically', async () => {
    const { model } = await read(
      '@Entity class Note { @Id Long id; Boolean done; } abstract class YesNo implements AttributeConverter<Boolean, String> {}',
      '<converter class="app.YesNo" auto-apply="true"/>',
    );
    expect(model.entities[0].attributes[1]).toMatchObject({ converter: 'YesNo', type: { kind: 'string' } });
  });
});

describe('access', () => {
  const BEAN = `class Note { Long id; String field;
    public Long getId() { return id; } public void setId(Long id) {} public String getURL() { return ""; } public void setURL(String s) {} }`;
  const unit =
    '<persistence-unit-metadata><persistence-unit-defaults><access>FIELD</access></persistence-unit-defaults></persistence-unit-metadata>';

  test.each([
    ['is by property under Hibernate when nothing says', 'hibernate', note('<id name="id"/>'), ['id', 'url']],
    ['and by field under EclipseLink', 'eclipselink', note('<id name="id"/>'), ['field', 'id']],
    ['comes from the unit', 'hibernate', unit + note('<id name="id"/>'), ['field', 'id']],
    [
      'or rather from the file',
      'hibernate',
      `${unit}<access>PROPERTY</access>${note('<id name="id"/>')}`,
      ['id', 'url'],
    ],
    [
      'may differ for one attribute',
      'hibernate',
      note('<id name="id"/><basic name="uRL" access="PROPERTY"/>', 'access="FIELD"'),
      ['field', 'id', 'url'],
    ],
  ])('%s', async (_, provider, body, expected) => {
    const { columns, errors } = await read(BEAN, body, { provider });
    expect([columns.note, errors]).toEqual([expected, []]);
  });
});

test("a file's schema holds for all tables of its own classes", async () => {
  const { columns, errors } = await read(
    'class Note { Long id; Set<String> tags; Set<Other> others; } class Memo extends Note {} @Entity class Other { @Id Long id; }',
    `<schema>s</schema><entity class="app.Memo"/>${note('<id name="id"/><many-to-many name="others"/><element-collection name="tags"/>')}`,
  );
  expect([Object.keys(columns), errors]).toEqual([['other', 's.note', 's.note_other', 's.note_tags'], []]);
});

test('with no sources, types are guessed and that is said', async () => {
  const body = `<entity class="app.Tag"><attributes><id name="id"><generated-value/></id></attributes></entity>
    ${note('<id name="id"/><many-to-many name="tags" target-entity="app.Tag"/><many-to-one name="main" target-entity="app.Tag"/>')}`;
  const { declarations, settings, problems } = await readFiles({ 'orm.xml': mappings(body) });
  expect(problems).toEqual(['xml-unknown-class Tag', 'xml-unknown-class Note']);
  const { tables } = resolveModel(declarations, settings).value;
  expect(tables.map(({ columns }) => columns.map(({ type }) => type.name))).toEqual([
    ['varchar', 'bigint'],
    ['varchar', 'bigint'],
    ['bigint'],
  ]);
});

test('with no sources, an embeddable is found by its name or left out', async () => {
  const embeddable = (name) =>
    `<embeddable class="app.${name}"><attributes><basic name="in${name}"/></attributes></embeddable>`;
  const body =
    note('<id name="id"/><embedded name="homeSpot"/><embedded name="other"/>') +
    embeddable('Spot') +
    embeddable('Money');
  const { declarations, settings } = await readFiles({ 'orm.xml': mappings(body) });
  const { value, diagnostics } = resolveModel(declarations, settings);
  expect(value.tables[0].columns.map(({ name }) => name)).toEqual(['id', 'inspot']);
  expect(diagnostics).toMatchObject([{ severity: 'warning', subject: 'Note.other' }]);
});

describe('problems', () => {
  test.each([
    ['<basic name="txet"/>', 'xml-unknown-member', 'Did you mean "text"?'],
    ['<basic/>', 'xml-missing-value', '"name"'],
    ['<basic name="text" fetch="constructor"/>', 'xml-invalid-value', 'EAGER or LAZY'],
    ['<basic name="text"><column length="long"/></basic>', 'xml-invalid-value', 'a whole number'],
    ['<basic name="text"><colum/></basic>', 'xml-unknown', 'Did you mean "column"?'],
    ['<basic name="text" optinal="true"/>', 'xml-unknown', 'Did you mean "optional"?'],
    ['<basic name="id"/>', 'xml-mapped-twice', 'orm.xml:1'],
    [
      '<basic name="text"><column><check-constraint constraint="true"/></column></basic>',
      'xml-not-carried',
      '<check-constraint>',
    ],
    ['<basic name="text">', 'xml-syntax', 'basic'],
  ])('%s', async (element, code, words) => {
    const { diagnostics } = await read(`@Entity ${NOTE}`, note(`<id name="id"/>\n${element}`));
    expect(diagnostics.map((each) => [each.code, each.location.line, `${each.message} ${each.fix}`])).toEqual([
      [code, 2, expect.stringContaining(words)],
    ]);
  });

  test('what the model has no place for is listed with its place', async () => {
    const { problems, places } = await read(
      NOTE,
      `<entity class="app.Note">\n<sql-result-set-mapping name="q"/><attributes><id name="id"/></attributes></entity>`,
    );
    expect([problems, places]).toEqual([['xml-not-carried Note'], ['META-INF/orm.xml:2:1']]);
  });

  test.each([
    ['external', '<!ENTITY e SYSTEM "../beside.txt">'],
    ['internal', '<!ENTITY d "expanded"><!ENTITY e "&d;&d;">'],
  ])('an %s entity is reported, and not expanded', async (_, declaration) => {
    const body = `<entity class="app.Note">\n<description>[&e;&#65;&amp;]</description><attributes><id name="id"/></attributes></entity>`;
    const { type, problems, places } = await readFiles({
      'Note.java': java(NOTE),
      'beside.txt': 'expanded',
      'META-INF/orm.xml': `<!DOCTYPE entity-mappings [${declaration}]>${mappings(body)}`,
    });
    expect([type('Note').doc, problems, places]).toEqual(['[&e;A&]', ['xml-entity'], ['META-INF/orm.xml:2:15']]);
  });

  test.each([
    ['{', 'not valid JSON'],
    ['{"version":2}', 'later release'],
  ])('the instruction %s', async (content, words) => {
    const { diagnostics } = await read(NOTE, `<?jpa-bridge ${content}?>${note('<id name="id"/>')}`);
    expect(diagnostics).toMatchObject([{ code: 'xml-invalid-hint', message: expect.stringContaining(words) }]);
  });
});

describe('which files apply', () => {
  const table = (name) =>
    mappings(`<entity class="app.Note"><table name="${name}"/><attributes><id name="id"/></attributes></entity>`);
  const unit = (name) => `<persistence-unit name="${name}"><mapping-file>${name}.xml</mapping-file></persistence-unit>`;

  test('those of the chosen unit, and the others are named', async () => {
    const files = { 'Note.java': java(NOTE), 'a.xml': table('a'), 'b.xml': table('b') };
    const { type, problems } = await readFiles(
      { ...files, 'META-INF/persistence.xml': `<persistence>${unit('a')}${unit('b')}</persistence>` },
      { unit: 'b' },
    );
    expect([type('Note').table.name, problems]).toEqual(['b', ['mapping-file-unused']]);
  });

  test.each(['mysql', 'postgresql'])('that for %s, of one for each database', async (dialect) => {
    const files = { 'Note.java': java(NOTE), 'orm-mysql.xml': table('mysql'), 'orm-postgres.xml': table('postgresql') };
    expect((await readFiles(files, { dialect })).type('Note').table.name).toBe(dialect);
  });
});

test('persistence.xml', () => {
  const { value, diagnostics } = readPersistenceXml({
    file: 'p.xml',
    text: `<persistence><persistence-unit name="a"><provider> p.P </provider>
      <class>a.B</class><exclude-unlisted-classes/><properties><property name="k" value="v"/></properties></persistence-unit>
      <persistence-unit name="b"><exclude-unlisted-classes>false</exclude-unlisted-classes></persistence-unit></persistence>`,
  });
  expect(diagnostics).toEqual([]);
  expect(value).toMatchObject([
    {
      name: 'a',
      provider: 'p.P',
      classes: [{ name: 'a.B', location: { line: 2 } }],
      excludeUnlistedClasses: true,
      properties: { k: 'v' },
    },
    { name: 'b', excludeUnlistedClasses: false },
  ]);
  expect(readPersistenceXml({ file: 'p.xml', text: '<beans/>' }).diagnostics).toMatchObject([
    { code: 'xml-wrong-root' },
  ]);
});

import { describe, expect, test } from 'vitest';
import { entity, java, readCode, readFiles } from './support/java.ts';

const IMPORTS = `import org.hibernate.annotations.*; import jakarta.validation.constraints.*; import org.hibernate.type.SqlTypes;
  import org.springframework.data.annotation.CreatedDate; import org.apache.openjpa.persistence.*; import static jakarta.persistence.FetchType.*;`;

async function onField(annotations: string) {
  const { member, diagnostics } = await readCode(`${IMPORTS} @Entity class A { ${annotations} String a; }`);
  return {
    ...member('A.a'),
    codes: diagnostics.map(({ code }) => code),
    messages: diagnostics.map(({ message }) => message),
  };
}

async function onClass(annotations: string, members = '') {
  const { type, diagnostics } = await readCode(`${IMPORTS} @Entity ${annotations} class A { ${members} }`);
  return {
    ...type('A'),
    codes: diagnostics.map(({ code }) => code),
    messages: diagnostics.map(({ message }) => message),
  };
}

describe("JPA's annotations", () => {
  test.each([
    [
      '@Column(name = "", length = 9, nullable = false, secondPrecision = 3)',
      { column: { length: 9, nullable: false, secondPrecision: 3 } },
    ],
    [
      '@Basic(fetch = LAZY, optional = false) @Enumerated',
      { basic: { fetch: 'lazy', optional: false }, enumerated: {} },
    ],
    [
      '@OneToMany(cascade = CascadeType.ALL, mappedBy = "b", orphanRemoval = true, targetEntity = void.class) @OrderBy',
      {
        relations: [{ kind: 'oneToMany', cascade: ['all'], mappedBy: 'b', orphanRemoval: true }],
        orderBy: { value: '' },
      },
    ],
    [
      '@JoinColumn(name = "x", foreignKey = @ForeignKey(name = "fk")) @JoinColumn(name = "y", referencedColumnName = "r")',
      { join: { columns: [{ name: 'x' }, { name: 'y', referencedColumnName: 'r' }], foreignKey: { name: 'fk' } } },
    ],
    [
      '@JoinColumns(value = {@JoinColumn(name = "x"),}, foreignKey = @ForeignKey(ConstraintMode.NO_CONSTRAINT))',
      { join: { columns: [{ name: 'x' }], foreignKey: { constraint: false } } },
    ],
    [
      '@JoinTable(name = "t", joinColumns = @JoinColumn(name = "x"), inverseForeignKey = @ForeignKey(foreignKeyDefinition = "d"))',
      {
        joinTable: {
          name: 't',
          join: { columns: [{ name: 'x' }] },
          inverseJoin: { columns: [], foreignKey: { definition: 'd' } },
        },
      },
    ],
    [
      '@MapKeyJoinColumns(@MapKeyJoinColumn(name = "k")) @MapKeyTemporal(TemporalType.DATE) @MapKeyClass(int.class) @MapsId("p")',
      {
        mapKeyJoin: { columns: [{ name: 'k' }] },
        mapKeyTemporal: { type: 'date' },
        mapKeyClass: { type: { kind: 'primitive', name: 'int' } },
        mapsId: { attribute: 'p' },
      },
    ],
    [
      '@Converts({@Convert(attributeName = "key", disableConversion = true)}) @AssociationOverride(name = "o", joinTable = @JoinTable(name = "t"))',
      {
        converts: [{ attributeName: 'key', disableConversion: true }],
        associationOverrides: [{ name: 'o', joinTable: { name: 't' } }],
      },
    ],
  ])('%s', async (annotations, mapping) => {
    const read = await onField(annotations);
    expect([read.mapping, read.codes]).toEqual([mapping, []]);
  });

  test('on a class', async () => {
    const read =
      await onClass(`@Inheritance @DiscriminatorColumn(discriminatorType = DiscriminatorType.CHAR) @DiscriminatorValue("")
      @SecondaryTables(@SecondaryTable(name = "s", pkJoinColumns = @PrimaryKeyJoinColumn(name = "k"))) @Immutable
      @Table(schema = "x", uniqueConstraints = @UniqueConstraint(columnNames = "a"), indexes = {@Index(columnList = "a desc", unique = true)})
      @SequenceGenerators({@SequenceGenerator(name = "g", allocationSize = 1)})`);
    expect(read).toMatchObject({
      inheritance: {},
      discriminatorColumn: { type: 'char' },
      discriminatorValue: '',
      secondaryTables: [{ name: 's', join: { columns: [{ name: 'k' }] } }],
      table: {
        schema: 'x',
        uniqueConstraints: [{ columnNames: ['a'] }],
        indexes: [{ columnList: 'a desc', unique: true }],
      },
      generators: [{ kind: 'sequence', name: 'g', allocationSize: 1 }],
      extensions: { immutable: true },
      codes: [],
    });
  });

  test('on a package', async () => {
    const generated = '@GeneratedValue(strategy = GenerationType.SEQUENCE) Long n;';
    const { plain, type } = await readFiles({
      'app/package-info.java':
        '@SequenceGenerator(name = "shared") @SequenceGenerator(allocationSize = 5) package app; import jakarta.persistence.*;',
      'app/A.java': entity('A', generated),
      'other/B.java': entity('B', generated, 'other'),
    });
    expect(plain.generators).toEqual([{ kind: 'sequence', name: 'shared' }]);
    expect([type('A').generators, type('B').generators]).toEqual([
      [{ kind: 'sequence', allocationSize: 5 }],
      undefined,
    ]);
  });

  test.each([
    ['@Column(length = "9")', '"length" of @Column must be a whole number.'],
    ['@Basic(fetch = FetchType.LASY)', '"fetch" of @Basic must be one of EAGER, LAZY.'],
    ['@Temporal', '"value" of @Temporal must be given.'],
    ['@Lob @Lob', '@Lob stands here twice.'],
    ['@Column(nulable = false)', '"nulable = false" of @Column is not carried over.'],
  ])('reports %s', async (annotations, message) => {
    expect((await onField(annotations)).messages).toEqual([message]);
  });
});

describe('extensions', () => {
  test.each([
    [
      '@Cascade({CascadeType.DELETE, CascadeType.SAVE_UPDATE, CascadeType.DELETE_ORPHAN})',
      { cascade: ['remove'], dependent: true },
    ],
    ['@ElementDependent', { dependent: true }],
    ['@Dependent(false)', undefined],
    ['@org.eclipse.persistence.annotations.PrivateOwned', { dependent: true }],
    ['@OnDelete(action = OnDeleteAction.SET_NULL)', { onDelete: 'setNull' }],
    [
      '@org.apache.openjpa.persistence.jdbc.ForeignKey(deleteAction = ForeignKeyAction.CASCADE)',
      { foreignKey: { constraint: true }, onDelete: 'cascade' },
    ],
    ['@org.hibernate.annotations.ForeignKey(name = "none")', { foreignKey: { constraint: false } }],
    ['@UuidGenerator(style = UuidGenerator.Style.VERSION_7)', { uuidGenerator: { version: 7 } }],
    ['@JdbcTypeCode(SqlTypes.JSON)', { jdbcType: 'JSON' }],
    ['@JdbcTypeCode(12)', { jdbcType: 'VARCHAR' }],
    ['@JdbcTypeCode(SqlTypes.VECTOR)', { jdbcType: 'VECTOR' }],
    ['@JdbcType(org.hibernate.dialect.PostgreSQLEnumJdbcType.class)', { jdbcType: 'NAMED_ENUM' }],
    [
      '@org.hibernate.annotations.Type(io.hypersistence.utils.hibernate.type.json.JsonBinaryType.class)',
      { jdbcType: 'JSON' },
    ],
    ['@org.hibernate.annotations.Type(type = "org.hibernate.type.TextType")', { jdbcType: 'LONGVARCHAR' }],
    ['@org.hibernate.annotations.Type(type = "locale")', undefined],
    ['@org.hibernate.annotations.Type(com.acme.TextType.class)', { customType: 'com.acme.TextType' }],
    [
      '@ColumnDefault("0") @Generated @NaturalId',
      { columnDefault: '0', generated: true, unwritten: true, naturalId: 'immutable' },
    ],
    ['@Formula("a + 1") @Immutable', { formula: 'a + 1', immutable: true }],
    ['@UpdateTimestamp', { timestamp: 'write' }],
    ['@CurrentTimestamp(event = EventType.INSERT)', { timestamp: 'insert' }],
    ['@CreatedDate', { timestamp: 'insert', auditing: true }],
    ['@BatchSize(size = 9) @Fetch(FetchMode.SUBSELECT) @Deprecated @com.acme.Anything', undefined],
  ])('%s', async (annotations, extensions) => {
    const read = await onField(annotations);
    expect([read.extensions, read.codes]).toEqual([extensions, []]);
  });

  test('Bean Validation counts in the default group, and through composed constraints', async () => {
    const { type } =
      await readCode(`import jakarta.validation.constraints.*; @NotNull @Size(max = 8) @interface Code {} @Entity class A {
      @NotBlank @Size(min = 1, max = 40) @Digits(integer = 6, fraction = 2) String a; @NotNull(groups = A.class) String b; @Code String c; }`);
    expect(type('A').members.map(({ extensions }) => extensions?.validation)).toEqual([
      { notEmpty: true, maxSize: 40, digits: { integer: 6, fraction: 2 } },
      undefined,
      { notNull: true, maxSize: 8 },
    ]);
  });

  test("Hibernate 5's boolean types are converters", async () => {
    const { plain } = await readCode('@Entity class A { @org.hibernate.annotations.Type(type = "yes_no") boolean a; }');
    expect(plain.converters).toMatchObject([
      { simpleName: 'YesNoConverter', databaseType: { name: 'java.lang.Character' } },
    ]);
  });

  test("a project's own generator annotation is a custom generator", async () => {
    const { member } = await readFiles({
      'Flake.java': java('@org.hibernate.annotations.IdGeneratorType(lib.Flakes.class) @interface Flake {}'),
      'A.java': java('@Entity class A { @Id @Flake Long id; }'),
    });
    const { generatedValue, generators } = member('A.id').mapping;
    expect(generators).toEqual([
      { kind: 'generic', name: generatedValue.generator, strategy: 'lib.Flakes', parameters: [] },
    ]);
  });
});

describe('what is not carried over is reported', () => {
  test.each([
    [
      '@SqlResultSetMapping(name = "a") @SqlResultSetMappings(@SqlResultSetMapping(name = "b"))',
      'query-not-carried',
      ': a, b.',
    ],
    ['@NamedStoredProcedureQuery', 'query-not-carried', '@NamedStoredProcedureQuery'],
    ['@SQLDelete(sql = "{call flag(?)}", callable = true)', 'sql-not-carried', '({call flag(?)})'],
    ['@SoftDelete(converter = Own.class)', 'sql-not-carried', 'deletes the row for good'],
    ['@Filter(name = "live", condition = "not gone")', 'filter-not-carried', '(not gone)'],
    ['@Comment("of old")', 'ddl-not-carried', '(of old)'],
    ['@Table(options = "engine = csv")', 'ddl-not-carried', 'engine = csv'],
    ['@FetchProfiles({})', 'fetch-hint-not-carried', '@FetchProfiles'],
    ['@org.hibernate.envers.Audited', 'annotation-not-carried', 'audit tables'],
    ['@org.hibernate.annotations.FromTheFuture', 'annotation-not-carried', "Hibernate's @FromTheFuture"],
  ])('%s', async (annotations, code, text) => {
    expect(await onClass(annotations)).toMatchObject({ codes: [code], messages: [expect.stringContaining(text)] });
  });

  test('mappings on setters', async () => {
    const read = await onClass(
      '',
      '@PrePersist void stamp() {} @Column void setA(int a) {} @Transient int compute() { return 1; }',
    );
    expect(read.messages).toEqual(['@Column has no effect on setA(), which is not a getter.']);
  });

  test('an attribute that cannot be mapped is left out', async () => {
    expect(await onField('@Any @JoinColumn(name = "x")')).toMatchObject({
      leftOut: true,
      codes: ['attribute-not-carried'],
    });
    expect((await onField('@Generated(sql = "now()")')).codes).toEqual(['annotation-not-carried']);
  });

  test('but not on a class that is not managed', async () => {
    const { problems } = await readCode(
      'class Base { @PrePersist void f() {} Date d = new Date(); } @Entity class A extends Base {}',
    );
    expect(problems).toEqual([]);
  });

  test('entities in Kotlin and hbm.xml', async () => {
    const { problems, places } = await readFiles({
      'A.java': entity('A'),
      'B.kt': 'import jakarta.persistence.*\n\n@Entity\n@Table(name = "b")\ndata class B(@Id val id: Long)',
      'C.hbm.xml': '<hibernate-mapping>\n<class name="app.C" table="c"/></hibernate-mapping>',
    });
    expect(problems).toEqual(['language-not-read B', 'language-not-read C']);
    expect(places).toEqual(['B.kt:5:12', 'C.hbm.xml:2:18']);
  });
});

import { describe, expect, test } from 'vitest';
import { java, readCode, readFiles } from './support/java.ts';

const getters = (declared) =>
  declared.members
    .filter(({ kind }) => kind === 'getter')
    .map(({ name, hasSetter }) => `${name}${hasSetter ? '' : ' (read-only)'}`);

test('names properties after their getters, as JavaBeans does', async () => {
  const { type, member, problems } = await readCode(`@Entity class A {
    /** The key. */ private Long key = 1L;
    @Id Long getId() { return key; } void setId(Long id) { key = id; }
    String getURL() { return url; } void setURL(String url) { this.url = url; }
    boolean isOpen() { return open; } A setOpen(boolean open) { this.open = open; return this; }
    int getSize() { return size; } void setSize(String text) {}
    static int getCount() { return 0; } String getAt(int i) { return null; } void getNothing() {} String isOdd() { return null; } }`);
  expect(getters(type('A'))).toEqual(['id', 'URL', 'open', 'size (read-only)']);
  expect(member('A.id', 'getter')).toMatchObject({ doc: 'The key.', initial: '1', mapping: { id: {} } });
  expect(problems).toEqual([]);
});

test('reports logic in accessors only where the provider calls them', async () => {
  const members = `String name; List<String> tags; Date day;
    String getName() { return name; } void setName(String name) { this.name = name.trim(); }
    List<String> getTags() { if (tags == null) tags = new ArrayList<String>(); return tags; } void setTags(List<String> t) { tags = t; }
    Date getDay() { return day == null ? null : new Date(day.getTime()); } void setDay(Date day) { this.day = day; }`;
  const { problems } = await readCode(`@Entity class ByField { @Id Long id; ${members} }
    @Entity class ByProperty { @Id Long getId() { return id; } void setId(Long id) { this.id = id; } ${members} }`);
  expect(problems).toEqual(['accessor-not-carried ByProperty.name']);
});

test('reads a record as its components', async () => {
  const { type } = await readCode(`@Entity class A { Money price; }
    /** An amount.\n * @param cents whole cents */
    @Embeddable record Money(@Column(name = "amount") long cents, String currency) { Money { check(); } static int X; String getCode() { return ""; } }`);
  expect(type('Money')).toMatchObject({
    record: true,
    doc: 'An amount.',
    members: [{ name: 'cents', doc: 'whole cents', mapping: { column: { name: 'amount' } } }, { name: 'currency' }],
  });
});

test('reads what enum constants pass to their @EnumeratedValue field', async () => {
  const { plain, problems } = await readCode(`@Entity class A { X x; Y y; Z z; }
    enum X { /** Low. */ LOW("l", 1 + 1) { void f() {} }, HIGH("h", 3); final String label; @EnumeratedValue final int weight;
      X(String label, int w) { this.label = label; weight = w; } }
    @lombok.RequiredArgsConstructor enum Y { ON(1, 'y'); static final int N = 0; final int n; @EnumeratedValue final char code; }
    enum Z { ODD(compute()); @EnumeratedValue final int n; Z(int n) { this.n = n; } }`);
  expect(plain.enums.map(({ constants }) => constants)).toEqual([
    [
      { name: 'LOW', doc: 'Low.', value: 2 },
      { name: 'HIGH', value: 3 },
    ],
    [{ name: 'ON', value: 'y' }],
    [{ name: 'ODD' }],
  ]);
  expect(problems).toEqual(['enum-value-unresolved Z.ODD']);
});

describe('Lombok', () => {
  const lombok = (code: string) => readCode(`import lombok.*; import lombok.experimental.*; ${code}`);

  test('makes accessors', async () => {
    const { type, member } = await lombok(`
      @Entity @Data class A { String name; boolean isOpen; final int fixed; @Setter(AccessLevel.NONE) int kept; @Getter(AccessLevel.NONE) int hidden; static int count; }
      @Entity class B { @Getter(onMethod_ = @Id) @Setter Long id; @Getter(onMethod = @__({@Lob})) String text; @Setter int size; int getSize() { return size; } }
      @Entity @Data @Accessors(fluent = true) class C { String name; }
      @Entity @Data @Accessors(prefix = "m", chain = true) class D { String mName; String mail; }`);
    expect(['A', 'B', 'C', 'D'].map((name) => getters(type(name)))).toEqual([
      ['name', 'open', 'fixed (read-only)', 'kept (read-only)'],
      ['size', 'id', 'text (read-only)'],
      [],
      ['name'],
    ]);
    expect([member('B.id', 'getter').mapping, member('B.text', 'getter').mapping]).toEqual([{ id: {} }, { lob: {} }]);
  });

  test('adds modifiers, and keeps the default of a builder', async () => {
    const { type, member } = await lombok(`@UtilityClass class Names { final String TABLE = "t"; }
      @Entity @Table(name = Names.TABLE) @FieldDefaults(makeFinal = true) class A { int a; @NonFinal @Builder.Default int b = 3; }`);
    expect(type('A').table.name).toBe('t');
    expect([member('A.a').modifiers, member('A.b').modifiers, member('A.b').initial]).toEqual([['final'], [], 3]);
  });

  test('follows lombok.config', async () => {
    const { type } = await readFiles({
      'lombok.config': 'config.stopBubbling = true\nlombok.accessors.fluent = true\n',
      'a/A.java': java('@Entity @lombok.Data class A { String name; }'),
      'b/lombok.config': 'lombok.accessors.fluent = false\nlombok.accessors.prefix += _\n',
      'b/B.java': java('@Entity @lombok.Data class B { String _name; }'),
    });
    expect([getters(type('A')), getters(type('B'))]).toEqual([[], ['name']]);
  });
});

test.each([
  ['/** One line. */', 'One line.'],
  [
    '/**\n * First\n * second.\n *\n * <p>Next <b>bold</b> &lt;x&gt; &amp; &#233;.\n * @author Someone\n * @since 1\n */',
    'First\nsecond.\n\nNext bold <x> & é.',
  ],
  [
    '/** See {@link Other#get(int, int) that}, {@link #name}, {@code List<T>} and <code>x</code>. */',
    'See that, `name`, `List<T>` and `x`.',
  ],
  ['/** Kinds:<ul><li>a</li>\n * <li>b</li></ul> */', 'Kinds:\n\n- a\n- b'],
  ['/** If a < b, a Map<K, V> of me@example.org. */', 'If a < b, a Map<K, V> of me@example.org.'],
  ['/** @return the\n *   name */', 'the name'],
  ['/** Old.\n * @deprecated use {@link #b} */', 'Old.\n\n@deprecated use `b`'],
  ['/** Stale. */ /** Fresh. */ // remark\n', 'Fresh.'],
  ['/*********/', undefined],
  ['/**/', undefined],
  ['/* Not Javadoc. */', undefined],
])('cleans the Javadoc %j', async (comment, doc) => {
  const { member } = await readCode(`@Entity class A { int before; ${comment} @Basic int a; int after; }`);
  expect([member('A.before').doc, member('A.a').doc, member('A.after').doc]).toEqual([undefined, doc, undefined]);
});

test('places classes, members and annotations by line and column', async () => {
  const { declarations } = await readFiles({
    'A.java':
      'import jakarta.persistence.*;\n/* é */ @Entity\nclass A {\n  void f() {\n  }\n  /** x */ @Id Long id;\n}',
  });
  const [{ location, members }] = declarations.classes;
  expect([location, members[0].location, members[0].mapping.id?.location]).toMatchObject([
    { line: 3, column: 7, length: 1 },
    { line: 6, column: 21, length: 2 },
    { line: 6, column: 12, length: 3 },
  ]);
});

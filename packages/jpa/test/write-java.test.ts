import { diffModels, formatDifference, resolveModel } from '@jpa-bridge/core';
import { describe, expect, test } from 'vitest';
import { writeJava, writeOrmXml } from '../src/index.ts';
import { java, readCode, readFiles } from './support/java.ts';
import { nodeModel } from './support/node-model.ts';

const resolved = ({ declarations, settings }) => resolveModel(declarations, settings).value;
const readBack = async (files) =>
  resolved(await readFiles(Object.fromEntries(files.map(({ path, content }) => [path, content]))));

/** Each class without imports, methods and line breaks. */
function classesOf(files): Record<string, string> {
  const mapping = (text) =>
    text
      .replace(/^(package|import).*|\n {4}(public |@Override)[^]*?\n {4}}/gm, '')
      .replace(/\s+/g, ' ')
      .trim();
  return Object.fromEntries(files.map(({ path, content }) => [path.replace(/^.*\/|\.java$/g, ''), mapping(content)]));
}

async function rewritten(code, options = {}) {
  const model = resolved(await readCode(code, options));
  const { value } = writeJava(model);
  expect(diffModels(model, await readBack(value)).map(formatDifference)).toEqual([]);
  return classesOf(value);
}

describe('says only what the provider would not assume', () => {
  const code = `@Entity @Table(name = "line_item") class LineItem {
    @Id @Column(name = "id", nullable = false) Long id;
    @Column(name = "unit_price", length = 255) String unitPrice;
    @ManyToOne(fetch = FetchType.EAGER) @JoinColumn(name = "parent_id", referencedColumnName = "id") LineItem parent; }`;

  test('under Spring', async () => {
    expect((await rewritten(code, { naming: 'spring' })).LineItem).toBe(
      '@Entity public class LineItem { @Id private Long id; private String unitPrice; @ManyToOne private LineItem parent; }',
    );
  });

  test('under JPA', async () => {
    expect((await rewritten(code, { naming: 'jpa' })).LineItem).toBe(
      '@Entity @Table(name = "line_item") public class LineItem { @Id private Long id; ' +
        '@Column(name = "unit_price") private String unitPrice; @ManyToOne private LineItem parent; }',
    );
  });
});

test('mapped superclasses and embeddables are shared again, with overrides where uses differ', async () => {
  const classes = await rewritten(`
    @Embeddable class Spot { String city; }
    @MappedSuperclass class Base<K> { @Id K id; String label; }
    @Entity class Shop extends Base<Long> { Spot at; @AttributeOverride(name = "city", column = @Column(name = "old_city")) Spot was; }
    @Entity @AttributeOverride(name = "label", column = @Column(length = 9)) class Shelf extends Base<String> {}`);
  expect(classes).toMatchObject({
    Spot: '@Embeddable public class Spot implements Serializable { private String city; }',
    Base: '@MappedSuperclass public abstract class Base { private String label; }',
    Shelf:
      '@Entity @AttributeOverride(name = "label", column = @Column(name = "label", length = 9)) public class Shelf extends Base { @Id private String id; }',
    Shop: expect.stringContaining(
      '@Embedded private Spot at; @Embedded @AttributeOverride(name = "city", column = @Column(name = "old_city")) private Spot was;',
    ),
  });
});

test("a user's class hides none of Java's, and a reserved word is quoted", async () => {
  const { String: type } = await rewritten(
    '@Entity class String { @Id Long id; java.lang.String order; @ManyToOne Table t; } @Entity class Table { @Id Long id; }',
  );
  expect(type).toContain(String.raw`@Column(name = "\"order\"") private java.lang.String order;`);
});

test('entities that share a table but not its key come back the same', async () => {
  const entity = (name, id) => `@Entity @Table(name = "t") class ${name} { @Id Long ${id}; }`;
  const model = resolved(
    await readFiles({ 'a/Zed.java': java(entity('Zed', 'z'), 'a'), 'b/Ann.java': java(entity('Ann', 'n'), 'b') }),
  );
  for (const write of [writeJava, writeOrmXml]) {
    const { value, diagnostics } = write(model);
    expect([...diagnostics, ...diffModels(model, await readBack(value))]).toEqual([]);
  }
});

test('a converter is a scaffold that passes the raw value through', async () => {
  const code =
    '@Entity class A { @Id Long id; @Convert(converter = C.class) Boolean b; } abstract class C implements AttributeConverter<Boolean, String> {}';
  const { value, diagnostics } = writeJava(resolved(await readCode(code)));
  expect(value.filter(({ scaffold }) => scaffold)).toMatchObject([
    { path: 'app/C.java', content: expect.stringContaining('AttributeConverter<String, String>') },
  ]);
  expect(diagnostics).toMatchObject([{ code: 'jpa-needs-code', subject: 'C' }]);
});

test('orm.xml says what providers will not see in it', async () => {
  const model = resolved(
    await readCode('@Entity class A { @Id Long id; @org.hibernate.annotations.Formula("id > 1 ?> 2") Boolean big; }'),
  );
  const { value, diagnostics } = writeOrmXml(model);
  expect(diagnostics).toMatchObject([
    { code: 'orm-xml-extension', subject: 'A.big', message: expect.stringContaining('@Formula') },
  ]);
  expect(diffModels(model, await readBack(value))).toEqual([]);
});

describe('a model from Node', () => {
  test('keeps its defaults, enums, arrays, JSON, names and rules', async () => {
    const { User, Role, Post } = classesOf(writeJava(await nodeModel()).value);
    const unquoted = (text) => text.replaceAll('\\"', '`');
    for (const part of [
      '@Table(name = "`User`") @DynamicInsert',
      'columnDefinition = "`Role`") @JdbcTypeCode(SqlTypes.NAMED_ENUM) @ColumnDefault("\'public\'") private Role role = Role.public_;',
      '@ColumnDefault("\'{}\'") private String[] tags = new String[0];',
      '@JdbcTypeCode(SqlTypes.JSON) @ColumnDefault("\'{}\'") private String settings = "{}";',
      'private Long visits = 0L;',
      '@Transient private Boolean default_ = false;',
    ]) {
      expect(unquoted(User)).toContain(part);
    }
    expect(Role).toContain('public_("public"), ADMIN("site admin"); @EnumeratedValue');
    expect(unquoted(Post)).toContain('REFERENCES `User` (id) ON DELETE CASCADE ON UPDATE CASCADE');
  });

  test.each([writeJava, writeOrmXml])('differs afterwards only where %o said so', async (write) => {
    const model = await nodeModel();
    const { value, diagnostics } = write(model);
    const said = diagnostics
      .filter(({ code }) => code !== 'orm-xml-extension')
      .map(({ code, subject }) => `${code} ${subject}`);
    expect(said).toEqual([
      'jpa-shared-column Comment.post',
      'jpa-renamed class',
      'jpa-renamed public',
      write === writeJava ? 'jpa-value-replaced User.tags' : 'jpa-default-unused User.since',
      'jpa-value-replaced Comment.id',
      'jpa-enum-type undefined',
      'jpa-no-counterpart Post.id',
    ]);
    const subjects = new Set(diffModels(model, await readBack(value)).map(({ subject }) => subject));
    expect([...subjects]).toEqual([
      'Comment.post',
      'Comment.postId',
      'Post.id',
      'Role',
      'User.class',
      'User.class_',
      'User.role',
    ]);
  });
});

test.each([
  'Instant at = Instant.now();',
  'Timestamp at = new Timestamp(System.currentTimeMillis());',
  'Date at = new Date();',
  'String at = UUID.randomUUID().toString();',
])('an initializer that makes a new value is written back: %s', async (field) => {
  const imports = 'import java.sql.Timestamp; import java.time.Instant; import java.util.Date; import java.util.UUID;';
  const { A } = await rewritten(`${imports} @Entity class A { @Id Long id; ${field} }`);
  expect(A).toContain(`private ${field}`);
});

test("a converted field starts with its column's value, and no loss is reported", async () => {
  const { value, diagnostics } = writeJava(
    resolved(
      await readCode(`
    class YesNo implements AttributeConverter<Boolean, String> {
      public String convertToDatabaseColumn(Boolean flag) { return flag ? "Y" : "N"; }
      public Boolean convertToEntityAttribute(String text) { return "Y".equals(text); }
    }
    @Entity class Post { @Id Long id; @Convert(converter = YesNo.class) Boolean shown = true; }`),
    ),
  );
  expect(classesOf(value).Post).toContain('String shown = "Y";');
  expect(diagnostics.map(({ code }) => code)).toEqual(['jpa-needs-code']);
});

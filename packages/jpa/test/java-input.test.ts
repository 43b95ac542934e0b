import { decodeSource } from '@jpa-bridge/core/internal';
import { mkdirSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { readJpa } from '../src/index.ts';
import { entity, folderWith, java, readCode, readFiles, readFolder } from './support/java.ts';

describe('encodings', () => {
  const source = (doc: string, column = 'size') =>
    java(`\n/** ${doc} */\n@Entity class A {\n  // ${doc}\n  @Column(name = "${column}") int a;\n}\n`);
  const text = source('Größe');
  const utf32 = Buffer.from(Uint32Array.from(`\uFEFF${text}`, (each) => each.charCodeAt(0)).buffer);

  test.each([
    ['a byte-order mark', `\uFEFF${text}`],
    ['CRLF', text.replaceAll('\n', '\r\n')],
    ['CR', text.replaceAll('\n', '\r')],
    ['a final Ctrl-Z', `${text}\x1a`],
    ['Latin-1', Buffer.from(text, 'latin1')],
    ['UTF-16LE', Buffer.from(`\uFEFF${text}`, 'utf16le')],
    ['UTF-16BE', Buffer.from(`\uFEFF${text}`, 'utf16le').swap16()],
    ['UTF-16LE without a mark', Buffer.from(text, 'utf16le')],
    ['UTF-32', utf32],
    ['UTF-8 with a stray byte', Buffer.concat([Buffer.from(`${text}// caf`), Buffer.from([0xe9])])],
  ])('%s gives the same as a clean file', async (_, bytes) => {
    const [clean, read] = [await readFiles({ 'A.java': text }), await readFiles({ 'A.java': bytes })];
    expect([read.plain, read.problems]).toEqual([clean.plain, []]);
    expect(read.declarations.classes[0].members[0].location).toMatchObject({ line: 5, column: 30 });
  });

  test('GBK is recognised, though a character may end in the byte of a backslash or a brace', async () => {
    const gbk = '\xd3\xc3\xbb\xa7\xb1\xed\xd5\x5c\xd5\x7b';
    const { type, problems } = await readFiles({ 'A.java': Buffer.from(source(gbk), 'latin1') });
    expect([type('A').doc, problems]).toEqual(['用户表誠調', []]);
  });

  test('a guess is reported where it shapes a name, unless the build or an option names the encoding', async () => {
    const files = { 'src/A.java': Buffer.from(source('x', '\xe8\xec\xff'), 'latin1') };
    const pom =
      '<project><properties><project.build.sourceEncoding>Cp1251</project.build.sourceEncoding></properties></project>';
    expect((await readFiles(files)).problems).toEqual(['encoding-guessed']);
    for (const read of [
      await readFiles(files, { encoding: 'windows-1251' }),
      await readFiles({ ...files, 'pom.xml': pom }),
    ]) {
      expect([read.member('A.a').mapping.column.name, read.problems]).toEqual(['имя', []]);
    }
    expect((await readFiles({ 'A.java': text }, { encoding: 'nope' })).problems).toEqual(['encoding-unknown']);
  });

  test('an XML declaration names its own', () => {
    const bytes = Buffer.from('<?xml version="1.0" encoding="ISO-8859-15"?>\r\n<a>\xa4</a>', 'latin1');
    expect(decodeSource(bytes)).toContain('?>\n<a>€</a>');
    expect(decodeSource(Buffer.from('a\x80b', 'latin1'))).toBe('a€b');
  });
});

describe('syntax', () => {
  const around = (body: string) =>
    java(`\n@Entity class A {\n  int before;\n  void f() {\n    ${body}\n  }\n  int after;\n}\n`);

  test.each([
    'int x = = 1 +;',
    'if (a) { b(;',
    'b(); }',
    'String s = "unclosed { ;',
    `char c = '{'; String s = "}"; /* } */ // }`,
    'String s = """\n } \\""" {{ \n""";',
    'if (o instanceof a.b.Point(int x, _) when x > 0) { class Local { @Id int id; } }',
  ])('does not matter in a body: %s', async (body) => {
    const { type, problems } = await readFiles({ 'A.java': around(body) });
    expect([type('A').members.map(({ name }) => name), problems]).toEqual([['before', 'after'], []]);
  });

  test('an invisible character is named', async () => {
    const { diagnostics } = await readCode('@Entity class A { int \u00a0 a; }');
    expect(diagnostics[0].message).toContain('"<U+00A0>" is not expected');
  });

  test('code in initializers and unusual declarations are understood', async () => {
    const { type, problems } = await readFiles({
      'A.java': `package app; import module java.base; import jakarta . persistence . * ;;
        @Entity public sealed class A permits A.B {
          static final Comparator<A> ORDER = Comparator.comparing(a -> { broken( return 1; });
          static Runnable TASK = run(new Runnable() { public void run() { broken( } }, new int[] {1, 2}, A.class);
          static int[][] TABLE = {{1}, {2}}; static { broken( } { broken( }
          Date record, \\u0067röße; Object $class;
          A(int x) { check(x); super(); } <T> void f(String @Deprecated ... rest) throws Exception {};
          @interface Marker { String[] value() default {"a"}; } final class B extends A {} }`,
    });
    expect(problems).toEqual([]);
    expect(type('A').members.map(({ name, type }) => `${name} ${type.name}`)).toEqual([
      'record java.util.Date',
      'größe java.util.Date',
      '$class java.lang.Object',
    ]);
  });

  test.each([
    ['a missing semicolon', '@Entity class A {\n  int a\n  @Id Long id;\n}', 2],
    ['an unclosed annotation', '@Entity class A {\n  int a;\n  @Column(name = "x" int b;\n}', 3],
    ['a stray word', '@Entity class A {\n  void f() { }\n\n  int a b c;\n}', 4],
    ['a brace too many', '@Entity class A {\n  int a; }\n  int b;\n', 3],
    ['an unclosed class', '@Entity class A {\n  int a;', 2],
    ['an unclosed comment', `@Entity class A {}\n${'/* '.repeat(100_000)}`, 2],
  ])('%s in a declaration is an error with its line, and the other entities stay', async (_, code, line) => {
    const { diagnostics, entities } = await readFiles({ 'A.java': java(code), 'B.java': entity('B') });
    expect(diagnostics[0]).toMatchObject({ code: 'java-syntax', severity: 'error', location: { line } });
    expect(entities).toContain('B');
  });
});

test.each([
  ['size', `@Entity class A {} //${'x'.repeat(9 * 1024 * 1024)}`, 'at most 8 MiB'],
  ['declarations', `@Entity class A { ${'int a;'.repeat(200_000)} }`, 'at most 1048576 characters'],
  ['classes', `@Entity ${'class A {'.repeat(5000)}${'}'.repeat(5000)}`, 'at most 100 deep'],
  ['parentheses', `@Entity class A { int a = ${'('.repeat(5000)}1${')'.repeat(5000)}; }`, 'at most 100 deep'],
  ['type arguments', `@Entity class A { ${'List<'.repeat(500)}A${'>'.repeat(500)} a; }`, 'at most 100 deep'],
  ['operators', `@Entity class A { boolean a = ${'!'.repeat(5000)}true; }`, 'at most 100 deep'],
])('refuses a file past the limit on %s', async (_, code, limit) => {
  const { diagnostics, entities } = await readFiles({ 'A.java': java(code), 'B.java': entity('B') });
  expect(diagnostics).toMatchObject([{ code: 'limit-exceeded', message: expect.stringContaining(limit) }]);
  expect(entities).toEqual(['B']);
});

test('ends on a name of 50,000 parts, and on a type that doubles with each superclass', async () => {
  const doubling = Array.from({ length: 40 }, (_, i) => `class C${i}<T> extends C${i + 1}<Map<T, T>> {}`).join('');
  const { entities, problems } = await readCode(`@Entity class A { ${'a.'.repeat(50_000)}B b; }
    @Converter(autoApply = true) class C extends C0<Long> {} ${doubling} class C40<T> implements AttributeConverter<T, T> {}`);
  expect([entities, problems]).toEqual([['A'], ['annotation-not-carried C']]);
});

test('follows a thousand superclasses', async () => {
  const chain = Array.from(
    { length: 1000 },
    (_, i) => `@MappedSuperclass class C${i} extends C${i + 1} { String s${i}; }`,
  );
  const { plain } = await readCode(`@Entity class A extends C0 {} ${chain.join('\n')} class C1000 {}`);
  expect(plain.classes).toHaveLength(1002);
});

describe('paths', () => {
  test('tests and build output are skipped, but not packages of those names, nor a test folder that is given', async () => {
    const folders = [
      'src/main/java/build',
      'src/main/java/test',
      'src/test/java',
      'src/integrationTest/java',
      'target/generated',
      'build/tmp',
      '.idea',
      'src/main/resources/templates',
    ];
    const root = folderWith({
      'pom.xml': '<project/>',
      ...Object.fromEntries(folders.map((folder, i) => [`${folder}/E${i}.java`, entity(`E${i}`)])),
    });
    expect((await readFolder(root)).entities).toEqual(['E0', 'E1']);
    expect((await readFolder(root, ['src/test/java'])).entities).toEqual(['E2']);
  });

  test('links are followed once, and paths that overlap are read once', async () => {
    const root = folderWith({ 'model/A.java': entity('A'), 'model/Empty.java': '', 'elsewhere/B.java': entity('B') });
    mkdirSync(join(root, 'model/Folder.java'));
    symlinkSync('.', join(root, 'model/loop'));
    symlinkSync('self', join(root, 'model/self'));
    symlinkSync('A.java', join(root, 'model/0.java'));
    symlinkSync('../elsewhere', join(root, 'model/linked'));
    symlinkSync('nowhere', join(root, 'model/Gone.java'));
    const { entities, problems } = await readFolder(root, ['model', 'model/A.java']);
    expect([entities, problems]).toEqual([['A', 'B'], ['path-unreadable']]);
  });

  test('one file brings in what it refers to', async () => {
    const { entities, problems } = await readFiles(
      {
        'a/A.java': entity('A', '@ManyToOne b.B b;', 'a'),
        'b/B.java': entity('B', '', 'b'),
        'b/C.java': entity('C', '', 'b'),
      },
      { paths: ['a/A.java'] },
    );
    expect([entities, problems]).toEqual([['A', 'B'], ['entity-added B']]);
  });

  test.each(['legacy', '**/legacy/**', 'src/legacy/', 'Old*.java'])(
    '%s excludes entities, and the relations to them',
    async (pattern) => {
      const { entities, problems, member } = await readFiles(
        {
          'src/A.java': entity('A', '@ManyToOne Old old; OldKind kind;'),
          'src/legacy/Old.java': entity('Old'),
          'src/legacy/OldKind.java': java('enum OldKind {}'),
        },
        { exclude: [pattern] },
      );
      expect([entities, problems]).toEqual([['A'], ['relation-excluded A.old']]);
      expect(member('A.kind').type.name).toBe('app.OldKind');
    },
  );

  test('a missing path and a folder without entities are errors that say what was looked for', async () => {
    const missing = await readJpa(['no/such/folder']);
    expect(missing.diagnostics).toMatchObject([
      { code: 'path-missing', severity: 'error', message: 'no/such/folder does not exist.' },
    ]);
    const { diagnostics } = await readCode('class Plain {}');
    expect(diagnostics).toMatchObject([
      {
        code: 'no-entities',
        severity: 'error',
        message: expect.stringMatching(/@Entity .* in 1 Java file, and for <entity>/),
      },
    ]);
  });
});

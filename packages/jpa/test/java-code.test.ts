import { expect, test } from 'vitest';
import { loadJavaParser } from '../src/java/syntax/parser.ts';
import { codeOf } from '../src/java/syntax/read-code.ts';
import { SourceText } from '../src/java/syntax/source-text.ts';

const parse = await loadJavaParser();
const read = (text: string) => codeOf(parse(new SourceText('A.java', text)).value!.types[0]!);

test('reads statements and expressions, past comments', () => {
  const code = read(`/* é */ class A {
    static int n = 1;
    A() { super(); }
    void touch(String by) { /* first */ if (this.at == null) at = Instant.now(/* none */); else while (true) {} }
    int size(E e) { return switch (e) { case X, Y -> 1; default -> throw new Error(); }; }
  }`);
  expect(code).toMatchObject({
    initializers: [{ kind: 'field', static: true, name: 'n', value: { text: '1' } }],
    constructors: [{ body: { statements: [{ value: { name: '<init>', target: { kind: 'super' } } }] } }],
  });
  expect(code?.methods[0]?.body).toMatchObject({
    statements: [
      {
        test: { operator: '==', left: { kind: 'field', target: { kind: 'this' }, name: 'at' } },
        yes: { value: { kind: 'assign', right: { name: 'now', target: { name: 'Instant' }, arguments: [] } } },
        no: { kind: 'other' },
      },
    ],
  });
  const cases = [
    { labels: [{ name: 'X' }, { name: 'Y' }], statements: [{ kind: 'yield' }] },
    { labels: [], statements: [{ kind: 'throw' }] },
  ];
  expect(code?.methods[1]?.body).toMatchObject({ statements: [{ kind: 'return', value: { cases } }] });
});

test('a body with a syntax error, or nested without end, has no form', () => {
  expect(read('class A { void a() { x = = 1; } }')?.methods[0]?.body?.kind).toBe('other');
  const deep = read(`class A { int a() { return ${'1 + '.repeat(5000)}1; } }`);
  expect(JSON.stringify(deep)).toContain('"other"');
});

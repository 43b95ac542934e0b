import { diffModels, resolveModel } from '@jpa-bridge/core';
import { describe, expect, test } from 'vitest';
import { writeJava, writeOrmXml } from '../src/index.ts';
import { type Files, java, readFiles } from './support/java.ts';

async function modelOf(files: Files | string, settings = {}) {
  const read = await readFiles(
    typeof files === 'string' ? { 'Model.java': java(`import java.time.*; ${files}`) } : files,
  );
  const { value: model, diagnostics } = resolveModel(read.declarations, { ...read.settings, ...settings });
  const entity = (name: string): any => model.entities.find((each) => each.name === name);
  return {
    model,
    entity,
    attribute: (path: string) => entity(path.split('.')[0]!).attributes.find(({ name }) => name === path.split('.')[1]),
    problems: [...read.diagnostics, ...diagnostics].map(({ code, subject }) => `${code} ${subject}`),
  };
}

const FIELDS = `@Id Long id; String a, b; Integer n; int count; Long wide; Double share; Stage stage; Instant at; LocalDate day;
  UUID key; @Version int version; @Transient String scratch; @Convert(converter = Upper.class) String upper;
  @org.hibernate.annotations.CreationTimestamp Instant made; @ManyToOne Other other; byte[] x, y; static String last;
  String getB() { return b.trim(); } void put(String text) { a = text; } void put(Integer number) { n = number; }
  void again() { again(); }`;
const AROUND = `enum Stage { OPEN; public String toString() { return "o"; } } @Entity class Other { @Id Long id; String name; }
  class Upper implements AttributeConverter<String, String> {}`;

// The oracle's tests run what is translated against its Java. These are the bodies for which that could go wrong.
test('a body that is not certainly simple is left to be ported', async () => {
  const bodies = [
    'a = b.trim();',
    'a = getB();',
    'a = "x"; System.out.println(a);',
    'if (a == null) throw new IllegalStateException();',
    'if (a == "") a = "x";',
    'if (a.isEmpty()) a = "x";',
    'if (count == 0) a = "x";',
    'if (other == null) a = "x";',
    'count++;',
    'count += 1;',
    'count = n;',
    'wide = (long) count;',
    'a = n + count + "x";',
    'a = "x" + share;',
    'a = "x" + 1e10;',
    'a = "x" + stage;',
    'a = "x" + Stage.OPEN;',
    'a = "x" + at;',
    'a = "x" + System.currentTimeMillis();',
    'a = key.toString();',
    'a = other.name;',
    'other.name = a;',
    'a = last;',
    'last = a;',
    'scratch = a;',
    'a = scratch;',
    'upper = "x";',
    'a = upper;',
    'at = made;',
    'version = 1;',
    'x = y;',
    'String old = a; a = b; b = old;',
    'String old = a; a = "x"; if (old == null) b = "y";',
    'String one = UUID.randomUUID().toString(); a = one; b = one;',
    'String text = "x"; if (b == null) text = "y"; a = text;',
    'day = LocalDate.now(ZoneId.of("Asia/Tokyo"));',
    'at = Instant.now().plusSeconds(1);',
    'put(b);',
    'again();',
    'for (int i = 0; i < 2; i++) a = "x";',
    'try { a = "x"; } finally { b = "y"; }',
    'a = b = "x";',
    'a = ;',
  ];
  const entities = bodies.map((body, at) => `@Entity class E${at} extends Base { @PrePersist void run() { ${body} } }`);
  const { entity, problems } = await modelOf(
    `${AROUND} @MappedSuperclass class Base { ${FIELDS} } ${entities.join('\n')}`,
  );
  expect(bodies.filter((_, at) => entity(`E${at}`).callbacks[0].steps)).toEqual([]);
  expect(problems.filter((each) => each.startsWith('callback-not-carried'))).toHaveLength(bodies.length);
  expect(entity('E0').callbacks[0].java).toBe('@PrePersist void run() { a = b.trim(); }');
});

test('so is one whose effect depends on more than its body', async () => {
  const { model, problems } = await modelOf(`
    @Entity class Late { @Id Long id; String a; @PostPersist void run() { a = "x"; } }
    @Entity class Logic { Long id; String a; @Id Long getId() { return id; } void setId(Long id) { this.id = id; }
      String getA() { return a + "!"; } void setA(String a) { this.a = a; } @PrePersist void run() { a = "x"; } }
    class Plain { String a; } @Entity class Hiding extends Plain { @Id Long id; String a; @PrePersist void run() { super.a = "x"; } }
    @Embeddable class Part { String a; @PrePersist void run() { a = "x"; } } @Entity class Whole { @Id Long id; Part part; }
    @Entity @EntityListeners(lib.Missing.class) class Heard { @Id Long id; }`);
  expect(model.entities.flatMap(({ callbacks }) => callbacks).filter((each) => each?.steps)).toEqual([]);
  expect(problems.filter((each) => /^(callback|listener)/.test(each))).toEqual([
    ...['Late', 'Logic', 'Hiding', 'Part'].map((name) => `callback-not-carried ${name}.run`),
    'listener-not-carried Missing',
  ]);
});

test('an auditing annotation that no listener acts on is reported', async () => {
  const { problems, entity } = await modelOf(
    '@Entity class A { @Id Long id; @org.springframework.data.annotation.CreatedBy String author; }',
  );
  expect([problems, entity('A').callbacks]).toEqual([['annotation-not-carried A.author'], undefined]);
});

describe('the written', () => {
  const source = `import org.springframework.data.annotation.*; ${AROUND}
    @Embeddable class Stamp { Date when; @LastModifiedBy String by; }
    @Entity @EntityListeners(org.springframework.data.jpa.domain.support.AuditingEntityListener.class)
    class Top { @jakarta.persistence.Id Long id; String a; Short n; Stage stage; @CreatedBy @ManyToOne Other author; Stamp stamp = new Stamp();
      @PrePersist void created() { if (a != null) a = n + "\\"" + a; else { n = 1; stage = Stage.OPEN; } stamp.when = new Date(); }
      @PreRemove void removed() { a = null; } }
    @Entity class Below extends Top { UUID key; @PrePersist void keyed() { key = UUID.randomUUID(); } void removed() {} }`;

  test.each([
    ['Java', writeJava],
    ['orm.xml', writeOrmXml],
  ] as const)('%s has the same callbacks', async (_, write) => {
    const { model, entity } = await modelOf(source);
    expect(entity('Below').callbacks.map(({ steps }) => steps.length)).toEqual([2, 1, 2, 0, 1]);
    const { value: files } = write(model);
    const again = await modelOf(
      Object.fromEntries(files.map(({ path, content }) => [path.replace(/^orm/, 'META-INF/orm'), content])),
    );
    expect(diffModels(model, again.model)).toEqual([]);
  });
});

test('a constructor whose effect is not certain gives no initial value, and is reported', async () => {
  const { attribute, problems } = await modelOf(`
    @Entity class A { @Id Long id; String sure, maybe = "x", called, late, local, twin; UUID key, copy; @ElementCollection List<String> tags;
      A() {
        sure = "yes"; String text = "a";
        if (Math.random() > 0.5) { System.out.println(); maybe = "y"; text = "b"; }
        local = text; fill(); key = UUID.randomUUID(); copy = key; twin = sure;
        tags = new ArrayList<>(); tags.add("new");
        if (Math.random() > 0.5) return;
        late = "z";
      }
      void fill() { for (int i = 0; i < 2; i++) called = "c"; } }
    @Entity class B extends A { B() { sure = "no"; } }`);
  const unknown = ['maybe', 'called', 'late', 'local', 'copy', 'tags'];
  expect(problems.toSorted()).toEqual(
    ['inherited-initial-value B.sure', ...unknown.map((name) => `initializer-not-carried A.${name}`)].toSorted(),
  );
  expect(unknown.filter((name) => attribute(`A.${name}`).initial ?? attribute(`A.${name}`).generated)).toEqual([]);
  expect(['A.sure', 'A.twin'].map((path) => attribute(path).initial)).toEqual(['yes', 'yes']);
});

test("the time in UTC is no initial value where the JVM's clock shows another", async () => {
  const source = '@Entity class A { @Id Long id; LocalDateTime at = LocalDateTime.now(ZoneOffset.UTC); }';
  expect((await modelOf(source)).attribute('A.at').generated.kind).toBe('timestamp');
  expect((await modelOf(source, { jvmTimeZone: 'Asia/Tokyo' })).problems).toEqual(['initial-value-converted A.at']);
});

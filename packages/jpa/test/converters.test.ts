// What is translated is held against Java in the oracle's tests. These are the converters that must not be.
import { resolveModel } from '@jpa-bridge/core';
import { expect, test } from 'vitest';
import { java, readFiles } from './support/java.ts';

const TIER = 'enum Tier { A("a"), B("b"); final String code; Tier(String code) { this.code = code; } }';
const JACKSON = 'import com.fasterxml.jackson.databind.*; import com.fasterxml.jackson.databind.ObjectMapper;';
const converter = (type: string, to: string, from: string, members = ''): string =>
  `class C implements AttributeConverter<${type}, String> { ${members}
    public String convertToDatabaseColumn(${type} v) { ${to} }
    public ${type} convertToEntityAttribute(String s) { ${from} } }
  @Entity class A { @Id Long id; @Convert(converter = C.class) ${type} value; }`;
const json = (members: string): string =>
  JACKSON +
  converter('Object', 'return mapper.writeValueAsString(v);', 'return mapper.readValue(s, Object.class);', members);
const byName = (from: string, members = '', tier = TIER): string =>
  tier + converter('Tier', 'return v.name();', from, members);

async function resolved(code: string) {
  const { declarations, settings } = await readFiles({ 'A.java': java(code) });
  return resolveModel(declarations, settings);
}

test('the converters that the others vary are translated', async () => {
  for (const code of [byName('return Tier.valueOf(s);'), json('final ObjectMapper mapper = new ObjectMapper();')]) {
    const { value, diagnostics } = await resolved(code);
    expect([value.converters[0]?.logic !== undefined, diagnostics.map((each) => each.code)]).toEqual([
      true,
      ['converter-translated'],
    ]);
  }
});

test("Jackson's classes may be imported with wildcards", async () => {
  const reading = 'return new ObjectMapper().readValue(s, new TypeReference<Map<String, Object>>() {});';
  const { value } = await resolved(`import com.fasterxml.jackson.databind.*; import com.fasterxml.jackson.core.type.*;
    ${converter('Map<String, Object>', 'return new ObjectMapper().writeValueAsString(v);', reading)}`);
  expect(value.converters[0]?.logic?.held).toEqual({ kind: 'json', root: 'object' });
});

const SPLITTING = converter('List<String>', 'return String.join(",", v);', 'return List.of(s.split(","));');

test("as in Hibernate, only a String's @Size is the length of its column", async () => {
  const size = '@jakarta.validation.constraints.Size(max = 3)';
  const { value } = await resolved(SPLITTING.replace('@Convert', `${size} String text; ${size} @Convert`));
  const lengths = Object.fromEntries(value.tables[0]!.columns.map(({ name, type }) => [name, type.length]));
  expect(lengths).toMatchObject({ text: 3, value: 255 });
});

test.each([
  ['an empty list that is read back as another', SPLITTING.replace('value;', 'value = new ArrayList<>();')],
  ['a collection from the constructor', SPLITTING.replace('value;', 'value; A() { value = new ArrayList<>(); }')],
  ['a primitive', converter('Boolean', 'return X.of(v);', 'return X.is(s);').replace('Boolean value', 'boolean value')],
])('an initial value that is not carried is reported: %s', async (_, code) => {
  expect((await resolved(code)).diagnostics.map((each) => each.code)).toContain('initial-value-converted');
});

test.each([
  [
    'an object of its own in place of null',
    `${JACKSON} class P { int a = 1; int b; } ${converter('P', 'return new ObjectMapper().writeValueAsString(v);', 'return s == null ? new P() : new ObjectMapper().readValue(s, P.class);')}`,
    'it makes a new P,',
  ],
  ['an unknown call', byName('return Tier.valueOf(Cipher.open(s));'), '`Cipher.open(s)` in C'],
  ['an unknown call on one branch', byName('if (s.equals("x")) audit.log(s); return Tier.valueOf(s);'), '`audit`'],
  ['strings compared by address', byName('return s == "a" ? Tier.A : Tier.B;'), '`s == "a"`'],
  ['a loop', byName('while (true) {}'), 'while (true)'],
  ['endless recursion', byName('return convertToEntityAttribute(s);'), 'convertToEntityAttribute(s)'],
  ['state that a run changes', byName('last = Tier.valueOf(s); return last;', 'private Tier last;'), '`last = '],
  [
    'a field with a setter',
    byName('return other;', 'private Tier other = Tier.A; void set(Tier t) { other = t; }'),
    'may set or change C.other',
  ],
  [
    'a map that other code fills',
    byName(
      'return M.get(s);',
      'private static final Map<String, Tier> M = new HashMap<>(); static void add() { M.put("a", Tier.A); }',
    ),
    'C.M',
  ],
  [
    'a constant with a body',
    byName('return null;', '', 'enum Tier { A { public String toString() { return ""; } } }'),
    'Tier.A has a body',
  ],
  [
    'a handler that may or may not apply',
    byName('try { throw new Odd(); } catch (IllegalStateException e) { return null; }'),
    'throw new Odd()',
  ],
  ['an injected mapper', json('@Autowired private ObjectMapper mapper;'), 'C.mapper'],
  ['a mapper for YAML', json('final ObjectMapper mapper = new ObjectMapper(new YAMLFactory());'), 'YAMLFactory'],
  [
    'a mapper that wraps the document',
    json(
      'final ObjectMapper mapper = new ObjectMapper(); C() { mapper.enable(SerializationFeature.WRAP_ROOT_VALUE); }',
    ),
    'WRAP_ROOT_VALUE',
  ],
  [
    'a mapper set up in a static block',
    json('static final ObjectMapper mapper = new ObjectMapper(); static { mapper.registerModule(new Own()); }'),
    'new Own()',
  ],
  [
    'a separator that is a pattern',
    converter('List<String>', 'return String.join(",", v);', 'return List.of(s.split("[,;]"));'),
    's.split',
  ],
  [
    'a sorted set',
    converter('Set<String>', 'return String.join(",", v);', 'return new TreeSet<>(List.of(s.split(",")));'),
    'TreeSet',
  ],
  [
    'a wrapper of null that is not stored as null',
    `record W(String s) {} ${converter('W', 'return v == null ? "none" : v.s();', 'return new W(s);')}`,
    'tells null from',
  ],
])('%s is left to port, with the reason', async (_, code, reason) => {
  const { value, diagnostics } = await resolved(code);
  expect(value.converters[0]?.logic).toBeUndefined();
  expect(diagnostics).toMatchObject([{ code: 'converter-not-ported', message: expect.stringContaining(reason) }]);
});

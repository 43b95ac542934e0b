import { expect, test } from 'vitest';
import { entity, java, readCode, readFiles } from './support/java.ts';

const typeNames = (declared) => Object.fromEntries(declared.members.map(({ name, type }) => [name, type.name]));

test('resolves type names in the order that javac does', async () => {
  const { type } = await readFiles({
    'app/Order.java': `package app; import jakarta.persistence.Entity; import java.util.*; import other.*; import other.Single;
      import other.Holder.*; import static other.Statics.Imported;
      @Entity public class Order extends Base implements Coded {
        Own own; Inherited inherited; Code code; Single single; Shared shared; Currency currency; Secondary secondary;
        Far far; Held held; Imported imported; Date date; String text; Order.Inherited viaSubclass; Private notInherited;
        other.Shared qualified; Missing missing;
        enum Own {}
      }`,
    'app/Base.java': 'package app; class Base { enum Inherited {} enum Own {} private enum Private {} }',
    'app/Coded.java': 'package app; interface Coded extends other.Root {}',
    'app/Types.java': 'package app; enum Currency {} enum Secondary {}',
    ...Object.fromEntries(
      ['Single', 'Shared', 'Private'].map((name) => [`app/${name}.java`, `package app; enum ${name} {}`]),
    ),
    ...Object.fromEntries(
      ['Single', 'Shared', 'Far'].map((name) => [`other/${name}.java`, `package other; public enum ${name} {}`]),
    ),
    'other/Root.java': 'package other; public interface Root { enum Code {} }',
    'other/Holder.java': 'package other; public class Holder { public enum Held {} }',
    'other/Statics.java': 'package other; public class Statics { public enum Imported {} }',
  });
  expect(typeNames(type('Order'))).toEqual({
    own: 'app.Order.Own',
    inherited: 'app.Base.Inherited',
    code: 'other.Root.Code',
    single: 'other.Single',
    shared: 'app.Shared',
    currency: 'app.Currency',
    secondary: 'app.Secondary',
    far: 'other.Far',
    held: 'other.Holder.Held',
    imported: 'other.Statics.Imported',
    date: 'java.util.Date',
    text: 'java.lang.String',
    viaSubclass: 'app.Base.Inherited',
    notInherited: 'app.Private',
    qualified: 'other.Shared',
    missing: 'Missing',
  });
});

test('reads every form of a type', async () => {
  const { type } = await readCode(`@Entity class A<T extends Number & Comparable<T>> {
    T a; byte b[], c; Map<String, ? extends List<int[]>> d; List<@Deprecated String> e; List<?> f; }`);
  const named = (name, ...typeArguments) => ({ kind: 'class', name, arguments: typeArguments });
  const primitive = (name) => ({ kind: 'primitive', name });
  expect(type('A').typeParameters).toEqual([{ name: 'T', bound: named('java.lang.Number') }]);
  expect(type('A').members.map((member) => member.type)).toEqual([
    { kind: 'variable', name: 'T' },
    { kind: 'array', element: primitive('byte') },
    primitive('byte'),
    named(
      'java.util.Map',
      named('java.lang.String'),
      named('java.util.List', { kind: 'array', element: primitive('int') }),
    ),
    named('java.util.List', named('java.lang.String')),
    named('java.util.List', named('java.lang.Object')),
  ]);
});

test("does not take others' annotations for JPA's", async () => {
  const { type, member, entities, problems } = await readFiles({
    'A.java': `package app; import javax.persistence.*; import org.hibernate.annotations.Table; import org.hibernate.annotations.OrderBy;
      import org.springframework.data.annotation.Id; import org.springframework.data.annotation.Transient;
      @Entity @Table(appliesTo = "a") class A {
        @Id Long springId; @Id @javax.persistence.Id Long id; @Transient String stored;
        @OneToMany @OrderBy(clause = "rank desc") java.util.List<A> children; }`,
    'Document.java': 'package app; import dev.morphia.annotations.Entity; @Entity class Document {}',
    'Commented.java': java('/* @Entity */ class Commented { String text = "@Entity"; }'),
  });
  expect(entities).toEqual(['A']);
  expect(type('A').table).toBeUndefined();
  expect(['springId', 'id', 'stored', 'children'].map((name) => Object.keys(member(`A.${name}`).mapping))).toEqual([
    [],
    ['id'],
    [],
    ['relations'],
  ]);
  expect(problems).toEqual([
    'annotation-not-carried A',
    'annotation-lookalike A.springId',
    'annotation-lookalike A.stored',
    'annotation-not-carried A.children',
  ]);
});

test('reads annotations that lack their import, and says so', async () => {
  const { entities, problems } = await readFiles({ 'A.java': '@Entity class A { @Id Long id; }' });
  expect(entities).toEqual(['A']);
  expect(problems).toEqual(['annotation-not-imported A', 'annotation-not-imported A.id']);
});

test('keeps two classes of one simple name apart, and reports one qualified name in two files', async () => {
  const { plain, problems, places } = await readFiles({
    'a/Item.java': entity('Item', '@ManyToOne b.Item other;', 'a'),
    'b/Item.java': entity('Item', '', 'b'),
    'copy/b/Item.java': entity('Item', 'int extra;', 'b'),
  });
  expect(plain.classes.map(({ name, members }) => [name, members.length])).toEqual([
    ['a.Item', 2],
    ['b.Item', 1],
  ]);
  expect(problems).toEqual(['class-duplicate Item']);
  expect(places[0]).toMatch(/^copy\/b\/Item.java:1:/);
});

test('brings in generic and unmapped superclasses, id classes, embeddables and enums, and parses nothing else', async () => {
  const { plain, type, files } = await readFiles({
    'Root.java': java(
      '@MappedSuperclass abstract class Root<I, S> implements java.io.Serializable { @Id I id; S state; }',
    ),
    'Middle.java': java('abstract class Middle<X> extends Root<X, State> { Unused ignored; }'),
    'A.java': java(
      '@Entity @IdClass(A.Key.class) class A extends Middle<Long> { Part part; @Transient Report report; Report getReport() {} static class Key {} }',
    ),
    'Part.java': java('@Embeddable class Part { @ElementCollection Set<Colour> colours; }'),
    'State.java': java('enum State { ON }'),
    'Colour.java': java('enum Colour { RED }'),
    'Report.java': java('class Report { not java }'),
    'Service.java': java('class Service { not java }'),
  });
  expect(Object.fromEntries(plain.classes.map(({ simpleName, kind }) => [simpleName, kind]))).toEqual({
    A: 'entity',
    Middle: 'unmapped',
    Root: 'mappedSuperclass',
    Key: 'unmapped',
    Part: 'embeddable',
  });
  expect(plain.enums.map(({ name }) => name).sort()).toEqual(['app.Colour', 'app.State']);
  expect(type('Middle').superclass.arguments).toMatchObject([{ kind: 'variable', name: 'X' }, { name: 'app.State' }]);
  expect(type('Key')).toMatchObject({ name: 'app.A.Key', nestedName: 'A$Key' });
  expect([type('A').serializable, type('Part').serializable]).toEqual([true, false]);
  expect(files).toEqual({ found: 8, parsed: 6 });
});

test('knows library base classes and enums, and reports any other superclass', async () => {
  const { member, type, plain, problems } = await readCode(`import io.quarkus.hibernate.orm.panache.*;
    @Entity class A extends PanacheEntity { java.time.DayOfWeek day; }
    @Entity class B extends org.springframework.data.jpa.domain.AbstractAuditable<A, UUID> {}
    @Entity class C extends lib.Base {}`);
  expect(member('PanacheEntity.id')).toMatchObject({
    type: { name: 'java.lang.Long' },
    mapping: { id: {}, generatedValue: {} },
  });
  expect(type('AbstractAuditable').superclass.name).toBe('org.springframework.data.jpa.domain.AbstractPersistable');
  expect(plain.enums[0].constants).toHaveLength(7);
  expect(problems).toEqual(['superclass-unknown C']);
});

test('finds the types of a converter through generic base classes', async () => {
  const { plain } = await readFiles({
    'A.java': entity('A', '@Convert(converter = Tags.class) List<String> tags;'),
    'Text.java': java('interface Text<V> extends AttributeConverter<V, String> {}'),
    'Lists.java': java('abstract class Lists<E> implements Text<List<E>> {}'),
    'Tags.java': java('class Tags extends Lists<String> {}'),
    'Flags.java': java('@Converter(autoApply = true) class Flags implements AttributeConverter<Boolean, Character> {}'),
    'Unused.java': java('@Converter class Unused extends Lists<Long> {}'),
  });
  expect(plain.converters).toMatchObject([
    {
      name: 'app.Flags',
      autoApply: true,
      attributeType: { name: 'java.lang.Boolean' },
      databaseType: { name: 'java.lang.Character' },
    },
    {
      name: 'app.Tags',
      autoApply: false,
      attributeType: { name: 'java.util.List', arguments: [{ name: 'java.lang.String' }] },
      databaseType: { name: 'java.lang.String' },
    },
  ]);
});

test('reads a type as another where the options say so', async () => {
  const types = { 'lib.Money': 'java.math.BigDecimal', 'lib.Hash': 'byte[]' };
  const { type } = await readCode('import lib.Money; @Entity class A { Money a; List<Money> b; lib.Hash c; }', {
    types,
  });
  expect(type('A').members.map((member) => member.type)).toMatchObject([
    { name: 'java.math.BigDecimal' },
    { arguments: [{ name: 'java.math.BigDecimal' }] },
    { kind: 'array', element: { name: 'byte' } },
  ]);
});

test('ends on cyclic inheritance', async () => {
  const { entities } = await readCode(`@Entity class A extends B { Inner x; } @Entity class B extends A implements I {}
    interface I extends I {} @Entity class C extends C.D { class D extends C {} }`);
  expect(entities).toEqual(['A', 'B', 'C']);
});

import { describe, expect, test } from 'vitest';
import { BeanValidationError, ConstraintViolationError } from '../src/index.ts';
import { openModel, ORMS } from './support/orms.ts';

const { start, sql } = await openModel(`package app;
  import jakarta.persistence.*; import jakarta.validation.Valid; import jakarta.validation.constraints.*; import java.util.*;
  import com.google.gson.Gson; import com.google.gson.reflect.TypeToken;
  enum Tier { FREE, PAID }
  class Strict implements AttributeConverter<Tier, String> {
    public String convertToDatabaseColumn(Tier tier) { return tier.name(); }
    public Tier convertToEntityAttribute(String name) { return Tier.valueOf(name); }
  }
  class Dashes implements AttributeConverter<String, String> {
    public String convertToDatabaseColumn(String text) { return text == null ? "-" : text; }
    public String convertToEntityAttribute(String text) { return text == null ? "-" : text; }
  }
  class Json implements AttributeConverter<Map<String, Object>, String> {
    public String convertToDatabaseColumn(Map<String, Object> map) { return new Gson().toJson(map); }
    public Map<String, Object> convertToEntityAttribute(String text) {
      return text == null ? Map.of() : new Gson().fromJson(text, new TypeToken<Map<String, Object>>() {}.getType());
    }
  }
  class YesNo implements AttributeConverter<Boolean, String> {
    public String convertToDatabaseColumn(Boolean flag) { return flag != null && flag ? "Y" : "N"; }
    public Boolean convertToEntityAttribute(String text) { return "Y".equalsIgnoreCase(text); }
  }
  class Lower implements AttributeConverter<String, String> {
    public String convertToDatabaseColumn(String text) { return text == null ? null : text.toLowerCase(); }
    public String convertToEntityAttribute(String text) { return text; }
  }
  class Ranks implements AttributeConverter<Tier, Integer> {
    public Integer convertToDatabaseColumn(Tier tier) { return tier == Tier.PAID ? 7 : 3; }
    public Tier convertToEntityAttribute(Integer rank) { return rank == 7 ? Tier.PAID : Tier.FREE; }
  }
  class Bars implements AttributeConverter<List<String>, String> {
    public String convertToDatabaseColumn(List<String> all) { return all == null || all.isEmpty() ? null : String.join(";", all); }
    public List<String> convertToEntityAttribute(String text) { return text == null ? new ArrayList<>() : Arrays.asList(text.split(";")); }
  }
  class Texts implements AttributeConverter<Set<String>, String> {
    public String convertToDatabaseColumn(Set<String> all) { return new Gson().toJson(all); }
    public Set<String> convertToEntityAttribute(String text) { return new Gson().fromJson(text, new TypeToken<Set<String>>() {}.getType()); }
  }
  @Entity class Post {
    @Id Integer id;
    @Convert(converter = YesNo.class) boolean pinned;
    @Convert(converter = YesNo.class) boolean shown = true;
    @Convert(converter = Lower.class) String code;
    @Convert(converter = Ranks.class) Tier tier = Tier.PAID;
    @Convert(converter = Bars.class) List<String> tags = new ArrayList<>();
    @Convert(converter = Texts.class) Set<String> words = new HashSet<>();
    @Convert(converter = Json.class) Map<String, Object> meta = new HashMap<>();
    @Convert(converter = Json.class) @org.hibernate.annotations.JdbcTypeCode(org.hibernate.type.SqlTypes.JSON) Map<String, Object> document = new HashMap<>();
  }
  @Entity class Shop { @Id @Convert(converter = Dashes.class) String code; }
  @Entity class Account {
    @Id Integer id;
    @ManyToOne Shop shop;
    @Convert(converter = Json.class) Map<String, Object> plain;
    @Convert(converter = Json.class) @org.hibernate.annotations.JdbcTypeCode(org.hibernate.type.SqlTypes.JSON) Map<String, Object> document;
  }
  @Entity class Paying extends Account { @Convert(converter = Strict.class) Tier tier; }
  @Embeddable class Place { @NotBlank String city; String street; }
  @Entity class Person {
    @Id Integer id;
    @NotNull @Size(min = 2) String name;
    @Past java.time.LocalDate born;
    @Valid @Embedded Place home;
    @ElementCollection List<@Email String> mails;
  }`);

describe.each(ORMS.map((name, at) => [name, 10 * at] as const))('%s', async (name, base) => {
  const orm = await start(name);
  const { Account, Paying, Person, Post } = orm.entities;
  const em = orm.manager({ strict: true });
  const stored = async (id: number) =>
    (await sql(`select shop_code, plain, document::text from account where id = ${id}`))[0];

  test('a null goes to the converter of an attribute, but not to that of a key or another subclass', async () => {
    await em.transaction(() => em.persist(em.create(Account, { id: base + 1 })));
    expect(await stored(base + 1)).toEqual({ shop_code: null, plain: 'null', document: 'null' });
    expect(await em.find(Account, base + 1)).toMatchObject({ shop: null, plain: null, document: null });
    await sql(`update account set plain = null, document = null where id = ${base + 1}`);
    const { plain, document } = await em.find(Account, base + 1);
    expect([plain, document]).toEqual([{}, {}]);
  });

  test('a change inside a converted value is written, and its numbers keep their digits', async () => {
    const text = '{"big": 12345678901234567890}';
    await sql(`insert into account (dtype, id, plain, document) values ('Account', ${base + 2}, '${text}', '${text}')`);
    await em.transaction(async () => {
      const account = await em.find(Account, base + 2);
      account.plain.n = account.document.n = 1;
    });
    expect(await stored(base + 2)).toMatchObject({
      plain: '{"big":12345678901234567890,"n":1}',
      document: '{"n": 1, "big": 12345678901234567890}',
    });
  });

  test('what a converter refuses fails the transaction, by name', async () => {
    const persisting = em.transaction(() => em.persist(em.create(Paying, { id: base + 3, tier: 'GOLD' })));
    await expect(persisting).rejects.toThrow('Strict cannot convert "GOLD".');
  });

  const post = async (id: number) =>
    (await sql(`select pinned, shown, tier, tags, words, meta, document::text from post where id = ${id}`))[0];
  const STARTED = { pinned: 'N', shown: 'Y', tier: 7, tags: null, words: '[]', meta: '{}', document: '{}' };

  test('a new entity has the initial values behind its converters', async () => {
    em.create(Post, {}).tags.push('of another');
    const made = em.create(Post, { id: base + 1 });
    const { pinned, shown, tier, tags, words, meta, document } = made;
    expect([pinned, shown, tier, tags, words, meta, document]).toEqual([false, true, 'PAID', [], [], {}, {}]);
    await em.transaction(() => em.persist(made));
    expect(await post(base + 1)).toEqual(STARTED);
  });

  test.runIf(name !== 'prisma')("the ORM's own insert writes those values", async () => {
    const { own } = orm;
    const made = own.create(Post, { id: base + 2 });
    await (name === 'typeorm' ? own.save(made) : own.flush());
    expect(await post(base + 2)).toEqual(STARTED);
  });

  test('a Set and a Map are stored as in Java', async () => {
    const meta = new Map([['a', new Set([1])]]);
    const values = { tags: new Set(['a', 'b']), words: new Set(['c']), meta, document: meta };
    await em.transaction(() => em.persist(em.create(Post, { id: base + 3, ...values })));
    expect(await post(base + 3)).toMatchObject({
      tags: 'a;b',
      words: '["c"]',
      meta: '{"a":[1]}',
      document: '{"a": [1]}',
    });
    await em.transaction(async () => void ((await em.find(Post, base + 3)).words = new Set(['d'])));
    expect(await post(base + 3)).toMatchObject({ words: '["d"]' });
  });

  test.each([{ words: {} }, { words: [{}] }, { meta: [] }, { meta: new Date(0) }, { tags: 'a' }, { tags: [{}] }])(
    'what could not be read again is refused: %j',
    async (values) => {
      const persisting = em.transaction(() => em.persist(em.create(Post, { id: base + 4, ...values })));
      await expect(persisting).rejects.toThrow('cannot convert');
    },
  );

  test('JPQL tests and casts a converted boolean as a boolean', async () => {
    await em.transaction(() => em.persist(em.create(Post, { id: base + 5 })));
    const rows = (items: string, test: string) =>
      em.createQuery(`select ${items} from Post p where p.id = ${base + 5} and ${test}`).getResultList();
    const casts = 'cast(p.shown as integer), cast(p.pinned as string), cast(p.shown as boolean)';
    expect(await rows(casts, 'p.shown is true and p.pinned is false and p.pinned is not true')).toEqual([
      [1, 'false', true],
    ]);
    expect(await rows('p.id', '(p.pinned is true or p.shown is not true)')).toEqual([]);
  });

  test("a literal goes through a converter that takes the column's own type", async () => {
    await em.transaction(() => em.persist(em.create(Post, { id: base + 6, code: `Ab${base}` })));
    expect(await em.createQuery(`select p.id from Post p where p.code = 'AB${base}'`).getResultList()).toEqual([
      base + 6,
    ]);
  });

  test('the error lists each violation', async () => {
    const home = name === 'prisma' ? { homeStreet: 'Elm' } : { home: { street: 'Elm' } };
    const born = name === 'prisma' ? new Date('2999-01-01') : '2999-01-01';
    const mails = [{ value: 'a@b' }, { value: 'none' }];
    const person = em.create(Person, { id: base + 4, name: 'x', born, mails, ...home });
    const error = await em.transaction(() => em.persist(person)).catch((thrown: unknown) => thrown);
    expect(error).toBeInstanceOf(BeanValidationError);
    expect(error).toBeInstanceOf(ConstraintViolationError);
    expect(error.entity).toBe('Person');
    expect(error.violations.map(({ path, constraint }: any) => [constraint, ...path])).toEqual([
      ['Size', 'name'],
      ['Past', 'born'],
      ['NotBlank', 'home', 'city'],
      ['Email', 'mails', 1],
    ]);
    expect(error.message).toContain(
      '\n  home.city: must not be blank\n  mails[1]: must be a well-formed email address',
    );
  });

  test('validation can be turned off', async () => {
    const lax = orm.manager({ validation: false });
    await lax.transaction(() => lax.persist(lax.create(Person, { id: base + 5, name: 'x' })));
    expect(await sql(`select name from person where id = ${base + 5}`)).toEqual([{ name: 'x' }]);
  });
});

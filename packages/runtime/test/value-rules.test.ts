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
  const { Account, Paying, Person } = orm.entities;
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

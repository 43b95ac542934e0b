// What an application may put into a relation, or pass to a generated repository.
import { createScratch, loadRepositories, type TestServer } from '@jpa-bridge/test-support';
import { writeTypeOrmRepositories } from '@jpa-bridge/typeorm/write';
import { afterAll, beforeEach, describe, expect, it } from 'vitest';
import { evaluateGenerated } from '../../../loader/src/generated.ts';
import * as runtime from '../../src/index.ts';
import { openModel, ORMS, type Started } from './orms.ts';

const JAVA = `
import jakarta.persistence.*;
import java.math.BigDecimal;
import java.time.*;
import java.util.*;
import org.springframework.data.jpa.repository.*;
@Entity @Table(name = "person") class Person {
  @Id Long id;
  LocalDateTime seen;
  Instant joined;
  @Column(columnDefinition = "time(6)") LocalTime wakes;
  UUID token;
  @ManyToOne @JoinColumn(name = "pinned_id") Post pinned;
  @ManyToMany @JoinTable(name = "follow", joinColumns = @JoinColumn(name = "person_id"), inverseJoinColumns = @JoinColumn(name = "fan_id"))
  List<Person> fans;
  @ManyToMany @JoinTable(name = "follow", joinColumns = @JoinColumn(name = "fan_id"), inverseJoinColumns = @JoinColumn(name = "person_id"))
  List<Person> idols;
  @ManyToMany @JoinTable(name = "liked", joinColumns = @JoinColumn(name = "person_id"), inverseJoinColumns = @JoinColumn(name = "post_id"))
  Set<Post> likes;
  @ElementCollection @CollectionTable(name = "nick", joinColumns = @JoinColumn(name = "person_id")) @Column(name = "nick")
  Set<String> nicks;
}
@Entity @Table(name = "post") class Post { @Id @Column(columnDefinition = "integer") Long id; }
interface People extends JpaRepository<Person, Long> {
  @Modifying @NativeQuery("insert into follow (person_id, fan_id) select * from (select ?1, ?2) as tmp")
  void follow(Long person, Person fan);
  @NativeQuery("select id from person where id in :ids order by id limit :n") List<Integer> first(List<Long> ids, long n);
  @NativeQuery("select count(*) from (select ?1 as n) as tmp where n > 9") int aboveNine(BigDecimal n);
  @NativeQuery("select seen from person where id = 1") LocalDateTime seen();
}
interface Posts extends JpaRepository<Post, Long> {}`;

export async function defineArgumentTests(server: TestServer) {
  const { model, sql, start } = await openModel(JAVA, { server, naming: 'spring' });
  const scratch = await createScratch('arguments');
  afterAll(() => scratch.remove());
  const declared = await loadRepositories([await scratch.write('java', [{ path: 'Model.java', content: JAVA }])]);
  // The classes of the three ORMs differ only in their types.
  const { files } = (await writeTypeOrmRepositories(model, declared!)).value;
  const { People, Posts }: any = await evaluateGenerated(files, 'repositories/index.ts', {
    '@jpa-bridge/typeorm': runtime,
  });
  const orms: Started[] = [];
  for (const name of ORMS) orms.push(await start(name));
  const follows = async () =>
    (await sql('SELECT person_id, fan_id FROM follow')).map((row) => Object.values(row).map(Number));

  describe.each(orms)(`arguments on $name and ${server}`, (orm) => {
    const em = orm.manager({ strict: true });
    const [people, posts] = [new People(em), new Posts(em)];
    const query = (jpql: string, value: unknown) => em.createQuery(jpql).setParameter('v', value);
    const row = (name: string, fields: object) =>
      orm.name === 'prisma' ? fields : Object.assign(new orm.entities[name](), fields);
    const add = (attribute: string, make: (other: object, post: object) => unknown) =>
      em.transaction(async () => {
        const item = make(await people.findById(2), await posts.findById(1));
        const person = await people.findById(1);
        const items = await em.load(person, attribute);
        if (Array.isArray(items)) items.push(item);
        else if (orm.entities[item?.constructor.name ?? '']) items.add(item);
        // MikroORM's `add` takes only objects of its classes.
        else person[attribute] = [...items, item];
      });
    beforeEach(() =>
      sql(`DELETE FROM follow; DELETE FROM nick; DELETE FROM liked; DELETE FROM person; DELETE FROM post;
        INSERT INTO post (id) VALUES (1), (2);
        INSERT INTO person (id, seen, wakes) VALUES (1, '2023-01-01 10:00:00.123456', '06:00:00.000456'), (2, NULL, NULL)`),
    );

    it('stores link and element objects, and refuses anything else in their place', async () => {
      await expect(add('fans', (other) => other)).rejects.toThrow(
        /Person.fans holds link objects of Follow, but has an object of Person. Add .*{ relatedPerson: … }/,
      );
      for (const fields of [{}, { relatedPerson: null }])
        await expect(add('fans', () => row('Follow', fields))).rejects.toThrow('has one without its Person');
      for (const element of ['Al', { name: 'Al' }, new Date()])
        await expect(add('nicks', () => element)).rejects.toThrow(/Person.nicks holds element objects.*{ nick: … }/);
      await add('fans', (relatedPerson) => row('Follow', { relatedPerson }));
      await add('nicks', () => row('Nick', { nick: 'Al' }));
      expect([await follows(), await sql('SELECT nick FROM nick')]).toEqual([[[1, 2]], [{ nick: 'Al' }]]);
    });

    it('refuses a managed entity of another class in a relation', async () => {
      await expect(add('likes', (other) => (orm.name === 'prisma' ? { post: other } : other))).rejects.toThrow(
        'Expected Post, but got Person.',
      );
      await expect(add('fans', (_, relatedPerson) => row('Follow', { relatedPerson }))).rejects.toThrow(
        'Expected Person, but got Post.',
      );
      const pin = em.transaction(async () => {
        (await people.findById(1)).pinned = await people.findById(2);
      });
      await expect(pin).rejects.toThrow('Expected Post, but got Person.');
    });

    it('keeps the microseconds of ISO text', async () => {
      const count = (condition: string, value: string) =>
        query(`select count(p) from Person p where ${condition}`, value).getSingleResult();
      expect(await count('p.seen = :v', '2023-01-01T10:00:00.123456')).toBe(1);
      expect(await count('p.wakes = :v', '06:00:00.000456')).toBe(1);
      await em.transaction(async () => {
        await query('update Person set seen = :v', '2024-01-01T00:00:00.000001').executeUpdate();
        await query('update Person set joined = :v', '2024-01-01T02:00:00.500001+02:00').executeUpdate();
      });
      const zone = server === 'postgresql' ? '+00' : '';
      expect(
        await sql(
          `SELECT id FROM person WHERE seen = '2024-01-01 00:00:00.000001' AND joined = '2024-01-01 00:00:00.500001${zone}'`,
        ),
      ).toHaveLength(2);
    });

    // Prisma's drivers make a `Date` of a result.
    it.skipIf(orm.name === 'prisma' && server !== 'postgresql')('keeps those of a native result', async () => {
      expect(await people.seen()).toBe('2023-01-01T10:00:00.123456');
    });

    it('gives SQL a number for a long or a decimal that is held as a string', async () => {
      await people.follow('1', await people.findById(2));
      expect(await follows()).toEqual([[1, 2]]);
      expect(await people.first(['2', '1'], '1')).toEqual([1]);
      expect(await people.aboveNine('10.5')).toBe(1);
    });

    it.each<[string, () => Promise<unknown>]>([
      ['an array for an id', () => people.findById([1])],
      ['an id that is no number', () => people.existsById('abc')],
      ['an id beyond a long', () => people.findById('99999999999999999999')],
      ['such a parameter', () => people.existsById('99999999999999999999')],
      ['an id beyond its column', () => posts.findById('3000000000')],
      ['a UUID', () => query('from Person where token = :v', 'abc').getResultList()],
      ['a day', () => query('from Person where seen > :v', '2023-02-30T00:00:00').getResultList()],
      ['a limit', () => query('from Person order by id limit :v', 'x').getResultList()],
      ['a number in SQL', () => people.first(['1abc'], 1)],
      ['a page', () => people.findAll({ page: -1, size: 2 })],
      ['a page too far', () => people.findAll({ page: 2 ** 52, size: 20 })],
      ['a sort', () => people.findAll({ sort: [null] })],
    ])('takes %s that does not fit for bad input', async (_, call) => {
      await expect(call()).rejects.toBeInstanceOf(runtime.InvalidInputError);
    });

    it('compares a long with a narrower column, and blames no input for a mistake in the text', async () => {
      expect(await query('from Post where id < :v', '3000000000').getResultList()).toHaveLength(2);
      await expect(query('from Post where di < :v', 1).getResultList()).rejects.not.toBeInstanceOf(
        runtime.InvalidInputError,
      );
    });
  });
}

// What the conformance suite cannot ask of Hibernate: statements sent, JavaScript's values, and messages.
import type { TestServer } from '@jpa-bridge/test-support';
import { beforeAll, beforeEach, describe, expect, it } from 'vitest';
import { openModel, ORMS, type Started } from './orms.ts';

const JAVA = `
import jakarta.persistence.*;
import java.math.BigDecimal;
import java.time.*;
import java.util.*;
@Entity @Table(name = "shelf") class Shelf {
  @Id Integer id;
  String label;
  @OneToMany(mappedBy = "shelf") @OrderBy("title desc") List<Jar> jars = new ArrayList<>();
  @ElementCollection @CollectionTable(name = "shelf_note", joinColumns = @JoinColumn(name = "shelf_id"))
  @Column(name = "note") List<String> notes = new ArrayList<>();
}
@Entity @Table(name = "jar") class Jar {
  @Id Integer id;
  String title;
  Long grams;
  @Column(precision = 8, scale = 2) BigDecimal price;
  LocalDate filled;
  @ManyToOne(fetch = FetchType.LAZY) @JoinColumn(name = "shelf_id") Shelf shelf;
}`;

export async function defineJpqlTests(server: TestServer) {
  const { sql, start } = await openModel(JAVA, { server, naming: 'spring' });
  describe.each(ORMS)(`JPQL on %s and ${server}`, (name) => {
    let orm: Started;
    let em: any;
    const list = (jpql: string, parameters = {}) =>
      Object.entries(parameters)
        .reduce((query, [key, value]) => query.setParameter(key, value), em.createQuery(jpql))
        .getResultList();
    const ids = (entities: any) => [...entities].map(({ id }) => id);
    const selects = () => orm.statements.filter((text) => /^select/i.test(text));
    beforeAll(async () => {
      orm = await start(name);
      em = orm.manager({ strict: true });
    });
    beforeEach(async () => {
      for (const table of ['jar', 'shelf_note', 'shelf']) await sql(`DELETE FROM ${table}`);
      await sql(`INSERT INTO shelf (id, label) VALUES (1, 'top'), (2, 'middle'), (3, 'what?'), (4, NULL)`);
      await sql(`INSERT INTO shelf_note (shelf_id, note) VALUES (1, 'dry'), (1, 'dark'), (1, 'dry')`);
      await sql(`INSERT INTO jar (id, title, grams, price, filled, shelf_id) VALUES
        (1, 'apricot', 9007199254740993, 2.50, '2024-02-29', 1), (2, 'plum', 2, 3.00, '2023-09-01', 1),
        (3, 'fig', 300, NULL, NULL, 2), (4, 'lime', NULL, 1.25, NULL, 2), (5, 'pear', 1, 1.00, NULL, NULL)`);
      orm.statements.length = 0;
    });

    it('reads entities and what they fetch with one select', async () => {
      const shelves = await list('select s from Shelf s left join fetch s.jars order by s.id');
      expect(shelves.map(({ jars }: any) => ids(jars))).toEqual([[2, 1], [4, 3], [], []]);
      expect(selects()).toHaveLength(1);
    });

    it.each(['left join fetch', 'join fetch'])('pages the roots of a %s in the database', async (join) => {
      const query = em.createQuery(`select s from Shelf s ${join} s.jars order by s.id`);
      const [shelf, ...more] = await query.setFirstResult(1).setMaxResults(1).getResultList();
      expect([shelf.id, ids(shelf.jars), more]).toEqual([2, [4, 3], []]);
      expect(selects()[0]).toMatch(/LIMIT 1 OFFSET 1/);
      expect(selects()).toHaveLength(2);
    });

    it('loses no row of a bag that a condition on its fetch join left out', async () => {
      await em.transaction(async () => {
        const [shelf] = await list("select s from Shelf s join fetch s.notes n where n = 'dark'");
        expect([...shelf.notes]).toHaveLength(3);
        shelf.label = 'high';
      });
      expect(await sql('SELECT note FROM shelf_note')).toHaveLength(3);
    });

    it('gives computed values the same types on every ORM', async () => {
      const [row] = await list(
        'select count(j), sum(j.grams), sum(j.price), avg(j.id), max(j.filled + 1 day) is null, max(cast(j.filled as String)) from Jar j',
      );
      expect(row).toEqual([5, 9007199254741296n, '7.75', 3, false, '2024-02-29']);
      expect(await list('select new x.View(j.title, j.id * 2 as twice, 7) from Jar j where j.id = 2')).toEqual([
        { title: 'plum', twice: 4, 2: 7 },
      ]);
      const [[now, today]] = await list('select current_timestamp, current_date from Shelf s where s.id = 1');
      expect(Math.abs(now.getTime() - Date.now())).toBeLessThan(600_000);
      expect(today).toBe(now.toISOString().slice(0, 10));
    });

    it('keeps values and literals apart from SQL', async () => {
      const text = "x' or '1'='1 \\' ? $1";
      expect(await list('from Shelf where label = :label', { label: text })).toEqual([]);
      expect(await list("select concat(s.label, :text) from Shelf s where s.label = 'what?'", { text })).toEqual([
        `what?${text}`,
      ]);
      expect(await list("select 'a\\''b?' from Shelf s where s.id = :id", { id: 1 })).toEqual(["a\\'b?"]);
      for (const label of [0, { label: 1 }, ['top'], true])
        await expect(list('from Shelf where label = :label', { label })).rejects.toThrow(/:label does not fit/);
    });

    it('takes ISO text for a date, and any spelling of a long', async () => {
      expect(ids(await list('from Jar where filled > :day', { day: '2024-01-01' }))).toEqual([1]);
      for (const grams of ['9007199254740993', 9007199254740993n])
        expect(ids(await list('from Jar where grams = :grams', { grams }))).toEqual([1]);
      expect(await list('from Jar where grams in :grams', { grams: ['9007199254740992', 7] })).toEqual([]);
    });

    it('checks a sort key against the model, and loses no result to it', async () => {
      const sorted = (property: string) =>
        em
          .createQuery('select j from Jar j')
          .addOrder([{ property, nulls: 'first' }, { property: 'id' }])
          .getResultList();
      expect(ids(await sorted('shelf.label'))).toEqual([5, 3, 4, 1, 2]);
      await expect(sorted('titel')).rejects.toThrow('Jar has no attribute titel. Did you mean "title"?');
      await expect(sorted('id; drop table jar')).rejects.toThrow(/is no path of attributes/);
      await expect(sorted('shelf.jars')).rejects.toThrow(/is a collection/);
    });

    it('goes on after a mistake, and undoes a bulk statement with its transaction', async () => {
      const work = em.transaction(async () => {
        await expect(list('from Jars')).rejects.toThrow('Did you mean "Jar"?');
        expect(
          await em.createQuery('delete from Jar j where j.shelf.label = :l').setParameter('l', 'top').executeUpdate(),
        ).toBe(2);
        expect(await em.createQuery("delete from Shelf s where 'dry' member of s.notes").executeUpdate()).toBe(1);
        throw new Error('half-way');
      });
      await expect(work).rejects.toThrow('half-way');
      expect([(await sql('SELECT id FROM jar')).length, (await sql('SELECT note FROM shelf_note')).length]).toEqual([
        5, 3,
      ]);
    });

    it('refuses a query whose SQL would double with each level', async () => {
      const nested = `${'case when '.repeat(40)}j.id${' between 1 and 2 then 1 end'.repeat(40)}`;
      await expect(list(`select ${nested} from Jar j`)).rejects.toThrow('too complex');
    });

    it('refuses a bulk statement that would not do what it seems to', async () => {
      const query = () => em.createQuery('delete from Jar');
      await expect(query().executeUpdate()).rejects.toThrow(/needs a transaction/);
      await expect(em.transaction(() => query().setMaxResults(1).executeUpdate())).rejects.toThrow(/takes no limit/);
      await expect(em.transaction(() => query().executeUpdate(), { readOnly: true })).rejects.toThrow(/read-only/);
      expect(await sql('SELECT id FROM jar')).toHaveLength(5);
    });
  });
}

// What the recorded scenarios cannot show: the clock, plain code, bad statements, and where Hibernate is not followed.
import { beforeEach, describe, expect, test } from 'vitest';
import { openModel, ORMS } from './support/orms.ts';

const { start, sql } = await openModel(`
  import jakarta.persistence.*;
  import java.util.*;
  import org.hibernate.annotations.*;
  @Entity @SoftDelete(strategy = SoftDeleteType.TIMESTAMP) class Crate { @Id Integer id; }
  @Entity class Label {
    @Id Integer id;
    String name;
    @ManyToOne Crate crate;
    @ManyToMany @SoftDelete Set<Sign> signs;
  }
  @Entity @SoftDelete @Inheritance(strategy = InheritanceType.TABLE_PER_CLASS) class Sign { @Id Integer id; }
  @Entity class Banner extends Sign {}
  @Entity @SQLDelete(sql = "update {h-schema}Seat set note = 'gone?' where place = ? and aisle = ?")
  @SQLRestriction("not exists (select 1 from Label l where l.id = place and l.name = \`note\`)")
  class Seat { @Id Integer aisle; @Id Integer place; String note; }
  @Entity @SQLDelete(sql = "update Stub set note = 'gone'") class Stub { @Id Integer id; String note; }
`);

beforeEach(() =>
  sql(`TRUNCATE crate, label, label_sign, sign, banner, seat, stub;
    INSERT INTO crate (id, deleted) VALUES (1, NULL), (2, now());
    INSERT INTO label (id, name, crate_id) VALUES (1, 'shut', 2);
    INSERT INTO sign (id, deleted) VALUES (1, false), (2, true);
    INSERT INTO banner (id, deleted) VALUES (3, false), (4, true), (5, false);
    INSERT INTO label_sign (label_id, signs_id, deleted) VALUES (1, 1, false), (1, 2, false), (1, 3, false), (1, 4, false), (1, 5, true);
    INSERT INTO seat (aisle, place, note) VALUES (1, 2, NULL), (2, 1, NULL), (3, 1, 'shut');
    INSERT INTO stub (id) VALUES (1)`),
);

describe.each(ORMS)('%s', async (name) => {
  const orm = await start(name);
  const { manager, entities, own } = orm;
  const { Crate, Label, Banner, Seat, Stub } = entities;
  const warnings: string[] = [];
  const em = manager({ strict: true, onWarning: (message: string) => warnings.push(message) });
  const remove = (entity: unknown, id: unknown) => em.transaction(async () => em.remove(await em.find(entity, id)));

  test('generated filters and hooks are not taken for those of the application', () => {
    manager({ onWarning: (message: string) => warnings.push(message) });
    expect(warnings).toEqual([]);
  });

  test('a timestamp gets the time of the removal', async () => {
    await remove(Crate, 1);
    expect(
      await sql("SELECT id FROM crate WHERE deleted BETWEEN now() - interval '1 minute' AND now() ORDER BY id"),
    ).toEqual([{ id: 1 }, { id: 2 }]);
    expect(await em.find(Crate, 1)).toBeNull();
  });

  test("the ORM's own query leaves flagged rows out, unless it is Prisma", async () => {
    expect(await orm.findBy(own, 'Crate')).toHaveLength(name === 'prisma' ? 2 : 1);
  });

  test.runIf(name === 'mikro-orm')('the generated filter lets `em.orm` work outside a request context', async () => {
    const found = await em.transaction(async () => [await em.orm.find(Crate, {}), await em.find(Crate, 1)]);
    expect(found).toMatchObject([[{ id: 1 }], { id: 1 }]);
  });

  test('a key to a hidden row survives an update and a merge', async () => {
    const label = await em.transaction(async () => Object.assign(await em.find(Label, 1), { name: 'one' }));
    expect(label.crate).toBeNull();
    label.name = 'two';
    await em.transaction(() => em.merge(label));
    expect(await sql('SELECT name, crate_id FROM label')).toEqual([{ name: 'two', crate_id: 2 }]);
  });

  test('each table of a hierarchy has its flag', async () => {
    await remove(Banner, 3);
    expect(await sql('SELECT id FROM banner WHERE NOT deleted')).toEqual([{ id: 5 }]);
    const signs = await em.transaction(async () => em.load(await em.find(Label, 1), 'signs'));
    expect(signs).toHaveLength(1);
  });

  test("JPQL agrees with what is loaded, where Hibernate's does not", async () => {
    await sql('INSERT INTO label (id, crate_id) VALUES (2, NULL), (3, 1)');
    const list = (jpql: string) => em.createQuery(jpql).getResultList();
    const labels = await list('select l from Label l order by l.id');
    const signs = await em.transaction(async () => em.load(await em.find(Label, 1), 'signs'));
    expect(signs).toHaveLength(2);
    expect(await list('select s.id from Label l join l.signs s order by s.id')).toEqual([1, 3]);
    expect(await list('select s.id from Label l, Sign s where s member of l.signs order by s.id')).toEqual([1, 3]);
    expect(await list('select size(l.signs) from Label l where l.id = 1')).toEqual([signs.length]);
    expect(await list('select l.id from Label l where l.crate is null order by l.id')).toEqual(
      labels.filter(({ crate }) => crate === null).map(({ id }) => id),
    );
    await em.transaction(() => em.createQuery('update Label l set l.crate = null').executeUpdate());
    expect(await sql('SELECT id FROM label WHERE crate_id IS NOT NULL')).toEqual([]);
  });

  test('a bulk delete flags each table of a hierarchy, and keeps the time of an earlier removal', async () => {
    await sql("UPDATE crate SET deleted = '2020-01-01' WHERE id = 2");
    const run = (jpql: string) => em.transaction(() => em.createQuery(jpql).executeUpdate());
    expect([await run('delete from Sign'), await run('delete from Crate')]).toEqual([3, 1]);
    expect(await sql('SELECT id FROM sign WHERE deleted UNION ALL SELECT id FROM banner WHERE deleted')).toHaveLength(
      5,
    );
    expect(await sql("SELECT id FROM crate WHERE deleted > '2021-01-01'")).toEqual([{ id: 1 }]);
  });

  test('the parts of a composite key go to their own parameters', async () => {
    await remove(Seat, { aisle: 1, place: 2 });
    expect(await sql("SELECT aisle, place FROM seat WHERE note = 'gone?'")).toEqual([{ aisle: 1, place: 2 }]);
  });

  test('a restriction may have a subquery', async () => {
    expect(await em.find(Seat, { aisle: 3, place: 1 })).toBeNull();
    expect(await em.find(Seat, { aisle: 2, place: 1 })).not.toBeNull();
    const aisles = em.createQuery('select a.aisle from Seat a join Seat b on b.aisle = a.aisle order by a.aisle');
    expect(await aisles.getResultList()).toEqual([1, 2]);
  });

  test('a statement that lacks the id is refused', async () => {
    await expect(remove(Stub, 1)).rejects.toThrow(
      "cannot be filled: update Stub set note = 'gone'. Write them as id = ?.",
    );
    expect(await sql('SELECT note FROM stub')).toEqual([{ note: null }]);
  });

  test('a statement that hits no row gives a warning', async () => {
    await em.transaction(async () => {
      await em.remove(await em.find(Seat, { aisle: 1, place: 2 }));
      await sql('DELETE FROM seat');
    });
    expect(warnings.splice(0)).toEqual([expect.stringContaining('its statement hit no row')]);
  });
});

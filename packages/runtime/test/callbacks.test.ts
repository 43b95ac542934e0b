import { describe, expect, test } from 'vitest';
import { EntityNotFoundError, IllegalArgumentError, IllegalStateError } from '../src/index.ts';
import { openModel, ORMS } from './support/orms.ts';

const { sql, start } =
  await openModel(`import jakarta.persistence.*; import org.springframework.data.annotation.CreatedBy;
@Entity @Inheritance(strategy = InheritanceType.JOINED) class Basket { @Id Integer id; String label;
  @OneToMany(mappedBy = "basket") java.util.List<Egg> eggs;
  @PreUpdate void count() { label = eggs.size() + " eggs"; }
  @PostLoad void loaded() { if (label == null) label = "blank"; } }
@Entity class Hamper extends Basket {}
@Entity @EntityListeners(org.springframework.data.jpa.domain.support.AuditingEntityListener.class)
class Egg { @Id Integer id; @ManyToOne Basket basket; @CreatedBy @ManyToOne Hen hen; }
@Embeddable class Perch { String side; }
@Entity class Hen { @Id Integer id; Perch perch = new Perch(); }`);

describe.each(ORMS)('on %s', async (name) => {
  const orm = await start(name);
  const { Basket, Hamper, Egg, Hen } = orm.entities;
  const id = 10 * ORMS.indexOf(name) + 1;
  await sql(`INSERT INTO basket (id) VALUES (${id}); INSERT INTO hamper VALUES (${id}); INSERT INTO hen VALUES (${id});
    INSERT INTO egg (id, basket_id) VALUES (${id}, ${id}), (${id + 1}, ${id})`);
  const waived = { callbacks: { 'Basket.count': 'waived' }, currentUser: () => undefined };
  const warningsWith = (options: object): string[] => {
    const warnings: string[] = [];
    orm.manager({ ...options, onWarning: (message: string) => warnings.push(message) });
    return warnings;
  };

  test('the manager warns at its start until each callback is ported or waived, and the user is given', () => {
    expect(warningsWith({ callbacks: { 'Basket.cuont': () => {} } })).toEqual([
      expect.stringContaining('do not run: Basket.count.'),
      expect.stringContaining('attributes of Egg are not set'),
      expect.stringContaining('has Basket.cuont, but no entity'),
    ]);
    expect(warningsWith(waived)).toEqual([]);
    expect(() => warningsWith({ callbacks: { 'Basket.count': true } })).toThrow(IllegalArgumentError);
  });

  test.skipIf(name === 'prisma')('an embeddable that Java starts with is there to be filled', async () => {
    const em = orm.manager(waived);
    const hen = em.create(Hen, { id: id + 1 });
    hen.perch.side = 'left';
    await em.transaction(() => em.persist(hen));
    await em.transaction(() => em.merge(em.create(Hen, { id: id + 1 })));
    expect(await sql(`SELECT side FROM hen WHERE id = ${id + 1}`)).toEqual([{ side: 'left' }]);
  });

  test('what PostLoad changes does not fail a read-only transaction', async () => {
    const em = orm.manager(waived);
    expect((await em.transaction(() => em.find(Basket, id), { readOnly: true })).label).toBe('blank');
    expect(await sql(`SELECT label FROM basket WHERE id = ${id}`)).toEqual([{ label: null }]);
  });

  test('a port gets the object of the class that has the callback, and can load from it', async () => {
    const count = async (basket: any, { load }: any) => {
      const [eggs] = await Promise.all([load(basket, 'eggs'), load(basket, 'eggs')]);
      basket.label = `${eggs.length} eggs`;
    };
    const em = orm.manager({ ...waived, callbacks: { 'Basket.count': count } });
    await em.transaction(() => em.find(Hamper, id));
    expect(await sql(`SELECT label FROM basket WHERE id = ${id}`)).toEqual([{ label: '2 eggs' }]);
  });

  test('a port that calls the manager fails instead of waiting for itself', async () => {
    const em: any = orm.manager({ ...waived, callbacks: { 'Basket.count': () => em.find(Hen, id) } });
    const work = async () => ((await em.find(Basket, id)).label = 'other');
    await expect(em.transaction(work)).rejects.toThrow(IllegalStateError);
  });

  test('the current user of a relation is an entity, detached or not, or its id', async () => {
    let user: unknown;
    const em = orm.manager({ ...waived, currentUser: async () => user });
    const lay = (egg: number) => em.transaction(() => em.persist(em.create(Egg, { id: id + egg })));
    for (const [egg, each] of [await em.find(Hen, id), id, undefined].entries()) {
      user = each;
      await lay(egg + 2);
    }
    const rows = await sql(`SELECT hen_id FROM egg WHERE id BETWEEN ${id + 2} AND ${id + 4} ORDER BY id`);
    expect(rows.map((row) => row.hen_id)).toEqual([id, id, null]);
    user = 999;
    await expect(lay(5)).rejects.toThrow(EntityNotFoundError);
  });
});

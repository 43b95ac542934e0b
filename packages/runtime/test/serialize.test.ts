import { describe, expect, test } from 'vitest';
import { openModel, ORMS } from './support/orms.ts';

const { start, sql } = await openModel(`
  import jakarta.persistence.*;
  import java.math.*;
  import java.time.*;
  import java.util.*;
  enum Size { SMALL, LARGE }
  @Embeddable class Address { String city; Integer zip; }
  @Entity class Shop {
    @Id Long id;
    String secret;
    @Embedded Address address;
    @OneToMany(mappedBy = "shop") @OrderBy("id") List<Item> items;
    @ElementCollection @OrderColumn List<Address> branches;
    @ElementCollection Map<String, Long> counts;
    @ManyToMany @OrderBy("id") List<Shop> partners;
  }
  @Entity @Inheritance(strategy = InheritanceType.JOINED) class Item {
    @Id Integer id;
    @ManyToOne Shop shop;
    @Basic(fetch = FetchType.LAZY) String manual;
  }
  @Entity class Tool extends Item { @Column(precision = 8, scale = 2) BigDecimal price; Size size; }
  @Entity class Sample {
    @Id Integer id;
    BigInteger huge; Double ratio; Boolean done; byte[] bytes; Duration span;
    LocalDate born; LocalTime opens; LocalDateTime met; Instant seen; OffsetTime rings;
    @org.hibernate.annotations.JdbcTypeCode(org.hibernate.type.SqlTypes.JSON) Map<String, Object> document;
    Long[] longs;
  }
  @Entity class Stock { @Id @ManyToOne Shop shop; @Id Integer shelf; @ManyToOne Stock next; }
`);

const BIG = '9007199254740993';
await sql(`
  INSERT INTO shop (id, secret, city) VALUES (${BIG}, 's', 'Bern'), (2, NULL, NULL);
  INSERT INTO item (id, shop_id, manual) VALUES (1, ${BIG}, 'long'), (2, ${BIG}, NULL);
  INSERT INTO tool (id, price, size) VALUES (2, 4.5, 1);
  INSERT INTO shop_branches (shop_id, branches_order, city, zip) VALUES (${BIG}, 0, 'Chur', 7000);
  INSERT INTO shop_counts (shop_id, counts_key, counts) VALUES (${BIG}, '__proto__', ${BIG});
  INSERT INTO sample (id, huge, ratio, done, bytes, span, born, opens, met, seen, rings, document, longs) VALUES
    (1, 123456789012345678901234567890, 'NaN', true, 'hi', 1500000000, '2024-02-29', '08:30', '2024-02-29 10:00:00.120',
     '2024-02-29 10:00:00+02', '08:00:00+00', '{"a": [1, null]}', '{1,${BIG}}');
  INSERT INTO stock (shop_id, shelf, next_shop_id, next_shelf) VALUES (2, 7, 2, 7);
  INSERT INTO shop (id) SELECT generate_series(101, 130);
  INSERT INTO shop_shop (shop_id, partners_id) SELECT a, b FROM generate_series(101, 130) a, generate_series(101, 130) b`);

describe.each(ORMS)('%s', async (name) => {
  const { manager, entities, statements } = await start(name);
  const { Shop, Item, Sample, Stock } = entities;
  const em = manager({ strict: true });
  const json = (value: unknown, options?: object) => JSON.parse(JSON.stringify(em.serialize(value, options)));
  const bern = { id: BIG, secret: 's', address: { city: 'Bern', zip: null } };

  test('has what is loaded under the names of JPA, and cuts cycles to ids', async () => {
    const fetch = ['items', 'branches', 'counts', 'partners'];
    const expected = {
      ...bern,
      items: [
        { id: 1, shop: { id: BIG } },
        { id: 2, shop: { id: BIG }, price: '4.50', size: 'LARGE' },
      ],
      branches: [{ city: 'Chur', zip: 7000 }],
      counts: JSON.parse(`{ "__proto__": "${BIG}" }`),
      partners: [],
    };
    const detached = await em.find(Shop, BIG, { fetch });
    statements.length = 0;
    expect(json(detached)).toEqual(expected);
    expect(statements).toEqual([]);
    expect(await em.transaction(async () => json(await em.find(Shop, BIG, { fetch })))).toEqual(expected);
    expect(json(detached.items).map(({ id }: { id: number }) => id)).toEqual([1, 2]);
    expect(json(await em.find(Shop, 2))).toEqual({ id: '2', secret: null, address: null });
    expect(json(await em.find(Item, 1, { fetch: ['manual'] }))).toEqual({ id: 1, manual: 'long', shop: bern });
  });

  test('links and elements point back at their owner, which a copy does not show', async () => {
    const shop = await em.find(Shop, BIG, { fetch: ['branches'] });
    const made = em.create(Shop, { id: 3, branches: [{ city: 'Zug' }] });
    for (const owner of [shop, made]) {
      expect(owner.branches[0].shop).toBe(owner);
      expect(Object.keys(owner.branches[0])).not.toContain('shop');
    }
    if (name !== 'prisma') return;
    const linked = await em.find(Shop, 101, { fetch: ['partners'] });
    expect(linked.partners[1].shop).toBe(linked);
    expect(Object.values(linked.partners[1])).toContainEqual(expect.objectContaining({ id: 102n }));
  });

  test('spells values alike', async () => {
    expect(json(await em.find(Sample, 1))).toEqual({
      id: 1,
      huge: '123456789012345678901234567890',
      ratio: 'NaN',
      done: true,
      bytes: 'aGk=',
      span: '1500000000',
      born: '2024-02-29',
      opens: '08:30:00',
      met: '2024-02-29T10:00:00.12',
      seen: '2024-02-29T08:00:00.000Z',
      rings: '08:00:00Z',
      document: { a: [1, null] },
      longs: ['1', BIG],
    });
  });

  test('finds entities inside other data, and repeats those that several share', async () => {
    const content = await em.createQuery('from Item i order by i.id').getResultList();
    const page = json({ content, total: 2n, at: new Date(0), byItem: new Map([[content[0], new Set([1])]]) });
    expect(page).toMatchObject({ total: '2', at: '1970-01-01T00:00:00.000Z', byItem: { 1: [1] } });
    expect(page.content.map(({ shop }: { shop: object }) => shop)).toEqual([bern, bern]);
  });

  test('cuts to an id of several attributes', async () => {
    const stock = await em.createQuery('from Stock').getSingleResult();
    expect(json(stock).next).toEqual({ shelf: 7, shop: { id: '2' } });
    expect(json(em.create(Stock, { shelf: 1 }))).toMatchObject({ shelf: 1 });
  });

  test('writes each entity of a densely linked graph once', async () => {
    const shops = await em
      .createQuery('from Shop s where s.id between 101 and 130 order by s.id')
      .setFetch({ fetch: ['partners'] })
      .getResultList();
    const ids = Array.from({ length: 30 }, (_, at) => ({ id: String(101 + at) }));
    const full = ids.map((id) => ({ ...id, secret: null, address: null, partners: ids }));
    expect(json(shops)).toEqual(full);
    expect(json(shops[0])).toEqual({ ...full[0], partners: [ids[0], ...full.slice(1)] });
  });

  test('omits attributes, and refuses what it cannot write', async () => {
    const tool = await em.find(Item, 2);
    const omit = ['Shop.secret', 'Shop.address', 'Item.price'];
    expect(json(tool, { omit })).toEqual({ id: 2, size: 'LARGE', shop: { id: BIG } });
    expect(() => json(tool, { omit: ['Shop.secrte'] })).toThrow(/no attribute Shop.secrte to omit.*Shop.secret/);
    expect(() => json(Promise.resolve(tool))).toThrow('Await it first');
    const loop: unknown[] = [];
    loop.push(loop);
    expect(() => json(loop)).toThrow('holds itself');
  });
});

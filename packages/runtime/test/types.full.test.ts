// Each line under `@ts-expect-error` is a mistake that must not compile, and every other line must.
import { createScratch, loadModel, typecheck } from '@jpa-bridge/test-support';
import { writeMikroOrm } from '@jpa-bridge/mikro-orm/write';
import { writePrisma } from '@jpa-bridge/prisma/write';
import { writeTypeOrm } from '@jpa-bridge/typeorm/write';
import { afterAll, expect, test } from 'vitest';
import { generateSource } from '../../prisma/src/generator/source.ts';
import { generatePrismaClient } from '../../prisma/test/support/client.ts';

const scratch = await createScratch('strict-types');
afterAll(() => scratch.remove());

const JAVA = `
  import jakarta.persistence.*;
  import java.time.*;
  import java.util.*;
  @Embeddable class Address { String city; int zip; }
  @Entity class Shop {
    @Id @GeneratedValue Integer id;
    @Version int version;
    @Column(nullable = false) String name;
    @Column(nullable = false) String motto = "none";
    @Column(nullable = false) Instant opened;
    @Basic(fetch = FetchType.LAZY) String story;
    @Embedded Address address;
    @OneToMany(mappedBy = "shop") List<Item> items;
    @ManyToMany @OrderColumn List<Tag> tags;
    @PrePersist void open() { opened = Instant.now(); }
  }
  @Entity class Tag { @Id String code; @ManyToOne(fetch = FetchType.LAZY) Tag parent; }
  @Entity @Inheritance(strategy = InheritanceType.JOINED) class Item {
    @Id @GeneratedValue Integer id;
    String title;
    @ManyToOne(optional = false) Shop shop;
    @ManyToOne(fetch = FetchType.LAZY) Maker maker;
  }
  @Entity class Tool extends Item { @Column(nullable = false) String grip; }
  @Entity class Maker { @Id UUID id; String country; }
  @Entity class Shelf { @Id Integer aisle; @Id String side; }
  @Entity class Sign { @Id @OneToOne Shop shop; }
  @Entity class Person { @Id @GeneratedValue Integer id; }
  @Entity class Clerk extends Person { @Basic(optional = false) String desk; @ManyToOne(fetch = FetchType.LAZY) Shop shop; }`;

const NAMES = ['Shop', 'Tag', 'Item', 'Tool', 'Maker', 'Shelf', 'Sign', 'Person', 'Clerk'];

/** What makes the same program fit each ORM. */
const PRELUDES = {
  typeorm: {
    head: `import type { DataSource } from 'typeorm';
      import { ${NAMES.join(', ')} } from './index.js';
      declare const source: DataSource;`,
    start: 'source',
    all: (entity: string) => `orm.find(${entity})`,
    ids: (entity: string) => `orm.find(${entity}, { select: { id: true } })`,
    one: (entity: string) => `orm.findOneBy(${entity}, {})`,
    page: (entity: string) => `orm.findAndCount(${entity})`,
    add: 'push',
  },
  'mikro-orm': {
    head: `import type { MikroORM } from '@mikro-orm/postgresql';
      import { ${NAMES.join(', ')} } from './index.js';
      declare const source: MikroORM;`,
    start: 'source',
    all: (entity: string) => `orm.findAll(${entity})`,
    ids: (entity: string) => `orm.findAll(${entity}, { fields: ['id'] })`,
    one: (entity: string) => `orm.findOne(${entity}, { id: 1 })`,
    page: (entity: string) => `orm.findAndCount(${entity}, {})`,
    add: 'add',
  },
  prisma: {
    head: `import type { PrismaClient } from './generated/prisma/client.js';
      import { type Entities, model } from './index.js';
      ${NAMES.map((name) => `const ${name} = '${name}'; type ${name} = Entities['${name}'];`).join('\n')}
      declare const source: PrismaClient;`,
    start: 'source, model',
    all: (entity: string) => `orm.${entity.toLowerCase()}.findMany()`,
    ids: (entity: string) => `orm.${entity.toLowerCase()}.findMany({ select: { id: true } })`,
    one: (entity: string) => `orm.${entity.toLowerCase()}.findFirst()`,
    page: (entity: string) => `Promise.all([orm.${entity.toLowerCase()}.findMany(), orm.shop.count()])`,
    add: 'push',
  },
};
type Orm = keyof typeof PRELUDES;

function strictProgram(name: Orm): string {
  const { head, start, all, ids, one, page, add } = PRELUDES[name];
  return `import { createEntityManager, type Loaded } from '@jpa-bridge/${name}';
${head}
const em = createEntityManager(${start}, { strict: true });
const shop = await em.getReference(Shop, 1);
const item = await em.getReference(Item, 1);

// Fetch paths
export const full = await em.find(Shop, 1, { fetch: ['items.maker', 'tags.parent.parent', 'story'], lock: 'optimistic' });
await em.find(Tool, 1, { fetch: ['maker', 'shop.items'] });
// @ts-expect-error
await em.find(Shop, 1, { fetch: ['itms'] });
// @ts-expect-error
await em.find(Shop, 1, { fetch: ['items', 'items.makr'] });
// @ts-expect-error
await em.find(Shop, 1, { fetch: ['name.length'] });
// @ts-expect-error
await em.find(Shop, 1, { fetch: ['tags.tag'] });
// @ts-expect-error
await em.query(Shop, (orm) => ${all('Shop')}, { fetch: ['itms'] });
// @ts-expect-error
await em.querySingle(Shop, (orm) => ${one('Shop')}, { fetch: ['itms'] });
// @ts-expect-error
await em.queryPage(Shop, (orm) => ${page('Shop')}, { fetch: ['itms'] });
// @ts-expect-error
await em.load([shop], { fetch: ['itms'] });
// @ts-expect-error
await em.load(shop, 'itms');
// @ts-expect-error
em.createQuery('from Shop', Shop).setMaxResults(1).setFetch({ fetch: ['itms'] });

// What is not loaded
// @ts-expect-error
shop.items.length;
// @ts-expect-error
for (const each of shop.items) void each;
// @ts-expect-error
export const story: string | null | undefined = shop.story;
// @ts-expect-error
item.maker?.country;
// @ts-expect-error
item.shop.items.length;
// @ts-expect-error
export const whole: Shop = shop;
// @ts-expect-error
(await em.find(Shop, 1))!.items.length;
// @ts-expect-error
(await em.find(Shop, 1, { fetch: ['items'] }))!.items[0]!.maker?.country;
// @ts-expect-error
(await em.find(Tool, 1))!.item.maker?.country;
// @ts-expect-error
(await em.find(Shop, 1, { fetch: ['tags'] }))!.tags[0]!.tag.parent?.code;
// @ts-expect-error
(await em.query(Shop, (orm) => ${all('Shop')}))[0]!.items.length;
// @ts-expect-error
(await em.querySingle(Shop, (orm) => ${one('Shop')}))!.items.length;
// @ts-expect-error
(await em.queryPage(Shop, (orm) => ${page('Shop')})).content[0]!.items.length;
// @ts-expect-error
(await em.load(shop, 'items'))[0]!.maker?.country;
// @ts-expect-error
(await em.merge(full!)).items.length;
// @ts-expect-error
(await em.createQuery('from Shop s join fetch s.tags', Shop).getSingleResult()).items.length;
// @ts-expect-error
(await em.createNativeQuery('select * from shop', Shop).getSingleResult()).items.length;

// What is loaded
full!.items.map((each) => each.maker?.country + each.shop.name + full!.story?.length);
full!.tags[0]!.tag.parent?.parent?.code;
(await em.find(Tool, 1, { fetch: ['maker'] }))!.item.maker?.country;
(await em.query(Shop, (orm) => ${ids('Shop')}, { fetch: ['items'] }))[0]!.items.length;
(await em.querySingle(Shop, (orm) => ${one('Shop')}, { fetch: ['items'] }))!.items.length;
(await em.queryPage(Shop, (orm) => ${page('Shop')}, { fetch: ['items'] })).content[0]!.items.length;
(await em.load(shop, 'items')).map(({ title }) => title?.length);
(await em.load(item, 'maker'))?.country;
(await em.load([shop], { fetch: ['items.maker'] }))[0]!.items[0]!.maker?.country;
(await em.load(await em.load(shop, { fetch: ['items'] }), { fetch: ['story'] })).items.length;
(await em.createQuery('from Shop', Shop).setFetch({ fetch: ['items'] }).setMaxResults(1).getSingleResult()).items.length;
(await em.createQuery('from Shop', Shop).setMaxResults(1).setFetch({ fetch: ['items'] }).getSingleResult()).items.length;
export const joined = await em.createQuery(\`select s from Shop s LEFT JOIN FETCH s.items AS i
  left join fetch i.maker join fetch s.tags\`, Shop).setParameter('a', 1).getSingleResult();
joined.items[0]!.maker?.country + joined.tags[0]!.tag.code;
declare const paths: string[];
export const unchecked: (Shop | null)[] = [await em.find(Shop, 1, { fetch: paths }), await em.find(Shop, 1, { plan: 'all' })];

// Passing entities on
export const maker: Maker = await em.getReference(Maker, 'a');
declare const constructed: Shop;
export const shops: Loaded<Shop>[] = [shop, full!, joined, constructed, item.shop, em.create(Shop, { name: 'a' })];
export const stocked: Loaded<Shop, 'items'>[] = [full!, joined, constructed, em.create(Shop, { name: 'a' })];
// @ts-expect-error
stocked.push(shop);
export const people: Loaded<Person>[] = [await em.getReference(Clerk, 1)];
item.maker = maker;
item.maker.country;
item.shop = full!;
shop.story = 'new';
em.create(Shop, { name: 'a' }).items.${add}(item, em.create(Item, { shop }));
(await em.load(shop, 'items')).${add}(em.create(Item, { shop: constructed }));
await em.transaction(async (inner) => inner.persist(await inner.merge(inner.create(Shop, { ...shop }))));

// Ids
await em.find(Shelf, { aisle: 1, side: 'left' });
await em.find(Sign, 1);
// @ts-expect-error
await em.find(Shop, '1');
// @ts-expect-error
await em.getReference(Maker, 1);
// @ts-expect-error
await em.find(Tool, '1');
// @ts-expect-error
await em.find(Clerk, '1');
// @ts-expect-error
await em.find(Sign, '1');
// @ts-expect-error
await em.find(Shelf, 1);
// @ts-expect-error
await em.find(Shelf, { aisle: 1 });
// @ts-expect-error
await em.find(Shop, shop);

// Required attributes
em.create(Person);
em.create(Clerk, { desk: 'a' });
em.create(Sign, { shop });
em.create(Tool, { grip: 'a', item: { shop } });
em.create(Shop, { name: 'a', items: [item], tags: [{ tag: em.create(Tag, { code: 'a' }) }] });
// @ts-expect-error
em.create(Shop);
// @ts-expect-error
em.create(Shop, { motto: 'a' });
// @ts-expect-error
em.create(Shop, { name: undefined });
// @ts-expect-error
em.create(Shop, { name: 'a', nmae: 'b' });
// @ts-expect-error
em.create(Item, { title: 'a' });
// @ts-expect-error
em.create(Tag, {});
// @ts-expect-error
em.create(Clerk, {});
// @ts-expect-error
em.create(Tool, { grip: 'a' });
// @ts-expect-error
em.create(Tool, { grip: 'a', item: {} });

// Queries over another entity
await em.query(Item, (orm) => ${all('Tool')});
await em.query(Shop, () => Promise.resolve([{ id: 1 }]));
// @ts-expect-error
await em.query(Shop, (orm) => ${all('Item')});
// @ts-expect-error
await em.query(Maker, async (orm) => ${all('Tag')});
// @ts-expect-error
await em.querySingle(Shop, (orm) => ${one('Item')});
// @ts-expect-error
await em.queryPage(Shop, (orm) => ${page('Item')});

// What is no entity
await Promise.all([em.persist(maker), em.persist(constructed), em.remove(item), em.lock(shop, 'optimistic')]);
class NewShop { name = 'a' }
// @ts-expect-error
await em.persist({ id: 1, name: 'a' });
// @ts-expect-error
await em.persist(new NewShop());
// @ts-expect-error
await em.persist(Shop);
// @ts-expect-error
await em.persist([shop]);
// @ts-expect-error
await em.persist(em.find(Shop, 1));
// @ts-expect-error
await em.persist(full!.tags[0]!);
// @ts-expect-error
await em.remove(new Date());
// @ts-expect-error
await em.merge(new NewShop());

// An embeddable whose columns are all null
// @ts-expect-error
constructed.${name === 'prisma' ? 'addressZip' : 'address.zip'}.toFixed();
${name === 'prisma' ? '' : HAND_WRITTEN}`;
}

const HAND_WRITTEN = `
class Note { id!: number; shop!: Shop }
class Code { key!: string }
await em.persist(new Note());
await em.persist(em.create(Code));
await em.remove((await em.find(Code, 'a'))!);
(await em.load((await em.find(Note, 1, { fetch: ['shop.items'] }))!, 'shop')).name;
await em.find('Note', 1, { fetch: ['any.thing'] });
// @ts-expect-error
await em.find(Note, 1, { fetch: ['shp'] });
`;

/** Written against the first release, which had no `strict`. */
function releasedProgram(name: Orm): string {
  const { head, start, all, add } = PRELUDES[name];
  const type = {
    typeorm: 'TypeOrmEntityManager',
    'mikro-orm': "MikroOrmEntityManager<MikroORM['em']>",
    prisma: 'PrismaEntityManager<PrismaClient, Entities>',
  }[name];
  return `import { createEntityManager, type EntityId, type FetchOptions, type RuntimeOptions, type TransactionOptions,
  type ${type.split('<')[0]} } from '@jpa-bridge/${name}';
${head}
const options: RuntimeOptions = { inverses: 'warn', onWarning: console.log };
export const managers: ${type}[] = [
  createEntityManager(${start}), createEntityManager(${start}, options), createEntityManager(${start}, { inverses: 'fail' }),
];
const everything: Required<FetchOptions> = { fetch: ['items', 'items.maker'] };
const isolated: TransactionOptions = { isolation: 'serializable' };
export const work = (id: EntityId, unknown: object): Promise<Shop> => managers[0]!.transaction(async (em) => {
  const shop: Shop = (await em.find(Shop, id, { fetch: ['items'] })) ?? em.create(Shop);
  const items: Item[] = await em.query(Item, (orm) => ${all('Item')}, everything);
  const nothing: void = await em.load([shop], everything);
  shop.items.${add}(em.create(Item, { title: items[0]?.maker?.country }));
  const maker: Maker | null = await em.load(items[0]!, 'maker');
  const map: Map<unknown, unknown> = await em.loadMap(shop, 'items');
  await Promise.all([em.persist(unknown), em.refresh(unknown), em.remove(unknown), em.flush(), nothing, maker, map]);
  if (em.isLoaded(shop, 'items') && em.contains(unknown)) em.detach(unknown);
  return em.merge(shop);
}, isolated);`;
}

test('mistakes do not compile under strict, and correct and released programs do', async () => {
  const model = await loadModel(await scratch.write('java', [{ path: 'Model.java', content: JAVA }]));
  const text = (await writePrisma(model)).value[0]!.content;
  const outputs = {
    typeorm: (await writeTypeOrm(model)).value,
    'mikro-orm': (await writeMikroOrm(model)).value,
    prisma: [
      { path: 'index.ts', content: (await generateSource([{ path: 'schema.prisma', text }], () => undefined)).value! },
    ],
  };
  for (const name of Object.keys(outputs) as Orm[]) {
    const folder = await scratch.write(name, [
      ...outputs[name],
      { path: 'strict.ts', content: strictProgram(name) },
      { path: 'released.ts', content: releasedProgram(name) },
    ]);
    if (name === 'prisma') await generatePrismaClient(text, folder);
  }
  // A project from `nest new` emits declarations, for which every inferred type must have a name.
  expect(await typecheck(scratch, ['--declaration', '--noUncheckedIndexedAccess'])).toEqual([]);
});

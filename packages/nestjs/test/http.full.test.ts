import 'reflect-metadata';
import {
  Body,
  Controller,
  Get,
  type INestApplication,
  Inject,
  Module,
  Param,
  Post,
  Put,
  StreamableFile,
} from '@nestjs/common';
import { NestFactory } from '@nestjs/core';
import { ExecutionContextHost } from '@nestjs/core/helpers/execution-context-host.js';
import { getDataSourceToken, getRepositoryToken, TypeOrmModule } from '@nestjs/typeorm';
import { firstValueFrom, type Observable } from 'rxjs';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { openModel } from '../../runtime/test/support/orms.ts';
import {
  getJpaEntityManagerToken,
  JpaEntityManager,
  JpaModule,
  JpaRepository,
  Pageable,
  Transactional,
  withoutTransactions,
  PersistenceErrorFilter,
  EntityExistsError,
} from '../src/typeorm.ts';

const JAVA = `
  import jakarta.persistence.*;
  import jakarta.validation.constraints.*;
  import java.util.*;
  @Entity class Shop {
    @Id Long id;
    @Version int version;
    @Column(unique = true, length = 12) @Size(min = 2) String name;
    String secret;
    @OneToMany(mappedBy = "shop") List<Item> items;
  }
  @Entity class Item { @Id Long id; @ManyToOne Shop shop; }`;
const [main, other] = [
  await openModel(JAVA),
  await openModel('@jakarta.persistence.Entity class Note { @jakarta.persistence.Id Long id; String author; }'),
];
const [{ entities, orm }, archive] = [await main.start('typeorm'), await other.start('typeorm')];
const [{ Shop }, { Note }] = [entities, archive.entities];

class Shops extends JpaRepository<any, string, JpaEntityManager> {
  constructor(em: JpaEntityManager) {
    super(em, 'Shop');
  }
}

class Envelope {
  constructor(readonly contents: unknown) {}

  toJSON() {
    return { enveloped: this.contents };
  }
}

@Controller()
class Routes {
  constructor(
    @Inject(Shops) readonly shops: Shops,
    @Inject(JpaEntityManager) readonly em: any,
    @Inject(getJpaEntityManagerToken('archive')) readonly archive: any,
  ) {}

  @Get('pageable')
  pageable(@Pageable() pageable: Pageable) {
    return pageable;
  }

  @Get('narrow')
  narrow(@Pageable({ size: 5, maxSize: 9, sort: [{ property: 'id' }], sortable: ['name'] }) pageable: Pageable) {
    return pageable;
  }

  @Get('shops')
  list(@Pageable() pageable: Pageable) {
    return this.shops.findAll(pageable);
  }

  @Get('shops/:id')
  one(@Param('id') id: string) {
    return this.shops.getReferenceById(id);
  }

  // The route is declared first, and must survive the wrapping.
  @Transactional()
  @Post('shops')
  async add(@Body() data: object) {
    await this.em.persist(this.em.create(Shop, data));
  }

  @Put('shops')
  save(@Body() data: object) {
    return this.shops.save(data);
  }

  @Post('items')
  @Transactional()
  async orphan() {
    await this.em.createNativeQuery('insert into Item (id, shop_id) values (9, 404)').executeUpdate();
  }

  @Post('slow')
  @Transactional({ timeout: 50 })
  async slow() {
    await this.em.createNativeQuery('select pg_sleep(5)').getResultList();
  }

  @Post('notes')
  @Transactional({ manager: 'archive' })
  async note() {
    await this.archive.persist(this.archive.create(Note, { id: '1', author: 'Ann' }));
  }

  @Get('mixed')
  async mixed() {
    const shop = await this.em.find(Shop, '1', { fetch: ['items'] });
    return new Envelope([shop, this.archive.create(Note, { id: '2', author: 'Bo' }), 7n]);
  }

  @Get('file')
  file() {
    return new StreamableFile(Buffer.from('bytes'));
  }
}

@Module({
  imports: [
    TypeOrmModule.forRoot(orm.options),
    TypeOrmModule.forRoot({ ...archive.orm.options, name: 'archive' }),
    TypeOrmModule.forFeature([Shop]),
    JpaModule.forRoot({ json: { omit: ['Shop.secret'] } }),
    JpaModule.forRootAsync({
      name: 'archive',
      json: { omit: ['Note.author'] },
      useFactory: async () => ({ poolSize: 10 }),
    }),
    JpaModule.forFeature([Shops]),
  ],
  controllers: [Routes],
})
class App {}

let app: INestApplication;
beforeAll(async () => {
  await main.sql(
    "insert into Shop (id, version, name, secret) values (1, 3, 'Corner', 'hush'); insert into Item (id, shop_id) values (5, 1)",
  );
  app = await NestFactory.create(App, { logger: false, abortOnError: false });
  await app.listen(0, '127.0.0.1');
});
afterAll(() => app.close());

async function call(route: string, data?: object) {
  const [method, path] = route.split(' ');
  const headers = { 'content-type': 'application/json' };
  const response = await fetch(`${await app.getUrl()}${path}`, { method, headers, body: JSON.stringify(data) });
  const text = await response.text();
  return { status: response.status, body: text.startsWith('{') ? JSON.parse(text) : text };
}

const by = (property: string, direction = 'asc', more = {}) => ({ property, direction, ...more });

test.each([
  ['pageable', { page: 0, size: 20, sort: [] }],
  ['pageable?page=2&size=3&sort=a&sort=b.c,DESC', { page: 2, size: 3, sort: [by('a'), by('b.c', 'desc')] }],
  ['pageable?sort=a,b,desc,IgnoreCase', { sort: ['a', 'b'].map((name) => by(name, 'desc', { ignoreCase: true })) }],
  ['pageable?page=-1&size=0&sort=,.,desc', { page: 0, size: 20, sort: [] }],
  ['pageable?page=2147483648&size=many', { page: 0, size: 20 }],
  ['pageable?size=99999', { size: 2000 }],
  ['narrow', { size: 5, sort: [{ property: 'id' }] }],
  ['narrow?size=10&sort=name', { size: 9, sort: [by('name')] }],
  ['narrow?sort=secret', { statusCode: 400, message: 'The keys to sort by are: name.' }],
])('the pageable of /%s', async (path, expected) => {
  expect((await call(`GET /${path}`)).body).toMatchObject(expected);
});

test.each([
  ['GET /shops/404', undefined, 404, 'There is no such record.'],
  ['GET /shops/one', undefined, 400, 'An id, a parameter, a sort key or a page is not valid.'],
  ['GET /shops?sort=secrets', undefined, 400, 'An id, a parameter, a sort key or a page is not valid.'],
  ['GET /shops?sort=name;--', undefined, 400, 'An id, a parameter, a sort key or a page is not valid.'],
  ['POST /shops', { id: '2', name: 'Corner' }, 409, 'Such a record exists already.'],
  ['PUT /shops', { id: '1', version: 2, name: 'Stale' }, 409, 'Another request changed the same data. Try again.'],
  ['POST /items', undefined, 409, 'The change breaks a constraint.'],
  ['POST /shops', { id: '2', name: 'Longer than its column' }, 500, 'Internal server error'],
  ['POST /slow', undefined, 503, 'The database took too long. Try again later.'],
])('%s with %j is %i, and tells nothing more', async (route, data, status, message) => {
  expect(await call(route, data)).toEqual({ status, body: { statusCode: status, error: expect.any(String), message } });
});

test('a failed validation names what is wrong', async () => {
  const { status, body } = await call('POST /shops', { id: '2', name: 'X' });
  expect([status, body.violations]).toEqual([
    400,
    [{ path: 'name', message: 'size must be between 2 and 2147483647' }],
  ]);
});

test("each manager's entities become JSON wherever they lie, and the rest is left alone", async () => {
  const shop = { id: '1', version: 3, name: 'Corner' };
  expect((await call('GET /shops')).body).toMatchObject({ content: [shop], totalElements: 1 });
  expect((await call('GET /mixed')).body).toEqual({
    enveloped: [{ ...shop, items: [{ id: '5', shop: { id: '1' } }] }, { id: '2' }, '7'],
  });
  expect((await call('GET /file')).body).toBe('bytes');
});

test('a method runs on the manager that it names', async () => {
  expect((await call('POST /notes')).status).toBe(201);
  expect(await other.sql('select author from Note')).toEqual([{ author: 'Ann' }]);
});

test("TypeORM's injected repository and manager take part, and requires-new stays apart", async () => {
  const em = app.get<JpaEntityManager>(JpaEntityManager);
  const [repository, { manager }] = [app.get(getRepositoryToken(Shop)), app.get(getDataSourceToken() as string)];
  const add = (id: string) => ({ id, name: `Shop ${id}` });
  const work = em.transaction(async () => {
    await repository.save(add('10'));
    await repository.createQueryBuilder().insert().values(add('11')).execute();
    await manager.transaction((inner) => inner.insert(Shop, add('12')));
    await em.transaction(() => repository.insert(add('13')), { propagation: 'requires-new' });
    throw new Error(
      `Sees ${await em.createQuery<number>('select count(s) from Shop s where s.id >= 10').getSingleResult()}`,
    );
  });
  await expect(work).rejects.toThrow('Sees 4');
  await manager.transaction((inner) => inner.insert(Shop, add('14')));
  expect(await main.sql('select id::int from Shop where id >= 10 order by id')).toEqual([{ id: 13 }, { id: 14 }]);
});

test('a misspelt name in omit stops the start', async () => {
  const imports = [
    TypeOrmModule.forRoot({ ...orm.options, name: 'b' }),
    JpaModule.forRoot({ name: 'b', json: { omit: ['Shop.secrte'] } }),
  ];
  const start = NestFactory.createApplicationContext(
    { module: class {}, imports },
    { logger: false, abortOnError: false },
  );
  await expect(start).rejects.toThrow('There is no attribute Shop.secrte');
});

test('outside HTTP the filter fails the call with the same fixed text', async () => {
  const filter = (type: string) => {
    const host = new ExecutionContextHost([]);
    host.setType(type);
    return new PersistenceErrorFilter().catch(new EntityExistsError('Key (name)=(Corner)'), host);
  };
  const message = 'Such a record exists already.';
  await expect(firstValueFrom(filter('rpc') as Observable<never>)).rejects.toEqual({ status: 'error', message });
  expect(() => filter('graphql')).toThrow(message);
});

test('a unit test can do without transactions, until its module closes', async () => {
  class Service {
    @Transactional({ manager: 'unit' })
    async answer() {
      return 42;
    }
  }
  const module = { module: class {}, providers: [withoutTransactions('unit')] };
  const context = await NestFactory.createApplicationContext(module, { logger: false });
  expect(await new Service().answer()).toBe(42);
  await context.close();
  await expect(new Service().answer()).rejects.toThrow('asks for the manager unit');
});

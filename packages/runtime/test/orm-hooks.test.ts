// The ORM itself says what is expected: the same work is done through its own API first, and then through the manager.
import * as mikroOrm from '@jpa-bridge/mikro-orm';
import { createDatabase } from '@jpa-bridge/test-support';
import * as typeorm from '@jpa-bridge/typeorm';
import { Collection, EntitySchema, MikroORM, RequestContext } from '@mikro-orm/postgresql';
import * as T from 'typeorm';
import { afterAll, beforeEach, describe, expect, test } from 'vitest';

const database = await createDatabase();
const heard: string[] = [];
const hash = (text: string): string => `#${text}`;

class Login {
  id!: string;
  secret!: string;
  note!: string | null;
  removed!: Date | null;
  assign() {
    this.id ??= 'made';
    this.secret = hash(this.secret);
  }
  rehash() {
    if (!this.secret.startsWith('#')) this.secret = hash(this.secret);
  }
  reveal() {
    this.note &&= `${this.note}, revealed`;
  }
}
T.Entity('login')(Login);
T.PrimaryColumn('text')(Login.prototype, 'id');
T.Column('text')(Login.prototype, 'secret');
T.Column('text', { nullable: true })(Login.prototype, 'note');
T.DeleteDateColumn({ type: 'timestamptz' })(Login.prototype, 'removed');
T.BeforeInsert()(Login.prototype, 'assign');
T.BeforeUpdate()(Login.prototype, 'rehash');
T.AfterLoad()(Login.prototype, 'reveal');

class Journal implements T.EntitySubscriberInterface {
  listenTo = () => Login;
  beforeInsert = ({ entity }) => void heard.push(`beforeInsert ${entity.id}`);
  async afterInsert({ entity, manager }) {
    heard.push(`afterInsert ${entity.id} ${await manager.count(Login)}`);
  }
  afterUpdate = ({ entity, databaseEntity, updatedColumns }) =>
    void heard.push(
      `afterUpdate ${databaseEntity.secret} ${entity.secret} ${updatedColumns.map((each) => each.propertyName)}`,
    );
  beforeRemove = () => void heard.push('beforeRemove');
  beforeSoftRemove = ({ entityId }) => void heard.push(`beforeSoftRemove ${entityId}`);
  afterSoftRemove = ({ entityId }) => void heard.push(`afterSoftRemove ${entityId}`);
}

class Team {
  members = new Collection<any>(this);
}
class Member {}
const id = { type: 'integer', primary: true, autoincrement: false } as const;
const tell = (event: string) => (args) => {
  const { type, payload, originalEntity } = args.changeSet;
  heard.push(`${event} ${type} ${args.entity.id} ${payload.secret} ${originalEntity?.secret}`);
};
const entities = [
  new EntitySchema<any>({
    class: Team,
    hooks: { onInit: [() => undefined] },
    properties: { id, members: { kind: '1:m', entity: () => Member, mappedBy: 'team' } },
  }),
  new EntitySchema<any>({
    class: Member,
    filters: {
      tenant: { name: 'tenant', cond: ({ tenant }) => ({ tenant }), default: true },
      off: { name: 'off', cond: { id: -1 } },
    },
    hooks: {
      beforeCreate: [({ entity }) => void (entity.secret = hash(entity.secret))],
      beforeUpdate: [({ entity }) => void (entity.secret = hash(entity.secret))],
    },
    properties: {
      id,
      secret: { type: 'string' },
      tenant: { type: 'string', onCreate: () => 'ours?' },
      edits: { type: 'integer', nullable: true, onUpdate: (entity) => (entity.edits ?? 0) + 1 },
      team: { kind: 'm:1', entity: () => Team, nullable: true },
    },
  }),
];
const events = ['afterCreate', 'afterUpdate', 'beforeDelete', 'afterDelete'];
const subscriber = {
  getSubscribedEntities: () => [Member],
  ...Object.fromEntries(events.map((each) => [each, tell(each)])),
};

const source = await new T.DataSource({
  type: 'postgres',
  url: database.url,
  entities: [Login],
  synchronize: true,
}).initialize();
const orm = await MikroORM.init({
  entities,
  clientUrl: database.url,
  subscribers: [subscriber],
  ensureDatabase: false,
});
await orm.schema.create();
afterAll(async () => {
  await Promise.all([source.destroy(), orm.close()]);
  await database.drop();
});

const reset = () => database.query('TRUNCATE login, member, team');
beforeEach(reset);

/** What the hooks heard, and the rows after each piece of work. */
async function outcome(select: string, ...works: (() => Promise<unknown>)[]) {
  await reset();
  heard.length = 0;
  const rows: unknown[] = [];
  for (const work of works) rows.push(await work().then(() => database.query(select)));
  return { heard: [...heard], rows };
}

function warningsOf(create: (options: object) => unknown, strict: boolean): string[] {
  const warnings: string[] = [];
  create({ strict, onWarning: (message: string) => warnings.push(message) });
  return warnings;
}

describe('TypeORM', () => {
  const em = typeorm.createEntityManager(source, { strict: true });
  // As in NestJS, it comes after the manager.
  source.subscribers.push(new Journal());
  const select = 'SELECT id, secret, note, removed IS NOT NULL AS removed FROM login';
  const own = source.manager;

  test.each([{ id: 'given' }, {}])(
    'listeners and subscribers do what they do in save and softRemove: %o',
    async (data) => {
      const key = data.id ?? 'made';
      const expected = await outcome(
        select,
        () => own.save(own.create(Login, { ...data, secret: 'a' })),
        async () => own.save(Object.assign(await own.findOneByOrFail(Login, { id: key }), { secret: 'b' })),
        async () => own.softRemove(await own.findOneByOrFail(Login, { id: key })),
      );
      expect(expected.rows.at(-1)).toEqual([{ id: key, secret: '#b', note: null, removed: true }]);
      const actual = await outcome(
        select,
        () => em.transaction(() => em.persist(em.create(Login, { ...data, secret: 'a' }))),
        () => em.transaction(async () => void ((await em.find(Login, key))!.secret = 'b')),
        () => em.transaction(async () => em.remove((await em.find(Login, key))!)),
      );
      expect(actual).toEqual(expected);
    },
  );

  test.each([{ id: 'given' }, {}])('a secret that is set after persist is hashed: %o', async (data) => {
    await em.transaction(async () => {
      const login = em.create(Login, { ...data, secret: 'a' });
      await em.persist(login);
      login.secret = 'b';
    });
    expect(await database.query('SELECT secret FROM login')).toEqual([{ secret: '#b' }]);
  });

  test('what @AfterLoad changes is not written', async () => {
    await database.query("INSERT INTO login VALUES ('a', '#a', 'note')");
    expect(await em.transaction(() => em.find(Login, 'a'))).toMatchObject({ note: 'note, revealed' });
    expect(await database.query('SELECT note FROM login')).toEqual([{ note: 'note' }]);
  });

  test('a soft-deleted row is hidden, unless a query asks for it', async () => {
    await database.query("INSERT INTO login VALUES ('a', '#a', NULL, now())");
    expect(await em.find(Login, 'a')).toBeNull();
    expect(await em.createQuery('select l.id from Login l').getResultList()).toEqual([]);
    await em.transaction(async () => {
      const [login] = await em.query(Login, (handle) => handle.find(Login, { withDeleted: true }));
      login!.removed = null;
    });
    expect(await em.find(Login, 'a')).not.toBeNull();
  });

  test('without strict, each is passed over with a warning', async () => {
    const create = (options: object) => typeorm.createEntityManager(source, options);
    expect(warningsOf(create, true)).toEqual([]);
    expect(warningsOf(create, false).map((message) => message.replace(/ is passed over.*strict.*/, ''))).toEqual([
      'The @DeleteDateColumn removed of Login',
      'The listener assign of Login',
      'The listener rehash of Login',
      'The listener reveal of Login',
      'The subscriber Journal of Login',
    ]);
    const lax = create({ onWarning: () => undefined });
    await lax.transaction(() => lax.persist(lax.create(Login, { id: 'a', secret: 'a' })));
    expect(await database.query('SELECT secret FROM login')).toEqual([{ secret: 'a' }]);
  });
});

describe('MikroORM', () => {
  const em: any = mikroOrm.createEntityManager(orm, { strict: true, onWarning: () => undefined });
  const asTenant = <Result>(tenant: string, work: () => Promise<Result>) =>
    RequestContext.create(orm.em, () => {
      orm.em.setFilterParams('tenant', { tenant });
      return work();
    });
  const own = (work: (handle: any) => unknown) => () =>
    asTenant('ours?', () => orm.em.transactional(async (handle) => work(handle)));
  const managed = (work: () => unknown) => () => asTenant('ours?', () => em.transaction(work));

  test('hooks and subscribers do what they do in a flush', async () => {
    const select = 'SELECT * FROM member';
    const expected = await outcome(
      select,
      own((handle) => handle.create(Member, { id: 1, secret: 'a' })),
      own(async (handle) => ((await handle.findOne(Member, 1)).secret = 'b')),
      own(async (handle) => handle.remove(await handle.findOne(Member, 1))),
    );
    expect(expected.rows[1]).toEqual([{ id: 1, secret: '#b', tenant: 'ours?', edits: 1, team_id: null }]);
    const actual = await outcome(
      select,
      managed(() => em.persist(em.create(Member, { id: 1, secret: 'a' }))),
      managed(async () => ((await em.find(Member, 1)).secret = 'b')),
      managed(async () => em.remove(await em.find(Member, 1))),
    );
    expect(actual).toEqual(expected);
  });

  test("default filters hide rows, with the request's parameters", async () => {
    await database.query(`INSERT INTO team VALUES (1);
      INSERT INTO member (id, secret, tenant, team_id) VALUES (1, '', 'ours?', 1), (2, '', 'theirs', 1), (3, 'x', 'ours?', 1)`);
    const seen = () =>
      em.transaction(async () => {
        const members = await em.load(await em.find(Team, 1), 'members');
        return [
          members
            .getItems()
            .map((each) => each.id)
            .sort(),
          (await em.find(Member, 2))?.id,
        ];
      });
    expect(await asTenant('ours?', seen)).toEqual([[1, 3], undefined]);
    expect(await asTenant('theirs', seen)).toEqual([[2], 2]);
    const jpql = 'select m.id from Team t join t.members m';
    expect(await asTenant('theirs', () => em.createQuery(jpql).getResultList())).toEqual([2]);
    const update = () => em.transaction(() => em.createQuery('update Member m set m.edits = 5').executeUpdate());
    expect(await asTenant('theirs', update)).toBe(1);
    const withAdded = () => (orm.em.addFilter({ name: 'added', cond: { secret: 'x' }, entity: [Member] }), seen());
    expect(await asTenant('ours?', withAdded)).toEqual([[3], undefined]);
    await expect(em.find(Member, 1)).rejects.toThrow("No arguments provided for filter 'tenant'");
    expect(await em.query(Member, (handle) => handle.findAll(Member, { filters: false }))).toHaveLength(3);
  });

  test('what is passed over is named', () => {
    const create = (options: object) => mikroOrm.createEntityManager(orm, options);
    expect(warningsOf(create, true)).toEqual([expect.stringMatching(/^The onInit hook of Team .* cannot honour/)]);
    const lax = warningsOf(create, false).join('\n');
    for (const name of [
      'The filter tenant',
      'The beforeCreate hook',
      'The onUpdate function on edits',
      'afterDelete in the subscriber Object',
    ])
      expect(lax).toContain(`${name} of Member is passed over`);
    expect(lax).not.toContain('The filter off');
  });
});

import { expect, test } from 'vitest';
import { items } from '../transactions/shop.ts';
import type { Bank } from './bank.ts';

export function testNativeQueries({ onEach, server, sql }: Bank) {
  const isPostgres = server === 'postgresql';
  onEach('native queries', (orm) => {
    const em = orm.manager({ strict: true });
    const { Account, Card, Till } = orm.entities;
    const native = (text: string, values: object = {}, entity?: unknown) =>
      Object.entries(values).reduce(
        (query, [name, value]) => query.setParameter(/^\d/.test(name) ? Number(name) : name, value),
        em.createNativeQuery(text, entity),
      );
    const list = (text: string, values?: object) => native(text, values).getResultList();

    test('give the same values, in the order of the columns, whatever their names', async () => {
      await em.transaction(() => native('update card set pin = ?', { 1: Buffer.from([0, 255]) }).executeUpdate());
      const text = `select c.id, a.id, fee, issued, used, rate, pin, holder_name as "2", 1 + 1 as "1", cast('10:30:00' as time)
        from card c join account a on a.id = c.account_id order by c.id`;
      const [used, pin] = [new Date('2024-03-31T02:30:00.125Z'), Buffer.from([0, 255])];
      expect(await list(text)).toEqual([
        [1, 2, '4.50', '2024-02-29', used, 0.1, pin, 'Ann', 2, '10:30:00'],
        [9007199254740993n, 2, null, null, null, null, pin, 'Who?', 2, '10:30:00'],
      ]);
      expect(await native(text).getResultCount()).toBe(2);
      expect(await native('select count(*) from card;').getSingleResult()).toBe(2);
      expect(await native('select id, n, 5 as id from account where id = 2').getRowList()).toEqual([{ id: 2, n: 7 }]);
      const json = await list(`select ${isPostgres ? 'json_build_object' : 'json_object'}('a', 1)`);
      // MariaDB's JSON is text.
      expect(json).toEqual([server === 'mysql' ? '{"a": 1}' : { a: 1 }]);
    });

    test('bind every kind of value, and nothing inside strings, names, comments or casts', async () => {
      const attack = "x' or 1=1 -- ? \\";
      const text = `select /* :no ? */ ':no ?', 'it''s ?1' as "?", concat('<', :a, '>') -- :no ?
        from card where holder_name <> :a and (:b is null or holder_name = :b) and (:c is null) -- :no`;
      expect(await native(text, { a: attack, b: 'Who?', c: null }).setMaxResults(5).getResultList()).toEqual([
        [':no ?', "it's ?1", `<${attack}>`],
      ]);
      const values = {
        1: 9007199254740993n,
        2: 4.5,
        3: new Date('2024-03-31T02:30:00.125Z'),
        4: true,
        5: '2024-02-29',
      };
      const where = 'id < ?1 and fee = ?2 and used = ?3 and ?4 and issued = ?5';
      expect(await list(`select holder_name from card where ${where}`, values)).toEqual(['Ann']);
      expect(await list('select holder_name from card where id = ?', { 1: 9007199254740992n })).toEqual([]);
      expect(await list('select 5 -:n', { n: -3 })).toEqual([8]);
    });

    test.runIf(isPostgres)("take PostgreSQL's own syntax and types", async () => {
      const text = `select :n::text, $a$ :no $a$, E'\\' :no', /* /* :no */ :no */ '{"k":1}'::jsonb ?? 'k',
        array[1, null]::int8[], array['a,"b', 'NULL'], timestamptz '2024-01-01 12:00+02', 'x' = any(:texts)`;
      expect(await list(text, { n: 1, texts: ['"', 'x'] })).toEqual([
        ['1', ' :no ', "' :no", true, [1, null], ['a,"b', 'NULL'], new Date('2024-01-01T10:00Z'), true],
      ]);
      const changed = await em.transaction(() =>
        native('update till set n = 4 returning id').setMaxResults(1).getResultList(),
      );
      expect([changed.length, await list('select distinct n from till')]).toEqual([1, [4]]);
    });

    test.each([
      ['in (:ids)', [1, 3], [1, 3]],
      ['in :ids', new Set([2]), [2]],
      ['in :ids', 2, [2]],
      ['in (:ids)', [], []],
      ['not in :ids', [], [1, 2, 3]],
      ['not in (1, :ids)', [2], [3]],
    ])('expand a list: %s with %o', async (condition, ids, expected) => {
      expect(await list(`select id from account where id ${condition} order by id`, { ids })).toEqual(expected);
    });

    test('page, count and sort in the database', async () => {
      const page = (text) => native(text).setFirstResult(1).setMaxResults(1).getResultList();
      expect(await page('select id from account order by id desc for update')).toEqual([2]);
      expect(orm.statements.findLast((each) => each.includes('from account'))).toMatch(/LIMIT 1 OFFSET 1 for update$/);
      expect(await page('select id from account order by id limit 2')).toEqual([2]);
      expect(await native('select id from account').setMaxResults(1).getResultCount()).toBe(3);
      expect(await native('select id from account where id = 0').getResultCount()).toBe(0);
      const sorted = native('select id, n from account order by n desc').addOrder([
        { property: 'id', direction: 'desc' },
      ]);
      expect((await sorted.getResultList()).map(([id]) => id)).toEqual([3, 2, 1]);
      const cards = native('select * from card', {}, Card).addOrder([{ property: 'holder', direction: 'desc' }]);
      expect((await cards.getResultList()).map(({ holder }) => holder)).toEqual(['Who?', 'Ann']);
    });

    test('see pending changes, and give managed entities', async () => {
      await em.transaction(async () => {
        const first = await em.find(Account, 1);
        first.n = 9;
        const query = em.createNamedQuery('Account.raw').setParameter(1, 7).setFetch({ plan: 'Account.cards' });
        const accounts = await query.getResultList();
        expect([accounts.length, accounts[0] === first]).toEqual([3, true]);
        expect(items(accounts[1].cards).map(({ till }) => till?.label)).toContain('b');
        accounts[2].n = 8;
        const tills = 'select t.* from card c left join till t on t.id = c.till_id order by c.id';
        expect(await native(tills, {}, Till).getResultList()).toEqual([await em.find(Till, 2), null]);
        expect(await native('update account set version = version where n > ?', { 1: 7 }).executeUpdate()).toBe(2);
      });
      expect(await sql('SELECT n FROM account ORDER BY id')).toEqual([{ n: 9 }, { n: 7 }, { n: 8 }]);
    });

    test.each<[string, () => Promise<unknown>, string, RegExp]>([
      ['a missing value', () => list('select :a, :b', { a: 1 }), 'IllegalArgumentError', /:b/],
      ['a misspelt name', () => list('select :name', { nmae: 1 }), 'IllegalArgumentError', /mean ":name"/],
      ['an object', () => list('select :a', { a: { id: 1 } }), 'IllegalArgumentError', /:a cannot be this object/],
      ['two statements', () => list('select 1;\n delete from card'), 'IllegalArgumentError', /line 2, column 2/],
      ['an open string', () => list("select ':a"), 'IllegalArgumentError', /column 8/],
      ['mixed styles', () => list('select ?, :a'), 'IllegalArgumentError', /mixed/],
      [
        'an update outside a transaction',
        () => native('delete from card').executeUpdate(),
        'TransactionRequiredError',
        /executeUpdate/,
      ],
      ['a commit', () => list('commit'), 'IllegalStateError', /may not commit/],
      ['bad SQL', () => list('select * from nowhere'), 'PersistenceError', /nowhere/],
      ['no result', () => native('select 1 from card where id = 0').getSingleResult(), 'NoResultError', /none/],
      ['two results', () => native('select 1 from card').getSingleResultOrNull(), 'NonUniqueResultError', /2/],
      [
        'two ids',
        () => native('select * from till, account', {}, Till).getResultList(),
        'IllegalArgumentError',
        /several columns named id/,
      ],
      ['a foreign id', () => native('select 77 as id', {}, Till).getResultList(), 'EntityNotFoundError', /77/],
      [
        'a lock mode',
        () => em.transaction(() => native('select 1').setLockMode('pessimistic-write').getResultList()),
        'IllegalStateError',
        /FOR UPDATE/,
      ],
      [
        'SQL as a sort key',
        () =>
          native('select 1')
            .addOrder([{ property: '(select 1)' }])
            .getResultList(),
        'IllegalArgumentError',
        /no column/,
      ],
      [
        'an unknown query',
        async () => em.createNamedQuery('Account.rwa'),
        'IllegalArgumentError',
        /mean "Account.raw"/,
      ],
      [
        'a plan of another entity',
        () => em.find(Till, 1, { plan: 'Account.cards' }),
        'IllegalArgumentError',
        /is for Account/,
      ],
    ])('refuse %s', async (_, run, name, message) => {
      await expect(run()).rejects.toMatchObject({ name, message: expect.stringMatching(message) });
    });

    test('write nothing in a read-only transaction, and doom one whose statement failed', async () => {
      for (const method of ['executeUpdate', 'getResultList'])
        await expect(em.transaction(() => native('delete from card')[method](), { readOnly: true })).rejects.toThrow(
          /read-only/,
        );
      const swallowed = em.transaction(async () => {
        await native('delete from card').executeUpdate();
        await list('select * from nowhere').catch(() => undefined);
      });
      await expect(swallowed).rejects.toThrow(/nowhere/);
      expect(await sql('SELECT id FROM card')).toHaveLength(2);
    });

    test('give the entities that a restriction hides from find', async () => {
      await sql('UPDATE account SET n = -1 WHERE id = 1');
      expect(await em.find(Account, 1)).toBeNull();
      expect(await native('select id from account where n < 0', {}, Account).getSingleResult()).toMatchObject({
        n: -1,
      });
    });

    test('JPQL knows an entity by the name that @Entity gives it', async () => {
      expect(await em.createQuery('select count(c) from BankCard c').getSingleResult()).toBe(2);
    });

    test('getReference, querySingle and queryPage give managed entities', async () => {
      const by = (where) => (handle) => orm.findBy(handle, 'Account', where);
      await em.transaction(async () => {
        const account = await em.getReference(Account, 1);
        expect(await em.querySingle(Account, by({ n: 0 }))).toBe(account);
        expect(await em.querySingle(Account, by({ n: 1 }))).toBeNull();
        await expect(em.querySingle(Account, by({ n: 7 }))).rejects.toMatchObject({ name: 'NonUniqueResultError' });
        await expect(em.getReference(Account, 9)).rejects.toMatchObject({ name: 'EntityNotFoundError' });
        const paged = {
          typeorm: (handle) => handle.findAndCount(Account, { order: { id: 'ASC' }, take: 1 }),
          'mikro-orm': (handle) => handle.findAndCount(Account, {}, { orderBy: { id: 'asc' }, limit: 1 }),
          prisma: (handle) =>
            Promise.all([handle.account.findMany({ orderBy: { id: 'asc' }, take: 1 }), handle.account.count()]),
        };
        const { content, total } = await em.queryPage(Account, paged[orm.name]);
        expect([content.length, content[0] === account, total]).toEqual([1, true, 3]);
        await expect(em.queryPage(Account, by({}))).rejects.toThrow(/a pair/);
      });
    });
  });
}

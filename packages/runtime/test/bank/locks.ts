import { expect, test } from 'vitest';
import { barrier } from '../transactions/shop.ts';
import type { Bank } from './bank.ts';

const CASES = ['untouched', 'edited', 'twice', 'changed', 'deleted'] as const;
const CONFLICT = 'OptimisticLockError';

/**
 * What Hibernate 7.4 does on PostgreSQL in each case: `n/version` as the lock leaves the entity, and as the commit leaves
 * the row. In the last two, another transaction has changed or deleted the row since it was read.
 */
const HIBERNATE = {
  optimistic: ['0/0 0/0', '0/0 1/1', '0/0 0/0', `0/0 ${CONFLICT}`, `0/0 ${CONFLICT}`],
  'optimistic-force-increment': ['0/0 0/1', '0/0 1/2', '0/0 0/1', `0/0 ${CONFLICT}`, `0/0 ${CONFLICT}`],
  'pessimistic-read': ['0/0 0/0', '0/0 1/1', '0/0 0/0', CONFLICT, CONFLICT],
  'pessimistic-write': ['0/0 0/0', '0/0 1/1', '0/0 0/0', CONFLICT, CONFLICT],
  'pessimistic-force-increment': ['0/1 0/1', '0/1 1/2', '0/1 0/1', CONFLICT, CONFLICT],
};

/** The same for `refresh`, where it differs: in the last two cases. */
const HIBERNATE_REFRESH = {
  'pessimistic-read': ['5/1 5/1', 'EntityNotFoundError'],
  'pessimistic-write': ['5/1 5/1', 'EntityNotFoundError'],
  'pessimistic-force-increment': ['5/2 5/2', 'EntityNotFoundError'],
};

/** `isThorough` runs each way of locking through every mode. */
export function testLocks({ onEach, sql, reset }: Bank, isThorough: boolean) {
  onEach('locks', (orm) => {
    const em = orm.manager({ strict: true });
    const { Account, Till, Loan, Mortgage, Rate } = orm.entities;
    const WAYS = {
      find: (entity, _, lock) => em.find(entity, 1, { lock }),
      lock: async (_, object, lock) => (await em.lock(object, lock), object),
      refresh: async (_, object, lock) => (await em.refresh(object, { lock }), object),
    };
    const shown = ({ n, version }) => `${n}/${version}`;

    async function outcome(way: string, mode: string, kind: (typeof CASES)[number]) {
      await reset();
      const seen: string[] = [];
      const work = async () => {
        const isRead = way !== 'find' || kind === 'changed' || kind === 'deleted';
        let account = isRead ? await em.find(Account, 1) : undefined;
        if (kind === 'changed') await sql('UPDATE account SET n = 5, version = 1 WHERE id = 1');
        if (kind === 'deleted') await sql('DELETE FROM account WHERE id = 1');
        if (kind === 'twice') await WAYS[way](Account, account, mode);
        account = await WAYS[way](Account, account, mode);
        seen.push(shown(account));
        if (kind === 'edited') account.n++;
      };
      const stored = async () => shown((await sql('SELECT * FROM account WHERE id = 1'))[0]);
      seen.push(await em.transaction(work).then(stored, (error) => error.name));
      return seen.join(' ');
    }

    const matrix = [
      ...Object.entries(HIBERNATE).flatMap(([mode, all]) =>
        (isThorough ? ['find', 'lock'] : ['find']).map((way) => [way, mode, all] as const),
      ),
      ...Object.entries(isThorough ? HIBERNATE_REFRESH : {}).map(
        ([mode, last]) => ['refresh', mode, [...HIBERNATE[mode].slice(0, 3), ...last]] as const,
      ),
    ];
    test.each(matrix)('%s with %s does what Hibernate does', async (way, mode, expected) => {
      const outcomes = [];
      for (const kind of CASES) outcomes.push(await outcome(way, mode, kind));
      expect(outcomes).toEqual(expected);
    });

    const LOCKERS = {
      ...WAYS,
      'lock, then refresh': async (_, object, lock) => (await em.lock(object, lock), await em.refresh(object), object),
      query: (_, __, lock) =>
        em.createQuery('from Till t left join fetch t.next where t.id = 1').setLockMode(lock).getSingleResult(),
      'distinct query': (_, __, lock) =>
        em.createQuery('select distinct t from Till t where t.id = 1').setLockMode(lock).getSingleResult(),
      native: (entity) => em.createNativeQuery('select * from till where id = 1 for update', entity).getSingleResult(),
    };
    test.each(Object.keys(LOCKERS))('%s loses no update of an entity that all have read before', async (way) => {
      const allHaveRead = barrier(4);
      const add = async () => {
        const before = await em.find(Till, 1);
        await allHaveRead();
        const till = await LOCKERS[way](Till, before, 'pessimistic-write');
        expect(till).toBe(before);
        till.n++;
      };
      await Promise.all([1, 2, 3, 4].map(() => em.transaction(add)));
      expect(await sql('SELECT n FROM till WHERE id = 1')).toEqual([{ n: 4 }]);
    });

    test("a first read under a lock sees past the transaction's snapshot, in every table of the entity", async () => {
      await sql('UPDATE mortgage SET n = 0');
      const allHaveRead = barrier(3);
      const add = async () => {
        await em.find(Till, 1);
        await allHaveRead();
        await em.find(Loan, 1, { lock: 'pessimistic-write' });
        (await em.find(Mortgage, 1)).n++;
      };
      await Promise.all([1, 2, 3].map(() => em.transaction(add)));
      expect(await sql('SELECT n FROM mortgage')).toEqual([{ n: 3 }]);
    });

    test("an entity without a version takes others' changes and keeps its own, unless they clash", async () => {
      const edit = (change: string) =>
        em.transaction(async () => {
          const till = await em.find(Till, 1);
          till.label += '!';
          await sql(`UPDATE till SET ${change} WHERE id = 1`);
          await em.lock(till, 'pessimistic-write');
          return [till.n, till.next.label];
        });
      expect(await edit('n = 5, next_id = 2')).toEqual([5, 'b']);
      expect(await sql('SELECT n, label, next_id FROM till WHERE id = 1')).toEqual([{ n: 5, label: 'a!', next_id: 2 }]);
      await expect(edit("label = 'theirs'")).rejects.toMatchObject({ name: CONFLICT });
    });

    test('onLocked fails at once or skips the row, and read locks are shared', async () => {
      const beside = (work) => em.transaction(work, { propagation: 'requires-new' });
      const find = (id, lock, onLocked) => beside(() => em.find(Till, id, { lock, onLocked }));
      await em.transaction(async () => {
        await em.find(Till, 1, { lock: 'pessimistic-write' });
        await em.find(Till, 2, { lock: 'pessimistic-read' });
        await expect(find(1, 'pessimistic-read', 'fail')).rejects.toMatchObject({ name: 'LockTimeoutError' });
        await expect(find(2, 'pessimistic-write', 'fail')).rejects.toMatchObject({ name: 'LockTimeoutError' });
        expect(await find(1, 'pessimistic-write', 'skip')).toBeNull();
        expect(await find(2, 'pessimistic-read', 'skip')).toMatchObject({ label: 'b' });
      });
    });

    test('workers that skip locked rows each take another one', async () => {
      const allHaveOne = barrier(3);
      const take = async () => {
        const query = em.createQuery('from Till t where t.n = 0 order by t.id').setMaxResults(1);
        const till = await query.setLockMode('pessimistic-write', { onLocked: 'skip' }).getSingleResult();
        await allHaveOne();
        return till.id;
      };
      expect((await Promise.all([1, 2, 3].map(() => em.transaction(take)))).sort((a, b) => a - b)).toEqual([1, 2, 3]);
    });

    test('a named query brings its lock mode', async () => {
      const run = () => em.createNamedQuery('Account.locked').setParameter('id', 1).getSingleResult();
      await expect(run()).rejects.toMatchObject({ name: 'TransactionRequiredError' });
      expect(await em.transaction(run)).toMatchObject({ version: 1 });
      const stale = em.transaction(async () => {
        await em.find(Account, 1);
        await sql('UPDATE account SET version = 2');
        await run();
      });
      await expect(stale).rejects.toMatchObject({ name: CONFLICT });
    });

    test('a timestamp version can be forced and checked, and a savepoint undoes an increment', async () => {
      await sql('DELETE FROM rate');
      await em.transaction(async () => {
        const rate = em.create(Rate, {
          id: 1,
          version: orm.name === 'prisma' ? new Date(0) : '2024-01-01T10:00:00.120',
        });
        await em.persist(rate);
        await em.flush();
        for (const mode of ['pessimistic-write', 'pessimistic-force-increment', 'pessimistic-write', 'optimistic'])
          await em.lock(rate, mode);
        const account = await em.find(Account, 1);
        const undone = () =>
          em.lock(account, 'pessimistic-force-increment').then(() => Promise.reject(new Error('undo')));
        await expect(em.transaction(undone, { propagation: 'nested' })).rejects.toThrow('undo');
        await em.lock(account, 'pessimistic-force-increment');
      });
      expect(await sql('SELECT version FROM account WHERE id = 1')).toEqual([{ version: 1 }]);
    });

    test('refuses a lock that cannot hold', async () => {
      const inside = (work, options?) =>
        em.transaction(work, options).then(
          () => 'done',
          (error) => error.name,
        );
      const lock = 'pessimistic-write';
      const detached = await em.find(Account, 1);
      await expect(em.find(Account, 1, { lock })).rejects.toMatchObject({ name: 'TransactionRequiredError' });
      expect([
        await inside(() => em.lock(detached, lock)),
        await inside(() => em.find(Account, 1, { lock: 'PESSIMISTIC_WRITE' })),
        await inside(() => em.find(Account, 1, { lock: 'optimistic', onLocked: 'skip' })),
        await inside(() => em.find(Till, 1, { lock: 'optimistic' })),
        await inside(() => em.find(Account, 1, { lock }), { readOnly: true }),
        await inside(() => em.find(Account, 1, { lock: 'optimistic' }), { readOnly: true }),
      ]).toEqual([...Array(3).fill('IllegalArgumentError'), 'PersistenceError', 'IllegalStateError', 'done']);
    });
  });
}

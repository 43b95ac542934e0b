import type { TestServer } from '@jpa-bridge/test-support';
import { beforeEach, describe, expect, onTestFinished, test, vi } from 'vitest';
import * as errors from '../../src/index.ts';
import { openModel, ORMS } from '../support/orms.ts';
import { items } from '../transactions/shop.ts';

const MODEL = `import jakarta.persistence.*; import java.time.*; import java.util.*;
import org.hibernate.annotations.*; import org.hibernate.type.SqlTypes;
@Entity @Table(name = "post") class Post {
  @Id Long id; @Version int version; String title; Integer place; @Column(length = 16000000) String body;
  LocalDateTime written; @JdbcTypeCode(SqlTypes.JSON) Map<String, Object> extras;
}
@Entity @Table(name = "region") class Region {
  @Id String code; @Version int version;
  @OneToMany(mappedBy = "region") List<Town> towns;
  @ElementCollection @CollectionTable(name = "dial", joinColumns = @JoinColumn(name = "region")) @Column(name = "prefix") Set<Integer> prefixes;
  @ManyToMany @JoinTable(name = "border", joinColumns = @JoinColumn(name = "here"), inverseJoinColumns = @JoinColumn(name = "there")) Set<Region> borders;
}
@Entity @Table(name = "town") class Town { @Id Integer id; String name; @ManyToOne @JoinColumn(name = "region") Region region; }
@Entity @Table(name = "depot") class Depot {
  @Id @Column(columnDefinition = "char(5)") String code;
  @Enumerated(EnumType.STRING) @Column(columnDefinition = "char(6)") Size size;
  @OneToMany(mappedBy = "depot") List<Van> vans;
}
@Entity @Table(name = "van") class Van { @Id Integer id; @ManyToOne @JoinColumn(name = "depot") Depot depot; }
@Entity @Table(name = "token") class Token { @Id @Generated @ColumnDefault("(UUID)") @Column(length = 36) String id; Integer uses; }
@Entity @Table(name = "scan") class Scan {
  @Id Integer id; @Version int version; Boolean done; @Lob String words; byte[] image; Instant taken;
  @Enumerated(EnumType.STRING) Size size;
  @ElementCollection @CollectionTable(name = "label", joinColumns = @JoinColumn(name = "scan")) @Column(name = "word") Set<String> labels;
}
enum Size { BIG, SMALL }`;

export async function testStatements(server: TestServer) {
  const isPostgres = server === 'postgresql';
  const { start, sql } = await openModel(MODEL.replace('(UUID)', isPostgres ? 'gen_random_uuid()::text' : '(uuid())'), {
    server,
  });
  const column = async (text: string) => (await sql(text)).map((row) => Object.values(row)[0]);
  const posts = (ids: (string | number)[]) =>
    sql(
      `INSERT INTO post (id, version, title, place) VALUES ${ids.map((id, at) => `(${id}, 0, 'old', ${at})`).join()}`,
    );
  const range = (length: number) => Array.from({ length }, (_, at) => at + 1);
  beforeEach(() =>
    sql(
      ['post', 'border', 'dial', 'town', 'region', 'van', 'depot', 'token', 'label', 'scan']
        .map((table) => `DELETE FROM ${table}`)
        .join(';'),
    ),
  );

  describe.each(ORMS)('%s', async (name) => {
    const orm = await start(name);
    const em = orm.manager();
    const { Post, Region, Town, Depot, Van, Token } = orm.entities;
    const all = (entity: string) => em.query(orm.entities[entity], (handle) => orm.findBy(handle, entity));
    const sent = (pattern: RegExp) => orm.statements.filter((text) => pattern.test(text));

    test('ids that differ only past 2^53 find, update and delete their own rows', async () => {
      const ids = [0, 1, 2, 3, 4].map((step) => String(2n ** 53n + BigInt(step)));
      await posts(ids);
      const retitle = (title: string, ...which: number[]) =>
        em.transaction(async () => {
          for (const at of which) (await em.find(Post, ids[at])).title = `${title}${at}`;
        });
      await retitle('a', 1);
      await retitle('b', 3, 4);
      expect(await column('SELECT title FROM post ORDER BY id')).toEqual(['old', 'a1', 'old', 'b3', 'b4']);
      await em.transaction(async () => {
        for (const at of [1, 3]) await em.remove(await em.find(Post, ids[at]));
      });
      expect(await column('SELECT place FROM post ORDER BY id')).toEqual([0, 2, 4]);
    });

    describe('many updates', () => {
      const edit = (change: (post) => void, meanwhile = 'SELECT 1') =>
        em.transaction(async () => {
          const found = await all('Post');
          await sql(meanwhile);
          found.forEach(change);
          orm.statements.length = 0;
        });

      test('take a handful of statements', async () => {
        await posts(range(1000));
        await edit(
          (post) => ([post.title, post.place] = [post.place % 2 ? null : `it's ? ${post.id}`, post.place + 1]),
        );
        expect(sent(/^UPDATE/).length).toBeLessThan(10);
        expect(await sql('SELECT version, title, place FROM post ORDER BY id')).toEqual(
          range(1000).map((id) => ({ version: 1, title: id % 2 ? `it's ? ${id}` : null, place: id })),
        );
      });

      test.each(['UPDATE post SET version = 1 WHERE id = 7', 'DELETE FROM post WHERE id = 7'])(
        'name the row that is stale after %s',
        async (other) => {
          await posts(range(20));
          await expect(edit((post) => (post.title = `new ${post.id}`), other)).rejects.toThrow(
            new errors.OptimisticLockError('Post 7 has been changed or deleted since it was read.'),
          );
          expect(await column('SELECT DISTINCT title FROM post')).toEqual(['old']);
        },
      );

      test('keep their order for a unique key that the model does not know', async () => {
        await posts(range(20));
        await sql('CREATE UNIQUE INDEX place ON post (place)');
        onTestFinished(async () => {
          await sql(isPostgres ? 'DROP INDEX place' : 'DROP INDEX place ON post');
        });
        await em.transaction(async () => {
          for (const id of range(20).toReversed()) (await em.find(Post, id)).place += 1;
        });
        expect(await column('SELECT place FROM post ORDER BY id')).toEqual(range(20));
      });
    });

    test('twenty rows of a megabyte are inserted and updated', async () => {
      const body = (id: number, letter: string) => `${id}`.padEnd(1_000_000, letter);
      await em.transaction(async () => {
        const made = range(20).map((id) =>
          em.create(Post, { id: name === 'typeorm' ? String(id) : BigInt(id), body: body(id, "'") }),
        );
        for (const post of made) await em.persist(post);
        await em.flush();
        for (const post of made) post.body = body(Number(post.id), 'y');
      });
      expect((await column("SELECT length(body) FROM post WHERE body LIKE '%y'")).map(Number)).toEqual(
        range(20).map(() => 1_000_000),
      );
    });

    test('a key in a char column is found without its padding, and so is a constant', async () => {
      await sql(
        "INSERT INTO depot (code, size) VALUES ('AB', 'BIG'), ('CD', 'SMALL'); INSERT INTO van VALUES (1, 'AB'), (2, 'CD')",
      );
      await em.transaction(async () => {
        const made = em.create(Depot, { code: 'EF', size: 'BIG' });
        await em.persist(made);
        const depot = await em.find(Depot, 'AB', { fetch: ['vans'] });
        expect([depot.size, items(depot.vans).map(({ id }) => id)]).toEqual(['BIG', [1]]);
        expect((await em.find(Van, 2)).depot).toBe(await em.find(Depot, 'CD'));
        expect((await em.query(Depot, (handle) => orm.findBy(handle, 'Depot', { code: 'EF' })))[0]).toBe(made);
      });
      if (name !== 'prisma')
        expect(await orm.findBy(orm.own, 'Depot', { size: 'SMALL' })).toMatchObject([{ size: 'SMALL' }]);
    });

    test.skipIf(isPostgres)('keys that the collation takes as equal are one key', async () => {
      await sql(`INSERT INTO region (code, version) VALUES ('NORTH', 0), ('SOUTH', 0), ('East', 0);
        INSERT INTO town (id, region) VALUES (1, 'north'), (2, 'NORTH'), (3, 'Söuth');
        INSERT INTO dial (region, prefix) VALUES ('North', 1), ('south', 2); INSERT INTO border (here, there) VALUES ('north', 'south'), ('SOUTH', 'EAST')`);
      expect((await em.find(Region, 'north')).code).toBe('NORTH');
      await em.transaction(async () => {
        const towns = [await all('Town')].flat().toSorted((a, b) => a.id - b.id);
        const [north, south] = [await em.find(Region, 'North'), await em.find(Region, 'SOUTH')];
        expect(towns.map(({ region }) => [north, south].indexOf(region))).toEqual([0, 0, 1]);
        await em.load([north, south], { fetch: ['towns', 'prefixes', 'borders'] });
        const sizes = (region) => [region.towns, region.prefixes, region.borders].map((each) => items(each).length);
        expect([sizes(north), sizes(south)]).toEqual([
          [2, 1, 1],
          [1, 1, 1],
        ]);
        orm.statements.length = 0;
      });
      expect(sent(/^(INSERT|UPDATE|DELETE)/)).toEqual([]);
      await sql('DELETE FROM border');
      await em.transaction(async () => {
        for (const entity of [await em.find(Region, 'south'), await em.find(Town, 3)]) await em.remove(entity);
      });
      expect(await column('SELECT code FROM region ORDER BY code')).toEqual(['East', 'NORTH']);
    });

    test('a text id that a column default makes is read back', async () => {
      const tokens = [1, 2].map((uses) => em.create(Token, { uses }));
      await em.transaction(() => Promise.all(tokens.map((token) => em.persist(token))));
      expect(tokens.map(({ id }) => id)).toEqual(await column('SELECT id FROM token ORDER BY uses'));
      expect(tokens[0].id).toMatch(/^[\da-f-]{36}$/);
    });

    describe('scans', () => {
      const { Scan } = orm.entities;
      beforeEach(() => sql('INSERT INTO scan (id, version, done) VALUES (1, 0, true), (2, 0, true)'));

      test('nulls, flags and large objects that differ between rows share an update', async () => {
        await em.transaction(async () => {
          Object.assign(await em.find(Scan, 1), { done: null, words: 'a' });
          Object.assign(await em.find(Scan, 2), { done: false, words: 'b' });
        });
        expect([await em.find(Scan, 1), await em.find(Scan, 2)]).toMatchObject([
          { done: null, words: 'a' },
          { done: false, words: 'b' },
        ]);
      });

      test('a copy that went through JSON keeps its bytes, times and elements', async () => {
        await sql(
          `UPDATE scan SET image = 'ab', taken = '2024-01-01 10:00:00.123456'; INSERT INTO label (scan, word) VALUES (1, 'x')`,
        );
        const before = await sql('SELECT * FROM scan ORDER BY id');
        const merge = async (fetch: string[]) => {
          const copy = JSON.parse(JSON.stringify(await em.find(Scan, 1, { fetch })));
          await em.transaction(() => em.merge(em.create(Scan, copy)));
        };
        await merge([]);
        await merge(['labels']);
        expect(() => em.create(Scan, { id: 1, labels: [null] })).toThrow('holds null in place of a row');
        expect([await sql('SELECT * FROM scan ORDER BY id'), await column('SELECT word FROM label')]).toEqual([
          before,
          ['x'],
        ]);
      });

      test.each([{ size: 'HUGE' }, { image: { data: 'ab' } }, { words: {} }])('%j is refused', async (values) => {
        await expect(em.transaction(async () => Object.assign(await em.find(Scan, 1), values))).rejects.toThrow(
          errors.IllegalArgumentError,
        );
      });
    });

    test('a JSON string of digits stays a string', async () => {
      await sql(`INSERT INTO post (id, version, extras) VALUES (1, 0, '"123"')`);
      expect([(await em.find(Post, 1)).extras, (await all('Post'))[0].extras]).toEqual(['123', '123']);
    });

    test.runIf(name === 'typeorm' && !isPostgres)('dateStrings keeps a time that daylight saving skips', async () => {
      vi.stubEnv('TZ', 'Europe/Berlin');
      onTestFinished(() => {
        vi.unstubAllEnvs();
      });
      await sql("INSERT INTO post (id, version, written) VALUES (1, 0, '2024-03-31 02:30:00')");
      const manager = (await start(name, { options: { dateStrings: true } })).manager();
      expect((await manager.find(Post, 1)).written).toBe('2024-03-31T02:30:00');
    });

    describe('query', () => {
      beforeEach(() => sql("INSERT INTO town (id, name) VALUES (1, 'a'), (2, 'b')"));
      const names = async (run) =>
        (await em.query(Town, run)).map((town) => town.name).toSorted((a, b) => a.localeCompare(b));

      test('does not select its rows again', async () => {
        orm.statements.length = 0;
        expect(await names((handle) => orm.findBy(handle, 'Town'))).toEqual(['a', 'b']);
        expect(sent(/^select .*town/i)).toHaveLength(1);
      });

      test('gives what the rows hold, whatever became of its objects or was written after it', async () => {
        const scribble = (found) => found.map((town) => Object.assign(town, { name: 'scribble' }));
        expect(await names((handle) => orm.findBy(handle, 'Town').then(scribble))).toEqual(['a', 'b']);
        const thenWrite = async (handle) => {
          const found = await orm.findBy(handle, 'Town');
          await orm.update(handle, 'Town', { id: 2 }, { name: 'c' });
          return found;
        };
        expect(await names(thenWrite)).toEqual(['a', 'c']);
      });
    });
  });
}

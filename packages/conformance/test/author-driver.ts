import type { Context, Driver } from '@jpa-bridge/conformance';
import pg from 'pg';

type Author = Record<string, unknown>;
class Unsupported extends Error {}

/** The smallest of ORMs: it finds, persists and removes authors, each at once, and knows nothing else. */
export const authorDriver: Driver = {
  async open({ url }) {
    const client = new pg.Client({ connectionString: url });
    await client.connect();
    const unsupported = () => Promise.reject(new Unsupported('No such operation.'));
    const context: Context = {
      find: async (_, id) => (await client.query('SELECT * FROM author WHERE id = $1', [id])).rows[0] ?? null,
      async persist(instance) {
        const { id, name } = instance as Author;
        await client.query('INSERT INTO author (id, name) VALUES ($1, $2)', [id, name]);
      },
      async remove(instance) {
        await client.query('DELETE FROM author WHERE id = $1', [(instance as Author).id]);
      },
      flush() {},
      ...{ query: unsupported, load: unsupported, merge: unsupported, refresh: unsupported },
      ...{ detach: unsupported, contains: unsupported, clear: unsupported },
    };
    return {
      create: () => ({}),
      entityOf: () => 'Author',
      get: (instance, attribute) => (instance as Author)[attribute] as string,
      set: (instance, attribute, value) => void Object.assign(instance, { [attribute]: value }),
      async transaction(work) {
        await client.query('BEGIN');
        try {
          await work(context);
          await client.query('COMMIT');
        } catch (error) {
          await client.query('ROLLBACK');
          throw error;
        }
      },
      classify(error) {
        if (error instanceof Unsupported) return 'unsupported';
        return ({ 23505: 'duplicate', 23503: 'constraint' } as const)[(error as { code: 23505 }).code] ?? 'other';
      },
      close: () => client.end(),
    };
  },
};

export const passing = [
  'everyday: remove an author',
  'everyday: persist an id that exists',
  'lifecycle: find nothing',
  'lifecycle: remove twice',
];

export const differences = {
  'lifecycle: persist twice': ['duplicate error instead of success'],
  'lifecycle: persist, then edit': [
    'missing: insert author (id=33, name=Edited)',
    'unexpected: insert author (id=33, name=Third)',
  ],
  'lifecycle: remove a detached entity': [
    'success instead of illegalArgument error',
    'unexpected: delete author (id=32)',
  ],
  'lifecycle: refresh a new entity': ['unsupported error instead of illegalArgument error'],
};

export const filter = ({ name }: { name: string }) => passing.includes(name) || name in differences;

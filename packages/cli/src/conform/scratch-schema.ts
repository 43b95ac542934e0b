import { randomBytes } from 'node:crypto';
import type { Database } from '@jpa-bridge/conformance';
import mysql from 'mysql2/promise';
import pg from 'pg';
import { forDriver } from '../database/mysql.ts';
import type { DatabaseUrl } from '../database/url.ts';

export interface ScratchSchema extends Database {
  readonly name: string;
  /** Drops the schema and closes the connection. */
  drop(): Promise<void>;
}

interface Connection extends Pick<Database, 'query'> {
  close(): Promise<void>;
}

/** A schema with a random name, and a connection that sees nothing else. On MariaDB, a schema is a database. */
export async function createScratchSchema({ dialect, url }: DatabaseUrl): Promise<ScratchSchema> {
  const name = `jpa_bridge_${randomBytes(8).toString('hex')}`;
  const { connect, enter, confine, dropSchema } = dialect === 'mysql' ? mariaDb : postgres;
  const connection = await connect(url);
  try {
    await enter(connection, name);
  } catch (error) {
    await connection.close();
    throw error;
  }
  return {
    ...confine(url, name),
    dialect,
    name,
    query: connection.query,
    async drop() {
      // On a connection of its own, since the run may have ended by losing the first.
      await connection.close();
      const last = await connect(url);
      await last.query(dropSchema(name)).finally(() => last.close());
    },
  };
}

interface Server {
  readonly connect: (url: URL) => Promise<Connection>;
  readonly enter: (connection: Connection, name: string) => Promise<void>;
  /** What an ORM connects to. */
  readonly confine: (url: URL, name: string) => Pick<Database, 'url' | 'schema'>;
  readonly dropSchema: (name: string) => string;
}

const postgres: Server = {
  async connect(url) {
    const client = new pg.Client({ connectionString: url.href, connectionTimeoutMillis: 15_000 });
    // A lost connection fails the query under way; without a listener it would end the process.
    client.on('error', () => {});
    await client.connect();
    return {
      query: async (sql) => [await client.query<object>(sql)].flat().at(-1)?.rows ?? [],
      close: () => client.end(),
    };
  },
  async enter(connection, name) {
    await connection.query(`CREATE SCHEMA ${name}; SET search_path = ${name}`);
  },
  confine(url, name) {
    const confined = new URL(url);
    for (const parameter of ['schema', 'currentSchema']) confined.searchParams.delete(parameter);
    confined.searchParams.set('options', `${url.searchParams.get('options') ?? ''} -c search_path=${name}`.trim());
    return { url: confined.href, schema: name };
  },
  dropSchema: (name) => `DROP SCHEMA ${name} CASCADE`,
};

const mariaDb: Server = {
  async connect(url) {
    const client = await mysql.createConnection({
      uri: forDriver(url),
      connectTimeout: 15_000,
      multipleStatements: true,
    });
    client.on('error', () => {});
    return {
      async query(sql) {
        const [results] = await client.query(sql);
        // Several statements give a list of results, and one SELECT gives its rows.
        const last: unknown = Array.isArray(results) ? results.at(-1) : undefined;
        return (Array.isArray(last) ? last : Array.isArray(results) ? results : []) as object[];
      },
      close: () => client.end().catch(() => client.destroy()),
    };
  },
  async enter(connection, name) {
    const found = await connection.query(`SELECT 1 FROM DUAL WHERE VERSION() LIKE '%MariaDB%'`);
    if (found.length === 0) throw new Error('the suite uses sequences, which MariaDB has and MySQL lacks');
    await connection.query(`CREATE DATABASE ${name} CHARACTER SET utf8mb4; USE ${name}`);
  },
  confine(url, name) {
    const confined = new URL(forDriver(url).replace(/^mariadb:/, 'mysql:'));
    confined.pathname = name;
    return { url: confined.href };
  },
  dropSchema: (name) => `DROP DATABASE ${name}`,
};

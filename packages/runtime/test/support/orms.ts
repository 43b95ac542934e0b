import { readFile } from 'node:fs/promises';
import path from 'node:path';
import type { Model, Settings } from '@jpa-bridge/core';
import { writeSql } from '@jpa-bridge/core/internal';
import * as mikroOrm from '@jpa-bridge/mikro-orm';
import { writeMikroOrm } from '@jpa-bridge/mikro-orm/write';
import * as prisma from '@jpa-bridge/prisma';
import { writePrisma } from '@jpa-bridge/prisma/write';
import {
  createDatabase,
  createScratch,
  dialectOf,
  loadModel,
  mergeDatabase,
  type TestDatabase,
  type TestServer,
} from '@jpa-bridge/test-support';
import * as typeorm from '@jpa-bridge/typeorm';
import { writeTypeOrm } from '@jpa-bridge/typeorm/write';
import { MikroORM as MariaDb } from '@mikro-orm/mariadb';
import { MikroORM as MySql } from '@mikro-orm/mysql';
import { MikroORM as PostgreSql } from '@mikro-orm/postgresql';
import { DataSource } from 'typeorm';
import { afterAll } from 'vitest';
import { loadGenerated } from '../../../loader/src/generated.ts';
import { driverAdapter, generateClient } from '../../../prisma/src/conformance/client.ts';
import { loadConverters } from '../../../prisma/src/conformance/converters.ts';
import { modelDataOf } from '../../../prisma/src/generator/model-data.ts';
import { readLayout } from '../../../prisma/src/read/layout.ts';

export const ORMS = ['typeorm', 'mikro-orm', 'prisma'] as const;
export type OrmName = (typeof ORMS)[number];

/** One started ORM. The functions that take a `handle` go through the ORM's own API, on `own` or on a transaction's. */
export interface Started {
  readonly name: OrmName;
  /** The data source, the MikroORM or the Prisma client. */
  readonly orm: any;
  /** The application's own handle: TypeORM's manager, a fork of MikroORM's, or the Prisma client. */
  readonly own: any;
  /** What names each entity in `create`, `find` and `query`. */
  readonly entities: Record<string, any>;
  /** What Prisma's generator would export as `model`. */
  readonly prismaModel?: prisma.PrismaModel<unknown>;
  /** Every statement that the ORM has logged. */
  readonly statements: string[];
  /** On Prisma it may be given an extension of the client. */
  manager: (options?: object, client?: any) => any;
  findBy(handle: any, entity: string, where?: object): Promise<any[]>;
  insert(handle: any, entity: string, row: object): Promise<unknown>;
  update(handle: any, entity: string, where: object, values: object): Promise<unknown>;
  execute(handle: any, sql: string): Promise<any[]>;
  close(): Promise<void>;
}

interface Start {
  /** The size of the pool. */
  readonly connections?: number;
  /** More options for the ORM itself. */
  readonly options?: object;
}

interface Opening {
  readonly server?: TestServer;
  /** Makes the tables, in place of the model's own SQL. */
  readonly ddl?: string;
  /** Whether the model takes the facts of those tables. */
  readonly merge?: boolean;
}

/**
 * Makes the tables of a Java model, given as the text of one file or already read, and starts its generated code on any of the ORMs.
 * Call it at the top of a test file or in `describe`: it cleans up in `afterAll`.
 */
export async function openModel(
  java: string | Model,
  { server, ddl, merge, ...settings }: Partial<Settings> & Opening = {},
) {
  const scratch = await createScratch('orms');
  const started: Started[] = [];
  let database: TestDatabase | undefined;
  afterAll(async () => {
    for (const each of started) await each.close();
    await Promise.all([database?.drop(), scratch.remove()]);
  });
  const read =
    typeof java !== 'string'
      ? java
      : await loadModel(
          await scratch.write('java', [{ path: 'Model.java', content: java }]),
          { ...settings, ...(server && { dialect: dialectOf(server) }) },
          server === 'mysql8' ? 'mysql' : undefined,
        );
  const opened = (database = await createDatabase(server ?? read.settings.dialect));
  await opened.query(ddl ?? writeSql(read).value[0]!.content);
  const model = merge ? await mergeDatabase(read, opened) : read;
  const loaded = new Map<OrmName, Promise<(database: TestDatabase, start: Start) => Promise<Started>>>();
  return {
    model,
    database: opened,
    sql: (text: string) => opened.query<any>(text),
    start: async (name: OrmName, start: Start = {}): Promise<Started> => {
      if (!loaded.has(name)) loaded.set(name, loaders[name](model, path.join(scratch.path, name)));
      const orm = await (await loaded.get(name)!)(opened, start);
      started.push(orm);
      return orm;
    },
  };
}

const loaders = { typeorm: loadTypeOrm, 'mikro-orm': loadMikroOrm, prisma: loadPrisma };

async function loadTypeOrm(model: Model, folder: string) {
  const classes: any = await loadGenerated((await writeTypeOrm(model)).value, folder);
  return async ({ server, url }: TestDatabase, { connections = 10, options }: Start): Promise<Started> => {
    const statements: string[] = [];
    const type = ({ postgresql: 'postgres', mysql: 'mariadb', mariadb: 'mariadb', mysql8: 'mysql' } as const)[server];
    const orm = new DataSource({ type, url, entities: classes.entities, poolSize: connections, ...options });
    orm.logger.logQuery = (sql) => statements.push(sql);
    await orm.initialize();
    return {
      name: 'typeorm',
      orm,
      own: orm.manager,
      entities: classes,
      statements,
      manager: (runtime) => typeorm.createEntityManager(orm, runtime),
      findBy: (handle, entity, where = {}) => handle.findBy(classes[entity], where),
      insert: (handle, entity, row) => handle.insert(classes[entity], row),
      update: (handle, entity, where, values) => handle.update(classes[entity], where, values),
      execute: (handle, sql) => handle.query(sql),
      close: () => (orm.isInitialized ? orm.destroy() : Promise.resolve()),
    };
  };
}

async function loadMikroOrm(model: Model, folder: string) {
  const classes: any = await loadGenerated((await writeMikroOrm(model)).value, folder);
  return async ({ server, url }: TestDatabase, { connections = 10, options }: Start): Promise<Started> => {
    const statements: string[] = [];
    const Orm: any = { postgresql: PostgreSql, mysql: MariaDb, mariadb: MariaDb, mysql8: MySql }[server];
    const orm: PostgreSql = new Orm({
      entities: classes.entities,
      clientUrl: url,
      ensureDatabase: false,
      pool: { min: 0, max: connections },
      onQuery: (sql: string) => (statements.push(sql), sql),
      ...options,
    });
    return {
      name: 'mikro-orm',
      orm,
      get own() {
        return orm.em.fork();
      },
      entities: classes,
      statements,
      manager: (runtime) => mikroOrm.createEntityManager(orm, runtime),
      findBy: (handle, entity, where = {}) => handle.find(classes[entity], where),
      insert: (handle, entity, row) => handle.insert(classes[entity], row),
      update: (handle, entity, where, values) => handle.nativeUpdate(classes[entity], where, values),
      execute: (handle, sql) => handle.execute(sql),
      close: () => orm.close(),
    };
  };
}

async function loadPrisma(model: Model, folder: string) {
  const files = (await writePrisma(model)).value;
  const text = files[0]!.content;
  const { layout, schema } = readLayout([{ path: 'schema.prisma', text }]).value;
  const content = await readFile(path.join(await generateClient(text, folder, 'cjs'), 'internal', 'class.ts'), 'utf8');
  const { getPrismaClientClass }: any = await loadGenerated([{ path: 'client.ts', content }], folder, 'client');
  const data = {
    json: JSON.stringify(modelDataOf(layout, schema!)),
    converters: await loadConverters(model, layout, files, folder),
  };
  const delegate = (handle: any, entity: string) => handle[entity[0]!.toLowerCase() + entity.slice(1)];
  return async ({ dialect, url }: TestDatabase, { connections = 10, options }: Start): Promise<Started> => {
    const statements: string[] = [];
    const adapter = await driverAdapter({ dialect, url, connections });
    const orm = new (getPrismaClientClass())({ adapter, log: [{ emit: 'event', level: 'query' }], ...options });
    orm.$on('query', ({ query }: { query: string }) => statements.push(query));
    return {
      name: 'prisma',
      prismaModel: data,
      orm,
      own: orm,
      entities: Object.fromEntries(model.entities.map(({ name }) => [name, name])),
      statements,
      manager: (runtime, client = orm) => prisma.createEntityManager(client, data, runtime),
      findBy: (handle, entity, where = {}) => delegate(handle, entity).findMany({ where }),
      insert: (handle, entity, row) => delegate(handle, entity).create({ data: row }),
      update: (handle, entity, where, values) => delegate(handle, entity).updateMany({ where, data: values }),
      execute: (handle, sql) => handle.$queryRawUnsafe(sql),
      close: () => orm.$disconnect(),
    };
  };
}

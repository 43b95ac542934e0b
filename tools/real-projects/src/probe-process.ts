// The other end of a `Probe`. Its connections end with the process.
import path from 'node:path';
import { detectServer, type Server as SqlServer } from '@jpa-bridge/conformance/internal';
import { type DeclaredRepositories, type Diagnostic, type Model, withAnyStoredValues } from '@jpa-bridge/core/internal';
import type { ManagedBackend } from '@jpa-bridge/runtime/testing';
import type { Orm, Server } from './clients.ts';
import { type EntityResult, exerciseEntities } from './entities/exercise.ts';
import { DRAFTS } from './first-migration.ts';
import { runNamedQueries } from './named-queries.ts';
import { callRepositories, type CallResult } from './repositories/call.ts';
import { selectEveryClass } from './select.ts';

export interface Subject {
  readonly orm: Orm;
  /** Holds the ORM's generated code. */
  readonly folder: string;
  readonly server: Server;
  readonly model: Model;
  readonly repositories?: DeclaredRepositories;
  /** The diagnostics of the conversion. */
  readonly said: readonly Diagnostic[];
}

export type Reply = { readonly result: unknown } | { readonly failure: string };

const DRIVERS = {
  typeorm: () => import('@jpa-bridge/typeorm/conformance'),
  'mikro-orm': () => import('@jpa-bridge/mikro-orm/conformance'),
  prisma: () => import('@jpa-bridge/prisma/conformance'),
};

async function open({ orm, folder, server: { dialect, url }, model, repositories }: Subject): Promise<ManagedBackend> {
  const target = { name: 'project', model, repositories, dialect: model.settings.dialect, server: dialect, url };
  return (await DRIVERS[orm]()).managedDriver({ directory: path.dirname(folder) }).open(target);
}

async function call(subject: Subject): Promise<CallResult[]> {
  const { model, repositories, said } = subject;
  return repositories ? callRepositories(await open(subject), model, repositories, said) : [];
}

async function exercise(subject: Subject): Promise<EntityResult[]> {
  const { orm } = subject;
  const model = withAnyStoredValues(subject.model);
  const { dialect } = subject.server;
  const backend = await open({ ...subject, model });
  let server: SqlServer | undefined;
  await backend.transaction(async (context) => {
    server = await detectServer({ dialect, query: (sql) => context.sql(sql) });
  });
  // On Prisma the converter of a JSON column is given the document, whatever type it has in Java.
  return exerciseEntities(backend, orm === 'prisma' ? { ...model, converters: [] } : model, server as SqlServer);
}

const tasks = {
  select: ({ orm, folder, server }: Subject) => selectEveryClass(orm, folder, server),
  draft: ({ orm, folder, server }: Subject) => DRAFTS[orm](folder, server),
  exercise,
  namedQueries: async (subject: Subject) => runNamedQueries(await open(subject), subject.model),
  call,
};

export type Tasks = typeof tasks;

process.on('message', ({ task, subject }: { task: keyof Tasks; subject: Subject }) => {
  tasks[task](subject).then(
    (result) => process.send?.({ result: result ?? null }),
    (error: unknown) => process.send?.({ failure: String(error) }),
  );
});
process.on('disconnect', () => process.exit());

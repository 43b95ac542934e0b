import { fork } from 'node:child_process';
import { once } from 'node:events';
import path from 'node:path';
import type { Model } from '@jpa-bridge/core';
import { ModelIndex } from '@jpa-bridge/core/internal';
import type { ProbeReply, ProbeRequest } from './probe.ts';

/** Starts the ORM and selects from every class. Returns what failed, and each entity that no class stands for. */
export async function selectEveryEntity(request: ProbeRequest, model: Model): Promise<string[]> {
  const reply = await probe(request);
  if ('failure' in reply) return [`does not start: ${reply.failure}`];
  const index = new ModelIndex(model);
  const selected = new Set(reply.selections.map(({ table }) => table));
  const absent = model.entities.filter(({ table }) => table !== undefined && !selected.has(index.table(table).name));
  return [
    ...absent.map(({ name, table }) => `${name}: no class maps its table ${table}`),
    ...reply.selections.flatMap(({ name, error }) => (error === undefined ? [] : `${name}: ${error}`)),
  ];
}

async function probe(request: ProbeRequest): Promise<ProbeReply> {
  const child = fork(path.join(import.meta.dirname, 'probe.ts'), {
    // tsx takes its decorator settings from the scratch folder's tsconfig.json.
    cwd: path.dirname(request.folder),
    execArgv: ['--conditions=@jpa-bridge/source', '--import=tsx'],
    stdio: ['ignore', 'ignore', 'pipe', 'ipc'],
    timeout: 300_000,
  });
  let log = '';
  let reply: ProbeReply | undefined;
  child.stderr?.on('data', (chunk: Buffer) => (log += chunk.toString()));
  child.on('message', (message: ProbeReply) => (reply = message));
  child.send(request);
  const [code, signal] = (await once(child, 'close')) as [number | null, string | null];
  return reply ?? { failure: `the process ended with ${signal ?? code}: ${log.slice(0, 2000)}` };
}

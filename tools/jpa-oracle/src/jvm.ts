import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { createInterface } from 'node:readline';
import type { TestDatabase } from '@jpa-bridge/test-support';
import { classPath } from './maven.ts';
import type { Provider } from './targets.ts';

/** The provider, the compiler or the database threw. */
export class JavaError extends Error {}

export interface OpenOptions {
  readonly folder: string;
  readonly database: TestDatabase;
  readonly createSchema: boolean;
  readonly naming?: 'jpa' | 'spring';
}

/** A running provider. It holds one model at a time, and answers one request at a time. */
export interface Jvm {
  /** Compiles a folder and starts the provider on it. Returns the statements that made the schema. */
  open(options: OpenOptions): Promise<string[]>;
  request<Answer>(command: string, parameters?: object): Promise<Answer>;
  stop(): Promise<void>;
}

// The runs are short, so the optimising compiler would cost more than it gains.
const flags = ['-XX:TieredStopAtLevel=1', '-XX:+UseSerialGC', '-Xms256m', '-Duser.timezone=UTC', '-Duser.language=en'];

export async function startJvm(provider: Provider): Promise<Jvm> {
  const classes = await classPath(provider);
  const temporary = await mkdtemp(path.join(tmpdir(), 'jpa-oracle-'));
  const main = [`-Djava.io.tmpdir=${temporary}`, '-cp', classes, 'jpabridge.oracle.Main', provider];
  const java = spawn('java', [...flags, ...main]);
  const closed = once(java, 'close');
  const answers = createInterface({ input: java.stdout })[Symbol.asyncIterator]();
  let log = '';
  java.stdin.on('error', (error) => (log += error.message));
  java.stderr.on('data', (chunk: Buffer) => {
    if (process.env.ORACLE_LOG) process.stderr.write(chunk);
    log = (log + chunk.toString()).slice(-4000);
  });

  async function request<Answer>(command: string, parameters: object = {}): Promise<Answer> {
    java.stdin.write(`${JSON.stringify({ command, ...parameters })}\n`);
    const line = await answers.next();
    if (line.done) throw new Error(`The JVM of ${provider} ended:\n${log}`);
    const answer = JSON.parse(line.value) as { value: Answer } | { error: string };
    if ('error' in answer) throw new JavaError(answer.error);
    return answer.value;
  }

  return {
    request,
    open: ({ database, folder, ...options }) =>
      request('open', { ...options, ...jdbc(database), folder: path.resolve(folder) }),
    async stop() {
      java.stdin.end();
      await closed;
      await rm(temporary, { recursive: true, force: true });
    },
  };
}

function jdbc({ dialect, connection }: TestDatabase): { url: string; user: string; password: string } {
  const { host, port, database, user, password } = connection;
  return { url: `jdbc:${dialect === 'mysql' ? 'mariadb' : dialect}://${host}:${port}/${database}`, user, password };
}

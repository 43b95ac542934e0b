import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { createInterface } from 'node:readline';
import type { ErrorKind } from '@jpa-bridge/conformance';
import { classPath } from './maven.ts';
import type { Provider } from './targets.ts';

/** The provider, the compiler or the database threw. */
export class JavaError extends Error {
  readonly kind: ErrorKind;

  constructor(message: string, kind: ErrorKind) {
    super(message);
    this.kind = kind;
  }
}

export interface OpenOptions {
  readonly folder: string;
  /** `postgresql://…` or `mysql://…`. */
  readonly url: string;
  readonly createSchema: boolean;
  readonly naming?: 'jpa' | 'spring';
  readonly mysqlServer?: 'mysql';
  /** Settings of the provider. */
  readonly properties?: Readonly<Record<string, string>>;
}

/** A running provider. It holds one model at a time, and answers one request at a time. */
export interface Jvm {
  readonly provider: Provider;
  /** Compiles a folder and starts the provider on it. Returns the statements that made the schema. */
  open(options: OpenOptions): Promise<string[]>;
  request<Answer>(command: string, parameters?: object): Promise<Answer>;
  stop(): Promise<void>;
}

// The runs are short, so the optimising compiler would cost more than it gains.
const FOR_SHORT_RUNS = ['-XX:TieredStopAtLevel=1', '-XX:+UseSerialGC', '-Xms256m'];

export async function startJvm(provider: Provider, tuning: readonly string[] = FOR_SHORT_RUNS): Promise<Jvm> {
  const classes = await classPath(provider);
  const temporary = await mkdtemp(path.join(tmpdir(), 'jpa-oracle-'));
  const main = [`-Djava.io.tmpdir=${temporary}`, '-cp', classes, 'jpabridge.oracle.Main', provider];
  const java = spawn('java', [...tuning, '-Duser.timezone=UTC', '-Duser.language=en', ...main]);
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
    const answer = JSON.parse(line.value) as { value: Answer } | { error: string; kind: ErrorKind };
    if ('error' in answer) throw new JavaError(answer.error, answer.kind);
    return answer.value;
  }

  return {
    provider,
    request,
    open: ({ url, folder, ...options }) =>
      request('open', { ...options, ...jdbc(new URL(url)), folder: path.resolve(folder) }),
    async stop() {
      java.stdin.end();
      await closed;
      await rm(temporary, { recursive: true, force: true });
    },
  };
}

/** Starts each provider when it is first asked for. */
export class Jvms {
  readonly #started = new Map<Provider, Promise<Jvm>>();

  get(provider: Provider): Promise<Jvm> {
    const jvm = this.#started.get(provider) ?? startJvm(provider);
    this.#started.set(provider, jvm);
    return jvm;
  }

  async stop(): Promise<void> {
    await Promise.allSettled([...this.#started.values()].map(async (jvm) => (await jvm).stop()));
  }
}

function jdbc({ protocol, host, pathname, username, password }: URL): { url: string; user: string; password: string } {
  return {
    url: `jdbc:${protocol === 'mysql:' ? 'mariadb' : 'postgresql'}://${host}${pathname}`,
    user: decodeURIComponent(username),
    password: decodeURIComponent(password),
  };
}

import { spawn } from 'node:child_process';
import { once } from 'node:events';

export interface Service {
  /** Sends a route such as `POST /companies`. */
  call(route: string, data?: object): Promise<{ status: number; body: unknown }>;
  /** All that the process has printed. */
  output(): string;
  stop(): Promise<void>;
}

/** Runs Node with these arguments, and resolves once it has printed where it listens. */
export async function startService(args: readonly string[], cwd: string, env: object = {}): Promise<Service> {
  const child = spawn(process.execPath, args, { cwd, env: { ...process.env, PORT: '0', ...env } });
  const closed = once(child, 'close');
  let output = '';
  const url = await new Promise<string>((resolve, reject) => {
    const read = (chunk: Buffer): void => {
      output += chunk.toString();
      const found = /Listening on (\S+)\n/.exec(output)?.[1];
      if (found) resolve(found);
    };
    for (const stream of [child.stdout, child.stderr]) stream.on('data', read);
    closed.then(() => reject(new Error(`The service did not start:\n${output.replace(/^.{1000,}$/gm, '…')}`)), reject);
  });
  return {
    async call(route, data) {
      const [method, path] = route.split(' ');
      const headers = { 'content-type': 'application/json' };
      const response = await fetch(`${url}${path}`, { method, headers, body: JSON.stringify(data) });
      return { status: response.status, body: await response.json() };
    },
    output: () => output,
    async stop() {
      child.kill();
      await closed;
    },
  };
}

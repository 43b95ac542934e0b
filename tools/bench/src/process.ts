import { spawn } from 'node:child_process';
import { once } from 'node:events';
import type { Readable } from 'node:stream';
import { text } from 'node:stream/consumers';

export interface Cost {
  readonly seconds: number;
  /** Of all its threads. */
  readonly cpuSeconds: number;
  /** Peak resident memory. */
  readonly megabytes: number;
}

const REPORT_USAGE = `import { writeSync } from 'node:fs';
process.on('exit', () => writeSync(3, JSON.stringify(process.resourceUsage())));`;

/** Runs a script in a new Node process, from its start to its exit. */
export async function runProcess(script: string, parameters: readonly string[]): Promise<Cost> {
  const preload = `--import=data:text/javascript,${encodeURIComponent(REPORT_USAGE)}`;
  const env = { ...process.env, NODE_OPTIONS: undefined, NODE_COMPILE_CACHE: undefined };
  const start = performance.now();
  const child = spawn(process.execPath, [preload, script, ...parameters], {
    env,
    stdio: ['ignore', 'pipe', 'pipe', 'pipe'],
  });
  const streams = Promise.all(child.stdio.slice(1).map((stream) => text(stream as Readable)));
  await once(child, 'close');
  const seconds = (performance.now() - start) / 1000;
  const [output, errors, usage = ''] = await streams;
  if (child.exitCode !== 0) throw new Error(`${script} failed:\n${errors}${output}`);
  const { userCPUTime, systemCPUTime, maxRSS } = JSON.parse(usage) as NodeJS.ResourceUsage;
  return { seconds, cpuSeconds: (userCPUTime + systemCPUTime) / 1e6, megabytes: (maxRSS * 1024) / 1e6 };
}

import { fork } from 'node:child_process';
import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import type { Outcome } from '@jpa-bridge/core/internal';
import { loaderDiagnostics } from './diagnostics.ts';
import type { ChildMessage, InspectionRequest } from './protocol.ts';

const DEFAULT_PATIENCE = 120;
const KEPT_ERROR_OUTPUT = 400;

/**
 * Runs an inspector over the user's code in a child process, so that nothing that code prints, registers or leaves
 * open reaches the caller. The child is no sandbox: it has the caller's rights and environment.
 */
export async function inspectProject<T>(request: InspectionRequest): Promise<Outcome<T | undefined>> {
  const missing = request.paths.filter((candidate) => !existsSync(candidate));
  if (missing.length > 0) {
    const diagnostics = missing.map((absent) => loaderDiagnostics.create('load-path-missing', {}, { path: absent }));
    return { value: undefined, diagnostics };
  }
  const outcome = await runChild({ ...request, paths: request.paths.map((given) => path.resolve(given)) });
  return outcome as Outcome<T | undefined>;
}

function runChild(request: InspectionRequest): Promise<Outcome<unknown>> {
  const child = fork(createRequire(import.meta.url).resolve('#child'), {
    execArgv: conditionFlags(),
    serialization: 'advanced',
    stdio: ['ignore', 'ignore', 'pipe', 'ipc'],
  });
  const patience = request.patience ?? DEFAULT_PATIENCE;
  let file = request.paths.join(', ');
  let errorOutput = '';
  let timer: NodeJS.Timeout | undefined;

  return new Promise<Outcome<unknown>>((resolve, reject) => {
    const stop = (cause: string): void =>
      resolve({ value: undefined, diagnostics: [loaderDiagnostics.create('load-stopped', {}, { file, cause })] });
    child.stderr?.on('data', (chunk) => (errorOutput = (errorOutput + String(chunk)).slice(-KEPT_ERROR_OUTPUT)));
    child.on('error', reject);
    child.on('close', (code, signal) => {
      const said = errorOutput.trim().replaceAll(/\s+/g, ' ');
      stop(`ended the process with ${signal ?? `exit code ${code}`}${said && ` (${said})`}`);
    });
    child.on('message', (message: ChildMessage) => {
      if (message.kind === 'result') resolve(message.outcome);
      if (message.kind === 'bug') reject(new Error(message.stack));
      if (message.kind !== 'loading') return;
      file = message.file;
      clearTimeout(timer);
      timer = setTimeout(() => stop(`did not finish in ${patience} seconds`), patience * 1000);
    });
    child.send(request);
  }).finally(() => {
    clearTimeout(timer);
    child.kill('SIGKILL');
  });
}

/** The child must resolve packages as this process does, but must not inherit its debugger or its loaders. */
function conditionFlags(): string[] {
  const isFlag = (argument: string | undefined): boolean => argument === '--conditions' || argument === '-C';
  return process.execArgv.filter(
    (argument, index, all) => argument.startsWith('--conditions=') || isFlag(argument) || isFlag(all[index - 1]),
  );
}

import { execFile } from 'node:child_process';
import { createRequire } from 'node:module';
import type { Scratch } from './scratch.ts';

const tsc = createRequire(import.meta.url).resolve('typescript/bin/tsc');

/**
 * Runs one `tsc --strict` over everything in the scratch folder. Returns the errors, each starting
 * with its path inside that folder. `flags` are further compiler options.
 */
export function typecheck(scratch: Scratch, flags: readonly string[] = []): Promise<string[]> {
  const command = [tsc, '--project', '.', '--pretty', 'false', ...flags];
  return new Promise((resolve) => {
    execFile(process.execPath, command, { cwd: scratch.path, maxBuffer: Infinity }, (error, stdout) => {
      const errors = stdout.split(/\n(?=\S)/).filter((text) => text.trim() !== '');
      resolve(error && errors.length === 0 ? [error.message] : errors.map((text) => text.trimEnd()));
    });
  });
}

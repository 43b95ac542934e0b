// `pnpm jpa-bridge …`: builds the command if a source has changed since the last build, and runs it.
import { spawnSync } from 'node:child_process';
import { globSync, statSync, utimesSync } from 'node:fs';
import path from 'node:path';

const root = path.resolve(import.meta.dirname, '../../..');
const bin = path.join(root, 'packages/cli/dist/bin.js');
const inputs = ['packages/*/{src,page}/**', 'packages/*/*.{json,ts}', 'pnpm-lock.yaml'];

function changedAt(file: string): number {
  return statSync(path.resolve(root, file), { throwIfNoEntry: false })?.mtimeMs ?? 0;
}

function isStale(): boolean {
  const builtAt = changedAt(bin);
  return globSync(inputs, { cwd: root }).some((file) => changedAt(file) > builtAt);
}

function build(): void {
  console.error('Building jpa-bridge…');
  const startedAt = new Date();
  const env = { ...process.env, SKIP_DECLARATIONS: '1' };
  const nx = spawnSync('nx run @jpa-bridge/cli:build', { cwd: root, env, shell: true, encoding: 'utf8' });
  if (nx.status !== 0) {
    console.error(nx.stdout, nx.stderr);
    process.exit(1);
  }
  // A build that nx finds in its cache keeps its old date.
  utimesSync(bin, startedAt, startedAt);
}

if (isStale()) build();
// pnpm runs scripts in the root; the user's paths are relative to where they typed the command.
const options = { cwd: process.env.INIT_CWD, stdio: 'inherit' } as const;
process.exitCode = spawnSync(process.execPath, [bin, ...process.argv.slice(2)], options).status ?? 1;

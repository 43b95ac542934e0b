#!/usr/bin/env node
import { isNodeBefore } from './node-version.ts';

if (isNodeBefore('20.19')) {
  console.error(`jpa-bridge needs Node 20.19 or later, and this is Node ${process.versions.node}.`);
  process.exit(1);
}

// `jpa-bridge … | head` closes the pipe early, which is no failure of ours.
for (const stream of [process.stdout, process.stderr]) {
  stream.on('error', (error: NodeJS.ErrnoException) => {
    if (error.code !== 'EPIPE') throw error;
  });
}

// Loaded only now, since an older Node would fail on it with no hint.
const { run } = await import('./terminal/program.ts');
process.exitCode = await run(process.argv.slice(2), process);

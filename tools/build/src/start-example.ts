// Converts the magazine model, makes its tables on a throwaway PostgreSQL, and runs the NestJS example until it is stopped.
import { execFileSync } from 'node:child_process';
import { createRequire } from 'node:module';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { convert } from '@jpa-bridge/cli';
import { startPostgres } from '../../../packages/cli/src/conform/embedded-postgres.ts';
import { createTables, EXAMPLE, EXAMPLE_SOURCES } from './example.ts';

const out = path.join(EXAMPLE, 'src/entities');
const { ok, diagnostics } = await convert({ paths: EXAMPLE_SOURCES, to: ['typeorm'], out, repositories: true });
if (!ok) throw new Error(diagnostics.map(({ message }) => message).join('\n'));
// The packages run from their sources, so there are no declarations to check against. `.ci/nestjs` does that.
const tsc = createRequire(import.meta.url).resolve('typescript/bin/tsc');
execFileSync(process.execPath, [tsc, '--project', EXAMPLE, '--noCheck', '--noResolve'], { stdio: 'inherit' });

// It stops, and its data goes, when this process ends.
const { url } = await startPostgres();
await createTables(url);
process.env.DATABASE_URL = url;
await import(pathToFileURL(path.join(EXAMPLE, 'dist/main.js')).href);

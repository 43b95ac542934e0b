import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { type Target, targets } from '../targets.ts';

/**
 * The schemas that a model names and the provider expects to find. Hibernate makes them itself on PostgreSQL, and ignores
 * them on MariaDB.
 */
export function expectedSchemas(folder: string, target: Target): string[] {
  if (targets[target].provider.startsWith('hibernate')) return [];
  return readdirSync(folder, { recursive: true, encoding: 'utf8' })
    .filter((file) => /\.(java|xml)$/.test(file))
    .flatMap((file) => [
      ...readFileSync(path.join(folder, file), 'utf8').matchAll(/(?:\bschema\s*=\s*"|<schema>)(\w+)/g),
    ])
    .flatMap((match) => match.slice(1));
}

/** On MariaDB a schema is another database, which is not ours to write to. */
export function leavesItsDatabase(folder: string, target: Target): boolean {
  return targets[target].dialect === 'mysql' && expectedSchemas(folder, target).length > 0;
}

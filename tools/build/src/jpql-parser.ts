import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import peggy from 'peggy';

const folder = new URL('../../../packages/runtime/src/jpql/', import.meta.url);

/** The parser is committed, so that the sources run with no build step. */
export const parserPath = fileURLToPath(new URL('grammar.js', folder));

export function generateParser(): string {
  return peggy
    .generate(readFileSync(new URL('grammar.peggy', folder), 'utf8'), { output: 'source', format: 'es' })
    .replace(/^\/\/ https:.*\n/m, '');
}

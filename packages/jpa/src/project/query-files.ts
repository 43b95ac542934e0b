import { sep } from 'node:path';
import type { Declarations, DeclaredQuery } from '@jpa-bridge/core/internal';
import type { SourceText } from '../java/syntax/source-text.ts';
import type { Disk } from './disk.ts';
import type { Project } from './project.ts';

const FILE = ['', 'META-INF', 'jpa-named-queries.properties'].join(sep);
/** A line and those that continue it, unless it is a comment. */
const ENTRY = /^([ \t]*)((?:[^\s#!=:\\]|\\.)(?:[^\s=:\\]|\\.)*)[ \t]*[=:]?((?:[^\\\n]|\\[^])*)/gm;
const ESCAPES: Readonly<Record<string, string>> = { n: '\n', r: '\r', t: '\t', f: '\f' };

/** Adds the queries of Spring Data's `jpa-named-queries.properties`, which a repository prefers to JPA's own. */
export function withQueryFiles(declarations: Declarations, { given, files }: Project, disk: Disk): Declarations {
  const paths = new Set([...files.own, ...given].filter((path) => path.endsWith(FILE)));
  const queries = [...paths].flatMap((path) => disk.read(path) ?? []).flatMap(readEntries);
  return queries.length > 0
    ? { ...declarations, queries: [...(declarations.queries ?? []), ...queries] }
    : declarations;
}

function readEntries(source: SourceText): DeclaredQuery[] {
  return [...source.text.matchAll(ENTRY)].map(({ 1: indent = '', 2: key = '', 3: value = '', index }) => {
    const start = index + indent.length;
    return { location: source.locate({ start, end: start + key.length }), name: unescape(key), query: unescape(value) };
  });
}

function unescape(text: string): string {
  return text.replace(/\\(?:u([\da-fA-F]{4})|\n[ \t]*|(.))/g, (_, hex?: string, character = '') =>
    hex === undefined
      ? (ESCAPES[character as string] ?? (character as string))
      : String.fromCharCode(parseInt(hex, 16)),
  );
}

import { closeSync, fstatSync, openSync, readdirSync, readSync, realpathSync, statSync } from 'node:fs';
import path from 'node:path';
import { INPUT_LIMITS } from '@jpa-bridge/core/internal';
import type { InputFormat } from '../formats.ts';
import { MANIFEST } from '../output/manifest.ts';

/** A file that shows a format to be present. */
export interface Evidence {
  readonly format: InputFormat;
  readonly file: string;
}

interface Candidate {
  readonly file: string;
  /** Named by the user, rather than found in a folder. */
  readonly given: boolean;
  /** In a folder that `convert` wrote, below the given one. */
  readonly generated: boolean;
}

const importOf = (name: string): RegExp => new RegExp(`(from|import|require)\\s*\\(?\\s*['"]${name}['"/]`);
const typeOrmImport = importOf('(@nestjs/)?typeorm');
const mikroOrmImport = importOf('@mikro-orm');

/**
 * Finds the formats under the paths, without running any file. JPA sources beat everything else, so a Java project's
 * scripts are never loaded, and a project's own files beat output that was generated inside it.
 */
export function detectFormats(paths: readonly string[]): Evidence[] {
  const others: Candidate[] = [];
  for (const candidate of candidatesUnder(paths)) {
    if (!candidate.generated && isJpaSource(candidate)) return [{ format: 'java', file: candidate.file }];
    others.push(candidate);
  }
  const tiers = [
    () => evidenceIn(others.filter(({ generated }) => !generated)),
    () => evidenceIn(others.filter(({ generated }) => generated)),
    // Java with no trace of JPA: its reader says best what is missing.
    () => others.filter(({ file }) => file.endsWith('.java')).map(({ file }): Evidence => ({ format: 'java', file })),
  ];
  for (const tier of tiers) {
    const found = tier();
    if (found.length > 0) return found;
  }
  return [];
}

export function findJsonModels(paths: readonly string[]): string[] {
  const isModel = ({ file, given }: Candidate): boolean => given || path.basename(file) === 'model.json';
  return [...candidatesUnder(paths)].filter(isModel).map(({ file }) => file);
}

function evidenceIn(candidates: readonly Candidate[]): Evidence[] {
  return candidates.flatMap((candidate) => {
    const format = formatOf(candidate);
    return format ? [{ format, file: candidate.file }] : [];
  });
}

function isJpaSource({ file }: Candidate): boolean {
  if (/\.(java|kt)$/.test(file)) return /\b(javax|jakarta)\.persistence\b/.test(textOf(file));
  return file.endsWith('.xml') && /<(\w+:)?(entity-mappings|persistence-unit|hibernate-mapping)\b/.test(textOf(file));
}

function formatOf(candidate: Candidate): InputFormat | undefined {
  const { file, given } = candidate;
  if (candidate.generated && isJpaSource(candidate)) return 'java';
  if (file.endsWith('.prisma')) return 'prisma';
  if (file.endsWith('.json')) {
    return given || (path.basename(file) === 'model.json' && /"formatVersion"|^\s*$/.test(textOf(file)))
      ? 'json'
      : undefined;
  }
  return /\.[cm]?[jt]s$/.test(file) ? ormOf(file, given) : undefined;
}

/** An `index.ts` may only list entities, so a file that the user named is also judged by its neighbours. */
function ormOf(file: string, askNeighbours: boolean): InputFormat | undefined {
  const text = textOf(file);
  if (typeOrmImport.test(text)) return 'typeorm';
  if (mikroOrmImport.test(text)) return 'mikro-orm';
  if (!askNeighbours) return undefined;
  for (const neighbour of candidatesUnder([path.dirname(file)])) {
    const format = /\.[cm]?[jt]s$/.test(neighbour.file) ? ormOf(neighbour.file, false) : undefined;
    if (format) return format;
  }
  return undefined;
}

/** Only ASCII markers are looked for, so dropping zero bytes is enough to see through UTF-16. */
function textOf(file: string): string {
  return orElse(() => startOf(file).toString('latin1').replace(/\0+/g, ''), '');
}

/** A file past the limit still shows its format, so that its reader can refuse it by name. */
function startOf(file: string): Buffer {
  const descriptor = openSync(file, 'r');
  try {
    const buffer = Buffer.allocUnsafe(Math.min(fstatSync(descriptor).size, INPUT_LIMITS.fileBytes));
    return buffer.subarray(0, readSync(descriptor, buffer));
  } finally {
    closeSync(descriptor);
  }
}

function* candidatesUnder(paths: readonly string[]): Generator<Candidate> {
  const visited = new Set<string>();
  for (const given of paths) {
    if (statSync(given).isDirectory()) yield* walk(given, visited, undefined);
    else yield { file: given, given: true, generated: false };
  }
}

function* walk(folder: string, visited: Set<string>, inGenerated: boolean | undefined): Generator<Candidate> {
  const real = realpathSync(folder);
  if (visited.has(real)) return;
  visited.add(real);
  const entries = orElse(() => readdirSync(folder, { withFileTypes: true }), []);
  const generated = inGenerated !== undefined && (inGenerated || entries.some(({ name }) => name === MANIFEST));
  for (const entry of entries) {
    if (entry.name.startsWith('.') || entry.name === 'node_modules') continue;
    const file = path.join(folder, entry.name);
    const target = entry.isSymbolicLink() ? orElse(() => statSync(file), undefined) : entry;
    if (target?.isDirectory()) yield* walk(file, visited, generated);
    else if (target?.isFile()) yield { file, given: false, generated };
  }
}

/** What cannot be read is no evidence. Reporting it is left to the reader. */
function orElse<T, Fallback>(read: () => T, fallback: Fallback): T | Fallback {
  try {
    return read();
  } catch {
    return fallback;
  }
}

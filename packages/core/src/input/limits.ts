import type { Diagnostic, SourceLocation } from '../diagnostics/index.ts';
import { fileDiagnostics } from './diagnostics.ts';

const MIB = 1024 * 1024;

/** Where readers refuse. Each lies far above real use, and docs/limits.md states them. */
export const INPUT_LIMITS = {
  fileBytes: 8 * MIB,
  /** A model.json holds all that a project spreads over many files. */
  modelBytes: 64 * MIB,
  /** Size alone does not bound memory: a few bytes make an object. */
  jsonValues: 3_000_000,
  xmlElements: 200_000,
  nesting: 100,
  /** Of one kind from one file. The rest would only bury the first. */
  reports: 50,
} as const;

export function limitExceeded(location: SourceLocation, limit: string): Diagnostic {
  return fileDiagnostics.create('limit-exceeded', { location }, limit);
}

/** The refusal of a file of that many bytes, if it is too large. */
export function oversized(file: string, bytes: number, limit: number = INPUT_LIMITS.fileBytes): Diagnostic | undefined {
  if (bytes <= limit) return undefined;
  return limitExceeded({ file, line: 1, column: 1 }, `such files take at most ${limit / MIB} MiB`);
}

/** Whether data nests past the limit, as data that holds itself does. */
export function nestsTooDeep(data: unknown, depth = 1): boolean {
  if (typeof data !== 'object' || data === null) return false;
  return depth > INPUT_LIMITS.nesting || Object.values(data).some((inner) => nestsTooDeep(inner, depth + 1));
}

import type { Diagnostic } from '@jpa-bridge/core/internal';
import { loaderDiagnostics } from './diagnostics.ts';

/** Carries a finished diagnostic through the `require` calls that led to it. */
export class LoadFailure extends Error {
  readonly diagnostic: Diagnostic;
  /** Lets code that probes for an optional module recognize the failure. */
  readonly code: string | undefined;

  constructor(diagnostic: Diagnostic, code?: string) {
    super(diagnostic.message);
    this.diagnostic = diagnostic;
    this.code = code;
  }
}

export function missingImport(specifier: string, file: string): LoadFailure {
  const name = /^(?:@[\w.-]+\/)?\w[\w.-]*/.exec(specifier)?.[0];
  const diagnostic =
    name === undefined
      ? loaderDiagnostics.create('load-import-missing', {}, { specifier, file })
      : loaderDiagnostics.create('load-package-missing', {}, { name, file });
  return new LoadFailure(diagnostic, 'MODULE_NOT_FOUND');
}

/** Blames the innermost of the user's files on the stack, or else the file that was asked for. */
export function explainFailure(error: unknown, requested: string, ownFiles: ReadonlySet<string>): Diagnostic {
  if (error instanceof LoadFailure) return error.diagnostic;
  const stack = error instanceof Error ? (error.stack ?? '') : '';
  const location = [...stack.matchAll(/^\s+at (?:.*? \()?(.+):(\d+):(\d+)\)?$/gm)]
    .map(([, file = '', line, column]) => ({ file, line: Number(line), column: Number(column) }))
    .find(({ file }) => ownFiles.has(file));
  const cause = (error instanceof Error ? error.message : String(error)).split('\nRequire stack:')[0] ?? '';
  return loaderDiagnostics.create('load-threw', { location }, { file: location?.file ?? requested, cause });
}

/** What an ORM threw while it built its metadata. An ORM meets a type that holds itself by running out of stack. */
export function metadataFailure(error: unknown): string {
  const message = error instanceof Error ? error.message : String(error);
  return message.includes('Maximum call stack') ? `${message}, as when an embeddable holds itself.` : message;
}

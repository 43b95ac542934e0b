import { defineDiagnostics, type Outcome } from '../diagnostics/index.ts';
import type { GeneratedFile } from '../output.ts';

export const formatDiagnostics = defineDiagnostics({
  'output-not-formatted': {
    severity: 'note',
    summary: 'A writer was called as a library where no formatter is installed.',
    explain: () => ({
      message: 'The generated code is complete, but not formatted.',
      fix: 'Install @jpa-bridge/loader as a development dependency, or run a formatter of your own.',
    }),
  },
});

export interface Formatter {
  readonly formatFiles: (files: readonly GeneratedFile[]) => Promise<GeneratedFile[]>;
}

/** Formats the files if the formatter is installed. A service's production install has none. */
export async function formatWith(
  load: () => Promise<Formatter>,
  files: readonly GeneratedFile[],
): Promise<Outcome<GeneratedFile[]>> {
  let formatter: Formatter;
  try {
    formatter = await load();
  } catch (error) {
    if ((error as { code?: unknown }).code !== 'ERR_MODULE_NOT_FOUND') throw error;
    return { value: [...files], diagnostics: [formatDiagnostics.create('output-not-formatted', {})] };
  }
  return { value: await formatter.formatFiles(files), diagnostics: [] };
}

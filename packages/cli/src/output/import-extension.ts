import { readFileSync } from 'node:fs';
import path from 'node:path';
import { type ImportExtension, importExtensionIn, type Outcome } from '@jpa-bridge/core/internal';
import { messageOf } from '../result.ts';
import { outputDiagnostics } from './diagnostics.ts';

/** What the project around the folder wants of its imports. Without a tsconfig.json it says nothing. */
export async function detectImportExtension(folder: string): Promise<Outcome<ImportExtension | undefined>> {
  const { getTsconfig } = await import('get-tsconfig');
  try {
    const found = getTsconfig(path.resolve(folder));
    const value = found ? importExtensionIn(folder, found.config.compilerOptions ?? {}, readFileSync) : undefined;
    return { value, diagnostics: [] };
  } catch (error) {
    const problem = outputDiagnostics.create('output-project-unreadable', {}, { cause: messageOf(error) });
    return { value: undefined, diagnostics: [problem] };
  }
}

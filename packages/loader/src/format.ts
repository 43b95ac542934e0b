import type { GeneratedFile } from '@jpa-bridge/core';
import { format } from 'oxfmt';

// The formatter starts a thread, with megabytes of its own, for each file that is under way.
const FILES_AT_ONCE = 2;

/** Formats the TypeScript files among these. Code that does not parse is a bug in its writer, and throws. */
export async function formatFiles(files: readonly GeneratedFile[]): Promise<GeneratedFile[]> {
  const formatted = [...files];
  const waiting = files.entries();
  const work = async (): Promise<void> => {
    for (const [at, file] of waiting) {
      if (!file.path.endsWith('.ts')) continue;
      const { code, errors } = await format(file.path, file.content, { singleQuote: true, printWidth: 100 });
      if (errors[0]) throw new Error(`The generated ${file.path} does not parse: ${errors[0].message}`);
      formatted[at] = { ...file, content: code };
    }
  };
  await Promise.all(Array.from({ length: FILES_AT_ONCE }, work));
  return formatted;
}

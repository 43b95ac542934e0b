import type { GeneratedFile } from '../output.ts';

/** Formats the TypeScript files among these. Code that does not parse is a bug in its writer, and throws. */
export async function formatFiles(files: readonly GeneratedFile[]): Promise<GeneratedFile[]> {
  // Loaded on demand, so that a service that uses only the runtime never loads a formatter.
  const { format } = await import('oxfmt');
  return Promise.all(
    files.map(async (file) => {
      if (!file.path.endsWith('.ts')) return file;
      const { code, errors } = await format(file.path, file.content, { singleQuote: true, printWidth: 100 });
      if (errors[0]) throw new Error(`The generated ${file.path} does not parse: ${errors[0].message}`);
      return { ...file, content: code };
    }),
  );
}

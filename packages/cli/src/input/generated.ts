import { readFileSync } from 'node:fs';
import path from 'node:path';
import { MANIFEST, parseManifest } from '../output/manifest.ts';

const javaFormats = ['java', 'orm-xml'];

/** Globs for the Java and `orm.xml` files that `convert` wrote to `out`, unless those are what `inputs` names. */
export function generatedJava(out: string, inputs: readonly string[]): string[] {
  return ['.', ...javaFormats]
    .map((subfolder) => path.resolve(out, subfolder))
    .filter((folder) => !inputs.some((input) => (path.resolve(input) + path.sep).startsWith(folder + path.sep)))
    .flatMap((folder) => recordedIn(folder).map((file) => literalGlob(path.join(folder, file))));
}

function recordedIn(folder: string): string[] {
  try {
    const manifest = parseManifest(readFileSync(path.join(folder, MANIFEST), 'utf8'));
    return javaFormats.flatMap((format) => [...(manifest?.get(format)?.keys() ?? [])]);
  } catch {
    return [];
  }
}

function literalGlob(file: string): string {
  return file.replaceAll(path.sep, '/').replace(/[*?[\]{}()!+@|]/g, '\\$&');
}

import type { Outcome, SourceLocation } from '../diagnostics/index.ts';
import type { Model } from '../model/index.ts';
import type { GeneratedFile } from '../output.ts';
import { FORMAT_VERSION, type ModelDocument } from './model-schemas.ts';

/**
 * Writes `model.json`. Source paths become relative to the deepest folder that holds them all,
 * so the file is the same wherever the project is checked out.
 */
export function writeJson(model: Model): Outcome<GeneratedFile[]> {
  const document: ModelDocument = { formatVersion: FORMAT_VERSION, ...model };
  const files = new Set<string>();
  stringify(document, (file) => (files.add(file), file));
  const absolute = [...files].filter((file) => /^([a-z]:)?\//i.test(file));
  const folder = commonFolder(absolute.length > 0 ? absolute : [...files]);
  const content = stringify(document, (file) => (file.startsWith(folder) ? file.slice(folder.length) : file));
  return { value: [{ path: 'model.json', content: `${content}\n` }], diagnostics: [] };
}

function stringify(document: ModelDocument, rename: (file: string) => string): string {
  const replacer = (key: string, value: unknown): unknown => {
    if (key !== 'location' || value === undefined) return value;
    const location = value as SourceLocation;
    return { ...location, file: rename(location.file.replaceAll('\\', '/')) };
  };
  return JSON.stringify(document, replacer, 2);
}

/** With its closing slash, or empty. */
function commonFolder(files: readonly string[]): string {
  let folder = files[0]?.replace(/[^/]*$/, '') ?? '';
  while (!files.every((file) => file.startsWith(folder))) folder = folder.replace(/[^/]*\/$/, '');
  return folder;
}

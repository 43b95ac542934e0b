import path from 'node:path';
import type { GeneratedFile, ImportExtension } from '../output.ts';

/** What follows the name of the file in an import. */
const IMPORT_SUFFIXES: Readonly<Record<ImportExtension, string>> = { js: '.js', ts: '.ts', none: '' };

// A statement starts its line. The user's own text never does, since it stands in comments or in strings, indented.
const RELATIVE_IMPORT = /^((?:import|export)\s(?:[^;'"`=()]*\sfrom\s)?(['"])\.\.?\/.*?)\.js\2/gm;

/** The writers print `./Name.js`. This gives each relative import the extension that was asked for. */
export function withImportExtension(files: readonly GeneratedFile[], wanted: ImportExtension = 'js'): GeneratedFile[] {
  return files.map((file) =>
    wanted === 'js' || !file.path.endsWith('.ts')
      ? file
      : { ...file, content: file.content.replace(RELATIVE_IMPORT, `$1${IMPORT_SUFFIXES[wanted]}$2`) },
  );
}

interface ModuleOptions {
  readonly module?: string;
  readonly noEmit?: boolean;
  readonly allowImportingTsExtensions?: boolean;
  readonly rewriteRelativeImportExtensions?: boolean;
}

/** Node's `readFileSync`. The caller brings it, since this package does no I/O. */
type ReadFile = (file: string, encoding: 'utf8') => string;

/** The extension that suits files in the folder, by the options of their tsconfig.json and by their package.json. */
export function importExtensionIn(folder: string, options: ModuleOptions, readFile: ReadFile): ImportExtension {
  const isModulePackage = packageType(path.resolve(folder), readFile) === 'module';
  const followsNode = /^node/i.test(options.module ?? '');
  // Jest, ts-node and webpack take `./Name.js` at its word, and do not look for `Name.ts`.
  if (/^commonjs$/i.test(options.module ?? '') || (followsNode && !isModulePackage)) return 'none';
  // A project that may import TypeScript files by their own names may also be running them as they are.
  if (options.allowImportingTsExtensions || options.rewriteRelativeImportExtensions) return 'ts';
  // Node needs the extension in the ES modules that the compiler emits. All else goes to a bundler.
  return isModulePackage && (followsNode || !options.noEmit) ? 'js' : 'none';
}

function packageType(folder: string, readFile: ReadFile): unknown {
  const file = path.join(folder, 'package.json');
  let text: string;
  try {
    text = readFile(file, 'utf8');
  } catch {
    return path.dirname(folder) === folder ? undefined : packageType(path.dirname(folder), readFile);
  }
  try {
    return (JSON.parse(text.replace(/^\uFEFF/, '')) as { type?: unknown } | null)?.type;
  } catch (cause) {
    throw new Error(`${file} is not valid JSON`, { cause });
  }
}

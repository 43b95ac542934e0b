import path from 'node:path';
import type { CompilerOptions } from 'typescript';
import { loaderDiagnostics } from './diagnostics.ts';
import { LoadFailure } from './failure.ts';
import { ts } from './typescript.ts';

const optionsByFolder = new Map<string, CompilerOptions>();
const optionsByConfig = new Map<string | undefined, CompilerOptions>();

/** The options of the nearest tsconfig.json, changed to emit CommonJS. Files that share one get the same object. */
export function compilerOptionsFor(file: string): CompilerOptions {
  const folder = path.dirname(file);
  let options = optionsByFolder.get(folder);
  if (options === undefined) {
    const config = ts.findConfigFile(folder, (candidate) => ts.sys.fileExists(candidate));
    options = optionsByConfig.get(config) ?? forLoading(config === undefined ? WITHOUT_CONFIG : readConfig(config));
    optionsByConfig.set(config, options);
    optionsByFolder.set(folder, options);
  }
  return options;
}

const WITHOUT_CONFIG: CompilerOptions = { emitDecoratorMetadata: true, useDefineForClassFields: false };

function readConfig(file: string): CompilerOptions {
  const { config, error } = ts.readConfigFile(file, (name) => ts.sys.readFile(name));
  if (error) {
    const cause = ts.flattenDiagnosticMessageText(error.messageText, ' ');
    throw new LoadFailure(loaderDiagnostics.create('load-syntax-error', {}, { file, cause }));
  }
  const host = { ...ts.sys, readDirectory: (): string[] => [] };
  return ts.parseJsonConfigFileContent(config, host, path.dirname(file), undefined, file).options;
}

/** Keeps only what changes the meaning of the code, or where its imports lead. */
function forLoading(own: CompilerOptions): CompilerOptions {
  const target = own.target ?? ts.ScriptTarget.ES2021;
  return {
    baseUrl: own.baseUrl,
    paths: own.paths,
    pathsBasePath: own['pathsBasePath'],
    rootDirs: own.rootDirs,
    jsx: own.jsx,
    esModuleInterop: own.esModuleInterop,
    emitDecoratorMetadata: own.emitDecoratorMetadata,
    // It decides whether `string | null` is recorded as a String or as an Object.
    strictNullChecks: own.strictNullChecks ?? own.strict ?? false,
    useDefineForClassFields: own.useDefineForClassFields ?? target >= ts.ScriptTarget.ES2022,
    experimentalDecorators: true,
    target: ts.ScriptTarget.ES2022,
    module: ts.ModuleKind.CommonJS,
    moduleResolution: ts.ModuleResolutionKind.Bundler,
    lib: ['lib.es2022.d.ts'],
    types: [],
    allowJs: true,
    inlineSourceMap: true,
    noCheck: true,
    suppressOutputPathCheck: true,
  };
}

import Module from 'node:module';
import { compilerOptionsFor } from './compiler-options.ts';
import { missingImport } from './failure.ts';
import { ts } from './typescript.ts';

interface CommonJsModule {
  readonly filename?: string;
  _compile(code: string, file: string, format: 'commonjs'): void;
}

type Handler = (module: CommonJsModule, file: string) => void;

/** What every TypeScript runner for CommonJS hooks into. Node 20 has no public counterpart. */
const internals = Module as unknown as {
  readonly _extensions: Record<string, Handler>;
  _resolveFilename: (specifier: string, parent: CommonJsModule | undefined, ...rest: unknown[]) => string;
};

const TYPESCRIPT_EXTENSIONS = ['.ts', '.tsx', '.mts', '.cts'];

/** Makes `require` compile TypeScript, and resolve the imports of compiled files as their tsconfig.json says. */
export function installRequireHooks(compile: (file: string) => string, compiled: Set<string>): void {
  const handler: Handler = (module, file) => {
    compiled.add(file);
    module._compile(compile(file), file, 'commonjs');
  };
  for (const extension of TYPESCRIPT_EXTENSIONS) internals._extensions[extension] = handler;

  const resolveNatively = internals._resolveFilename.bind(Module);
  internals._resolveFilename = (specifier, parent, ...rest) => {
    const from = parent?.filename;
    if (from === undefined || !compiled.has(from)) return resolveNatively(specifier, parent, ...rest);
    try {
      return resolveNatively(ownSource(specifier, from) ?? specifier, parent, ...rest);
    } catch (error) {
      throw (error as NodeJS.ErrnoException).code === 'MODULE_NOT_FOUND' ? missingImport(specifier, from) : error;
    }
  };
}

function ownSource(specifier: string, from: string): string | undefined {
  if (Module.isBuiltin(specifier)) return undefined;
  const { resolvedModule } = ts.resolveModuleName(specifier, from, compilerOptionsFor(from), ts.sys);
  if (!resolvedModule || resolvedModule.extension.startsWith('.d.')) return undefined;
  return resolvedModule.resolvedFileName.includes('/node_modules/') ? undefined : resolvedModule.resolvedFileName;
}

import { mkdir, writeFile } from 'node:fs/promises';
import { createRequire } from 'node:module';
import path from 'node:path';
import { compileFunction } from 'node:vm';
import type { GeneratedFile } from '@jpa-bridge/core/internal';
import type { ModuleExports } from './protocol.ts';

/** Runs a writer's output in this process. It is compiled into `folder`, from which the ORM must resolve. */
export async function loadGenerated(
  files: readonly GeneratedFile[],
  folder: string,
  entry = 'index',
): Promise<ModuleExports> {
  const { ts } = await import('./typescript.ts');
  const compilerOptions = {
    module: ts.ModuleKind.CommonJS,
    target: ts.ScriptTarget.ES2022,
    experimentalDecorators: true,
    useDefineForClassFields: false,
  };
  for (const file of [...files, { path: 'package.json', content: '{ "type": "commonjs" }' }]) {
    const target = path.resolve(folder, file.path.replace(/\.ts$/, '.js'));
    const code = file.path.endsWith('.ts')
      ? (compiled.get(file.content) ?? ts.transpile(file.content, compilerOptions))
      : file.content;
    if (file.path.startsWith('support')) compiled.set(file.content, code);
    await mkdir(path.dirname(target), { recursive: true });
    await writeFile(target, code);
  }
  const file = path.resolve(folder, `${entry}.js`);
  return createRequire(file)(file) as ModuleExports;
}

/** Support files are much the same for every model. */
const compiled = new Map<string, string>();

/**
 * Runs a folder of generated modules that import only each other and `packages`. Those are given, and not looked up,
 * so that the code shares its classes with the caller.
 */
export async function evaluateGenerated(
  files: readonly GeneratedFile[],
  entry: string,
  packages: Readonly<Record<string, unknown>>,
): Promise<ModuleExports> {
  const { ts } = await import('./typescript.ts');
  const modules = new Map<string, ModuleExports>();
  const load = (file: string): ModuleExports => {
    const source = files.find((each) => each.path === file)?.content;
    if (source === undefined) throw new Error(`${file} was not generated.`);
    const exports = modules.get(file) ?? {};
    if (modules.has(file)) return exports;
    modules.set(file, exports);
    const code = ts.transpile(source, { module: ts.ModuleKind.CommonJS, target: ts.ScriptTarget.ES2022 });
    const require = (name: string): unknown =>
      packages[name] ?? load(path.posix.join(path.posix.dirname(file), name.replace(/\.js$/, '.ts')));
    compileFunction(code, ['exports', 'require'], { filename: file })(exports, require);
    return exports;
  };
  return load(entry);
}

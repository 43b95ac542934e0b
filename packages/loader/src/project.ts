import { existsSync, readFileSync, realpathSync, statSync } from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { decodeSource, type Diagnostic, hasErrors, type SourceLocation } from '@jpa-bridge/core/internal';
import { globSync } from 'tinyglobby';
import { Compiler } from './compiler.ts';
import { explainFailure, missingImport } from './failure.ts';
import { type Declaration, declarationsIn } from './locations.ts';
import type { InspectionRequest, ModuleExports, Project } from './protocol.ts';
import { installRequireHooks } from './require-hooks.ts';

const SOURCES = '**/*.{ts,mts,cts,js,mjs,cjs}';
const NEVER_SOURCES = ['**/node_modules/**', '**/*.d.{ts,mts,cts}'];
const SKIPPED = [
  '**/{dist,coverage,test,tests,__tests__,__mocks__}/**',
  '{build,out}/**',
  '**/*.{test,spec,e2e-spec}.*',
  ...NEVER_SOURCES,
];

export class LoadedProject implements Project {
  readonly paths: readonly string[];
  readonly diagnostics: Diagnostic[] = [];
  readonly #compiler: Compiler;
  readonly #compiled = new Set<string>();
  readonly #loaded = new Map<string, ModuleExports | undefined>();
  readonly #onLoad: (file: string) => void;
  readonly #declarations = new Map<string, Declaration>();
  readonly #indexed = new Set<string>();

  constructor(request: InspectionRequest, onLoad: (file: string) => void) {
    this.paths = request.paths;
    this.#onLoad = onLoad;
    this.#compiler = new Compiler(request.standardDecoratorsFrom);
    installRequireHooks((file) => this.#compiler.compile(file), this.#compiled);
    process.setSourceMapsEnabled(true);
    Error.stackTraceLimit = 50;
  }

  find(text: RegExp, only?: string): string[] {
    const below = (folder: string): string[] =>
      globSync(SOURCES, { cwd: folder, absolute: true, ignore: SKIPPED, followSymbolicLinks: false })
        .filter((file) => decodeSource(readFileSync(file)).search(text) >= 0)
        .sort();
    const paths = only === undefined ? this.paths : [only];
    return this.#expect(paths.flatMap((given) => (statSync(given).isDirectory() ? below(given) : [given])));
  }

  glob(patterns: readonly string[], base: string): string[] {
    const files = globSync([...patterns], { cwd: base, absolute: true, ignore: NEVER_SOURCES });
    return this.#expect(files.filter((file) => /\.[cm]?[jt]s$/.test(file)).sort());
  }

  rootOf(start: string): string {
    const own = statSync(start).isDirectory() ? start : path.dirname(start);
    for (let folder = own; folder !== path.dirname(folder); folder = path.dirname(folder)) {
      if (existsSync(path.join(folder, 'package.json'))) return folder;
    }
    return own;
  }

  load(file: string, { optional = false } = {}): ModuleExports | undefined {
    if (!this.#loaded.has(file)) {
      this.#onLoad(file);
      this.#loaded.set(file, this.#require(file, file, optional));
    }
    return this.#loaded.get(file);
  }

  hasFailed(): boolean {
    return hasErrors(this.diagnostics);
  }

  loadPackage(name: string, from: string): ModuleExports | undefined {
    if (isInstalled(name, from)) return this.#require(name, from);
    this.#report(missingImport(name, from).diagnostic);
    return undefined;
  }

  tryPackage(name: string, from: string): ModuleExports | undefined {
    return isInstalled(name, from) ? this.#require(name, from) : undefined;
  }

  locate(className: string, property?: string): SourceLocation | undefined {
    if (this.#indexed.size < this.#compiled.size) this.#indexDeclarations();
    const declaration = this.#declarations.get(className);
    return (property === undefined ? undefined : declaration?.properties.get(property)) ?? declaration?.location;
  }

  #indexDeclarations(): void {
    for (const file of this.#compiled) {
      const source = this.#indexed.has(file) ? undefined : this.#compiler.source(file);
      this.#indexed.add(file);
      for (const [name, declaration] of source ? declarationsIn(source) : []) {
        const known = this.#declarations.get(name);
        if (!known || known.properties.size < declaration.properties.size) this.#declarations.set(name, declaration);
      }
    }
  }

  #expect(files: readonly string[]): string[] {
    const distinct = [...new Set(files.map((file) => realpathSync(file)))];
    for (const file of distinct) this.#compiler.expected.add(file);
    return distinct;
  }

  #require(specifier: string, from: string, optional = false): ModuleExports | undefined {
    try {
      return (createRequire(from)(specifier) ?? {}) as ModuleExports;
    } catch (error) {
      const diagnostic = explainFailure(error, from, this.#compiled);
      this.#report(optional ? { ...diagnostic, severity: 'warning' } : diagnostic);
      return undefined;
    }
  }

  /** One broken import fails every file that leads to it, and one missing package every file that needs it. */
  #report(diagnostic: Diagnostic): void {
    const cause = ({ code, severity, fix, message }: Diagnostic): string =>
      severity + (code === 'load-package-missing' ? fix : message);
    if (!this.diagnostics.some((known) => cause(known) === cause(diagnostic))) this.diagnostics.push(diagnostic);
  }
}

function isInstalled(name: string, from: string): boolean {
  try {
    createRequire(from).resolve(name);
    return true;
  } catch {
    return false;
  }
}

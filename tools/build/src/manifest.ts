import { cpSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';

type Targets = Readonly<Record<string, string | Readonly<Record<string, string>>>>;

export interface Manifest {
  readonly name: string;
  readonly version: string;
  readonly files: readonly string[];
  readonly exports?: Targets;
  readonly imports?: Targets;
  readonly bin?: Readonly<Record<string, string>>;
  readonly dependencies?: Readonly<Record<string, string>>;
  readonly peerDependenciesMeta?: Readonly<Record<string, object>>;
}

export function readManifest(folder: string): Manifest {
  return JSON.parse(readFileSync(path.join(folder, 'package.json'), 'utf8')) as Manifest;
}

/** The sources behind a package's `exports`, and those together with the ones behind its `imports` and `bin`. */
export function sourcesOf(manifest: Manifest): { exported: string[]; all: string[] } {
  const exported = sourceTargets(manifest.exports);
  const executables = Object.values(manifest.bin ?? {}).map((file) => file.replace(/dist\/(.*)\.js$/, 'src/$1.ts'));
  const imported = sourceTargets(manifest.imports).filter((source) => source.startsWith('./'));
  return { exported, all: [...exported, ...imported, ...executables] };
}

/** The files that `exports` gives to a `require` which cannot load ES modules. */
export function commonJsEntriesOf({ exports = {} }: Manifest): string[] {
  return Object.values(exports).flatMap((target) => (typeof target === 'string' ? [] : (target.require ?? [])));
}

/** Each source is built to the same path under `dist/` as it has under `src/`. */
export function entriesOf(sources: readonly string[]): Record<string, string> {
  return Object.fromEntries(sources.map((source) => [source.replace(/^(\.\/)?src\/|\.ts$/g, ''), source]));
}

/**
 * Copies each file of another package that `imports` names into `dist`, with its licence. Users then need not install
 * that package, which for a grammar would bring a native build that we do not use.
 */
export function copyAssets(folder: string, dist: string): void {
  const require = createRequire(path.resolve(folder, 'package.json'));
  for (const source of sourceTargets(readManifest(folder).imports).filter((each) => !each.startsWith('./'))) {
    const file = require.resolve(source);
    const target = path.join(dist, path.basename(file));
    cpSync(file, target);
    cpSync(path.join(file, '../LICENSE'), `${target}.LICENSE`);
  }
}

function sourceTargets(targets: Targets = {}): string[] {
  return Object.values(targets).flatMap((target) =>
    typeof target === 'string' ? [] : (target['@jpa-bridge/source'] ?? []),
  );
}

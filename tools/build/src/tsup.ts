import { readFileSync } from 'node:fs';
import { defineConfig } from 'tsup';

interface Manifest {
  readonly exports: Readonly<Record<string, string | Readonly<Record<string, string>>>>;
}

/**
 * Builds the package in the working directory. Its entries are the sources that its `exports` name,
 * plus `extraSources` (executables, workers), each at the same path under `dist/` as under `src/`.
 */
export function packageBuild(...extraSources: string[]): ReturnType<typeof defineConfig> {
  const manifest = JSON.parse(readFileSync('package.json', 'utf8')) as Manifest;
  const exported = Object.values(manifest.exports).flatMap((target) =>
    typeof target === 'string' ? [] : (target['@jpa-bridge/source'] ?? []),
  );
  return defineConfig({
    entry: entriesOf([...exported, ...extraSources]),
    format: 'esm',
    target: 'node20',
    clean: true,
    // Declarations take most of a build's time, and running the command needs none.
    // They are read from the dependencies' own builds, not from their sources.
    dts: !process.env.SKIP_DECLARATIONS && { entry: entriesOf(exported), compilerOptions: { customConditions: [] } },
  });
}

function entriesOf(sources: readonly string[]): Record<string, string> {
  return Object.fromEntries(sources.map((source) => [source.replace(/^(\.\/)?src\/|\.ts$/g, ''), source]));
}

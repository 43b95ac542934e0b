import { readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { build, type Plugin } from 'esbuild';
import { commonJsEntriesOf, readManifest } from './manifest.ts';

const asCommonJs = (file: string): string => file.replace(/\.js$/, '.cjs');

/**
 * Writes a CommonJS copy of each built entry that `exports` gives a `require` condition, for a loader such as Jest's
 * that cannot require an ES module. The copy is made chunk by chunk, so entries still share their state, and what is
 * loaded on demand still is.
 */
export async function writeCommonJs(folder: string): Promise<void> {
  const entries = commonJsEntriesOf(readManifest(folder)).map((file) =>
    path.resolve(folder, file.replace(/\.cjs$/, '.js')),
  );
  // The set grows as it is walked.
  const files = new Set(entries);
  for (const file of files) await convert(file, (imported) => files.add(imported));
  // Both formats share one set of declarations, so that their types are the same types.
  for (const entry of entries)
    writeFileSync(entry.replace(/\.js$/, '.d.cts'), `export * from './${path.basename(entry)}';\n`);
}

async function convert(file: string, onImport: (file: string) => void): Promise<void> {
  const keepImports: Plugin = {
    name: 'keep-imports',
    setup: (bundler) =>
      bundler.onResolve({ filter: /^\./ }, (imported) => {
        onImport(path.resolve(imported.resolveDir, imported.path));
        return { path: asCommonJs(imported.path), external: true };
      }),
  };
  const ownUrl = "const importMetaUrl = require('node:url').pathToFileURL(__filename).href;";
  await build({
    entryPoints: [file],
    outfile: asCommonJs(file),
    bundle: true,
    packages: 'external',
    external: ['#*'],
    plugins: [keepImports],
    // The workspace's configuration is for sources.
    tsconfigRaw: {},
    platform: 'node',
    format: 'cjs',
    target: 'node20',
    // Jest refuses `import()` unless Node is given a flag.
    supported: { 'dynamic-import': false },
    define: { 'import.meta.url': 'importMetaUrl', JPA_BRIDGE_COMMONJS: 'true' },
    banner: readFileSync(file, 'utf8').includes('import.meta.url') ? { js: `'use strict';\n${ownUrl}` } : {},
  });
}

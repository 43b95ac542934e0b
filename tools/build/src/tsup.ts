import type { Options } from 'tsup';
import { copyAssets, entriesOf, readManifest, sourcesOf } from './manifest.ts';

/** Builds the package in the working directory, with an entry for each source that its package.json names. */
export function packageBuild(): Options {
  const { exported, all } = sourcesOf(readManifest('.'));
  return {
    entry: entriesOf(all),
    format: 'esm',
    target: 'node20',
    clean: true,
    onSuccess: async () => copyAssets('.', 'dist'),
    // Declarations take most of a build's time, and running the command needs none.
    // They are read from the dependencies' own builds, not from their sources.
    dts: !process.env.SKIP_DECLARATIONS && { entry: entriesOf(exported), compilerOptions: { customConditions: [] } },
  };
}

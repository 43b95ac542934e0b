import { rmSync } from 'node:fs';
import type { Options } from 'tsup';
import { writeCommonJs } from './commonjs.ts';
import { copyAssets, entriesOf, readManifest, sourcesOf } from './manifest.ts';

/** Builds the package in the working directory, with an entry for each source that its package.json names. */
export function packageBuild(): Options {
  const manifest = readManifest('.');
  const { exported, all } = sourcesOf(manifest);
  // tsup's own `clean` would delete the declarations of the CommonJS copies when it starts on its own.
  rmSync('dist', { recursive: true, force: true });
  return {
    entry: entriesOf(all),
    format: 'esm',
    target: 'node20',
    // The adapters do not declare the loader as a peer, so that npm leaves it out of a production install.
    // tsup would bundle any such optional package.
    external: [/^#/, /^@jpa-bridge\//, ...Object.keys(manifest.peerDependenciesMeta ?? {})],
    async onSuccess() {
      copyAssets('.', 'dist');
      await writeCommonJs('.');
    },
    // Declarations take most of a build's time, and running the command needs none.
    // They are read from the dependencies' own builds, not from their sources.
    dts: !process.env.SKIP_DECLARATIONS && { entry: entriesOf(exported), compilerOptions: { customConditions: [] } },
  };
}

// The root's `prepare` script, which `npm install git+…` runs on the user's Node with no pnpm. It builds every package
// into dist/node_modules, where they find each other. Their other dependencies are those of the root's package.json.
import { cpSync, readdirSync, rmSync } from 'node:fs';
import path from 'node:path';
import { build } from 'esbuild';
import { prebuiltPage } from '../../../packages/cli/page/bundle.ts';
import { copyAssets, entriesOf, readManifest, sourcesOf } from './manifest.ts';

const root = path.resolve(import.meta.dirname, '../../..');
const dist = path.join(root, 'dist');

async function buildPackage(folder: string): Promise<void> {
  const manifest = readManifest(folder);
  const target = path.join(dist, 'node_modules', manifest.name);
  await build({
    absWorkingDir: folder,
    entryPoints: entriesOf(sourcesOf(manifest).all),
    outdir: path.join(target, 'dist'),
    bundle: true,
    splitting: true,
    packages: 'external',
    external: ['#*'],
    platform: 'node',
    format: 'esm',
    target: 'node20',
    plugins: [prebuiltPage(new URL('../../../packages/cli/page/', import.meta.url))],
  });
  copyAssets(folder, path.join(target, 'dist'));
  for (const file of ['package.json', ...manifest.files.filter((name) => name !== 'dist')]) {
    cpSync(path.join(folder, file), path.join(target, file), { recursive: true });
  }
}

// pnpm runs this script too, on each install in a checkout, which has a build of its own.
if (!process.env.npm_config_user_agent?.startsWith('pnpm/')) {
  rmSync(dist, { recursive: true, force: true });
  const packages = path.join(root, 'packages');
  await Promise.all(readdirSync(packages).map((name) => buildPackage(path.join(packages, name))));
}

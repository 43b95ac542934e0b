import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import type { Plugin } from 'esbuild';

export interface PageAssets {
  readonly script: string;
  readonly style: string;
}

/** The script and the styles of `compare --html`, each as one text. */
export async function bundlePage(folder = new URL('.', import.meta.url)): Promise<PageAssets> {
  const { build } = await import('esbuild');
  const dagre = path.dirname(createRequire(new URL('main.ts', folder)).resolve('@dagrejs/dagre/package.json'));
  const licence = readFileSync(path.join(dagre, 'LICENSE'), 'utf8');
  const bundle = async (entry: string): Promise<string> => {
    const { outputFiles } = await build({
      entryPoints: [`./${entry}`],
      absWorkingDir: fileURLToPath(folder),
      bundle: true,
      minify: true,
      write: false,
      target: ['chrome123', 'firefox120', 'safari17.5'],
      legalComments: 'none',
      banner: { js: `/* This page includes dagre and graphlib.\n\n${licence}*/` },
    });
    return outputFiles.map(({ text }) => text).join('');
  };
  return { script: await bundle('main.ts'), style: await bundle('styles/index.css') };
}

/** Puts the finished bundle in place of this module, so that the built command needs neither esbuild nor dagre. */
export function prebuiltPage(folder: URL): Plugin {
  return {
    name: 'prebuilt-page',
    setup(build) {
      build.onLoad({ filter: /page[\\/]bundle\.ts$/ }, async () => ({
        contents: `export const bundlePage = async () => (${JSON.stringify(await bundlePage(folder))});`,
      }));
    },
  };
}

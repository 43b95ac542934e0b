import { mkdir, mkdtemp, rm, writeFile } from 'node:fs/promises';
import path from 'node:path';

export const repositoryRoot = path.resolve(import.meta.dirname, '../../..');

/** A git-ignored folder inside the checkout, from which the ORMs and our own packages resolve. */
export interface Scratch {
  readonly path: string;
  /** Writes the files into a subfolder (or, with `'.'`, the folder itself) and returns its absolute path. */
  write(folder: string, files: readonly { readonly path: string; readonly content: string }[]): Promise<string>;
  /** Deletes the folder, unless `KEEP_SCRATCH` is set. */
  remove(): Promise<void>;
}

/** What a strict user's project has. vitest and tsx read it too, which is how decorators run. */
const tsconfig = {
  compilerOptions: {
    strict: true,
    target: 'ES2022',
    lib: ['ESNext'],
    module: 'NodeNext',
    types: ['node'],
    experimentalDecorators: true,
    useDefineForClassFields: false,
    allowImportingTsExtensions: true,
    customConditions: ['@jpa-bridge/source'],
    skipLibCheck: true,
    noEmit: true,
  },
  include: ['**/*.ts'],
};

export async function createScratch(label = 'test'): Promise<Scratch> {
  const parent = path.join(repositoryRoot, '.scratch');
  await mkdir(parent, { recursive: true });
  const root = await mkdtemp(path.join(parent, `${label}-`));
  await writeFile(path.join(root, 'tsconfig.json'), JSON.stringify(tsconfig, null, 2));
  return {
    path: root,
    async write(folder, files) {
      for (const file of files) {
        const target = path.join(root, folder, file.path);
        await mkdir(path.dirname(target), { recursive: true });
        await writeFile(target, file.content);
      }
      return path.join(root, folder);
    },
    async remove() {
      if (!process.env.KEEP_SCRATCH) await rm(root, { recursive: true, force: true });
    },
  };
}

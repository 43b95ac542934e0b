// Where the project around a given path begins, since its settings and some of its types lie outside that path.
import { existsSync } from 'node:fs';
import { basename, dirname, join, relative, sep } from 'node:path';
import { declaredPackage, endsWithPackage } from '../java/symbols/class-path.ts';
import type { Disk } from './disk.ts';
import { BUILD_FILES } from './walk.ts';

/** How many folders without a build file may lie between a module and the build that includes it. */
const GROUPING_FOLDERS = 3;

/** The folder of the outermost build that the path belongs to, else of its `src` or its package root. */
export function findRoot(path: string, javaFile: string | undefined, disk: Disk): string | undefined {
  const module = enclosingModule(path, disk);
  if (module !== undefined) return outermostBuild(module, disk);
  const main = ancestors(path).find((folder) => basename(folder) === 'main' && basename(dirname(folder)) === 'src');
  return main ?? (javaFile === undefined ? undefined : packageRoot(javaFile, disk));
}

/** The path itself, then each folder above it, up to the top of its repository. */
function ancestors(path: string): string[] {
  const found = [path];
  for (let folder = path; dirname(folder) !== folder && !existsSync(join(folder, '.git'));)
    found.push((folder = dirname(folder)));
  return found;
}

function buildFiles(folder: string): string[] {
  return BUILD_FILES.map((name) => join(folder, name)).filter((file) => existsSync(file));
}

function buildText(folder: string, disk: Disk): string {
  return buildFiles(folder)
    .map((file) => disk.skim(file))
    .join('\n');
}

/** A build file above the path says nothing about it unless that build compiles or includes the path. */
function enclosingModule(path: string, disk: Disk): string | undefined {
  const folder = ancestors(path).find((each) => buildFiles(each).length > 0);
  if (folder === undefined) return undefined;
  const steps = relative(folder, path).split(sep);
  const [first = ''] = steps;
  if (first === '' || first === 'src' || BUILD_FILES.includes(first)) return folder;
  return mentions(buildText(folder, disk), first) ? folder : undefined;
}

function outermostBuild(module: string, disk: Disk): string {
  let root = module;
  let gap = 0;
  for (const folder of ancestors(module).slice(1)) {
    if (buildFiles(root).some((file) => basename(file).startsWith('settings.')) || gap++ > GROUPING_FOLDERS) break;
    if (mentions(buildText(folder, disk), basename(root))) [root, gap] = [folder, 0];
  }
  return root;
}

/** Whether the build names the folder as a module or as a source folder. */
function mentions(build: string, folder: string): boolean {
  const declarations =
    build.match(
      /<(?:module|subproject|sourceDirectory|source)>[^<]*|\b(?:include|srcDirs?)\b(?:[^\n]*[,(]\s*\n){0,500}.*/g,
    ) ?? [];
  return declarations.some((declaration) => declaration.split(/[\s<>'"/:(),[\]]+/).includes(folder));
}

function packageRoot(javaFile: string, disk: Disk): string {
  const packageName = declaredPackage(disk.skim(javaFile));
  const folder = dirname(javaFile);
  return endsWithPackage(folder, packageName) ? folder.slice(0, -packageName.length - 1) : folder;
}

// Sets up the Java reader for a project.
import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { mayDeclare, type Seeds, TELLTALES } from '../java/annotated.ts';
import { SourceLoader } from '../java/source-loader.ts';
import { ClassPath } from '../java/symbols/class-path.ts';
import { createSymbols } from '../java/symbols/symbols.ts';
import type { ParseJava } from '../java/syntax/parser.ts';
import type { Disk } from './disk.ts';
import { byFolder, isJava, isPackageInfo, type Project } from './project.ts';

export function createLoader(
  project: Project,
  parse: ParseJava,
  disk: Disk,
  types?: Readonly<Record<string, string>>,
): SourceLoader {
  const classPath = new ClassPath(parse, (path) => disk.read(path));
  classPath.add(project.classPath);
  const configOf = byFolder((folder) => readLombokConfig(folder, disk));
  const symbols = createSymbols(classPath, ({ file }) => configOf(classPath.pathOf(file) ?? '/'), types);
  return new SourceLoader(symbols);
}

/** An automatic converter applies to the entities even when it lies outside the given paths, in a related module. */
export function findSeeds({ given, entityFiles, converterFiles, files }: Project, disk: Disk): Omit<Seeds, 'isWanted'> {
  const isGiven = new Set(given);
  const around = [...files.own, ...files.used, ...files.users].filter((file) => isJava(file) && !isGiven.has(file));
  const packages = [...given, ...around].filter(
    (file) => isPackageInfo(file) && /persistence|hibernate/.test(disk.skim(file)),
  );
  return {
    files: [...entityFiles, ...packages],
    converterFiles: [
      ...converterFiles,
      ...around.filter((file) => mayDeclare(disk.skimFor(file, TELLTALES)) === 'converter'),
    ],
  };
}

/** The nearest `lombok.config` wins, and `+=` adds to a list. */
function readLombokConfig(start: string, disk: Disk): Map<string, string> {
  const config = new Map<string, string>();
  for (
    let folder = start;
    dirname(folder) !== folder && config.get('config.stopbubbling') !== 'true';
    folder = dirname(folder)
  ) {
    const path = join(folder, 'lombok.config');
    const text = existsSync(path) ? disk.skim(path) : '';
    for (const [, name = '', adds, value = ''] of text.matchAll(/^[ \t]*([\w.]+)[ \t]*(\+?)=[ \t]*(\S+)/gm)) {
      const known = config.get(name.toLowerCase());
      if (known === undefined || adds)
        config.set(name.toLowerCase(), known === undefined ? value : `${known} ${value}`);
    }
  }
  return config;
}

import { type Dirent, readdirSync, realpathSync, statSync } from 'node:fs';
import { basename, sep } from 'node:path';
import type { Disk } from './disk.ts';

export const BUILD_FILES = ['pom.xml', 'build.gradle', 'build.gradle.kts', 'settings.gradle', 'settings.gradle.kts'];

const RELEVANT = /\.(?:java|xml|properties|ya?ml|gradle|kts?|groovy|scala|toml)$|^lombok\.config$/i;
const PROJECT_MARKS = new Set([...BUILD_FILES, 'build.xml', '.classpath', 'src']);
const BESIDE_A_PROJECT = /^(?:target|build|out|bin|dist|buildSrc|tests?)$/;
const TEST_SOURCE_SET = /^(?:it|jmh|gatling|test(?:[A-Z_-].*|s|ing)?|.*(?:Test|[-_]test)s?)$/;

interface Entry {
  readonly path: string;
  /** With symbolic links resolved. */
  readonly real: string;
}

/** Lists the files that may matter. No file or folder is visited twice, whatever links lead to it. */
export class Walker {
  readonly #disk: Disk;
  readonly #seen = new Set<string>();

  constructor(disk: Disk) {
    this.#disk = disk;
  }

  /** Tests and build output are skipped below the path, not above: `src/test/java` itself can be given. */
  list(path: string): string[] {
    const files: string[] = [];
    // Links wait until the folders are done, so that a file is known by its own path where it has one.
    const links = [path];
    for (const link of links) {
      const folders: Entry[] = [];
      this.#follow(link, link === path, files, folders);
      for (let folder; (folder = folders.pop());) {
        for (const entry of this.#entries(folder)) {
          const child = { path: folder.path + sep + entry.name, real: folder.real + sep + entry.name };

          if (entry.isSymbolicLink()) links.push(child.path);
          else if (entry.isDirectory()) this.#add(child, folders, child);
          else if (entry.isFile() && RELEVANT.test(entry.name)) this.#add(child, files, child.path);
        }
      }
    }
    return files.sort();
  }

  #follow(path: string, isGiven: boolean, files: string[], folders: Entry[]): void {
    try {
      const [entry, stats] = [{ path, real: realpathSync(path) }, statSync(path)];
      if (stats.isDirectory()) this.#add(entry, folders, entry);
      else if (stats.isFile() && RELEVANT.test(basename(path))) this.#add(entry, files, path);
    } catch (error) {
      if (isGiven || path.endsWith('.java')) this.#disk.reportUnreadable(path, error);
    }
  }

  #add<T>({ real }: Entry, list: T[], item: T): void {
    if (!this.#seen.has(real)) list.push(item);
    this.#seen.add(real);
  }

  #entries({ path }: Entry): Dirent[] {
    try {
      const entries = readdirSync(path, { withFileTypes: true });
      const isProject = entries.some(({ name }) => PROJECT_MARKS.has(name));
      const holdsSourceSets = basename(path) === 'src';
      return entries.filter(({ name }) => {
        if (name.startsWith('.') || name === 'node_modules') return false;
        return !(isProject && BESIDE_A_PROJECT.test(name)) && !(holdsSourceSets && isTestSourceSet(name, entries));
      });
    } catch (error) {
      this.#disk.reportUnreadable(path, error);
      return [];
    }
  }
}

/** Without a `main` beside it, `src/it` is the start of an Italian package. */
function isTestSourceSet(name: string, siblings: readonly Dirent[]): boolean {
  return name === 'test' || (TEST_SOURCE_SET.test(name) && siblings.some((sibling) => sibling.name === 'main'));
}

export function isWithin(path: string, folder: string): boolean {
  return path === folder || path.startsWith(folder.endsWith(sep) ? folder : folder + sep);
}

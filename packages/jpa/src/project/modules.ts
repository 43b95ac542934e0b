import { basename, dirname } from 'node:path';
import type { Diagnostic, Provider } from '@jpa-bridge/core/internal';
import type { Build, Dependency } from './build.ts';
import type { Disk } from './disk.ts';
import { readGradle, readGradleData } from './gradle.ts';
import { readPom } from './maven.ts';
import { BUILD_FILES, isWithin } from './walk.ts';

export interface Module extends Build {
  readonly folder: string;
  readonly name: string;
}

/** The modules that bear on a model, by how closely. No module is in two lists. */
export interface Neighbourhood {
  /** Those that hold the entities, then the builds above them. */
  readonly own: readonly Module[];
  readonly used: readonly Module[];
  /** The applications that use the entities, and the other modules that those use. */
  readonly users: readonly Module[];
}

export class Modules {
  readonly diagnostics: Diagnostic[] = [];
  readonly #byFolder = new Map<string, Module>();

  /** A provider that was asked for turns on the Maven profile of its name, and off those of the others. */
  constructor(files: readonly string[], provider: Provider | undefined, disk: Disk) {
    const folders = new Set(files.filter((file) => BUILD_FILES.includes(basename(file))).map((file) => dirname(file)));
    const builds = new Map<string, Build[]>([...folders].map((folder) => [folder, []]));
    for (const file of files) {
      const isCatalogue = file.endsWith('.versions.toml');
      if (!isCatalogue && !/[\\/](?:pom\.xml|gradle\.properties)$|\.gradle(?:\.kts)?$/.test(file)) continue;
      const ofFolder = builds.get(isCatalogue ? dirname(dirname(file)) : dirname(file));
      const build = ofFolder && this.#readBuild(file, disk);
      if (build) ofFolder.push(build);
    }
    for (const [folder, parts] of builds) this.#byFolder.set(folder, combine(folder, parts, provider));
  }

  /** The innermost module around a file. */
  of(path: string): Module | undefined {
    for (let folder = path; dirname(folder) !== folder; folder = dirname(folder)) {
      const module = this.#byFolder.get(folder);
      if (module) return module;
    }
    return undefined;
  }

  /** Those that others depend on only in profiles that are off, as one of two twins that declare the same classes. */
  alternatives(): Set<Module | undefined> {
    const all = [...this.#byFolder.values()];
    const dependencies = all.flatMap((module) => module.dependencies);
    const named = (optional: boolean): Set<string> =>
      new Set(dependencies.filter((each) => (each.optional ?? false) === optional).map(artifactOf));
    const [sometimes, always] = [named(true), named(false)];
    return new Set(all.filter(({ name }) => sometimes.has(name) && !always.has(name)));
  }

  around(paths: readonly string[]): Neighbourhood {
    const all = [...this.#byFolder.values()];
    const compilers = all.filter(({ sourceFolders }) =>
      sourceFolders.some((folder) => paths.some((path) => isWithin(path, folder))),
    );
    const holders = new Set([...paths.flatMap((path) => this.of(path) ?? []), ...compilers]);
    const artifacts = new Map(
      all.map((module) => [module, new Set(module.dependencies.filter(({ optional }) => !optional).map(artifactOf))]),
    );
    const uses = (user: Module, { name }: Module): boolean => artifacts.get(user)?.has(name) ?? false;
    const below = (modules: Iterable<Module>): Set<Module> =>
      closure(modules, (module) => all.filter((each) => uses(module, each)));

    const own = closure(holders, ({ folder }) => [this.of(dirname(folder))].filter((parent) => parent !== undefined));
    const used = below(holders);
    const users = below(closure(holders, (module) => all.filter((each) => uses(each, module))));
    return {
      own: [...own],
      used: [...used].filter((module) => !own.has(module)),
      users: [...users].filter((module) => !own.has(module) && !used.has(module)),
    };
  }

  #readBuild(file: string, disk: Disk): Build | undefined {
    const source = disk.read(file);
    if (!source) return undefined;
    if (!file.endsWith('.xml'))
      return /\.(?:toml|properties)$/.test(file) ? readGradleData(source) : readGradle(source);
    const { value, diagnostics } = readPom(file, source);
    this.diagnostics.push(...diagnostics);
    return value;
  }
}

function combine(folder: string, builds: readonly Build[], provider: Provider | undefined): Module {
  const forProvider = (dependency: Dependency): Dependency => {
    const named = /hibernate|eclipselink|openjpa/.exec(dependency.profile?.toLowerCase() ?? '')?.[0];
    return provider && named ? { ...dependency, optional: !provider.startsWith(named) } : dependency;
  };
  return {
    folder,
    name: builds.find(({ name }) => name)?.name ?? basename(folder),
    dependencies: builds.flatMap(({ dependencies }) => dependencies).map(forProvider),
    managed: builds.flatMap(({ managed }) => managed),
    variables: Object.fromEntries(builds.flatMap(({ variables }) => Object.entries(variables))),
    sourceFolders: builds.flatMap(({ sourceFolders }) => sourceFolders),
  };
}

export function artifactOf({ id }: Dependency): string {
  return id.slice(id.indexOf(':') + 1);
}

function closure<T>(start: Iterable<T>, next: (item: T) => readonly T[]): Set<T> {
  const found = new Set(start);
  for (const item of found) for (const each of next(item)) found.add(each);
  return found;
}

/** The major and minor version, as in `2.07` for 2.7, of the first dependency that has a known one. */
export function versionOf(
  dependencies: readonly Dependency[],
  modules: readonly Module[],
): { version: number; file: string } | undefined {
  const variable = (name: string): string | undefined =>
    modules.find(({ variables }) => Object.hasOwn(variables, name))?.variables[name];
  for (const { version: written = '', file } of dependencies) {
    let text = written;
    for (let round = 0; round < 5; round++) text = variable(text.replace(/^\$\{?|\}$/g, '')) ?? text;
    const [, major, minor] = /^(\d+)\.(\d+)/.exec(text) ?? [];
    if (major !== undefined) return { version: Number(major) + Number(minor) / 100, file };
  }
  return undefined;
}

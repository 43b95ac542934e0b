import { existsSync } from 'node:fs';
import { basename, dirname, isAbsolute, relative, resolve, sep } from 'node:path';
import type { Outcome, Provider } from '@jpa-bridge/core/internal';
import { mayDeclare, TELLTALES } from '../java/annotated.ts';
import { CODE_TELLTALES, mayHoldQueries, mayHoldRepository } from '../left-to-port/telltales.ts';
import { projectDiagnostics } from './diagnostics.ts';
import type { Disk } from './disk.ts';
import { type Module, Modules, type Neighbourhood } from './modules.ts';
import { findRoot } from './roots.ts';
import { isWithin, Walker } from './walk.ts';

const RESOURCES = ['', 'src', 'main', 'resources', ''].join(sep);

/** The files that were asked for and the project around them. Paths are absolute. */
export interface Project {
  readonly paths: readonly string[];
  /** Under the given paths, and not excluded. */
  readonly given: readonly string[];
  /** Those of the given Java files that seem to declare an entity. */
  readonly entityFiles: readonly string[];
  /** Those of the given Java files that seem to declare an automatic converter. */
  readonly converterFiles: readonly string[];
  /** Those of the given Java files that may hold queries, and those that may hold a repository. */
  readonly queryFiles: readonly string[];
  readonly interfaceFiles: readonly string[];
  /** The files that are not excluded, by the kind of their module; files in no module count as `own`. */
  readonly files: Readonly<Record<keyof Neighbourhood, readonly string[]>>;
  /** Every Java file of the project, the likeliest to be meant first. */
  readonly classPath: readonly string[];
  readonly modules: Neighbourhood;
  readonly moduleOf: (file: string) => Module | undefined;
  readonly isExcluded: (file: string) => boolean;
}

export interface Selection {
  readonly exclude?: readonly string[];
  readonly provider?: Provider;
}

export async function openProject(
  written: readonly string[],
  selection: Selection,
  disk: Disk,
): Promise<Outcome<Project>> {
  const missing = written
    .filter((path) => !existsSync(path))
    .map((path) => projectDiagnostics.create('path-missing', {}, path));
  const paths = written.filter((path) => existsSync(path)).map((path) => resolve(path));
  const { found, roots, all } = listFiles(paths, disk);
  const isExcluded = await createExcluder(selection.exclude ?? [], [...paths, ...roots]);
  const given = found.filter((file) => !isExcluded(file));
  const modules = new Modules(all, selection.provider, disk);
  const moduleOf = byFolder((folder) => modules.of(folder));

  const alternatives = modules.alternatives();
  const isPreferred = (file: string): boolean => !alternatives.has(moduleOf(file));
  const [queryFiles, interfaceFiles]: [string[], string[]] = [[], []];
  const telltales = [...TELLTALES, ...CODE_TELLTALES];
  const kinds = given.filter(isJava).map((file) => {
    const text = disk.skimFor(file, telltales);
    if (mayHoldQueries(text)) queryFiles.push(file);
    if (mayHoldRepository(text)) interfaceFiles.push(file);
    return [file, TELLTALES.some((word) => text.includes(word)) ? mayDeclare(text) : undefined] as const;
  });
  const [entityFiles, converterFiles] = (['entity', 'converter'] as const).map((wanted) => {
    const files = kinds.filter(([, kind]) => kind === wanted).map(([file]) => file);
    return [...new Set([...files.filter(isPreferred), ...files])];
  }) as [string[], string[]];
  const mappingFiles = given.filter((file) => /(?:orm|persistence)\.xml$/.test(file));
  const anchors = [entityFiles.filter(isPreferred), entityFiles].find(({ length }) => length > 0) ?? [
    ...paths,
    ...mappingFiles,
  ];
  const neighbourhood = modules.around(anchors);
  const files = groupFiles(
    all.filter((file) => !isExcluded(file)),
    neighbourhood,
    moduleOf,
  );
  const classPath = [
    ...new Set([
      ...entityFiles,
      ...files.own,
      ...files.used,
      ...given.filter(isPreferred),
      ...given,
      ...files.users,
      ...all,
    ]),
  ].filter(isJava);
  return {
    value: {
      paths,
      given,
      entityFiles,
      converterFiles,
      queryFiles,
      interfaceFiles,
      files,
      classPath,
      modules: neighbourhood,
      moduleOf,
      isExcluded,
    },
    diagnostics: [...missing, ...modules.diagnostics],
  };
}

/** The files under the paths, the roots of the projects around them, and the files under both. */
function listFiles(paths: readonly string[], disk: Disk): Record<'found' | 'roots' | 'all', string[]> {
  const walker = new Walker(disk);
  const found = paths.flatMap((path) => walker.list(path));
  const sample = (path: string): string | undefined => found.find((file) => isJava(file) && isWithin(file, path));
  const roots = [...new Set(paths.flatMap((path) => findRoot(path, sample(path), disk) ?? []))];
  return { found, roots, all: [...found, ...roots.flatMap((root) => walker.list(root))] };
}

/** Java files among the resources are templates, which no build compiles. */
export function isJava(path: string): boolean {
  return path.endsWith('.java') && !path.endsWith('module-info.java') && !path.includes(RESOURCES);
}

export function isPackageInfo(path: string): boolean {
  return basename(path) === 'package-info.java';
}

/** Works out something about a file once for its whole folder. */
export function byFolder<T>(compute: (folder: string) => T): (file: string) => T {
  const known = new Map<string, T>();
  return (file) => {
    const folder = file.slice(0, file.lastIndexOf(sep)) || dirname(file);
    if (!known.has(folder)) known.set(folder, compute(folder));
    return known.get(folder) as T;
  };
}

function groupFiles(
  files: readonly string[],
  { own, used, users }: Neighbourhood,
  moduleOf: Project['moduleOf'],
): Project['files'] {
  const groups = new Map<Module | undefined, string[]>(
    [undefined, ...own, ...used, ...users].map((module) => [module, []]),
  );
  for (const file of files) groups.get(moduleOf(file))?.push(file);
  const filesOf = (modules: readonly (Module | undefined)[]): string[] =>
    modules.flatMap((module) => groups.get(module) ?? []);
  return { own: filesOf([...own, undefined]), used: filesOf(used), users: filesOf(users) };
}

/** A pattern may be relative to the working folder, a given path or the project; one that fits a folder covers its files. */
async function createExcluder(patterns: readonly string[], bases: readonly string[]): Promise<Project['isExcluded']> {
  const globs = patterns.map((pattern) => pattern.replace(/^\.\/|\/+$/g, '')).filter(Boolean);
  if (globs.length === 0) return () => false;
  const { default: picomatch } = await import('picomatch');
  const anchored = globs.map((glob) => (glob.includes('/') ? glob : `**/${glob}`));
  const matcher = (some: readonly string[]): ((path: string) => boolean) =>
    picomatch(
      some.flatMap((glob) => [glob, `${glob}/**`]),
      { dot: true },
    );
  const fitsAbsolute = matcher(anchored.filter((glob) => isAbsolute(glob)));
  const fitsRelative = matcher(anchored.filter((glob) => !isAbsolute(glob)));
  const fitsFromHere = matcher(anchored.filter((glob) => !isAbsolute(glob) && !glob.startsWith('**')));
  const slashed = (path: string): string => path.replaceAll(sep, '/');
  return (path) =>
    fitsAbsolute(slashed(path)) ||
    fitsFromHere(slashed(relative('.', path))) ||
    bases.some((base) => isWithin(path, base) && fitsRelative(slashed(relative(base, path)) || basename(path)));
}

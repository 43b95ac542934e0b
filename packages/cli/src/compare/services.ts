import { existsSync, statSync } from 'node:fs';
import path from 'node:path';

export interface Service {
  readonly name: string;
  /** The folder that holds all its paths. */
  readonly root: string;
  readonly paths: readonly string[];
}

const JAVA_BUILDS = ['pom.xml', 'build.gradle', 'build.gradle.kts', 'settings.gradle', 'settings.gradle.kts'];
const WHOLE_MODEL = /\.json$|(^|[\\/])schema\.prisma$/;

/** Folders whose names say nothing about a service. */
const NAMELESS = /^(src|main|java|resources|prisma|entities|model\.json|schema\.prisma)$/;

/**
 * A project folder or a whole model is a service. Source folders and files belong together when they lie in one Java
 * build, and so do loose source files.
 */
export function splitServices(paths: readonly string[], together: boolean): Service[] {
  const groups = new Map<string, string[]>();
  for (const given of paths) {
    const key = together ? '' : serviceKey(path.resolve(given));
    groups.set(key, [...(groups.get(key) ?? []), given]);
  }
  const services = [...groups.values()].map((members) => ({ paths: members, place: placeOf(members) }));
  const places = services.map(({ place }) => place);
  return services.map(({ paths: members, place }, position) => ({
    name: nameOf(place, places.toSpliced(position, 1), position),
    root: isFolder(place) ? place : path.dirname(place),
    paths: members,
  }));
}

function serviceKey(given: string): string {
  if (WHOLE_MODEL.test(given) || isJavaBuild(given)) return `project ${given}`;
  const build = upwards(given).findLast(isJavaBuild);
  if (build !== undefined) return `sources ${build}`;
  return isFolder(given) ? `project ${given}` : 'files';
}

function isJavaBuild(folder: string): boolean {
  return JAVA_BUILDS.some((file) => existsSync(path.join(folder, file)));
}

function isFolder(given: string): boolean {
  return existsSync(given) && statSync(given).isDirectory();
}

function upwards(start: string): string[] {
  const parent = path.dirname(start);
  return parent === start ? [start] : [start, ...upwards(parent)];
}

function placeOf(paths: readonly string[]): string {
  const [first = [], ...others] = paths.map((given) => upwards(path.resolve(given)));
  const shared = first.filter((folder) => others.every((chain) => chain.includes(folder)));
  return shared.find((folder) => !NAMELESS.test(path.basename(folder))) ?? path.resolve();
}

/** The shortest end of its path that no other service has. */
function nameOf(place: string, others: readonly string[], position: number): string {
  const end = (of: string, length: number): string => of.split(path.sep).slice(-length).join('/');
  const lengths = place.split(path.sep).map((_, index) => index + 1);
  const length = lengths.find((each) => others.every((other) => end(other, each) !== end(place, each)));
  return length === undefined ? `${end(place, 1)} (${position + 1})` : end(place, length) || 'model';
}

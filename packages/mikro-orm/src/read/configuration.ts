import { existsSync, readFileSync, statSync } from 'node:fs';
import path from 'node:path';
import type { Project } from '@jpa-bridge/loader';

export interface Configuration {
  readonly file: string;
  readonly options: Record<string, unknown>;
  /** Whether it is among the given paths. Else it only lends its settings to the entities that are. */
  readonly isGiven: boolean;
}

const CONFIG_NAME = /^(mikro-?orm|orm)[.-]?(cli[.-]?)?config\.[cm]?[jt]s$/;
const USUAL_PLACES = ['src', '.'].flatMap((folder) => ['ts', 'js'].map((type) => `${folder}/mikro-orm.config.${type}`));

/** The options that the application starts MikroORM with, if they can be found. */
export async function findConfiguration(project: Project, root: string): Promise<Configuration | undefined> {
  const isFile = (given: string): boolean => statSync(given).isFile();
  const isInside = (file: string): boolean =>
    project.paths.some((given) => !path.relative(given, file).startsWith('..'));
  const nested = project.find(/@mikro-orm\//).filter((file) => CONFIG_NAME.test(path.basename(file)));
  const usual = [...configuredPaths(root), ...USUAL_PLACES].map((file) => path.resolve(root, file)).filter(existsSync);
  const candidates = [...project.paths.filter(isFile), ...usual.filter(isInside), ...nested, ...usual];
  for (const file of new Set(candidates)) {
    const isGiven = isInside(file);
    const exported = Object.entries(project.load(file, { optional: !isGiven }) ?? {});
    const isConfigFile = usual.includes(file) || nested.includes(file);
    for (const [name, value] of exported.sort(([a], [b]) => Number(b === 'default') - Number(a === 'default'))) {
      const options = await optionsIn(value, isConfigFile && name === 'default');
      if (options) return { file, options, isGiven };
    }
  }
  return undefined;
}

function configuredPaths(root: string): string[] {
  try {
    const manifest = JSON.parse(readFileSync(path.join(root, 'package.json'), 'utf8')) as Record<
      string,
      { configPaths?: unknown }
    >;
    const paths = manifest['mikro-orm']?.configPaths;
    return Array.isArray(paths) ? paths.filter((entry) => typeof entry === 'string') : [];
  } catch {
    return [];
  }
}

/** A configuration file may export its options, a list of them, a promise, a function that makes them, or an ORM. */
async function optionsIn(exported: unknown, mayCall: boolean): Promise<Record<string, unknown> | undefined> {
  const made: unknown = mayCall ? await (typeof exported === 'function' ? exported('default') : exported) : exported;
  const [first] = [made].flat() as ({ config?: { getAll?(): unknown } } | null | undefined)[];
  const options = first?.config?.getAll?.() ?? first;
  const isOptions =
    typeof options === 'object' &&
    options !== null &&
    ['driver', 'entities', 'entitiesTs'].some((key) => key in options);
  return isOptions ? (options as Record<string, unknown>) : undefined;
}

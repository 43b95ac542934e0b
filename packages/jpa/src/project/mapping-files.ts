// Which of a project's mapping files apply.
import { basename, dirname, relative, sep } from 'node:path';
import type { Diagnostic, Dialect, Outcome, Place } from '@jpa-bridge/core/internal';
import { databaseIn, dialectOf } from './detect-dialect.ts';
import { projectDiagnostics } from './diagnostics.ts';
import type { Disk } from './disk.ts';
import { type Evidence, propertyName } from './evidence.ts';
import type { Project } from './project.ts';
import { isWithin } from './walk.ts';

const SNIFF_BYTES = 16 * 1024;
const DEFAULT_FILE = `${sep}META-INF${sep}orm.xml`;

export function chooseMappingFiles(
  project: Project,
  evidence: Evidence,
  dialect: Dialect,
  disk: Disk,
): Outcome<string[]> {
  const diagnostics: Diagnostic[] = [];
  const { own, used, users } = project.files;
  const xml = [...new Set([...project.given, ...own, ...used, ...users])].filter((file) => file.endsWith('.xml'));
  const named = project.given.filter(
    (file) => project.paths.includes(file) && file.endsWith('.xml') && !/(?:persistence|pom|\.hbm)\.xml$/.test(file),
  );
  const listed = listedFiles(evidence, dialect).flatMap(({ name, place }) => {
    const file = xml.find((each) => each.endsWith(sep + name.replace(/^(?:classpath:)?\/?/, '').replaceAll('/', sep)));
    if (file === undefined) diagnostics.push(projectDiagnostics.create('unit-entry-missing', place, name));
    return file === undefined || file.endsWith('.hbm.xml') ? [] : file;
  });
  const found = project.given.filter((file) => isMappingFile(file, disk));
  const isConfigured = evidence.unit !== undefined || listed.length > 0;
  const defaults = [
    ...new Set([
      ...found,
      ...own,
      ...used,
      ...users.filter((file) => file.endsWith(DEFAULT_FILE) && mappedClasses(file, disk).length === 0),
    ]),
  ];
  const candidates = [...defaults.filter((file) => file.endsWith(DEFAULT_FILE)), ...(isConfigured ? [] : found)];

  const chosen = new Set([...named, ...listed]);
  const unused = new Map(
    found.map((file) => [
      file,
      evidence.unit
        ? `the persistence unit "${evidence.unit.name}" does not list it`
        : 'the configuration does not list it',
    ]),
  );
  const mappedBy = new Map(
    [...chosen].flatMap((file) => mappedClasses(file, disk).map((name) => [name, file] as const)),
  );
  for (const file of candidates.filter((each) => !chosen.has(each))) {
    const database = databaseIn(variantName(file, project));
    const classes = mappedClasses(file, disk);
    const rival = classes.map((name) => mappedBy.get(name)).find((each) => each !== undefined && each !== file);
    if (database && dialectOf(database) !== dialect) unused.set(file, 'its name says that it is for another database');
    else if (rival !== undefined) unused.set(file, `${disk.display(rival)} maps the same classes`);
    else {
      chosen.add(file);
      for (const name of classes) mappedBy.set(name, file);
    }
  }
  for (const [file, reason] of [...unused].filter(([each]) => !chosen.has(each))) {
    diagnostics.push(
      projectDiagnostics.create(
        'mapping-file-unused',
        { location: { file: disk.display(file), line: 1, column: 1 } },
        reason,
      ),
    );
  }
  return { value: [...chosen], diagnostics };
}

function isMappingFile(path: string, disk: Disk): boolean {
  return (
    path.endsWith('.xml') &&
    (/(?:^|[._-])orm\.xml$/.test(basename(path)) || /<(?:\w+:)?entity-mappings\b/.test(disk.skim(path, SNIFF_BYTES)))
  );
}

/** By the unit, by the application's main files, or by the profile for the dialect. */
function listedFiles({ unit, properties, configs }: Evidence, dialect: Dialect): { name: string; place: Place }[] {
  const ofProfile = configs
    .filter(({ profile = '' }) => dialectOf(databaseIn(profile)) === dialect)
    .flatMap(({ entries, file }) =>
      [...entries].filter(([key]) => propertyName(key, file) === 'mapping-files').map(([, value]) => ({ value, file })),
    );
  const stated = ofProfile[0] ?? properties.get('mapping-files');
  const names = stated?.value.split(/\s*,\s*/).filter((name) => name.endsWith('.xml')) ?? [];
  return [
    ...(unit?.mappingFiles ?? []).map(({ name, location }) => ({ name, place: { location } })),
    ...names.map((name) => ({ name, place: { location: { file: stated?.file ?? '', line: 1, column: 1 } } })),
  ];
}

/** The part of a path in which a project would name the database: the file, and its folders below the given path. */
function variantName(file: string, { paths }: Project): string {
  const base = paths.find((path) => isWithin(file, path)) ?? dirname(file);
  return relative(base, file).split(sep).slice(-3).join('/');
}

function mappedClasses(path: string, disk: Disk): string[] {
  const text = disk.skim(path).replace(/<!--[^]*?(?:-->|$)/g, '');
  const packageName = /<package>\s*([\w.]+)/.exec(text)?.[1];
  const names = [...text.matchAll(/<(?:entity|embeddable|mapped-superclass)\s[^<>]*?class\s*=\s*["']([^"']+)/g)].map(
    ([, name = '']) => name,
  );
  return names.map((name) => (name.includes('.') || packageName === undefined ? name : `${packageName}.${name}`));
}

import { basename } from 'node:path';
import type { Outcome, SourceLocation } from '@jpa-bridge/core/internal';
import type { PersistenceUnit } from '../xml/index.ts';
import type { Dependency } from './build.ts';
import { type Config, locateKey, readConfigs, relaxed } from './config.ts';
import type { Disk } from './disk.ts';
import { artifactOf, type Module } from './modules.ts';
import type { Project } from './project.ts';

/** A setting, and why it has that value. */
export interface Detected<T> {
  readonly value: T;
  readonly reason: string;
}

export interface Stated {
  readonly value: string;
  readonly file: string;
}

export interface Property extends Stated {
  readonly location: SourceLocation;
}

/** All that a project says about its settings, the closest to the entities first. */
export interface Evidence {
  readonly unit: PersistenceUnit | undefined;
  /** The provider's own properties, wherever they were set. */
  readonly properties: ReadonlyMap<string, Property>;
  readonly configs: readonly Config[];
  readonly modules: readonly Module[];
  /** Of the entities' modules, of those that they use, of those that use them, and then the optional ones. */
  readonly dependencyTiers: readonly (readonly Dependency[])[];
  /** The text of the Java and XML files that set up Spring's entity manager factory. */
  readonly factories: readonly Stated[];
  /** The text of an entity's file. */
  readonly sample: Stated | undefined;
}

/** Frameworks' names for Hibernate's properties, in relaxed form. */
const ALIASES = new Map(
  Object.entries({
    'spring.jpa.hibernate.naming.physicalstrategy': 'hibernate.physical_naming_strategy',
    'spring.jpa.hibernate.naming.implicitstrategy': 'hibernate.implicit_naming_strategy',
    'spring.jpa.hibernate.namingstrategy': 'hibernate.ejb.naming_strategy',
    'spring.jpa.hibernate.usenewidgeneratormappings': 'hibernate.id.new_generator_mappings',
    'spring.jpa.databaseplatform': 'hibernate.dialect',
    'spring.jpa.mappingresources': 'mapping-files',
    'quarkus.hibernateorm.physicalnamingstrategy': 'hibernate.physical_naming_strategy',
    'quarkus.hibernateorm.implicitnamingstrategy': 'hibernate.implicit_naming_strategy',
    'quarkus.hibernateorm.database.defaultschema': 'hibernate.default_schema',
    'quarkus.hibernateorm.database.globallyquotedidentifiers': 'hibernate.globally_quoted_identifiers',
    'quarkus.hibernateorm.mapping.id.optimizer.default': 'hibernate.id.optimizer.pooled.preferred',
    'quarkus.hibernateorm.dialect': 'hibernate.dialect',
    'quarkus.hibernateorm.mappingfiles': 'mapping-files',
  }),
);
const PROPERTY_PREFIX = /^(?:spring\.jpa\.properties|jpa\.default\.properties)\./;
const FACTORY_FILE =
  /(?:Config|Application|Persistence|Jpa|JPA|NamingStrategy)\w*\.java$|(?:context|spring|persistence|jpa|datasource)[\w.-]*\.xml$/i;

export async function gatherEvidence(
  project: Project,
  unit: PersistenceUnit | undefined,
  disk: Disk,
): Promise<Outcome<Evidence>> {
  const { own, used, users } = project.modules;
  const files = [...project.files.own, ...project.files.used, ...project.files.users];
  const { value: configs, diagnostics } = await readConfigs(files, disk);
  const tiers = [own, used, users].map((modules) => modules.flatMap(({ dependencies }) => dependencies));
  const skim = (path: string): Stated => ({ value: disk.skim(path), file: disk.display(path) });
  const [entityFile] = project.entityFiles;
  const value = {
    unit,
    properties: providerProperties(unit, configs),
    configs,
    modules: [...own, ...used, ...users],
    dependencyTiers: [
      ...tiers.map((tier) => tier.filter(({ optional }) => !optional)),
      tiers.flat().filter(({ optional }) => optional),
    ],
    factories: files
      .filter((path) => FACTORY_FILE.test(basename(path)))
      .map(skim)
      .filter(({ value: text }) => /LocalContainerEntityManagerFactoryBean|NamingStrategy/.test(text)),
    sample: entityFile === undefined ? undefined : skim(entityFile),
  };
  return { value, diagnostics };
}

function providerProperties(unit: PersistenceUnit | undefined, configs: readonly Config[]): Map<string, Property> {
  const properties = new Map<string, Property>();
  const add = (key: string, value: string, location: SourceLocation): void => {
    if (value !== '' && !properties.has(key))
      properties.set(key, {
        value: value.replace(/^(?:true|false)$/i, (flag) => flag.toLowerCase()),
        file: location.file,
        location,
      });
  };
  if (unit) for (const [key, value] of Object.entries(unit.properties)) add(key, value, unit.location);
  for (const config of ['active', 'main'].flatMap((role) => configs.filter((each) => each.role === role))) {
    for (const [key, value] of config.entries) {
      const name = propertyName(key, config.file);
      if (name !== undefined) add(name, value, locateKey(config, key));
    }
  }
  return properties;
}

export function propertyName(key: string, file: string): string | undefined {
  if (PROPERTY_PREFIX.test(key)) return key.replace(PROPERTY_PREFIX, '').replace(/[[\]]/g, '');
  return basename(file) === 'hibernate.properties' ? key : ALIASES.get(relaxed(key));
}

/** The dependencies that fit, the closest first. */
export function dependenciesLike({ dependencyTiers }: Evidence, pattern: RegExp): Dependency[] {
  return dependencyTiers.flat().filter(({ id }) => pattern.test(id));
}

export function dependsOn(dependency: Dependency): string {
  return `${dependency.file} depends on ${artifactOf(dependency)}`;
}

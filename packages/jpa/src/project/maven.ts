import { dirname, resolve } from 'node:path';
import type { Outcome } from '@jpa-bridge/core/internal';
import { parseXml, type XmlElement, type XmlSource } from '../xml/index.ts';
import type { Build, Dependency } from './build.ts';
import { projectDiagnostics } from './diagnostics.ts';

export function readPom(path: string, source: XmlSource): Outcome<Build | undefined> {
  const { value: project, diagnostics } = parseXml(source);
  if (!project) {
    const warnings = diagnostics.map(({ location, message }) =>
      projectDiagnostics.create('config-unreadable', { location }, message),
    );
    return { value: undefined, diagnostics: warnings };
  }
  const read = (element: XmlElement): Dependency => ({
    id: `${text(element, 'groupId')}:${text(element, 'artifactId')}`,
    version: text(element, 'version'),
    file: source.file,
  });
  const used = (holder: XmlElement): Dependency[] =>
    all(holder, 'dependencies', 'dependency')
      .filter((each) => text(each, 'scope') !== 'test')
      .map(read);
  const ofProfiles = all(project, 'profiles', 'profile').flatMap((profile) =>
    used(profile).map((each) => ({ ...each, profile: text(profile, 'id'), optional: !isOnByDefault(profile) })),
  );
  const value = {
    name: text(project, 'artifactId'),
    dependencies: [...used(project), ...ofProfiles],
    managed: [...all(project, 'parent'), ...all(project, 'dependencyManagement', 'dependencies', 'dependency')].map(
      read,
    ),
    variables: Object.fromEntries(
      all(project, 'properties').flatMap(({ children }) => children.map((each) => [each.name, each.text])),
    ),
    sourceFolders: all(project, 'build', 'sourceDirectory').map((each) =>
      resolve(dirname(path), each.text.replace(/^\$\{[\w.]*basedir\}/, '.')),
    ),
  };
  return { value, diagnostics: [] };
}

/** A profile may ask that a property is not set, or does not have some value. */
function isOnByDefault(profile: XmlElement): boolean {
  const negated = ['name', 'value'].some((part) => text(profile, 'activation', 'property', part)?.startsWith('!'));
  return negated || text(profile, 'activation', 'activeByDefault') === 'true';
}

function all(element: XmlElement, ...path: string[]): XmlElement[] {
  return path.reduce(
    (found, name) => found.flatMap(({ children }) => children.filter((child) => child.name === name)),
    [element],
  );
}

function text(element: XmlElement, ...path: string[]): string | undefined {
  return all(element, ...path)[0]?.text;
}

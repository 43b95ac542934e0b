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
  const read =
    (optional: boolean) =>
    (element: XmlElement): Dependency => ({
      id: `${text(element, 'groupId')}:${text(element, 'artifactId')}`,
      version: text(element, 'version'),
      file: source.file,
      optional,
    });
  const used = (holder: XmlElement): XmlElement[] =>
    all(holder, 'dependencies', 'dependency').filter((each) => text(each, 'scope') !== 'test');
  const profiles = all(project, 'profiles', 'profile');
  const value = {
    name: text(project, 'artifactId'),
    dependencies: [
      ...used(project).map(read(false)),
      ...profiles.flatMap((profile) =>
        used(profile).map(read(text(profile, 'activation', 'activeByDefault') !== 'true')),
      ),
    ],
    managed: [...all(project, 'parent'), ...all(project, 'dependencyManagement', 'dependencies', 'dependency')].map(
      read(false),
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

function all(element: XmlElement, ...path: string[]): XmlElement[] {
  return path.reduce(
    (found, name) => found.flatMap(({ children }) => children.filter((child) => child.name === name)),
    [element],
  );
}

function text(element: XmlElement, ...path: string[]): string | undefined {
  return all(element, ...path)[0]?.text;
}

// Gradle files are programs, so this looks for the usual ways to write a dependency and runs nothing.
import type { XmlSource } from '../xml/index.ts';
import type { Build, Dependency } from './build.ts';

const COMMENT_OR_STRING = /"[^"\n]*"|'[^'\n]*'|\/\/.*|\/\*[^]*?(?:\*\/|$)/g;
const CONFIGURATION = /^\s*(?:dependencies\s*\{\s*)?([a-zA-Z]+)\b/;
const USED = /^(?:implementation|api|compile|compileOnly|runtime|runtimeOnly|provided\w*)$/;
const MANAGING = /^(?:classpath|dependency|mavenBom)$/;
const COORDINATES = /["']([\w.-]+:[\w.-]+)(?::([^"':@]+))?[^"']{0,40}["']/g;
const NAMED_COORDINATES =
  /group\s*[:=]\s*["']([\w.-]+)["']\s*,\s*name\s*[:=]\s*["']([\w.-]+)["'](?:\s*,\s*version\s*[:=]\s*["']([^"']+))?/g;
const PROJECT = /project\s*\(\s*(?:path\s*[:=]\s*)?["'][\w:.-]*?([\w.-]+)["']/g;
const PLUGIN = /\bid\s*\(?["']([\w.-]+)["']\s*\)?\s*version\s*\(?["']?([\w.${}-]+)/g;
const VARIABLE =
  /^[ \t]*(?:ext\.|val |def |set\(|ext(?:ra)?\[)?["']?([\w.-]+)["']?\]?[ \t]*[=,][ \t]*["']?([\w.-]+)["')]*[ \t]*$/gm;

export function readGradle(source: XmlSource): Build {
  const { file } = source;
  const text = source.text.replace(COMMENT_OR_STRING, (token) => (token.startsWith('/') ? '' : token));
  const dependencies: Dependency[] = [];
  const managed = [...text.matchAll(PLUGIN)].map(([, id, version]): Dependency => ({
    id: `${id}:plugin`,
    version,
    file,
  }));
  let configuration = '';
  for (const line of text.split('\n').filter(({ length }) => length < 2000)) {
    // A line that starts with a string or a project goes on with the list above it.
    const word = CONFIGURATION.exec(line)?.[1];
    if (word !== undefined && word !== 'project') configuration = word;
    if (MANAGING.test(configuration) || /[pP]latform\s*\(/.test(line)) managed.push(...coordinatesIn(line, file));
    else if (USED.test(configuration)) dependencies.push(...coordinatesIn(line, file));
  }
  return { dependencies, managed, variables: variablesIn(text), sourceFolders: [] };
}

/** A version catalogue, or `gradle.properties`. */
export function readGradleData({ file, text }: XmlSource): Build {
  const lines = text.split('\n').filter((line) => line.length < 2000 && !line.trimStart().startsWith('#'));
  const libraries = lines.flatMap((line) => {
    const reference = /version\.ref\s*=\s*"([^"]+)"/.exec(line)?.[1];
    const version = reference === undefined ? /version\s*=\s*"([^"]+)"/.exec(line)?.[1] : `\${${reference}}`;
    const plugin = /\bid\s*=\s*"([^"]+)"/.exec(line)?.[1];
    const found = plugin === undefined ? coordinatesIn(line, file) : [{ id: `${plugin}:plugin`, file }];
    return found.map((each): Dependency => ({ ...each, version: version ?? each.version, optional: true }));
  });
  return {
    dependencies: file.endsWith('.toml') ? libraries : [],
    managed: [],
    variables: variablesIn(lines.join('\n')),
    sourceFolders: [],
  };
}

function coordinatesIn(line: string, file: string): Dependency[] {
  return [
    ...[...line.matchAll(COORDINATES)].map(([, id = '', version]) => ({ id, version, file })),
    ...[...line.matchAll(NAMED_COORDINATES)].map(([, group, name, version]) => ({
      id: `${group}:${name}`,
      version,
      file,
    })),
    ...[...line.matchAll(PROJECT)].map(([, name]) => ({ id: `:${name}`, file })),
  ];
}

function variablesIn(text: string): Record<string, string> {
  return Object.fromEntries([...text.matchAll(VARIABLE)].map(([, name = '', value = '']) => [name, value]));
}

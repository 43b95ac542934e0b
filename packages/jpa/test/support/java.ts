import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, relative } from 'node:path';
import { onTestFinished } from 'vitest';
import { readJpa, type ReadJpaOptions } from '../../src/index.ts';

export type Files = Record<string, string | Uint8Array>;

/** Writes the files to a folder that lies in no project, and is removed after the test. */
export function folderWith(files: Files): string {
  const root = realpathSync(mkdtempSync(join(tmpdir(), 'jpa-bridge é ')));
  onTestFinished(() => rmSync(root, { recursive: true, force: true }));
  for (const [path, content] of Object.entries(files)) {
    mkdirSync(dirname(join(root, path)), { recursive: true });
    writeFileSync(join(root, path), content);
  }
  return root;
}

/** `paths` are relative to the folder of the files. */
export async function readFiles(
  files: Files,
  { paths = ['.'], ...options }: ReadJpaOptions & { paths?: string[] } = {},
) {
  return readFolder(folderWith(files), paths, options);
}

export async function readFolder(root: string, paths = ['.'], options: ReadJpaOptions = {}) {
  const { value, diagnostics } = await readJpa(
    paths.map((path) => join(root, path)),
    options,
  );
  // Without locations, and loosely typed so that tests can reach into any mapping.
  const plain = JSON.parse(JSON.stringify(value.declarations, (key, each) => (key === 'location' ? undefined : each)));
  const type = (name: string) => plain.classes.find((each) => each.simpleName === name || each.name === name);
  return {
    ...value,
    plain,
    diagnostics,
    type,
    member: (path: string, kind = 'field') => {
      const [owner, name] = path.split('.');
      return type(owner).members.find((each) => each.name === name && each.kind === kind);
    },
    entities: plain.classes
      .filter(({ kind }) => kind === 'entity')
      .map(({ simpleName }) => simpleName)
      .sort(),
    /** `code subject`, for each diagnostic. */
    problems: diagnostics.map(({ code, subject }) => [code, subject].filter(Boolean).join(' ')),
    places: diagnostics.map(
      ({ location }) => location && `${relative(root, location.file)}:${location.line}:${location.column}`,
    ),
    reason: (setting: keyof typeof value.reasons) => value.reasons[setting].replaceAll(`${root}/`, ''),
  };
}

/** The package and the usual imports take up line 1, so that the first line of `code` is line 1 too. */
export function java(code: string, packageName = 'app'): string {
  return `package ${packageName}; import jakarta.persistence.*; import java.util.*; import java.math.*; ${code}`;
}

export function readCode(code: string, options?: ReadJpaOptions) {
  return readFiles({ 'Model.java': java(code) }, options);
}

export function entity(name: string, members = '', packageName = 'app'): string {
  return java(`@Entity public class ${name} { @Id Long id; ${members} }`, packageName);
}

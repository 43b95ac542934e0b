import { type Model, resolveModel, type Settings } from '@jpa-bridge/core';
import type { DeclaredRepositories } from '@jpa-bridge/core/internal';
import type { ReadJpaOptions } from '@jpa-bridge/jpa';

/** Reads and resolves the Java or XML model at a path. Settings that are not given are detected. Errors throw. */
export async function loadModel(path: string, settings: Partial<Settings> = {}, mysqlServer?: 'mysql'): Promise<Model> {
  // On demand, so that tests which read no Java do not pay for the reader.
  const { readJpa } = await import('@jpa-bridge/jpa');
  const read = await readJpa([path], settings);
  const { declarations } = read.value;
  const defaults = { ...declarations.defaults, ...(mysqlServer && { mysqlServer }) };
  const resolved = resolveModel({ ...declarations, defaults }, read.value.settings);
  const errors = [...read.diagnostics, ...resolved.diagnostics].filter(({ severity }) => severity === 'error');
  if (errors.length === 0) return resolved.value;
  throw new Error(
    [
      `${path} has errors:`,
      ...errors.map(({ code, subject = '', message }) => `[${code}] ${subject}: ${message}`),
    ].join('\n'),
  );
}

/** Reads the Spring Data repositories at some paths. */
export async function loadRepositories(
  paths: readonly string[],
  options: ReadJpaOptions = {},
): Promise<DeclaredRepositories | undefined> {
  const { readJpa } = await import('@jpa-bridge/jpa');
  return (await readJpa(paths, { ...options, repositories: true })).value.repositories;
}

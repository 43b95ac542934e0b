import { readFileSync, statSync } from 'node:fs';
import path from 'node:path';
import { type Dialect, type Model, type Outcome, readJson, resolveModel, type Settings } from '@jpa-bridge/core';
import { compact, decodeUnicode, dialectWithin, INPUT_LIMITS, oversized } from '@jpa-bridge/core/internal';
import { type JpaProject, readJpa } from '@jpa-bridge/jpa';
import { withGivenNames } from '../database/given-names.ts';
import type { InputFormat } from '../formats.ts';
import { type LeftToPort, leftToPortOf } from '../left-to-port.ts';
import { messageOf } from '../result.ts';
import { findJsonModels } from './detect.ts';
import { inputDiagnostics } from './diagnostics.ts';
import { generatedJava } from './generated.ts';
import type { Input, InputOptions, Surroundings } from './load.ts';

export interface Reading {
  readonly model: Model;
  readonly reasons: Input['reasons'];
  /** For Java. */
  readonly leftToPort?: LeftToPort;
  readonly repositories?: JpaProject['repositories'];
  /** For input that leaves names and types implicit: the same model under other settings. */
  readonly resolveWith?: (settings: Settings, server?: Dialect) => Model;
}

const MYSQL_SERVERS = ['mysql', 'mariadb'] as const;

type Reader = (options: InputOptions, surroundings: Surroundings) => Promise<Outcome<Reading | undefined>>;

/** Each adapter, and with it its ORM, is loaded when its format is read. */
export const readers: Readonly<Record<InputFormat, Reader>> = {
  java: readJava,
  'orm-xml': readJava,
  typeorm: async ({ paths, dialect }) =>
    stated(dialect, await (await import('@jpa-bridge/typeorm/read')).readTypeOrm(paths)),
  'mikro-orm': async ({ paths, dialect }) =>
    stated(dialect, await (await import('@jpa-bridge/mikro-orm/read')).readMikroOrm(paths)),
  prisma: async ({ paths, dialect }) =>
    stated(dialect, await (await import('@jpa-bridge/prisma/read')).readPrisma(paths)),
  json: async ({ paths, dialect }) => stated(dialect, readJsonModel(paths)),
};

async function readJava(
  options: InputOptions,
  { databaseDialect, output, repositories }: Surroundings,
): Promise<Outcome<Reading>> {
  const {
    paths,
    provider,
    naming,
    dialect = databaseDialect,
    timeZone,
    jvmTimeZone,
    unit,
    types,
    encoding,
    properties,
  } = options;
  const exclude = [...(options.exclude ?? []), ...(output === undefined ? [] : generatedJava(output, paths))];
  const given = { provider, naming, dialect, timeZone, jvmTimeZone };
  const read = await readJpa(paths, { ...given, unit, exclude, types, encoding, properties, repositories });
  const { declarations, settings, reasons } = read.value;
  const resolved = resolveModel(declarations, settings);
  const named = withGivenNames(resolved.value, options.names);
  return {
    value: {
      model: named.value,
      leftToPort: leftToPortOf(read.value.codeToPort),
      repositories: read.value.repositories,
      reasons: databaseDialect && !options.dialect ? { ...reasons, dialect: 'the database URL' } : reasons,
      resolveWith(other, server) {
        const mysqlServer = MYSQL_SERVERS.find((name) => name === server) ?? declarations.defaults.mysqlServer;
        const { value } = resolveModel({ ...declarations, defaults: { ...declarations.defaults, mysqlServer } }, other);
        return withGivenNames(value, options.names).value;
      },
    },
    diagnostics: [...read.diagnostics, ...resolved.diagnostics, ...named.diagnostics],
  };
}

function readJsonModel(paths: readonly string[]): Outcome<Model | undefined> {
  const [file, ...others] = findJsonModels(paths);
  if (file === undefined) return { value: undefined, diagnostics: [] };
  if (others.length === 0) return readJsonFile(file);
  const ambiguous = inputDiagnostics.create(
    'input-ambiguous',
    { subject: paths.join(', ') },
    { found: [file, ...others] },
  );
  return { value: undefined, diagnostics: [ambiguous] };
}

function readJsonFile(file: string): Outcome<Model | undefined> {
  let bytes: Buffer;
  try {
    const refusal = oversized(file, statSync(file).size, INPUT_LIMITS.modelBytes);
    if (refusal) return { value: undefined, diagnostics: [refusal] };
    bytes = readFileSync(file);
  } catch (error) {
    const details = { absolute: path.resolve(file), cause: messageOf(error) };
    return { value: undefined, diagnostics: [inputDiagnostics.create('input-missing', { subject: file }, details)] };
  }
  const text = decodeUnicode(bytes, file);
  const { value, diagnostics } = readJson(text.value, file);
  return { value, diagnostics: [...text.diagnostics, ...diagnostics] };
}

/** Such input fixes the family of databases. Within it, the option `dialect` may say which is meant. */
function stated(
  given: Dialect | undefined,
  { value: read, diagnostics }: Outcome<Model | undefined>,
): Outcome<Reading | undefined> {
  const model = read && {
    ...read,
    settings: { ...read.settings, dialect: dialectWithin(read.settings.dialect, given) },
  };
  const reason = 'from the input';
  const isGiven = model?.settings.dialect !== read?.settings.dialect;
  const { timeZone, jvmTimeZone } = model?.settings ?? {};
  const reasons = compact({
    dialect: isGiven ? 'given' : reason,
    timeZone: timeZone && reason,
    jvmTimeZone: jvmTimeZone && reason,
  });
  return { value: model && { model, reasons }, diagnostics };
}

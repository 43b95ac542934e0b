import { existsSync, readFileSync, statSync } from 'node:fs';
import path from 'node:path';
import type { Outcome } from '@jpa-bridge/core';
import {
  decode,
  DIALECTS,
  IMPORT_EXTENSIONS,
  isTimeZone,
  NAMINGS,
  oversized,
  PROVIDERS,
  TIME_ZONE_FORMS,
} from '@jpa-bridge/core/internal';
import type { ConvertOptions } from './convert.ts';
import { INPUT_FORMATS, OUTPUT_FORMATS } from './formats.ts';
import { inputDiagnostics } from './input/diagnostics.ts';
import { messageOf } from './result.ts';

/** Defaults for the command line's options. `paths`, `ddl` and `out` are relative to the file. */
export interface Config extends Partial<Omit<ConvertOptions, 'check' | 'force' | 'keepGoing' | 'db'>> {
  /** The version of this format. Default: 1. */
  readonly formatVersion?: 1;
}

/** Gives a `jpa-bridge.config.ts` its types. */
export function defineConfig(config: Config): Config {
  return config;
}

const defaultFiles = ['ts', 'mts', 'js', 'mjs', 'cjs', 'json'].map((extension) => `jpa-bridge.config.${extension}`);

/** Loads the given file, or else the working directory's `jpa-bridge.config.*` if there is one. A script is run. */
export async function loadConfig(given?: string): Promise<Outcome<Config>> {
  const file = given ?? defaultFiles.find((name) => existsSync(name));
  if (file === undefined) return { value: {}, diagnostics: [] };
  const invalid = (causes: readonly string[]): Outcome<Config> => ({
    value: {},
    diagnostics: causes.map((cause) => inputDiagnostics.create('config-invalid', { subject: file }, { cause })),
  });
  if (!existsSync(file)) return invalid(['There is no such file.']);
  try {
    const refusal = oversized(file, statSync(file).size);
    if (refusal) return { value: {}, diagnostics: [refusal] };
    const { text, guessed } = decode(readFileSync(file));
    if (guessed) return invalid(['It is not valid Unicode. Save it as UTF-8.']);
    if (text.trim() === '') return invalid(['The file is empty.']);
    const config = await validate(await evaluate(path.resolve(file), text));
    return Array.isArray(config) ? invalid(config) : { value: rebase(config, path.dirname(file)), diagnostics: [] };
  } catch (error) {
    return invalid([messageOf(error)]);
  }
}

async function evaluate(file: string, text: string): Promise<unknown> {
  if (file.endsWith('.json')) return JSON.parse(text);
  const { createJiti } = await import('jiti');
  // The file gets `defineConfig` even where the package is not installed beside it.
  const virtualModules = { '@jpa-bridge/cli': { defineConfig } };
  const jiti = createJiti(file, { fsCache: false, moduleCache: false, virtualModules });
  // Left to itself, jiti would take every file for UTF-8.
  const options = { filename: file, async: true, forceTranspile: true };
  const loaded = (await jiti.evalModule(text, options)) as { default?: unknown } | undefined;
  return loaded?.default ?? loaded;
}

async function validate(value: unknown): Promise<Config | string[]> {
  const { z } = await import('zod');
  const timeZone = z.string().refine(isTimeZone, `Expected ${TIME_ZONE_FORMS}`);
  const shape = {
    formatVersion: z.literal(1),
    paths: z.array(z.string()),
    exclude: z.array(z.string()),
    types: z.record(z.string(), z.string()),
    names: z.record(z.string(), z.string().min(1)),
    ddl: z.union([z.string().transform((one) => [one]), z.array(z.string())]),
    properties: z.record(z.string(), z.union([z.string(), z.boolean(), z.number()]).transform(String)),
    from: z.enum(INPUT_FORMATS),
    to: z.array(z.enum(OUTPUT_FORMATS)),
    out: z.string().min(1),
    provider: z.enum(PROVIDERS),
    naming: z.enum(NAMINGS),
    dialect: z.enum(DIALECTS),
    timeZone,
    jvmTimeZone: timeZone,
    unit: z.string(),
    encoding: z.string(),
    long: z.enum(['bigint', 'number']),
    repositories: z.boolean(),
    strict: z.boolean(),
    importExtension: z.enum(IMPORT_EXTENSIONS),
    prismaGenerator: z.boolean(),
  } satisfies Record<keyof Config, unknown>;
  const { data, error } = z.strictObject(shape).partial().safeParse(value);
  return error ? error.issues.map((issue) => [issue.path.join('.'), issue.message].filter(Boolean).join(': ')) : data;
}

function rebase(config: Config, folder: string): Config {
  const locate = (file: string): string => (path.isAbsolute(file) ? file : path.join(folder, file));
  return {
    ...config,
    paths: config.paths?.map(locate),
    ddl: config.ddl?.map(locate),
    out: config.out && locate(config.out),
  };
}

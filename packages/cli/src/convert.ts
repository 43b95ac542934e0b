import path from 'node:path';
import type { Diagnostic, Model, Outcome, WriteOptions } from '@jpa-bridge/core';
import { compact } from '@jpa-bridge/core/internal';
import type { DatabaseChange } from './database/changes.ts';
import { loadMerged } from './database/load-merged.ts';
import type { DatabaseOptions } from './database/source.ts';
import { isOrm, type OutputFormat } from './formats.ts';
import type { Input, InputOptions } from './input/load.ts';
import { checkNamedQueries } from './input/named-queries.ts';
import type { LeftToPort } from './left-to-port.ts';
import { applyPlans } from './output/apply.ts';
import { outputDiagnostics } from './output/diagnostics.ts';
import { detectImportExtension } from './output/import-extension.ts';
import { type FileStatus, type Plan, planOutput, type Target } from './output/plan.ts';
import { asksForPort, isPorted } from './output/ports.ts';
import { type RepositoryCount, withRepositories } from './output/repositories.ts';
import { sharedFiles, writers } from './output/writers.ts';
import { fails, type Result, type StrictOption, withoutRepeats } from './result.ts';

export interface ConvertOptions extends InputOptions, DatabaseOptions, WriteOptions, StrictOption {
  /** One format is written into `out`; several go into `out/<format>`. */
  readonly to: readonly OutputFormat[];
  /** The output folder. Nothing outside it is written, and a failed run leaves it as it was. */
  readonly out: string;
  /** Writes nothing, and fails if `out` differs from what would be written. Default: false. */
  readonly check?: boolean;
  /** Overwrites files that were edited, or that were not generated. Default: false. */
  readonly force?: boolean;
  /** Writes what could be converted even when the model has errors. The result is still not `ok`. Default: false. */
  readonly keepGoing?: boolean;
}

export interface Conversion {
  /** Absent when nothing could be read. */
  readonly input?: Input;
  /** The database that was merged: its URL without the password, or the paths of its SQL. */
  readonly database?: string;
  /** What that database changed in the model. */
  readonly changes?: readonly DatabaseChange[];
  /** For Java: the code beside the mappings that remains to be ported. */
  readonly leftToPort?: LeftToPort;
  /** With the option `repositories`: how many methods the repository interfaces declare, and how many of them work. */
  readonly repositories?: RepositoryCount;
  /** What was written or, with `check`, what would be. Empty when the output folder was left alone. */
  readonly outputs: readonly Output[];
}

export interface Output {
  readonly format: OutputFormat;
  readonly folder: string;
  readonly files: readonly { readonly path: string; readonly status: FileStatus }[];
}

/** Reads a model in any format, merges the real database into it if one is named, and writes it in other formats. */
export async function convert(options: ConvertOptions): Promise<Result<Conversion>> {
  let diagnostics: Diagnostic[] = [];
  const collect = <T>(outcome: Outcome<T>): T => {
    for (const diagnostic of outcome.diagnostics) diagnostics.push(diagnostic);
    return outcome.value;
  };
  const mustStop = (reasons = diagnostics): boolean => !options.keepGoing && fails(reasons, options);

  const loaded = collect(await loadMerged(options, { output: options.out, repositories: options.repositories }));
  if (loaded) diagnostics.push(...(await checkNamedQueries(loaded.model)));
  const certain = diagnostics.filter((each) => !asksForPort(each));
  const targets = loaded && !mustStop(certain) ? collect(await generate(loaded.model, options)) : [];
  diagnostics = diagnostics.filter((each) => !isPorted(each, targets));
  const wantsRepositories = loaded && options.repositories && targets.length > 0;
  const added = wantsRepositories ? collect(await withRepositories(targets, loaded, options)) : undefined;
  const outputs = mustStop() ? [] : collect(deliver(added?.targets ?? targets, options));
  if (loaded && isOrm(loaded.input.format)) diagnostics.push(...outputs.flatMap(emptyConverters));
  const { leftToPort } = added ?? loaded ?? {};
  return {
    ok: !fails(diagnostics, options),
    value: {
      input: loaded?.input,
      ...compact({ database: loaded?.database, changes: loaded?.changes, leftToPort, repositories: added?.count }),
      outputs,
    },
    diagnostics: withoutRepeats(diagnostics),
  };
}

async function generate(model: Model, options: ConvertOptions): Promise<Outcome<Target[]>> {
  const formats = [...new Set(options.to)];
  const written = await Promise.all(
    formats.map((format) =>
      generateInto(formats.length > 1 ? path.join(options.out, format) : options.out, format, model, options),
    ),
  );
  return { value: written.map(({ value }) => value), diagnostics: written.flatMap(({ diagnostics }) => diagnostics) };
}

async function generateInto(
  folder: string,
  format: OutputFormat,
  model: Model,
  options: ConvertOptions,
): Promise<Outcome<Target>> {
  const detected = isOrm(format) && !options.importExtension ? await detectImportExtension(folder) : undefined;
  const importExtension = options.importExtension ?? detected?.value;
  const { value: files, diagnostics } = await writers[format](model, { ...options, importExtension });
  return {
    value: { root: options.out, folder, format, files, importExtension, shared: await sharedFiles(format) },
    diagnostics: [...(detected?.diagnostics ?? []), ...diagnostics],
  };
}

function deliver(targets: readonly Target[], options: ConvertOptions): Outcome<Output[]> {
  try {
    // A check overwrites nothing, so an edited file is simply stale.
    const planned = targets.map((target) =>
      planOutput(target, Boolean(options.force || options.check), !options.force),
    );
    const plans = planned.flatMap(({ value }) => value ?? []);
    const diagnostics = planned.flatMap((outcome) => outcome.diagnostics);
    if (fails(diagnostics, options)) return { value: [], diagnostics };
    if (options.check) diagnostics.push(...plans.flatMap(staleFiles));
    else applyPlans(options.out, plans);
    return { value: plans.map(outputOf), diagnostics };
  } catch (error) {
    if (!(error instanceof Error && 'syscall' in error)) throw error;
    return {
      value: [],
      diagnostics: [outputDiagnostics.create('output-unwritable', { subject: options.out }, { cause: error.message })],
    };
  }
}

const staleStates: Readonly<Partial<Record<FileStatus, string>>> = {
  created: 'is missing',
  updated: 'differs from what the model gives',
  removed: 'is no longer generated',
};

function staleFiles({ folder, files }: Plan): Diagnostic[] {
  return files.flatMap((file) => {
    const state = staleStates[file.status];
    return state ? outputDiagnostics.create('output-stale', { subject: path.join(folder, file.path) }, { state }) : [];
  });
}

function emptyConverters({ folder, files }: Output): Diagnostic[] {
  return files
    .filter((file) => file.status === 'created' && file.path.startsWith('converters/'))
    .map((file) => outputDiagnostics.create('converter-not-copied', { subject: path.join(folder, file.path) }));
}

function outputOf({ format, folder, files }: Plan): Output {
  return { format, folder, files: files.map((file) => ({ path: file.path, status: file.status })) };
}

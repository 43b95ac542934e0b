import type { Diagnostic, Outcome } from '@jpa-bridge/core';
import { hasErrors, isSameFamily } from '@jpa-bridge/core/internal';
import type { ConformOptions } from './conform.ts';
import type { ModelConformance } from './conform/model-result.ts';
import { parseDatabaseUrl } from './database/url.ts';
import { type InputOptions, loadInput } from './input/load.ts';
import type { Reading } from './input/readers.ts';
import { fails, type Result, withoutRepeats } from './result.ts';

export interface ConformModelOptions extends InputOptions, ConformOptions {}

const NOTHING_RUN: ModelConformance = { notExercised: [], backends: {} };

/**
 * Derives scenarios from a model, and runs them on code generated from it. It is `ok` when every managed run passes in
 * full; plain runs are only measured. Java is resolved for the database that the scenarios run on.
 */
export async function conformModel(options: ConformModelOptions): Promise<Result<ModelConformance>> {
  const server = options.db === undefined ? undefined : parseDatabaseUrl(options.db);
  const { value: loaded, diagnostics } = await loadInput(options, { databaseDialect: server?.dialect ?? 'postgresql' });
  if (!loaded || hasErrors(diagnostics))
    return { ok: false, value: { ...NOTHING_RUN, input: loaded?.input }, diagnostics };

  const { input, model, resolveWith } = loaded;
  const isEmbedded = resolveWith && !server && !options.dialect;
  const reasons = isEmbedded ? { ...input.reasons, dialect: 'the embedded database' } : input.reasons;
  // A `dialect` of another family was asked for, and is refused instead of being overruled.
  const isForServer = server !== undefined && isSameFamily(model.settings.dialect, server.dialect);
  const result = await conformLoaded(isForServer ? loaded : { model }, diagnostics, options);
  return judged(
    { value: { input: { ...input, reasons }, ...result.value }, diagnostics: [...diagnostics, ...result.diagnostics] },
    options,
  );
}

/** The same for a model that has been read, with the diagnostics `read`. With `resolveWith`, it may have been read for the other dialect. */
export async function conformLoaded(
  reading: Pick<Reading, 'model' | 'resolveWith'>,
  read: readonly Diagnostic[],
  options: ConformOptions = {},
): Promise<Result<ModelConformance>> {
  // On demand, so that the other commands load neither the suite nor a database driver.
  const { runModel } = await import('./conform/model-run.ts');
  const { value = NOTHING_RUN, diagnostics } = await runModel(reading, read, options);
  return judged({ value, diagnostics }, options);
}

function judged({ value, diagnostics }: Outcome<ModelConformance>, options: ConformOptions): Result<ModelConformance> {
  const conforms = Object.values(value.backends).every(({ managed }) => managed?.passed === managed?.total);
  return { ok: conforms && !fails(diagnostics, options), value, diagnostics: withoutRepeats(diagnostics) };
}

import type { Outcome } from '@jpa-bridge/core';
import { hasErrors } from '@jpa-bridge/core/internal';
import type { InputOptions, LoadedInput, Surroundings } from '../input/load.ts';
import { changesBetween, type DatabaseChange } from './changes.ts';
import { mergeCatalogue } from './merge.ts';
import { consultDatabase, type DatabaseOptions, namesDatabase } from './source.ts';
import { suggestSettings } from './suggest.ts';

export interface MergedInput extends LoadedInput {
  readonly database?: string;
  readonly changes?: readonly DatabaseChange[];
}

const SETTLED = ['naming-strategy-unknown', 'column-type-guessed'];

/** Reads a model, and merges the database that the options name into it. If that cannot be read, there is no model. */
export async function loadMerged(
  options: InputOptions & DatabaseOptions,
  surroundings: Omit<Surroundings, 'databaseDialect'>,
): Promise<Outcome<MergedInput | undefined>> {
  const { value, diagnostics } = await consultDatabase(options, surroundings, ({ model, resolveWith, catalogue }) => {
    const merged = mergeCatalogue(model, catalogue);
    const better = resolveWith && hasErrors(merged.diagnostics) ? suggestSettings(model, resolveWith, catalogue) : [];
    return {
      value: {
        model: merged.value,
        changes: changesBetween(model, merged.value),
        isWhole: !hasErrors(merged.diagnostics),
      },
      diagnostics: [...merged.diagnostics, ...better],
    };
  });
  const { loaded, database, result } = value;
  if (!namesDatabase(options)) return { value: loaded, diagnostics };
  if (!loaded || !result) return { value: undefined, diagnostics };
  const { model, changes, isWhole } = result;
  return {
    value: { ...loaded, model, input: { ...loaded.input, tables: model.tables.length }, database, changes },
    // Every name and type has now been found in the database.
    diagnostics: diagnostics.filter(({ code }) => !(isWhole && SETTLED.includes(code))),
  };
}

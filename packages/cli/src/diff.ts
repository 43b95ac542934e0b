import { type Difference, diffModels } from '@jpa-bridge/core';
import { hasErrors } from '@jpa-bridge/core/internal';
import { type Input, type InputOptions, loadInput } from './input/load.ts';
import { fails, type Result, type StrictOption, withoutRepeats } from './result.ts';

export interface DiffOptions extends StrictOption {
  readonly a: InputOptions;
  readonly b: InputOptions;
}

export interface Diff {
  readonly a?: Input;
  readonly b?: Input;
  /** Absent when either side has errors, since a partial model would show differences that are not there. */
  readonly differences?: readonly Difference[];
}

/** Lists the differences in meaning between two models, each in any format. It is `ok` only when there are none. */
export async function diff(options: DiffOptions): Promise<Result<Diff>> {
  const a = await loadInput(options.a, { output: options.b.paths[0] });
  const b = await loadInput(options.b, { output: options.a.paths[0] });
  const read = [...a.diagnostics, ...b.diagnostics];
  // Options for reading Java are given to both sides, and have done their work if either is Java.
  const isSteered = [a, b].some(({ value }) => value?.resolveWith);
  const diagnostics = withoutRepeats(read.filter(({ code }) => !(isSteered && code === 'option-ignored')));
  const differences =
    a.value && b.value && !hasErrors(diagnostics) ? diffModels(a.value.model, b.value.model) : undefined;
  return {
    ok: differences?.length === 0 && !fails(diagnostics, options),
    value: { a: a.value?.input, b: b.value?.input, differences },
    diagnostics,
  };
}

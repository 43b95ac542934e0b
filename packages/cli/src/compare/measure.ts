import type { Diagnostic, Outcome } from '@jpa-bridge/core';
import type { CompareOptions } from '../compare.ts';
import { conformLoaded } from '../conform-model.ts';
import type { ModelConformance } from '../conform/model-result.ts';
import { MODES, ORMS } from '../conform/orms.ts';
import type { LoadedInput } from '../input/load.ts';
import type { Measured } from './comparison.ts';

export async function measure(
  input: LoadedInput,
  read: readonly Diagnostic[],
  { onProgress, signal }: CompareOptions,
): Promise<Outcome<Measured | undefined>> {
  if (signal?.aborted) return { value: undefined, diagnostics: [] };
  const { value, diagnostics } = await conformLoaded(input, read, { onProgress, signal });
  return { value: costsOf(value), diagnostics };
}

export function costsOf({ relations, backends }: ModelConformance): Measured | undefined {
  const runs = ORMS.flatMap((orm) =>
    MODES.flatMap((mode) => {
      const run = backends[orm]?.[mode];
      return run ? [{ orm, mode, run, passes: run.scenarios.filter(({ passed }) => passed) }] : [];
    }),
  );
  if (!relations) return undefined;
  const [first = [], ...others] = runs.map(({ passes }) => new Set(passes.map(({ name }) => name)));
  const common = new Set([...first].filter((name) => others.every((names) => names.has(name))));
  return {
    relations,
    common: common.size,
    runs: runs.map(({ orm, mode, run: { passed, total }, passes }) => {
      const counted = passes.filter(({ name }) => common.has(name));
      const sum = (cost: 'statements' | 'milliseconds'): number => counted.reduce((all, each) => all + each[cost], 0);
      return { orm, mode, passed, total, statements: sum('statements'), milliseconds: Math.round(sum('milliseconds')) };
    }),
  };
}

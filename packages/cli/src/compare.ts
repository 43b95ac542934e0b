import type { Comparison } from './compare/comparison.ts';
import type { ConformProgress } from './conform.ts';
import type { InputOptions } from './input/load.ts';
import { fails, type Result, type StrictOption, withoutRepeats } from './result.ts';

export interface CompareOptions extends InputOptions, StrictOption {
  /** Reads all paths as one model. By default each project is a service of its own, and they are shown side by side. */
  readonly together?: boolean;
  /** A file to write the report to, as one page that needs nothing else. The page holds the entities' sources. */
  readonly html?: string;
  /** Runs the scenarios that `conform` derives from each model, and adds their statements and time. Default: false. */
  readonly measure?: boolean;
  /** While measuring. */
  readonly onProgress?: (progress: ConformProgress) => void;
  /** Ends the measuring, and cleans up. */
  readonly signal?: AbortSignal;
}

/** Says how each ORM holds each feature that a model uses, and ranks them. Only `measure` needs an ORM or a database. */
export async function compare(options: CompareOptions): Promise<Result<Comparison>> {
  // On demand, so that the other commands load none of it.
  const { compareServices } = await import('./compare/run.ts');
  const { value, diagnostics } = await compareServices(options);
  return { ok: !fails(diagnostics, options), value, diagnostics: withoutRepeats(diagnostics) };
}

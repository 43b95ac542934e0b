import { compareEffects } from './compare.ts';
import type { Database } from './database.ts';
import type { Driver } from './driver.ts';
import { expectedEffects, loadRecorded, loadModelWithDdl } from './recordings.ts';
import { withRunner } from './run/runner.ts';
import type { Effects, Scenario } from './scenario.ts';
import { scenarios } from './scenarios/index.ts';
import { detectServer } from './servers/index.ts';

export interface ConformanceOptions {
  readonly driver: Driver;
  readonly database: Database;
  /** Chooses the scenarios to run. Default: all. */
  readonly filter?: (scenario: Scenario) => boolean;
  /** Called after each scenario. If it throws, the run cleans up and ends with that error. */
  readonly onResult?: (result: ScenarioResult) => void;
}

export interface ScenarioResult {
  readonly scenario: Scenario;
  readonly expected: Effects;
  readonly actual: Effects;
  /** Empty when the scenario passed. */
  readonly differences: readonly string[];
  /** What the driver threw, if anything. */
  readonly cause?: unknown;
}

/** Runs the scenarios model by model, and leaves the database empty again. Rejects if the driver cannot open a model. */
export async function runConformance(options: ConformanceOptions): Promise<ScenarioResult[]> {
  const { name: server } = await detectServer(options.database);
  const chosen = scenariosFor(options.driver).filter(options.filter ?? (() => true));
  const results: ScenarioResult[] = [];
  for (const model of new Set(chosen.map((scenario) => scenario.model))) {
    const recorded = loadRecorded(model);
    await withRunner(loadModelWithDdl(model, server), options, async (run) => {
      for (const scenario of chosen.filter((candidate) => candidate.model === model)) {
        const all = expectedEffects(scenario, recorded[scenario.name], server);
        const expected = options.driver.plain ? withoutProbes(all) : all;
        const { effects: actual, cause } = await run(scenario);
        const result = { scenario, expected, actual, differences: compareEffects(expected, actual), cause };
        results.push(result);
        options.onResult?.(result);
      }
    });
  }
  return results;
}

function withoutProbes(effects: Effects): Effects {
  return { ...effects, observed: effects.observed.filter((line) => !/^\d+\. contains /.test(line)) };
}

/** The scenarios that need nothing beyond the driver's capabilities. */
export function scenariosFor({ capabilities = [] }: Pick<Driver, 'capabilities'>): Scenario[] {
  return scenarios.filter(({ needs = [] }) => needs.every((need) => capabilities.includes(need)));
}

/** The differences of each scenario that has any, by its name. */
export type KnownDifferences = Readonly<Record<string, readonly string[]>>;

/** What to save, review and pass to `defineConformanceTests` as `knownDifferences`. */
export function differencesOf(results: readonly ScenarioResult[]): KnownDifferences {
  const failed = results.filter((result) => result.differences.length > 0);
  return Object.fromEntries(failed.map((result) => [result.scenario.name, result.differences]));
}

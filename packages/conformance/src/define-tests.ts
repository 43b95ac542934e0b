import { isDeepStrictEqual } from 'node:util';
import type { Database } from './database.ts';
import type { Awaitable, Driver } from './driver.ts';
import { type KnownDifferences, runConformance, type ScenarioResult, scenariosFor } from './run-conformance.ts';
import type { Scenario } from './scenario.ts';
import { scenarios } from './scenarios/index.ts';

export interface TestOptions {
  readonly driver: Driver;
  /** Called while the tests run, once for each model, so it may return what a `before` hook has made. */
  readonly database: () => Awaitable<Database>;
  /** Each must occur exactly as listed: a test fails as well when its difference changes or goes away. Default: none. */
  readonly knownDifferences?: KnownDifferences;
  /** Chooses the scenarios to make tests for. Default: all. */
  readonly filter?: (scenario: Scenario) => boolean;
}

/**
 * Declares a test for each scenario, with the `test` of vitest or `node:test`. The first test of a model runs all of that
 * model's scenarios, so give it time enough. The tests must not run concurrently.
 */
export function defineConformanceTests(
  test: (name: string, body: () => Promise<void>) => unknown,
  options: TestOptions,
): void {
  const { driver, knownDifferences = {}, filter = () => true } = options;
  const unknown = Object.keys(knownDifferences).filter((name) => !scenarios.some((scenario) => scenario.name === name));
  if (unknown.length > 0) throw new Error(`knownDifferences names scenarios that do not exist:\n${unknown.join('\n')}`);

  const runs = new Map<string, Promise<ScenarioResult[]>>();
  const runModel = async (model: string): Promise<ScenarioResult[]> =>
    runConformance({
      driver,
      database: await options.database(),
      filter: (each) => each.model === model && filter(each),
    });

  for (const scenario of scenariosFor(driver).filter(filter)) {
    test(scenario.name, async () => {
      const run = runs.get(scenario.model) ?? runModel(scenario.model);
      runs.set(scenario.model, run);
      for (const result of await run)
        if (result.scenario === scenario) check(result, knownDifferences[scenario.name] ?? []);
    });
  }
}

function check({ differences, cause }: ScenarioResult, known: readonly string[]): void {
  if (isDeepStrictEqual(differences, known)) return;
  const list = (lines: readonly string[]): string => lines.map((line) => `\n  ${line}`).join('');
  const found = differences.length === 0 ? 'Behaves as JPA does.' : `Differs from JPA:${list(differences)}`;
  throw new Error(known.length === 0 ? found : `${found}\nBut the known difference is:${list(known)}`, { cause });
}

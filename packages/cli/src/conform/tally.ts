import type { ScenarioResult } from '@jpa-bridge/conformance';

export interface Count {
  readonly passed: number;
  readonly total: number;
}

/** How one ORM did, used in one way. */
export interface Tally extends Count {
  readonly topics: Readonly<Record<string, Count>>;
  /** For each scenario that did not pass, by its name: how the result differs from JPA's. */
  readonly differences: Readonly<Record<string, readonly string[]>>;
}

export function tally(results: readonly ScenarioResult[]): Tally {
  const topics = [...new Set(results.map(({ scenario }) => scenario.topic))];
  const failed = results.filter(({ differences }) => differences.length > 0);
  return {
    ...count(results),
    topics: Object.fromEntries(
      topics.map((topic) => [topic, count(results.filter(({ scenario }) => scenario.topic === topic))]),
    ),
    differences: Object.fromEntries(failed.map(({ scenario, differences }) => [scenario.name, differences])),
  };
}

function count(results: readonly ScenarioResult[]): Count {
  return { passed: results.filter(({ differences }) => differences.length === 0).length, total: results.length };
}

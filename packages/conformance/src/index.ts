export type { Database } from './database.ts';
export { defineConformanceTests, type TestOptions } from './define-tests.ts';
export * from './driver.ts';
export { differencesOf, runConformance } from './run-conformance.ts';
export type { ConformanceOptions, KnownDifferences, ScenarioResult } from './run-conformance.ts';
export type { Effects, Scenario, Step, Topic } from './scenario.ts';
export { scenarios } from './scenarios/index.ts';

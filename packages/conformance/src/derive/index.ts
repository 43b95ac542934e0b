export { withoutSchemas } from './without-schemas.ts';
export { type Derivation, deriveScenarios } from './derive-scenarios.ts';
export { type DerivedResult, type RunDerived, withDerivedRunner } from './run/run-derived.ts';
export { type Check, DERIVED_TOPICS, type DerivedScenario, type DerivedTopic, type NotExercised } from './scenario.ts';
export type { Uncarried } from './left-out.ts';

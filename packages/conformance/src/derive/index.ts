export { confine } from './confine.ts';
export { type Derivation, deriveScenarios } from './derive-scenarios.ts';
export { type DerivedResult, type RunDerived, withDerivedStage } from './run/run-derived.ts';
export { type Check, DERIVED_TOPICS, type DerivedScenario, type DerivedTopic, type NotExercised } from './scenario.ts';

// What the command line and the tools need beyond the suite. It is no public API and may change in any release.
export * from './compare.ts';
export * from './derive/index.ts';
export * as samples from './derive/data-set/values.ts';
export { type BasicMapping, Metamodel, type RelationMapping } from './derive/metamodel.ts';
export * from './recordings.ts';
export * from './rulings.ts';
export * from './run/changes.ts';
export { basicText } from './run/describe.ts';
export { withoutTrailingZeros } from './run/row-codec.ts';
export * from './run/runner.ts';
export { scenariosFor } from './run-conformance.ts';
export * from './scenario.ts';
export { ReachesOutside } from './scratch/own-sql.ts';
export { detectServer, type Server } from './servers/index.ts';
export * as steps from './steps.ts';
export * from './feature-scenarios.ts';

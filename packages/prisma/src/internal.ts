// What the command builds on. It is no public API and may change in any release.
export { capabilities } from './capabilities.ts';
export { sharedSchema } from './write/shared-schema.ts';

export * from '@jpa-bridge/runtime';
export * from './common.ts';
// The runtime has a type of this name too, and two stars cannot both give it.
export { Pageable } from './pageable.ts';

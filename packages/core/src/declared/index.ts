export type * from './declarations.ts';
export type * from './lifecycle.ts';
export type * from './mapping.ts';
export * from './member.ts';
export type * from './queries.ts';
export type * from './type-ref.ts';
export type * from './repository.ts';
export * from './constraints.ts';

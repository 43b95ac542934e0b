// What the packages of this project share with each other. It is no public API and may change in any release.
export * from './declared/index.ts';
export * from './diagnostics/index.ts';
export * from './layout/index.ts';
export * from './model/index.ts';
export * from './output.ts';
export * from './sql/index.ts';
export * from './diff/index.ts';
export * from './json/index.ts';
export * from './typescript/index.ts';
export * from './resolve/index.ts';
export * from './support/index.ts';
export * from './input/index.ts';
export * from './dialect/index.ts';
export * from './validation/index.ts';

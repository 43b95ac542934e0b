export * from './features.ts';
export * from './layout.ts';
export * from './traits.ts';

export * from './attribute.ts';
export * from './generation.ts';
export * from './model.ts';
export * from './navigation.ts';
export * from './settings.ts';
export * from './table.ts';
export * from './value-type.ts';
export * from './empty.ts';

export * from './converter-source.ts';
export * from './enum-source.ts';
export * from './format.ts';
export * from './id-source.ts';
export * from './literal.ts';
export * from './names.ts';
export * from './value-types.ts';
export * from './imports.ts';

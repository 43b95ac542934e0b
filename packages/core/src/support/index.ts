export * from './capabilities.ts';
export * from './used-features.ts';
export * from './vocabulary.ts';

export * from '../../support/constraints.ts';
export * from './java-regexp.ts';
export * from './rules.ts';
export * from './schemas-source.ts';

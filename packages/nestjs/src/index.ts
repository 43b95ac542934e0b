export * from '@jpa-bridge/runtime';
export * from './common.ts';

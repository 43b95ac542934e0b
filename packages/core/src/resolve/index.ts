export { resolveModel } from './resolve-model.ts';
export { didYouMean } from './suggest.ts';

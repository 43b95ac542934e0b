export {
  createDatabase,
  describeDatabase,
  type Dialect,
  dialectOf,
  type TestDatabase,
  type TestServer,
} from './database.ts';
export { createScratch, repositoryRoot, type Scratch } from './scratch.ts';
export { typecheck } from './typecheck.ts';
export { sampleGraph, type SampleGraph, type SampleLink, type SampleRow } from './sample-graph.ts';
export type { SampleValue } from './sample-values.ts';
export {
  modelArbitrary,
  type RandomModel,
  type RandomModelOptions,
  randomModels,
  resolvedArbitrary,
} from './random/random-models.ts';
export { loadModel, loadRepositories } from './load-model.ts';
export { default as ensurePostgres } from './global-setup.ts';
export { mergeDatabase } from './merge-database.ts';
export { editFiles, type FileEdits } from './edit-files.ts';

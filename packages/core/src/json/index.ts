export { checkModel } from './check-model.ts';
export { FORMAT_VERSION, modelJsonSchema, modelSchemas } from './model-schemas.ts';
export { readJson } from './read-json.ts';
export { writeJson } from './write-json.ts';
export { parseBounded, type Schema, type Shape } from './zod.ts';

export type { Diagnostic, Outcome, Severity, SourceLocation } from './diagnostics/index.ts';
export type { Attribute, Dialect, Entity, Model, Naming, Provider, Settings, Table } from './model/index.ts';
export type { GeneratedFile, WriteOptions } from './output.ts';
export { writeSql } from './sql/index.ts';
export { type Difference, type DifferenceEffect, diffModels, formatDifference } from './diff/index.ts';
export { readJson, writeJson } from './json/index.ts';
export { resolveModel } from './resolve/index.ts';

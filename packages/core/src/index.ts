export type { Diagnostic, Outcome, Severity, SourceLocation } from './diagnostics/index.ts';
export type { Attribute, Dialect, Entity, Model, Naming, Provider, Settings, Table } from './model/index.ts';
export type { GeneratedFile, WriteOptions } from './output.ts';
export { writeSql } from './sql/index.ts';

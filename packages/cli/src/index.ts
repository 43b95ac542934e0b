export { type Check, check, type CheckOptions } from './check.ts';
export { type Config, defineConfig } from './config.ts';
export { conform, type Conformance, type ConformOptions, type ConformProgress } from './conform.ts';
export type { Tally } from './conform/tally.ts';
export { type Conversion, convert, type ConvertOptions, type Output } from './convert.ts';
export { type Diff, diff, type DiffOptions } from './diff.ts';
export type { InputFormat, OutputFormat } from './formats.ts';
export type { Input, InputOptions } from './input/load.ts';
export type { Result } from './result.ts';

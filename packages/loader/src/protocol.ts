import type { Outcome, SourceLocation } from '@jpa-bridge/core/internal';

export interface InspectionRequest {
  /** The user's files and folders. */
  readonly paths: readonly string[];
  /** The absolute path of a module whose default export is an `Inspector`. */
  readonly inspector: string;
  /** Files that import this package get standard decorators. All others get TypeScript's experimental ones. */
  readonly standardDecoratorsFrom?: string;
  /** Seconds that one file may take to load before the run is given up. Default: 120. */
  readonly patience?: number;
}

/** Runs in the child process. Its result must survive `structuredClone`. */
export type Inspector<T> = (project: Project) => Outcome<T | undefined> | Promise<Outcome<T | undefined>>;

export type ModuleExports = Readonly<Record<string, unknown>>;

/** The user's code as an inspector sees it. What fails to load is reported for it, as an error. */
export interface Project {
  /** Absolute. */
  readonly paths: readonly string[];
  /**
   * The files among `paths`, and those below its folders whose text matches. Dependencies, build output and tests
   * are skipped. Loading a file runs it, so the pattern should not match an application's entry point.
   * `folder` is searched instead of `paths`.
   */
  find(text: RegExp, folder?: string): string[];
  /** Expands the patterns of a configuration file. They are relative to `base`. */
  glob(patterns: readonly string[], base: string): string[];
  /** The nearest folder at or above a path that has a package.json, else the path's own folder. */
  rootOf(path: string): string;
  /** Runs a file, once. Undefined if it throws, which for an `optional` file is only a warning. */
  load(file: string, options?: { readonly optional?: boolean }): ModuleExports | undefined;
  /** Whether an error has been reported. */
  hasFailed(): boolean;
  /** A package as installed for the file `from`, which is the copy that the file itself gets. Undefined if missing. */
  loadPackage(name: string, from: string): ModuleExports | undefined;
  /** Like `loadPackage`, but a missing package is no problem. */
  tryPackage(name: string, from: string): ModuleExports | undefined;
  /** Where a loaded file declares a class or a schema of that name, or one of its properties. */
  locate(className: string, property?: string): SourceLocation | undefined;
}

export type ChildMessage =
  | { readonly kind: 'loading'; readonly file: string }
  | { readonly kind: 'result'; readonly outcome: Outcome<unknown> }
  | { readonly kind: 'bug'; readonly stack: string };

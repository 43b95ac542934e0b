import { accessSync, constants } from 'node:fs';
import path from 'node:path';
import type { Diagnostic, Dialect, Model, Outcome, Settings } from '@jpa-bridge/core';
import { hasErrors } from '@jpa-bridge/core/internal';
import { FORMAT_TITLES, type InputFormat } from '../formats.ts';
import { messageOf } from '../result.ts';
import { detectFormats } from './detect.ts';
import { inputDiagnostics } from './diagnostics.ts';
import { type Reading, readers } from './readers.ts';

/**
 * What to read. All but `paths` and `from` concern Java input, whose `provider`, `naming`, `dialect` and
 * `timeZone` are by default detected from the project's build and configuration files.
 */
export interface InputOptions extends Partial<Settings> {
  /** Project folders, source folders or files, read together as one model. */
  readonly paths: readonly string[];
  /** Default: detected from the files. Reading `typeorm` or `mikro-orm` runs the entity files. */
  readonly from?: InputFormat;
  /** The persistence unit to read, where `persistence.xml` has several. */
  readonly unit?: string;
  /** Globs of files to leave out. */
  readonly exclude?: readonly string[];
  /** Reads one Java type as another, by qualified name: `{ 'com.acme.Money': 'java.math.BigDecimal' }`. */
  readonly types?: Readonly<Record<string, string>>;
  /**
   * The real names of tables, columns and sequences. A key is `Entity`, `Entity.attribute`, or the name that the mapping
   * implies: `table`, `table.column` or `sequence`.
   */
  readonly names?: Readonly<Record<string, string>>;
  /** Of sources that are not Unicode. Default: the one that the build declares, else GBK or Windows-1252 by guess. */
  readonly encoding?: string;
  /** For Java: the provider's properties as production has them. An empty value says that one is not set. */
  readonly properties?: Readonly<Record<string, string>>;
}

/** What was read. */
export interface Input {
  readonly format: InputFormat;
  readonly paths: readonly string[];
  readonly entities: number;
  readonly tables: number;
  readonly settings: Settings;
  /** Why each setting has its value. A setting that decided nothing is absent. */
  readonly reasons: Readonly<Partial<Record<keyof Settings, string>>>;
}

export interface LoadedInput extends Pick<Reading, 'model' | 'leftToPort' | 'resolveWith' | 'repositories'> {
  readonly input: Input;
}

/** What a command knows besides its input options. */
export interface Surroundings {
  /** That of a live database, which beats what build files suggest. */
  readonly databaseDialect?: Dialect;
  /** A folder that may hold Java generated from this input, which must not be read as more of it. */
  readonly output?: string;
  /** Whether to read Spring Data's repositories too. */
  readonly repositories?: boolean;
}

/** Reads a model in any format. */
export async function loadInput(
  options: InputOptions,
  surroundings: Surroundings,
): Promise<Outcome<LoadedInput | undefined>> {
  const { paths } = options;
  const { value: format, diagnostics: refusals } = chooseFormat(options);
  if (!format) return { value: undefined, diagnostics: refusals };

  const read = await readers[format](options, surroundings);
  if (!read.value?.model.entities.length) {
    const empty = inputDiagnostics.create(
      'input-empty',
      { subject: paths.join(', ') },
      { format: FORMAT_TITLES[format] },
    );
    return {
      value: undefined,
      diagnostics: hasErrors(read.diagnostics) ? read.diagnostics : [...read.diagnostics, empty],
    };
  }
  const { model, reasons, leftToPort, resolveWith, repositories } = read.value;
  const input = {
    format,
    paths,
    entities: model.entities.length,
    tables: model.tables.length,
    settings: model.settings,
    reasons,
  };
  const ignored = resolveWith ? [] : ignoredOptions(options, format, model);
  return {
    value: { model, leftToPort, resolveWith, repositories, input },
    diagnostics: [...read.diagnostics, ...ignored],
  };
}

export function formatOf(options: InputOptions): InputFormat | undefined {
  return chooseFormat(options).value;
}

function chooseFormat({ paths, from }: InputOptions): Outcome<InputFormat | undefined> {
  const missing = paths.flatMap(unreadable);
  if (missing.length > 0) return { value: undefined, diagnostics: missing };
  if (from) return { value: from, diagnostics: [] };

  const evidence = new Map(
    detectFormats(paths)
      .toReversed()
      .map(({ format, file }) => [format, file]),
  );
  if (evidence.size === 1) return { value: [...evidence.keys()][0], diagnostics: [] };
  const place = { subject: paths.join(', ') };
  const found = [...evidence].map(([format, file]) => `${format} (${file})`).sort();
  const refusal =
    found.length > 0
      ? inputDiagnostics.create('input-ambiguous', place, { found })
      : inputDiagnostics.create('input-unrecognised', place);
  return { value: undefined, diagnostics: [refusal] };
}

function unreadable(file: string): Diagnostic[] {
  try {
    accessSync(file, constants.R_OK);
    return [];
  } catch (error) {
    const cause = (error as NodeJS.ErrnoException).code === 'ENOENT' ? 'No such file or folder' : messageOf(error);
    return [inputDiagnostics.create('input-missing', { subject: file }, { absolute: path.resolve(file), cause })];
  }
}

function ignoredOptions(options: InputOptions, format: InputFormat, { settings }: Model): Diagnostic[] {
  const contradicted = (['provider', 'naming', 'dialect', 'timeZone', 'jvmTimeZone'] as const).filter(
    (name) => (options[name] ?? settings[name]) !== settings[name],
  );
  const javaOnly = (['unit', 'exclude', 'types', 'names', 'encoding', 'properties'] as const).filter(
    (name) => options[name] !== undefined,
  );
  return [...contradicted, ...javaOnly].map((option) =>
    inputDiagnostics.create('option-ignored', {}, { option: `The option "${option}"`, format: FORMAT_TITLES[format] }),
  );
}

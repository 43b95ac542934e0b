import path from 'node:path';
import type { Diagnostic } from '@jpa-bridge/core';
import { isSameFamily } from '@jpa-bridge/core/internal';
import type { Check, CheckOptions } from '../check.ts';
import type { Conversion, ConvertOptions, Output } from '../convert.ts';
import { findDdl } from '../database/ddl/files.ts';
import { namesDatabase } from '../database/source.ts';
import { FORMAT_TITLES, type OutputFormat } from '../formats.ts';
import type { Input } from '../input/load.ts';
import { describeLeft, type LeftToPort } from '../left-to-port.ts';
import type { Result } from '../result.ts';
import { describeChanges } from './changes.ts';
import { flagOf } from './options.ts';
import { type Colors, count, printable, shellWord, shortPath } from './text.ts';

/** A label and the lines beside it. A section with no lines is left out. */
export type Section = readonly [label: string, lines: readonly string[]];

export function summariseConversion(
  result: Result<Conversion>,
  options: ConvertOptions,
  verbose: boolean,
  colors: Colors,
): string[] {
  const { input, outputs, database, changes = [], repositories } = result.value;
  if (!input) return [];
  const untouched = `nothing; ${shortPath(options.out)} is as it was`;
  const written = outputs.map((output) => describeOutput(output, options.check === true));
  const next = options.check || !result.ok ? [] : [...outputs.flatMap(nextSteps), ...databaseSteps(input, options)];
  const sections: Section[] = [
    ...inputSections(input),
    ['Merged', database === undefined ? [] : [database, ...describeChanges(changes, verbose)]],
    options.check ? ['Checked', written] : ['Wrote', written.length > 0 ? written : [untouched]],
    [
      'Carried',
      repositories ? [`${repositories.generated} of ${count(repositories.methods, 'repository method')}`] : [],
    ],
    ['To port', describeCode(result.value.leftToPort, verbose)],
    ['Attention', [tally(result)]],
    ['Next', next],
  ];
  return render(sections, colors);
}

export function summariseCheck(result: Result<Check>, options: CheckOptions, colors: Colors): string[] {
  const { input, database, sample } = result.value;
  if (!input) return [];
  const next = `jpa-bridge convert ${argumentsOf(input, options)}${databaseArguments(options)} --to typeorm,mikro-orm,prisma --out <dir>`;
  const sections: Section[] = [
    ...inputSections(input),
    ['Compared', database ? [`with ${database}`] : []],
    ['Sampled', sample ? [`${count(sample.rows, 'row')} of ${count(sample.tables, 'table')}`] : []],
    ['Attention', [tally(result)]],
    ['Next', result.ok ? [next] : []],
  ];
  return render(sections, colors);
}

export function render(sections: readonly Section[], colors: Colors): string[] {
  return sections.flatMap(([label, lines]) =>
    lines.map((line, index) => colors.bold((index === 0 ? label : '').padEnd(11)) + printable(line)),
  );
}

export function inputSections({ format, paths, entities, tables, settings, reasons }: Input): Section[] {
  const size = `${count(entities, 'entity', 'entities')} on ${count(tables, 'table')}`;
  const chosen = (['provider', 'naming', 'dialect', 'timeZone', 'jvmTimeZone'] as const).flatMap((name) =>
    reasons[name] === undefined ? [] : `${flagOf(name).slice(2)} ${settings[name]} (${reasons[name]})`,
  );
  return [
    ['Read', [`${size} from ${listPaths(paths)} (${FORMAT_TITLES[format]})`]],
    ['Settings', chosen],
  ];
}

function listPaths(paths: readonly string[]): string {
  const [first = '', ...rest] = paths.map(shortPath);
  return rest.length > 2 ? `${first} and ${rest.length} more paths` : [first, ...rest].join(', ');
}

function describeOutput({ format, folder, files }: Output, checking: boolean): string {
  const amount = (status: string): number => files.filter((file) => file.status === status).length;
  const stale = amount('created') + amount('updated') + amount('removed');
  const statuses = ['created', 'updated', 'unchanged', 'removed', 'kept'].filter((status) => amount(status) > 0);
  const detail = statuses.map((status) => `${amount(status)} ${status}`).join(', ');
  const state = checking ? (stale === 0 ? 'up to date' : `${stale} stale`) : detail;
  return `${FORMAT_TITLES[format]} in ${shortPath(folder)}: ${count(files.length, 'file')} (${state})`;
}

function describeCode(left: LeftToPort | undefined, verbose: boolean): string[] {
  return describeLeft(left).flatMap(({ kind, text }) => {
    const places = left?.places.filter((place) => place.kind === kind) ?? [];
    const lines = places.map(
      ({ count: amount, location }) => `  ${amount} at ${shortPath(location.file)}:${location.line}`,
    );
    const hint = kind === 'repositoryMethods' && places.length > 0 ? ' (--repositories generates them)' : '';
    return [text + hint, ...(verbose ? lines : [])];
  });
}

function tally({ diagnostics, ok }: Result<unknown>): string {
  const amount = (severity: Diagnostic['severity']): number =>
    diagnostics.filter((item) => item.severity === severity).length;
  const parts = (['error', 'warning', 'note'] as const)
    .filter(amount)
    .map((severity) => count(amount(severity), severity));
  return (parts.join(', ') || 'nothing') + (!ok && amount('error') === 0 ? ' (warnings fail under --strict)' : '');
}

const steps: Readonly<Partial<Record<OutputFormat, (at: (file: string) => string) => string>>> = {
  typeorm: (at) => `TypeORM: give your DataSource the entities of ${at('index.ts')}, with synchronize off`,
  'mikro-orm': (at) =>
    `MikroORM: give MikroORM.init the entities of ${at('index.ts')}, and its existingSchema among the extensions`,
  prisma: (at) => `Prisma: npx prisma generate --schema ${shellWord(at('schema.prisma'))}`,
};

function nextSteps({ format, folder, files }: Output): string[] {
  const step = steps[format]?.((file) => shortPath(path.join(folder, file)));
  const external = files.find(
    (file) => format === 'prisma' && file.path.endsWith('external.ts') && file.status !== 'removed',
  );
  const migrate = `Prisma Migrate: spread the export of ${shortPath(path.join(folder, 'external.ts'))} into prisma.config.ts`;
  return [...(step ? [step] : []), ...(external ? [migrate] : [])];
}

function databaseSteps(input: Input, options: CheckOptions): string[] {
  const check = `jpa-bridge check ${argumentsOf(input, options)} --db <url>`;
  if (namesDatabase(options)) return [`Check the stored values: ${check} --rows`];
  const sql = isSameFamily(input.settings.dialect, 'postgresql') ? findDdl(input.paths) : undefined;
  const flags =
    sql === undefined ? '--db <url>' : `--ddl ${shellWord(shortPath(sql))} (the project's SQL) or --db <url>`;
  return [
    `Before any migration, take the real schema: convert again with ${flags}`,
    `Compare with your database: ${check}`,
  ];
}

/** The URL may hold a password, so it is not repeated. */
function databaseArguments({ db, ddl = [] }: CheckOptions): string {
  return db === undefined ? ddl.map((given) => ` --ddl ${shellWord(shortPath(given))}`).join('') : ' --db <url>';
}

/** The arguments that read the same input in the same way. */
function argumentsOf({ paths }: Input, options: CheckOptions): string {
  const flags = (
    ['from', 'provider', 'naming', 'dialect', 'timeZone', 'jvmTimeZone', 'unit', 'encoding'] as const
  ).flatMap((name) => {
    const value = options[name];
    return value === undefined ? [] : [flagOf(name), value];
  });
  const excludes = (options.exclude ?? []).flatMap((glob) => ['--exclude', glob]);
  return [
    ...(paths.length > 3 ? ['<paths…>'] : paths.map(shortPath).map(shellWord)),
    ...[...flags, ...excludes].map(shellWord),
  ].join(' ');
}

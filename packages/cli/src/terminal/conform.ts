import type { Command } from 'commander';
import { conformModel } from '../conform-model.ts';
import { conform, type Conformance, type ConformOptions } from '../conform.ts';
import { modelSuites, suiteSuites, withJunit } from '../conform/junit.ts';
import { type Mode, MODES, type Orm, ORMS } from '../conform/orms.ts';
import type { Tally } from '../conform/tally.ts';
import { type Column, columnsOf, matrix } from './conform-matrix.ts';
import { summariseModel } from './conform-model.ts';
import { type Flags, fromOption, listOf, withConfig, flagOf } from './options.ts';
import { withProgress } from './progress.ts';
import type { Reporter } from './reporter.ts';
import type { Colors } from './text.ts';

interface ConformFlags extends Flags {
  readonly orm?: Orm[];
  readonly mode?: Mode[];
  readonly match?: string;
  readonly db?: string;
  readonly junit?: string;
}

const MODEL_OPTIONS = [
  'config',
  'from',
  'provider',
  'naming',
  'dialect',
  'timeZone',
  'jvmTimeZone',
  'unit',
  'encoding',
  'exclude',
] as const;

export function defineConform(program: Command, reporter: Reporter, isTerminal: boolean): Command {
  return program
    .command('conform')
    .description('Does each ORM behave as JPA does, on your model or on the conformance suite?')
    .argument('[paths...]', 'the model to derive scenarios from (default: none, so the suite runs)')
    .option(
      '--db <url>',
      'a PostgreSQL, MySQL or MariaDB server, on which a scratch schema is made and dropped (default: an embedded PostgreSQL)',
    )
    .option('--orm <names>', `comma-separated: ${ORMS.join(', ')} (default: all)`, listOf(ORMS))
    .option(
      '--mode <names>',
      'managed, through the entity manager, or plain, through the ORM alone (default: both)',
      listOf(MODES),
    )
    .option('--match <text>', 'only the scenarios with this text in their name')
    .option('--junit <file>', 'write a JUnit XML report as well')
    .addOption(fromOption())
    .addHelpText(
      'after',
      '\nExamples:\n  jpa-bridge conform ./service --junit conform.xml\n  jpa-bridge conform\n  jpa-bridge conform --orm prisma --match everyday --verbose',
    )
    .action(async (paths: string[], { orm: orms, mode: modes, ...flags }: ConformFlags, command: Command) => {
      const stray = MODEL_OPTIONS.find((name) => paths.length === 0 && flags[name] !== undefined);
      if (stray) command.error(`error: option '${flagOf(stray)}' needs the paths of a model`);
      await withProgress(reporter, isTerminal, (hooks) => {
        const options = { ...flags, orms, modes, ...hooks };
        return paths.length > 0 ? runOnModel(paths, options, reporter) : runSuite(options, reporter);
      });
    });
}

async function runSuite(options: ConformFlags & ConformOptions, reporter: Reporter): Promise<void> {
  let result = await conform(options);
  if (options.junit !== undefined) {
    const { matching } = await import('../conform/run.ts');
    result = await withJunit(options.junit, suiteSuites(result.value, matching(options.match)), result, options);
  }
  reporter.report(result, options, (colors) => summarise(result.value, options.verbose === true, colors));
}

async function runOnModel(paths: string[], given: ConformFlags & ConformOptions, reporter: Reporter): Promise<void> {
  const options = await withConfig(given, reporter);
  if (!options) return;
  let result = await conformModel({ ...options, paths });
  if (options.junit !== undefined) result = await withJunit(options.junit, modelSuites(result.value), result, options);
  reporter.report(result, options, (colors) => summariseModel(result.value, options.verbose === true, colors));
}

function summarise({ backends }: Conformance, verbose: boolean, colors: Colors): string[] {
  const columns = columnsOf(backends);
  if (columns.length === 0) return [];
  const listed = columns.filter(({ mode }) => verbose || mode === 'managed');
  const hasUnlisted = columns.some((column) => !listed.includes(column) && column.tally.passed < column.tally.total);
  return [
    ...listed.flatMap((column) => differenceLines(column, colors)),
    'Scenarios that end as they do in JPA:',
    '',
    ...matrix(columns, colors),
    ...(hasUnlisted ? ['', 'Add --verbose to see how the plain runs differ.'] : []),
  ];
}

function differenceLines({ orm, mode, tally }: Column<Tally>, colors: Colors): string[] {
  const lines = Object.entries(tally.differences).flatMap(([name, differences]) => [
    `  ${name}`,
    ...differences.map((line) => colors.dim(`    ${line}`)),
  ]);
  return lines.length === 0 ? [] : [colors.bold(`${orm}, ${mode}`), ...lines, ''];
}

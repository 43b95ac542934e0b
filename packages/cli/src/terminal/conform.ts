import type { Command } from 'commander';
import { conform, type Conformance, type ConformProgress } from '../conform.ts';
import { type Mode, MODES, type Orm, ORMS } from '../conform/orms.ts';
import type { Count, Tally } from '../conform/tally.ts';
import { listOf } from './options.ts';
import type { Reporter, ReportFlags } from './reporter.ts';
import type { Colors } from './text.ts';

interface ConformFlags extends ReportFlags {
  readonly orm?: Orm[];
  readonly mode?: Mode[];
  readonly match?: string;
  readonly db?: string;
  readonly strict?: boolean;
}

export function defineConform(program: Command, reporter: Reporter, isTerminal: boolean): Command {
  return program
    .command('conform')
    .description('Run the conformance suite: does each ORM behave as JPA providers do?')
    .option(
      '--db <url>',
      'a PostgreSQL or MariaDB server, on which a scratch schema is made and dropped (default: an embedded PostgreSQL)',
    )
    .option('--orm <names>', `comma-separated: ${ORMS.join(', ')} (default: all)`, listOf(ORMS))
    .option(
      '--mode <names>',
      'managed, through the entity manager, or plain, through the ORM alone (default: both)',
      listOf(MODES),
    )
    .option('--match <text>', 'only the scenarios with this text in their name')
    .option('--strict', 'fail on warnings too')
    .option('--verbose', 'list the differences of plain runs too')
    .option('--json', 'print the result and the diagnostics as one JSON object')
    .addHelpText(
      'after',
      '\nExamples:\n  jpa-bridge conform\n  jpa-bridge conform --orm prisma --match everyday --verbose',
    )
    .action(async ({ orm: orms, mode: modes, ...flags }: ConformFlags) => {
      const controller = new AbortController();
      const interrupt = (): void => controller.abort(new Error('interrupted'));
      const onProgress = (progress: ConformProgress): void =>
        reporter.write('stderr', progressText(progress, isTerminal));
      process.once('SIGINT', interrupt).once('SIGTERM', interrupt);
      try {
        const result = await conform({ ...flags, orms, modes, onProgress, signal: controller.signal });
        reporter.report(result, flags, (colors) => summarise(result.value, flags.verbose === true, colors));
      } finally {
        process.off('SIGINT', interrupt).off('SIGTERM', interrupt);
      }
    });
}

/** A terminal gets one line that is rewritten, and a log a line for every hundred scenarios. */
function progressText({ orm, mode, done, total }: ConformProgress, isTerminal: boolean): string {
  const line = `${orm}, ${mode}: ${done} of ${total} run`;
  if (isTerminal) return `\r${line}${done === total ? '\n' : ''}`;
  return done === total || done % 100 === 0 ? `${line}\n` : '';
}

interface Column {
  readonly orm: string;
  readonly mode: string;
  readonly tally: Tally;
}

function summarise({ backends }: Conformance, verbose: boolean, colors: Colors): string[] {
  const columns = Object.entries(backends).flatMap(([orm, modes]) =>
    Object.entries(modes).map(([mode, tally]) => ({ orm, mode, tally })),
  );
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

function differenceLines({ orm, mode, tally }: Column, colors: Colors): string[] {
  const lines = Object.entries(tally.differences).flatMap(([name, differences]) => [
    `  ${name}`,
    ...differences.map((line) => colors.dim(`    ${line}`)),
  ]);
  return lines.length === 0 ? [] : [colors.bold(`${orm}, ${mode}`), ...lines, ''];
}

function matrix(columns: readonly Column[], colors: Colors): string[] {
  const width = 11;
  const row = (label: string, cell: (column: Column) => string): string =>
    label.padEnd(width + 1) + columns.map(cell).join('');
  const score = (count: Count | undefined, mode: string): string => {
    const paint = count?.passed === count?.total ? colors.green : mode === 'managed' ? colors.red : colors.yellow;
    return paint(`${count?.passed}/${count?.total}`.padStart(width));
  };
  return [
    colors.bold(row('', ({ orm }) => orm.padStart(width))),
    row('', ({ mode }) => mode.padStart(width)),
    ...Object.keys(columns[0]?.tally.topics ?? {}).map((topic) =>
      row(topic, ({ tally, mode }) => score(tally.topics[topic], mode)),
    ),
    colors.bold(row('all', ({ tally, mode }) => score(tally, mode))),
  ];
}

import { IMPORT_EXTENSIONS } from '@jpa-bridge/core/internal';
import { Command, CommanderError, Option } from 'commander';
import manifest from '../../package.json' with { type: 'json' };
import { check, type CheckOptions } from '../check.ts';
import { compare, type CompareOptions } from '../compare.ts';
import type { Config } from '../config.ts';
import { convert, type ConvertOptions } from '../convert.ts';
import { namesDatabase } from '../database/source.ts';
import { diff } from '../diff.ts';
import { INPUT_FORMATS, type InputFormat, OUTPUT_FORMATS } from '../formats.ts';
import { defineConform } from './conform.ts';
import { summariseDiff } from './differences.ts';
import { dbOption, ddlOption, type Flags, fromOption, listOf, withCommonOptions, withConfig } from './options.ts';
import { withProgress } from './progress.ts';
import { Reporter, type Streams } from './reporter.ts';
import { summariseCheck, summariseConversion } from './summary.ts';

const exitCodes = '\nExit codes: 0 done, perhaps with warnings; 1 errors or differences; 2 wrong usage.';
const pathsHelp = 'project folders, source folders or files';

/** Runs a command line and returns its exit code. */
export async function run(args: readonly string[], streams: Streams): Promise<number> {
  const reporter = new Reporter(streams);
  const program = new Command('jpa-bridge')
    .description('Moves JPA models between Java, TypeORM, MikroORM and Prisma, on the same database.')
    .version(manifest.version)
    .addHelpText('afterAll', exitCodes)
    .showHelpAfterError('Add --help to see the usage.')
    .configureOutput({
      writeOut: (text) => reporter.write('stdout', text),
      writeErr: (text) => reporter.write('stderr', text),
    })
    .exitOverride();
  for (const define of [defineConvert, defineCheck, defineDiff]) withCommonOptions(define(program, reporter));
  for (const define of [defineCompare, defineConform]) {
    withCommonOptions(define(program, reporter, streams.stderr.isTTY === true));
  }
  try {
    await program.parseAsync(args, { from: 'user' });
    return reporter.exitCode;
  } catch (error) {
    if (error instanceof CommanderError) return error.exitCode === 0 ? 0 : 2;
    const trace = error instanceof Error ? error.stack : String(error);
    reporter.write('stderr', `jpa-bridge met a bug of its own. Please report it, with this text:\n${trace}\n`);
    return 1;
  }
}

function defineConvert(program: Command, reporter: Reporter): Command {
  return program
    .command('convert')
    .description('Translate a model into other formats.')
    .usage('<paths...> --to <formats> --out <dir> [options]')
    .argument('[paths...]', pathsHelp)
    .option('--to <formats>', `comma-separated: ${OUTPUT_FORMATS.join(', ')}`, listOf(OUTPUT_FORMATS))
    .option('--out <dir>', 'the output folder; several formats go into <dir>/<format>')
    .addOption(dbOption('take types, keys and defaults from the real database'))
    .addOption(ddlOption())
    .addOption(fromOption())
    .addOption(
      new Option(
        '--import-extension <name>',
        "of generated imports (default: by the target project's settings)",
      ).choices(IMPORT_EXTENSIONS),
    )
    .option('--prisma-generator', 'add the block `generator jpa`, which the entity manager needs, to schema.prisma')
    .addOption(
      new Option('--long <type>', 'Java long as bigint (the default), or as number, which throws past 2^53').choices([
        'bigint',
        'number',
      ]),
    )
    .option('--repositories', "also write Spring Data's repositories, as classes on the entity manager")
    .addOption(new Option('--check', 'write nothing, and fail if the output is stale').conflicts('force'))
    .option('--force', 'overwrite files that were edited or not generated')
    .option('--keep-going', 'write what could be converted despite errors; still exits with 1')
    .addHelpText(
      'after',
      examples(
        'convert ./service --db "$DATABASE_URL" --to prisma --out prisma',
        'convert ./service --to typeorm,sql --out db --check',
      ),
    )
    .action(async (given: string[], flags: Flags & Partial<ConvertOptions>, command: Command) => {
      const merged = await withConfig(flags, reporter);
      if (!merged) return;
      const paths = pathsOf(given, merged, command);
      const to = merged.to?.length ? merged.to : command.error("error: required option '--to <formats>' not specified");
      const out = merged.out || command.error("error: required option '--out <dir>' not specified");
      const options = { ...merged, paths, to, out };
      const result = await convert(options);
      reporter.report(result, flags, (colors) => summariseConversion(result, options, flags.verbose === true, colors));
    });
}

function defineCheck(program: Command, reporter: Reporter): Command {
  return program
    .command('check')
    .description('Validate a model, and compare it with a live database.')
    .usage('<paths...> [options]')
    .argument('[paths...]', pathsHelp)
    .addOption(dbOption('compare with the real database'))
    .addOption(ddlOption())
    .option('--rows', 'also check a sample of each table; only --verbose shows values other than keys')
    .addOption(fromOption())
    .addHelpText('after', examples('check ./service', 'check ./service --db "$DATABASE_URL"'))
    .action(async (given: string[], flags: Flags & Partial<CheckOptions>, command: Command) => {
      const merged = await withConfig(flags, reporter);
      if (!merged) return;
      const options = { ...merged, paths: pathsOf(given, merged, command), showValues: flags.verbose };
      if (options.rows && !namesDatabase(options)) command.error("error: option '--rows' needs '--db <url>'");
      const result = await check(options);
      reporter.report(result, flags, (colors) => summariseCheck(result, options, colors));
    });
}

function defineDiff(program: Command, reporter: Reporter): Command {
  return program
    .command('diff')
    .description('List the differences in meaning between two models.')
    .argument('<a>', 'a folder or file, in any format that can be read')
    .argument('<b>', 'another, in the same format or not')
    .option(
      '--from <a,b>',
      `the two formats, or one for both (default: detected): ${INPUT_FORMATS.join(', ')}`,
      listOf(INPUT_FORMATS),
    )
    .addOption(dbOption('merge the real database into the Java side'))
    .addOption(ddlOption())
    .addHelpText('after', examples('diff ./java-service ./node-service/prisma'))
    .action(
      async (
        a: string,
        b: string,
        { from = [], ...flags }: Omit<Flags, 'from'> & { from?: InputFormat[]; db?: string },
        command: Command,
      ) => {
        if (from.length > 2) command.error("error: option '--from <a,b>' takes at most two formats");
        const merged = await withConfig(flags, reporter);
        if (!merged) return;
        const side = (path: string, format?: InputFormat): CheckOptions => ({ ...merged, paths: [path], from: format });
        const { db, ddl, strict } = merged;
        const result = await diff({ a: side(a, from[0]), b: side(b, from.at(-1)), db, ddl, strict });
        reporter.report(result, flags, (colors) => summariseDiff(result, colors));
      },
    );
}

function defineCompare(program: Command, reporter: Reporter, isTerminal: boolean): Command {
  return program
    .command('compare')
    .description('Which ORM fits a model, and why?')
    .usage('<paths...> [options]')
    .argument('[paths...]', `${pathsHelp}; several projects are shown side by side`)
    .option('--html <file>', 'write the report as one page that works offline')
    .option('--measure', 'run scenarios on an embedded PostgreSQL, and add their statements and time')
    .option('--together', 'read all paths as one model')
    .addOption(fromOption())
    .addHelpText('after', examples('compare ./service --html report.html', 'compare ./orders ./billing'))
    .action(async (given: string[], flags: Flags & Partial<CompareOptions>, command: Command) => {
      const merged = await withConfig(flags, reporter);
      if (!merged) return;
      // The paths of a configuration file describe one model.
      const options = { together: given.length === 0, ...merged, paths: pathsOf(given, merged, command) };
      const result = await (options.measure
        ? withProgress(reporter, isTerminal, (hooks) => compare({ ...options, ...hooks }))
        : compare(options));
      const { summariseComparison } = await import('./comparison.ts');
      reporter.report(result, flags, (colors) => summariseComparison(result.value, flags.verbose === true, colors));
    });
}

function pathsOf(given: readonly string[], { paths = [] }: Config, command: Command): readonly string[] {
  if (given.length > 0) return given;
  return paths.length > 0 ? paths : command.error("error: missing required argument 'paths'");
}

function examples(...commands: string[]): string {
  return `\nExamples:\n${commands.map((command) => `  jpa-bridge ${command}`).join('\n')}`;
}

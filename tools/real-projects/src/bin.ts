import type { InputOptions } from '@jpa-bridge/cli';
import { DIALECTS, NAMINGS, PROVIDERS } from '@jpa-bridge/core/internal';
import { ensurePostgres } from '@jpa-bridge/test-support';
import { Command, Option } from 'commander';
import { ORMS, type ProjectOptions, runProject, type Step } from './run-project.ts';

const command = new Command('real-project')
  .description('Converts a project, compiles the output, and tries each ORM on it.')
  .argument('<paths...>')
  .option('--schema <files...>', "the project's own SQL, in order, instead of ours", [])
  .addOption(new Option('--db <url>', "a scratch database that has the project's own schema").conflicts('schema'))
  .option('--entities <count>', 'how many entities must be found', Number)
  .option('--round-trip', 'also read each output back, and expect no difference')
  .option('--repositories', "try the project's Spring Data repositories in place of its entities")
  .addOption(new Option('--orms <names...>').choices(ORMS).default(ORMS))
  .addOption(new Option('--provider <name>').choices(PROVIDERS))
  .addOption(new Option('--naming <name>').choices(NAMINGS))
  .addOption(new Option('--dialect <name>', 'mysql needs a server in JPA_BRIDGE_MYSQL_URL').choices(DIALECTS))
  .option('--unit <name>')
  .option('--exclude <globs...>')
  .option('--verbose', 'show every problem whole, and the notes')
  .parse();

type Flags = Omit<ProjectOptions, 'input'> & Omit<InputOptions, 'paths'> & { verbose?: true };
const { schema, db, entities, roundTrip, repositories, orms, verbose, ...input } = command.opts<Flags>();

function print({ name, problems, summary, notes = [] }: Step): void {
  const verdict = problems.length === 0 ? `ok    ${name}` : `FAIL  ${name} (${problems.length})`;
  console.log(summary === undefined ? verdict : `${verdict}: ${summary}`);
  for (const problem of verbose ? problems : problems.slice(0, 5).map((text) => text.slice(0, 500))) {
    console.log(problem.replace(/^/gm, '        '));
  }
  if (verbose) for (const note of notes) console.log(`        note: ${note}`);
}

const stopPostgres = db === undefined ? await ensurePostgres() : undefined;
try {
  for await (const step of runProject({
    input: { ...input, paths: command.args },
    schema,
    db,
    entities,
    roundTrip,
    repositories,
    orms,
  })) {
    print(step);
    if (step.problems.length > 0) process.exitCode = 1;
  }
} finally {
  await stopPostgres?.();
}

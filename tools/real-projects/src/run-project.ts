import { readFileSync } from 'node:fs';
import path from 'node:path';
import { convert, diff, type InputOptions, type OutputFormat, type RepositoryCount } from '@jpa-bridge/cli';
import { type Diagnostic, formatDifference, type Model, readJson } from '@jpa-bridge/core';
import {
  createDatabase,
  createScratch,
  describeDatabase,
  loadRepositories,
  type Scratch,
  type TestDatabase,
  typecheck,
} from '@jpa-bridge/test-support';
import { generatePrismaClient, type Orm } from './clients.ts';
import { judgeEntities, judgeMigration, judgeQueries, judgeSelections, type Verdict } from './judge.ts';
import { Probe } from './probe.ts';
import { judgeCalls, judgeGeneration } from './repositories/judge.ts';

export const ORMS: readonly Orm[] = ['typeorm', 'mikro-orm', 'prisma'];

export interface ProjectOptions {
  readonly input: InputOptions;
  readonly orms: readonly Orm[];
  /** SQL files that make the project's own database, in order. With none, our `schema.sql` makes it. */
  readonly schema: readonly string[];
  /** In place of `schema`: a scratch database that has the project's own schema already. */
  readonly db?: string;
  /** How many entities there must be. */
  readonly entities?: number;
  /** Also reads each output back, and expects no difference. */
  readonly roundTrip?: boolean;
  /** Generates the Spring Data repositories too, and tries those in place of the entities. */
  readonly repositories?: boolean;
}

export interface Step extends Verdict {
  readonly name: string;
}

/** Takes a project from its sources to its entities at work on each ORM, and yields each step as it ends. */
export async function* runProject(options: ProjectOptions): AsyncGenerator<Step> {
  const scratch = await createScratch('project');
  const run = new ProjectRun(options, scratch);
  try {
    yield* run.steps();
  } finally {
    await run.close();
    await scratch.remove();
  }
}

class ProjectRun {
  readonly #options: ProjectOptions;
  readonly #scratch: Scratch;
  /** What each format's conversion said, if it wrote anything. */
  readonly #written = new Map<OutputFormat, readonly Diagnostic[]>();
  readonly #reported = new Set<string>();
  #model: Model | undefined;
  #count: RepositoryCount | undefined;
  #database: TestDatabase | undefined;
  /** The database that conversions merge, once it has the project's own schema. */
  #db: string | undefined;

  constructor(options: ProjectOptions, scratch: Scratch) {
    this.#options = options;
    this.#scratch = scratch;
    this.#db = options.db;
  }

  async *steps(): AsyncGenerator<Step> {
    yield await step('read', () => this.#read());
    if (this.#model && this.#db === undefined) {
      const isOwn = this.#options.schema.length > 0;
      const database = (this.#database = await createDatabase(this.#model.settings.dialect));
      const schema = await step(isOwn ? 'own schema' : 'our schema', () => this.#makeSchema(database));
      yield schema;
      if (schema.problems.length > 0) return;
      if (isOwn) {
        this.#db = database.url;
        yield await step('merge', () => this.#loadModel());
      }
    }
    const model = this.#model;
    if (!model) return;
    for (const orm of this.#options.orms) yield await step(`${orm}: convert`, () => this.#convert(orm));
    const orms = this.#options.orms.filter((orm) => this.#written.has(orm));
    const [first] = orms;
    if (this.#count && first)
      yield { name: 'repositories', ...judgeGeneration(this.#count, this.#written.get(first) ?? []) };
    yield* this.#validate(orms);
    for (const orm of orms) yield* this.#probe(orm, model);
    if (!this.#options.roundTrip) return;
    for (const format of [...orms, 'java', 'orm-xml', 'json'] as const) {
      yield await step(`${format}: read back`, () => this.#readBack(format));
    }
  }

  async close(): Promise<void> {
    await this.#database?.drop();
  }

  async #read(): Promise<string[]> {
    const problems = await this.#loadModel();
    const found = this.#model?.entities.length;
    const { entities = found } = this.#options;
    return found === undefined || found === entities
      ? problems
      : [...problems, `found ${found} entities, not ${entities}`];
  }

  async #loadModel(): Promise<string[]> {
    this.#model = undefined;
    this.#written.delete('json');
    const problems = await this.#convert('json');
    if (!this.#written.has('json')) return problems;
    const { value, diagnostics } = readJson(readFileSync(this.#path('json', 'model.json'), 'utf8'));
    this.#model = value;
    return [...problems, ...errorsOf(diagnostics)];
  }

  async *#validate(orms: readonly Orm[]): AsyncGenerator<Step> {
    if (orms.includes('prisma'))
      yield await step('prisma: generate', () => generatePrismaClient(this.#path('prisma')).then(() => []));
    const compiled = orms.filter((orm) => orm !== 'prisma' || this.#options.repositories);
    const errors = compiled.length > 0 ? await typecheck(this.#scratch) : [];
    for (const orm of compiled) {
      const isOthers = (error: string): boolean =>
        compiled.some((other) => other !== orm && error.startsWith(`${other}/`));
      yield { name: `${orm}: tsc --strict`, problems: errors.filter((error) => !isOthers(error)) };
    }
  }

  async *#probe(orm: Orm, model: Model): AsyncGenerator<Step> {
    const server = await describeDatabase(this.#db ?? this.#database?.url ?? '');
    const { input, repositories: wanted } = this.#options;
    const repositories = wanted ? await loadRepositories(input.paths, input) : undefined;
    const said = this.#written.get(orm) ?? [];
    const probe = new Probe({ orm, folder: this.#path(orm), server, model, repositories, said });
    try {
      if (repositories)
        return yield await step(`${orm}: repositories`, async () => judgeCalls(await probe.run('call')));
      yield await step(`${orm}: select`, async () => judgeSelections(await probe.run('select'), model));
      if (model.namedQueries)
        yield await step(`${orm}: named queries`, async () => judgeQueries(await probe.run('namedQueries')));
      if (this.#db === undefined) return;
      yield await step(`${orm}: first migration`, async () => judgeMigration(orm, await probe.run('draft'), said));
      yield await step(`${orm}: entities`, async () => judgeEntities(await probe.run('exercise')));
    } finally {
      await probe.close();
    }
  }

  async #makeSchema(database: TestDatabase): Promise<string[]> {
    const { schema } = this.#options;
    const problems = schema.length > 0 ? [] : await this.#convert('sql');
    for (const file of schema.length > 0 ? schema : [this.#path('sql', 'schema.sql')]) {
      // A project's script often begins by choosing its database. Here it must stay in the scratch one.
      await database.query(readFileSync(file, 'utf8').replace(/^\s*((create|drop)\s+database|use)\s[^;\n]*;/gim, ''));
    }
    return problems;
  }

  async #readBack(format: Exclude<OutputFormat, 'sql'>): Promise<string[]> {
    const problems = this.#written.has(format) ? [] : await this.#convert(format);
    const a = { paths: [this.#path('json')] };
    const { value, diagnostics } = await diff({
      a: format === 'json' ? this.#options.input : a,
      b: { paths: [this.#path(format)] },
      // Java cannot say all that a database does, so a side that is JPA gets the database merged too.
      db: ['json', 'java', 'orm-xml'].includes(format) ? this.#db : undefined,
    });
    return [...problems, ...this.#newErrors(diagnostics), ...(value.differences ?? []).map(formatDifference)];
  }

  async #convert(format: OutputFormat): Promise<string[]> {
    const { value, diagnostics } = await convert({
      ...this.#options.input,
      db: this.#db,
      to: [format],
      out: this.#path(format),
      keepGoing: true,
      repositories: this.#options.repositories && ORMS.some((orm) => orm === format),
    });
    this.#count = value.repositories ?? this.#count;
    if (value.outputs.length > 0) this.#written.set(format, diagnostics);
    return this.#newErrors(diagnostics);
  }

  /** Each conversion reads the project again, and would repeat its errors. */
  #newErrors(diagnostics: readonly Diagnostic[]): string[] {
    const errors = errorsOf(diagnostics).filter((error) => !this.#reported.has(error));
    for (const error of errors) this.#reported.add(error);
    return errors;
  }

  #path(format: OutputFormat, file = ''): string {
    return path.join(this.#scratch.path, format, file);
  }
}

function errorsOf(diagnostics: readonly Diagnostic[]): string[] {
  return diagnostics
    .filter(({ severity }) => severity === 'error')
    .map(({ code, subject, message, location }) =>
      [`[${code}]`, subject, message, location && `${location.file}:${location.line}`].filter(Boolean).join(' '),
    );
}

async function step(name: string, work: () => Promise<string[] | Verdict>): Promise<Step> {
  const found = await work().catch((error: unknown) => [String(error)]);
  return { name, ...(Array.isArray(found) ? { problems: found } : found) };
}

import { readFileSync } from 'node:fs';
import path from 'node:path';
import { convert, diff, type InputOptions, type OutputFormat } from '@jpa-bridge/cli';
import { type Diagnostic, formatDifference, type Model, readJson } from '@jpa-bridge/core';
import { createDatabase, createScratch, type Scratch, type TestDatabase, typecheck } from '@jpa-bridge/test-support';
import { generatePrismaClient } from './clients.ts';
import type { Orm } from './probe.ts';
import { selectEveryEntity } from './select.ts';

export const ORMS: readonly Orm[] = ['typeorm', 'mikro-orm', 'prisma'];

export interface ProjectOptions {
  readonly input: InputOptions;
  readonly orms: readonly Orm[];
  /** SQL files that make the project's own database, in order. With none, our `schema.sql` makes it. */
  readonly schema: readonly string[];
  /** How many entities there must be. */
  readonly entities?: number;
  /** Also reads each output back, and expects no difference. */
  readonly roundTrip?: boolean;
}

/** A step passed if it has no problems. */
export interface Step {
  readonly name: string;
  readonly problems: readonly string[];
}

/** Takes a project from its sources to a select on each ORM, and yields each step as it ends. */
export async function* runProject(options: ProjectOptions): AsyncGenerator<Step> {
  const scratch = await createScratch('project');
  try {
    const run = new ProjectRun(options, scratch);
    yield await step('read', () => run.read());
    if (run.model) yield* run.steps(run.model);
  } finally {
    await scratch.remove();
  }
}

class ProjectRun {
  model: Model | undefined;
  readonly #options: ProjectOptions;
  readonly #scratch: Scratch;
  readonly #written = new Set<OutputFormat>();
  readonly #reported = new Set<string>();

  constructor(options: ProjectOptions, scratch: Scratch) {
    this.#options = options;
    this.#scratch = scratch;
  }

  async read(): Promise<string[]> {
    const problems = await this.#convert('json');
    if (!this.#written.has('json')) return problems;
    const { value: model, diagnostics } = readJson(readFileSync(this.#path('json', 'model.json'), 'utf8'));
    this.model = model;
    const { entities = model.entities.length } = this.#options;
    const miscount =
      entities === model.entities.length ? [] : [`found ${model.entities.length} entities, not ${entities}`];
    return [...problems, ...errorsOf(diagnostics), ...miscount];
  }

  async *steps(model: Model): AsyncGenerator<Step> {
    for (const orm of this.#options.orms) yield await step(`${orm}: convert`, () => this.#convert(orm));
    const orms = this.#options.orms.filter((orm) => this.#written.has(orm));
    yield* this.#validate(orms);
    yield* this.#select(orms, model);
    if (!this.#options.roundTrip) return;
    for (const format of [...orms, 'java', 'orm-xml', 'json'] as const) {
      yield await step(`${format}: read back`, () => this.#readBack(format));
    }
  }

  async *#validate(orms: readonly Orm[]): AsyncGenerator<Step> {
    const compiled = orms.filter((orm) => orm !== 'prisma');
    const errors = compiled.length > 0 ? await typecheck(this.#scratch) : [];
    for (const orm of compiled) {
      const isOthers = (error: string): boolean =>
        compiled.some((other) => other !== orm && error.startsWith(`${other}/`));
      yield { name: `${orm}: tsc --strict`, problems: errors.filter((error) => !isOthers(error)) };
    }
    if (orms.includes('prisma'))
      yield await step('prisma: generate', () => generatePrismaClient(this.#path('prisma')).then(() => []));
  }

  async *#select(orms: readonly Orm[], model: Model): AsyncGenerator<Step> {
    const database = await createDatabase(model.settings.dialect);
    try {
      const schema = await step(this.#options.schema.length > 0 ? 'own schema' : 'our schema', () =>
        this.#makeSchema(database),
      );
      yield schema;
      if (schema.problems.length > 0) return;
      const server = { dialect: database.dialect, url: database.url, connection: database.connection };
      for (const orm of orms) {
        yield await step(`${orm}: select`, () => selectEveryEntity({ orm, folder: this.#path(orm), server }, model));
      }
    } finally {
      await database.drop();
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
    });
    return [...problems, ...this.#newErrors(diagnostics), ...(value.differences ?? []).map(formatDifference)];
  }

  async #convert(format: OutputFormat): Promise<string[]> {
    const { value, diagnostics } = await convert({
      ...this.#options.input,
      to: [format],
      out: this.#path(format),
      keepGoing: true,
    });
    if (value.outputs.length > 0) this.#written.add(format);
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

async function step(name: string, work: () => Promise<string[]>): Promise<Step> {
  return { name, problems: await work().catch((error: unknown) => [String(error)]) };
}

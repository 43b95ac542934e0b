import { type Model, ModelIndex } from '@jpa-bridge/core/internal';
import type { Database } from '../database.ts';
import type { Backend, Driver, Target } from '../driver.ts';
import type { Effects, Scenario } from '../scenario.ts';
import { TestSchema } from '../scratch/test-schema.ts';
import { detectServer } from '../servers/index.ts';
import { describeChanges, type Snapshot } from './changes.ts';
import { Interpreter } from './interpreter.ts';
import { StepError } from './paths.ts';
import { Tables } from './tables.ts';

/** A model for one dialect, with the statements that make its tables. */
export interface ModelWithDdl {
  readonly name: string;
  readonly model: Model;
  readonly ddl: readonly string[];
  readonly repositories?: Target['repositories'];
}

export interface ScenarioOutcome {
  readonly effects: Effects;
  /** What was thrown, if `effects` has an error. */
  readonly cause?: unknown;
  /** The rows that `effects` compares. */
  readonly before: Snapshot;
  readonly after: Snapshot;
}

export type RunScenario = (scenario: Pick<Scenario, 'rows' | 'steps' | 'readOnly'>) => Promise<ScenarioOutcome>;

/** Makes the model's tables and starts the driver on them, for as long as `work` runs scenarios one by one. */
export async function withRunner<Result>(
  { name, model, ddl, repositories }: ModelWithDdl,
  { driver, database }: { readonly driver: Driver; readonly database: Database },
  work: (runScenario: RunScenario) => Promise<Result>,
): Promise<Result> {
  const server = await detectServer(database);
  const testSchema = new TestSchema(database, server, model);
  const tables = new Tables(testSchema, model);
  const index = new ModelIndex(model);
  const { dialect, url, schema } = database;
  await tables.create(ddl);
  let backend: Backend | undefined;
  try {
    const target = { name, model: testSchema.model, repositories, dialect, server: server.name, url, schema };
    const opened = (backend = await driver.open(target));
    return await work((scenario) =>
      runScenario(scenario, tables, opened, new Interpreter(opened, index, driver.plain)),
    );
  } finally {
    await backend?.close();
    await tables.drop();
  }
}

async function runScenario(
  { rows, steps, readOnly }: Parameters<RunScenario>[0],
  tables: Tables,
  backend: Backend,
  interpreter: Interpreter,
): Promise<ScenarioOutcome> {
  const before = await (readOnly ? tables.fillToRead(rows) : tables.fill(rows));
  const failure = await interpreter.run(steps).catch((cause: unknown) => ({ cause }));
  const after = readOnly ? before : await tables.read();
  const changes = readOnly ? [] : describeChanges(before, after);
  const effects = {
    observed: readOnly ? interpreter.observed : interpreter.observed.map(withoutUuids),
    ...(failure && { error: failure.cause instanceof StepError ? 'other' : backend.classify(failure.cause) }),
    changes: changes.map(withoutUuids).sort(),
  } satisfies Effects;
  return { effects, before, after, ...failure };
}

/** Generated UUIDs differ on every run. MySQL stores them as 16 bytes, which are read as hexadecimal digits. */
function withoutUuids(line: string): string {
  return line
    .replaceAll(/\b[0-9a-f]{8}(-[0-9a-f]{4}){3}-[0-9a-f]{12}\b/g, '<uuid>')
    .replaceAll(/\b[0-9a-f]{12}4[0-9a-f]{3}[89ab][0-9a-f]{15}\b/g, '<uuid bytes>');
}

import type { Database } from '@jpa-bridge/conformance';
import {
  type Check,
  withoutSchemas,
  type Derivation,
  type DerivedResult,
  type DerivedScenario,
  deriveScenarios,
  type NotExercised,
  ReachesOutside,
  type RunDerived,
  withDerivedRunner,
} from '@jpa-bridge/conformance/internal';
import type { Diagnostic, Dialect, Model, Outcome } from '@jpa-bridge/core';
import { hasErrors, isSameFamily, sqlDialect } from '@jpa-bridge/core/internal';
import type { ConformOptions } from '../conform.ts';
import { databaseDiagnostics } from '../database/diagnostics.ts';
import { parseDatabaseUrl } from '../database/url.ts';
import type { Reading } from '../input/readers.ts';
import { conformDiagnostics } from './diagnostics.ts';
import { coverage, type ModelConformance, type ModelRun, modelRun } from './model-result.ts';
import { type Mode, MODES, type Orm, withDriver } from './orms.ts';
import { availableOrms } from './run.ts';
import { uncarriedIn } from './uncarried.ts';
import { causeOf, identifyServer, withDatabase } from './with-database.ts';

interface Run {
  readonly orm: Orm;
  readonly mode: Mode;
  readonly results: readonly DerivedResult[];
}

interface Work {
  readonly derivation: Derivation;
  readonly chosen: readonly DerivedScenario[];
  readonly orms: readonly Orm[];
  /** Takes each run as it finishes. */
  readonly runs: Run[];
}

export async function runModel(
  reading: Pick<Reading, 'model' | 'resolveWith'>,
  read: readonly Diagnostic[],
  options: ConformOptions,
): Promise<Outcome<ModelConformance | undefined>> {
  const { db, match = '' } = options;
  const url = db === undefined ? undefined : parseDatabaseUrl(db);
  if (db !== undefined && !url) return refused(databaseDiagnostics.create('db-url-invalid', { subject: '--db' }));
  const server = await identifyServer(url);
  if (typeof server !== 'string') return refused(server);
  const model = modelFor(server, reading);
  if (!model) {
    const dialects = { model: reading.model.settings.dialect, dialect: server };
    return refused(conformDiagnostics.create('conform-dialect-differs', {}, dialects));
  }
  const parts = unsupportedParts(server, model);
  if (parts.length > 0) return refused(conformDiagnostics.create('conform-needs-mariadb', {}, { parts }));
  const { value: orms, diagnostics: unavailable } = availableOrms(options.orms, server);
  if (hasErrors(unavailable)) return refused(...unavailable);

  const derivation = deriveScenarios(withoutSchemas(model), uncarriedIn(model, read));
  const isChosen = ({ name }: Check): boolean => name.toLowerCase().includes(match.toLowerCase());
  const work: Work = { derivation, chosen: derivation.scenarios.filter(isChosen), orms, runs: [] };
  if (work.chosen.length === 0 && match !== '' && !derivation.notExercised.some(isChosen))
    return refused(conformDiagnostics.create('conform-no-derived-scenario', { subject: '--match' }, { match }));

  const problems = work.chosen.length > 0 ? await withDatabase(url, (database) => runAll(database, work, options)) : [];
  const value = { database: url?.display, ...conclude(work, derivation.notExercised.filter(isChosen)) };
  return { value, diagnostics: [...unavailable, ...problems, ...(hasErrors(problems) ? [] : gapDiagnostics(value))] };
}

/** Java is resolved for the server, as its provider would be. On MySQL, that makes a table of each sequence. */
function modelFor(server: Dialect, { model, resolveWith }: Pick<Reading, 'model' | 'resolveWith'>): Model | undefined {
  const { family, ddl } = sqlDialect(server);
  const settings = { ...model.settings, dialect: family };
  if (resolveWith && !ddl.hasSequences) return resolveWith(settings, 'mysql');
  return isSameFamily(model.settings.dialect, server) ? model : resolveWith?.(settings);
}

/** The parts of the model that the server cannot create. */
function unsupportedParts(server: Dialect, { sequences, tables }: Model): string[] {
  const { ddl, types } = sqlDialect(server);
  const uuids = tables.flatMap((table) =>
    table.columns.flatMap(({ name, type }) => (type.name === 'uuid' ? `uuid column ${table.name}.${name}` : [])),
  );
  return [
    ...(ddl.hasSequences ? [] : sequences.map(({ name }) => `sequence ${name}`)),
    ...(types.hasUuid ? [] : uuids),
  ];
}

function refused(...diagnostics: Diagnostic[]): Outcome<undefined> {
  return { value: undefined, diagnostics };
}

async function runAll(database: Database, work: Work, options: ConformOptions): Promise<Diagnostic[]> {
  const { modes = MODES, signal } = options;
  const stopped: Diagnostic[] = [];
  let isStarted = false;
  await withDerivedRunner(work.derivation, database, async (run) => {
    isStarted = true;
    for (const [orm, mode] of work.orms.flatMap((each) => [...new Set(modes)].map((way) => [each, way] as const))) {
      try {
        work.runs.push({ orm, mode, results: await runOne(run, { orm, mode, chosen: work.chosen }, options) });
      } catch (error) {
        const place = { subject: `${orm}, ${mode}` };
        stopped.push(conformDiagnostics.create('conform-stopped', place, causeOf(signal?.reason ?? error)));
      }
      if (signal?.aborted) break;
    }
  }).catch((error: unknown) => {
    const refusal = error instanceof ReachesOutside ? 'conform-reaches-outside' : 'conform-no-tables';
    stopped.push(conformDiagnostics.create(isStarted ? 'conform-stopped' : refusal, {}, causeOf(error)));
  });
  return stopped;
}

function runOne(
  run: RunDerived,
  { orm, mode, chosen }: Pick<Run, 'orm' | 'mode'> & Pick<Work, 'chosen'>,
  { onProgress, signal }: ConformOptions,
): Promise<DerivedResult[]> {
  let done = 0;
  return withDriver(orm, mode, (driver) =>
    run(driver, chosen, () => {
      signal?.throwIfAborted();
      onProgress?.({ orm, mode, done: ++done, total: chosen.length });
    }),
  );
}

function conclude({ derivation, runs }: Work, underived: readonly NotExercised[]): ModelConformance {
  const backends: { [Key in Orm]?: { [Way in Mode]?: ModelRun } } = {};
  for (const { orm, mode, results } of runs) (backends[orm] ??= {})[mode] = modelRun(orm, mode, results);
  const results = runs.flatMap((run) => run.results);
  const refusals = new Map(
    results.flatMap((each) => (each.kind === 'ran' ? [] : [[each.scenario, each.reason] as const])),
  );
  const ran = new Set(results.flatMap(({ scenario }) => (refusals.has(scenario) ? [] : scenario.name)));
  const notExercised = [...refusals].map(([{ name, subject, topic }, reason]) => ({ name, subject, topic, reason }));
  return {
    ...(runs.length > 0 && {
      entities: coverage(derivation.entities, derivation, ran),
      relations: coverage(derivation.relations, derivation, ran),
    }),
    notExercised: [...underived, ...notExercised],
    backends,
  };
}

function gapDiagnostics({ notExercised, backends }: ModelConformance): Diagnostic[] {
  const hasRun = Object.values(backends).some((modes) => Object.values(modes).some(({ total }) => total > 0));
  if (!hasRun) return [conformDiagnostics.create('conform-nothing-exercised', {})];
  const count = notExercised.length;
  return count > 0 ? [conformDiagnostics.create('conform-not-exercised', {}, { count })] : [];
}

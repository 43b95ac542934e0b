import { type Database, runConformance, type Scenario, scenarios } from '@jpa-bridge/conformance';
import { scenariosFor } from '@jpa-bridge/conformance/internal';
import type { Diagnostic, Dialect, Outcome } from '@jpa-bridge/core';
import { hasErrors } from '@jpa-bridge/core/internal';
import type { Conformance, ConformOptions } from '../conform.ts';
import { databaseDiagnostics } from '../database/diagnostics.ts';
import { parseDatabaseUrl } from '../database/url.ts';
import { conformDiagnostics } from './diagnostics.ts';
import { type Mode, MODES, type Orm, ORMS, unmetNeeds, withDriver } from './orms.ts';
import { type Tally, tally } from './tally.ts';
import { causeOf, identifyServer, withDatabase } from './with-database.ts';

export async function runBackends(options: ConformOptions): Promise<Outcome<Conformance>> {
  const { db, match = '', modes = MODES, signal } = options;
  const url = db === undefined ? undefined : parseDatabaseUrl(db);
  const server = await identifyServer(url);
  if (typeof server !== 'string') return { value: { database: url?.display, backends: {} }, diagnostics: [server] };
  const chosen = matching(match);
  const { value: orms, diagnostics: unavailable } = availableOrms(options.orms, server);
  const refusals = [
    ...(db !== undefined && !url ? [databaseDiagnostics.create('db-url-invalid', { subject: '--db' })] : []),
    ...(chosen.length === 0
      ? [conformDiagnostics.create('conform-no-scenario', { subject: '--match' }, { match })]
      : []),
    ...unavailable,
  ];
  const backends: { [Key in Orm]?: { [Way in Mode]?: Tally } } = {};
  if (hasErrors(refusals)) return { value: { backends }, diagnostics: refusals };

  const problems = await withDatabase(url, async (database) => {
    const stopped: Diagnostic[] = [];
    for (const [orm, mode] of orms.flatMap((orm) => [...new Set(modes)].map((mode) => [orm, mode] as const))) {
      const result = await runOne({ orm, mode, database, chosen }, options).catch((error: unknown) =>
        causeOf(signal?.reason ?? error),
      );
      if ('cause' in result)
        stopped.push(conformDiagnostics.create('conform-stopped', { subject: `${orm}, ${mode}` }, result));
      else (backends[orm] ??= {})[mode] = result;
      if (signal?.aborted) break;
    }
    return stopped;
  });
  return { value: { database: url?.display, backends }, diagnostics: [...refusals, ...problems] };
}

export function matching(match = ''): Scenario[] {
  return scenarios.filter(({ name }) => name.toLowerCase().includes(match.toLowerCase()));
}

export function availableOrms(asked: readonly Orm[] | undefined, server: Dialect): Outcome<Orm[]> {
  const list = new Intl.ListFormat('en-GB');
  const candidates = [...new Set(asked ?? ORMS)].map((orm) => ({ orm, needs: list.format(unmetNeeds(orm, server)) }));
  const value = candidates.filter(({ needs }) => needs === '').map(({ orm }) => orm);
  const code = asked || value.length === 0 ? 'conform-orm-missing' : 'conform-orm-skipped';
  const unmet = candidates.filter(({ needs }) => needs !== '');
  return {
    value,
    diagnostics: unmet.map(({ orm, needs }) => conformDiagnostics.create(code, { subject: orm }, { needs })),
  };
}

interface Run {
  readonly orm: Orm;
  readonly mode: Mode;
  readonly database: Database;
  readonly chosen: readonly Scenario[];
}

function runOne({ orm, mode, database, chosen }: Run, { onProgress, signal }: ConformOptions): Promise<Tally> {
  const filter = (scenario: Scenario): boolean => chosen.includes(scenario);
  return withDriver(orm, mode, async (driver) => {
    const total = scenariosFor(driver).filter(filter).length;
    let done = 0;
    const onResult = (): void => {
      signal?.throwIfAborted();
      onProgress?.({ orm, mode, done: ++done, total });
    };
    return tally(await runConformance({ driver, database, filter, onResult }));
  });
}

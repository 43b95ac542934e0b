import { existsSync, readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { type Dialect, type Model, readJson } from '@jpa-bridge/core';
import { RULINGS } from './rulings.ts';
import type { ModelWithDdl } from './run/runner.ts';
import type { Effects, Scenario } from './scenario.ts';

/** What the providers did in one scenario. Any but the first is absent where it did the same, or was not run. */
export interface Recorded {
  /** On PostgreSQL, as are EclipseLink and OpenJPA. */
  readonly hibernate: Effects;
  readonly hibernateOnMariaDb?: Effects;
  /** Absent where it did the same as on MariaDB. */
  readonly hibernateOnMySql?: Effects;
  /** Of a scenario that is restated: what its own steps gave, on the first server where that was something else. */
  readonly asWritten?: Effects;
  readonly hibernate5?: Effects;
  readonly eclipselink?: Effects;
  readonly openjpa?: Effects;
}

/** The name of a recorded model or DDL. `mysql` is MariaDB's. A model for `mysql8` is recorded only where it differs from that. */
export type Variant = 'postgresql' | 'mysql' | 'mysql8';

export type RecordingFile = 'ddl.json' | 'effects.json' | 'repositories.json' | `model.${Variant}.json`;

interface Lookup {
  readonly variants: readonly Variant[];
  readonly effects: readonly (keyof Recorded)[];
}

/** What holds on each server: the first of these that was recorded. */
const LOOKUPS: Readonly<Record<Dialect, Lookup>> = {
  postgresql: { variants: ['postgresql'], effects: [] },
  mariadb: { variants: ['mysql'], effects: ['hibernateOnMariaDb'] },
  mysql: { variants: ['mysql8', 'mysql'], effects: ['hibernateOnMySql', 'hibernateOnMariaDb'] },
};

export function recordingPath(model: string, file: RecordingFile): string {
  return fileURLToPath(new URL(`../recordings/${model}/${file}`, import.meta.url));
}

/** As everywhere in this file, the `server` called `mysql` is MySQL itself. */
export function loadModel(name: string, server: Dialect): Model {
  const path = LOOKUPS[server].variants.map((variant) => recordingPath(name, `model.${variant}.json`)).find(existsSync);
  if (path === undefined) throw new Error(`The model ${name} has not been recorded.`);
  const { value, diagnostics } = readJson(readFileSync(path, 'utf8'), path);
  const error = diagnostics.find((diagnostic) => diagnostic.severity === 'error');
  if (error) throw new Error(`${path} is damaged: ${error.message}`);
  return value;
}

/** The model, with the schema that Hibernate made for it. */
export function loadModelWithDdl(name: string, server: Dialect): ModelWithDdl {
  const ddl = JSON.parse(readFileSync(recordingPath(name, 'ddl.json'), 'utf8')) as Partial<Record<Variant, string[]>>;
  const [statements = []] = LOOKUPS[server].variants.filter((variant) => variant in ddl).map((variant) => ddl[variant]);
  const path = recordingPath(name, 'repositories.json');
  const repositories = existsSync(path)
    ? (JSON.parse(readFileSync(path, 'utf8')) as ModelWithDdl['repositories'])
    : undefined;
  return { name, model: loadModel(name, server), ddl: statements, repositories };
}

/** By scenario name. */
export function loadRecorded(model: string): Readonly<Record<string, Recorded>> {
  return JSON.parse(readFileSync(recordingPath(model, 'effects.json'), 'utf8')) as Record<string, Recorded>;
}

/** Always what some provider did: Hibernate, unless a ruling names another. */
export function expectedEffects(scenario: Scenario, recorded: Recorded | undefined, server: Dialect): Effects {
  if (!recorded) throw new Error(`"${scenario.name}" has not been recorded.`);
  if (scenario.ruling) return recorded[RULINGS[scenario.ruling].follow] ?? recorded.hibernate;
  return LOOKUPS[server].effects.map((key) => recorded[key]).find(Boolean) ?? recorded.hibernate;
}

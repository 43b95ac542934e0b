import type { Diagnostic, Dialect, Model, Outcome } from '@jpa-bridge/core';
import { hasErrors, isSameFamily, sqlDialect } from '@jpa-bridge/core/internal';
import { type Input, type InputOptions, type LoadedInput, loadInput, type Surroundings } from '../input/load.ts';
import { messageOf } from '../result.ts';
import type { DatabaseCatalogue } from './catalogue.ts';
import { compareWithCatalogue } from './compare.ts';
import { databaseDiagnostics } from './diagnostics.ts';
import { matchNames } from './match-names.ts';
import type { Session } from './session.ts';
import { type DatabaseUrl, parseDatabaseUrl } from './url.ts';

/** The real database. Give one of the two. */
export interface DatabaseOptions {
  /**
   * A PostgreSQL, MySQL or MariaDB URL, in Node's or JDBC's form. It is read in a read-only transaction. The server
   * says whether Java is mapped as for MySQL or as for MariaDB.
   */
  readonly db?: string;
  /** SQL files, or folders of them or of Flyway migrations. They are applied to an embedded PostgreSQL, which is then read. */
  readonly ddl?: readonly string[];
}

export function namesDatabase({ db, ddl = [] }: DatabaseOptions): boolean {
  return db !== undefined || ddl.length > 0;
}

/** A model that spells its names as the database does, while that database is open. */
export interface Opened extends Pick<LoadedInput, 'model' | 'resolveWith'> {
  readonly catalogue: DatabaseCatalogue;
  readonly session: Session;
}

export interface Consulted<T> {
  readonly loaded?: LoadedInput;
  /** The URL without its password, or the SQL's paths. Absent when no database was read. */
  readonly database?: string;
  readonly result?: T;
}

type Work<T> = (opened: Opened) => Promise<Outcome<T>> | Outcome<T>;

/** A driver is loaded only when its database is read. */
const DRIVERS: Readonly<Record<Dialect, () => Promise<{ openSession(url: URL): Promise<Session> }>>> = {
  postgresql: () => import('./postgresql.ts'),
  mysql: () => import('./mysql.ts'),
  mariadb: () => import('./mysql.ts'),
};

export async function openSession({ dialect, url }: DatabaseUrl): Promise<Session> {
  return (await DRIVERS[dialect]()).openSession(url);
}

export function schemasOf({ tables, sequences }: Model): string[] {
  return [...new Set([...tables, ...sequences].flatMap(({ schema }) => schema ?? []))];
}

/** Reads the input. If the options name a database, it then runs `work` on both. */
export async function consultDatabase<T>(
  options: InputOptions & DatabaseOptions,
  surroundings: Omit<Surroundings, 'databaseDialect'>,
  work: Work<T>,
): Promise<Outcome<Consulted<T>>> {
  const { db, ddl = [] } = options;
  const refuse = (code: 'db-and-ddl' | 'db-url-invalid'): Outcome<Consulted<T>> => ({
    value: {},
    diagnostics: [databaseDiagnostics.create(code, { subject: '--db' })],
  });
  if (db !== undefined && ddl.length > 0) return refuse('db-and-ddl');
  const url = db === undefined ? undefined : parseDatabaseUrl(db);
  if (db !== undefined && !url) return refuse('db-url-invalid');
  const { value: loaded, diagnostics } = await loadInput(options, { ...surroundings, databaseDialect: url?.dialect });
  if (!loaded || !namesDatabase(options)) return { value: { loaded }, diagnostics };

  const guesses = diagnostics.some(({ code }) => code === 'naming-strategy-unknown');
  let { input } = loaded;
  const consult = (server: DatabaseUrl): Promise<Outcome<T | undefined>> =>
    onServer(server, loaded, guesses, (opened) => {
      input = withServer(input, opened);
      return work(opened);
    });
  const { value: result, diagnostics: found } = url
    ? await consult(url)
    : await (await import('./ddl/apply.ts')).withAppliedDdl(ddl, loaded.model, consult);
  const database = result === undefined ? undefined : (url?.display ?? ddl.join(', '));
  return { value: { loaded: { ...loaded, input }, database, result }, diagnostics: [...diagnostics, ...found] };
}

/** Where the dialect's name may stand for several servers, the reason says which one answered. */
function withServer(input: Input, { model: { settings }, catalogue: { server } }: Opened): Input {
  if (sqlDialect(input.settings.dialect).servers.length === 1) return input;
  const dialect = [input.reasons.dialect, `the server is ${sqlDialect(server).product}`].filter(Boolean).join('; ');
  return { ...input, settings, reasons: { ...input.reasons, dialect } };
}

async function onServer<T>(
  server: DatabaseUrl,
  loaded: LoadedInput,
  guesses: boolean,
  work: Work<T>,
): Promise<Outcome<T | undefined>> {
  const place = { subject: server.display };
  const { dialect } = loaded.model.settings;
  const failure = (diagnostic: Diagnostic): Outcome<undefined> => ({ value: undefined, diagnostics: [diagnostic] });
  const differs = (database: Dialect): Outcome<undefined> =>
    failure(databaseDiagnostics.create('db-dialect-differs', place, { model: dialect, database }));
  const unreachable = (error: unknown): Outcome<undefined> =>
    failure(databaseDiagnostics.create('db-unreachable', place, { cause: messageOf(error).replace(/\.$/, '') }));
  if (!isSameFamily(dialect, server.dialect)) return differs(server.dialect);

  const session = await openSession(server).catch(unreachable);
  if ('diagnostics' in session) return session;
  try {
    const catalogue = await session.readCatalogue(schemasOf(loaded.model)).catch(unreachable);
    if ('diagnostics' in catalogue) return catalogue;
    if (!sqlDialect(dialect).servers.includes(catalogue.server)) return differs(catalogue.server);
    const { value: model, diagnostics: matches } = bestFitting(loaded, catalogue, guesses);
    const { value, diagnostics } = await work({ model, resolveWith: loaded.resolveWith, catalogue, session });
    // What could not be read is only a warning, unless the connection itself has gone.
    const lost = await session.query('select 1').then(() => undefined, unreachable);
    return lost ?? { value, diagnostics: [...matches, ...diagnostics] };
  } finally {
    await session.close();
  }
}

/**
 * Hibernate maps MySQL and MariaDB differently, and the server says which this is. The project's own word counts only
 * where that fits better, as when Java reaches MariaDB through MySQL's driver.
 */
function bestFitting(
  { model, resolveWith }: LoadedInput,
  catalogue: DatabaseCatalogue,
  guesses: boolean,
): Outcome<Model> {
  const stated = matchNames(model, catalogue, guesses);
  if (!resolveWith || sqlDialect(model.settings.dialect).servers.length === 1) return stated;
  const asked = matchNames(resolveWith(model.settings, catalogue.server), catalogue, guesses);
  const [statedFaults = [], askedFaults = []] = [stated, asked].map(({ value }) =>
    compareWithCatalogue(value, catalogue),
  );
  if (hasErrors(askedFaults) !== hasErrors(statedFaults)) return hasErrors(askedFaults) ? stated : asked;
  return statedFaults.length < askedFaults.length ? stated : asked;
}

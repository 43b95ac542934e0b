import { isDeepStrictEqual } from 'node:util';
import { type Driver, type Effects, scenarios } from '@jpa-bridge/conformance';
import { detectServer, loadModel, loadModelWithDdl, type Rows, withRunner } from '@jpa-bridge/conformance/internal';
import { createDatabase, type TestDatabase, type TestServer } from '@jpa-bridge/test-support';
import { javaDriver } from '../behaviour/java-driver.ts';
import { suiteFolder } from '../behaviour/suite-models.ts';
import { type Jvm, startJvm } from '../jvm.ts';
import { type RandomQuery, randomQuery } from './statements.ts';
import { Terms } from './terms.ts';

/** A seed's remainder chooses its model. The one that was made for queries gets the most. */
const MODELS = ['workplace', 'values', 'workplace', 'inheritance', 'workplace', 'keys', 'workplace', 'fetching'];

export interface QueryOptions {
  readonly drivers: Readonly<Record<string, Driver>>;
  /** One query for each. */
  readonly seeds: readonly number[];
  readonly server: TestServer;
}

export interface Outcome {
  readonly effects: Effects;
  readonly message?: string;
}

export interface Comparison {
  readonly seed: number;
  readonly query: RandomQuery;
  readonly hibernate: Outcome;
  /** What Hibernate gives for the query when it is spelled so as to avoid known faults, if that is something else. */
  readonly restated?: Outcome;
  /** By driver. */
  readonly ours: Readonly<Record<string, Outcome>>;
}

export async function compareQueries(options: QueryOptions): Promise<Comparison[]> {
  const [database, jvm] = await Promise.all([createDatabase(options.server), startJvm('hibernate')]);
  // With MariaDB's JDBC driver, Hibernate takes any server for MariaDB unless it is told otherwise.
  const told: Jvm = { ...jvm, open: (given) => jvm.open({ ...given, mysqlServer: 'mysql' }) };
  const hibernate = javaDriver(options.server === 'mysql8' ? told : jvm, suiteFolder);
  try {
    const comparisons: Comparison[] = [];
    for (const model of new Set(MODELS)) {
      const seeds = options.seeds.filter((seed) => MODELS[seed % MODELS.length] === model);
      if (seeds.length > 0) comparisons.push(...(await compareOn(model, database, hibernate, { ...options, seeds })));
    }
    return comparisons;
  } finally {
    await jvm.stop();
    await database.drop();
  }
}

async function compareOn(
  model: string,
  database: TestDatabase,
  hibernate: Driver,
  { drivers, seeds }: QueryOptions,
): Promise<Comparison[]> {
  const rows = scenarios.find((scenario) => scenario.model === model && scenario.readOnly)?.rows ?? {};
  const terms = new Terms(loadModel(model, 'postgresql'), rows);
  const drawn = seeds.map((seed) => {
    const query = randomQuery(terms, seed);
    return { seed, query, twin: query.faults.size > 0 ? randomQuery(terms, seed, true) : query };
  });
  const queries = drawn.map(({ query }) => query);
  const theirs = await play(model, rows, database, hibernate, [...queries, ...drawn.map(({ twin }) => twin)]);
  const ours = new Map<string, (query: RandomQuery) => Outcome>();
  for (const [label, driver] of Object.entries(drivers))
    ours.set(label, await play(model, rows, database, driver, queries));
  return drawn.map(({ seed, query, twin }) => ({
    seed,
    query,
    hibernate: theirs(query),
    restated: isDeepStrictEqual(theirs(query).effects, theirs(twin).effects) ? undefined : theirs(twin),
    ours: Object.fromEntries([...ours].map(([label, outcomeOf]) => [label, outcomeOf(query)])),
  }));
}

/** Those that only read go first, since they share one filling of the tables. */
async function play(
  model: string,
  rows: Rows,
  database: TestDatabase,
  driver: Driver,
  queries: readonly RandomQuery[],
): Promise<(query: RandomQuery) => Outcome> {
  const outcomes = new Map<RandomQuery, Outcome>();
  const { name: server } = await detectServer(database);
  await withRunner(loadModelWithDdl(model, server), { driver, database }, async (run) => {
    for (const query of [...new Set(queries)].sort((a, b) => Number(!a.readOnly) - Number(!b.readOnly))) {
      const { effects, cause } = await run({ ...query, rows });
      outcomes.set(query, { effects, ...(cause instanceof Error && { message: cause.message }) });
    }
  });
  return (query) => outcomes.get(query) as Outcome;
}

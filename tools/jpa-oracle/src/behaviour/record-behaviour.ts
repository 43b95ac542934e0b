import { isDeepStrictEqual } from 'node:util';
import { type Effects, type Scenario, scenarios } from '@jpa-bridge/conformance';
import { detectServer, loadModel, type Recorded, recordingPath, withRunner } from '@jpa-bridge/conformance/internal';
import { createDatabase, type TestServer } from '@jpa-bridge/test-support';
import type { Jvm, Jvms } from '../jvm.ts';
import { jsonFile, type RecordedFile } from '../recorded-file.ts';
import { hibernateDdl } from '../schema/make-schemas.ts';
import { javaDriver } from './java-driver.ts';
import { suiteFolder } from './suite-models.ts';

/** `asWritten` is there if the scenario is restated, and its own steps end otherwise. */
type EffectsByScenario = ReadonlyMap<Scenario, { readonly effects: Effects; readonly asWritten?: Effects }>;

/** `GenerationType.UUID` came after Hibernate 5. */
const tooNewForHibernate5 = ['generated-ids'];

/** Runs a model's scenarios on each provider, all on the schema that Hibernate makes. */
export async function recordBehaviour(name: string, jvms: Jvms): Promise<RecordedFile[]> {
  const all = scenarios.filter((scenario) => scenario.model === name);
  const portable = all.filter((scenario) => !scenario.hibernateOnly);
  const hibernateJvm = await jvms.get('hibernate');
  const ddl = {
    postgresql: await hibernateDdl(hibernateJvm, suiteFolder(name), 'postgresql'),
    mysql: await hibernateDdl(hibernateJvm, suiteFolder(name), 'mysql'),
  };
  // With MariaDB's JDBC driver, Hibernate takes any server for MariaDB unless it is told otherwise.
  const mysqlJvm: Jvm = { ...hibernateJvm, open: (options) => hibernateJvm.open({ ...options, mysqlServer: 'mysql' }) };
  const mysql8 = await hibernateDdl(mysqlJvm, suiteFolder(name), 'mysql8');
  const hibernate = await runAll(hibernateJvm, name, all, 'postgresql', ddl.postgresql);
  const [hibernateOnMariaDb, hibernate5, eclipselink, openjpa] = await Promise.all([
    runAll(hibernateJvm, name, all, 'mysql', ddl.mysql),
    jvms
      .get('hibernate5')
      .then((jvm) =>
        runAll(jvm, name, tooNewForHibernate5.includes(name) ? [] : portable, 'postgresql', ddl.postgresql),
      ),
    jvms.get('eclipselink').then((jvm) => runAll(jvm, name, portable, 'postgresql', ddl.postgresql)),
    jvms.get('openjpa').then((jvm) => runAll(jvm, name, portable, 'postgresql', ddl.postgresql)),
  ]);
  const hibernateOnMySql = await runAll(mysqlJvm, name, all, 'mysql8', mysql8);
  const recorded = [...hibernate].map(([scenario, { effects }]): [string, Recorded] => {
    const others = Object.entries({ hibernateOnMariaDb, hibernate5, eclipselink, openjpa })
      .map(([key, results]) => [key, results.get(scenario)?.effects ?? effects] as const)
      .filter(([, theirs]) => !isDeepStrictEqual(theirs, effects));
    const onMySql = hibernateOnMySql.get(scenario)?.effects;
    if (onMySql && !isDeepStrictEqual(onMySql, hibernateOnMariaDb.get(scenario)?.effects))
      others.push(['hibernateOnMySql', onMySql]);
    const asWritten = [hibernate, hibernateOnMariaDb, hibernateOnMySql]
      .map((results) => results.get(scenario)?.asWritten)
      .find(Boolean);
    return [scenario.name, { hibernate: effects, ...Object.fromEntries(others), asWritten }];
  });
  return [
    await jsonFile(recordingPath(name, 'ddl.json'), { ...ddl, mysql8 }),
    await jsonFile(recordingPath(name, 'effects.json'), Object.fromEntries(recorded)),
  ];
}

async function runAll(
  jvm: Jvm,
  name: string,
  chosen: readonly Scenario[],
  server: TestServer,
  ddl: readonly string[],
): Promise<EffectsByScenario> {
  const results = new Map<Scenario, { effects: Effects; asWritten?: Effects }>();
  if (chosen.length === 0) return results;
  const database = await createDatabase(server);
  try {
    const modelWithDdl = { name, model: loadModel(name, (await detectServer(database)).name), ddl };
    await withRunner(modelWithDdl, { driver: javaDriver(jvm, suiteFolder), database }, async (run) => {
      for (const scenario of chosen) {
        const { effects, cause } = await run({ ...scenario, steps: scenario.restated ?? scenario.steps });
        if (effects.error === 'other' && process.env.ORACLE_LOG)
          console.error(`${jvm.provider}, ${scenario.name}: ${String(cause)}`);
        const own = scenario.restated ? (await run(scenario)).effects : effects;
        results.set(scenario, { effects, asWritten: isDeepStrictEqual(own, effects) ? undefined : own });
      }
    });
    return results;
  } finally {
    await database.drop();
  }
}

import { execFile } from 'node:child_process';
import { mkdtemp } from 'node:fs/promises';
import path from 'node:path';
import { promisify } from 'node:util';
import { median, printTable, ratio } from '../measure.ts';
import { hasJava, hibernateTraffic } from './hibernate.ts';
import type { JpqlResult } from './jpql-worker.ts';
import { SHARES } from './profile.ts';
import type { Traffic } from './wire.ts';
import type { Mode, Operation, OrmResult } from './worker.ts';

const ORMS = { typeorm: 'TypeORM', 'mikro-orm': 'MikroORM', prisma: 'Prisma' };
const TIMED: Readonly<Record<string, Operation>> = {
  persist: 'persist',
  remove: 'remove',
  update: 'change',
  load: 'load',
  'load in a transaction': 'loadInTransaction',
  'load from ids': 'loadFromIds',
};

const WITHOUT_JAVA = '\nHibernate is left out: it needs java and mvn on the PATH.';

type Results = readonly (readonly [name: string, result: OrmResult])[];

export async function benchRuntime(scratch: string, rounds: number): Promise<void> {
  const results = await onEachOrm<OrmResult>('worker.ts', scratch, rounds);
  printTimes(results);
  printProfiles(results);
  printLarge(results);
  await printStatements(results);
}

export async function benchJpql(scratch: string, rounds: number): Promise<void> {
  const results = await onEachOrm<JpqlResult>('jpql-worker.ts', scratch, rounds);
  const rows = results.flatMap(([name, { select, joinFetch, plain, hibernate }]) =>
    Object.entries({ select, 'join fetch': joinFetch }).map(([query, own]) => [
      name,
      query,
      ...[own, plain, hibernate].map((times) => (times ? median(times).toFixed(1) : '')),
      ratio(own, plain),
      hibernate ? ratio(own, hibernate) : '',
    ]),
  );
  printTable('JPQL', ['ORM', 'query', 'JPQL ms', 'plain ms', 'Hibernate ms', 'JPQL / plain', 'JPQL / Hibernate'], rows);
  if (!hasJava()) console.log(WITHOUT_JAVA);
}

/** Each ORM has a process of its own, as it would in a service. */
async function onEachOrm<Result>(worker: string, scratch: string, rounds: number): Promise<[string, Result][]> {
  const results: [string, Result][] = [];
  for (const [orm, name] of Object.entries(ORMS)) {
    const command = [path.join(import.meta.dirname, worker), orm, await mkdtemp(path.join(scratch, orm)), `${rounds}`];
    const { stdout } = await promisify(execFile)(process.execPath, [...process.execArgv, ...command]);
    results.push([name, JSON.parse(stdout) as Result]);
  }
  return results;
}

function printTimes(results: Results): void {
  const rows = results.flatMap(([name, { milliseconds }]) =>
    Object.entries(TIMED).map(([work, operation]) => {
      const of = (mode: Mode | 'pg'): number[] => milliseconds[mode].map((round) => round[operation]);
      const [managed, plain] = [of('managed'), of('plain')];
      return [
        name,
        work,
        median(managed).toFixed(0),
        median(plain).toFixed(0),
        median(of('pg')).toFixed(0),
        ratio(managed, plain),
      ];
    }),
  );
  printTable('Managed against plain', ['ORM', 'work', 'managed ms', 'plain ms', 'bare pg ms', 'managed / plain'], rows);
}

function printProfiles(results: Results): void {
  const rows = results.flatMap(([name, { profiles }]) =>
    Object.entries(profiles).map(([mode, profile]) => [
      `${name}, ${mode}`,
      ...SHARES.map((share) => profile[share].toFixed(1)),
    ]),
  );
  printTable('Profile of a load, in ms', ['load', ...SHARES], rows);
}

function printLarge(results: Results): void {
  const rows = results.flatMap(([name, { large }]) =>
    Object.entries(large).map(([work, { statements, parameters, milliseconds }]) => [
      name,
      work,
      statements,
      parameters,
      (milliseconds / 1000).toFixed(1),
    ]),
  );
  printTable('100,000 rows, managed', ['ORM', 'work', 'statements', 'most parameters', 'seconds'], rows);
}

async function printStatements(results: Results): Promise<void> {
  const senders = [
    ...results.flatMap(([name, { traffic }]) =>
      Object.entries(traffic).map(([mode, sent]) => [`${name}, ${mode}`, sent] as const),
    ),
    ...(hasJava() ? [['Hibernate', await hibernateTraffic()] as const] : []),
  ];
  const operations = ['persist', 'remove', 'load', 'change'] as const;
  const rows = senders.map(([name, sent]) => [
    name,
    ...operations.map((operation) => (sent as Partial<Record<Operation, Traffic>>)[operation]?.statements ?? ''),
  ]);
  printTable('Statements', ['sent by', 'persist', 'remove', 'load', 'update'], rows);
  if (!hasJava()) console.log(WITHOUT_JAVA);
}

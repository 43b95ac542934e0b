import type { Driver, Effects, Scenario } from '@jpa-bridge/conformance';
import { compareEffects, type Play, type StageModel, withStage } from '@jpa-bridge/conformance/internal';
import { createDatabase, createScratch, loadModel } from '@jpa-bridge/test-support';
import * as fc from 'fast-check';
import { javaDriver } from '../behaviour/java-driver.ts';
import { Jvms } from '../jvm.ts';
import { hibernateDdl } from '../schema/make-schemas.ts';
import { type Blueprint, blueprints } from './blueprint.ts';
import { expand } from './expand.ts';
import { type Move, sequences } from './moves.ts';
import { javaSource } from './write-java.ts';

export interface SequenceOptions {
  readonly drivers: Readonly<Record<string, Driver>>;
  /** One model for each. A seed always gives the same model and the same sequences. */
  readonly seeds: readonly number[];
  readonly sequencesPerModel: number;
}

/** A sequence that a driver ends differently from Hibernate, shrunk until no move can be left out. */
export interface Mismatch extends Pick<Scenario, 'rows' | 'steps'> {
  readonly seed: number;
  readonly driver: string;
  readonly java: string;
  readonly hibernate: Effects;
  readonly differences: readonly string[];
  readonly causes: string;
}

export interface SequenceReport {
  /** What Hibernate did in each sequence. */
  readonly played: Effects[];
  readonly mismatches: Mismatch[];
}

export async function compareSequences({
  drivers,
  seeds,
  sequencesPerModel,
}: SequenceOptions): Promise<SequenceReport> {
  const report: SequenceReport = { played: [], mismatches: [] };
  const [jvms, scratch] = [new Jvms(), await createScratch('sequences')];
  try {
    const jvm = await jvms.get('hibernate');
    for (const seed of seeds) {
      const [blueprint] = await fc.sample(fc.noBias(blueprints), { seed, numRuns: 1 });
      if (!blueprint) continue;
      const name = `random${seed}`;
      const java = javaSource(blueprint, name);
      const folder = await scratch.write(name, [{ path: 'Model.java', content: java }]);
      const stage = { name, model: await loadModel(folder), ddl: await hibernateDdl(jvm, folder, 'postgresql') };
      const drawn = await fc.sample(fc.noBias(sequences), { seed, numRuns: sequencesPerModel });
      await onOwnDatabase(
        stage,
        javaDriver(jvm, () => folder),
        async (hibernate) => {
          const expected: Effects[] = [];
          for (const moves of drawn) expected.push((await hibernate(expand(blueprint, moves))).effects);
          report.played.push(...expected);
          for (const [label, driver] of Object.entries(drivers)) {
            const found = await onOwnDatabase(stage, driver, (play) =>
              mismatchesOf({ blueprint, hibernate, play }, drawn, expected),
            );
            report.mismatches.push(...found.map((mismatch) => ({ seed, driver: label, java, ...mismatch })));
          }
        },
      );
    }
    return report;
  } finally {
    await Promise.all([jvms.stop(), scratch.remove()]);
  }
}

interface Contest {
  readonly blueprint: Blueprint;
  readonly hibernate: Play;
  readonly play: Play;
}

type Finding = Omit<Mismatch, 'seed' | 'driver' | 'java'>;

async function mismatchesOf(
  contest: Contest,
  drawn: readonly Move[][],
  expected: readonly Effects[],
): Promise<Finding[]> {
  const findings: Finding[] = [];
  for (const [index, moves] of drawn.entries()) {
    const finding = await attempt(contest, moves, expected[index]);
    if (finding) findings.push(await shrink(contest, moves, finding));
  }
  return findings;
}

async function attempt(
  { blueprint, hibernate, play }: Contest,
  moves: readonly Move[],
  known?: Effects,
): Promise<Finding | undefined> {
  const scenario = expand(blueprint, moves);
  const [expected, actual] = await Promise.all([
    known ? { effects: known, cause: undefined } : hibernate(scenario),
    play(scenario),
  ]);
  const differences = compareEffects(comparable(expected.effects), comparable(actual.effects));
  // A reference to a removed entity may fail the flush or the commit. Hibernate leaves some to the database.
  const isNoticedSooner = expected.effects.error === 'constraint' && actual.effects.error === 'illegalState';
  if (differences.length === (isNoticedSooner ? 1 : 0)) return undefined;
  return {
    ...scenario,
    hibernate: expected.effects,
    differences,
    causes: [expected.cause, actual.cause].map(String).join(' / '),
  };
}

/** Hibernate inserts the state that an entity had when it was persisted and then updates it, which raises the version. */
function comparable(effects: Effects): Effects {
  return { ...effects, changes: effects.changes.map((line) => line.replace(/^(insert .*), version=\d+/, '$1')) };
}

/** Leaves out ever smaller runs of moves, for as long as the mismatch stays. */
async function shrink(contest: Contest, start: readonly Move[], first: Finding): Promise<Finding> {
  let [moves, finding] = [start, first];
  for (const size of [8, 4, 2, 1, 1]) {
    for (let index = moves.length - size; index >= 0; index -= size) {
      const fewer = moves.toSpliced(index, size);
      const smaller = await attempt(contest, fewer);
      if (smaller) [moves, finding] = [fewer, smaller];
    }
  }
  return finding;
}

async function onOwnDatabase<Result>(
  stage: StageModel,
  driver: Driver,
  work: (play: Play) => Promise<Result>,
): Promise<Result> {
  const database = await createDatabase();
  try {
    return await withStage(stage, { driver, database }, work);
  } finally {
    await database.drop();
  }
}

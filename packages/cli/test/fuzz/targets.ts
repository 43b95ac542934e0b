import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { diffModels, type Model, type Outcome, readJson, writeJson } from '@jpa-bridge/core';
import * as core from '@jpa-bridge/core/internal';
import { featuresFor } from '../../../mikro-orm/src/features.ts';
import { features as typeOrmFeatures } from '../../../typeorm/src/features.ts';
import { EntityGraph } from '../../src/compare/graph.ts';
import { featureMatrix } from '../../src/compare/matrix.ts';
import { modelWarnings } from '../../src/compare/model-warnings.ts';
import { graphOf, relationsOf } from '../../src/compare/relations.ts';
import { readers } from '../../src/input/readers.ts';
import { writers } from '../../src/output/writers.ts';
import { Dice, mutateData, mutateText } from './mutate.ts';

type Target = (model: Model, dice: Dice) => Promise<Outcome<Model | undefined>>;

const copy = <T>(data: T): T => JSON.parse(JSON.stringify(data));

/** Each damages the model in one of its stored forms, and reads that. */
export const targets = {
  async json(model, dice) {
    const data = JSON.parse(writeJson(model).value[0]!.content);
    mutateData(data, copy(data), dice);
    return readJson(JSON.stringify(data));
  },
  'orm-xml': (model, dice) => readMutatedFile('orm-xml', model, dice),
  prisma: (model, dice) => readMutatedFile('prisma', model, dice),
  'typeorm facts': async (model, dice) => liftMutatedFacts(model, typeOrmFeatures, dice),
  'mikro-orm facts': async (model, dice) => liftMutatedFacts(model, featuresFor(model), dice),
} satisfies Record<string, Target>;

async function readMutatedFile(format: 'orm-xml' | 'prisma', model: Model, dice: Dice) {
  const [file] = (await writers[format](model, {})).value;
  const folder = mkdtempSync(path.join(tmpdir(), 'fuzz-'));
  try {
    writeFileSync(path.join(folder, file!.path), mutateText(file!.content, dice));
    const { value, diagnostics } = await readers[format]({ paths: [path.join(folder, file!.path)] }, {});
    return { value: value?.model, diagnostics };
  } finally {
    rmSync(folder, { recursive: true });
  }
}

function liftMutatedFacts(model: Model, features: core.OrmFeatures, dice: Dice) {
  const layout = copy(core.lowerModel(model, features).value);
  const fields = layout.classes.flatMap((owner) => owner.fields);
  const [holders, read] = dice.below(3) > 0 ? [fields, core.readFieldFacts] : [layout.classes, core.readClassFacts];
  const traits = holders.map((holder) => holder.traits);
  const facts = { edited: copy(dice.pick(traits)) };
  const holder = dice.pick(holders);
  if (dice.below(2) > 0) Object.assign(facts.edited, holder.traits);
  else mutateData((facts.edited = copy(holder.traits)), traits, dice);
  Object.assign(holder, { traits: read(facts.edited, {}).value });
  return core.liftLayout(layout, features);
}

/** What the commands do with a model that was read. With `--keep-going` that includes one with errors. */
const consumers = {
  ...writers,
  compare(model: Model) {
    const index = new core.ModelIndex(model);
    const relations = relationsOf(index);
    featureMatrix(model, { typeorm: [], 'mikro-orm': [], prisma: [] });
    modelWarnings(index, relations, new EntityGraph(graphOf(index, relations)));
  },
};

export interface Trial {
  /** Whether the damaged input still gave a model. */
  readonly wasRead: boolean;
  readonly crashes: string[];
}

export async function trial(target: keyof typeof targets, original: Model, seed: number): Promise<Trial> {
  const crashes: string[] = [];
  const attempt = async <T>(step: string, work: () => T) => {
    try {
      return await work();
    } catch (error) {
      crashes.push(`${target}, seed ${seed}, ${step}: ${(error as Error).stack}`);
      return undefined;
    }
  };
  const model = (await attempt('read', () => targets[target](original, new Dice(seed))))?.value;
  if (!model?.entities.length) return { wasRead: false, crashes };
  const differences = await attempt('diff', () => diffModels(original, model));
  if (differences?.length === 0 && target !== 'json') return { wasRead: true, crashes };
  for (const [name, consume] of Object.entries(consumers)) await attempt(name, () => consume(model, {}));
  return { wasRead: true, crashes };
}

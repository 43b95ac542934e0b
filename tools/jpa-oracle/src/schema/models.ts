import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { oracleRoot } from '../paths.ts';
import { providers, targetNames, targets, type Provider, type Target } from '../targets.ts';
import type { Catalogue } from './catalogue.ts';
import { leavesItsDatabase } from './named-schemas.ts';

export interface OracleModel {
  readonly name: string;
  /** Absolute. Holds Java sources, and perhaps `META-INF/orm.xml`. */
  readonly folder: string;
  readonly description: string;
  /** The providers that the model is written for. One of them may still refuse it. */
  readonly providers: readonly Provider[];
  /** The targets that it is recorded under. */
  readonly targets: readonly Target[];
}

export interface RecordedSchema extends Catalogue {
  /** For `hibernate` and `hibernate-mysql`: the statements that it ran, which make the same schema again. */
  readonly ddl?: readonly string[];
}

/** The provider's schema, or its reason for making none. */
export type Recording = RecordedSchema | { readonly refused: string };

export type Recordings = Partial<Record<Target, Recording>>;

export const recordingsFolder = path.join(oracleRoot, 'recordings');
const modelsFolder = path.join(oracleRoot, 'models');

export function listModels(): OracleModel[] {
  return readdirSync(modelsFolder).sort().map(describeModel);
}

function describeModel(name: string): OracleModel {
  const folder = path.join(modelsFolder, name);
  const source = readFileSync(path.join(folder, 'Model.java'), 'utf8');
  const named = /^\/\/ Providers: (.*)$/m.exec(source)?.[1]?.split(', ') ?? providers;
  const known = providers.filter((provider) => named.includes(provider));
  if (known.length !== named.length) throw new Error(`${name} names an unknown provider: ${named.join(', ')}.`);
  const recorded = targetNames.filter(
    (target) => known.includes(targets[target].provider) && !leavesItsDatabase(folder, target),
  );
  return { name, folder, description: /^\/\/ (.*)/.exec(source)?.[1] ?? '', providers: known, targets: recorded };
}

/** Undefined when the model is not recorded under the target. */
export function loadRecording(model: string, target: Target): Recording | undefined {
  const recordings = JSON.parse(readFileSync(path.join(recordingsFolder, `${model}.json`), 'utf8')) as Recordings;
  return recordings[target];
}

/** The models that the target made a schema for, each with that schema. */
export function listSchemas(target: Target): (OracleModel & { readonly schema: RecordedSchema })[] {
  return listModels()
    .filter((model) => model.targets.includes(target))
    .flatMap((model) => {
      const recording = loadRecording(model.name, target);
      if (!recording) throw new Error(`${model.name} has no recording for ${target}. Run pnpm oracle:record.`);
      return 'refused' in recording ? [] : [{ ...model, schema: recording }];
    });
}

import path from 'node:path';
import type { Jvms } from '../jvm.ts';
import { jsonFile, type RecordedFile } from '../recorded-file.ts';
import { providers, targetNames, targets, type Provider, type Target } from '../targets.ts';
import { makeSchemasOn } from './make-schemas.ts';
import { recordingsFolder, type OracleModel, type Recording } from './models.ts';

interface Entry {
  readonly model: OracleModel | undefined;
  readonly target: Target;
  readonly recording: Recording;
}

/** One file for each model, with every target's schema. */
export async function recordSchemas(models: readonly OracleModel[], jvms: Jvms): Promise<RecordedFile[]> {
  const entries = (await Promise.all(providers.map((provider) => recordProvider(provider, models, jvms)))).flat();
  return Promise.all(
    models.map((model) => {
      const own = entries.filter((entry) => entry.model === model).map((entry) => [entry.target, entry.recording]);
      return jsonFile(path.join(recordingsFolder, `${model.name}.json`), Object.fromEntries(own));
    }),
  );
}

async function recordProvider(provider: Provider, all: readonly OracleModel[], jvms: Jvms): Promise<Entry[]> {
  const entries: Entry[] = [];
  for (const target of targetNames.filter((name) => targets[name].provider === provider)) {
    const models = all.filter((model) => model.targets.includes(target));
    if (models.length === 0) continue;
    const folders = models.map((model) => model.folder);
    const recordings = await makeSchemasOn(await jvms.get(provider), folders, target);
    entries.push(...recordings.map((recording, index) => ({ model: models[index], target, recording })));
    console.error(`schemas: ${target}, ${recordings.length} models`);
  }
  return entries;
}

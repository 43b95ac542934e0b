import path from 'node:path';
import { scenarios } from '@jpa-bridge/conformance';
import { recordingPath } from '@jpa-bridge/conformance/internal';
import { type Dialect, type Model, resolveModel, writeJson } from '@jpa-bridge/core';
import { DIALECTS } from '@jpa-bridge/core/internal';
import { readJpa } from '@jpa-bridge/jpa';
import { oracleRoot } from '../paths.ts';
import { jsonFile, type RecordedFile } from '../recorded-file.ts';

/** The models that the conformance scenarios run on. */
export const suiteModels: readonly string[] = [...new Set(scenarios.map((scenario) => scenario.model))];

export function suiteFolder(model: string): string {
  return path.join(oracleRoot, 'behaviour', model);
}

/** Reads Java as the converter does, under Hibernate's conventions. */
export async function readModel(folder: string, dialect: Dialect): Promise<Model> {
  const read = await readJpa([folder], { provider: 'hibernate', naming: 'jpa', dialect });
  const resolved = resolveModel(read.value.declarations, read.value.settings);
  const errors = [...read.diagnostics, ...resolved.diagnostics].filter(({ severity }) => severity === 'error');
  if (errors.length > 0) throw new Error(`${folder}:\n${errors.map(({ message }) => message).join('\n')}`);
  return resolved.value;
}

/** The conformance package reads no Java, so it ships each model as JSON. */
export function modelFiles(name: string): Promise<RecordedFile[]> {
  return Promise.all(
    DIALECTS.map(async (dialect) => {
      const [written] = writeJson(await readModel(suiteFolder(name), dialect)).value;
      const withoutSources = (key: string, value: unknown): unknown =>
        key === 'location' || key === 'origin' ? undefined : value;
      return jsonFile(recordingPath(name, `model.${dialect}.json`), JSON.parse(written?.content ?? '', withoutSources));
    }),
  );
}

import path from 'node:path';
import { scenarios } from '@jpa-bridge/conformance';
import { recordingPath, type Variant } from '@jpa-bridge/conformance/internal';
import { type Dialect, writeJson } from '@jpa-bridge/core';
import { loadModel, loadRepositories } from '@jpa-bridge/test-support';
import { oracleRoot } from '../paths.ts';
import { jsonFile, type RecordedFile } from '../recorded-file.ts';

/** The models that the conformance scenarios run on. */
export const suiteModels: readonly string[] = [...new Set(scenarios.map((scenario) => scenario.model))];

export function suiteFolder(model: string): string {
  return path.join(oracleRoot, 'behaviour', model);
}

/** The conformance package reads no Java, so it ships each model as JSON. MySQL's is left out where it is MariaDB's. */
export async function modelFiles(name: string): Promise<RecordedFile[]> {
  const postgresql = await modelFile(name, 'postgresql', 'postgresql');
  const mariadb = await modelFile(name, 'mysql', 'mysql');
  const mysql = await modelFile(name, 'mysql8', 'mysql', 'mysql');
  const models = [postgresql, mariadb, ...(mysql.content === mariadb.content ? [] : [mysql])];
  const hasRepositories = scenarios.some(({ model, needs }) => model === name && needs?.includes('call'));
  return hasRepositories ? [...models, await repositoriesFile(name)] : models;
}

async function repositoriesFile(name: string): Promise<RecordedFile> {
  const repositories = await loadRepositories([suiteFolder(name)]);
  const withoutFolders = (key: string, value: unknown): unknown =>
    key === 'file' ? path.basename(String(value)) : value;
  return jsonFile(recordingPath(name, 'repositories.json'), JSON.parse(JSON.stringify(repositories, withoutFolders)));
}

async function modelFile(
  name: string,
  variant: Variant,
  dialect: Dialect,
  mysqlServer?: 'mysql',
): Promise<RecordedFile> {
  const [written] = writeJson(await loadModel(suiteFolder(name), { dialect }, mysqlServer)).value;
  const withoutSources = (key: string, value: unknown): unknown =>
    key === 'location' || key === 'origin' ? undefined : value;
  return jsonFile(recordingPath(name, `model.${variant}.json`), JSON.parse(written?.content ?? '', withoutSources));
}

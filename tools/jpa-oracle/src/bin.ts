import { mkdir, readFile, writeFile } from 'node:fs/promises';
import path from 'node:path';
import { repositoryRoot } from './paths.ts';
import type { RecordedFile } from './recorded-file.ts';
import { listModels } from './schema/models.ts';
import { recordSchemas } from './schema/record-schemas.ts';

const [command, ...names] = process.argv.slice(2);
const models = listModels().filter((model) => names.length === 0 || names.includes(model.name));
const files = await recordSchemas(models);
if (command === 'record') for (const file of files) await write(file);
else for (const file of files) await compare(file);

async function write(file: RecordedFile): Promise<void> {
  await mkdir(path.dirname(file.path), { recursive: true });
  await writeFile(file.path, file.content);
}

async function compare(file: RecordedFile): Promise<void> {
  if ((await readFile(file.path, 'utf8').catch(() => '')) === file.content) return;
  console.error(`${path.relative(repositoryRoot, file.path)} differs.`);
  process.exitCode = 1;
}

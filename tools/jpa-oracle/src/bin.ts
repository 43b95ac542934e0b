// Usage: bin.ts record|check [model… | allocations]   or   bin.ts models
import { ensurePostgres } from '@jpa-bridge/test-support';
import { differencesPage } from './behaviour/differences-page.ts';
import { recordBehaviour } from './behaviour/record-behaviour.ts';
import { modelFiles, suiteModels } from './behaviour/suite-models.ts';
import { Jvms } from './jvm.ts';
import { recordAllocations } from './record-allocations.ts';
import { firstDifference, type RecordedFile, writeRecorded } from './recorded-file.ts';
import { listModels } from './schema/models.ts';
import { recordSchemas } from './schema/record-schemas.ts';

const [command, ...names] = process.argv.slice(2);
const known = ['allocations', ...suiteModels, ...listModels().map((model) => model.name)];
const isChosen = (name: string): boolean => names.length === 0 || names.includes(name);
const unknown = names.filter((name) => !known.includes(name));

if (unknown.length > 0) fail(`There is no model called ${unknown.join(' or ')}.`);
else if (command === 'models') await writeModels();
else if (command === 'check') await record(compare);
else if (command === 'record') await writeModels().then(() => record(writeRecorded));
else fail('The commands are record, check and models. Each takes names of models, and by default works on all.');

async function writeModels(): Promise<void> {
  for (const name of suiteModels.filter(isChosen)) for (const file of await modelFiles(name)) await writeRecorded(file);
}

async function record(handle: (file: RecordedFile) => Promise<void>): Promise<void> {
  const stopPostgres = await ensurePostgres();
  const jvms = new Jvms();
  const schemaModels = listModels().filter((model) => isChosen(model.name));
  try {
    for (const file of await recordSchemas(schemaModels, jvms)) await handle(file);
    if (isChosen('allocations')) await handle(await recordAllocations(jvms));
    for (const name of suiteModels.filter(isChosen)) {
      for (const file of await recordBehaviour(name, jvms)) await handle(file);
      console.error(`behaviour: ${name}`);
    }
    if (suiteModels.some(isChosen)) await handle(await differencesPage());
  } finally {
    await jvms.stop();
    await stopPostgres();
  }
}

async function compare(file: RecordedFile): Promise<void> {
  const difference = await firstDifference(file);
  if (difference) fail(difference);
}

function fail(message: string): void {
  console.error(message);
  process.exitCode = 1;
}

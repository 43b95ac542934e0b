import { readFile } from 'node:fs/promises';
import path from 'node:path';
import { createDatabase, repositoryRoot } from '@jpa-bridge/test-support';
import { interleave, median, printTable, ratio } from '../measure.ts';
import { type Cost, runProcess } from '../process.ts';
import { writeProject } from './project.ts';

const ENTITIES = 250;
const CLI = path.join(repositoryRoot, 'packages/cli/dist/bin.js');
const ALL_ORMS = 'typeorm,mikro-orm,prisma';

export interface ConversionOptions {
  readonly scratch: string;
  readonly rounds: number;
}

let outputs = 0;
const newFolder = (scratch: string): string => path.join(scratch, `out-${outputs++}`);
const script = (name: string): string => path.join(import.meta.dirname, `${name}.ts`);
const convert = (folders: readonly string[], to: string, out: string, ...flags: string[]): Promise<Cost> =>
  runProcess(CLI, ['convert', ...folders, '--to', to, '--out', out, ...flags]);

/** Compares converting some folders, by default a generated project, with parsing them and with the ORMs' own tools. */
export async function benchConversion(given: readonly string[], { scratch, rounds }: ConversionOptions): Promise<void> {
  const folders = given.length > 0 ? given : [writeProject(path.join(scratch, 'project'), ENTITIES)];
  const [database, sql] = [await createDatabase('postgresql'), newFolder(scratch)];
  try {
    // This also brings the sources into the file cache.
    await convert(folders, 'sql', sql, '--dialect', 'postgresql');
    await database.query(await readFile(path.join(sql, 'schema.sql'), 'utf8'));
    const pull = (name: string) => () => runProcess(script(name), [database.url, newFolder(scratch)]);
    const costs = await interleave(rounds, {
      'parse only': () => runProcess(script('parse-only'), folders),
      'convert, all three ORMs': () => convert(folders, ALL_ORMS, newFolder(scratch)),
      'convert, MikroORM': () => convert(folders, 'mikro-orm', newFolder(scratch)),
      "MikroORM's entity generator": pull('mikro-orm-generator'),
      'convert, Prisma': () => convert(folders, 'prisma', newFolder(scratch)),
      "Prisma's introspection": pull('prisma-introspection'),
    });
    printCosts(`Conversion of ${given.length > 0 ? 'the given folders' : `${ENTITIES} generated entities`}`, costs);
  } finally {
    await database.drop();
  }
}

export async function benchGrowth({ scratch, rounds }: ConversionOptions): Promise<void> {
  const contestants = [ENTITIES, ENTITIES * 10].map((entities) => {
    const project = writeProject(path.join(scratch, `growth-${entities}`), entities);
    return [`${entities} entities`, () => convert([project], ALL_ORMS, newFolder(scratch))] as const;
  });
  printCosts('Growth', await interleave(rounds, Object.fromEntries(contestants)));
}

/** Ratios are to the first row. */
function printCosts(title: string, costs: Readonly<Record<string, readonly Cost[]>>): void {
  const [yardstick = []] = Object.values(costs);
  const of = (runs: readonly Cost[], key: keyof Cost): number[] => runs.map((run) => run[key]);
  const rows = Object.entries(costs).map(([name, runs]) => [
    name,
    median(of(runs, 'seconds')).toFixed(2),
    runs === yardstick ? 1 : ratio(of(runs, 'seconds'), of(yardstick, 'seconds')),
    median(of(runs, 'cpuSeconds')).toFixed(2),
    Math.max(...of(runs, 'megabytes')).toFixed(0),
  ]);
  printTable(title, ['process', 'seconds', 'time ratio', 'CPU seconds', 'peak MB'], rows);
}

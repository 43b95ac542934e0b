import { execFile } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync } from 'node:fs';
import { mkdir, mkdtemp, readdir, readFile, rename, rm } from 'node:fs/promises';
import path from 'node:path';
import { promisify } from 'node:util';
import { oracleRoot } from './paths.ts';
import type { Provider } from './targets.ts';

const pom = path.join(oracleRoot, 'pom.xml');
const sourceFolder = path.join(oracleRoot, 'src/main/java/jpabridge/oracle');

/** The oracle's classes and one provider's jars. Maven runs only when its inputs have changed. */
export async function classPath(provider: Provider): Promise<string> {
  const sources = (await readdir(sourceFolder)).sort().map((name) => path.join(sourceFolder, name));
  const classes = await cached('oracle', [pom, ...sources], (folder) => ['compile', `-Doracle.output=${folder}`]);
  const jars = await cached(provider, [pom], (folder) => [
    `-P${provider}`,
    'dependency:build-classpath',
    `-Dmdep.outputFile=${path.join(folder, 'classpath')}`,
  ]);
  return [path.join(classes, 'classes'), await readFile(path.join(jars, 'classpath'), 'utf8')].join(path.delimiter);
}

const builds = new Map<string, Promise<string>>();

async function cached(label: string, inputs: readonly string[], goals: (folder: string) => string[]): Promise<string> {
  const hash = createHash('sha256');
  for (const input of inputs) hash.update(await readFile(input));
  const folder = path.join(oracleRoot, 'target', `${label}-${hash.digest('hex').slice(0, 12)}`);
  const build = builds.get(folder) ?? buildInto(folder, goals);
  builds.set(folder, build);
  return build;
}

/** Builds beside `folder` and renames, so that test files that run at once never see half a build. */
async function buildInto(folder: string, goals: (folder: string) => string[]): Promise<string> {
  if (existsSync(folder)) return folder;
  await mkdir(path.dirname(folder), { recursive: true });
  const draft = await mkdtemp(`${folder}-`);
  try {
    await maven(goals(draft));
    await rename(draft, folder).catch((error: unknown) => {
      if (!existsSync(folder)) throw error;
    });
    return folder;
  } finally {
    await rm(draft, { recursive: true, force: true });
  }
}

async function maven(goals: readonly string[]): Promise<void> {
  const env = { MAVEN_OPTS: '-XX:TieredStopAtLevel=1', ...process.env };
  try {
    await promisify(execFile)('mvn', ['--batch-mode', '--quiet', ...goals], { cwd: oracleRoot, env });
  } catch (cause) {
    const output = (cause as { stdout?: string }).stdout ?? '';
    throw new Error(`Maven failed. The oracle needs JDK 17 or later, and mvn on the PATH.\n${output}`, { cause });
  }
}

import type { Outcome, WriteOptions } from '@jpa-bridge/core';
import { isOrm } from '../formats.ts';
import type { LoadedInput } from '../input/load.ts';
import { type LeftToPort, withAbstractMethods } from '../left-to-port.ts';
import { outputDiagnostics } from './diagnostics.ts';
import type { Target } from './plan.ts';

export interface RepositoryCount {
  /** Those of base interfaces count once. Those of fragments, which are no repositories, do not count. */
  readonly methods: number;
  readonly generated: number;
}

interface Added {
  readonly targets: readonly Target[];
  readonly count: RepositoryCount;
  readonly leftToPort: LeftToPort | undefined;
}

const writers = {
  typeorm: async () => (await import('@jpa-bridge/typeorm/write')).writeTypeOrmRepositories,
  'mikro-orm': async () => (await import('@jpa-bridge/mikro-orm/write')).writeMikroOrmRepositories,
  prisma: async () => (await import('@jpa-bridge/prisma/write')).writePrismaRepositories,
};

/** Adds the folder `repositories` to the output of each ORM. */
export async function withRepositories(
  targets: readonly Target[],
  { model, repositories: declared, leftToPort }: LoadedInput,
  { long }: WriteOptions,
): Promise<Outcome<Added>> {
  const methods = declared?.methods ?? 0;
  if (!declared?.repositories.length || !targets.some(({ format }) => isOrm(format))) {
    const lack = !declared ? 'java' : declared.repositories.length === 0 ? 'interfaces' : 'orm';
    const diagnostics = [outputDiagnostics.create('repositories-not-written', {}, lack)];
    return { value: { targets, count: { methods, generated: 0 }, leftToPort }, diagnostics };
  }
  const written = await Promise.all(
    targets.map(async ({ format, importExtension }) =>
      isOrm(format) ? (await writers[format]())(model, declared, { long, importExtension }) : undefined,
    ),
  );
  const all = targets.map((target, at) => ({
    ...target,
    files: [...target.files, ...(written[at]?.value.files ?? [])],
  }));
  const generated = Math.min(...written.flatMap((each) => each?.value.generated ?? []));
  const ofFragments = declared.repositories
    .flatMap((repository) => repository.methods)
    .filter(({ declarations, obstacle }) => declarations.length === 0 && obstacle !== undefined);
  const left = methods - generated + new Set(ofFragments.map(({ location }) => JSON.stringify(location))).size;
  return {
    value: {
      targets: all,
      count: { methods, generated },
      leftToPort: leftToPort && withAbstractMethods(leftToPort, left),
    },
    diagnostics: written.flatMap((each) => each?.diagnostics ?? []),
  };
}

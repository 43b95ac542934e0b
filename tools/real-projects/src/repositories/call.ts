import type { Backend, RepositoryArgument } from '@jpa-bridge/conformance';
import {
  type DeclaredRepositories,
  type Diagnostic,
  type Model,
  ModelIndex,
  type RepositoryMethod,
} from '@jpa-bridge/core/internal';
import { sampleArgument, TEXTS } from './arguments.ts';

export interface CallResult {
  /** `Repository.method`, with its line. */
  readonly name: string;
  readonly failure?: string;
}

/** These show that the database took the statement, and then refused the sample or found the wrong number of rows. */
const SAMPLE_FAULTS = ['constraint', 'duplicate', 'optimisticLock', 'noResult', 'nonUniqueResult'];

class Rollback extends Error {}

/** Calls each generated method with sample arguments, in a transaction that rolls back. `said` tells which are abstract. */
export async function callRepositories(
  backend: Backend,
  model: Model,
  { repositories, types }: DeclaredRepositories,
  said: readonly Diagnostic[],
): Promise<CallResult[]> {
  const index = new ModelIndex(model);
  const attempt = async (repository: string, method: string, { parameters }: RepositoryMethod, text: string) => {
    const failure = await backend
      .transaction(async (context) => {
        const given: RepositoryArgument[] = [];
        for (const { type } of parameters)
          given.push(await sampleArgument(type, { backend, model: index, types, text }));
        await context.call?.({ repository, method, arguments: given });
        await context.flush();
        throw new Rollback();
      })
      .catch((error: unknown) => error);
    return failure instanceof Rollback || SAMPLE_FAULTS.includes(backend.classify(failure))
      ? undefined
      : String(failure);
  };

  const results: CallResult[] = [];
  for (const { name: repository, methods } of repositories) {
    if (said.some(({ code, subject }) => code === 'repository-entity-unknown' && subject === repository)) continue;
    for (const method of methods) {
      const name = `${repository}.${method.name}`;
      const about = said.filter(({ subject, location }) => subject === name && location?.line === method.location.line);
      if (about.some(({ message }) => message.startsWith('The method is abstract'))) continue;
      // Such a transaction would commit on its own.
      if (/REQUIRES_NEW|NOT_SUPPORTED|NEVER/.test(method.transaction?.propagation ?? '')) continue;
      const renamed = about.map(({ message }) => /is called (\w+)/.exec(message)?.[1]).find(Boolean);
      const failures: (string | undefined)[] = [];
      for (const text of TEXTS) {
        if (!failures.includes(undefined))
          failures.push(await attempt(repository, renamed ?? method.name, method, text));
      }
      results.push({ name: `${name}:${method.location.line}`, failure: failures.at(-1) && failures[0] });
    }
  }
  return results;
}

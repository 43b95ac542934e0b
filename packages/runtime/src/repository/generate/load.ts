import type { DeclaredRepositories, GeneratedFile, Model, Outcome } from '@jpa-bridge/core/internal';
import type { RepositoryTarget } from './target.ts';

export interface GeneratedRepositories {
  readonly files: readonly GeneratedFile[];
  /** How many of the methods that the repository interfaces declare work in every class that has them. */
  readonly generated: number;
}

/**
 * Writes the folder `repositories`, with a class for each Spring Data interface. The generator lies beside the JPQL
 * engine, which checks each query, and is loaded only here, so that a service never pays for it.
 */
export async function generateRepositories(
  model: Model,
  declared: DeclaredRepositories,
  target: RepositoryTarget,
): Promise<Outcome<GeneratedRepositories>> {
  return (await import('./folder.ts')).writeFolder(model, declared, target);
}

import type { RepositoryCount } from '@jpa-bridge/cli';
import type { Diagnostic } from '@jpa-bridge/core';
import type { Verdict } from '../judge.ts';
import type { CallResult } from './call.ts';

/** A method that is abstract is no failure, since the conversion says so. */
export function judgeGeneration({ methods, generated }: RepositoryCount, said: readonly Diagnostic[]): Verdict {
  const notes = said
    .filter(({ code }) => code.startsWith('repository-'))
    .map(({ subject, message, location }) => `${subject}:${location?.line} ${message}`);
  return { problems: [], summary: `${generated} of ${methods} methods generated`, notes };
}

export function judgeCalls(results: readonly CallResult[]): Verdict {
  const problems = results.flatMap(({ name, failure }) => (failure === undefined ? [] : `${name}: ${failure}`));
  return { problems, summary: `${results.length - problems.length} of ${results.length} methods ran` };
}

import type * as Engine from './engine.ts';

let engine: Promise<typeof Engine> | undefined;

/** The parser and the translator are loaded with the first query, so that a service which sends none never reads them. */
export function loadJpql(): Promise<typeof Engine> {
  return (engine ??= import('./engine.ts'));
}

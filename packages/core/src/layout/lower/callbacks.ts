import type { Diagnostic } from '../../diagnostics/index.ts';
import { type Callback, distinctCallbacks, type Entity, type Model } from '../../model/index.ts';
import { compact } from '../data.ts';
import { layoutDiagnostics } from '../diagnostics.ts';

/** An entity's callbacks as facts, which say nothing of the source. */
export function callbackFacts({ callbacks }: Entity): Callback[] | undefined {
  return callbacks?.map(({ name, on, steps }) => compact({ name, on, steps }));
}

/** Those that must be ported are reported when they are read. */
export function callbackCosts({ entities }: Model, orm: string): Diagnostic[] {
  const translated = entities.flatMap(({ callbacks = [] }) => callbacks).filter(({ steps }) => steps?.length);
  return distinctCallbacks(translated).map(({ name, location }) =>
    layoutDiagnostics.create('callback-needs-manager', { subject: name, location }, { orm }),
  );
}

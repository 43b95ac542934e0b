import { defineDiagnostics, type Diagnostic } from '../diagnostics/index.ts';
import { ATTRIBUTE_DIAGNOSTICS } from './diagnostics/attributes.ts';
import { CALLBACK_DIAGNOSTICS } from './diagnostics/callbacks.ts';
import { CLASS_DIAGNOSTICS } from './diagnostics/classes.ts';
import { QUERY_DIAGNOSTICS } from './diagnostics/queries.ts';
import { RELATION_DIAGNOSTICS } from './diagnostics/relations.ts';
import { SCHEMA_DIAGNOSTICS } from './diagnostics/schema.ts';

export const resolveDiagnostics = defineDiagnostics({
  ...CLASS_DIAGNOSTICS,
  ...ATTRIBUTE_DIAGNOSTICS,
  ...CALLBACK_DIAGNOSTICS,
  ...RELATION_DIAGNOSTICS,
  ...SCHEMA_DIAGNOSTICS,
  ...QUERY_DIAGNOSTICS,
});

export type Code = keyof typeof resolveDiagnostics.definitions;
export type Report = <C extends Code>(...problem: Parameters<typeof resolveDiagnostics.create<C>>) => void;

/** A problem in a superclass or an embeddable is met at each use, and reported once. */
export function createReporter(tolerated: readonly Code[]): { report: Report; diagnostics: () => Diagnostic[] } {
  const found = new Map<string, Diagnostic>();
  const report: Report = (...problem) => {
    const diagnostic = resolveDiagnostics.create(...problem);
    const { code, subject, message, location } = diagnostic;
    const key = [code, subject, message, location?.file, location?.line, location?.column].join('\0');
    if (!found.has(key))
      found.set(key, tolerated.includes(problem[0]) ? { ...diagnostic, severity: 'warning' } : diagnostic);
  };
  return { report, diagnostics: () => [...found.values()].sort(byPlace) };
}

function byPlace({ location: a }: Diagnostic, { location: b }: Diagnostic): number {
  if (!a || !b || a.file === b.file) return (a?.line ?? 0) - (b?.line ?? 0);
  return a.file < b.file ? -1 : 1;
}

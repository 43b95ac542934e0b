import type { DiagnosticDefinition, Severity } from '../../diagnostics/index.ts';

type Define = <Details = object>(
  summary: string,
  explain: (details: Details) => readonly [message: string, fix: string],
) => DiagnosticDefinition<Details>;

const define =
  (severity: Severity): Define =>
  (summary, explain) => ({
    severity,
    summary,
    explain: (details) => {
      const [message, fix] = explain(details);
      return { message, fix };
    },
  });

export const error = define('error');
export const warning = define('warning');
export const note = define('note');

/** `oneToMany` as `@OneToMany`. */
export function annotation(kind: string): string {
  return `@${kind.charAt(0).toUpperCase()}${kind.slice(1)}`;
}

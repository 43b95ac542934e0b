import type { Diagnostic, Severity, SourceLocation } from './diagnostic.ts';

export interface DiagnosticDefinition<Details = never> {
  readonly severity: Severity;
  /** One sentence for the manual: when this is reported. */
  readonly summary: string;
  readonly explain: (details: Details) => { readonly message: string; readonly fix: string };
}

export interface Place {
  readonly subject?: string;
  readonly location?: SourceLocation;
}

type Definitions = Readonly<Record<string, DiagnosticDefinition>>;

export interface Catalogue<Codes extends Definitions = Definitions> {
  readonly definitions: Codes;
  create<Code extends keyof Codes & string>(
    code: Code,
    place: Place,
    ...details: Parameters<Codes[Code]['explain']>
  ): Diagnostic;
}

/** Makes a catalogue in which each code takes exactly the details that its message needs. */
export function defineDiagnostics<const Codes extends Definitions>(definitions: Codes): Catalogue<Codes> {
  return {
    definitions,
    create(code, { subject, location }, ...details) {
      const { severity, explain } = definitions[code] as DiagnosticDefinition;
      return {
        code,
        severity,
        ...(subject === undefined ? {} : { subject }),
        ...explain(details[0] as never),
        ...(location === undefined ? {} : { location }),
      };
    },
  };
}

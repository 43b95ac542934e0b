import { compact, type Diagnostic, type Place, type SourceLocation } from '@jpa-bridge/core/internal';
import type { Symbols } from '../symbols/symbols.ts';
import type { TypeScope } from '../symbols/type-refs.ts';
import type { Span } from '../syntax/tree.ts';

/** A diagnostic that counts only if, in the finished model, its class is managed and its condition holds. */
export interface Finding {
  readonly diagnostic: Diagnostic;
  /** It counts only if this attribute is persistent. */
  readonly attribute?: string;
  readonly needs?: 'propertyAccess';
}

/** The declaration that is being read: where its names are resolved, and where its problems go. */
export class DeclarationContext {
  readonly symbols: Symbols;
  readonly scope: TypeScope;
  readonly subject: string;
  readonly findings: Finding[];
  /** Whether the declaration is an attribute that the rest of the model can do without. */
  dispensable = false;
  leftOut = false;

  constructor(symbols: Symbols, scope: TypeScope, subject: string, findings: Finding[]) {
    this.symbols = symbols;
    this.scope = scope;
    this.subject = subject;
    this.findings = findings;
  }

  locate(span: Span): SourceLocation {
    return this.scope.file.source.locate(span);
  }

  at(span: Span): Place {
    return { subject: this.subject, location: this.locate(span) };
  }

  report(diagnostic: Diagnostic, condition?: Omit<Finding, 'diagnostic'>): void {
    this.findings.push({ diagnostic, ...condition });
  }
}

export function nonEmpty<T>(items: readonly T[]): readonly T[] | undefined {
  return items.length > 0 ? items : undefined;
}

export function unlessEmpty<T extends object>(object: T): T | undefined {
  const result = compact(object);
  return Object.keys(result).length > 0 ? result : undefined;
}

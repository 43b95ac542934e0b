// The code within a type as plain data, with names as written. Only the few types whose code matters are read so.
import type { Parameter, Span, TypeSyntax } from './tree.ts';

export interface TypeCode {
  readonly methods: readonly CodeMethod[];
  /** The name of each is `<init>`. A record's compact constructor has the record's parameters. */
  readonly constructors: readonly CodeMethod[];
  /** The fields' initializers and the initializer blocks, in their order. */
  readonly initializers: readonly Initializer[];
  readonly enumConstants: readonly {
    readonly name: string;
    readonly arguments: readonly Code[];
    readonly hasBody: boolean;
  }[];
}

export interface CodeMethod {
  readonly name: string;
  /** Of the whole declaration, with its annotations. */
  readonly span: Span;
  readonly modifiers: readonly string[];
  readonly parameters: readonly Parameter[];
  /** Absent for `void`. */
  readonly returnType: TypeSyntax | undefined;
  readonly body: Statement | undefined;
  readonly isCompact: boolean;
}

export type Initializer =
  | { readonly kind: 'field'; readonly static: boolean; readonly name: string; readonly value: Code }
  | { readonly kind: 'block'; readonly static: boolean; readonly body: Statement };

/** Whatever has no form of its own here, or has a syntax error, is `other`. */
export type Statement = StatementForm & { readonly span: Span };

export type StatementForm =
  | { readonly kind: 'block'; readonly statements: readonly Statement[] }
  | { readonly kind: 'local'; readonly name: string; readonly type: TypeSyntax; readonly value: Code | undefined }
  | { readonly kind: 'expression' | 'throw' | 'yield'; readonly value: Code }
  | { readonly kind: 'return'; readonly value: Code | undefined }
  | { readonly kind: 'if'; readonly test: Code; readonly yes: Statement; readonly no: Statement | undefined }
  | { readonly kind: 'forEach'; readonly name: string; readonly items: Code; readonly body: Statement }
  /** With no resources and no `finally`. */
  | { readonly kind: 'try'; readonly body: Statement; readonly catches: readonly Catch[] }
  | { readonly kind: 'break' | 'continue' | 'other' };

export interface Catch {
  readonly types: readonly TypeSyntax[];
  readonly name: string;
  readonly body: Statement;
}

/** An expression. */
export type Code = CodeForm & { readonly span: Span };

export type CodeForm =
  | { readonly kind: 'literal'; readonly text: string }
  | { readonly kind: 'name'; readonly name: string }
  | { readonly kind: 'this' | 'super' | 'other' }
  /** Also a step of a qualified name. */
  | { readonly kind: 'field'; readonly target: Code; readonly name: string }
  /** A constructor's `this(…)` and `super(…)` have the name `<init>`. */
  | {
      readonly kind: 'call';
      readonly target: Code | undefined;
      readonly name: string;
      readonly arguments: readonly Code[];
    }
  /** `body` is that of an anonymous class. */
  | {
      readonly kind: 'new';
      readonly type: TypeSyntax;
      readonly arguments: readonly Code[];
      readonly body?: 'empty' | 'members';
    }
  | { readonly kind: 'class'; readonly type: TypeSyntax }
  /** A body that is an expression stands as a `return`. */
  | { readonly kind: 'lambda'; readonly parameters: readonly string[]; readonly body: Statement }
  /** `target::name`, where the name may be `new`. */
  | { readonly kind: 'reference'; readonly target: Code; readonly name: string }
  | { readonly kind: 'index'; readonly target: Code; readonly index: Code }
  | { readonly kind: 'unary'; readonly operator: string; readonly operand: Code }
  | { readonly kind: 'binary' | 'assign'; readonly operator: string; readonly left: Code; readonly right: Code }
  | { readonly kind: 'conditional'; readonly test: Code; readonly yes: Code; readonly no: Code }
  /** `name` is the variable of its pattern. */
  | {
      readonly kind: 'instanceof';
      readonly operand: Code;
      readonly type: TypeSyntax;
      readonly name: string | undefined;
    }
  | { readonly kind: 'cast'; readonly type: TypeSyntax; readonly operand: Code }
  /** A `switch` statement is such an expression too. */
  | { readonly kind: 'switch'; readonly subject: Code; readonly cases: readonly SwitchCase[] };

export interface SwitchCase {
  /** Empty for `default`. */
  readonly labels: readonly Code[];
  /** After an arrow, an expression stands as a `yield`. */
  readonly statements: readonly Statement[];
  readonly fallsThrough: boolean;
}

/** The parts of a plain or dotted name. */
export function partsOf(code: Code): string[] | undefined {
  if (code.kind === 'name') return [code.name];
  const before = code.kind === 'field' ? partsOf(code.target) : undefined;
  return before && code.kind === 'field' ? [...before, code.name] : undefined;
}

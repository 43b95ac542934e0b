// The declarations of a Java file as plain data, with names as written. The parser's own tree is freed at once.
import type { PrimitiveName } from '@jpa-bridge/core/internal';
import type { Node } from 'web-tree-sitter';
import type { SourceText } from './source-text.ts';

/** Offsets in the file's text. */
export interface Span {
  readonly start: number;
  readonly end: number;
}

export interface JavaFile {
  readonly source: SourceText;
  readonly packageName: string;
  readonly packageAnnotations: readonly AnnotationSyntax[];
  readonly imports: readonly Import[];
  readonly types: readonly JavaType[];
  /** Parses the file again, with its bodies, for `codeOf`. Gives nothing past a limit. */
  readonly parseWhole: <Result>(read: (root: Node) => Result) => Result | undefined;
}

export interface Import {
  /** Without the `.*` of an import on demand. */
  readonly name: string;
  readonly static: boolean;
  readonly onDemand: boolean;
}

export interface Modified {
  readonly modifiers: readonly string[];
  readonly annotations: readonly AnnotationSyntax[];
}

export interface Declaration extends Modified {
  readonly name: string;
  /** Of the name. */
  readonly span: Span;
  readonly javadoc: string | undefined;
  /** Of a field or a method whose type has annotated type arguments: the annotations of each. */
  readonly argumentAnnotations?: readonly ArgumentAnnotations[];
}

export interface ArgumentAnnotations {
  readonly own: readonly AnnotationSyntax[];
  /** Those on its own type arguments, at any depth. */
  readonly nested: readonly AnnotationSyntax[];
}

export interface JavaType extends Declaration {
  readonly kind: 'class' | 'interface' | 'enum' | 'record' | 'annotation';
  readonly qualifiedName: string;
  readonly file: JavaFile;
  readonly outer: JavaType | undefined;
  readonly typeParameters: readonly TypeParameter[];
  readonly superclass: NamedTypeSyntax | undefined;
  readonly interfaces: readonly NamedTypeSyntax[];
  /** A record's components come first. */
  readonly fields: readonly JavaField[];
  readonly methods: readonly JavaMethod[];
  readonly constructors: readonly JavaConstructor[];
  readonly hasInitializerBlock?: true;
  readonly enumConstants: readonly EnumConstant[];
  readonly types: readonly JavaType[];
}

export interface TypeParameter {
  readonly name: string;
  readonly bound: TypeSyntax | undefined;
}

export interface JavaField extends Declaration {
  readonly type: TypeSyntax;
  readonly initializer: Expression | undefined;
}

export interface Parameter {
  readonly name: string;
  readonly type: TypeSyntax;
  /** Read only in interfaces. */
  readonly annotations?: readonly AnnotationSyntax[];
}

export interface JavaConstructor {
  readonly parameters: readonly Parameter[];
  /** Only `codeOf` parses bodies. */
  readonly body: Span | undefined;
}

/** The signature and body are read only in interfaces, and where the name is that of a getter or a setter. */
export interface JavaMethod extends Declaration, JavaConstructor {
  /** Absent for `void`. */
  readonly returnType: TypeSyntax | undefined;
  /** These two are read only in interfaces. The extent runs from the first annotation to the end of the body. */
  readonly typeParameters?: readonly TypeParameter[];
  readonly extent?: Span;
}

export interface EnumConstant extends Declaration {
  readonly arguments: readonly Expression[];
}

export type TypeSyntax =
  | { readonly kind: 'primitive'; readonly name: PrimitiveName }
  | { readonly kind: 'array'; readonly element: TypeSyntax }
  | NamedTypeSyntax;

export interface NamedTypeSyntax {
  readonly kind: 'named';
  readonly parts: readonly string[];
  readonly arguments: readonly TypeSyntax[];
}

export interface AnnotationSyntax {
  readonly kind: 'annotation';
  readonly parts: readonly string[];
  readonly elements: ReadonlyMap<string, Expression>;
  readonly span: Span;
  /** From the `@` to the end of the name. */
  readonly nameSpan: Span;
}

export type Expression = AnnotationSyntax | (ExpressionForm & { readonly span: Span });

export type ExpressionForm =
  | { readonly kind: 'literal'; readonly text: string }
  | { readonly kind: 'name'; readonly parts: readonly string[] }
  | { readonly kind: 'class'; readonly type: TypeSyntax }
  | { readonly kind: 'array'; readonly items: readonly Expression[] }
  | { readonly kind: 'unary'; readonly operator: string; readonly operand: Expression }
  /** Binary operators applied from left to right, kept flat because queries concatenate hundreds of strings. */
  | { readonly kind: 'chain'; readonly first: Expression; readonly steps: readonly ChainStep[] }
  | { readonly kind: 'conditional'; readonly test: Expression; readonly yes: Expression; readonly no: Expression }
  | { readonly kind: 'cast'; readonly type: TypeSyntax; readonly operand: Expression }
  | { readonly kind: 'new'; readonly type: TypeSyntax; readonly arguments: readonly Expression[] }
  /** Of a method named by `parts`, such as `Long.valueOf`. */
  | { readonly kind: 'call'; readonly parts: readonly string[]; readonly arguments: readonly Expression[] }
  | { readonly kind: 'other' };

export interface ChainStep {
  readonly operator: string;
  readonly operand: Expression;
}

/** The types of a file, nested ones included. */
export function allTypes(types: readonly JavaType[]): JavaType[] {
  return types.flatMap((type) => [type, ...allTypes(type.types)]);
}

export function qualify(owner: string, name: string): string {
  return owner === '' ? name : `${owner}.${name}`;
}

export function lastSegment(name: string): string {
  return name.slice(name.lastIndexOf('.') + 1);
}

/** What stands before the last dot. */
export function qualifier(name: string): string {
  return name.slice(0, Math.max(0, name.lastIndexOf('.')));
}

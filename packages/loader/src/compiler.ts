import { readFileSync } from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { decode } from '@jpa-bridge/core/internal';
import type { CompilerOptions, Node, Program, SourceFile, TransformerFactory } from 'typescript';
import { compilerOptionsFor } from './compiler-options.ts';
import { loaderDiagnostics } from './diagnostics.ts';
import { LoadFailure } from './failure.ts';
import { locationOf } from './locations.ts';
import { ts } from './typescript.ts';

const DECORATOR = /(?:^|[{;(,])\s*@\w+[.(]/m;

/** Turns the user's files into CommonJS, in which import cycles and extensionless imports work as under `tsc`. */
export class Compiler {
  /** Files that are likely to be compiled, so that one program can serve them all. */
  readonly expected = new Set<string>();
  readonly #standardDecoratorsFrom: string | undefined;
  readonly #sources = new Map<string, SourceFile | undefined>();
  readonly #programs = new Map<CompilerOptions, Program>();

  constructor(standardDecoratorsFrom: string | undefined) {
    this.#standardDecoratorsFrom = standardDecoratorsFrom;
  }

  source(file: string): SourceFile | undefined {
    if (!this.#sources.has(file)) {
      const text = ts.sys.readFile(file);
      this.#sources.set(file, text === undefined ? text : ts.createSourceFile(file, text, ts.ScriptTarget.Latest));
    }
    return this.#sources.get(file);
  }

  compile(file: string): string {
    const source = this.source(file);
    if (source) refuseDamagedStrings(file, source);
    const text = source?.text ?? '';
    const options = compilerOptionsFor(file);
    if (this.#standardDecoratorsFrom !== undefined && text.includes(this.#standardDecoratorsFrom)) {
      return transpile(file, text, { ...options, experimentalDecorators: false, emitDecoratorMetadata: false });
    }
    // The metadata of an imported enum or alias is only right when the compiler can see its declaration.
    const needsTypes = options.emitDecoratorMetadata === true && DECORATOR.test(text);
    return needsTypes ? this.#emit(file, options) : transpile(file, text, options);
  }

  #emit(file: string, options: CompilerOptions): string {
    const program = this.#programWith(file, options);
    const source = program.getSourceFile(file);
    refuseSyntaxErrors(file, program.getSyntacticDiagnostics(source));
    let output = '';
    program.emit(source, (_name, text) => (output = text), undefined, false, { before: [forCommonJs(file)] });
    // The compiler emits nothing for a file that it takes for a dependency, such as one of a linked package.
    return output || transpile(file, source?.text ?? '', options);
  }

  #programWith(file: string, options: CompilerOptions): Program {
    const known = this.#programs.get(options);
    if (known?.getSourceFile(file)) return known;
    const roots = [...this.expected.add(file)].filter((root) => compilerOptionsFor(root) === options);
    const host = { ...ts.createCompilerHost(options), getSourceFile: (name: string) => this.source(name) };
    const program = ts.createProgram(roots, options, host, known);
    this.#programs.set(options, program);
    return program;
  }
}

function transpile(file: string, text: string, compilerOptions: CompilerOptions): string {
  // Under its own name, an .mts file would stay an ES module.
  const fileName = file.replace(/\.m([jt]s)$/, '.$1');
  const transformers = { before: [forCommonJs(file)] };
  const output = ts.transpileModule(text, { fileName, compilerOptions, transformers, reportDiagnostics: true });
  refuseSyntaxErrors(file, output.diagnostics ?? []);
  return output.outputText;
}

/** The compiler takes any encoding for UTF-8. That does no harm in a comment, but a string may be a table's name. */
function refuseDamagedStrings(file: string, source: SourceFile): void {
  if (!source.text.includes('\uFFFD') || !decode(readFileSync(file)).guessed) return;
  const find = (node: Node): Node | undefined =>
    ts.isStringLiteralLike(node) && node.text.includes('\uFFFD') ? node : ts.forEachChild(node, find);
  const damaged = find(source);
  if (!damaged) return;
  const location = { ...locationOf(source, damaged.getStart(source)), file };
  const cause = 'This string is not valid UTF-8. Save the file as UTF-8.';
  throw new LoadFailure(loaderDiagnostics.create('load-syntax-error', { location }, { file, cause }));
}

function refuseSyntaxErrors(file: string, problems: ReturnType<typeof ts.getPreEmitDiagnostics>): void {
  const problem = problems.find((candidate) => candidate.file !== undefined);
  if (!problem?.file) return;
  const location = { ...locationOf(problem.file, problem.start ?? 0), file };
  const cause = ts.flattenDiagnosticMessageText(problem.messageText, ' ');
  throw new LoadFailure(loaderDiagnostics.create('load-syntax-error', { location }, { file, cause }));
}

/** Replaces `import.meta`, and refuses top-level await: CommonJS has neither. */
function forCommonJs(file: string): TransformerFactory<SourceFile> {
  const meta = { url: pathToFileURL(file).href, filename: file, dirname: path.dirname(file) };
  return (context) => (source) => {
    const { factory } = context;
    const visit = (node: Node, isTopLevel: boolean): Node => {
      if (isTopLevel && ts.isAwaitExpression(node)) {
        const location = { ...locationOf(source, node.getStart(source)), file };
        throw new LoadFailure(loaderDiagnostics.create('load-top-level-await', { location }, { file }));
      }
      if (ts.isMetaProperty(node) && node.keywordToken === ts.SyntaxKind.ImportKeyword) {
        return factory.createObjectLiteralExpression(
          Object.entries(meta).map(([key, value]) =>
            factory.createPropertyAssignment(key, factory.createStringLiteral(value)),
          ),
        );
      }
      return ts.visitEachChild(node, (child) => visit(child, isTopLevel && !ts.isFunctionLike(node)), context);
    };
    return /\bawait\b|\bimport\.meta\b/.test(source.text) ? (visit(source, true) as SourceFile) : source;
  };
}

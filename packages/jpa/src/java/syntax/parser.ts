import { createRequire } from 'node:module';
import { type Diagnostic, limitExceeded, type Outcome } from '@jpa-bridge/core/internal';
import type { Node, Parser, Tree } from 'web-tree-sitter';
import { javaDiagnostics } from '../diagnostics.ts';
import { LimitError, LIMITS } from '../limits.ts';
import { isTopLevelNode, readFile } from './read-declarations.ts';
import { makeSkeleton, type Skeleton } from './skeleton.ts';
import type { SourceText } from './source-text.ts';
import type { JavaFile } from './tree.ts';

/** After a syntax error, the file holds the declarations around it. Past a limit, there is no file. */
export type ParseJava = (source: SourceText) => Outcome<JavaFile | undefined>;

let loading: Promise<Parser> | undefined;

export async function loadJavaParser(): Promise<ParseJava> {
  const parser = await (loading ??= createParser());
  return (source) => {
    try {
      return parse(parser, source);
    } catch (error) {
      if (!(error instanceof LimitError)) throw error;
      const location = source.locate({ start: error.offset, end: error.offset });
      return { value: undefined, diagnostics: [limitExceeded(location, error.message)] };
    }
  };
}

async function createParser(): Promise<Parser> {
  const { Language, Parser } = await import('web-tree-sitter');
  await Parser.init();
  const grammar = createRequire(import.meta.url).resolve('#grammar');
  return new Parser().setLanguage(await Language.load(grammar));
}

function parse(parser: Parser, source: SourceText): Outcome<JavaFile> {
  const skeleton = makeSkeleton(source.text);
  const tree = parseWithinLimits(parser, skeleton.text);
  try {
    const root = tree.rootNode;
    const value = readFile(root, source, skeleton, (read) => parseWhole(parser, source, read));
    return { value, diagnostics: findSyntaxErrors(root).map((node) => describeError(node, source, skeleton)) };
  } finally {
    tree.delete();
  }
}

function parseWhole<Result>(parser: Parser, { text }: SourceText, read: (root: Node) => Result): Result | undefined {
  let tree: Tree | undefined;
  try {
    return read((tree = parseWithinLimits(parser, text)).rootNode);
  } catch (error) {
    if (error instanceof LimitError) return undefined;
    throw error;
  } finally {
    tree?.delete();
  }
}

function parseWithinLimits(parser: Parser, text: string): Tree {
  if (text.length > LIMITS.declarationCharacters) {
    throw new LimitError(`a file's declarations take at most ${LIMITS.declarationCharacters} characters`, 0);
  }
  // The parser calls back once per hundred steps. Only recovery from endless errors takes this many.
  let budget = 100 + text.length / 10;
  const tree = parser.parse(text, null, { progressCallback: () => --budget < 0 });
  if (tree !== null) return tree;
  parser.reset();
  throw new LimitError('the parser gives up on text that is this far from Java', 0);
}

const MAX_SYNTAX_ERRORS = 3;

function findSyntaxErrors(root: Node): Node[] {
  // The grammar allows statements at the top level, which Java does not.
  if (!root.hasError) return root.namedChildren.filter((node) => !isTopLevelNode(node)).slice(0, 1);
  const errors: Node[] = [];
  const pending = [root];
  for (let node; errors.length < MAX_SYNTAX_ERRORS && (node = pending.pop());) {
    const damaged = node.children.filter((child) => child.hasError || child.isMissing);
    if (damaged.length === 0) errors.push(node);
    else pending.push(...damaged.slice(0, MAX_SYNTAX_ERRORS).reverse());
  }
  return errors;
}

function describeError(node: Node, source: SourceText, skeleton: Skeleton): Diagnostic {
  const before = node.previousSibling;
  if (before?.type === 'variable_declarator' && before.endPosition.row < node.startPosition.row) {
    const end = skeleton.origin(before.endIndex - 1) + 1;
    return javaDiagnostics.create('java-syntax', { location: source.locate({ start: end, end }) }, '";" is missing');
  }
  const start = skeleton.origin(node.startIndex);
  const span = { start, end: Math.max(start, skeleton.origin(node.endIndex)) };
  const expected = node.isNamed ? `a ${node.type === 'identifier' ? 'name' : node.type}` : `"${node.type}"`;
  const problem = node.isMissing ? `${expected} is missing` : `"${source.quote(span)}" is not expected here`;
  return javaDiagnostics.create('java-syntax', { location: source.locate(span) }, problem);
}

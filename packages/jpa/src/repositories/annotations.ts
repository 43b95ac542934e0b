// Reads what the annotations of a repository method say.
import { compact, flag, nonEmpty, type RepositoryMethod, type RepositoryQuery } from '@jpa-bridge/core/internal';
import { Annotation } from '../java/mapping/annotation.ts';
import { DeclarationContext } from '../java/mapping/declaration-context.ts';
import { bodyScope } from '../java/symbols/names.ts';
import type { Symbols } from '../java/symbols/symbols.ts';
import { toText } from '../java/symbols/values.ts';
import type { AnnotationSyntax, JavaMethod, JavaType } from '../java/syntax/tree.ts';
import type { MentionedTypes } from './mentioned-types.ts';

type Read = Pick<
  RepositoryMethod,
  'query' | 'modifying' | 'entityGraph' | 'lock' | 'hints' | 'transaction' | 'ignored' | 'obstacle'
>;

const READ = /^(Query|NativeQuery|Modifying|EntityGraph|Lock|QueryHints|Transactional|Procedure)$/;
/** These say nothing about what a call does. */
const INERT =
  /^(Override|Deprecated|SuppressWarnings|SafeVarargs|Meta|No[nt]?[nN]ull|Nullable|Check\w+|VisibleForTesting|Generated)$/;
const QUALIFIED_NAME = /'(?:[^']|'')*'|\b(new\s+)?([\p{L}_][\p{L}\p{N}_$]*(?:\.[\p{L}_][\p{L}\p{N}_$]*)*)/giu;

export function annotationsOf(syntax: readonly AnnotationSyntax[], owner: JavaType, symbols: Symbols): Annotation[] {
  const context = new DeclarationContext(symbols, bodyScope(owner), owner.name, []);
  return syntax.map((each) => new Annotation(each, context));
}

/** `declarations` are the method and those that it overrides, nearest first. Spring looks for an annotation in all. */
export function readAnnotations(
  declarations: readonly { readonly method: JavaMethod; readonly owner: JavaType }[],
  repository: JavaType,
  symbols: Symbols,
  mentioned: MentionedTypes,
): Read {
  const all = declarations.flatMap(({ method, owner }) => annotationsOf(method.annotations, owner, symbols));
  const named = (...names: string[]): Annotation | undefined =>
    all.find(({ simpleName }) => names.includes(simpleName));
  const [query, modifying, graph, lock] = [
    named('Query', 'NativeQuery'),
    named('Modifying'),
    named('EntityGraph'),
    named('Lock'),
  ];
  const transactional = [...declarations.map(({ owner }) => owner), repository]
    .flatMap((type) => annotationsOf(type.annotations, type, symbols))
    .find(({ simpleName }) => simpleName === 'Transactional');
  const hints = named('QueryHints')
    ?.annotations()
    .map((hint) => [textOf(hint, 'name'), textOf(hint, 'value')]);
  const read = compact<Read>({
    query: query && readQuery(query, symbols, mentioned),
    modifying: modifying && { clear: modifying.boolean('clearAutomatically') === true },
    entityGraph: graph && compact({ name: graph.string(), paths: graph.strings('attributePaths') }),
    lock: lock?.writtenNames('value')[0],
    hints: hints && (Object.fromEntries(hints) as Record<string, string>),
    transaction: readTransaction(named('Transactional') ?? transactional),
    ignored: nonEmpty(all.map(({ simpleName }) => simpleName).filter((name) => !READ.test(name) && !INERT.test(name))),
  });
  const obstacle = obstacleIn(query, all);
  return obstacle === undefined ? read : { obstacle };
}

function obstacleIn(query: Annotation | undefined, all: readonly Annotation[]): string | undefined {
  if (all.some(({ simpleName }) => simpleName === 'Procedure')) return 'it calls a stored procedure';
  const element = ['queryRewriter', 'sqlResultSetMapping', 'countProjection'].find((name) => query?.has(name));
  if (element !== undefined) return `its query has a ${element}`;
  const [finding] = all.flatMap(({ context }) => context.findings);
  return finding && `an annotation cannot be read: ${finding.diagnostic.message.replace(/\.$/, '')}`;
}

/** A hint's name is often a constant of a library, which is then given as it is written. */
function textOf(annotation: Annotation, element: string): string {
  const value = annotation.peek(element);
  return value && value.kind !== 'unknown' ? toText(value) : (annotation.writtenNames(element)[0] ?? '');
}

function readTransaction(annotation: Annotation | undefined): RepositoryMethod['transaction'] {
  if (annotation === undefined) return undefined;
  // Spring's `value` names a transaction manager, and Jakarta's is the propagation.
  const isJakarta = /^(javax|jakarta)\./.test(annotation.name);
  const read = compact({
    propagation: annotation.writtenNames(isJakarta ? 'value' : 'propagation')[0],
    isolation: annotation.writtenNames('isolation')[0],
    timeout: annotation.number('timeout'),
  });
  return Object.keys(read).length > 0 ? read : undefined;
}

function readQuery(annotation: Annotation, symbols: Symbols, mentioned: MentionedTypes): RepositoryQuery {
  const [text, count] = [annotation.string(), annotation.string('countQuery')];
  const native = flag(annotation.simpleName === 'NativeQuery' || annotation.boolean('nativeQuery') === true);
  const constants: Record<string, string> = {};
  const classes: Record<string, string> = {};
  const { scope } = annotation.context;
  for (const [, isNew, name] of native ? [] : `${text ?? ''} ${count ?? ''}`.matchAll(QUALIFIED_NAME)) {
    if (name === undefined) continue;
    const parts = name.split(/[.$]/);
    if (isNew) {
      const type = symbols.names.findAnywhere(name) ?? symbols.names.find(symbols.names.resolve(parts, scope));
      if (type) mentioned.addType(type);
      if (type) classes[name] = type.qualifiedName;
    } else if (parts.length > 2 && /^\p{Lu}/u.test(parts.at(-2) ?? '')) {
      const value = symbols.constants.evaluate({ kind: 'name', parts, span: { start: 0, end: 0 } }, scope);
      if (value.kind === 'unknown' || value.kind === 'enum') continue;
      const isText = value.kind === 'string' || value.kind === 'char';
      constants[name] = isText ? `'${toText(value).replaceAll("'", "''")}'` : toText(value);
    }
  }
  const unlessEmpty = (record: Record<string, string>) => (Object.keys(record).length > 0 ? record : undefined);
  return compact({
    text,
    native,
    count,
    name: annotation.string('name'),
    countName: annotation.string('countName'),
    constants: unlessEmpty(constants),
    classes: unlessEmpty(classes),
  });
}
